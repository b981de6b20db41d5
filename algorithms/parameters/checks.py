"""Asking for leave-one-out checks of a variogram, and the numbers that they give."""

from ...engine.messages import Message
from ..kinds.values import Switch

CHECK = Switch(
    "CHECK",
    Message("Leave-one-out checks"),
    Message("Predicts each place from the others, as kriging with this model would."),
    optional=True,
    advanced=True,
)
PLACES = ("CHECKED_PLACES", Message("Places checked"))
MEAN_ERROR = ("MEAN_ERROR", Message("Mean error"))
RMSE = ("RMSE", Message("Root mean square error"))
RMSSE = ("RMSSE", Message("Root mean square standardised error"))
COVERAGE = ("COVERAGE", Message("Inside the 95% interval"))
HEADLINE = (PLACES, MEAN_ERROR, RMSE, RMSSE, COVERAGE)
