"""Reading a table that has a row for each area and period."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.arrays import Booleans, Floats
from ...engine.counts import Counts, check_trials
from ...engine.messages import InputError, Message, Rows
from ...engine.tables.counting import require_room
from ...engine.tables.timeline import read_timeline
from ...i18n import Period
from ...ui.pickers.likely import is_expected
from ..frame import stages
from ..frame.job import Job
from ..parameters.panels import AREA_POPULATION, CASES, PERIOD, POPULATION
from ..parameters.tables import TABLE
from .explanatory import read_covariates
from .features import Features
from .matching import key_fields, leave_out_subtotals, match_rows
from .tables import Table


class PeriodTable:
    """Its arrays have a row for each area and a column for each period, with NaN for no data."""

    def __init__(
        self,
        job: Job,
        features: Features,
        covariates: Sequence[str] = (),
        *,
        length: str | None = None,
        trials: bool = False,
    ) -> None:
        """With no population in it, the table may be a list of cases, whose rows add up."""
        cases, people, lasting = job[CASES], job[POPULATION], job[AREA_POPULATION]
        if people and lasting:
            raise InputError("Choose “Population” or “Population of the areas”, but not both.")
        if people and not cases:
            raise InputError("Choose a field for “{setting}”.", setting=CASES.label)
        self._features, self._fields = features, covariates
        fields = [*key_fields(job), job[PERIOD], cases, people, *covariates]
        self._table = table = Table(job, TABLE, job.stage(stages.READING_TABLE), fields)
        areas = match_rows(job, features, table, key_fields(job)).areas
        is_whole = trials or not is_expected(people or lasting)
        wanted = {cases: True, people: is_whole}
        numbers = {field: table.counts(field, whole=wanted[field]) for field in wanted if field}
        if cases:
            leave_out_subtotals(job, table, areas, numbers, [job[PERIOD]])
        is_list = not (cases and (people or lasting))
        with table.naming_rows():
            self.timeline, periods = read_timeline(
                table.cells(job[PERIOD]), job[PERIOD], length, is_list=is_list
            )
            if trials and people:
                check_trials(Counts(numbers[cases], numbers[people], 1, 1), cases)
        self._leave_out_undated(periods < 0, job[PERIOD])
        self._shape = len(features), self.timeline.count
        require_room(self._shape)
        self._cells = (areas * self.timeline.count + periods)[table.kept]
        if not is_list:
            self._refuse_repeats()
        self.cases = self._spread(numbers.get(cases, np.ones(len(table))), 0 if is_list else np.nan)
        self.population = self._spread(numbers[people], np.nan) if people else None
        if lasting:
            column = features.counts(lasting, whole=is_whole)[:, None]
            self.population = np.repeat(column, self.timeline.count, axis=1)
        table.account(numbers, [cases])

    def labels(self, count: int = 0) -> list[Period]:
        """Of its periods, or of so many from the first."""
        return [Period(self.timeline.label(index)) for index in range(count or self.timeline.count)]

    def covariates(self) -> dict[str, Any]:
        found = {}
        for name, column in read_covariates(self._table, self._fields).items():
            cells = np.full(self._shape, None if isinstance(column, list) else np.nan)
            cells.flat[self._cells] = np.array(column, cells.dtype)[self._table.kept]
            found[name] = cells
        return found

    def _spread(self, values: Floats, absent: float) -> Floats:
        size = self._shape[0] * self._shape[1]
        sums = np.bincount(self._cells, values[self._table.kept], size)
        return np.where(np.bincount(self._cells, minlength=size), sums, absent).reshape(self._shape)

    def _leave_out_undated(self, rows: Booleans, field: str) -> None:
        if (undated := np.flatnonzero(rows & self._table.kept)).size:
            note = Message(
                "Rows with nothing in “{field}” were left out: {count} ({rows}).",
                field=field,
                count=undated.size,
                rows=Rows(undated),
            )
            self._table.warn(note)
            self._table.leave_out(rows, Message("No date"))

    def _refuse_repeats(self) -> None:
        if (repeated := np.flatnonzero(np.bincount(self._cells) > 1)).size:
            area, period = divmod(int(repeated[0]), self.timeline.count)
            with self._table.naming_rows():
                raise InputError(
                    "{place} has more than one row for {period} ({rows}). Remove the repeat. If "
                    "the rows are ages or sexes, run “Standardise rates” with a period first, and "
                    "give its table.",
                    place=self._features.name(area),
                    period=self.labels()[period],
                    rows=Rows(np.flatnonzero(self._table.kept)[self._cells == repeated[0]]),
                )
