"""Rows that count again what other rows count: subtotals, and age groups within age groups."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ..arrays import Booleans, Floats, Integers
from ..messages import InputError, Message, Rows
from .ages import age_span, are_ages, nested_ages
from .frames import label_codes
from .keys import normal_key, shown_key
from .labels import is_total

_MOST_VALUES = 200
# Published numbers are rounded, and a total may hold a few cases of unknown sex.
_NEAR, _ALMOST_EXACT, _NOT_FAR = 0.03, 0.005, 0.25
_LEAST_EVIDENCE, _FEWEST_REPEATS, _LEAST_REPEATED = 20, 4, 100
SUBTOTAL, NESTED, PART = (
    Message("Subtotal"),
    Message("Age group that others overlap"),
    Message("Part of a total that was used"),
)


class Repeated(NamedTuple):
    rows: Booleans
    reason: Message
    note: Message


class _Labels(NamedTuple):
    name: str
    codes: Integers
    values: list[Any]

    def holding(self, chosen: Collection[int]) -> Booleans:
        return np.isin(np.arange(len(self.values)), list(chosen))[self.codes]


@dataclass
class _Finder:
    areas: Integers
    """-1 once a row has been left out."""
    columns: list[_Labels]
    numbers: list[Floats]
    needed: Collection[str]

    def with_parts(self, totals: Booleans) -> tuple[Booleans, Booleans]:
        """The totals and the other rows, in the areas that have both."""
        kept, size = self.areas >= 0, self.areas.max() + 1
        has = [
            np.bincount(self.areas[kept & side], minlength=size) > 0 for side in (totals, ~totals)
        ]
        both = kept & (has[0] & has[1])[self.areas]
        return both & totals, both & ~totals

    def gaps(self, totals: Booleans, parts: Booleans) -> list[tuple[Floats, Floats]]:
        """For each column that does not merely repeat, the totals and their parts' sums."""
        found = []
        for column in self.numbers:
            if not repeats_within(self.areas[totals | parts], column[totals | parts]):
                sums = [
                    np.bincount(self.areas[side], column[side], self.areas.max() + 1)
                    for side in (totals, parts)
                ]
                known = np.isfinite(sums[0] + sums[1])  # an area with a missing number has no say
                found += (
                    [(sums[0][known], sums[1][known])] if (sums[0] + sums[1])[known].any() else []
                )
        return found

    def by_range(self, column: _Labels) -> Iterator[Repeated]:
        if len(column.values) > _MOST_VALUES or not are_ages(column.values):
            return
        kept = self.areas >= 0
        present = np.zeros((self.areas.max() + 1, len(column.values)), dtype=bool)
        present[self.areas[kept], column.codes[kept]] = True
        patterns, pattern_of_area = np.unique(present, axis=0, return_inverse=True)
        nested = np.zeros_like(patterns)
        for pattern, marks in zip(patterns, nested):
            codes = np.flatnonzero(pattern)
            marks[codes[nested_ages([column.values[code] for code in codes], column.name)]] = True
        if (rows := kept & nested[pattern_of_area.ravel()[self.areas], column.codes]).any():
            note = Message(
                "In “{field}”, the age groups {values} hold people that other groups hold too, so "
                "their {count} rows were left out.",
                field=column.name,
                values=[f"“{column.values[code]}”" for code in np.flatnonzero(nested.any(axis=0))],
                count=int(rows.sum()),
            )
            yield Repeated(rows, NESTED, note)

    def by_label(self, column: _Labels, may_use_totals: bool) -> Iterator[Repeated]:
        named = [code for code, value in enumerate(column.values) if is_total(value)]
        if not named:
            return
        totals, parts = self.with_parts(column.holding(named))
        if not totals.any():
            return
        label = column.values[column.codes[totals.argmax()]]
        gaps = self.gaps(totals, parts)
        agrees = not gaps or any(_error(*pair) <= _NEAR for pair in gaps)
        if not (agrees or column.name in self.needed or self._lack_labels(totals, parts, column)):
            if not any((whole >= summed).all() for whole, summed in gaps):
                if normal_key(label) in ("all", "sum"):  # as a diagnosis may be called
                    return
                raise _unsettled(column.name, label, totals)
            if may_use_totals:
                note = Message(
                    "The rows whose “{field}” is “{value}” hold more than the other rows add up "
                    "to, so they were used, and the other {count} were left out.",
                    field=column.name,
                    value=label,
                    count=int(parts.sum()),
                )
                yield Repeated(parts, PART, note)
            return
        note = Message(
            "The rows whose “{field}” is “{value}” are totals, so all {count} were left out.",
            field=column.name,
            value=label,
            count=int(totals.sum()),
        )
        yield Repeated(totals, SUBTOTAL, note)

    def by_sum(self, column: _Labels) -> Iterator[Repeated]:
        kept = self.areas >= 0
        present = np.flatnonzero(np.bincount(column.codes[kept], minlength=len(column.values)))
        if not (self.numbers and 3 <= len(present) <= _MOST_VALUES):
            return
        # Only the value with the greatest sum can be the total of the others.
        sums = sum(
            np.bincount(column.codes[kept], np.nan_to_num(one[kept]), len(column.values))
            for one in self.numbers
        )
        code = int(np.argmax(sums))
        if are_ages(column.values) and age_span(column.values[code]):
            return
        totals, parts = self.with_parts(column.codes == code)
        gaps = self.gaps(totals, parts) if totals.any() else []
        if not gaps or max(whole.sum() for whole, _ in gaps) < _LEAST_EVIDENCE:
            return
        if max(np.count_nonzero(whole) for whole, _ in gaps) < 2 and len(gaps) < 2:
            return
        errors = [_error(*pair) for pair in gaps]
        if max(errors) <= _NEAR:
            note = Message(
                "The rows whose “{field}” is “{value}” are the sum of the others, or very nearly, "
                "so all {count} were left out.",
                field=column.name,
                value=shown_key(column.values[code]),
                count=int(totals.sum()),
            )
            yield Repeated(totals, SUBTOTAL, note)
        elif min(errors) <= _ALMOST_EXACT and max(errors) <= _NOT_FAR:
            raise _unsettled(column.name, shown_key(column.values[code]), totals)

    def _lack_labels(self, totals: Booleans, parts: Booleans, but: _Labels) -> bool:
        """Whether the totals leave empty a column that their parts fill, as layered ones do."""
        for column in self.columns:
            empty = column.holding(
                [code for code, value in enumerate(column.values) if value is None]
            )
            if column is not but and empty[totals].any() and not empty[parts].any():
                return True
        return False


