"""Styles, worked out in the background as plain data and put on a layer on the main thread."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import (
    QgsColorBrewerPalette,
    QgsExpression,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsRendererRange,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..engine.arrays import Floats
from ..engine.messages import Message
from ..i18n import Language
from .classes import quantile_breaks
from .quantities import Quantity, span

# Past this many polygons, outlines would hide the colours.
_MOST_OUTLINED = 1500
GAP = -1e30
"""What a missing value is drawn as."""


class Style:
    is_overlay = False
    """Whether it lies over the run's other maps."""

    def apply(self, layer: QgsMapLayer) -> None:
        raise NotImplementedError


def colours(ramp: str, count: int) -> list[QColor]:
    """The palest colour of a scheme is left out, since it passes for no data on white paper."""
    if ramp.startswith("-"):
        return list(reversed(QgsColorBrewerPalette.listSchemeColors(ramp[1:], count)))
    scheme = QgsColorBrewerPalette.listSchemeColors(ramp, min(max(count + 1, 3), 9))
    return list(scheme[-count:] if count > 1 else scheme[1:2])


def class_labels(breaks: list[float], quantity: Quantity, language: Language) -> list[str]:
    edges = [language.number(edge, 9) for edge in breaks]
    ranges = [span(*pair) for pair in zip(edges, edges[1:])] if len(set(edges)) > 1 else breaks[:1]
    return [language.label(quantity.amount(shown)) for shown in ranges]


@dataclass(frozen=True)
class Graduated(Style):
    field: str
    breaks: list[float]
    labels: list[str]
    ramp: str
    gap_label: str | None
    """Of a grey class for features that have no value."""

    @classmethod
    def of(
        cls, field: str, values: Floats, quantity: Quantity, language: Language, gaps: bool = False
    ) -> Graduated:
        breaks = list(quantity.breaks) or quantile_breaks(values)
        return cls(
            field,
            breaks,
            class_labels(breaks, quantity, language),
            quantity.ramp,
            language.label(Message("No data")) if gaps else None,
        )

    def apply(self, layer: QgsVectorLayer) -> None:
        if not layer.isSpatial() or not self.labels:
            return
        shades = colours(self.ramp, len(self.labels))
        ranges = [
            QgsRendererRange(low, high, plain_symbol(layer, colour.name()), label)
            for low, high, colour, label in zip(self.breaks, self.breaks[1:], shades, self.labels)
        ]
        plain = self.field.isidentifier()
        field = self.field if plain else QgsExpression.quotedColumnRef(self.field)
        if self.gap_label:
            field = f"coalesce({QgsExpression.quotedColumnRef(self.field)}, {GAP})"
            ranges.append(
                QgsRendererRange(2 * GAP, GAP / 2, plain_symbol(layer, "#d9d9d9"), self.gap_label)
            )
        layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))


def plain_symbol(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
    kinds = QgsWkbTypes.GeometryType
    if layer.geometryType() == kinds.LineGeometry:
        return QgsLineSymbol.createSimple({"color": colour, "width": "0.6"})
    few = layer.featureCount() <= _MOST_OUTLINED
    look = {"color": colour, "outline_color": "#606060" if few else colour, "outline_width": "0.1"}
    if layer.geometryType() == kinds.PointGeometry:
        return QgsMarkerSymbol.createSimple({**look, "size": "2.8" if few else "1.2"})
    return QgsFillSymbol.createSimple(look)
