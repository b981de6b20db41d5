"""The parameters that many algorithms have. Their names and the order of options are fixed."""

from __future__ import annotations

from dataclasses import replace

from ...engine.messages import Message
from ...i18n import ENGLISH, PERSIAN
from ...ui.pickers.hints import Hints
from ..kinds.destinations import FileOutput, Sink
from ..kinds.inputs import TABLES, ClassedLayer, Source
from ..kinds.values import Choice, Field, Fields, Number, Text

INPUT = Source("INPUT", Message("Areas or points"))
VALUE = Field("VALUE", Message("Value"), hints=Hints("value"))
CASES = Field(
    "CASES",
    Message("Cases"),
    Message("The number of cases in each place. Leave it empty only if you give “Rate” instead."),
    optional=True,
    hints=Hints("cases", needed=True, instead=("RATE", "VALUE")),
)
POPULATION = Field(
    "POPULATION",
    Message("Population"),
    Message("The people at risk. For relative risk, give expected counts and set “Rate per” to 1."),
    optional=True,
    hints=Hints(
        "exposure", needed=True, instead=("POPULATION_POINTS", "POPULATION_RASTER", "VALUE")
    ),
)
RATE = Field(
    "RATE",
    Message("Rate"),
    Message("A published yearly rate, on the scale of “Rate per”, where cases are not known."),
    optional=True,
    advanced=True,
)
YEARS = Number(
    "YEARS",
    Message("Years of data"),
    Message("How many years the cases were counted over. Use 1 if the population is person-years."),
    default=1,
    positive=True,
    decimals=2,
)
PER = Number(
    "PER",
    Message("Rate per"),
    Message("Rates are given per this many people a year."),
    default=100_000,
    positive=True,
    decimals=0,
)
DISTANCE = Choice(
    "DISTANCE",
    Message("Distances"),
    optional=True,
    advanced=True,
    options=(
        ("ground", Message("Kilometres on the ground")),
        ("layer", Message("The layer's coordinates as they are")),
    ),
)
THRESHOLD = Number(
    "THRESHOLD",
    Message("Threshold"),
    Message(
        "p_exceed is the probability of a true value above this. Empty means the overall mean."
    ),
    optional=True,
    advanced=True,
)
COVARIATES = Fields(
    "COVARIATES",
    Message("Covariates"),
    Message("Fields that help to explain the result. Text that is not a number is a category."),
    optional=True,
)
SEED = Number(
    "SEED",
    Message("Random seed"),
    Message("The same seed gives the same result."),
    advanced=True,
    default=1,
    whole=True,
    least=0,
)
MINIMUM_COUNT = Number(
    "MINIMUM_COUNT",
    Message("Smallest count to show"),
    Message(
        "Below it, the cases and the crude rate are blanked in layers and report. Smoothed "
        "estimates stay."
    ),
    optional=True,
    advanced=True,
    whole=True,
    least=0,
)
LABEL = Field(
    "LABEL",
    Message("Names of places"),
    Message("Names the places in messages and the report. If empty, a likely field is used."),
    optional=True,
    advanced=True,
)
DECIMAL_SEPARATOR = Choice(
    "DECIMAL_SEPARATOR",
    Message("Decimal separator"),
    Message("For numbers stored as text."),
    advanced=True,
    options=(
        (None, Message("Detect")),
        (".", Message("Point")),
        (",", Message("Comma")),
    ),
)
LANGUAGE = Choice(
    "LANGUAGE",
    Message("Language of legends and report"),
    advanced=True,
    options=(
        (None, Message("As the interface")),
        (ENGLISH, Message("English")),
        (PERSIAN, Message("Persian")),
    ),
)
SUBJECT = Text(
    "SUBJECT",
    Message("What is mapped"),
    Message(
        "Such as “Lung cancer, women”. It names the layers, the legends and the report. Empty "
        "takes the name of the field."
    ),
    optional=True,
)
PROVINCE = Field(
    "PROVINCE",
    Message("Province of each place"),
    Message("It follows the place's name. If empty, a field called province or state is used."),
    optional=True,
    advanced=True,
)
READING_AND_LANGUAGE = (LABEL, PROVINCE, DECIMAL_SEPARATOR, LANGUAGE, SUBJECT)
LEGEND_TITLE = Text(
    "LEGEND_TITLE",
    Message("Title of the legend"),
    Message("Empty names the quantity and its unit."),
    optional=True,
    advanced=True,
)
CLASSES_FROM = ClassedLayer(
    "CLASSES_FROM",
    Message("Take the classes of"),
    Message("Another result in the same units. The same colour then means the same on both maps."),
    optional=True,
    advanced=True,
)
LEGEND = (LEGEND_TITLE, CLASSES_FROM)
COUNTS = (CASES, POPULATION, YEARS, PER, RATE)

MEAN = ("MEAN", Message("Overall mean"))
OUTPUT = Sink("OUTPUT", Message("Estimates"))
OUTPUT_AT_INPUT = Sink("OUTPUT", Message("Estimates at the input places"), by_default=False)
OUTPUT_VARIANCE = Sink("OUTPUT_VARIANCE", Message("Variance"))
OUTPUT_EXCEEDANCE = Sink("OUTPUT_EXCEEDANCE", Message("Exceedance probability"), by_default=False)
OUTPUT_PARAMETERS = Sink(
    "OUTPUT_PARAMETERS", Message("Model parameters"), by_default=False, type=TABLES
)
REPORT = FileOutput("REPORT", Message("Report"), extension="html")
AREA_OUTPUTS = (OUTPUT, OUTPUT_VARIANCE, OUTPUT_EXCEEDANCE, OUTPUT_PARAMETERS, REPORT)
# Beside rasters, the layers of the input's own rows are made only on request.
SURFACE_TABLES = (
    OUTPUT_AT_INPUT,
    replace(OUTPUT_VARIANCE, by_default=False),
    OUTPUT_EXCEEDANCE,
    OUTPUT_PARAMETERS,
    REPORT,
)
