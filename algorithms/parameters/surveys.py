"""The parameters that describe the records of a survey."""

from dataclasses import replace

from ...engine.messages import Message
from ...ui.pickers.hints import Hints
from ..kinds.values import Field
from . import tables

SMOOTHED_FIELD = "smooth_var"
"""Direct estimates write it, for the Fay-Herriot model to read."""
TABLE = replace(tables.TABLE, label=Message("Survey records"))
VALUE = Field(
    "VALUE",
    Message("Value"),
    Message("A number, or 0 and 1 for a proportion."),
    parent="TABLE",
    hints=Hints("value"),
)
WEIGHT = Field(
    "WEIGHT",
    Message("Sampling weight"),
    Message("How many people each record stands for. Empty counts every record as one."),
    optional=True,
    parent="TABLE",
    hints=Hints("weight"),
)
STRATUM = Field(
    "STRATUM", Message("Sampling stratum"), optional=True, advanced=True, parent="TABLE"
)
CLUSTER = Field(
    "CLUSTER",
    Message("Sampling cluster"),
    Message(
        "The first-stage unit, such as a village. Leaving out a real one understates variances."
    ),
    optional=True,
    parent="TABLE",
)
RECORDS = (tables.AREAS, tables.INPUT_KEY, TABLE, *tables.KEYS[3:], VALUE, WEIGHT, CLUSTER)
