"""The parameters of standardisation."""

from ...engine.messages import Message
from ...ui.pickers.hints import Hints
from ..kinds.destinations import Sink
from ..kinds.inputs import TABLES
from ..kinds.tables import TableSource
from ..kinds.values import Choice, Field, Fields

STRATA = Fields(
    "STRATA",
    Message("Strata"),
    Message("The fields to adjust for, such as age group and sex."),
    parent="TABLE",
    hints=Hints(file="TABLE", several=True),
)
CASES = Field(
    "CASES",
    Message("Cases"),
    Message(
        "In each row. Leave it empty if only each area's total is known, and give reference rates."
    ),
    optional=True,
    parent="TABLE",
    hints=Hints("cases", needed=True, instead=("TOTAL_CASES",)),
)
POPULATION = Field(
    "POPULATION",
    Message("Population"),
    Message("In each row. Leave it empty if you give a table of populations."),
    optional=True,
    parent="TABLE",
    hints=Hints("population", needed=True, instead=("POPULATION_TABLE",)),
)
PERIOD = Field(
    "PERIOD",
    Message("Period"),
    Message("Such as the year. “Table by area and period” then has a row for each."),
    optional=True,
    parent="TABLE",
)
POPULATION_TABLE = TableSource(
    "POPULATION_TABLE",
    Message("Table of populations"),
    Message(
        "Where they are not in the table of cases. It has the strata's fields under the same "
        "names. Populations between census years are interpolated."
    ),
    optional=True,
)
POPULATION_FIELD = Field(
    "POPULATION_FIELD",
    Message("People, in the table of populations"),
    optional=True,
    parent=POPULATION_TABLE.name,
    hints=Hints("population"),
)
POPULATION_KEY = Field(
    "POPULATION_KEY",
    Message("Key, in the table of populations"),
    Message("Empty takes the field that is named as the other keys are."),
    optional=True,
    advanced=True,
    parent=POPULATION_TABLE.name,
)
POPULATION_PERIOD = Field(
    "POPULATION_PERIOD",
    Message("Year, in the table of populations"),
    Message("Empty takes a field called year, or named as “Period” is, if there is one."),
    optional=True,
    advanced=True,
    parent=POPULATION_TABLE.name,
)
CENSUS = (POPULATION_TABLE, POPULATION_FIELD, POPULATION_KEY, POPULATION_PERIOD)
OUTPUT_TABLE = Sink(
    "OUTPUT_TABLE", Message("Table by area and period"), by_default=False, type=TABLES
)
STANDARD = Choice(
    "STANDARD",
    Message("Standard population"),
    Message("For the directly standardised rate. A table of your own overrules it."),
    options=(
        ("who", Message("WHO world standard")),
        ("segi", Message("Segi world standard")),
        ("european", Message("European standard 2013")),
    ),
)
AGE = Field(
    "AGE",
    Message("Age group"),
    Message("Empty takes the stratum whose values read as ages."),
    optional=True,
    advanced=True,
    parent="TABLE",
)
TOTAL_CASES = Field(
    "TOTAL_CASES",
    Message("Total cases of each area"),
    Message("A field of the areas, in place of cases by stratum."),
    optional=True,
    advanced=True,
)
REFERENCE = TableSource(
    "REFERENCE",
    Message("Table of reference rates"),
    Message(
        "It has the strata's fields under the same names. Empty uses the rates of all the areas "
        "together."
    ),
    optional=True,
    advanced=True,
)
REFERENCE_RATE = Field(
    "REFERENCE_RATE",
    Message("Reference rate"),
    Message("A year, on the scale of “Rate per”."),
    optional=True,
    advanced=True,
    parent="REFERENCE",
)
STANDARD_TABLE = TableSource(
    "STANDARD_TABLE",
    Message("Table of a standard population"),
    optional=True,
    advanced=True,
)
STANDARD_AGE = Field(
    "STANDARD_AGE",
    Message("Age group of the standard"),
    optional=True,
    advanced=True,
    parent="STANDARD_TABLE",
)
STANDARD_WEIGHT = Field(
    "STANDARD_WEIGHT",
    Message("People in the standard"),
    optional=True,
    advanced=True,
    parent="STANDARD_TABLE",
)
SUPPLIED = (
    AGE,
    TOTAL_CASES,
    REFERENCE,
    REFERENCE_RATE,
    STANDARD_TABLE,
    STANDARD_AGE,
    STANDARD_WEIGHT,
)
