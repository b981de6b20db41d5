"""Text on a map."""

from __future__ import annotations

from qgis.core import (
    QgsPalLayerSettings,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ..i18n import Language


def put_labels(
    layer: QgsVectorLayer,
    text: str,
    look: QgsTextFormat,
    settings: QgsPalLayerSettings,
    *,
    halo: float,
) -> None:
    """`text` is a field or an expression, and `halo` is in millimetres."""
    buffer = QgsTextBufferSettings()
    buffer.setEnabled(True)
    buffer.setSize(halo)
    look.setBuffer(buffer)
    settings.fieldName, settings.isExpression = text, layer.fields().lookupField(text) < 0
    settings.setFormat(look)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def in_digits_of(language: Language, number: str) -> str:
    """From an expression to another."""
    digits = ", ".join(f"'{mark}', '{language.digits(mark)}'" for mark in "0123456789.")
    return f"replace(to_string({number}), map({digits}))"