def counted_twice(
    areas: Integers,
    labels: pd.DataFrame,
    numbers: Collection[Floats],
    needed: Collection[str] = (),
    *,
    may_use_totals: bool = True,
) -> list[Repeated]:
    """The rows to leave out, so that the rest of each area's rows can be added up.

    `areas` is -1 for a row of no area, and `numbers` are columns of counts. The parts are kept
    rather than their total, unless they fall short of it and their column is not `needed`.
    """
    if not (areas >= 0).any():
        return []
    columns = [
        _Labels(name, *label_codes(labels[name]))
        for name in labels
        if labels[name].head(5000).nunique() <= 2500
    ]
    finder, found = _Finder(areas.copy(), columns, list(numbers), needed), []

    def leave_out(repeats: Iterator[Repeated]) -> None:
        for repeated in repeats:
            finder.areas[repeated.rows] = -1
            found.append(repeated)

    for column in columns:
        leave_out(finder.by_range(column))
    for column in sorted(columns, key=lambda one: one.name not in needed):
        leave_out(finder.by_label(column, may_use_totals))
    for column in columns:
        leave_out(finder.by_sum(column))
    return found


def repeats_within(groups: Integers, values: Floats) -> bool:
    """Whether some group has several values, and no group has two that differ."""
    known = np.isfinite(values)
    groups, values = groups[known], values[known]
    last = np.zeros(groups.max(initial=0) + 1)
    last[groups] = values
    return bool(np.bincount(groups).max(initial=0) > 1 and (values == last[groups]).all())


def is_repeated(groups: Integers, values: Floats) -> bool:
    """And not by chance, as small counts may be, or a column of ones that counts the rows."""
    known = values[np.isfinite(values)]
    if not repeats_within(groups, values) or np.isin(known, (0, 1)).all():
        return False
    several = np.bincount(groups[np.isfinite(values) & (values > 1)]) > 1
    return bool(several.sum() >= _FEWEST_REPEATS or known.min() >= _LEAST_REPEATED)


def _error(totals: Floats, sums: Floats) -> float:
    return float(np.abs(totals - sums).sum() / max(np.abs(totals).sum(), 1e-300))


def _unsettled(field: str, label: str, rows: Booleans) -> InputError:
    return InputError(
        "The rows whose “{field}” is “{value}” ({rows}) look like totals, but are not the sum of "
        "the others. Remove either them or the others. If they are no totals, set “Subtotals” to "
        "use every row.",
        field=field,
        value=label,
        rows=Rows(np.flatnonzero(rows)),
    )
