"""The parameters of joining a spreadsheet."""

from ...engine.messages import Message
from ...ui.pickers.hints import Hints
from ..kinds.destinations import Sink
from ..kinds.inputs import TABLES, File
from ..kinds.tables import EXTENSIONS
from ..kinds.values import Choice, Heading, Switch
from . import tables

TABLE = File(
    "TABLE",
    Message("Spreadsheet"),
    pattern=f"CSV, TSV, XLSX, XLS, ODS ({' '.join(f'*.{one}' for one in EXTENSIONS)});;* (*.*)",
)
TABLE_KEY = Heading(
    "TABLE_KEY",
    tables.TABLE_KEY.label,
    Message("The heading of the column that names the area."),
    hints=Hints("key", file=TABLE.name),
)
TABLE_KEY_2 = Heading(
    "TABLE_KEY_2",
    tables.TABLE_KEY_2.label,
    optional=True,
    advanced=True,
    hints=Hints(file=TABLE.name),
)
SUM_DUPLICATES = Switch("SUM_DUPLICATES", Message("Add up rows that have the same key"))
REPEATED = Choice(
    "REPEATED",
    Message("A number that is the same in all of an area's rows"),
    Message("Such as a year, or a population that is given again for each cause of death."),
    optional=True,
    advanced=True,
    options=(("once", Message("Keep it once")), ("add", Message("Add it up"))),
)
OUTPUT_UNMATCHED = Sink("OUTPUT_UNMATCHED", Message("Unmatched rows and areas"), type=TABLES)
OUTPUT_TABLE = Sink("OUTPUT_TABLE", Message("Cleaned table"), by_default=False, type=TABLES)
