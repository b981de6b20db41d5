"""The steps of standardising rates."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from ...engine.arrays import Booleans, Floats
from ...engine.estimates import flag_text
from ...engine.messages import Message, Rows
from ...engine.rates.standardisation import (
    Standardised,
    Strata,
    expected_counts,
    standardised_rate,
    standardised_ratio,
)
from ...ui.quantities import SMR
from ..frame.job import Job
from ..parameters import common, strata
from ..reading.features import Features
from ..reading.strata import StrataTable
from ..writing.columns import Column
from ..writing.listings import key_columns, labelled
from ..writing.pictures import with_intervals
from ..writing.results import write_mapped, write_table
from ..writing.small_counts import blank, hide_small_counts

_FLAG_NOTES = {
    "no_data": Message(
        "Areas with no rows, with a missing or suppressed number, or with no expected cases: "
        "{count} ({rows}). They have no SMR, and are flagged no_data."
    ),
    "empty_age": Message(
        "Areas with an age group that has no people: {count} ({rows}). Their directly standardised "
        "rate counts it as zero, so is too low, and is flagged empty_age."
    ),
}


class Standardisation(NamedTuple):
    observed: Floats
    expected: Floats
    ratio: Standardised
    rate: Standardised
    flags: dict[str, Booleans]


def standardise(
    job: Job, features: Features, table: StrataTable
) -> tuple[Standardisation, Standardisation]:
    """By area, and by area and period; the latter is the same again where it is not needed."""
    totals, rates = job[strata.TOTAL_CASES], table.reference_rates()
    ages = None if totals else table.ages()
    standard = table.standard() if ages else None

    def of(rows: Strata, observed: Floats) -> Standardisation:
        expected = expected_counts(rows, table.strata, rates)
        ratio = standardised_ratio(observed, expected)
        flags = {"no_data": np.isnan(ratio.estimate)}
        rate = Standardised(*np.full((3, rows.count), np.nan))
        if ages and standard:
            rate, flags["empty_age"], notes = standardised_rate(
                rows, *ages, standard, job[common.PER]
            )
            job.warn_all(notes)
        return Standardisation(observed, expected, ratio, rate, flags)

    found = of(
        table.rows, features.counts(totals) if totals else table.rows.by_area(table.rows.cases)
    )
    for name, note in _FLAG_NOTES.items():
        if (rows := np.flatnonzero(found.flags.get(name, False))).size:
            job.warn(Message(note.template, count=rows.size, rows=Rows(rows)))
    if job.wants(strata.OUTPUT_TABLE) and (rows_by_period := table.by_period):
        return found, of(rows_by_period, rows_by_period.by_area(rows_by_period.cases))
    return found, found


def write_periods(job: Job, features: Features, table: StrataTable, found: Standardisation) -> None:
    rows, periods = table.by_period or table.rows, table.cells.periods
    areas, codes = np.divmod(np.arange(rows.count), rows.count // len(features))
    hidden = found.observed < (job[common.MINIMUM_COUNT] or 0)
    columns = key_columns(job, features, areas)
    columns += [labelled("period", periods.labels, codes)] if periods else []
    columns.append(Column("person_years", rows.by_area(rows.person_years)))
    write_table(job, strata.OUTPUT_TABLE, [*columns, *_columns(found, hidden)])


def _fields(found: Standardisation, hidden: Booleans) -> dict[str, Floats]:
    shown = {"observed": blank(found.observed, hidden), "expected": found.expected}
    for name, part in (("smr", found.ratio), ("asr", found.rate)):
        ends = {name: part.estimate, f"{name}_low": part.low95, f"{name}_high": part.high95}
        shown.update({field: blank(values, hidden) for field, values in ends.items()})
    return shown


def _columns(found: Standardisation, hidden: Booleans) -> list[Column]:
    shown, flags = (
        _fields(found, hidden),
        flag_text({**found.flags, "small_count": hidden}, len(hidden)),
    )
    return [*map(Column, shown, shown.values()), Column("flag", flags, str)]


def write_standardised(job: Job, features: Features, found: Standardisation) -> dict[str, Floats]:
    """Returns the fields as they may be published."""
    known = ~found.flags["no_data"]
    job.results.update(
        OBSERVED=float(found.observed[known].sum()), EXPECTED=float(found.expected[known].sum())
    )
    hidden = hide_small_counts(job, features, found.observed, [job[strata.TOTAL_CASES]])
    shown = _fields(found, hidden)
    figures = partial(with_intervals, SMR, shown["smr"], shown["smr_low"], shown["smr_high"])
    mapped = Column("smr", shown["smr"])
    if given := write_mapped(job, features, _columns(found, hidden), mapped, SMR, figures):
        job.results.update(OBSERVED_FIELD=given["observed"], EXPECTED_FIELD=given["expected"])
    return shown
