"""What a map shows: its name, its unit and its colours."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from .. import engine
from ..engine.messages import Message


@dataclass(frozen=True)
class Quantity:
    name: Message | str
    """A message, or the name of the user's field."""
    unit: Message | None = None
    ramp: str = "YlOrRd"
    """A ColorBrewer scheme that is safe for the colour-blind. A leading minus reverses it."""
    breaks: tuple[float, ...] = ()
    """Class edges that hold whatever the values are."""
    is_centred: bool = False
    """Whether the classes lie evenly about zero."""

    @property
    def title(self) -> Message | str:
        return Message("{name} {unit}", name=self.name, unit=self.unit) if self.unit else self.name

    @property
    def variance(self) -> Quantity:
        squared = Message("({unit})²", unit=self.unit) if self.unit else None
        return Quantity(Message("Variance"), squared, "Purples")

    def amount(self, value: Any) -> Any:
        """A number, or a range of them, followed by the unit."""
        return Message("{value} {unit}", value=value, unit=self.unit) if self.unit else value


RELATIVE_HAZARD = Quantity(Message("Relative hazard"))
SMR = Quantity(Message("SMR"))
SPATIAL_FIELD = Quantity(Message("Spatial field"), ramp="-RdBu", is_centred=True)


def rate_of(counts: engine.Counts, binomial: bool) -> Quantity:
    return prevalence_per(counts.per) if binomial else risk_per(counts.per)


def prevalence_per(per: float) -> Quantity:
    return replace(risk_per(per), name=Message("Prevalence"))


def risk_per(per: float) -> Quantity:
    if per == 1:
        return Quantity(Message("Relative risk"))
    return Quantity(Message("Risk"), Message("per {per}", per=per))


def exceedance(quantity: Quantity, threshold: float) -> Quantity:
    name = Message("Probability above {threshold}", threshold=quantity.amount(threshold))
    return Quantity(name, ramp="-RdYlBu", breaks=(0, 0.05, 0.2, 0.8, 0.95, 1))


def span(low: Any, high: Any) -> Message:
    return Message("{low} to {high}", low=low, high=high)
