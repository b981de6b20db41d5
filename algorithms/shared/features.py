"""Reading a layer: its features, its columns as arrays, and the names of its rows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QVariant

from ...engine.arrays import Floats, as_column, as_counts
from ...engine.messages import ROWS_QUOTED, InputError, Message, Rows
from ...engine.progress import Progress
from ...engine.tables.numbers import is_numeric, parse_numbers
from .common import DECIMAL_SEPARATOR, INPUT, LABEL
from .inputs import Source
from .job import Job

_NAME_LIKE = re.compile("name|نام|county|district|province|village|شهرستان|استان", re.IGNORECASE)


class Features:
    """Every feature of a source, in order, as it was read."""

    def __init__(
        self,
        job: Job,
        parameter: Source,
        progress: Progress,
        label: str = "",
        *,
        anonymous: bool = False,
    ) -> None:
        self._job = job
        self._label, self._anonymous = label, anonymous
        self.title = parameter.label
        source = job[parameter]
        self.fields = source.fields()
        self.crs = source.sourceCrs()
        self.wkb_type = source.wkbType()
        self.rows: list[Any] = []
        expected = max(source.featureCount(), 1)
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        for index, feature in enumerate(source.getFeatures(QgsFeatureRequest(), unchecked)):
            if index % 2000 == 0:
                progress(min(index / expected, 1))
            self.rows.append(feature)
        if not self.rows:
            raise InputError(
                "“{setting}” has no features. Check any selection or filter on the layer.",
                setting=self.title,
            )
        if label:
            self._index(label)

    def __len__(self) -> int:
        return len(self.rows)

    def cells(self, field: str) -> list[Any]:
        """A column as plain Python values: None for NULL, and ISO text for a date."""
        index = self._index(field)
        cells = (feature.attribute(index) for feature in self.rows)
        return [cell if type(cell) in (int, float, str) else _plain(cell) for cell in cells]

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

    def name(self, row: int) -> Any:
        cell = self._names[row] if self._names else None
        if cell in (None, ""):
            return Message("feature {id}", id=str(self.rows[row].id()))
        return str(cell)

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
            raise InputError(
                "“{setting}” has no field “{field}”. Choose one of: {choices}.",
                setting=self.title,
                field=field,
                choices=self.fields.names(),
            )
        return int(index)

    @cached_property
    def _names(self) -> list[Any]:
        if self._anonymous:  # rows that are people
            return []
        if self._label:
            return self.cells(self._label)
        ending = "_" + self._job.language.code
        ranked = []
        for index, field in enumerate(self.fields.names()):
            sample = [feature.attribute(index) for feature in self.rows[:500]]
            words = {cell for cell in sample if isinstance(cell, str) and not is_numeric(cell)}
            if len(words) > len(sample) / 2:
                name_like = bool(_NAME_LIKE.search(field))
                ranked.append((name_like, field.lower().endswith(ending), -index, field))
        return self.cells(max(ranked)[-1]) if ranked else []


def _plain(cell: Any) -> Any:
    if isinstance(cell, QVariant):
        return None
    if isinstance(cell, (QDate, QDateTime)):
        return cell.toString(Qt.DateFormat.ISODate) or None
    return cell


def read_input(job: Job, *, anonymous: bool = False) -> Features:
    """The main layer. From here on, the engine's messages about rows name its features."""
    progress = job.stage(Message("Reading the layer"), 0, 5)
    features = Features(job, INPUT, progress, "" if anonymous else job[LABEL], anonymous=anonymous)
    job.name_rows = features.name_rows
    return features
