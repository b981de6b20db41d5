"""Work on a frame's columns, done once for each distinct cell."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
import pandas as pd
from pandas import DataFrame

from ..arrays import Booleans, Integers
from .keys import normal_key

__all__ = ["DataFrame", "distinct", "frame_of_rows", "label_codes", "mapped", "where"]


def distinct(column: pd.Series) -> tuple[Integers, list[Any]]:
    """A number for each cell, and the cell of each number. The last is None, for the empty ones."""
    codes, cells = pd.factorize(column.to_numpy())
    return np.where(codes < 0, len(cells), codes), [*cells.tolist(), None]


def mapped(column: pd.Series, function: Callable[[Any], Any]) -> pd.Series:
    codes, cells = distinct(column)
    results = np.empty(len(cells), dtype=object)
    results[:] = [function(cell) for cell in cells]
    return pd.Series(results[codes], column.index, dtype=object)


def where(column: pd.Series, test: Callable[[Any], object]) -> Booleans:
    codes, cells = distinct(column)
    return np.array([bool(test(cell)) for cell in cells])[codes]


def label_codes(column: pd.Series) -> tuple[Integers, list[Any]]:
    """Like `distinct`, but cells that match as keys share a number, and every number is in use."""
    codes, cells = distinct(column)
    cells = cells if (codes == len(cells) - 1).any() else cells[:-1]
    merged = pd.factorize(np.array([normal_key(cell) for cell in cells], dtype=object))[0]
    return merged[codes], [cells[first] for first in np.unique(merged, return_index=True)[1]]


def frame_of_rows(
    batches: Iterable[Sequence[Sequence[Any]]], clean: Callable[[Any], Any]
) -> DataFrame:
    """Short rows end in None. Equal cells of a batch share one object, which saves most memory."""
    parts = []
    for rows in batches:
        part = DataFrame(rows, dtype=object)
        parts.append(
            DataFrame({name: mapped(part[name], clean) for name in part}, part.index, dtype=object)
        )
    if not parts:
        return DataFrame()
    whole = pd.concat(parts, ignore_index=True)
    return (
        whole if len({part.shape[1] for part in parts}) == 1 else whole.where(whole.notna(), None)
    )
