"""Reading a layer: its features, its columns as arrays, and the names of its rows."""

from __future__ import annotations

import re
from functools import cached_property
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest

from ...engine.messages import Message, no_such_field
from ...engine.progress import Progress
from ...engine.tables.numbers import is_numeric
from ..frame import stages
from ..frame.job import Job
from ..frame.lasting_crs import restored
from ..kinds.inputs import Source
from ..parameters.common import INPUT, LABEL
from .columns import Columns, plain

_NAME_LIKE = re.compile("name|نام|county|district|province|village|شهرستان|استان", re.IGNORECASE)


class Features(Columns):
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
        super().__init__(job, parameter.label)
        self.fields = job[parameter].fields()
        if label:
            self._index(label)
        for batch in self._batches(job[parameter], QgsFeatureRequest(), progress):
            self.rows += batch
            self.attributes += [feature.attributes() for feature in batch]

    def __len__(self) -> int:
        return len(self.rows)

    def cells(self, field: str) -> list[Any]:
        index = self._index(field)
        return [plain(row[index]) for row in self.attributes]

    def name(self, row: int) -> Message | str:
        cell = self._names[row] if self._names else None
        return (
            Message("feature {id}", id=str(self.rows[row].id()))
            if cell in (None, "")
            else str(cell)
        )

    def _index(self, field: str) -> int:
        index = self.fields.lookupField(field)
        if index < 0:
            raise no_such_field(self.title, field, self.fields.names())
        return int(index)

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


def read_input(job: Job, *, anonymous: bool = False) -> Features:
    """The main layer. From here on, the engine's messages about rows name its features."""
    progress = job.stage(stages.READING_LAYER)
    features = Features(job, INPUT, progress, "" if anonymous else job[LABEL], anonymous=anonymous)
    job.name_rows = features.name_rows
    return features
