"""The parameters of a table that has a row for each area and period."""

from __future__ import annotations

from ...engine.messages import Message
from ...ui.pickers.hints import Hints
from ..kinds.destinations import Sink
from ..kinds.values import Field

PERIOD = Field(
    "PERIOD",
    Message("Period"),
    Message("Years, months, weeks or dates, Gregorian or Solar Hijri."),
    parent="TABLE",
    hints=Hints("period"),
)
CASES = Field("CASES", Message("Cases"), parent="TABLE", hints=Hints("cases"))
POPULATION = Field(
    "POPULATION",
    Message("Population"),
    Message("In each row: the people at risk, expected counts, or the number tested."),
    optional=True,
    parent="TABLE",
    hints=Hints("exposure", needed=True, instead=("AREA_POPULATION",)),
)
AREA_POPULATION = Field(
    "AREA_POPULATION",
    Message("Population of the areas"),
    Message("A field of the areas that serves for every period, if the table has no population."),
    optional=True,
)
OUTPUT_TRENDS = Sink("OUTPUT_TRENDS", Message("Trends"))
