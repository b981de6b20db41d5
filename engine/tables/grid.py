"""The cells of a file or of one of its sheets, before anything is known of a header."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any, NamedTuple

import pandas as pd

from ..messages import InputError, Message
from .frames import frame_of_rows

_MOST_CELLS = 30_000_000
_BUILT_IN_DATES = {*range(14, 18), 22, *range(27, 32), 36, *range(50, 59)}
_LITERAL = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')


class Merge(NamedTuple):
    """From 0, and inclusive."""

    top: int
    bottom: int
    left: int
    right: int


@dataclass(frozen=True)
class Grid:
    cells: pd.DataFrame
    """Text, numbers where the file stores them as such, dates as ISO text, and None."""
    form: Message
    """How it was read, or which sheet it is."""
    title: str = ""
    delimiter: str | None = None
    merges: Sequence[Merge] = ()

    @classmethod
    def of_sheet(cls, title: str, rows: dict[int, dict[int, Any]], merges: Sequence[Merge]) -> Grid:
        """A cell that is merged downwards applies to all its rows."""
        height = max(rows, default=-1) + 1
        width = max((max(row) + 1 for row in rows.values() if row), default=0)
        if height * width > _MOST_CELLS:
            raise InputError(
                "The sheet “{name}” reaches to row {rows} and column {columns}, which is too "
                "large. Delete any stray cells far from the table, or save it as CSV.",
                name=title,
                rows=height,
                columns=width,
            )
        for merge in merges:
            if (value := rows.get(merge.top, {}).get(merge.left)) is not None:
                for row in range(merge.top + 1, min(merge.bottom + 1, height)):
                    # A row that holds nothing else is only a taller first one.
                    if rows.get(row):
                        rows[row][merge.left] = value
        table = [[*map(rows.get(row, {}).get, range(width))] for row in range(height)]
        cells = frame_of_rows([table] if table else [], tidy_cell)
        return cls(cells, Message("sheet “{name}”", name=title), title, merges=merges)


def tidy_cell(cell: Any) -> Any:
    if isinstance(cell, str):
        return cell.strip().rstrip("\x1a") or None
    return (
        int(cell) if isinstance(cell, float) and cell.is_integer() and abs(cell) < 2**53 else cell
    )


def formatted(number: float, code: int | str, from_1904: bool) -> float | str:
    """A date, or a code padded with zeros, as text. `code` is a number format or its id."""
    if isinstance(code, str) and re.fullmatch("00+", code) and number >= 0 and number % 1 == 0:
        return f"{int(number):0{len(code)}}"
    is_date = code in _BUILT_IN_DATES or (
        isinstance(code, str)
        and re.search("d|y|mmm", _LITERAL.sub("", code).lower().replace("standard", ""))
    )
    if not is_date or not 1 <= number < 200_000:
        return number
    first = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    return (first + timedelta(seconds=round(number * 86_400))).isoformat().removesuffix("T00:00:00")
