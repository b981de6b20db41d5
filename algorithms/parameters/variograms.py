"""The parameters that describe a variogram and its fit."""

from __future__ import annotations

from ...engine.messages import Message
from ..kinds.destinations import Sink
from ..kinds.inputs import TABLES, File
from ..kinds.values import Choice, Number, Switch, Text
from .common import DISTANCE, THRESHOLD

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
ESTIMATOR = Choice(
    "ESTIMATOR",
    Message("Estimator"),
    Message("Automatic is Poisson for cases and population, and Matheron's for a value."),
    advanced=True,
    options=(
        (None, Message("Automatic")),
        ("matheron", Message("Matheron")),
        ("cressie", Message("Cressie, robust to outliers")),
        ("poisson", Message("Poisson")),
    ),
)
DIRECTIONS = Text(
    "DIRECTIONS",
    Message("Directions"),
    Message("Degrees clockwise from north, such as 0, 45, 90, 135, to add to the table of lags."),
    optional=True,
    advanced=True,
)
TOLERANCE = Number(
    "TOLERANCE",
    Message("Direction tolerance"),
    Message("A pair counts for a direction if it lies within this many degrees of it."),
    advanced=True,
    default=22.5,
    positive=True,
    decimals=2,
)
OUTPUT_LAGS = Sink("OUTPUT_LAGS", Message("Table of lags"), type=TABLES)
