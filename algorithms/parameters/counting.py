"""The parameters of counting a list of cases."""

from dataclasses import replace

from ...engine.messages import Message
from ...ui.pickers.hints import Hints
from ..kinds.values import Choice, Field, Text
from . import strata, tables

INPUT_KEY = replace(tables.INPUT_KEY, optional=True, hints=Hints("key", needed=True))
TABLE = replace(tables.TABLE, label=Message("List of cases"))
TABLE_KEY = replace(
    tables.TABLE_KEY,
    help=Message("The area that each row belongs to. Leave it empty to go by the rows' points."),
    optional=True,
)
LONGITUDE, LATITUDE = (
    Field(
        name,
        label,
        Message("In degrees, for a list that has neither keys nor points."),
        optional=True,
        advanced=True,
        parent=TABLE.name,
    )
    for name, label in (("LONGITUDE", Message("Longitude")), ("LATITUDE", Message("Latitude")))
)
CASES = Field(
    "CASES",
    Message("Cases in each row"),
    Message("Empty counts each row as one."),
    optional=True,
    advanced=True,
    parent=TABLE.name,
)
DATE = Field(
    "DATE",
    Message("Date"),
    Message("Gregorian or Solar Hijri. It may be only a year or a month. Empty makes no periods."),
    optional=True,
    parent=TABLE.name,
)
PERIOD_LENGTH = Choice(
    "PERIOD_LENGTH",
    Message("Length of a period"),
    options=(
        ("year", Message("Year")),
        ("month", Message("Month")),
        ("week", Message("ISO week")),
        ("day", Message("Day")),
    ),
)
CALENDAR = Choice(
    "CALENDAR",
    Message("Calendar of the periods"),
    advanced=True,
    options=(
        (None, Message("As the dates")),
        ("gregorian", Message("Gregorian")),
        ("solar", Message("Solar Hijri")),
    ),
)
FIRST_DATE, LAST_DATE = (
    Text(
        name,
        label,
        Message("Empty takes that of the cases. Give it so that periods with no case are kept."),
        optional=True,
        advanced=True,
    )
    for name, label in (("FIRST_DATE", Message("First date")), ("LAST_DATE", Message("Last date")))
)
STRATA = replace(
    strata.STRATA, help=Message("The fields to count by, such as age and sex."), optional=True
)
AGE = Field(
    "AGE",
    Message("Age in years"),
    Message("It is grouped. Empty takes a stratum of numbers that is called age."),
    optional=True,
    advanced=True,
    parent=TABLE.name,
)
AGE_GROUPS = Text(
    "AGE_GROUPS",
    Message("First ages of the groups"),
    Message("Such as 0, 15, 45, 65. Empty gives groups of five years, up to 85 and over."),
    optional=True,
    advanced=True,
)
PLACE = (tables.AREAS, INPUT_KEY, TABLE, TABLE_KEY, *tables.KEYS[4:], LONGITUDE, LATITUDE)
WHEN_AND_WHO = (
    DATE,
    PERIOD_LENGTH,
    STRATA,
    CALENDAR,
    FIRST_DATE,
    LAST_DATE,
    AGE,
    AGE_GROUPS,
    CASES,
)
