"""`pahneh:survival`"""

from __future__ import annotations

from dataclasses import replace

from .. import engine
from ..engine.messages import Message
from ..ui import quantities, reports
from . import reading, writing
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.destinations import Sink
from .kinds.inputs import TABLES
from .kinds.values import Choice, Field, Number, Switch
from .parameters import common, follow_up, grids, latent, variograms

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
    Message("Empty uses the strata, or the first covariate that has few values."),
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
    manual_page = "survival"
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
        follow_up.STRATA,
        FRAILTY,
        COMPARE,
        *grids.GRID,
        grids.TARGETS,
        GROUP,
        TIES,
        THRESHOLD,
        common.DISTANCE,
        variograms.MODEL,
        latent.PARTIAL_SILL,
        variograms.RANGE,
        DELTA,
        common.DECIMAL_SEPARATOR,
        common.LANGUAGE,
        common.SUBJECT,
        *common.LEGEND,
        *grids.SURFACE_OUTPUTS,
        grids.OUTPUT_TARGETS,
        replace(common.OUTPUT, label=Message("Patients with their frailties")),
        OUTPUT_COMPARISON,
        common.OUTPUT_PARAMETERS,
        common.REPORT,
    )
    headline = (
        *variograms.VARIOGRAM_HEADLINE[:3],
        (DELTA.name, DELTA.label),
        *latent.LIKELIHOOD_HEADLINE,
    )

    def execute(self, job: Job) -> None:
        features = reading.input_layer(job, anonymous=True)
        time, event = reading.times(job, features), reading.events(job, features)
        covariates = reading.covariates(features, job[common.COVARIATES])
        strata, stratified_by = reading.patient_strata(job, features), job[follow_up.STRATA]
        candidates = [field for field in (stratified_by, *job[common.COVARIATES]) if field]
        groups = reading.groups(features, job[GROUP], candidates)
        ruler, canvas, targets = reading.Ruler(job, features), None, None
        if job[FRAILTY] in ("gaussian", "skew"):
            canvas, targets = reading.plan_canvas(job, ruler), reading.targets(job, ruler)
        elif job.wants(*grids.SURFACE_OUTPUTS):
            job.warn(Message("This frailty is not a field, so no raster or contour was made."))

        fit = engine.spatial_survival(
            ruler.input.centres,
            time,
            event,
            covariates=covariates,
            frailty=job[FRAILTY],
            ties=job[TIES],
            strata=strata,
            covariance=engine.FitOptions(
                model=job[variograms.MODEL],
                partial_sill=job[variograms.PARTIAL_SILL],
                range=job[variograms.RANGE],
            ),
            delta=job[DELTA],
            compare=job[COMPARE] or job.wants(OUTPUT_COMPARISON),
            threshold=job[THRESHOLD],
            progress=job.stage(stages.FITTING_MODEL.until(stages.PREDICTING_CELLS)),
        )
        job.warn_all(fit.notes)

        drawn, quantity = None, quantities.RELATIVE_HAZARD
        if surface := fit.surface:
            drawn = writing.surface(
                job,
                ruler,
                canvas,
                lambda cells, progress: surface.at(cells.points, progress),
                quantity,
                surface.threshold,
            )
            if targets:
                found = surface.at(targets.centres, job.stage(stages.PREDICTING_TARGETS))
                writing.targets(job, targets.features, found, quantity)
        writing.estimates(job, features, fit.estimates, quantity, job[THRESHOLD])
        writing.terms(job, fit.terms)
        if job.wants(OUTPUT_COMPARISON):
            writing.table(job, OUTPUT_COMPARISON, _comparison(fit))
        if job.wants(common.REPORT):
            labels, ties = dict(FRAILTY.options), TIES.shown(job.call)
            sections = reports.survival_sections(
                fit, groups, labels, ties, ruler.unit, drawn, stratified_by
            )
            writing.report(job, sections)


def _comparison(fit: engine.SurvivalFit) -> list[writing.Column]:
    return [
        writing.Column("frailty", [other.kind for other in fit.compared], str),
        writing.Column("loglik", [other.found.loglik for other in fit.compared]),
        writing.Column("aic", [other.aic for other in fit.compared]),
    ]
