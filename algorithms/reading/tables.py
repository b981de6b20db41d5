"""The one reader of tables, be they layers or spreadsheets, and the account of their rows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from qgis.core import QgsFeature, QgsFeatureIterator, QgsFeatureRequest, QgsProcessingFeatureSource

from ...engine.arrays import Booleans, Floats
from ...engine.messages import InputError, Message, no_such_field
from ...engine.progress import Progress
from ...engine.tables.files import Format, read_sheet
from ...engine.tables.frames import mapped, where
from ...engine.tables.grid import tidy_cell
from ...engine.tables.marks import BLANK, DASH
from ...engine.tables.numbers import plain_text
from ...engine.tables.sheet import Notation, Sheet
from ...engine.tables.stacking import ACROSS, stacked, stacked_names
from ...ui.accounts import Account
from ..frame.job import Job
from ..kinds.inputs import File
from ..kinds.tables import OpenTable, TableFile, TableSource
from ..parameters import formats
from ..parameters.common import DECIMAL_SEPARATOR, MINIMUM_COUNT
from .columns import Columns, plain
from .packages import UnreadableError, stored_batches

_MAIN = "TABLE"
_ZEROS = {"dash": DASH, "blank": BLANK}


class Table(Columns):
    """It holds no features, so a million rows fit in little memory.

    Rows that are left out keep their place, and read as empty.
    """

    most_rows = 5_000_000

    def __init__(
        self,
        job: Job,
        parameter: TableSource | File,
        progress: Progress,
        fields: Iterable[str] = (),
        *,
        points: bool = False,
    ) -> None:
        """The first of `fields` tells which row is the header. `points` asks for the geometry."""
        super().__init__(job, parameter.label)
        self._is_main, self._wanted = parameter.name == _MAIN, [field for field in fields if field]
        opened: Any = parameter.read(job.call)
        file, source, package = (
            OpenTable(TableFile(opened), None) if isinstance(opened, Path) else opened
        )
        self.source = source
        self.points: Floats | None = None
        """In the CRS of `source`; NaN for a row that has none."""
        sheet = None if points and source else self._from_file(file, source is None, progress)
        self._by_line = sheet is not None
        self.sheet = sheet or self._reshaped(self._from_layer(source, package, points, progress))
        self.frame = self.sheet.frame
        self._require_room(len(self.frame))
        self.kept = np.ones(len(self.frame), dtype=bool)
        self.totals = np.zeros(len(self.frame), dtype=bool)
        """The rows that are the sum of all the areas."""
        self._left_out: dict[Message, int] = {}
        self._notation: Notation | None = None
        self.keys: list[str] = []
        for field in self._wanted:
            if self.column(field).dtype == object and not self._by_line:
                self.refuse_garbled(field)

    def __len__(self) -> int:
        return len(self.frame)

    def has(self, field: str) -> bool:
        return self.sheet.find(field) is not None

    def column(self, field: str) -> pd.Series:
        if (name := self.sheet.find(field)) is None:
            raise no_such_field(self.title, field, self.frame.columns)
        return self.frame[name]

    def cells(self, field: str) -> list[Any]:
        cells = self.column(field).to_numpy(object, copy=True)
        cells[~self.kept] = None
        return list(cells.tolist())

    def numbers_of(self, field: str, rows: Booleans) -> Floats:
        """Of other rows than those that are kept."""
        kept, self.kept = self.kept, rows
        try:
            return self.numbers(field)
        finally:
            self.kept = kept

    def line(self, row: int) -> int:
        """Its number in the file, or its feature's id."""
        return int(self.frame.index[row])

    def name(self, row: int) -> Message:
        if self._by_line:
            return Message("row {line}", line=self.line(row))
        return Message("feature {id}", id=str(self.line(row)))

    def leave_out(self, rows: Booleans, reason: Message) -> None:
        if count := int((rows & self.kept).sum()):
            self._left_out[reason] = self._left_out.get(reason, 0) + count
            self.kept = self.kept & ~rows

    def account(
        self, sums: Mapping[str, Floats] | None = None, private: Sequence[str] = ()
    ) -> None:
        """Tell what became of the rows. A `private` sum would give a blanked count away."""
        hides = self._job.declares(MINIMUM_COUNT) and self._job[MINIMUM_COUNT]
        totals = {
            name: float(np.nansum(values[self.kept]))
            for name, values in (sums or {}).items()
            if not (hides and name in private)
        }
        left_out = dict(self._left_out)
        if self.sheet.skipped:
            left_out[Message("Empty, or the header again")] = self.sheet.skipped
        self._job.add_account(
            Account(self.title, self.sheet.how, int(self.kept.sum()), left_out, totals)
        )

    def _parse(self, field: str, whole: bool) -> tuple[Floats, tuple[Message, ...]]:
        if self._notation is None:
            zeros = (
                self._job[formats.ZEROS]
                if self._is_main and self._job.declares(formats.ZEROS)
                else ""
            )
            self._notation = Notation(
                self._job[DECIMAL_SEPARATOR],
                self.sheet.proven_mark(
                    self.kept, [str(self.column(key).name) for key in self.keys]
                ),
                self.sheet.likely,
                [_ZEROS[mark] for mark in zeros.split()],
            )
        numbers, notes = self._notation.numbers(self.cells(field), field, whole)
        numbers[~self.kept] = np.nan
        return numbers, (*notes, *self._zero_notes(field, numbers))

    def _zero_notes(self, field: str, numbers: Floats) -> list[Message]:
        """A total that the visible numbers reach shows that the others are zero."""
        gaps = self.kept & np.isnan(numbers)
        if not (
            gaps.any()
            and self.totals.any()
            and self._notation
            and self._job.declares(formats.ZEROS)
        ):
            return []
        column = self.column(field)
        if not where(
            column[gaps], lambda cell: cell is None or plain_text(str(cell)) == DASH
        ).all():
            return []
        try:
            totals = self._notation.numbers(column[self.totals].tolist(), field, True)[0]
        except InputError:
            return []
        if not np.isclose(totals, np.nansum(numbers), rtol=1e-9).any():
            return []
        note = Message(
            "The total of “{field}” equals the sum of its numbers, so its {count} dashes or blanks "
            "must be zeros. They were taken as missing: set “What means zero”.",
            field=field,
            count=int(gaps.sum()),
        )
        return [note]

    def _from_file(
        self, file: TableFile | None, is_only_way: bool, progress: Progress
    ) -> Sheet | None:
        """None where QGIS's own reading of a layer has the fields, and ours has not."""
        if file is None:
            return None
        given = chosen_format(self._job) if self._is_main else Format()
        given = replace(
            given, encoding=given.encoding or file.encoding, sheet=given.sheet or file.sheet
        )
        try:
            sheet = self._reshaped(read_sheet(file.path, [*self._wanted, ""][0], given, progress))
        except InputError:
            if is_only_way:
                raise
            return None
        return sheet if is_only_way or all(map(sheet.find, self._wanted)) else None

    def _reshaped(self, sheet: Sheet) -> Sheet:
        if self._is_main and self._job.declares(formats.ACROSS) and self._job[formats.ACROSS]:
            return stacked(sheet, self._job[formats.ACROSS])
        missing = {field.lower() for field in self._wanted if not sheet.find(field)}
        for across in ACROSS if missing else ():
            if missing & set(map(str.lower, stacked_names(sheet.frame.columns, across))):
                return stacked(sheet, across)
        return sheet

    def _from_layer(
        self,
        source: QgsProcessingFeatureSource,
        package: TableFile | None,
        points: bool,
        progress: Progress,
    ) -> Sheet:
        request, names = QgsFeatureRequest(), source.fields().names()
        if not points:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
            self._require_room(source.featureCount())
            with suppress(UnreadableError):
                return self._from_rows(stored_batches(package, source, progress), names, points)
        batches = self._batches(source, request, progress, partial(_rows, points))
        return self._from_rows(batches, names, points)

    def _from_rows(
        self, batches: Iterable[Sequence[Sequence[Any]]], names: list[str], points: bool
    ) -> Sheet:
        parts, places = [], []
        for batch in batches:
            cells = list(chain.from_iterable(batch))
            ids, *columns = (cells[at :: len(batch[0])] for at in range(len(batch[0])))
            parts.append(pd.DataFrame(dict(zip(names, map(_tidy, columns))), ids, dtype=object))
            if points:
                places.append(np.array(columns[-1]))
        self.points = np.vstack(places) if points else None
        frame = pd.concat(parts)
        if points or not names:
            return Sheet(frame)
        empty = frame.drop(columns="fid", errors="ignore").isna().all(axis=1).to_numpy()
        return (
            Sheet(frame[~empty], skipped=int(empty.sum()))
            if empty.any() and not empty.all()
            else Sheet(frame)
        )


