"""What a map shows: its name, its unit and its colours."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from ..engine.messages import Message
from ..i18n import Decimals

EXCEEDANCE_BREAKS = (0, 0.05, 0.2, 0.8, 0.95, 1)


@dataclass(frozen=True)
class Quantity:
    name: Message | str
    """A message, or the name of the user's field."""
    unit: Message | None = None
    ramp: str = "YlOrRd"
    """A ColorBrewer scheme that is safe for the colour-blind. A leading minus reverses it."""
    breaks: tuple[float, ...] = ()
    """Class edges that hold whatever the values are."""
    centre: int | None = None
    """What the colours diverge about: 0 for a difference, or 1 for a ratio."""
    is_percent: bool = field(default=False, compare=False)
    """Whether it is a proportion, which is shown as a percentage."""

    @property
    def title(self) -> Message | str:
        return Message("{name} {unit}", name=self.name, unit=self.unit) if self.unit else self.name

    @property
    def axis_title(self) -> Message | str:
        """Of bare numbers that were multiplied by `factor`."""
        return Message("{name} (%)", name=self.name) if self.is_percent else self.title

    @property
    def factor(self) -> int:
        return 100 if self.is_percent else 1

    @property
    def variance(self) -> Quantity:
        squared = Message("({unit})²", unit=self.unit) if self.unit else None
        return Quantity(Message("Variance"), squared, "Purples")

    def number(self, value: float, decimals: int | None = None) -> Any:
        """Without its unit."""
        shown: Any = value * self.factor
        if decimals is not None:
            shown = Decimals(shown, decimals)
        return Message("{number}%", number=shown) if self.is_percent and value == value else shown

    def amount(self, value: float, decimals: int | None = None) -> Any:
        return self.with_unit(self.number(value, decimals))

    def with_unit(self, shown: Any) -> Any:
        return Message("{value} {unit}", value=shown, unit=self.unit) if self.unit else shown


RELATIVE_RISK = Quantity(Message("Relative risk"), centre=1)
RELATIVE_HAZARD = Quantity(Message("Relative hazard"), centre=1)
SMR = Quantity(Message("SMR"), centre=1)
CHANGE = Quantity(Message("Change a year (%)"), centre=0)
SPATIAL_FIELD = Quantity(Message("Spatial field"), centre=0)


def prevalence_per(per: float) -> Quantity:
    name = Message("Prevalence")
    return Quantity(name, is_percent=True) if per == 1 else replace(risk_per(per), name=name)


def risk_per(per: float) -> Quantity:
    if per == 1:
        return RELATIVE_RISK
    return Quantity(Message("Risk"), Message("per {per}", per=per))


def exceedance(quantity: Quantity, threshold: float) -> Quantity:
    name = Message("Probability above {threshold}", threshold=quantity.amount(threshold))
    return Quantity(name, ramp="-RdYlBu", breaks=EXCEEDANCE_BREAKS, is_percent=True)


def span(low: Any, high: Any) -> Message:
    return Message("{low} to {high}", low=low, high=high)
