"""`pahneh:fayherriot`"""

from __future__ import annotations

from dataclasses import replace

from .. import engine
from ..engine.messages import InputError, Message
from ..ui import reports
from ..ui.pickers.hints import Hints
from . import reading, writing
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.values import Choice, Field, Number, Switch
from .parameters import common, latent, surveys, tables
from .parameters.neighbours import NEIGHBOUR_GRAPH

DIRECT = Field(
    "DIRECT",
    Message("Direct estimate"),
    Message("Empty where an area has no sample."),
    hints=Hints("estimate"),
)
SAMPLING_VARIANCE = Field(
    "SAMPLING_VARIANCE",
    Message("Sampling variance"),
    Message("Of the direct estimate. Give either this or its standard error."),
    optional=True,
    hints=Hints("variance", needed=True, instead=("STANDARD_ERROR",)),
)
STANDARD_ERROR = Field("STANDARD_ERROR", Message("Standard error"), optional=True)
VARIANCE_KIND = Choice(
    "VARIANCE_KIND",
    Message("Kind of sampling variance"),
    Message(
        "For proportions: a raw variance follows the area's own proportion, and a smoothed one "
        "only its sample size. The fields of Direct estimates are recognised."
    ),
    optional=True,
    advanced=True,
    options=(
        ("unknown", Message("Automatic")),
        ("smoothed", Message("Smoothed")),
        ("raw", Message("Raw")),
    ),
)
EFFECTS = Choice(
    "EFFECTS",
    Message("Area effects"),
    Message("Spatial effects borrow from neighbours, which helps most where there is no sample."),
    options=(
        ("car", Message("Conditional autoregression (CAR)")),
        ("sar", Message("Simultaneous autoregression (SAR)")),
        ("independent", Message("Independent")),
        ("bym2", Message("BYM2")),
        ("distance", Message("A field over distance")),
        ("best", Message("The best of these")),
    ),
)
SIZE = Field(
    "SIZE",
    Message("Size of each area"),
    Message(
        "For CAR effects: an area's effect has a variance inverse to this, often its population."
    ),
    optional=True,
    advanced=True,
)
FIT = Choice(
    "FIT",
    Message("Fitting method"),
    advanced=True,
    options=(
        ("reml", Message("Restricted maximum likelihood")),
        ("ml", Message("Maximum likelihood")),
        ("moments", Message("Method of moments")),
    ),
)
INTERCEPT = Switch("INTERCEPT", Message("Include an intercept"), advanced=True, default=True)
TRANSFORM = Choice(
    "TRANSFORM",
    Message("Transform"),
    Message("The log keeps estimates positive. For proportions, choose the logit."),
    advanced=True,
    options=(
        ("none", Message("None")),
        ("log", Message("Log")),
        ("arcsine", Message("Arcsine")),
        ("logit", Message("Logit")),
    ),
)
BOOTSTRAP = Number(
    "BOOTSTRAP",
    Message("Bootstrap replicates"),
    Message(
        "0 gives the mean squared error by formula. For a parametric bootstrap, use 200 or more."
    ),
    advanced=True,
    default=0,
    whole=True,
    least=0,
)
BENCHMARK = Number(
    "BENCHMARK",
    Message("Known total"),
    Message("The estimates are scaled so that they add up to it."),
    optional=True,
    advanced=True,
)
BENCHMARK_WEIGHT = Field(
    "BENCHMARK_WEIGHT",
    Message("Weights for the known total"),
    Message("Each estimate is multiplied by this before adding: for means, the area's population."),
    optional=True,
    advanced=True,
)
TRUE_VALUE = Field(
    "TRUE_VALUE",
    Message("True values"),
    Message("Used only in the report, to measure the errors."),
    optional=True,
    advanced=True,
)


