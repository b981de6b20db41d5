"""What a result says of itself, in the layer property `pahneh/about`."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer

from ..engine.messages import Message
from .subject import Subject

_PROPERTY, _VERSION = "pahneh/about", 1


class Origin(NamedTuple):
    """Of a field that one of our algorithms added."""

    role: str
    """The name that it has unless that is taken."""
    method: Message


@dataclass(frozen=True)
class About:
    title: Message | str
    """Of the legend."""
    method: Message
    heading: Message | str = ""
    """Of a page. It, and what follows, may be absent from a stored property."""
    subject: Subject = field(default_factory=lambda: Subject(""))
    fields: dict[str, Origin] = field(default_factory=dict)
    is_percent: bool = False
    """Whether its legend shows proportions as percentages."""

    @classmethod
    def of(cls, layer: QgsMapLayer) -> About | None:
        try:
            stored = json.loads(layer.customProperty(_PROPERTY) or "", object_hook=_message)
            about = cls(
                stored["title"],
                stored["method"],
                stored.get("heading") or stored["title"],
                Subject(
                    str(stored.get("subject", "")),
                    bool(stored.get("subject_is_typed")),
                    bool(stored.get("subject_is_percent")),
                ),
                {name: Origin(role, method) for name, role, method in stored.get("fields", ())},
                bool(stored.get("is_percent")),
            )
            str([about.title, about.method, about.heading])  # fails on a damaged message
        except (ValueError, LookupError, TypeError, AttributeError):
            return None
        return about

    def field_of(self, role: str) -> str | None:
        """The last that has the role."""
        return next((name for name, one in reversed(self.fields.items()) if one.role == role), None)

    def store(self, layer: QgsMapLayer) -> None:
        stored = {
            "version": _VERSION,
            "title": self.title,
            "method": self.method,
            "heading": self.heading,
            "subject": self.subject.text,
            "subject_is_typed": self.subject.is_typed,
            "subject_is_percent": self.subject.is_percent,
            "is_percent": self.is_percent,
            "fields": [[name, *origin] for name, origin in self.fields.items()],
        }
        layer.setCustomProperty(_PROPERTY, json.dumps(stored, default=_plain))


def _message(stored: dict[str, Any]) -> Any:
    return Message(stored["template"], **stored["values"]) if "template" in stored else stored


def _plain(value: Any) -> Any:
    return vars(value) if isinstance(value, Message) else float(value)
