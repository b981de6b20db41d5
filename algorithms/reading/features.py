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
from ..parameters.common import INPUT, LABEL, PROVINCE
from .columns import Columns, plain

_NAME_LIKE = re.compile("name|نام|county|district|province|village|شهرستان|استان", re.IGNORECASE)


_PROVINCE_LIKE = re.compile(r"(?:نام_?)?(?:province|state|استان)(?:_?name)?(?:_(?:en|fa))?", re.I)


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
        province: str = "",
        anonymous: bool = False,
    ) -> None:
        """`label` is the field of names. Rows that are people are `anonymous`, and go by id."""
        self._label, self._province, self.anonymous = label, province, anonymous
        self.crs, self.wkb_type = restored(job[parameter].sourceCrs()), job[parameter].wkbType()
        self.rows: list[QgsFeature] = []
        self.attributes: list[list[Any]] = []
        """Of each row, as they will be written out."""
        super().__init__(job, parameter.label)
        self.fields = job[parameter].fields()
        for field in filter(None, (label, province)):
            self._index(field)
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
        if cell in (None, ""):
            return Message("feature {id}", id=str(self.rows[row].id()))
        if self._provinces and (province := self._provinces[row]) not in (None, ""):
            return Message("{place} ({province})", place=str(cell), province=str(province))
        return str(cell)

    def _index(self, field: str) -> int:
        index = self.fields.lookupField(field)
        if index < 0:
            raise no_such_field(self.title, field, self.fields.names())
        return int(index)

    @cached_property
    def _provinces(self) -> list[Any]:
        if self._province:
            return self.cells(self._province)
        ending = "_" + self._job.language.code
        fields = [field for field in self.fields.names() if _PROVINCE_LIKE.fullmatch(field)]
        cells = self.cells(max(fields, key=lambda one: one.endswith(ending))) if fields else []
        are_words = any(isinstance(cell, str) and not is_numeric(cell) for cell in cells[:50])
        return cells if are_words and len(set(cells)) < len(cells) / 2 else []

    @cached_property
    def _names(self) -> list[Any]:
        if self.anonymous:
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
    label, province = ("", "") if anonymous else (job[LABEL], job[PROVINCE])
    features = Features(job, INPUT, progress, label, province=province, anonymous=anonymous)
    job.name_rows = features.name_rows
    return features
