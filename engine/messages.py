"""Notes and errors as a template plus values, so that a caller can translate them."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable
from typing import Any

ROWS_QUOTED = 5


class Rows:
    """Zero-based rows of the input that a message is about; a caller may swap in their names."""

    def __init__(self, indices: Iterable[Any]) -> None:
        self.indices = tuple(int(index) for index in indices)

    def __format__(self, spec: str) -> str:
        quoted = ", ".join(f"row {index}" for index in self.indices[:ROWS_QUOTED])
        return quoted + (", …" if len(self.indices) > ROWS_QUOTED else "")


class Message:
    """English text with `{named}` gaps, and the values that fill them.

    >>> str(Message("{count} areas have no data.", count=3))
    '3 areas have no data.'
    """

    def __init__(self, template: str, /, **values: Any) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        shown = {
            name: f"{value:.6g}" if isinstance(value, float) else value
            for name, value in self.values.items()
        }
        return self.template.format(**shown)

    def __repr__(self) -> str:
        return f"Message({str(self)!r})"


class InputError(ValueError):
    """The data or the settings cannot give a result; the message says why, and what to change."""

    def __init__(self, template: str, /, **values: Any) -> None:
        self.message = Message(template, **values)
        super().__init__(str(self.message))


DISTANCE_UNITS = {
    "km": Message("km"),
    "meters": Message("metres"),
    "feet": Message("feet"),
    "degrees": Message("degrees"),
    "unknown": Message("map units"),
}


def require_choice(value: Any, choices: Collection[Any]) -> None:
    if not isinstance(value, Hashable) or value not in choices:
        raise InputError("“{value}” is not one of: {choices}.", value=value, choices=list(choices))


def no_such_field(holder: Any, field: str, fields: Iterable[str]) -> InputError:
    return InputError(
        "“{setting}” has no field “{field}”. Choose one of: {choices}.",
        setting=holder,
        field=field,
        choices=list(fields),
    )
