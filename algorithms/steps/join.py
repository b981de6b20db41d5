"""The steps of joining a spreadsheet to the areas."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...engine.arrays import Floats
from ...engine.messages import ROWS_QUOTED, InputError, Message, Rows
from ...engine.tables.frames import mapped
from ...engine.tables.keys import shown_key
from ...engine.tables.sheet import holds_numbers, kept_as_text
from ...engine.tables.subtotals import is_repeated
from ..frame import stages
from ..frame.job import Job
from ..parameters import joins
from ..parameters.common import OUTPUT
from ..reading.features import Features
from ..reading.matching import key_fields, leave_out_subtotals, match_rows
from ..reading.tables import Table
from ..writing.columns import Column
from ..writing.listings import write_unmatched
from ..writing.results import write_table
from ..writing.vectors import write_layer

_MOST_SUMS = 12


class Joined:
    def __init__(self, job: Job, features: Features) -> None:
        self._job, self._features, keys = job, features, key_fields(job)
        if not job[joins.TABLE_KEY]:
            raise InputError("Give the heading of the key's column as “Key in the table”.")
        self._table = table = Table(job, joins.TABLE, job.stage(stages.READING_TABLE), keys)
        self.join = match_rows(job, features, table, keys)
        self._keys = [str(table.column(key).name) for key in keys]
        self._numbers = self._read_numbers()
        counts = {name: one for name, one in self._numbers.items() if _kind(one) is int}
        # Before subtotals go: two equal halves are no repeat if their total is twice as much.
        areas, kept = self.join.areas[table.kept], table.kept
        repeated = [name for name, one in self._numbers.items() if is_repeated(areas, one[kept])]
        may_use_totals = job.wants(OUTPUT)
        leave_out_subtotals(
            job, table, self.join.areas, counts or self._numbers, may_use_totals=may_use_totals
        )
        self._areas = self.join.areas[table.kept]
        self._repeated = repeated if np.bincount(self._areas).max() > 1 else []
        added = [name for name in self._numbers if name not in self._repeated]
        table.account({name: self._numbers[name] for name in added[:_MOST_SUMS]})
        self.summary = [self._count()]
        job.log(self.summary[0])

    def write(self) -> None:
        job, table = self._job, self._table
        if job.wants(OUTPUT):
            progress = job.stage(stages.WRITING_LAYERS)
            write_layer(job, OUTPUT, self._by_area(), self._features, progress)
            job.present(OUTPUT, Message("Joined areas"))
        if job.wants(joins.OUTPUT_TABLE):
            write_table(job, joins.OUTPUT_TABLE, self._cleaned())
        write_unmatched(job, table, self.join.unmatched)

    def _read_numbers(self) -> dict[str, Floats]:
        """Only the rows of areas have a say in a column's type."""
        table, numbers = self._table, {}
        progress = self._job.stage(stages.TYPING_COLUMNS)
        for index, name in enumerate(table.frame):
            progress(index / table.frame.shape[1])
            if name in self._keys:
                continue
            if holds_numbers(column := table.frame[name][table.kept]):
                numbers[name] = table.numbers(name)
            else:
                self._job.warn_all(kept_as_text(column))
        return numbers

    def _count(self) -> Message:
        job, lone = (
            self._job,
            [one for one in self.join.unmatched if one.reason in ("no_match", "no_key")],
        )
        rows, areas = ([one for one in lone if one.side == side] for side in ("table", "areas"))
        job.results.update(
            MATCHED=len(self._features) - len(areas),
            UNMATCHED_AREAS=len(areas),
            UNMATCHED_ROWS=len(rows),
        )
        if areas:
            job.warn(
                Message(
                    "Areas with no row: {count}, with keys such as {keys}.",
                    count=len(areas),
                    keys=[f"“{one.key}”" for one in areas[:ROWS_QUOTED]],
                )
            )
        return Message(
            "{matched} of the {count} areas have a row.",
            matched=job.results["MATCHED"],
            count=len(self._features),
        )

    def _by_area(self) -> list[Column]:
        job, table, size = self._job, self._table, len(self._features)
        rows = np.bincount(self._areas, minlength=size)
        if rows.max() > 1 and not job[joins.SUM_DUPLICATES]:
            self._refuse_duplicates(int(np.argmax(rows > 1)))
        once = self._repeated if job[joins.REPEATED] == "once" else []
        columns = []
        for name in (name for name in table.frame if name not in self._keys):
            if name not in self._numbers:
                texts = mapped(table.frame[name][table.kept], _text).groupby(self._areas)
                agreed = texts.first().where(texts.nunique(dropna=False) == 1).reindex(range(size))
                columns.append(
                    Column(name, [one if isinstance(one, str) else None for one in agreed], str)
                )
                continue
            groups = pd.Series(self._numbers[name][table.kept]).groupby(self._areas)
            whole = groups.count() == groups.size()
            values = groups.first() if name in once else groups.sum().where(whole)
            if name not in once and (spoilt := ~whole & (groups.count() > 0)).any():
                job.warn(
                    Message(
                        "In {count} areas the sum of “{field}” is missing, because a part of it "
                        "is. If a blank or a dash means zero, set “What means zero”.",
                        count=int(spoilt.sum()),
                        field=name,
                    )
                )
            columns.append(
                Column(
                    name, values.reindex(range(size)).to_numpy(float), _kind(self._numbers[name])
                )
            )
        if once:
            job.warn(
                Message(
                    "These are the same in all the rows of each area, so they were kept once and "
                    "not added up: {fields}. To add them up, change “{setting}”.",
                    fields=[f"“{name}”" for name in once],
                    setting=joins.REPEATED.label,
                )
            )
        return [*columns, Column("rows", rows, int)] if job[joins.SUM_DUPLICATES] else columns

    def _cleaned(self) -> list[Column]:
        """Rows whose key matches no area stay, for a later join to other areas."""
        table, strays = self._table, np.zeros(len(self._table), dtype=bool)
        strays[
            [
                one.row
                for one in self.join.unmatched
                if (one.side, one.reason) == ("table", "no_match")
            ]
        ] = True
        rows, columns = table.kept | strays, []
        for name in table.frame:
            if name in self._numbers and holds_numbers(table.frame[name][rows]):
                numbers = (
                    table.numbers_of(name, rows)[rows]
                    if strays.any()
                    else self._numbers[name][rows]
                )
                columns.append(Column(name, numbers, _kind(numbers)))
            else:
                columns.append(Column(name, mapped(table.frame[name][rows], _text).tolist(), str))
        return columns

    def _refuse_duplicates(self, area: int) -> None:
        table = self._table
        rows = np.flatnonzero(table.kept & (self.join.areas == area))
        with table.naming_rows():
            raise InputError(
                "The key “{value}” is in more than one row of the table ({lines}). Give a second "
                "key, tick “Add up rows that have the same key”, or save the cleaned table "
                "instead.",
                value=shown_key(tuple(table.frame[key].iloc[rows[0]] for key in self._keys)),
                lines=Rows(rows),
            )


def _text(cell: object) -> str | None:
    return None if cell is None else str(cell)


def _kind(numbers: Floats) -> type:
    known = numbers[np.isfinite(numbers)]
    return int if len(known) and (known % 1 == 0).all() and np.abs(known).max() < 2**53 else float
