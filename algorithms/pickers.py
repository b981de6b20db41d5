"""The pickers that parameters name. Saved models hold these names, so they are fixed."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingParameterFeatureSource, QgsProject

from ..engine.messages import InputError
from ..ui.libraries import IMPORT_FAILURES
from ..ui.pickers import columns, fields
from ..ui.pickers.picker import Picker
from . import reading
from .kinds.inputs import TABLES
from .kinds.tables import TableFile, file_of, named_file
from .parameters import formats

_FORMAT = tuple(parameter.name for parameter in formats.FORMAT)


class FieldPicker(fields.FieldPicker):
    def sources(self) -> tuple[str, ...]:
        return (*super().sources(), *_FORMAT)

    def headings(self) -> list[str] | None:
        parent = self.others.get(self.sources()[0])
        definition = parent and parent.parameterDefinition()
        if not (definition and isinstance(definition, QgsProcessingParameterFeatureSource)):
            return None
        return _headings(self) if definition.dataTypes() == [TABLES] else None


class ColumnPicker(columns.ColumnPicker):
    def sources(self) -> tuple[str, ...]:
        return (self.hints.file, *_FORMAT)

    def headings(self) -> list[str]:
        return _headings(self)


def _headings(picker: Picker) -> list[str]:
    """Of the table that is the picker's first source, as a run would read it."""
    table = picker.sources()[0]
    names = picker.sources() if table == "TABLE" else (table,)
    values = {name: picker.others[name].parameterValue() for name in names if name in picker.others}
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    value = values.get(table)
    file = file_of(value, context)
    own = [] if named_file(value) else fields.fields_of(value).names()
    if file is None and not own and isinstance(value, str):
        file = TableFile(Path(value))
    encoding, delimiter = (
        choice.options[int(str(values.get(choice.name) or 0))][0]
        for choice in (formats.ENCODING, formats.DELIMITER)
    )
    row = values.get(formats.HEADER_ROW.name)
    try:
        if file:
            given = reading.Format(
                encoding=str(values.get(formats.ENCODING_NAME.name) or "")
                or encoding
                or file.encoding,
                delimiter=delimiter,
                sheet=str(values.get(formats.SHEET.name) or file.sheet),
                header_row=int(row) if isinstance(row, (int, float)) else None,
            )
            own = reading.column_headings(file.path, given) or own
        return reading.with_stacked(own) if own else []
    except (InputError, OSError, *IMPORT_FAILURES):
        return own  # the run says what is wrong
