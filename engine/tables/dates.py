"""Dates as people type them, in the Gregorian or the Solar Hijri calendar."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date
from typing import Any

import numpy as np

from ..arrays import Floats, as_cells
from ..messages import InputError, Rows
from .numbers import is_missing, plain_text

_TIME_OF_DAY = r"(?:[T ]\d\d?:.*)?"
_YEAR_FIRST = re.compile(
    rf"(\d{{4}})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d)(?:\.0)?){_TIME_OF_DAY}"
)
_YEAR_LAST = re.compile(rf"(\d\d?)[-/.](\d\d?)[-/.](\d{{4}}){_TIME_OF_DAY}")
_SOLAR_YEARS, _GREGORIAN_YEARS = range(1250, 1500), range(1800, 2200)


def parse_dates(cells: Sequence[Any], name: str = "dates") -> Floats:
    """Days since a fixed date, with NaN for a missing one. The year tells the calendar.

    >>> first, second = parse_dates(["۱۳۹۹/۰۱/۰۱", "2020-03-21"])
    >>> float(second - first)
    1.0
    """
    cells = as_cells(cells, name)
    texts = {row: plain_text(str(cell)) for row, cell in enumerate(cells) if cell is not None}
    texts = {row: text for row, text in texts.items() if not is_missing(text)}
    year_last = {
        row: tuple(map(int, found.groups()))
        for row, text in texts.items()
        if (found := _YEAR_LAST.fullmatch(text))
    }
    month_first = _month_comes_first(year_last, cells, name)
    days = np.full(len(cells), np.nan)
    for row, text in texts.items():
        try:
            if row in year_last:
                day, month, year = year_last[row]
                days[row] = _day_number(
                    year,
                    *((day, month) if month_first and year in _GREGORIAN_YEARS else (month, day)),
                )
            elif found := _YEAR_FIRST.fullmatch(text):
                days[row] = _day_number(*(int(part) for part in found.groups() if part))
            else:
                raise ValueError(text)
        except ValueError:
            raise InputError(
                "“{field}” holds “{value}” ({rows}), which is not a date. Write it as year, month "
                "and day, such as 2021-03-25 or 1400/01/05.",
                field=name,
                value=str(cells[row]),
                rows=Rows([row]),
            ) from None
    return days


def _month_comes_first(dates: dict[int, tuple[int, ...]], cells: Sequence[Any], name: str) -> bool:
    """Solar Hijri dates never have the month first."""
    gregorian = {row: parts for row, parts in dates.items() if parts[2] in _GREGORIAN_YEARS}
    if not gregorian or any(parts[0] > 12 for parts in gregorian.values()):
        return False
    if any(parts[1] > 12 for parts in gregorian.values()):
        return True
    row = next(iter(gregorian))
    raise InputError(
        "“{field}” is ambiguous: “{value}” ({rows}) could begin with the day or with the month. "
        "Write the year first.",
        field=name,
        value=str(cells[row]),
        rows=Rows([row]),
    )


def _day_number(year: int, month: int, day: int) -> int:
    if year in _GREGORIAN_YEARS:
        return date(year, month, day).toordinal()
    length = 31 if month <= 6 else 30 if month < 12 else _new_year(year + 1) - _new_year(year) - 336
    if year not in _SOLAR_YEARS or not (1 <= month <= 12 and 1 <= day <= length):
        raise ValueError(year, month, day)
    start = date(2020, 3, 20).toordinal() + _new_year(year) - _new_year(1399)
    return start + 30 * (month - 1) + min(month - 1, 6) + day - 1


def _new_year(year: int) -> int:
    """By the cycle of 8 leap years in 33, which matches the official calendar in these years."""
    return 365 * year + (8 * year + 21) // 33
