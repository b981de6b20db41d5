"""The parameters of joining a spreadsheet."""

from ...engine.messages import Message
from ...ui.pickers.hints import Hints
from ..kinds.destinations import Sink
from ..kinds.inputs import TABLES, File
from ..kinds.values import Choice, Heading, Number, Switch, Text
from . import tables

TABLE = File(
    "TABLE",
    Message("Spreadsheet"),
    pattern="CSV, TSV, XLSX, ODS (*.csv *.tsv *.txt *.xlsx *.xlsm *.ods);;* (*.*)",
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
ENCODING = Choice(
    "ENCODING",
    Message("Encoding"),
    advanced=True,
    options=(
        (None, Message("Detect")),
        ("utf-8", Message("UTF-8")),
        ("utf-16", Message("UTF-16")),
        ("cp1256", Message("Windows-1256 (Persian, Arabic)")),
        ("cp1252", Message("Windows-1252 (Western)")),
    ),
)
DELIMITER = Choice(
    "DELIMITER",
    Message("Separator"),
    advanced=True,
    options=(
        (None, Message("Detect")),
        (",", Message("Comma")),
        (";", Message("Semicolon")),
        ("\t", Message("Tab")),
    ),
)
SHEET = Text(
    "SHEET",
    Message("Sheet"),
    Message("Empty takes the one that has the key."),
    optional=True,
    advanced=True,
)
HEADER_ROW = Number(
    "HEADER_ROW",
    Message("Row of the header"),
    Message("Empty takes the first that has the key."),
    optional=True,
    advanced=True,
    whole=True,
    least=1,
)
FORMAT = (ENCODING, DELIMITER, SHEET, HEADER_ROW)
OUTPUT_UNMATCHED = Sink("OUTPUT_UNMATCHED", Message("Unmatched rows and areas"), type=TABLES)
OUTPUT_TABLE = Sink("OUTPUT_TABLE", Message("Cleaned table"), by_default=False, type=TABLES)
