"""From a grid of cells to a table: finding the header, and giving each column its type."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..messages import InputError, Message
from .keys import normal_key
from .numbers import is_numeric, parse_numbers, plain_text

_HEADER_WITHIN = 50
_CODE = re.compile(r"0\d+|\d{16,}")


@dataclass(frozen=True)
class Sheet:
    names: list[str]
    columns: list[list[str]]
    lines: list[int]
    """For each row, its number in the file, from 1."""
    header_line: int

    def find(self, name: str) -> int:
        """The column of that name, however it is typed; -1 if there is none."""
        keys = [normal_key(other) for other in self.names]
        return keys.index(normal_key(name)) if normal_key(name) in keys else -1


def find_header(grid: Sequence[Sequence[str]], key: str) -> int | None:
    """The first row that holds the key's name. A title alone in its row does not count."""
    wanted = normal_key(key)
    holding = [
        index for index, row in enumerate(grid[:_HEADER_WITHIN]) if wanted in map(normal_key, row)
    ]
    return next(
        (index for index in holding if sum(map(bool, grid[index])) > 1),
        holding[0] if holding else None,
    )


def make_sheet(grid: Sequence[Sequence[str]], header: int, name: str, *, is_text: bool) -> Sheet:
    """Empty rows and columns go, as do repeats of the header. In text, a row may not outrun it."""
    names = [" ".join(cell.split()) for cell in grid[header]]
    body = [
        (line, [cell.strip() for cell in row])
        for line, row in enumerate(grid[header + 1 :], header + 2)
    ]
    body = [(line, row) for line, row in body if any(row) and row != names]
    for line, row in body if is_text else ():
        if any(row[len(names) :]):
            raise InputError(
                "Line {line} of “{name}” has {count} cells, but the header has {header}. A "
                "separator inside a value, such as a decimal comma, needs quotation marks round "
                "the value.",
                line=line,
                name=name,
                count=len(row),
                header=len(names),
            )
    if not body:
        raise InputError("“{name}” has no rows below its header.", name=name)
    width = max(len(names), *(len(row) for _, row in body))
    names += [""] * (width - len(names))
    columns = [
        [row[index] if index < len(row) else "" for _, row in body] for index in range(width)
    ]
    kept = [index for index in range(width) if names[index] or any(columns[index])]
    return Sheet(
        [names[index] or f"column_{index + 1}" for index in kept],
        [columns[index] for index in kept],
        [line for line, _ in body],
        header + 1,
    )


def typed_column(
    cells: Sequence[str], name: str, decimal: str | None, likely: str | None = None
) -> tuple[Any, type, list[Message]]:
    """Numbers, with NaN where missing or suppressed, or else text; and which of the two.

    `likely` is the decimal mark that the kind of file suggests. It settles a column that could be
    read either way. Codes with leading zeros stay text.
    """
    distinct = set(cells)
    words = {cell for cell in distinct if not is_numeric(cell)}
    if not words and not any(_CODE.fullmatch(plain_text(cell)) for cell in distinct):
        try:
            numbers, notes = parse_numbers(cells, name, decimal=decimal)
        except InputError:
            if decimal or not likely:
                raise
            numbers, notes = parse_numbers(cells, name, decimal=likely)
        known = numbers[np.isfinite(numbers)]
        whole = len(known) and (known % 1 == 0).all() and np.abs(known).max() < 2**53
        return numbers, int if whole else float, list(notes)
    slips = [cell for cell in cells if cell in words]
    doubts = []
    if slips and len(slips) <= max(sum(map(bool, cells)) / 10, 1) < len(cells) / 2:
        doubts.append(
            Message(
                "“{field}” is mostly numbers, but holds “{value}”, so it was kept as text.",
                field=name,
                value=slips[0],
            )
        )
    return [cell or None for cell in cells], str, doubts
