"""What a map shows: its name, its unit and its colours."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..engine.messages import Message

DISTANCE_UNITS = {
    "km": Message("km"),
    "meters": Message("metres"),
    "feet": Message("feet"),
    "degrees": Message("degrees"),
    "unknown": Message("map units"),
}


@dataclass(frozen=True)
class Quantity:
    name: Any
    """A message, or the name of the user's field."""
    unit: Message | None = None
    ramp: str = "YlOrRd"
    """A ColorBrewer scheme that is safe for the colour-blind."""

    @property
    def title(self) -> Any:
        return Message("{name} {unit}", name=self.name, unit=self.unit) if self.unit else self.name

    @property
    def variance(self) -> Quantity:
        squared = Message("({unit})²", unit=self.unit) if self.unit else None
        return Quantity(Message("Variance"), squared, "Purples")

    def amount(self, value: Any) -> Any:
        """A number, or a range of them, followed by the unit."""
        return Message("{value} {unit}", value=value, unit=self.unit) if self.unit else value


def risk_per(per: float) -> Quantity:
    if per == 1:
        return Quantity(Message("Relative risk"))
    return Quantity(Message("Risk"), Message("per {per}", per=per))


def span(low: Any, high: Any) -> Message:
    return Message("{low} to {high}", low=low, high=high)
