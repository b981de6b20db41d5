"""`pahneh:survival`"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ..engine.messages import Message
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.destinations import Sink
from .kinds.inputs import TABLES
from .kinds.values import Choice, Field, Number, Switch
from .parameters import common, follow_up, grids, latent
from .parameters import variograms as model

if TYPE_CHECKING:
    from ..engine.survival.model import SurvivalFit

FRAILTY = Choice(
    "FRAILTY",
    Message("Frailty"),
    Message("The part of the hazard that belongs to a place. Only the two fields can be mapped."),
    options=(
        ("gaussian", Message("Gaussian field")),
        ("skew", Message("Skew-Gaussian field")),
        ("independent", Message("Independent")),
        ("none", Message("None")),
    ),
)
COMPARE = Switch("COMPARE", Message("Also fit the other frailties, and rank all four by AIC"))
GROUP = Field(
    "GROUP",
    Message("Groups for the survival curves"),
    Message("Empty uses the first covariate that has few values."),
    optional=True,
    advanced=True,
)
TIES = Choice(
    "TIES",
    Message("Tied times"),
    advanced=True,
    options=(("efron", Message("Efron")), ("breslow", Message("Breslow"))),
)
DELTA = Number(
    "DELTA",
    Message("Skewness (delta)"),
    Message("Of the skew-Gaussian field. A value is held fixed; empty is estimated."),
    optional=True,
    advanced=True,
    decimals=2,
)
THRESHOLD = replace(
    common.THRESHOLD,
    help=Message("p_exceed is the probability of a relative hazard above this."),
    default=1,
)
OUTPUT_COMPARISON = Sink(
    "OUTPUT_COMPARISON", Message("Models compared, best first"), by_default=False, type=TABLES
)


class Survival(Algorithm):
    key = "survival"
    group_key = "survival"
    title = Message("Spatial survival")
    tag_text = Message("Cox regression, hazard ratio, frailty, skew-Gaussian, Kaplan-Meier")
    help_text = (
        Message(
            "Fits Cox regression with a frailty that varies over the map, and maps that frailty."
        ),
        Message(
            "Choose it when each row is a patient with a place, a time and whether the event "
            "occurred. Ignoring differences between places draws hazard ratios towards 1."
        ),
        Message(
            "The map shows the relative hazard: 1.5 means half as high again as at the average "
            "patient's place, for patients who are otherwise alike. The report has the hazard "
            "ratios and survival curves, and no patient's own data."
        ),
    )
    declared = (
        replace(common.INPUT, label=Message("Patients")),
        *follow_up.FOLLOW_UP,
        common.COVARIATES,
        FRAILTY,
        COMPARE,
        *grids.GRID,
        grids.TARGETS,
        GROUP,
        TIES,
        THRESHOLD,
        common.DISTANCE,
        model.MODEL,
        latent.PARTIAL_SILL,
        model.RANGE,
        DELTA,
        common.DECIMAL_SEPARATOR,
        common.LANGUAGE,
        *grids.SURFACE_OUTPUTS,
        grids.OUTPUT_TARGETS,
        replace(common.OUTPUT, label=Message("Patients with their frailties")),
        OUTPUT_COMPARISON,
        common.OUTPUT_PARAMETERS,
        common.REPORT,
    )
    headline = (
        *model.VARIOGRAM_HEADLINE[:3],
        (DELTA.name, DELTA.label),
        *latent.LIKELIHOOD_HEADLINE,
    )

    def execute(self, job: Job) -> None:
        from ..engine.survival.model import spatial_survival
        from ..engine.variograms.options import FitOptions
        from ..ui.quantities import RELATIVE_HAZARD
        from .reading.canvas import plan_canvas
        from .reading.covariates import read_covariates
        from .reading.features import read_input
        from .reading.follow_up import read_events, read_groups, read_times
        from .reading.ruler import Ruler
        from .writing import results
        from .writing.surfaces import read_targets, write_surface

        features = read_input(job, anonymous=True)
        time, event = read_times(job, features), read_events(job, features)
        covariates = read_covariates(features, job[common.COVARIATES])
        groups = read_groups(features, job[GROUP], job[common.COVARIATES])
        ruler, is_field = Ruler(job, features), job[FRAILTY] in ("gaussian", "skew")
        canvas, targets = (
            (plan_canvas(job, ruler), read_targets(job, ruler)) if is_field else (None, None)
        )
        if not is_field and job.wants(*grids.SURFACE_OUTPUTS):
            job.warn(Message("This frailty is not a field, so no raster or contour was made."))
        fixed = {"partial_sill": job[model.PARTIAL_SILL], "range": job[model.RANGE]}
        fit = spatial_survival(
            ruler.input.centres,
            time,
            event,
            covariates=covariates,
            frailty=job[FRAILTY],
            ties=job[TIES],
            covariance=FitOptions(model=job[model.MODEL], **fixed),
            delta=job[DELTA],
            compare=job[COMPARE] or job.wants(OUTPUT_COMPARISON),
            threshold=job[THRESHOLD],
            progress=job.stage(Message("Fitting the model"), 10, 45),
        )
        job.warn_all(fit.notes)
        drawn = None
        if surface := fit.surface:
            drawn = write_surface(
                job,
                ruler,
                canvas,
                lambda cells, progress: surface.at(cells.points, progress),
                RELATIVE_HAZARD,
                surface.threshold,
            )
            if targets:
                found = surface.at(targets.centres, job.stage(None, 80, 83))
                results.write_targets(job, targets.features, found, RELATIVE_HAZARD)
        results.write_estimates(
            job, features, fit.estimates, RELATIVE_HAZARD, outputs=[common.OUTPUT]
        )
        results.write_terms(job, fit.terms)
        if job.wants(OUTPUT_COMPARISON):
            _write_comparison(job, fit)
        if job.wants(common.REPORT):
            from ..ui.reports.survival import survival_sections

            labels = dict(FRAILTY.options)
            results.write_report(
                job, survival_sections(fit, groups, labels, TIES.shown(job.call), ruler.unit, drawn)
            )


def _write_comparison(job: Job, fit: SurvivalFit) -> None:
    from .writing.columns import Column
    from .writing.vectors import write_layer

    columns = [
        Column("frailty", [other.kind for other in fit.compared], str),
        Column("loglik", [other.found.loglik for other in fit.compared]),
        Column("aic", [other.aic for other in fit.compared]),
    ]
    write_layer(job, OUTPUT_COMPARISON, columns)
    job.present(OUTPUT_COMPARISON, OUTPUT_COMPARISON.label)
