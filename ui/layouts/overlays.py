"""The layout's copies of what lies over a result."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...engine.messages import InputError, Message, no_such_field
from ...i18n import Language
from ..about import About
from ..finding_styles import Outlined
from ..labels import in_digits_of, put_labels
from ..quantities import EXCEEDANCE_BREAKS
from ..raster_styles import ContourLines, Shaded
from ..scales import Scale, scale_of
from .items import font, text_format
from .layers import no_data_key
from .projection import drawable_copy

_CLEAR, _FADED = "#00ffffff", "#a8ffffff"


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


def contours_copy(layer: QgsVectorLayer, is_percent: bool, language: Language) -> QgsVectorLayer:
    copy = drawable_copy(layer)
    level = in_digits_of(language, 'round(100 * "level", 9)' if is_percent else '"level"')
    ContourLines(f"concat({level}, '{language.digits('%') * is_percent}')").apply(copy)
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


def sites_copy(layer: QgsVectorLayer, language: Language) -> QgsVectorLayer:
    if layer.geometryType() != QgsWkbTypes.GeometryType.PointGeometry:
        copy = boundaries_copy(layer, "", language)
    else:
        copy = drawable_copy(layer)
        look = {"color": "#202020", "outline_color": "white", "outline_width": "0.1", "size": "1.1"}
        copy.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))
    copy.setName(language.label(Message("Places with data")))
    return copy


def veil_over(copy: QgsMapLayer, language: Language) -> QgsVectorLayer:
    """Restyles a copy of a variance or exceedance layer to veil the doubtful places.

    Returns the layer whose legend says so.
    """
    scale, about = scale_of(copy), About.of(copy)
    if scale is None or len(scale.colours) < 3:
        raise InputError(
            "“{name}” has too few classes to tell which places are uncertain. Choose a variance or "
            "exceedance layer.",
            name=copy.name(),
        )
    low, high = scale.breaks[-3], scale.breaks[-1]
    meaning = Message("Least certain: variance above {value}", value=low)
    if tuple(scale.breaks) == EXCEEDANCE_BREAKS:
        low, high = scale.breaks[1], scale.breaks[-2]
        name = about and getattr(about.heading, "values", {}).get("title")
        meaning = Message(
            "{subject}: {title}", subject=name or copy.name(), title=Message("5% to 95%")
        )
    if isinstance(copy, QgsRasterLayer):
        edges = [scale.breaks[0], low, high, 2 * high]
        Shaded(Scale(edges, [_CLEAR, _FADED, _CLEAR]), [""] * 3).apply(copy)
        key = no_data_key(language)
        key.setName(language.label(Message("Faded. {meaning}", meaning=meaning)))
        key.renderer().symbol().setColor(QColor("#fdebd9"))
        return key
    if copy.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
        symbol, hatching = QgsFillSymbol(), QgsLinePatternFillSymbolLayer()
        hatching.setLineAngle(45)
        hatching.setDistance(1.1)
        hatching.setLineWidth(0.15)
        hatching.setColor(QColor("#404040"))
        symbol.changeSymbolLayer(0, hatching)
    else:
        symbol = QgsMarkerSymbol.createSimple({"name": "cross2", "size": "2"})
    doubtful = QgsRendererRange(low, high, symbol, language.label(meaning))
    copy.setRenderer(QgsGraduatedSymbolRenderer(copy.renderer().classAttribute(), [doubtful]))
    return copy
