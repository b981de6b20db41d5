"""Evenly spaced periods, from the column of a table that has a row for each area and period."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats, Integers
from ..messages import InputError
from .dates import YEAR
from .keys import normal_key
from .periods import DAYS_IN_A_YEAR, Calendar, parse_periods

_YEARS = {"year": 1, "month": 1 / 12, "week": 7 / DAYS_IN_A_YEAR, "day": 1 / DAYS_IN_A_YEAR}
_SHORTEST_IN_DAYS = {"year": 355, "month": 26}
_MOST_PERIODS = 5000


@dataclass(frozen=True)
class Timeline:
    calendar: Calendar | None
    """None where the periods are only numbered."""
    first: int
    step: int
    count: int

    @property
    def years(self) -> float | None:
        """From one period to the next."""
        return self.step * _YEARS[self.calendar.length] if self.calendar else None

    def label(self, index: int) -> int | str:
        number = self.first + index * self.step
        return self.calendar.label(number) if self.calendar else number

    def start(self, index: int) -> int:
        """The ordinal of its first day. Numbered periods pose as years from 2000."""
        if self.calendar is None:
            return Calendar("year").start(2000 + index)
        return self.calendar.start(self.first + index * self.step)


def read_timeline(
    cells: Sequence[Any], name: str, length: str | None = None, *, is_list: bool = False
) -> tuple[Timeline, Integers]:
    """With each cell's period, or -1. In a list of cases, a gap is a time with no case.

    >>> timeline, periods = read_timeline(["2001-07-01", "2011-07-01", "2016-07-01"], "date")
    >>> timeline.years, periods.tolist(), timeline.label(1)
    (5, [0, 2, 3], 2006)
    """
    calendar, numbers = _numbered(cells, name, length, is_list)
    known = np.isfinite(numbers)
    given = np.unique(numbers[known]).astype(np.intp)
    if len(given) < 2:
        raise InputError(
            "“{field}” holds fewer than two periods. Choose another field, or shorter periods.",
            field=name,
        )
    gaps = np.diff(given)
    step = 1 if is_list else int(np.gcd.reduce(gaps))
    timeline = Timeline(calendar, int(given[0]), step, int(given[-1] - given[0]) // step + 1)
    if timeline.count > (_MOST_PERIODS if is_list else min(3 * len(given), _MOST_PERIODS)):
        before, after = (given[gaps.argmax() :][:2] - given[0]) // step
        raise InputError(
            "The periods of “{field}” are too uneven or too many: {given} of the {count} from the "
            "first to the last have rows, and there is none between {first} and {last}. Correct a "
            "mistyped period, or count the cases into longer ones.",
            field=name,
            given=len(given),
            count=timeline.count,
            first=str(timeline.label(int(before))),
            last=str(timeline.label(int(after))),
        )
    return timeline, np.where(known, (numbers - given[0]) / step, -1).astype(np.intp)


def _numbered(
    cells: Sequence[Any], name: str, length: str | None, is_list: bool
) -> tuple[Calendar | None, Floats]:
    keys = {cell: normal_key(cell) for cell in dict.fromkeys(cells)}
    texts = list(filter(None, keys.values()))
    if all(text.isdecimal() and len(text) < 4 and not YEAR.fullmatch(text) for text in texts):
        return None, np.array([float(keys[cell] or "nan") for cell in cells])
    calendar, numbers = parse_periods(cells, name, length)
    gaps = np.diff(np.unique(numbers[np.isfinite(numbers)]))
    if calendar.length == "day" and not (length or is_list) and gaps.size:
        # A date may stand for its month or its year, as 1 July or 31 January does.
        for longer, shortest in _SHORTEST_IN_DAYS.items():
            if gaps.min() >= shortest and (gaps % 7).any():
                return parse_periods(cells, name, longer)
    return calendar, numbers
