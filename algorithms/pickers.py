"""The pickers that parameters name. Saved models hold these names, so they are fixed."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from ..engine.messages import InputError
from ..ui.pickers import columns
from ..ui.pickers.fields import FieldPicker
from . import reading
from .parameters import joins

__all__ = ["ColumnPicker", "FieldPicker"]


class ColumnPicker(columns.ColumnPicker):
    def sources(self) -> tuple[str, ...]:
        return (self.hints.file, *(parameter.name for parameter in joins.FORMAT))

    def headings(self, values: Mapping[str, object]) -> list[str]:
        encoding, delimiter = (
            choice.options[int(str(values.get(choice.name) or 0))][0]
            for choice in (joins.ENCODING, joins.DELIMITER)
        )
        row = values.get(joins.HEADER_ROW.name)
        try:
            return reading.column_headings(
                Path(str(values.get(self.hints.file) or "")),
                encoding,
                delimiter,
                str(values.get(joins.SHEET.name) or ""),
                int(row) if isinstance(row, (int, float)) else None,
            )
        except (InputError, OSError, ImportError):
            return []  # the run says what is wrong
