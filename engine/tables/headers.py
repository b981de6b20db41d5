"""Finding the header of a grid, which may lie under a title and take several rows."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import pandas as pd

from .dates import YEAR
from .grid import Grid
from .keys import normal_key
from .numbers import is_number, is_numeric

_HEADER_WITHIN, _MOST_ROWS = 50, 4
_PACKED = re.compile(r"\w+(?:,\w+)*\\\w+")


def unpacked(grid: Grid) -> Grid:
    """Eurostat packs several columns into the first, under a heading like `unit,geo\\time`."""
    cells = grid.cells
    if cells.empty or not _PACKED.fullmatch(first := str(cells.iat[0, 0])):
        return grid
    parts = cells[0].fillna("").str.split(",", expand=True).astype(object)
    parts.iat[0, first.count(",")] = first.rpartition(",")[2].partition("\\")[0]
    parts = parts.where(parts.notna() & (parts != ""), None)
    return replace(grid, cells=pd.concat([parts, cells.iloc[:, 1:]], axis=1, ignore_index=True))


def find_header(grid: Grid, key: str, given_row: int | None) -> int | None:
    """The first row that holds the key's name. A title alone in its row does not count."""
    rows = [given_row - 1] if given_row else range(_HEADER_WITHIN)
    if not key:
        return given_row - 1 if given_row and given_row <= len(grid.cells) else fullest_row(grid)
    wanted = normal_key(key)
    holding = [row for row in rows if wanted in map(normal_key, _texts(grid, row))]
    return next(
        (row for row in holding if sum(map(bool, _texts(grid, row))) > 1),
        holding[0] if holding else None,
    )


def fullest_row(grid: Grid) -> int | None:
    """The first that is about as full as any, and so is no title; or the one that it continues."""
    filled = grid.cells.head(_HEADER_WITHIN).notna().sum(axis=1).to_numpy()
    if not filled.any():
        return None
    row = int((filled >= 0.75 * filled.max()).argmax())
    while row and filled[row - 1] > 1 and _continues(grid, row - 1, row, ""):
        row -= 1
    return row


def headings(grid: Grid, header: int, key: str) -> tuple[list[str], range]:
    """Each column's heading, empty if it has none, and the rows that they come from."""
    top, bottom = header, header + 1
    while bottom - top < _MOST_ROWS and _continues(grid, bottom - 1, bottom, key):
        bottom += 1
    while top and bottom - top < _MOST_ROWS and _repeat(_joined(grid, range(top, bottom))):
        if not any(_texts(grid, top - 1)[1:]):
            break
        top -= 1
    return _joined(grid, range(top, bottom)), range(top, bottom)


def _texts(grid: Grid, row: int) -> list[str]:
    cells: Sequence[Any] = (
        grid.cells.iloc[row] if row < len(grid.cells) else [None] * grid.cells.shape[1]
    )
    return ["" if cell is None else " ".join(str(cell).split()) for cell in cells]


def _repeat(names: list[str]) -> bool:
    named = list(filter(None, names))
    return len(set(named)) < len(named)


def _continues(grid: Grid, upper_row: int, lower_row: int, key: str) -> bool:
    """Whether the lower row has no key, and divides a heading of the upper among columns."""
    upper, lower = _texts(grid, upper_row), _texts(grid, lower_row)
    keys = [normal_key(text) for text in upper]
    at = keys.index(normal_key(key)) if key and normal_key(key) in keys else 0
    own = [text for text, above in zip(lower, upper) if text and text != above]
    if lower[at] not in ("", upper[at]) or not own:
        return False
    if not all(
        YEAR.fullmatch(normal_key(text)) or not (is_number(text) or text == "-") for text in own
    ):
        return False
    if all(is_numeric(text) and not is_number(text) for text in own):  # a row of missing values
        return False
    spread = _spread(grid, upper_row, lower)
    under = [above for above, text in zip(spread, lower) if above and text and text != above]
    return _repeat(under)


def _spread(grid: Grid, row: int, below: list[str]) -> list[str]:
    """A heading covers the cells that it is merged with, or else the blanks to its right."""
    texts = _texts(grid, row)
    merges = [one for one in grid.merges if one.top <= row <= one.bottom and one.right > one.left]
    for merge in merges:
        for column in range(merge.left + 1, min(merge.right + 1, len(texts))):
            texts[column] = texts[merge.left]
    for column in range(1, len(texts)):
        if not (merges or texts[column]) and below[column] and below[column - 1]:
            texts[column] = texts[column - 1]
    return texts


def _joined(grid: Grid, rows: range) -> list[str]:
    levels = [_texts(grid, rows[-1])]
    for row in rows[-2::-1]:
        levels.insert(0, _spread(grid, row, levels[-1]))
    return [" ".join(dict.fromkeys(filter(None, parts))) for parts in zip(*levels)]
