"""Styles, worked out in the background as plain data and put on a layer on the main thread."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    Qgis,
    QgsColorBrewerPalette,
    QgsExpression,
    QgsFeatureRenderer,
    QgsFeatureRequest,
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

from ..engine.arrays import Floats
from ..engine.messages import Message
from ..i18n import Language
from .classes import diverging_breaks, quantile_breaks, widened
from .quantities import Quantity, span
from .scales import GAP, Scale

# Past this many polygons, outlines would hide the colours.
_MOST_OUTLINED = 1500
NO_DATA = "#d9d9d9"
# ColorBrewer's red and blue, with a middle that shows on white paper.
_DIVERGING = ["#2166ac", "#67a9cf", "#d1e5f0", "#f1ede0", "#fddbc7", "#ef8a62", "#b2182b"]


class Style:
    is_overlay = False
    """Whether it lies over the run's other maps."""

    def apply(self, layer: QgsMapLayer) -> None:
        raise NotImplementedError


def scale_for(
    values: Floats,
    quantity: Quantity,
    like: Scale | None = None,
    breaks_of: Callable[[Floats], list[float]] = quantile_breaks,
) -> Scale:
    """`like` is that of another map, to compare with."""
    if like:
        return Scale(widened(like.breaks, values), like.colours)
    if quantity.centre is not None:
        breaks, below = diverging_breaks(values, quantity.centre)
        return Scale(breaks, _DIVERGING[below:][: max(len(breaks) - 1, 0)])
    breaks = list(quantity.breaks) or breaks_of(values)
    return Scale(breaks, _colours(quantity.ramp, len(breaks) - 1) if breaks else [])


def _colours(ramp: str, count: int) -> list[str]:
    """The palest colour of a scheme is left out, since it passes for no data on white paper."""
    if ramp.startswith("-"):
        scheme = list(reversed(QgsColorBrewerPalette.listSchemeColors(ramp[1:], count)))
    else:
        scheme = QgsColorBrewerPalette.listSchemeColors(ramp, min(max(count + 1, 3), 9))
        scheme = scheme[-count:] if count > 1 else scheme[1:2]
    return [colour.name() for colour in scheme]


def class_labels(breaks: list[float], quantity: Quantity, language: Language) -> list[str]:
    digits = 9 if len(set(breaks)) > 1 else 4  # the edge of a lone value is not rounded
    edges: list[Any] = [language.number(edge * quantity.factor, digits) for edge in breaks]
    if quantity.is_percent:
        edges = [Message("{number}%", number=edge) for edge in edges]
    ranges = [span(*pair) for pair in zip(edges, edges[1:])] if len(set(breaks)) > 1 else edges[:1]
    return [language.label(quantity.with_unit(shown)) for shown in ranges]


@dataclass(frozen=True)
class Graduated(Style):
    field: str
    scale: Scale
    labels: list[str]
    gap_label: str | None
    """Of a grey class for features that have no value."""

    @classmethod
    def of(
        cls,
        field: str,
        values: Floats,
        quantity: Quantity,
        language: Language,
        gaps: bool = False,
        like: Scale | None = None,
    ) -> Graduated:
        scale, gap_label = scale_for(values, quantity, like), language.label(Message("No data"))
        labels = class_labels(scale.breaks, quantity, language)
        return cls(field, scale, labels, gap_label if gaps else None)

    def apply(self, layer: QgsVectorLayer) -> None:
        if not layer.isSpatial() or not self.labels:
            return
        breaks, colours = self.scale
        ranges = [
            QgsRendererRange(low, high, plain_symbol(layer, colour), label)
            for low, high, colour, label in zip(breaks, breaks[1:], colours, self.labels)
        ]
        plain = self.field.isidentifier()
        field = self.field if plain else QgsExpression.quotedColumnRef(self.field)
        if self.gap_label:
            field = f"coalesce({QgsExpression.quotedColumnRef(self.field)}, {GAP})"
            ranges.append(
                QgsRendererRange(2 * GAP, GAP / 2, plain_symbol(layer, NO_DATA), self.gap_label)
            )
        layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))


@dataclass(frozen=True)
class OverTime(Style):
    """For the temporal controller. While that is off, the period `shown` covers the others."""

    classes: Graduated
    period: str
    start: str
    end: str
    shown: str

    def apply(self, layer: QgsVectorLayer) -> None:
        self.classes.apply(layer)
        time = layer.temporalProperties()
        # QGIS 3.22 compares a date field with a time as text, and would draw the next period too.
        time.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
        time.setStartExpression(f"to_datetime({QgsExpression.quotedColumnRef(self.start)})")
        time.setEndExpression(f"to_datetime({QgsExpression.quotedColumnRef(self.end)})")
        time.setIsActive(True)
        if layer.isSpatial():
            period = QgsExpression.quotedColumnRef(self.period)
            draw_last(layer.renderer(), f"{period} = {QgsExpression.quotedString(self.shown)}")


def draw_last(renderer: QgsFeatureRenderer, condition: str) -> None:
    clause = QgsFeatureRequest.OrderByClause(condition, True, True)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([clause]))
    renderer.setOrderByEnabled(True)


def plain_symbol(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
    kinds = QgsWkbTypes.GeometryType
    if layer.geometryType() == kinds.LineGeometry:
        return QgsLineSymbol.createSimple({"color": colour, "width": "0.6"})
    few = layer.featureCount() <= _MOST_OUTLINED
    look = {"color": colour, "outline_color": "#606060" if few else colour, "outline_width": "0.1"}
    if layer.geometryType() == kinds.PointGeometry:
        return QgsMarkerSymbol.createSimple({**look, "size": "2.8" if few else "1.2"})
    return QgsFillSymbol.createSimple(look)
