"""Which row of a table belongs to which area. A near spelling is suggested, never taken."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

import numpy as np

from ..arguments import checked
from ..arrays import Booleans, Integers, as_cells
from ..messages import Message
from ..progress import Progress, silent
from .keys import KeyIndex, normal_key, shown_key
from .labels import is_total
from .loose_keys import loosely_matched

_MOST_COMPARISONS = 2_000_000


@dataclass(frozen=True)
class Unmatched:
    side: str
    """"table" or "areas"."""
    row: int
    key: str
    reason: str
    """"no_match", "no_key" or "total"."""
    suggestion: str | None


@dataclass(frozen=True)
class Join:
    areas: Integers
    """For each row of the table, its area, or -1."""
    totals: Booleans
    """The rows that are the sum of others."""
    unmatched: list[Unmatched]
    notes: tuple[Message, ...] = ()
    """On keys that matched only once a footnote, a code or a last digit was set aside."""


@checked
def match_keys(
    area_keys: Sequence[Any], row_keys: Sequence[Any], field: str, progress: Progress = silent
) -> Join:
    """A key is a cell, or a tuple of cells where one field is not enough.

    >>> found = match_keys(["Qom", "Yazd"], ["YAZD", "Qum", "Total"], "name")
    >>> found.areas.tolist(), found.unmatched[0].suggestion
    ([1, -1, -1], 'Qom')
    """
    area_keys, row_keys = as_cells(area_keys, "area_keys"), as_cells(row_keys, "row_keys")
    keys = list(dict.fromkeys(row_keys))
    found, notes = loosely_matched(area_keys, keys, KeyIndex(area_keys, field).find(keys))
    numbers = {key: number for number, key in enumerate(keys)}
    codes = np.fromiter(map(numbers.__getitem__, row_keys), np.intp, len(row_keys))
    areas = found[codes]
    totals = np.array([area < 0 and is_total(key) for area, key in zip(found, keys)], bool)[codes]
    lone_rows = {row: row_keys[row] for row in np.flatnonzero((areas < 0) & ~totals).tolist()}
    lone_areas = {
        row: area_keys[row] for row in np.setdiff1d(np.arange(len(area_keys)), areas).tolist()
    }
    unmatched = [
        *_with_suggestions("table", lone_rows, list(lone_areas.values()) or area_keys, progress),
        *(
            Unmatched("table", row, shown_key(row_keys[row]), "total", None)
            for row in np.flatnonzero(totals).tolist()
        ),
        *_with_suggestions("areas", lone_areas, list(lone_rows.values()), progress),
    ]
    return Join(areas, totals, unmatched, tuple(notes))


def _with_suggestions(
    side: str, lone: dict[int, Any], others: Sequence[Any], progress: Progress
) -> list[Unmatched]:
    candidates = {normal_key(key): shown_key(key) for key in dict.fromkeys(others)}
    nearest: dict[str, str | None] = {"": None}
    found, normals = [], dict[Any, str]()
    for row, key in lone.items():
        progress(0)
        normal = normals[key] if key in normals else normals.setdefault(key, normal_key(key))
        if normal not in nearest:
            # A near number is no hint, and past a point the search would take too long.
            worthwhile = not normal.isdigit() and len(nearest) * len(candidates) < _MOST_COMPARISONS
            close = get_close_matches(normal, list(candidates), 1, 0.5) if worthwhile else []
            nearest[normal] = candidates[close[0]] if close else None
        found.append(
            Unmatched(
                side, row, shown_key(key), "no_match" if normal else "no_key", nearest[normal]
            )
        )
    return found
