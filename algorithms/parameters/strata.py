"""The parameters of standardisation."""

from ...engine.messages import Message
from ...ui.pickers.hints import Hints
from ..kinds.inputs import TABLES, Source
from ..kinds.values import Choice, Field, Fields

STRATA = Fields(
    "STRATA",
    Message("Strata"),
    Message("The fields to adjust for, such as age group and sex."),
    parent="TABLE",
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
POPULATION = Field("POPULATION", Message("Population"), parent="TABLE", hints=Hints("population"))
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
REFERENCE = Source(
    "REFERENCE",
    Message("Table of reference rates"),
    Message(
        "It has the strata's fields under the same names. Empty uses the rates of all the areas "
        "together."
    ),
    optional=True,
    advanced=True,
    types=(TABLES,),
)
REFERENCE_RATE = Field(
    "REFERENCE_RATE",
    Message("Reference rate"),
    Message("A year, on the scale of “Rate per”."),
    optional=True,
    advanced=True,
    parent="REFERENCE",
)
STANDARD_TABLE = Source(
    "STANDARD_TABLE",
    Message("Table of a standard population"),
    optional=True,
    advanced=True,
    types=(TABLES,),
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
