"""Reading a table of strata, and the reference rates and standard that go with it."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...engine.arrays import Booleans, Floats, Integers
from ...engine.messages import InputError, Message, Rows
from ...engine.rates.standardisation import Strata, internal_rates, subtotal_code
from ...engine.rates.standards import STANDARDS, Standard
from ...engine.tables.ages import parse_ages
from ...engine.tables.joining import is_total
from ...engine.tables.keys import KeyIndex, coded, shown_key
from ..frame import stages
from ..frame.job import Job
from ..parameters import strata as declared
from ..parameters.common import PER, YEARS
from ..parameters.tables import TABLE
from .features import Features, Table
from .matching import areas_of_rows, key_fields


class StrataTable:
    def __init__(self, job: Job, features: Features) -> None:
        self._job = job
        self._fields = list(dict.fromkeys(filter(None, [*job[declared.STRATA], job[declared.AGE]])))
        if not self._fields:
            raise InputError("Choose at least one field for “Strata”.")
        numbers = [job[declared.CASES], job[declared.POPULATION]]
        progress = job.stage(stages.READING_TABLE)
        self.table = table = Table(
            job, TABLE, progress, [*key_fields(job), *self._fields, *numbers]
        )
        areas = areas_of_rows(job, features, table)
        self._coded = {field: coded(table.cells(field)) for field in self._fields}
        areas[self._totals()] = -1
        if (areas < 0).all():
            raise InputError("No row of the table belongs to an area. Check the two key fields.")
        combined = np.zeros(len(table), np.intp)
        for codes, labels in self._coded.values():
            combined = np.unique(combined * len(labels) + codes, return_inverse=True)[1]
        self.strata: Integers = combined
        cases = table.counts(numbers[0]) if numbers[0] else np.full(len(table), np.nan)
        self.rows = Strata.of(areas, len(features), cases, table.counts(numbers[1]) * job[YEARS])
        self._leave_out_subtotals()
        self._check_completeness()

    def reference_rates(self) -> Floats:
        """For each stratum, per person a year."""
        job = self._job
        if job[declared.REFERENCE] is None:
            with self.table.naming_rows():
                return internal_rates(self.rows, self.strata)
        if not job[declared.REFERENCE_RATE]:
            raise InputError(
                "Choose a field for “{setting}”.", setting=declared.REFERENCE_RATE.label
            )
        reference = Table(
            job,
            declared.REFERENCE,
            job.heed_cancel,
            [*self._fields, job[declared.REFERENCE_RATE]],
        )
        with reference.naming_rows():
            index = KeyIndex(
                list(zip(*map(reference.cells, self._fields))), " + ".join(self._fields)
            )
        firsts = np.unique(self.strata, return_index=True)[1]
        keys = [
            tuple(labels[codes[row]] for codes, labels in self._coded.values()) for row in firsts
        ]
        given = reference.counts(job[declared.REFERENCE_RATE], whole=False)
        rates = np.append(given, np.nan)[index.find(keys)]
        lacking = np.intersect1d(np.flatnonzero(np.isnan(rates)), self.strata[self.rows.areas >= 0])
        if lacking.size:
            raise InputError(
                "The table of reference rates has no rate for “{value}”. Add it, labelled alike.",
                value=shown_key(keys[lacking[0]]),
            )
        return rates / job[PER]

    def ages(self) -> tuple[Floats, float] | None:
        """Each row's first age, and where the last group ends; None if no stratum is an age."""
        chosen, problems = self._job[declared.AGE], []
        for field in [chosen] if chosen else self._fields:
            codes, labels = self._coded[field]
            present = np.unique(codes[self.rows.areas >= 0])
            try:
                starts, end = parse_ages([labels[code] for code in present], field)
            except InputError as error:
                if chosen:
                    raise
                with suppress(InputError):  # worth quoting if at least one label is an age
                    parse_ages([labels[present[0]]], field)
                    problems.append(error.message)
                continue
            self._job.log(Message("The age groups are those of “{field}”.", field=field))
            by_code = np.zeros(len(labels))
            by_code[present] = starts
            return by_code[codes], end
        self._job.warn(
            Message(
                "No stratum could be read as age groups, so there is no directly standardised rate."
            ),
            *problems,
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
        starts, end = parse_ages(table.cells(age), age)
        weights = table.counts(weight, whole=False)
        if not weights.sum() > 0:
            raise InputError("“{field}” needs a number for every age group.", field=weight)
        return Standard(starts, weights, end)

    def _totals(self) -> Booleans:
        totals = np.zeros(len(self.table), dtype=bool)
        for codes, labels in self._coded.values():
            totals |= np.array([is_total(label) for label in labels])[codes] & (len(labels) > 1)
        if totals.any():
            self._job.warn(
                Message(
                    "Rows that are totals over a stratum were left out: {count}.",
                    count=int(totals.sum()),
                )
            )
        return totals

    def _leave_out_subtotals(self) -> None:
        for field, (codes, labels) in self._coded.items():
            if (code := subtotal_code(self.rows, codes)) is not None:
                self.rows = replace(self.rows, areas=np.where(codes == code, -1, self.rows.areas))
                note = Message(
                    "In every area, the rows whose “{field}” is “{value}” are the sum of the "
                    "others, so they were left out.",
                    field=field,
                    value=shown_key(labels[code]),
                )
                self._job.warn(note)

    def _check_completeness(self) -> None:
        kept = self.rows.areas >= 0
        width = self.strata.max() + 1
        cells = np.unique(self.rows.areas[kept] * width + self.strata[kept])
        held = np.bincount(cells // width, minlength=self.rows.count)
        if (partial := np.flatnonzero((held > 0) & (held < len(np.unique(cells % width))))).size:
            self._job.warn(
                Message(
                    "Areas that lack a row for some stratum: {count} ({rows}). They were taken to "
                    "have no people in it. If rows with no cases were dropped, restore them.",
                    count=partial.size,
                    rows=Rows(partial),
                )
            )
        if len(cells) < kept.sum():
            self._job.warn(
                Message(
                    "Rows that repeat an area and a stratum were added together: {count}. That is "
                    "right for years, or for groups that are not strata, but not for duplicates.",
                    count=int(kept.sum() - len(cells)),
                )
            )
