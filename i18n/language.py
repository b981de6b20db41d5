"""Messages and numbers, written out in one language."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any

from ..engine.messages import Message
from .catalogue import translations

# In small print «٫» and «٬» look alike, so decimals take a slash, and thousands a narrow space.
_PERSIAN_DIGITS = str.maketrans("0123456789.,%", "۰۱۲۳۴۵۶۷۸۹/\u202f٪")
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_LEFT_TO_RIGHT_MARK, _RIGHT_TO_LEFT_MARK = "\u200e", "\u200f"


@dataclass(frozen=True)
class Decimals:
    """A number to be written with a set count of decimals."""

    number: float
    count: int


@dataclass(frozen=True)
class Period:
    """A label such as 2021 or 1400-03, which is no amount, and runs left to right."""

    label: int | str


@dataclass(frozen=True)
class Language:
    code: str
    right_to_left: bool

    def text(self, value: Any) -> str:
        """A message translated, a number in this language's digits, a list joined."""
        if isinstance(value, Message):
            values = {name: self.text(item) for name, item in value.values.items()}
            return self._translate(value.template).format(**values)
        if isinstance(value, (list, tuple)):
            return ("، " if self.right_to_left else ", ").join(map(self.text, value))
        if isinstance(value, Decimals):
            return self.number(value.number, decimals=value.count)
        if isinstance(value, Period):
            plain = self.digits(str(value.label))
            return f"\u202d{plain}\u202c" if self.right_to_left else plain
        if isinstance(value, Real):
            return self.number(float(value), 15 if isinstance(value, Integral) else 4)
        return "" if value is None else format(value)

    def label(self, value: Any) -> str:
        """Text for a widget or a legend, which takes its direction from the first letter."""
        return (_RIGHT_TO_LEFT_MARK if self.right_to_left else "") + self.text(value)

    def number(self, value: float, digits: int = 4, decimals: int | None = None) -> str:
        """To `digits` significant digits, with whole numbers in full; or to fixed `decimals`."""
        if not math.isfinite(value):
            return "–" if math.isnan(value) else "∞" if value > 0 else "-∞"
        size = math.floor(math.log10(abs(value))) if value else 0
        if decimals is not None:
            plain = f"{round(value, decimals) + 0.0:,.{decimals}f}"
        elif -6 <= size < 15:
            plain = f"{value + 0.0:,.{max(digits - 1 - size, 0)}f}"
            plain = plain.rstrip("0").rstrip(".") if "." in plain else plain
        else:
            mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
            plain = f"{float(mantissa):g}×10{str(int(exponent)).translate(_SUPERSCRIPTS)}"
        if not self.right_to_left:
            return plain
        if abs(value) < 100_000:
            plain = plain.replace(",", "")
        # Without the marks, the sign and the power of ten would jump to the other side.
        plain = plain.replace("×", _LEFT_TO_RIGHT_MARK + "×")
        return (_LEFT_TO_RIGHT_MARK if value < 0 else "") + self.digits(plain)

    def digits(self, plain: str) -> str:
        return plain.translate(_PERSIAN_DIGITS) if self.right_to_left else plain

    def _translate(self, template: str) -> str:
        if self == ENGLISH:
            return template
        return translations(self.code).get(template) or template


ENGLISH = Language("en", right_to_left=False)
PERSIAN = Language("fa", right_to_left=True)
