"""The classes that tests put places in, by the text that their field `class` holds."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ..engine.messages import Message

HIGH, LOW, PLAIN = "High risk", "Low risk", "Not significant"


class Finding(NamedTuple):
    label: Message
    colour: str


# Red and blue as in GeoDa, which readers of such maps know.
FINDINGS: dict[str | None, Finding] = {
    HIGH: Finding(Message("Cluster of high risk"), "#d7191c"),
    LOW: Finding(Message("Cluster of low risk"), "#2c7bb6"),
    "High-High": Finding(Message("High among high"), "#d7191c"),
    "Low-Low": Finding(Message("Low among low"), "#2c7bb6"),
    "High-Low": Finding(Message("High among low"), "#f4a6a0"),
    "Low-High": Finding(Message("Low among high"), "#abd9e9"),
    "Hot spot": Finding(Message("Hot spot"), "#d7191c"),
    "Cold spot": Finding(Message("Cold spot"), "#2c7bb6"),
    PLAIN: Finding(Message("Not significant"), "#f7f4ea"),
    "No neighbours": Finding(Message("No neighbours"), "#636363"),
    None: Finding(Message("No data"), "#bdbdbd"),
}


def among(classes: Iterable[str | None]) -> list[str | None]:
    """Those that occur, in the order of a legend."""
    present = set(classes)
    return [name for name in FINDINGS if name in present]
