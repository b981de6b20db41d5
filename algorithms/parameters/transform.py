"""The scale on which a measured value is kriged."""

from ...engine.messages import Message
from ..kinds.values import Choice

TRANSFORM = Choice(
    "TRANSFORM",
    Message("Transform"),
    Message(
        "The log suits positive values with a long upper tail, such as most pollutants. The "
        "nugget and the partial sill are then those of the natural logarithms."
    ),
    optional=True,
    advanced=True,
    options=(("none", Message("None")), ("log", Message("Log"))),
)
