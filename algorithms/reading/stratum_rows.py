"""Reading a table that has a row for each area and stratum, with nothing counted twice."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...engine.arrays import Booleans, Floats, Integers
from ...engine.messages import Message
from ...engine.tables.ages import are_ages
from ...engine.tables.counting import Levels
from ...engine.tables.labels import is_unknown
from ..frame.job import Job
from .features import Features
from .matching import leave_out_subtotals, match_rows
from .tables import Table


class Cells(NamedTuple):
    """One entry for each row that is used."""

    areas: Integers
    periods: Levels | None
    strata: dict[str, Levels]
    cases: Floats
    person_years: Floats


class StratumRows:
    def __init__(
        self,
        job: Job,
        features: Features,
        table: Table,
        keys: Sequence[str],
        strata: Sequence[str],
        period: str,
        *,
        cases: str = "",
        people: str = "",
    ) -> None:
        self.table, self._job = table, job
        areas = match_rows(job, features, table, keys).areas
        numbers = {field: table.counts(field) for field in (cases, people) if field}
        leave_out_subtotals(job, table, areas, numbers, [*strata, *filter(None, [period])])
        missing = np.full(len(table), np.nan)
        self.cases, self.people = numbers.get(cases, missing), numbers.get(people, missing)
        for field in strata:
            self._leave_out_unknown(field, bool(people))
        self._sums, self._private, self._areas = numbers, [cases], areas

    @property
    def areas(self) -> Integers:
        return self._areas[self.table.kept]

    def levels(self, field: str) -> Levels:
        return Levels.of(self.table.column(field)[self.table.kept])

    def account(self) -> None:
        self.table.account(self._sums, self._private)

    def leave_out_unknown(self, field: str, rows: Booleans) -> None:
        if not (rows := rows & self.table.kept).any():
            return
        self.table.leave_out(rows, Message("“{field}” is unknown", field=field))
        note = Message(
            "Rows whose “{field}” is unknown were left out: {count}.",
            field=field,
            count=int(rows.sum()),
        )
        if (lost := np.nansum(self.cases[rows])) > 0:
            note = Message("{note} They hold {cases} cases.", note=note, cases=lost)
        self._job.warn(note)

    def _leave_out_unknown(self, field: str, has_people: bool) -> None:
        """An unknown age has no place in a standard; any other unknown stays if it has people."""
        codes, labels = Levels.of(self.table.column(field))
        unknown = np.array([is_unknown(label) for label in labels])
        if unknown.any() and not unknown.all():
            is_empty = has_people and not (self.people[unknown[codes]] > 0).any()
            if is_empty or are_ages(labels):
                self.leave_out_unknown(field, unknown[codes])
