"""The steps of joining a spreadsheet to the areas."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.arrays import Integers
from ...engine.messages import ROWS_QUOTED, InputError, Message, Rows, no_such_field
from ...engine.tables.joining import by_area, match_keys
from ...engine.tables.keys import shown_key
from ...engine.tables.names import free_name
from ...engine.tables.sheet import typed_column
from ..frame import stages
from ..frame.job import Job
from ..parameters import joins
from ..parameters.common import DECIMAL_SEPARATOR, OUTPUT
from ..parameters.tables import INPUT_KEY
from ..reading.features import Features
from ..reading.matching import area_keys, paired
from ..reading.table_files import Overrides, read_sheet
from ..writing.columns import Column
from ..writing.results import write_table
from ..writing.vectors import write_layer


class Joined:
    def __init__(self, job: Job, features: Features) -> None:
        self._job, self._features = job, features
        progress, path = job.stage(stages.READING_TABLE), job[joins.TABLE]
        names = [name for name in (job[joins.TABLE_KEY], job[joins.TABLE_KEY_2]) if name]
        given = Overrides(
            encoding=job[joins.ENCODING],
            delimiter=job[joins.DELIMITER],
            sheet=job[joins.SHEET],
            header_row=job[joins.HEADER_ROW],
        )
        if not job[joins.TABLE_KEY]:
            raise InputError("Give the heading of the key's column as “Key in the table”.")
        self._sheet, self._likely, detected = read_sheet(path, names[0], given, progress)
        sheet = self._sheet
        self._key_columns = [sheet.find(name) for name in names]
        if self._key_columns[-1] < 0:
            raise no_such_field(path.name, names[-1], sheet.names)
        self._keys = paired([sheet.columns[index] for index in self._key_columns])
        keys = area_keys(job, features, len(names))
        self.join = match_keys(keys, self._keys, job[INPUT_KEY], job.stage(stages.MATCHING_KEYS))
        if (self.join.areas < 0).all():
            raise InputError(
                "No key of the table, such as “{row}”, matches a key of the areas, such as "
                "“{area}”. Check the two key fields, and “Encoding”.",
                row=shown_key(self._keys[0]),
                area=shown_key(keys[0]),
            )
        self.summary = [detected, self._count()]
        for line in self.summary:
            job.log(line)

    def write(self) -> None:
        job, areas = self._job, self.join.areas
        if job.wants(OUTPUT):
            if not job[joins.SUM_DUPLICATES]:
                self._refuse_duplicates()
            count, rows = len(self._features), np.flatnonzero(areas >= 0)
            columns = [
                Column(column.name, by_area(column.values, areas[rows], count), column.kind)
                for index, column in enumerate(self._typed(rows))
                if index not in self._key_columns
            ]
            write_layer(job, OUTPUT, columns, self._features, job.stage(stages.WRITING_LAYERS))
            job.present(OUTPUT, Message("Joined areas"))
        if job.wants(joins.OUTPUT_TABLE):
            rows = np.flatnonzero([any(key) for key in self._keys] & ~self.join.totals)
            write_table(job, joins.OUTPUT_TABLE, self._typed(rows))
        if job.wants(joins.OUTPUT_UNMATCHED):
            lone = self.join.unmatched
            columns = [
                Column(name, [getattr(one, name) for one in lone], str)
                for name in ("side", "key", "reason", "suggestion")
            ]
            rows = np.array(
                [self._sheet.lines[one.row] if one.side == "table" else one.row + 1 for one in lone]
            )
            write_table(job, joins.OUTPUT_UNMATCHED, [*columns, Column("row", rows, int)])

    def _count(self) -> Message:
        job, lone = self._job, [one for one in self.join.unmatched if one.reason != "total"]
        rows, areas = ([one for one in lone if one.side == side] for side in ("table", "areas"))
        job.results.update(
            MATCHED=len(self._features) - len(areas),
            UNMATCHED_AREAS=len(areas),
            UNMATCHED_ROWS=len(rows),
        )
        if lone:
            job.warn(
                Message(
                    "Rows with no area: {rows}. Areas with no row: {areas}. Their keys include "
                    "{keys}.",
                    rows=len(rows),
                    areas=len(areas),
                    keys=list(dict.fromkeys(f"“{one.key}”" for one in lone))[:ROWS_QUOTED],
                )
            )
        return Message(
            "{matched} of the {count} areas have a row. Total rows left out: {totals}.",
            matched=job.results["MATCHED"],
            count=len(self._features),
            totals=int(self.join.totals.sum()),
        )

    def _refuse_duplicates(self) -> None:
        areas = self.join.areas
        if (repeated := np.flatnonzero(np.bincount(areas[areas >= 0]) > 1)).size:
            rows = np.flatnonzero(areas == repeated[0])
            raise InputError(
                "The key “{value}” is in more than one row of the table ({lines}). Give a second "
                "key, tick “Add up rows that have the same key”, or save the cleaned table "
                "instead.",
                value=shown_key(self._keys[rows[0]]),
                lines=self._lines(rows),
            )

    def _typed(self, rows: Integers) -> list[Column]:
        """Only the rows that are kept have a say in a column's type."""
        columns: list[Column] = []
        for index, (name, cells) in enumerate(zip(self._sheet.names, self._sheet.columns)):
            self._job.stage(stages.TYPING_COLUMNS)(index / len(self._sheet.names))
            values: Any = [cells[row] for row in rows]
            kind: type = str
            if index not in self._key_columns:
                try:
                    values, kind, notes = typed_column(
                        values, name, self._job[DECIMAL_SEPARATOR], self._likely
                    )
                except InputError as error:
                    for key, value in error.message.values.items():
                        if isinstance(value, Rows):
                            error.message.values[key] = self._lines(rows[list(value.indices)])
                    raise
                self._job.warn_all(notes)
            columns.append(
                Column(free_name(name, [column.name for column in columns]), values, kind)
            )
        return columns

    def _lines(self, rows: Integers) -> list[Message]:
        return [Message("row {line}", line=self._sheet.lines[row]) for row in rows[:ROWS_QUOTED]]
