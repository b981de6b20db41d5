"""A variogram as a JSON file, with the units that give its numbers a meaning."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass
from typing import Any

from ..arguments import check_fields
from ..messages import DISTANCE_UNITS, InputError, Message, require_choice
from .models import Variogram
from .options import PARAMETERS

FORMAT, VERSION = "pahneh-variogram", 2
TRANSFORMS = ("none", "log")


@dataclass(frozen=True)
class SavedVariogram:
    """
    >>> saved = SavedVariogram(Variogram("spherical", 1, 4, 10), "km", per=100_000)
    >>> SavedVariogram.from_json(saved.to_json()) == saved
    True
    """

    variogram: Variogram
    distance_unit: str
    """One of "km", "meters", "feet", "degrees" and "unknown"."""
    per: float | None = None
    """For a risk, the number of people that its rates are per."""
    field: str | None = None
    """For any other value, the field that held it."""
    transform: str = "none"
    """It is "log" for the variogram of that value's natural logarithm."""

    def __post_init__(self) -> None:
        check_fields(self)
        require_choice(self.distance_unit, DISTANCE_UNITS)
        require_choice(self.transform, TRANSFORMS)

    def to_json(self) -> str:
        units = {"distance_unit": self.distance_unit, "per": self.per, "field": self.field}
        content = {"format": FORMAT, "format_version": 1, **asdict(self.variogram), **units}
        if self.transform != "none":
            # A reader of version 1 would take it for that of the values, so it has to refuse.
            content |= {"format_version": 2, "transform": self.transform}
        return json.dumps(content, indent=2, ensure_ascii=False) + "\n"

    @classmethod
    def from_json(cls, text: str | bytes, name: str = "JSON") -> SavedVariogram:
        """`name` is what errors call the file."""
        try:
            content = json.loads(text)
        except (TypeError, ValueError, RecursionError):
            content = None
        if not isinstance(content, dict) or content.get("format") != FORMAT:
            raise InputError(
                "“{name}” is damaged, or is not a variogram saved by Pahneh. Save it again from "
                "the Variogram algorithm or the variogram editor.",
                name=name,
            )

        def entry(key: str, *kinds: type, valid: Any = lambda value: True) -> Any:
            value = content.get(key)
            if key not in content or type(value) not in kinds or not valid(value):
                raise InputError(
                    "In “{name}”, “{key}” is missing or wrong ({value}). Correct it, or save the "
                    "variogram again.",
                    name=name,
                    key=key,
                    value=json.dumps(value, ensure_ascii=False)[:40],
                )
            return value

        if (version := entry("format_version", int, valid=lambda value: value > 0)) > VERSION:
            raise InputError(
                "“{name}” has format version {version}, and this Pahneh reads up to {known}. "
                "Upgrade the plugin.",
                name=name,
                version=version,
                known=VERSION,
            )
        model, numbers = entry("model", str), [entry(key, int, float) for key in PARAMETERS]
        try:
            variogram = Variogram(model, *numbers)
        except InputError as error:
            raise InputError("In “{name}”: {problem}", name=name, problem=error.message) from None
        transform = "none"
        if version > 1 or "transform" in content:
            transform = entry("transform", str, valid=lambda name: name in TRANSFORMS)
        return cls(
            variogram,
            entry("distance_unit", str, valid=lambda unit: unit in DISTANCE_UNITS),
            entry("per", int, float, type(None), valid=lambda per: per is None or per > 0),
            entry("field", str, type(None)),
            transform,
        )

    def check_units(
        self, distance_unit: str, per: float | None, field: str | None, transform: str = "none"
    ) -> tuple[Message, ...]:
        """An error where the units surely differ from a run's; a note where they may."""
        if self.transform == "log" and transform != "log":
            raise InputError(
                "The saved variogram is that of logarithms, but this run uses no transform. Use it "
                "in ordinary kriging with “Transform” set to Log, or fit it again with None."
            )
        if transform == "log" and self.transform != "log":
            raise InputError(
                "This run kriges logarithms, but the saved variogram is that of the values "
                "themselves. Fit it again with “Transform” set to Log, or set None here."
            )
        if distance_unit != self.distance_unit:
            raise InputError(
                "The saved variogram has distances in {saved}, but this run measures them in "
                "{used}. Change “Distances”, or fit the variogram again.",
                saved=DISTANCE_UNITS[self.distance_unit],
                used=DISTANCE_UNITS[distance_unit],
            )
        if per and self.per and per != self.per:
            raise InputError(
                "The saved variogram is for rates per {saved}, but this run gives them per {used}. "
                "Change “Rate per”, or fit the variogram again.",
                saved=self.per,
                used=per,
            )
        if (per, field) == (self.per, self.field):
            return ()
        note = Message(
            "The saved variogram was fitted to {saved}, and is used here for {used}. The result is "
            "right only if the two are in the same units.",
            saved=_subject(self.per, self.field),
            used=_subject(per, field),
        )
        return (note,)


def _subject(per: float | None, field: str | None) -> Message:
    if per:
        return Message("rates per {per}", per=per)
    return Message("the field “{field}”", field=field)
