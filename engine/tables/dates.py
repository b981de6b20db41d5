"""Dates as people type them, in the Gregorian or the Solar Hijri calendar."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date
from typing import Any

import numpy as np

from ..arrays import Floats, as_cells
from ..messages import InputError, Rows
from .keys import normal_key
from .labels import is_unknown, without_accents
from .numbers import is_missing, plain_text

_TIME_OF_DAY = r"(?:[T ]\d\d?:.*)?"
_YEAR_FIRST = re.compile(
    rf"(\d{{4}})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d)(?:\.0)?){_TIME_OF_DAY}"
)
_YEAR_LAST = re.compile(rf"(\d\d?)[-/.](\d\d?)[-/.](\d{{4}}){_TIME_OF_DAY}")
_NAME = r"([^\W\d_]+)\.?"
_GAP = r"[-/., ]*(?:de )?"
_NAMED = (
    re.compile(
        rf"(?P<day>\d\d?)(?:st|nd|rd|th|er)?{_GAP}{_NAME}{_GAP}(?P<year>\d{{4}})(?:[T :]\d\d?:.*)?"
    ),
    re.compile(
        rf"{_NAME}{_GAP}(?P<day>\d\d?)(?:st|nd|rd|th)?[-/., ]+(?P<year>\d{{4}}){_TIME_OF_DAY}"
    ),
    re.compile(rf"(?P<year>\d{{4}}){_GAP}{_NAME}{_GAP}(?P<day>\d\d?){_TIME_OF_DAY}"),
)
_GREGORIAN_MONTHS = (
    "january janvier enero janeiro ژانویه ینایر",
    "february fevrier febrero fevereiro فوریه فبرایر",
    "march mars marzo marco مارس",
    "april avril abril اوریل ابریل",
    "may mai mayo maio مه مایو",
    "june juin junio junho ژوین ژوين یونیو",
    "july juillet julio julho ژوییه ژويیه جولای یولیو",
    "august aout agosto اوت اگوست اغسطس",
    "september septembre septiembre setembro سپتامبر سبتمبر",
    "october octobre octubre outubro اکتبر اکتوبر",
    "november novembre noviembre novembro نوامبر نوفمبر",
    "december decembre diciembre dezembro دسامبر دیسمبر",
)
_SOLAR_MONTHS = (
    "فروردین حمل", "اردیبهشت ثور", "خرداد جوزا", "تیر سرطان", "مرداد امرداد اسد", "شهریور سنبله",
    "مهر میزان", "ابان عقرب", "اذر قوس", "دی جدی", "بهمن دلو", "اسفند حوت",
)  # fmt: skip
SOLAR_YEARS, _GREGORIAN_YEARS = range(1250, 1500), range(1800, 2200)
YEAR = re.compile(r"(?:12[5-9]|1[3489]\d|2[01]\d)\d")


def parse_dates(cells: Sequence[Any], name: str = "dates") -> Floats:
    """Days since a fixed date, with NaN for a missing one. The year tells the calendar.

    >>> first, second = parse_dates(["۱۳۹۹/۰۱/۰۱", "2020-03-21"])
    >>> float(second - first)
    1.0
    """
    return dates_and_calendar(cells, name)[0]


def dates_and_calendar(cells: Sequence[Any], name: str) -> tuple[Floats, bool]:
    """Also says whether most are Solar Hijri."""
    cells = as_cells(cells, name)
    firsts = dict(zip(reversed(cells), range(len(cells) - 1, -1, -1)))
    texts = {row: plain_text(str(cell)) for cell, row in firsts.items() if cell is not None}
    texts = {
        row: text
        for row, text in sorted(texts.items())
        if not (is_missing(text) or is_unknown(text))
    }
    year_last = {
        row: tuple(map(int, found.groups()))
        for row, text in texts.items()
        if (found := _YEAR_LAST.fullmatch(text))
    }
    month_first, days, solar = _month_comes_first(year_last, cells, name), {}, 0
    for row, text in texts.items():
        try:
            if row in year_last:
                day, month, year = year_last[row]
                if month_first and year in _GREGORIAN_YEARS:
                    day, month = month, day
            else:
                year, month, day = _parts(text)
            days[cells[row]] = day_number(year, month, day)
            solar += year in SOLAR_YEARS
        except ValueError:
            raise InputError(
                "“{field}” holds “{value}” ({rows}), which is not a date. Write it as year, month "
                "and day, such as 2021-03-25 or 1400/01/05.",
                field=name,
                value=str(cells[row]),
                rows=Rows([row]),
            ) from None
    return np.array([days.get(cell, np.nan) for cell in cells], dtype=float), 2 * solar > len(days)


def month_number(word: str, year: int) -> int:
    """From its name or the start of it, in the calendar of `year`. Raises ValueError otherwise."""
    word = without_accents(normal_key(word))
    months = _SOLAR_MONTHS if year in SOLAR_YEARS else _GREGORIAN_MONTHS
    (number,) = (
        number
        for number, names in enumerate(months, 1)
        if any(one == word or (len(word) > 2 and one.startswith(word)) for one in names.split())
    )
    return number


def _parts(text: str) -> tuple[int, ...]:
    """The year, the month and the day."""
    if found := _YEAR_FIRST.fullmatch(text):
        return tuple(int(part) for part in found.groups() if part)
    for pattern in _NAMED:
        if found := pattern.fullmatch(text):
            word, year = (
                next(part for part in found.groups() if not part.isdigit()),
                int(found["year"]),
            )
            return year, month_number(word, year), int(found["day"])
    raise ValueError(text)


def solar_date(day: int) -> tuple[int, int, int]:
    """The Solar Hijri year, month and day of a day's number."""
    year = date.fromordinal(day).year - 621
    year -= day < day_number(year, 1, 1)
    passed = day - day_number(year, 1, 1)
    month = passed // 31 if passed < 186 else (passed - 6) // 30
    return year, month + 1, day - day_number(year, month + 1, 1) + 1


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


def day_number(year: int, month: int, day: int) -> int:
    if year in _GREGORIAN_YEARS:
        return date(year, month, day).toordinal()
    length = 31 if month <= 6 else 30 if month < 12 else _new_year(year + 1) - _new_year(year) - 336
    if year not in SOLAR_YEARS or not (1 <= month <= 12 and 1 <= day <= length):
        raise ValueError(year, month, day)
    start = date(2020, 3, 20).toordinal() + _new_year(year) - _new_year(1399)
    return start + 30 * (month - 1) + min(month - 1, 6) + day - 1


def _new_year(year: int) -> int:
    """By the cycle of 8 leap years in 33, which matches the official calendar in these years."""
    return 365 * year + (8 * year + 21) // 33
