"""Cases from one table, set beside the people of another."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.arrays import Floats, Integers
from ...engine.messages import InputError, Message, Rows
from ...engine.rates.censuses import census_weights, person_years
from ...engine.tables.ages import are_ages, parse_ages, required_span
from ...engine.tables.counting import Levels, require_room
from ...engine.tables.frames import where
from ...engine.tables.keys import KeyIndex, shown_key
from ...engine.tables.labels import is_unknown
from ...engine.tables.periods import Calendar, parse_periods
from ..frame.job import Job
from ..parameters import strata as declared
from ..parameters.common import YEARS
from ..parameters.tables import INPUT_KEY, INPUT_KEY_2, TABLE_KEY, TABLE_KEY_2
from .features import Features
from .stratum_rows import Cells, StratumRows
from .tables import Table

_YEAR_NAMES = ("year", "سال", "période", "année", "ano", "año")


def with_census(job: Job, features: Features, cases: StratumRows, fields: Sequence[str]) -> Cells:
    """Every combination of an area, a period and a stratum. One that has no row has no cases."""
    people = job[declared.POPULATION_FIELD] or job[declared.POPULATION]
    if not people:
        raise InputError("Choose a field for “{setting}”.", setting=declared.POPULATION_FIELD.label)
    table = Table(
        job,
        declared.POPULATION_TABLE,
        job.heed_cancel,
        [job[declared.POPULATION_KEY], *fields, people],
    )
    keys = [
        _named(table, job[declared.POPULATION_KEY], job[TABLE_KEY], job[INPUT_KEY])
        or job[TABLE_KEY]
    ]
    keys += (
        [_named(table, job[TABLE_KEY_2], job[INPUT_KEY_2]) or job[TABLE_KEY_2]]
        if job[TABLE_KEY_2]
        else []
    )
    when = job[declared.POPULATION_PERIOD] or _named(table, job[declared.PERIOD], *_YEAR_NAMES)
    census = StratumRows(job, features, table, keys, fields, when, people=people)
    for field in fields:
        if not any(map(is_unknown, census.levels(field).labels)):
            cases.leave_out_unknown(field, where(cases.table.column(field), is_unknown))
    periods, counted, weights = _times(job, cases, census, when)
    strata = {
        field: _common_levels(job, field, cases.levels(field), census.levels(field))
        for field in fields
    }
    shape = (len(features), *(len(theirs.labels) for _, theirs in strata.values()))
    require_room([max(weights.shape), *shape])

    def added(rows: StratumRows, times: Levels, side: int, values: Floats) -> Floats:
        codes = [times.codes, rows.areas, *(pair[side].codes for pair in strata.values())]
        whole = (len(times.labels), *shape)
        sums = np.bincount(
            np.ravel_multi_index(codes, whole), values[rows.table.kept], np.prod(whole)
        )
        return sums.astype(float).reshape(len(times.labels), -1)

    observed = added(cases, periods, 0, cases.cases)
    present = added(census, counted, 1, np.ones(len(table))) > 0
    # A stratum that one census lacks is missing there; one that all lack has no people.
    population = np.where(
        present | ~present.any(axis=0), added(census, counted, 1, census.people), np.nan
    )
    years = person_years(weights, population)
    period_codes, areas, *codes = np.unravel_index(np.arange(years.size), (len(weights), *shape))
    years = np.where(np.isin(areas, census.areas), years.ravel(), np.nan)
    if job[declared.CASES] and (absent := np.setdiff1d(census.areas, cases.areas)).size:
        job.warn(
            Message(
                "Areas with no row in the table of cases: {count} ({rows}). They were taken to "
                "have no cases.",
                count=absent.size,
                rows=Rows(absent),
            )
        )
    cases.account()
    census.account()
    levels = {field: Levels(one, strata[field][1].labels) for field, one in zip(strata, codes)}
    by_period = Levels(period_codes, periods.labels) if job[declared.PERIOD] else None
    return Cells(areas, by_period, levels, observed.ravel(), years)


def _named(table: Table, *names: str) -> str:
    return next((name for name in names if name and table.has(name)), "")


def _times(
    job: Job, cases: StratumRows, census: StratumRows, when: str
) -> tuple[Levels, Levels, Floats]:
    """The periods of the cases, those of the censuses, and the weights between the two."""
    calendar_of_census, counted = (
        Calendar("year"),
        Levels(np.zeros(len(census.areas), np.intp), [0]),
    )
    if when:
        calendar_of_census, numbers = _numbered(census, when)
        censuses, codes = np.unique(numbers, return_inverse=True)
        counted = Levels(codes, censuses.tolist())
    if not job[declared.PERIOD]:
        if len(counted.labels) > 1:
            raise InputError(
                "The table of populations has several years in “{field}”. Choose the cases' own "
                "year as “Period”, or filter that table to one year.",
                field=when,
            )
        return (
            Levels(np.zeros(len(cases.areas), np.intp), [0]),
            counted,
            np.full((1, 1), job[YEARS]),
        )
    calendar, numbers = _numbered(cases, job[declared.PERIOD])
    periods = range(numbers.min(), numbers.max() + 1)
    labels = [calendar.label(number) for number in periods]
    if empty := [labels[gap - periods[0]] for gap in np.setdiff1d(periods, numbers)]:
        job.warn(
            Message(
                "Periods with no row in the table of cases: {count}, such as {value}. They were "
                "taken to have no cases.",
                count=len(empty),
                value=str(empty[0]),
            )
        )
    weights = census_weights(calendar_of_census, counted.labels, calendar, periods)
    return Levels(numbers - periods[0], labels), counted, weights


def _numbered(rows: StratumRows, field: str) -> tuple[Calendar, Integers]:
    with rows.table.naming_rows():
        calendar, numbers = parse_periods(rows.table.cells(field), field)
    rows.leave_out_unknown(field, np.isnan(numbers))
    if not rows.table.kept.any():
        raise InputError("“{field}” is empty in every row. Choose another field.", field=field)
    return calendar, numbers[rows.table.kept].astype(np.intp)


def _common_levels(job: Job, field: str, cases: Levels, census: Levels) -> tuple[Levels, Levels]:
    """Both by the same labels. Age groups that differ are pooled to those that both can make."""
    found = KeyIndex(census.labels, field).find(cases.labels)
    if (found >= 0).all():
        return Levels(found[cases.codes], census.labels), census
    if are_ages(cases.labels) or are_ages(census.labels):
        ours = np.array([required_span(label, field) for label in cases.labels], dtype=float)
        theirs, end = parse_ages(census.labels, field)
        firsts, lasts = ours[:, 0], np.fmax(*ours.T)
        reach = np.where(np.isin(lasts, firsts) & (lasts > firsts), lasts - 1, lasts)  # "0-5, 5-10"
        starts = [
            int(one) for one in np.sort(theirs) if not ((firsts < one) & (one <= reach)).any()
        ]
        if firsts.min() >= theirs.min() and firsts.max() < end and starts[:1] == [theirs.min()]:
            pooled = [Levels.of_ages(ages, starts, field) for ages in (firsts, theirs)]
            labels = [
                *pooled[0].labels[:-1],
                f"{starts[-1]}+" if np.isinf(end) else f"{starts[-1]}-{int(end) - 1}",
            ]
            job.log(Message("The two tables' age groups were pooled to {values}.", values=labels))
            return Levels(pooled[0].codes[cases.codes], labels), Levels(
                pooled[1].codes[census.codes], labels
            )
    raise InputError(
        "The table of populations has no “{value}” in “{field}”, but only {choices}. Label the two "
        "tables alike.",
        value=shown_key(cases.labels[int(np.argmin(found))]),
        field=field,
        choices=[f"“{label}”" for label in census.labels[:10]],
    )
