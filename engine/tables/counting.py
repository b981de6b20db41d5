"""From a row for each case to counts by area, period and stratum."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ..arrays import Floats, Integers
from ..messages import InputError, Rows
from .frames import label_codes
from .keys import normal_key

MOST_CELLS = 5_000_000
UNKNOWN = "unknown"
FIVE_YEARS = tuple(range(0, 90, 5))
_GREATEST_AGE = 130


class Levels(NamedTuple):
    """One way of dividing the rows."""

    codes: Integers
    labels: Sequence[Any]

    def sums(self, values: Floats) -> Floats:
        return np.bincount(self.codes, values, len(self.labels)).astype(float)

    @classmethod
    def of(cls, column: pd.Series) -> Levels:
        """In the order of their labels. An empty cell is a level too, so that no case is lost."""
        codes, labels = label_codes(column)

        def rank(code: int) -> tuple[bool, int, str]:
            key = normal_key(labels[code])
            return not key, len(key) if key.isdigit() else 99, key

        order = sorted(range(len(labels)), key=rank)
        named = [labels[code] if normal_key(labels[code]) else UNKNOWN for code in order]
        return cls(np.argsort(order)[codes], named)

    @classmethod
    def of_ages(cls, ages: Floats, starts: Sequence[int], name: str) -> Levels:
        """
        >>> Levels.of_ages(np.array([0.5, 14.9, 70]), [0, 1, 15], "age").labels
        ['<1', '1-14', '15+']
        """
        if (odd := np.flatnonzero((ages < 0) | (ages > _GREATEST_AGE))).size:
            raise InputError(
                "“{field}” holds {value} ({rows}), which is not an age in years. If it is a code "
                "for an unknown age, empty those cells.",
                field=name,
                value=float(ages[odd[0]]),
                rows=Rows(odd),
            )
        labels = [f"{first}-{after - 1}" for first, after in zip(starts, starts[1:])]
        labels = ["<1" if label == "0-0" else label for label in labels]
        labels += [f"{starts[-1]}+", *([UNKNOWN] if np.isnan(ages).any() else [])]
        codes = np.searchsorted(starts, ages, "right") - 1
        return cls(np.where(np.isnan(ages), len(starts), codes), labels)


def count_table(ways: Sequence[Levels], cases: Floats) -> list[Any]:
    """Columns with a row for every combination of levels: the codes of each, and then the cases."""
    shape = [len(levels.labels) for levels in ways]
    require_room(shape)
    cells = np.ravel_multi_index([levels.codes for levels in ways], shape)
    counts = np.bincount(cells, cases, np.prod(shape))
    return [*np.unravel_index(np.arange(len(counts)), shape), counts]


def require_room(shape: Sequence[int]) -> None:
    if (cells := np.prod(shape, dtype=float)) > MOST_CELLS:
        raise InputError(
            "The areas, periods and strata make {count} combinations, and the limit is {most}. "
            "Choose longer periods or fewer strata, and look for a mistyped date.",
            count=int(cells),
            most=MOST_CELLS,
        )
