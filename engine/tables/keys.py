"""The one way of matching keys, whichever way they were typed or stored."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Integers
from ..messages import InputError, Rows
from .numbers import plain_text

# Arabic yeh, alef maksura and kaf become Persian; vowel marks and the tatweel go.
_LETTERS = str.maketrans(
    "\u064a\u0649\u0643", "\u06cc\u06cc\u06a9", "\u0640" + "".join(map(chr, range(0x64B, 0x653)))
)
_WHOLE_NUMBER = re.compile(r"0*(\d+?)(?:\.0)?", re.ASCII)


def persian_letters(text: str) -> str:
    return text.translate(_LETTERS)


def normal_key(cell: Any) -> str:
    """Without case, spaces, joiners or leading zeros, and in Persian letters and Latin digits.

    >>> normal_key("0701") == normal_key(701.0) == normal_key(" ۷۰۱")
    True
    """
    if isinstance(cell, tuple):
        return "|".join(map(normal_key, cell)) if cell and normal_key(cell[0]) else ""
    if cell is None or cell != cell:
        return ""
    text = persian_letters(plain_text(unicodedata.normalize("NFKC", str(cell))))
    text = "".join(text.casefold().split())
    return number[1] if (number := _WHOLE_NUMBER.fullmatch(text)) else text


def shown_key(cell: Any) -> str:
    if isinstance(cell, tuple):
        return " / ".join(map(shown_key, cell))
    return "" if cell is None else str(cell)


class KeyIndex:
    """Finds the row that has a key. Keys must be unique; an empty one matches nothing."""

    def __init__(self, cells: Sequence[Any], field: str) -> None:
        self._rows: dict[str, int] = {}
        for row, key in enumerate(map(normal_key, cells)):
            if key and self._rows.setdefault(key, row) != row:
                raise InputError(
                    "“{field}” holds “{value}” more than once ({rows}), so it cannot tell the "
                    "areas apart. Choose a field whose values are unique, or add a second key.",
                    field=field,
                    value=shown_key(cells[row]),
                    rows=Rows([self._rows[key], row]),
                )

    def find(self, cells: Sequence[Any]) -> Integers:
        """The row for each cell, or -1."""
        found = {cell: self._rows.get(normal_key(cell), -1) for cell in set(cells)}
        return np.array([found[cell] for cell in cells], dtype=np.intp)
