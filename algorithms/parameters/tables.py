"""The parameters that match the rows of a table to areas."""

from ...engine.messages import Message
from ...ui.pickers.hints import Hints
from ..kinds.inputs import POLYGONS, TABLES, Source
from ..kinds.tables import TableSource
from ..kinds.values import Field

AREAS = Source("INPUT", Message("Areas"), types=(POLYGONS, TABLES))
INPUT_KEY = Field(
    "INPUT_KEY",
    Message("Key of the areas"),
    Message("A code or a name that each area has alone."),
    hints=Hints("key"),
)
TABLE = TableSource(
    "TABLE", Message("Table"), Message("A layer, or a spreadsheet as it was published.")
)
TABLE_KEY = Field(
    "TABLE_KEY",
    Message("Key in the table"),
    Message("The area that each row belongs to."),
    parent="TABLE",
    hints=Hints("key"),
)
INPUT_KEY_2 = Field(
    "INPUT_KEY_2",
    Message("Second key of the areas"),
    Message("Such as the province, where names repeat between provinces."),
    optional=True,
    advanced=True,
)
TABLE_KEY_2 = Field(
    "TABLE_KEY_2", Message("Second key in the table"), optional=True, advanced=True, parent="TABLE"
)
KEYS = (AREAS, INPUT_KEY, TABLE, TABLE_KEY, INPUT_KEY_2, TABLE_KEY_2)