def chosen_format(job: Job) -> Format:
    return Format(
        encoding=job[formats.ENCODING_NAME].strip() or job[formats.ENCODING],
        delimiter=job[formats.DELIMITER],
        sheet=job[formats.SHEET],
        header_row=job[formats.HEADER_ROW],
    )


def _rows(points: bool, features: QgsFeatureIterator) -> Iterator[list[Any]]:
    """The id, the attributes and any point. Refilling one feature is far quicker than a loop."""
    feature = QgsFeature()
    while features.nextFeature(feature):
        row = [feature.id(), *feature.attributes()]
        yield [*row, _point_of(feature)] if points else row


def _tidy(cells: Sequence[Any]) -> Any:
    kinds = set(map(type, cells))
    if kinds == {int}:
        return np.array(cells, dtype=object)
    if not kinds <= {int, float, str, type(None)}:
        cells = [plain(cell) for cell in cells]
        cells = [
            cell if cell is None or isinstance(cell, (int, float)) else str(cell) for cell in cells
        ]
    return mapped(pd.Series(cells, dtype=object), tidy_cell).to_numpy()


def _point_of(feature: QgsFeature) -> tuple[float, float]:
    geometry = feature.geometry()
    try:
        point = geometry.asPoint()
    except (TypeError, ValueError):
        if geometry.isEmpty():
            return np.nan, np.nan
        point = geometry.pointOnSurface().asPoint()
    return point.x(), point.y()
