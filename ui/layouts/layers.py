"""The layout's own copies of layers, so that the user's keep their styles and their language."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsSingleBandGrayRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine.arrays import Floats
from ...engine.messages import InputError, Message, no_such_field
from ...i18n import Language
from ..about import About
from ..finding_styles import Outlined
from ..findings import FINDINGS
from ..labels import in_digits_of, put_labels
from ..quantities import Quantity
from ..raster_styles import ContourLines, Shaded
from ..styles import GAP, Graduated, class_labels
from .items import font, text_format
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
    # Processing opens a file without the style that is saved with it.
    if isinstance(copy.renderer(), (QgsSingleSymbolRenderer, QgsSingleBandGrayRenderer)):
        copy.loadDefaultStyle()
    quantity = Quantity(layer.name(), ramp="Purples" if field == "variance" else "YlOrRd")
    if isinstance(copy, QgsRasterLayer):
        if isinstance(copy.renderer(), QgsSingleBandGrayRenderer):
            # Not the band's statistics, which GDAL would store beside the user's file.
            block = copy.dataProvider().block(1, copy.extent(), _SAMPLED, _SAMPLED)
            known = [block.value(cell) for cell in range(_SAMPLED**2) if not block.isNoData(cell)]
            Shaded.of(_require_values(known, layer), quantity, language).apply(copy)
        _relabel_raster(copy, language)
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
                no_data if edges[1] <= GAP / 4 else class_labels(edges, Quantity(""), language)[0],
            )
    if isinstance(renderer, QgsCategorizedSymbolRenderer) and About.of(copy):
        for index, category in enumerate(renderer.categories()):
            if finding := FINDINGS.get(category.value() or None):
                renderer.updateCategoryLabel(index, language.label(finding.label))
    return copy


def _require_values(values: list[float], layer: QgsMapLayer) -> Floats:
    if not np.isfinite(values).any():
        raise InputError("“{name}” has no values to draw. Choose another layer.", name=layer.name())
    return np.array(values, dtype=float)


def _relabel_raster(layer: QgsRasterLayer, language: Language) -> None:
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
        for item, label in zip(items, class_labels(edges, Quantity(""), language)):
            item.label = label
        ramp.setColorRampItemList(items)


def no_data_key(language: Language) -> QgsVectorLayer:
    """An empty layer whose one purpose is the legend entry for a raster's blank cells."""
    layer = QgsVectorLayer("Polygon?crs=EPSG:4326", language.label(Message("No data")), "memory")
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    look = {"color": "white", "outline_color": "#606060", "outline_width": "0.15"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
    return layer


def boundaries_copy(layer: QgsVectorLayer, label_field: str, language: Language) -> QgsVectorLayer:
    copy = drawable_copy(layer)
    look = {"style": "no", "outline_color": "#303030", "outline_width": "0.25"}
    kinds = QgsWkbTypes.GeometryType
    if copy.geometryType() == kinds.PolygonGeometry:
        copy.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
    elif copy.geometryType() == kinds.LineGeometry:
        copy.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(look)))
    copy.setLabelsEnabled(bool(label_field))
    if label_field:
        settings = QgsPalLayerSettings()
        if copy.geometryType() == kinds.PolygonGeometry:
            settings.placement = QgsPalLayerSettings.Placement.Horizontal
        put_labels(copy, label_field, text_format(font(language, 6.5)), settings, halo=0.5)
    return copy


def contours_copy(layer: QgsVectorLayer, language: Language) -> QgsVectorLayer:
    copy = drawable_copy(layer)
    ContourLines(in_digits_of(language, "level")).apply(copy)
    return copy


def clusters_copy(layer: QgsVectorLayer, language: Language) -> QgsVectorLayer:
    for field in ("cluster", "class"):
        if layer.fields().lookupField(field) < 0:
            raise no_such_field(layer.name(), field, layer.fields().names())
    copy = drawable_copy(layer)
    style = Outlined.of([row["class"] for row in layer.getFeatures()], language)
    style.apply(copy)
    style.label(copy, text_format(font(language, 9, bold=True)))
    return copy
