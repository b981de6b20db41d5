"""A table with a header: its rows, the names of its columns, and how its numbers are written."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..arrays import Booleans, Floats
from ..messages import InputError, Message
from .frames import where
from .grid import Grid
from .headers import headings
from .keys import normal_key
from .names import free_name
from .numbers import is_number, is_numeric, parse_numbers, plain_text, proven_mark

_CODE = re.compile(r"0\d+|\d{16,}")
_THREE_DECIMALS = re.compile(r"[1-9]\d{0,2}\.\d{3}")
_SAMPLED = 5000


@dataclass(frozen=True)
class Sheet:
    frame: pd.DataFrame
    """Its cells are as in a `Grid`, and its index is each row's number in the file, or its id."""
    how: tuple[Message, ...] = ()
    """How it was read."""
    likely: str | None = None
    """The decimal mark that the kind of file suggests, as a last resort."""
    skipped: int = 0
    """Rows that were empty, or repeated the header."""

    @classmethod
    def of(cls, grid: Grid, header: int, name: str, key: str) -> Sheet:
        """In text, a row may not outrun the header."""
        names, rows = headings(grid, header, key)
        cells = grid.cells.set_axis(pd.RangeIndex(1, len(grid.cells) + 1), axis=0)
        body = cells.iloc[rows.stop :]
        skipped = body.isna().all(axis=1).to_numpy().copy()
        for row in rows:
            again = np.ones(len(body), dtype=bool)
            for column, cell in cells.iloc[row].dropna().items():
                again &= body[column].to_numpy() == cell
            skipped |= again
        body = body[~skipped] if skipped.any() else body
        if body.empty:
            raise InputError("“{name}” has no rows below its header.", name=name)
        used = body.notna().any().to_numpy()
        width = max(column for column, text in enumerate(names) if text) + 1 if any(names) else 0
        if grid.delimiter and used[width:].any():
            beyond = body.iloc[:, width:].notna()
            if not beyond.all().any():  # otherwise a last column that merely lacks a heading
                line = beyond.any(axis=1).idxmax()
                raise _too_many_cells(name, line, int(body.loc[line].last_valid_index()) + 1, width)
            if body.iloc[:, width - 1 : width + 1].stack().astype(str).str.isdigit().all():
                raise _too_many_cells(name, body.index[0], width + 1, width)
        kept: dict[str, int] = {}
        for column in np.flatnonzero(used | np.array([bool(text) for text in names])):
            kept[free_name(names[column] or f"column_{column + 1}", kept)] = int(column)
        how = [
            Message(
                "Read “{name}”: {form}, header in row {line}.",
                name=name,
                form=grid.form,
                line=rows.start + 1,
            )
        ]
        if len(rows) > 1:
            how.append(
                Message(
                    "The header takes {count} rows, which were joined into names such as "
                    "“{field}”.",
                    count=len(rows),
                    field=list(kept)[-1],
                )
            )
        frame = body[list(kept.values())].set_axis(list(kept), axis=1)
        return cls(frame, tuple(how), "." if grid.delimiter == "," else None, int(skipped.sum()))

    def find(self, name: str) -> str | None:
        """The column of that name, however it is typed."""
        if name in self.frame:
            return name
        return next((other for other in self.frame if normal_key(other) == normal_key(name)), None)

    @cached_property
    def footnotes(self) -> Booleans:
        """The last rows, if each is a single cell in a table of several columns."""
        alone = np.zeros(len(self.frame), dtype=bool)
        tail = self.frame.tail(500)
        if tail.shape[1] > 1:
            lone = (tail.notna().sum(axis=1) == 1) & tail.iloc[:, 0].notna()
            alone[-len(tail) :] = np.logical_and.accumulate(lone.to_numpy()[::-1])[::-1]
        return alone & ~alone.all()

    def proven_mark(self, rows: Booleans, but: Sequence[str]) -> str | None:
        """The decimal mark, if some column of numbers proves it and none proves the other."""
        sample = self.frame.iloc[np.flatnonzero(rows)[:_SAMPLED]]
        marks = {proven_mark(sample[name].unique()) for name in sample if name not in but} - {None}
        return marks.pop() if len(marks) == 1 else None


@dataclass(frozen=True)
class Notation:
    """How the numbers of a table's text are read."""

    decimal: str | None = None
    proven: str | None = None
    likely: str | None = None
    zeros: Sequence[str] = ()

    def numbers(
        self, cells: Sequence[Any], name: str, whole: bool = False
    ) -> tuple[Floats, tuple[Message, ...]]:
        def parse(suggested: str | None) -> tuple[Floats, tuple[Message, ...]]:
            return parse_numbers(
                cells,
                name,
                whole=whole,
                decimal=self.decimal,
                suggested=suggested,
                zeros=self.zeros,
            )

        try:
            numbers, notes = parse(self.proven)
        except InputError:
            if self.decimal or not self.likely or whole:
                raise
            return parse(self.likely)
        typed = [cell for cell in cells[:_SAMPLED] if isinstance(cell, str) and is_number(cell)]
        settled = self.decimal or self.proven or self.likely
        if typed and not settled and all(map(_THREE_DECIMALS.fullmatch, typed)):
            note = Message(
                "In “{field}” the point was read as a decimal mark, as in “{value}”. If it marks "
                "thousands, set “Decimal separator”.",
                field=name,
                value=typed[0],
            )
            notes += (note,)
        return numbers, notes


def holds_numbers(column: pd.Series) -> bool:
    """Numbers and marks for missing ones. Codes with leading zeros are text, as are marks alone."""
    cells = [cell for cell in column.unique() if cell is not None]
    texts = [cell for cell in cells if isinstance(cell, str)]
    if not all(is_numeric(text) and not _CODE.fullmatch(plain_text(text)) for text in texts):
        return False
    return (
        len(texts) < len(cells) or any(map(is_number, texts)) or not any(map(_has_letters, texts))
    )


def kept_as_text(column: pd.Series) -> list[Message]:
    """A note, if a few words spoil a column of numbers."""
    slips = column[where(column, lambda cell: isinstance(cell, str) and not is_numeric(cell))]
    if not 0 < len(slips) <= max(column.notna().sum() / 10, 1) < len(column) / 2:
        return []
    note = Message(
        "“{field}” is mostly numbers, but holds “{value}”, so it was kept as text.",
        field=column.name,
        value=slips.iloc[0],
    )
    return [note]


def _has_letters(text: str) -> bool:
    return any(map(str.isalnum, text)) and text.lower() not in ("na", "n/a", "nan", "null")


def _too_many_cells(name: str, line: int, count: int, header: int) -> InputError:
    return InputError(
        "Line {line} of “{name}” has {count} cells, but the header has {header}. A "
        "separator inside a value, such as a decimal comma, needs quotation marks round "
        "the value.",
        line=line,
        name=name,
        count=count,
        header=header,
    )
