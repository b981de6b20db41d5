"""The parameters that describe a variogram and its fit."""

from __future__ import annotations

from dataclasses import asdict, replace
from typing import TYPE_CHECKING

from ...engine.messages import InputError, Message
from ..frame.job import Job
from ..kinds.inputs import File
from ..kinds.values import Choice, Number, Switch
from .common import DISTANCE, THRESHOLD

if TYPE_CHECKING:
    from ...engine.variograms.options import FitOptions

MODEL = Choice(
    "MODEL",
    Message("Variogram model"),
    advanced=True,
    options=(
        (None, Message("Best fit")),
        ("spherical", Message("Spherical")),
        ("exponential", Message("Exponential")),
        ("gaussian", Message("Gaussian")),
        ("matern32", Message("Matérn 3/2")),
        ("matern52", Message("Matérn 5/2")),
    ),
)
FIT = Choice(
    "FIT",
    Message("Fitting method"),
    advanced=True,
    options=(
        ("likelihood", Message("Likelihood")),
        ("wls", Message("Weighted least squares")),
        ("ols", Message("Ordinary least squares")),
    ),
)
_SILL_HELP = Message("In squared units of the result. A value is held fixed; empty is estimated.")
NUGGET = Number(
    "NUGGET", Message("Nugget"), _SILL_HELP, optional=True, advanced=True, least=0, decimals=9
)
PARTIAL_SILL = Number(
    "PARTIAL_SILL",
    Message("Partial sill"),
    _SILL_HELP,
    optional=True,
    advanced=True,
    least=0,
    decimals=9,
)
RANGE = Number(
    "RANGE",
    Message("Range"),
    Message(
        "In the units of “Distances”: the a of exp(-h/a), or of the spherical model. A value is "
        "held fixed; empty is estimated."
    ),
    optional=True,
    advanced=True,
    positive=True,
)
ANISOTROPY = Switch("ANISOTROPY", Message("Let the range depend on direction"), advanced=True)
ANISOTROPY_ANGLE = Number(
    "ANISOTROPY_ANGLE",
    Message("Direction of the longest range"),
    Message("In degrees clockwise from north. A value is held fixed."),
    optional=True,
    advanced=True,
    decimals=2,
)
ANISOTROPY_RATIO = Number(
    "ANISOTROPY_RATIO",
    Message("Shortest range divided by longest"),
    Message("Above 0 and at most 1. A value is held fixed."),
    optional=True,
    advanced=True,
    positive=True,
    decimals=4,
)
LAGS = Number(
    "LAGS",
    Message("Number of lags"),
    Message("Classes of distance, for the charts and for least squares."),
    advanced=True,
    default=15,
    whole=True,
    least=1,
)
MAX_DISTANCE = Number(
    "MAX_DISTANCE",
    Message("Maximum distance"),
    Message("Where the last lag ends. Empty means half the largest distance between places."),
    optional=True,
    advanced=True,
    positive=True,
)
NEIGHBOURS = Number(
    "NEIGHBOURS",
    Message("Neighbours"),
    Message("How many of the nearest observations each estimate uses. 0 means all."),
    advanced=True,
    default=32,
    whole=True,
    least=0,
)
VARIOGRAM = File(
    "VARIOGRAM",
    Message("Saved variogram"),
    Message("From the Variogram algorithm or the editor. Parameters given below overrule it."),
    optional=True,
    advanced=True,
    pattern="JSON (*.json)",
)
COVARIANCE = (MODEL, NUGGET, PARTIAL_SILL, RANGE)
VARIOGRAM_FIT = (
    FIT,
    *COVARIANCE,
    ANISOTROPY,
    ANISOTROPY_ANGLE,
    ANISOTROPY_RATIO,
    LAGS,
    MAX_DISTANCE,
)
KRIGING = (THRESHOLD, NEIGHBOURS, DISTANCE, VARIOGRAM, *VARIOGRAM_FIT)
VARIOGRAM_HEADLINE = (
    *((parameter.name, parameter.label) for parameter in (NUGGET, PARTIAL_SILL, RANGE)),
    ("PRACTICAL_RANGE", Message("Practical range")),
)


def fit_options(job: Job) -> FitOptions:
    from ...engine.variograms.empirical import LagOptions
    from ...engine.variograms.options import FitOptions

    return FitOptions(
        job[FIT],
        job[MODEL],
        job[NUGGET],
        job[PARTIAL_SILL],
        job[RANGE],
        job[ANISOTROPY],
        job[ANISOTROPY_ANGLE],
        job[ANISOTROPY_RATIO],
        LagOptions(job[LAGS], job[MAX_DISTANCE]),
    )


def saved_or_fit_options(
    job: Job, unit: str, *, per: float | None = None, field: str | None = None
) -> FitOptions:
    """A saved variogram fixes every parameter that the user has not."""
    from ...engine.variograms.storage import SavedVariogram

    options, path = fit_options(job), job[VARIOGRAM]
    if path is None:
        return options
    try:
        with path.open("rb") as file:
            # A real one is tiny, so a large file chosen by mistake need not be read.
            saved = SavedVariogram.from_json(file.read(100_000), path.name)
    except OSError as error:
        raise InputError(
            "“{name}” could not be read ({reason}).", name=path.name, reason=error.strerror
        ) from None
    job.warn_all(saved.check_units(unit, per, field))
    stored = asdict(saved.variogram)
    return replace(options, **{key: stored[key] for key in stored if getattr(options, key) is None})
