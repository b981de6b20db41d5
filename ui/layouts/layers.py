"""The layout's own copies of layers, so that the user's keep their styles and their language."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsExpression,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsRasterLayer,
    QgsSingleBandGrayRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...engine.arrays import Floats
from ...engine.messages import InputError, Message
from ...i18n import Language
from ..about import About
from ..findings import FINDINGS
from ..quantities import Quantity
from ..raster_styles import Shaded
from ..scales import GAP, load_own_style
from ..styles import Graduated, class_labels
from .projection import drawable_copy

_SAMPLED = 200


def result_copy(layer: QgsMapLayer, field: str, language: Language) -> QgsMapLayer:
    """With its classes labelled in `language`. A layer with no classes gets them, by `field`."""
    if layer.extent().isNull() or not layer.extent().isFinite():
        raise InputError(
            "“{setting}” has no geometry. Choose a layer of polygons or points.",
            setting=layer.name(),
        )
    copy = drawable_copy(layer)
    load_own_style(copy)
    about = About.of(copy)
    bare = Quantity("", is_percent=bool(about and about.is_percent))
    quantity = Quantity(layer.name(), ramp="Purples" if field == "variance" else "YlOrRd")
    if isinstance(copy, QgsRasterLayer):
        if isinstance(copy.renderer(), QgsSingleBandGrayRenderer):
            # Not the band's statistics, which GDAL would store beside the user's file.
            block = copy.dataProvider().block(1, copy.extent(), _SAMPLED, _SAMPLED)
            known = [block.value(cell) for cell in range(_SAMPLED**2) if not block.isNoData(cell)]
            Shaded.of(_require_values(known, layer), quantity, language).apply(copy)
        _relabel_raster(copy, bare, language)
        return copy
    if isinstance(copy.renderer(), QgsSingleSymbolRenderer):
        if (at := copy.fields().lookupField(field)) < 0 or not copy.fields()[at].isNumeric():
            raise InputError(
                "“{name}” has no classes to draw, and no number field “{field}”. Choose a result "
                "of Pahneh, or give the layer a graduated style first.",
                name=layer.name(),
                field=field,
            )
        cells = [row[field] for row in copy.getFeatures()]
        values = _require_values(
            [cell if isinstance(cell, (int, float)) else np.nan for cell in cells], layer
        )
        Graduated.of(field, values, quantity, language, bool(np.isnan(values).any())).apply(copy)
    if isinstance(renderer := copy.renderer(), QgsGraduatedSymbolRenderer):
        for index, shown in enumerate(renderer.ranges()):
            edges = [shown.lowerValue(), shown.upperValue()]
            no_data = language.label(Message("No data"))
            renderer.updateRangeLabel(
                index,
                no_data if edges[1] <= GAP / 4 else class_labels(edges, bare, language)[0],
            )
    if isinstance(renderer, QgsCategorizedSymbolRenderer) and about:
        for index, category in enumerate(renderer.categories()):
            if finding := FINDINGS.get(category.value() or None):
                renderer.updateCategoryLabel(index, language.label(finding.label))
    return copy


def _require_values(values: list[float], layer: QgsMapLayer) -> Floats:
    if not np.isfinite(values).any():
        raise InputError("“{name}” has no values to draw. Choose another layer.", name=layer.name())
    return np.array(values, dtype=float)


def _relabel_raster(layer: QgsRasterLayer, bare: Quantity, language: Language) -> None:
    renderer = layer.renderer()
    if not isinstance(renderer, QgsSingleBandPseudoColorRenderer):
        return
    ramp = renderer.shader().rasterShaderFunction()
    if ramp.colorRampType() == QgsColorRampShader.Type.Discrete:
        items = ramp.colorRampItemList()
        edges = [
            ramp.minimumValue(),
            *(item.value for item in items[:-1]),
            ramp.maximumValue(),
        ]
        for item, label in zip(items, class_labels(edges, bare, language)):
            item.label = label
        ramp.setColorRampItemList(items)


def no_data_key(language: Language) -> QgsVectorLayer:
    """An empty layer whose one purpose is the legend entry for a raster's blank cells."""
    layer = QgsVectorLayer("Polygon?crs=EPSG:4326", language.label(Message("No data")), "memory")
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    look = {"color": "white", "outline_color": "#606060", "outline_width": "0.15"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
    return layer


def periods_of(layer: QgsMapLayer) -> list[int | str]:
    """In order; none unless it is a result over time."""
    about = About.of(layer)
    field = about and about.field_of("start") and about.field_of("period")
    if not (field and isinstance(layer, QgsVectorLayer)) or layer.fields().lookupField(field) < 0:
        return []
    return sorted(layer.uniqueValues(layer.fields().lookupField(field)))


def in_period(layer: QgsMapLayer, period: int | str) -> QgsVectorLayer:
    """A copy of the features of one of its `periods_of`."""
    about = cast(About, About.of(layer))
    only = QgsExpression.createFieldEqualityExpression(about.field_of("period"), period)
    part = layer.materialize(QgsFeatureRequest().setFilterExpression(only))
    part.setRenderer(layer.renderer().clone())
    part.setCrs(layer.crs())
    replace(
        about, heading=Message("{subject}: {title}", subject=str(period), title=about.heading)
    ).store(part)
    return part


def is_forecast(part: QgsVectorLayer) -> bool:
    field = cast(About, About.of(part)).field_of("flag")
    return any(
        "forecast" in str(flag) for flag in part.uniqueValues(part.fields().lookupField(field))
    )
