"""The parameters of the scans and of hot spots."""

from __future__ import annotations

from dataclasses import replace

from ...engine.messages import Message
from ..kinds.destinations import Sink
from ..kinds.inputs import POLYGONS, Source
from ..kinds.values import Choice, Field, Number
from . import common

FAMILY = Choice(
    "FAMILY",
    Message("Kind of data"),
    options=(
        ("poisson", Message("Poisson: cases in a population")),
        ("bernoulli", Message("Bernoulli: cases among trials, or cases and controls")),
    ),
)
CONTROLS = Field(
    "CONTROLS",
    Message("Controls"),
    Message("For the Bernoulli model, in place of “Population”."),
    optional=True,
    advanced=True,
)
DIRECTION = Choice(
    "DIRECTION",
    Message("Look for"),
    options=(
        ("high", Message("High risk")),
        ("low", Message("Low risk")),
        ("both", Message("High or low risk")),
    ),
)
MAX_SHARE = Number(
    "MAX_SHARE",
    Message("Largest cluster"),
    Message("In percent of the expected cases, up to 50. Choose it before you see the result."),
    default=50,
    positive=True,
    decimals=1,
)
MAX_RADIUS = Number(
    "MAX_RADIUS",
    Message("Largest radius"),
    Message("In kilometres, unless “Distances” says otherwise. Empty sets no limit."),
    optional=True,
    positive=True,
    decimals=2,
)
CENTRES = Source(
    "CENTRES",
    Message("Suspected sources"),
    Message("Only circles about these are tried. Choose them before you see the cases."),
    optional=True,
    advanced=True,
)
REPLICATES = Number(
    "REPLICATES",
    Message("Chance maps"),
    Message("How many maps with no cluster are simulated, to find the p-values."),
    advanced=True,
    default=999,
    whole=True,
    least=19,
)
SIGNIFICANCE = Number(
    "SIGNIFICANCE",
    Message("Significance level"),
    Message("Only what is significant at this level is drawn as a finding."),
    advanced=True,
    default=0.05,
    positive=True,
    decimals=4,
)
OUTPUT = replace(common.OUTPUT, label=Message("Places with their cluster"))
OUTPUT_CLUSTERS = Sink("OUTPUT_CLUSTERS", Message("Cluster outlines"), type=POLYGONS)
SEARCH_AND_OUTPUTS = (
    DIRECTION,
    MAX_SHARE,
    MAX_RADIUS,
    CENTRES,
    REPLICATES,
    SIGNIFICANCE,
    common.SEED,
    common.DISTANCE,
    common.MINIMUM_COUNT,
    *common.READING_AND_LANGUAGE,
    OUTPUT,
    OUTPUT_CLUSTERS,
    common.REPORT,
)
SIGNIFICANT = ("CLUSTERS", Message("Significant clusters"))
HEADLINE = (SIGNIFICANT, ("P_VALUE", Message("p-value of the most likely cluster")))
