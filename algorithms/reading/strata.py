"""Reading a table of strata, and the reference rates and standard that go with it."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np

from ...engine.arrays import Floats, Integers
from ...engine.messages import InputError, Message, Rows
from ...engine.rates.censuses import period_years
from ...engine.rates.standardisation import Strata, internal_rates
from ...engine.rates.standards import STANDARDS, Standard
from ...engine.tables.ages import age_span, parse_ages
from ...engine.tables.counting import Levels
from ...engine.tables.frames import where
from ...engine.tables.keys import KeyIndex, shown_key
from ...engine.tables.labels import is_total, is_unknown
from ...engine.tables.periods import parse_periods
from ...engine.tables.subtotals import SUBTOTAL, repeats_within
from ..frame import stages
from ..frame.job import Job
from ..parameters import strata as declared
from ..parameters.common import PER, YEARS
from ..parameters.tables import TABLE
from .census import with_census
from .features import Features
from .matching import REASONS, key_fields
from .stratum_rows import Cells, StratumRows
from .tables import Table


class StrataTable:
    def __init__(self, job: Job, features: Features) -> None:
        self._job = job
        self._fields = list(dict.fromkeys(filter(None, [*job[declared.STRATA], job[declared.AGE]])))
        if not self._fields:
            raise InputError("Choose at least one field for “Strata”.")
        has_census, period = job[declared.POPULATION_TABLE] is not None, job[declared.PERIOD]
        cases, people = job[declared.CASES], "" if has_census else job[declared.POPULATION]
        if not (has_census or people):
            raise InputError("Choose a field for “Population”.")
        keys, progress = key_fields(job), job.stage(stages.READING_TABLE)
        self._table = Table(job, TABLE, progress, [*keys, *self._fields, period, cases, people])
        read = StratumRows(
            job, features, self._table, keys, self._fields, period, cases=cases, people=people
        )
        if not self._table.kept.any():
            raise InputError("No row of the table belongs to an area. Check the two key fields.")
        self.cells = (
            with_census(job, features, read, self._fields) if has_census else self._own(read)
        )
        combined = np.zeros(len(self.cells.areas), np.intp)
        for codes, labels in self.cells.strata.values():
            combined = np.unique(combined * len(labels) + codes, return_inverse=True)[1]
        self.strata: Integers = combined
        self.rows = Strata.of(
            self.cells.areas, len(features), self.cells.cases, self.cells.person_years
        )
        self._check_completeness()

    @property
    def by_period(self) -> Strata | None:
        """With an area for each area and period, the periods running fastest."""
        if (periods := self.cells.periods) is None:
            return None
        areas, size = self.rows.areas * len(periods.labels) + periods.codes, len(periods.labels)
        return Strata(areas, self.rows.count * size, self.rows.cases, self.rows.person_years)

    def reference_rates(self) -> Floats:
        """For each stratum, per person a year."""
        job = self._job
        if job[declared.REFERENCE] is None:
            self._refuse_cases_without_people()
            return internal_rates(self.rows, self.strata)
        field = job[declared.REFERENCE_RATE]
        if not field:
            raise InputError(
                "Choose a field for “{setting}”.", setting=declared.REFERENCE_RATE.label
            )
        reference = Table(job, declared.REFERENCE, job.heed_cancel, [*self._fields, field])
        reference.leave_out(reference.sheet.footnotes, REASONS["note"])
        with reference.naming_rows():
            index = KeyIndex(
                list(zip(*map(reference.cells, self._fields))), " + ".join(self._fields)
            )
        keys = [self._key(row) for row in np.unique(self.strata, return_index=True)[1]]
        rates = np.append(reference.counts(field, whole=False), np.nan)[index.find(keys)]
        if (lacking := np.flatnonzero(np.isnan(rates))).size:
            raise InputError(
                "The table of reference rates has no rate for “{value}”. Add it, labelled alike.",
                value=shown_key(keys[lacking[0]]),
            )
        reference.account()
        return rates / job[PER]

    def ages(self) -> tuple[Floats, float] | None:
        """Each row's first age, and where the last group ends; None if no stratum is an age."""
        chosen, problems = self._job[declared.AGE], []
        for field in [chosen] if chosen else self._fields:
            codes, labels = self.cells.strata[field]
            try:
                starts, end = parse_ages(labels, field)
            except InputError as error:
                if chosen:
                    raise
                problems.append((any(map(age_span, labels)), error.message))
                continue
            self._job.log(Message("The age groups are those of “{field}”.", field=field))
            return starts[codes], end
        likely = [message for is_partly, message in problems if is_partly]
        self._job.warn(
            Message(
                "No stratum could be read as age groups, so there is no directly standardised rate."
            ),
            *(likely or [message for _, message in problems]),
        )
        return None

    def standard(self) -> Standard:
        job = self._job
        if job[declared.STANDARD_TABLE] is None:
            return STANDARDS[job[declared.STANDARD]]
        age, weight = job[declared.STANDARD_AGE], job[declared.STANDARD_WEIGHT]
        if not (age and weight):
            raise InputError(
                "Choose a field for “{setting}”.",
                setting=(declared.STANDARD_WEIGHT if age else declared.STANDARD_AGE).label,
            )
        table = Table(job, declared.STANDARD_TABLE, job.heed_cancel, [age, weight])
        table.leave_out(where(table.column(age), is_total), SUBTOTAL)
        table.leave_out(table.sheet.footnotes, REASONS["note"])
        starts, end = parse_ages(table.column(age)[table.kept].tolist(), age)
        weights = table.counts(weight, whole=False)
        if not weights[table.kept].sum() > 0:
            raise InputError("“{field}” needs a number for every age group.", field=weight)
        table.account({weight: weights})
        return Standard(starts, weights[table.kept], end)

    def _own(self, read: StratumRows) -> Cells:
        job, field = self._job, self._job[declared.PERIOD]
        if field:
            read.leave_out_unknown(field, where(self._table.column(field), is_unknown))
        kept, periods = self._table.kept, read.levels(field) if field else None
        years = read.people[kept] * job[YEARS]
        if periods:
            with suppress(InputError):  # labels such as 2018-20 are taken as they are
                calendar, numbers = parse_periods(periods.labels, field)
                order, codes = np.unique(numbers.astype(np.intp), return_inverse=True)
                if calendar.length in ("month", "week"):
                    years = years * period_years(calendar, order.tolist())[codes[periods.codes]]
                    job.log(Message("Each population counts for the length of its period."))
                periods = Levels(
                    codes[periods.codes], [calendar.label(one) for one in order.tolist()]
                )
        read.account()
        strata = {name: read.levels(name) for name in self._fields}
        return Cells(read.areas, periods, strata, read.cases[kept], years)

    def _key(self, row: int) -> tuple[Any, ...]:
        return tuple(labels[codes[row]] for codes, labels in self.cells.strata.values())

    def _refuse_cases_without_people(self) -> None:
        rows = self.rows
        people = np.bincount(
            self.strata, np.where(np.isfinite(rows.cases), np.nan_to_num(rows.person_years), 0)
        )
        if (orphans := np.flatnonzero((rows.cases > 0) & (people[self.strata] == 0))).size:
            raise InputError(
                "The stratum “{value}” has cases, but no population anywhere. Share them out among "
                "the other strata, or remove those rows.",
                value=shown_key(self._key(orphans[0])),
            )

    def _check_completeness(self) -> None:
        rows, width = self.by_period or self.rows, self.strata.max() + 1
        cells, cell_of_row = np.unique(rows.areas * width + self.strata, return_inverse=True)
        held = np.bincount(cells // width, minlength=rows.count)
        if (partial := np.flatnonzero((held > 0) & (held < width))).size:
            areas = np.unique(partial // (rows.count // self.rows.count))
            self._job.warn(
                Message(
                    "Areas that lack a row for some stratum: {count} ({rows}). They were taken to "
                    "have no people in it. If rows with no cases were dropped, restore them.",
                    count=areas.size,
                    rows=Rows(areas),
                )
            )
        if len(cells) == len(cell_of_row):
            return
        self._job.warn(
            Message(
                "Rows that repeat an area and a stratum were added together: {count}. That is "
                "right for years, or for groups that are not strata, but not for duplicates.",
                count=len(cell_of_row) - len(cells),
            )
        )
        if repeats_within(cell_of_row, rows.person_years):
            self._job.warn(
                Message(
                    "Those rows all repeat their population, which was added up too. If they are "
                    "causes and not years, the directly standardised rate is too low: divide "
                    "“Years of data” by their number."
                )
            )
