"""The parameters that say how a spreadsheet is to be read."""

from ...engine.messages import Message
from ..kinds.values import Choice, Number, Text

ENCODING = Choice(
    "ENCODING",
    Message("Encoding"),
    optional=True,
    advanced=True,
    options=(
        (None, Message("Detect")),
        ("utf-8", Message("UTF-8")),
        ("utf-16", Message("UTF-16")),
        ("cp1256", Message("Windows-1256 (Persian, Arabic)")),
        ("cp1252", Message("Windows-1252 (Western)")),
        ("cp1250", Message("Windows-1250 (Central European)")),
        ("cp1251", Message("Windows-1251 (Cyrillic)")),
        ("cp1254", Message("Windows-1254 (Turkish)")),
        ("gb18030", Message("GB 18030 (Chinese)")),
        ("cp932", Message("Shift JIS (Japanese)")),
    ),
)
ENCODING_NAME = Text(
    "ENCODING_NAME",
    Message("Any other encoding"),
    Message("By its name, such as cp874 or koi8-r. It overrules “Encoding”."),
    optional=True,
    advanced=True,
)
DELIMITER = Choice(
    "DELIMITER",
    Message("Separator"),
    optional=True,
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
FORMAT = (ENCODING, ENCODING_NAME, DELIMITER, SHEET, HEADER_ROW)
ACROSS = Choice(
    "ACROSS",
    Message("Across the columns"),
    Message(
        "Headings such as “deaths 0-4” or “2020” become rows, with a field age or year. That is "
        "done unasked if you choose a field that only it would make."
    ),
    optional=True,
    advanced=True,
    options=((None, Message("Detect")), ("age", Message("Age groups")), ("year", Message("Years"))),
)
ZEROS = Choice(
    "ZEROS",
    Message("What means zero"),
    Message("Otherwise a dash or a blank is a missing number."),
    optional=True,
    advanced=True,
    options=(
        ("", Message("Only 0")),
        ("dash", Message("A dash too")),
        ("blank", Message("A blank too")),
        ("dash blank", Message("A dash or a blank too")),
    ),
)
SUBTOTALS = Choice(
    "SUBTOTALS",
    Message("Subtotals"),
    Message("They are told by their labels, by their sums, and by the ranges of age groups."),
    optional=True,
    advanced=True,
    options=(
        ("detect", Message("Leave them out")),
        ("none", Message("There are none: use every row")),
    ),
)
CLEANING = (*FORMAT, ACROSS, ZEROS, SUBTOTALS)
