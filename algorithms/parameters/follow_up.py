"""The parameters that describe each patient's follow-up."""

from ...engine.messages import Message
from ...ui.pickers.hints import Hints
from ..kinds.values import Field, Text

TIME = Field(
    "TIME",
    Message("Time"),
    Message(
        "From the start to the event, or to the last contact. Leave it empty to give two dates."
    ),
    optional=True,
    hints=Hints("time", needed=True, instead=("START_DATE", "END_DATE")),
)
_DATES = Message(
    "Gregorian or Solar Hijri, such as 2021-03-25 or 1400/01/05. Times are then in days."
)
START_DATE = Field("START_DATE", Message("Start date"), _DATES, optional=True)
END_DATE = Field("END_DATE", Message("End date"), _DATES, optional=True)
EVENT = Field(
    "EVENT",
    Message("Event"),
    Message("Whether the event occurred, or the time is censored."),
    hints=Hints("event"),
)
EVENT_VALUE = Text(
    "EVENT_VALUE",
    Message("Value that means the event"),
    Message("Any other value means censored. Empty expects 1 for the event and 0 for censored."),
    optional=True,
)
STRATA = Field(
    "STRATA",
    Message("Stratify by"),
    Message(
        "Each value gets a baseline hazard of its own: the remedy for a field whose hazards are "
        "not proportional. It gets no hazard ratio, and the map leaves out differences between "
        "strata. Group a number such as age first."
    ),
    optional=True,
)
FOLLOW_UP = (TIME, START_DATE, END_DATE, EVENT, EVENT_VALUE)
