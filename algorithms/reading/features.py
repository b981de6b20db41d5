"""Reading a layer: its features, its columns as arrays, and the names of its rows."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsProcessingFeatureSource
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QVariant

from ...engine.arrays import Floats, as_column, as_counts
from ...engine.messages import ROWS_QUOTED, InputError, Message, Rows, no_such_field
from ...engine.progress import Progress
from ...engine.tables.numbers import is_numeric, parse_numbers
from ..frame import stages
from ..frame.job import Job
from ..frame.lasting_crs import restored
from ..kinds.inputs import Source
from ..parameters.common import DECIMAL_SEPARATOR, INPUT, LABEL

_NAME_LIKE = re.compile("name|نام|county|district|province|village|شهرستان|استان", re.IGNORECASE)


class Table:
    """Some columns of a source. It holds no features, so a million rows fit in little memory."""

    most_rows = 5_000_000

    def __init__(
        self, job: Job, parameter: Source, progress: Progress, fields: Iterable[str]
    ) -> None:
        self._job, self.title, self.fields = job, parameter.label, job[parameter].fields()
        indices = sorted({self._index(field) for field in fields if field})
        self._columns: dict[int, list[Any]] = {index: [] for index in indices}
        self._ids: list[int] = []
        self._read(job[parameter], progress)
        if not self._ids:
            raise InputError(
                "“{setting}” has no features. Check any selection or filter on the layer.",
                setting=self.title,
            )

    def __len__(self) -> int:
        return len(self._ids)

    def cells(self, field: str) -> list[Any]:
        """A column as plain Python values: None for NULL, and ISO text for a date."""
        return self._columns[self._index(field)]

    def numbers(self, field: str, *, whole: bool = False) -> Floats:
        """NaN where a value is missing. `whole` says that the column counts things."""
        with self.naming_rows():
            decimal = self._job[DECIMAL_SEPARATOR]
            numbers, notes = parse_numbers(self.cells(field), field, whole=whole, decimal=decimal)
            self._job.warn_all(notes)
            return as_column(numbers, field, len(self))

    def counts(self, field: str, *, whole: bool = True) -> Floats:
        """Numbers that cannot be negative."""
        with self.naming_rows():
            return as_counts(self.numbers(field, whole=whole), field, len(self))

    def optional_counts(self, field: str) -> Floats | None:
        """Numbers that may have decimals but cannot be negative; None if no field is chosen."""
        return self.counts(field, whole=False) if field else None

    def name(self, row: int) -> Message | str:
        return Message("feature {id}", id=str(self._ids[row]))

    def name_rows(self, message: Message) -> Message:
        """The message with the names of features where it had the numbers of rows."""
        values = dict(message.values)
        for key, value in values.items():
            if isinstance(value, Rows):
                more = ["…"] if len(value.indices) > ROWS_QUOTED else []
                values[key] = [*map(self.name, value.indices[:ROWS_QUOTED]), *more]
        return Message(message.template, **values)

    @contextmanager
    def naming_rows(self) -> Iterator[None]:
        """Errors raised inside are about this layer's rows."""
        try:
            yield
        except InputError as error:
            error.message = self.name_rows(error.message)
            raise

    def _index(self, field: str) -> int:
        index = self.fields.lookupField(field)
        if index < 0:
            raise no_such_field(self.title, field, self.fields.names())
        return int(index)

    def _read(self, source: QgsProcessingFeatureSource, progress: Progress) -> None:
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        request.setSubsetOfAttributes(list(self._columns))
        shared: dict[str, str] = {}
        for batch in self._batches(source, request, progress):
            rows = [feature.attributes() for feature in batch]
            for index, column in self._columns.items():
                cells = [row[index] for row in rows]
                column += [
                    shared.setdefault(cell, cell) if type(cell) is str else _plain(cell)
                    for cell in cells
                ]

    def _batches(
        self, source: QgsProcessingFeatureSource, request: QgsFeatureRequest, progress: Progress
    ) -> Iterator[list[QgsFeature]]:
        expected = max(source.featureCount(), 1)
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        features = iter(source.getFeatures(request, unchecked))
        while max(expected, len(self._ids)) <= self.most_rows:
            progress(min(len(self._ids) / expected, 1))
            if not (batch := list(islice(features, 2000))):
                return
            self._ids += [feature.id() for feature in batch]
            yield batch
        raise InputError(
            "“{setting}” has more than {most} rows, which is the limit. Select a part, or add "
            "rows together first.",
            setting=self.title,
            most=self.most_rows,
        )


class Features(Table):
    """Every feature of a source, whole and in order, so that it can be written out again."""

    most_rows = 2_000_000

    def __init__(
        self,
        job: Job,
        parameter: Source,
        progress: Progress,
        label: str = "",
        *,
        anonymous: bool = False,
    ) -> None:
        """`label` is the field of names. Rows that are people are `anonymous`, and go by id."""
        self._label, self._anonymous = label, anonymous
        self.crs, self.wkb_type = restored(job[parameter].sourceCrs()), job[parameter].wkbType()
        self.rows: list[QgsFeature] = []
        self.attributes: list[list[Any]] = []
        """Of each row, as they will be written out."""
        super().__init__(job, parameter, progress, [label])

    def cells(self, field: str) -> list[Any]:
        index = self._index(field)
        return [_plain(row[index]) for row in self.attributes]

    def name(self, row: int) -> Message | str:
        cell = self._names[row] if self._names else None
        return super().name(row) if cell in (None, "") else str(cell)

    def _read(self, source: QgsProcessingFeatureSource, progress: Progress) -> None:
        for batch in self._batches(source, QgsFeatureRequest(), progress):
            self.rows += batch
            self.attributes += [feature.attributes() for feature in batch]

    @cached_property
    def _names(self) -> list[Any]:
        if self._anonymous:
            return []
        if self._label:
            return self.cells(self._label)
        ending = "_" + self._job.language.code
        ranked = []
        for index, field in enumerate(self.fields.names()):
            sample = [row[index] for row in self.attributes[:500]]
            words = {cell for cell in sample if isinstance(cell, str) and not is_numeric(cell)}
            if len(words) > len(sample) / 2:
                name_like = bool(_NAME_LIKE.search(field))
                ranked.append((name_like, field.lower().endswith(ending), -index, field))
        return self.cells(max(ranked)[-1]) if ranked else []


def _plain(cell: Any) -> Any:
    if type(cell) in (int, float, str):
        return cell
    if isinstance(cell, bool):  # newer QGIS reads a CSV's 0 and 1 as such
        return int(cell)
    if isinstance(cell, QVariant):
        return None
    if isinstance(cell, (QDate, QDateTime)):
        return cell.toString(Qt.DateFormat.ISODate) or None
    return cell


def read_input(job: Job, *, anonymous: bool = False) -> Features:
    """The main layer. From here on, the engine's messages about rows name its features."""
    progress = job.stage(stages.READING_LAYER)
    features = Features(job, INPUT, progress, "" if anonymous else job[LABEL], anonymous=anonymous)
    job.name_rows = features.name_rows
    return features