class FayHerriot(Algorithm):
    key = "fayherriot"
    group_key = "surveys"
    manual_page = "small-areas"
    title = Message("Fay-Herriot small-area estimates")
    tag_text = Message("survey, EBLUP, unsampled areas, CAR, SAR, small-area estimation")
    help_text = (
        Message("Improves survey estimates for small areas, and estimates areas with no sample."),
        Message(
            "Choose it when each area has a direct estimate with a known sampling variance. The "
            "model blends that with covariates and with the neighbours, the more so the less "
            "precise it is."
        ),
        Message(
            "The field variance is the mean squared error, and cv is its root divided by the "
            "estimate. The field reliability says reliable up to a cv of a sixth, caution up to a "
            "third, and unreliable beyond."
        ),
    )
    declared = (
        tables.AREAS,
        DIRECT,
        SAMPLING_VARIANCE,
        STANDARD_ERROR,
        VARIANCE_KIND,
        common.COVARIATES,
        EFFECTS,
        SIZE,
        FIT,
        INTERCEPT,
        TRANSFORM,
        *NEIGHBOUR_GRAPH,
        common.DISTANCE,
        BOOTSTRAP,
        common.SEED,
        BENCHMARK,
        BENCHMARK_WEIGHT,
        TRUE_VALUE,
        common.THRESHOLD,
        *common.READING_AND_LANGUAGE,
        *common.LEGEND,
        *common.AREA_OUTPUTS,
    )
    headline = (*latent.AREA_HEADLINE, *latent.LIKELIHOOD_HEADLINE)

    def execute(self, job: Job) -> None:
        if bool(job[SAMPLING_VARIANCE]) == bool(job[STANDARD_ERROR]):
            raise InputError(
                "Choose a field for either “Sampling variance” or “Standard error”, but not for "
                "both."
            )
        features, effects = reading.input_layer(job), job[EFFECTS]
        direct = features.numbers(job[DIRECT])
        spread = features.counts(job[STANDARD_ERROR] or job[SAMPLING_VARIANCE], whole=False)
        variance_kind = _variance_kind(job, features)
        truth = features.numbers(job[TRUE_VALUE]) if job[TRUE_VALUE] else None
        covariates = reading.covariates(features, job[common.COVARIATES])
        has_size = effects in ("car", "best")
        if job[SIZE] and not has_size:
            job.warn(Message("“Size of each area” applies to CAR effects only, and was not used."))
        graph = centres = None
        if effects in ("car", "sar", "bym2") or (
            effects == "best" and reading.can_have_neighbours(job, features)
        ):
            graph = reading.graph(job, features)
        if effects in ("distance", "best") and any(row.hasGeometry() for row in features.rows):
            centres = reading.Ruler(job, features).input.centres

        found = engine.fay_herriot(
            direct,
            spread**2 if job[STANDARD_ERROR] else spread,
            covariates=covariates,
            intercept=job[INTERCEPT],
            effects=effects,
            graph=graph,
            coordinates=centres,
            size=features.optional_counts(job[SIZE]) if has_size else None,
            method=job[FIT],
            transform=job[TRANSFORM],
            replicates=job[BOOTSTRAP],
            rng=reading.random_generator(job),
            total=job[BENCHMARK],
            total_weights=features.optional_counts(job[BENCHMARK_WEIGHT]),
            threshold=job[common.THRESHOLD],
            variance_kind=variance_kind,
            progress=job.stage(stages.FITTING_MODEL),
        )
        job.warn_all(found.notes)

        writing.terms(job, found.terms)
        extra = [
            writing.Column("cv", found.cv),
            writing.Column("reliability", found.reliability, str),
        ]
        if job[TRANSFORM] in ("arcsine", "logit"):
            job.subject = replace(job.subject, is_percent=True)
        quantity = job.subject.quantity
        writing.estimates(job, features, found.estimates, quantity, found.threshold, extra)
        if job.wants(common.REPORT):
            choices = reports.Choices(
                effects=dict(EFFECTS.options),
                method=FIT.shown(job.call),
                transform=TRANSFORM.shown(job.call),
                replicates=job[BOOTSTRAP],
                total=job[BENCHMARK],
            )
            writing.report(
                job, reports.model_sections(found, quantity, features.name, choices, truth)
            )


def _variance_kind(job: Job, features: reading.Features) -> str:
    """As the user says, or else as the fields of Direct estimates show."""
    chosen, smoothed, said = job[SAMPLING_VARIANCE], surveys.SMOOTHED_FIELD, job[VARIANCE_KIND]
    names = set(features.fields.names())
    if said != "unknown" or not chosen or smoothed not in names:
        return str(said)
    if features.cells(chosen) == features.cells(smoothed):
        return "smoothed"
    # The smoothed field is of the mean or of the total, whichever `variance` is.
    if "variance" not in names or features.cells("variance") != features.cells(chosen):
        return "unknown"
    job.warn(
        Message(
            "The variances in “{field}” are noisy, and the model takes them as exact, so its "
            "intervals can be far too short. Choose “{smoothed}” instead.",
            field=chosen,
            smoothed=smoothed,
        )
    )
    return "raw"
