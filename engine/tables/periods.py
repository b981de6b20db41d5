"""Years, months, ISO weeks and days, in either calendar, numbered one after another."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats
from ..messages import InputError, Message, Rows
from .dates import SOLAR_YEARS, YEAR, dates_and_calendar, day_number, month_number, solar_date
from .keys import normal_key

LENGTHS = {
    "year": Message("Year"),
    "month": Message("Month"),
    "week": Message("Week"),
    "day": Message("Day"),
}
DAYS_IN_A_YEAR = 365.25
_Y = f"(?P<year>{YEAR.pattern})"
_WEEK = re.compile(rf"{_Y}-?w(?P<week>\d\d?)")
_MONTHS = (
    re.compile(rf"{_Y}(?:[-/]|m|(?=\d\d$)|(?=[^\W\d]))(?P<month>\d\d?|[^\W\d]+)"),
    re.compile(rf"(?P<month>\d\d?(?=[-/])|[^\W\d]+)[-/.,]?{_Y}"),
)


@dataclass(frozen=True)
class Calendar:
    length: str
    solar: bool = False
    """Weeks are always ISO weeks, which begin on Monday."""

    def number(self, day: int) -> int:
        """Of the period that holds a day."""
        if self.length in ("week", "day"):
            return (day - 1) // 7 if self.length == "week" else day
        year, month, _ = self._date(day)
        return year if self.length == "year" else 12 * year + month - 1

    def start(self, number: int) -> int:
        if self.length in ("week", "day"):
            return 7 * number + 1 if self.length == "week" else number
        year, month = (number, 0) if self.length == "year" else divmod(number, 12)
        return day_number(year, month + 1, 1)

    def label(self, number: int) -> int | str:
        """
        >>> day = date(2021, 1, 3).toordinal()
        >>> [(one := Calendar(length)).label(one.number(day)) for length in LENGTHS]
        [2021, '2021-01', '2020-W53', '2021-01-03']
        """
        if self.length == "week":
            return "{}-W{:02}".format(*date.fromordinal(self.start(number)).isocalendar())
        year, month, day = self._date(self.start(number))
        labels = {"month": f"{year}-{month:02}", "day": f"{year}-{month:02}-{day:02}"}
        return labels.get(self.length, year)

    def _date(self, day: int) -> tuple[int, int, int]:
        return solar_date(day) if self.solar else date.fromordinal(day).timetuple()[:3]


class Periods(NamedTuple):
    calendar: Calendar
    numbers: Floats
    """Of each cell's period; NaN where it is missing."""


def parse_periods(
    cells: Sequence[Any], name: str, length: str | None = None, solar: bool | None = None
) -> Periods:
    """Cells are dates, or periods such as 2021, 2021-03 or 2021-W05.

    By default the length and the calendar are those that they are written in.
    """
    labelled = {cell: found for cell in dict.fromkeys(cells) if (found := _period(cell))}
    days, dates_are_solar = dates_and_calendar(
        [None if cell in labelled else cell for cell in cells], name
    )
    written = [calendar for calendar, _ in labelled.values()]
    if np.isfinite(days).any() or not written:
        written.append(Calendar("day", dates_are_solar))
    longest = min(written, key=lambda calendar: list(LENGTHS).index(calendar.length))
    calendar = Calendar(length or longest.length, longest.solar if solar is None else solar)
    of_label = {}
    for cell, (own, number) in labelled.items():
        of_label[cell] = calendar.number(own.start(number))
        if calendar.number(own.start(number + 1) - 1) != of_label[cell]:
            raise InputError(
                "“{field}” holds “{value}” ({rows}), which does not lie within one period of the "
                "length “{length}” in the chosen calendar. Choose another length, or give dates.",
                field=name,
                value=str(cell),
                rows=Rows([list(cells).index(cell)]),
                length=LENGTHS[calendar.length],
            )
    known = np.isfinite(days)
    distinct, codes = np.unique(days[known], return_inverse=True)
    numbers = np.array([of_label.get(cell, np.nan) for cell in cells]) if of_label else days.copy()
    numbers = numbers.astype(float)
    numbers[known] = np.array([calendar.number(int(day)) for day in distinct])[codes]
    return Periods(calendar, numbers)


def _period(cell: Any) -> tuple[Calendar, int] | None:
    text = normal_key(cell)
    try:
        if YEAR.fullmatch(text):
            return Calendar("year", int(text) in SOLAR_YEARS), int(text)
        if found := _WEEK.fullmatch(text):
            monday = date.fromisocalendar(int(found["year"]), int(found["week"]), 1).toordinal()
            is_solar = int(found["year"]) in SOLAR_YEARS
            return None if is_solar else (Calendar("week"), Calendar("week").number(monday))
        for found in filter(None, (pattern.fullmatch(text) for pattern in _MONTHS)):
            year, word = int(found["year"]), found["month"]
            if 1 <= (month := int(word) if word.isdigit() else month_number(word, year)) <= 12:
                return Calendar("month", year in SOLAR_YEARS), 12 * year + month - 1
    except ValueError:
        pass
    return None
