"""What a run is about, and the names that its layers, legends and report take from that."""

from __future__ import annotations

from dataclasses import dataclass

from ..engine.messages import Message
from .quantities import Quantity


@dataclass(frozen=True)
class Subject:
    text: str
    is_typed: bool = False
    """Otherwise it is only the name of a field, which tells layers apart but spoils a legend."""
    is_percent: bool = False

    @property
    def quantity(self) -> Quantity:
        """For the methods that estimate a value of the user's own."""
        return Quantity(self.text, is_percent=self.is_percent)

    def measure(self, shown: Quantity | Message) -> Message | str:
        """What a layer shows, to follow the subject without repeating it."""
        if isinstance(shown, Message):
            return shown
        return Message("Estimate") if shown == self.quantity else shown.title

    def heading(self, rest: Message | str) -> Message:
        if self.text:
            return Message("{subject}: {title}", subject=self.text, title=rest)
        return Message("{title}", title=rest)

    def legend_title(self, shown: Quantity | Message) -> Message | str:
        if shown == self.quantity:
            return self.text
        return self.heading(self.measure(shown)) if self.is_typed else self.measure(shown)

    def layer_name(self, shown: Quantity | Message, method: Message) -> Message:
        return Message("{title} – {method}", title=self.heading(self.measure(shown)), method=method)
