"""What a layer and a table have in common: columns as arrays, and rows that can be named."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any

from qgis.core import QgsFeatureIterator, QgsFeatureRequest, QgsProcessingFeatureSource
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QVariant

from ...engine.arrays import Floats, as_column, as_counts
from ...engine.messages import ROWS_QUOTED, InputError, Message, Rows
from ...engine.progress import Progress
from ...engine.tables.numbers import parse_numbers
from ..frame.job import Job
from ..parameters.common import DECIMAL_SEPARATOR

_BATCH = 5000


class Columns:
    most_rows: int

    def __init__(self, job: Job, title: Message) -> None:
        self._job, self.title = job, title

    def __len__(self) -> int:
        raise NotImplementedError

    def cells(self, field: str) -> list[Any]:
        """A column as plain Python values: None for NULL, and ISO text for a date."""
        raise NotImplementedError

    def name(self, row: int) -> Message | str:
        raise NotImplementedError

    def numbers(self, field: str, *, whole: bool = False) -> Floats:
        """NaN where a value is missing. `whole` says that the column counts things."""
        with self.naming_rows():
            numbers, notes = self._parse(field, whole)
            self._job.warn_all(notes)
            return as_column(numbers, field, len(self))

    def counts(self, field: str, *, whole: bool = True) -> Floats:
        """Numbers that cannot be negative."""
        with self.naming_rows():
            return as_counts(self.numbers(field, whole=whole), field, len(self))

    def optional_counts(self, field: str) -> Floats | None:
        """Numbers that may have decimals but cannot be negative; None if no field is chosen."""
        return self.counts(field, whole=False) if field else None

    def refuse_garbled(self, field: str) -> None:
        """Labels whose letters were all lost would pass for one and the same."""
        for cell in dict.fromkeys(self.cells(field)):
            if isinstance(cell, str) and "\ufffd" in cell:
                raise InputError(
                    "“{field}” holds “{value}”, whose letters QGIS could not decode. Set the "
                    "encoding under Source in the layer's properties, such as windows-1256.",
                    field=field,
                    value=cell,
                )

    def warn(self, message: Message) -> None:
        self._job.warn(self.name_rows(message))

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

    def _parse(self, field: str, whole: bool) -> tuple[Floats, tuple[Message, ...]]:
        return parse_numbers(
            self.cells(field), field, whole=whole, decimal=self._job[DECIMAL_SEPARATOR]
        )

    def _batches(
        self,
        source: QgsProcessingFeatureSource,
        request: QgsFeatureRequest,
        progress: Progress,
        each: Callable[[QgsFeatureIterator], Iterator[Any]] = iter,
    ) -> Iterator[list[Any]]:
        """Of features, or of what `each` makes of them."""
        expected, done = max(source.featureCount(), 1), 0
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        features = each(source.getFeatures(request, unchecked))
        while True:
            self._require_room(max(expected, done))
            progress(min(done / expected, 1))
            if not (batch := list(islice(features, _BATCH))):
                break
            done += len(batch)
            yield batch
        if not done:
            raise InputError(
                "“{setting}” has no features. Check any selection or filter on the layer.",
                setting=self.title,
            )

    def _require_room(self, rows: int) -> None:
        if rows > self.most_rows:
            raise InputError(
                "“{setting}” has more than {most} rows, which is the limit. Select a part, or add "
                "rows together first.",
                setting=self.title,
                most=self.most_rows,
            )


def plain(cell: Any) -> Any:
    if type(cell) in (int, float, str):
        return cell
    if isinstance(cell, bool):  # newer QGIS reads a CSV's 0 and 1 as such
        return int(cell)
    if isinstance(cell, QVariant):
        return None
    if isinstance(cell, (QDate, QDateTime)):
        return cell.toString(Qt.DateFormat.ISODate) or None
    return cell
