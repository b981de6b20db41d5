"""The parameters that say where within the areas people live."""

from ...engine.messages import Message
from ..kinds.inputs import POINTS, Raster, Source
from ..kinds.values import Field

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
