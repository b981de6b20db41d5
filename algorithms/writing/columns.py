"""The fields of an output: the input's and the new ones, under names that the format can hold."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsField, QgsFields
from qgis.PyQt.QtCore import QDate, QMetaType, QVariant

from ...engine.messages import Message
from ...engine.tables.names import free_name

SHAPEFILE_NAME_BYTES, SHAPEFILE_TEXT_BYTES = 10, 254
# Beside one of these, a field called flag is that of an earlier step of ours.
_INTERVAL_FIELDS = {"low95", "smr_low"}

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = {
        float: QMetaType.Type.Double,
        int: QMetaType.Type.LongLong,
        str: QMetaType.Type.QString,
        date: QMetaType.Type.QDate,
    }
else:
    _TYPES = {
        float: QVariant.Double,
        int: QVariant.LongLong,
        str: QVariant.String,
        date: QVariant.Date,
    }


@dataclass(frozen=True)
class Column:
    name: str
    values: Any
    """A sequence or an array; None and NaN are written as NULL."""
    kind: type = float

    def cells(self) -> list[Any]:
        """Plain Python values: QGIS silently drops a row that holds a numpy scalar."""
        if self.kind is str:
            return list(self.values)
        if self.kind is date:
            return [QDate(day) for day in self.values]
        numbers = np.asarray(self.values, dtype=float).tolist()
        return [self.kind(number) if number - number == 0 else None for number in numbers]


def output_fields(
    existing: QgsFields, columns: Sequence[Column], shapefile: bool
) -> tuple[QgsFields, list[Message]]:
    """The fields in order, and a record of each one that had to take another name."""
    fields = [QgsField(field) for field in existing]
    for column in columns:
        fields.append(QgsField(column.name, _TYPES[column.kind]))
        if shapefile and column.kind is float:
            # Its default of 15 decimals would round away the variance of a rare disease.
            fields[-1].setLength(40)
            fields[-1].setPrecision(24)
    for field in fields:
        if shapefile and field.type() == _TYPES[str] and not 0 < field.length() < 255:
            field.setLength(SHAPEFILE_TEXT_BYTES)
    most_bytes = SHAPEFILE_NAME_BYTES if shapefile else None
    wanted = [field.name() for field in fields]
    result, renamed = QgsFields(), []
    for index, (field, name) in enumerate(zip(fields, wanted)):
        given = free_name(name, result.names(), most_bytes)
        if given != name:
            given = free_name(name, [*result.names(), *wanted[index + 1 :]], most_bytes)
            if not (name == "flag" and _INTERVAL_FIELDS & set(existing.names())):
                renamed.append(Message("“{old}” as “{new}”", old=name, new=given))
        field.setName(given)
        result.append(field)
    return result, renamed
