"""The parameters that say where within the areas people live."""

from ...engine.messages import Message
from ..kinds.destinations import Sink
from ..kinds.inputs import POINTS, POLYGONS, Raster, Source
from ..kinds.values import Choice, Field

SUPPORT = Choice(
    "SUPPORT",
    Message("Treat areas as"),
    Message("Whole areas suit maps whose areas differ much in size or shape, and take longer."),
    optional=True,
    options=(
        ("centroids", Message("Their centroids")),
        ("areas", Message("Whole areas (area-to-area)")),
    ),
)
POPULATION_POINTS = Source(
    "POPULATION_POINTS",
    Message("Population points"),
    Message(
        "Settlements or the centres of a population grid. They say where in each area people live."
    ),
    optional=True,
    advanced=True,
    types=(POINTS,),
)
POPULATION_POINTS_FIELD = Field(
    "POPULATION_POINTS_FIELD",
    Message("People at each point"),
    Message("Empty counts every point alike."),
    optional=True,
    advanced=True,
    parent=POPULATION_POINTS.name,
)
POPULATION_RASTER = Raster(
    "POPULATION_RASTER",
    Message("Population raster"),
    Message("People in each cell, in place of population points."),
    optional=True,
    advanced=True,
)
WHERE_PEOPLE_LIVE = (POPULATION_POINTS, POPULATION_POINTS_FIELD, POPULATION_RASTER)
AREAS = Source(
    "AREAS",
    Message("Districts to average over"),
    Message("Each gets the mean of the surface over its people, with an interval."),
    optional=True,
    types=(POLYGONS,),
)
AREAS_POPULATION = Field(
    "AREAS_POPULATION",
    Message("Population of the districts"),
    Message("For the number of people affected. Empty adds up the population layer."),
    optional=True,
    parent=AREAS.name,
)
OUTPUT_AREAS = Sink("OUTPUT_AREAS", Message("Estimates for the districts"))
