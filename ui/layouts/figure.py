"""A whole layout: a title, one map or two with their legends, a scale, north, and a note."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsLayoutExporter,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsRasterLayer,
    QgsRectangle,
)

from ... import __version__
from ...engine.geometry.ground import unwrapped
from ...engine.messages import InputError, Message
from ...i18n import Language
from ..dressing import described
from .items import Items, font, text_height
from .layers import no_data_key
from .page import A4, GAP, LEGEND_WIDTH, MARGIN, Box, arrange

_SCALE_WIDTH, _SCALE_HEIGHT, _LEGEND_ROW = 64.0, 14.0, 5.6


@dataclass(frozen=True)
class Figure:
    layout: Any
    layers: list[Any]
    """Every layer that it uses."""


def make_figure(
    project: Any,
    results: Sequence[Any],
    overlays: Sequence[Sequence[Any]],
    title: str,
    source: str,
    language: Language,
    is_placed: bool,
) -> Figure:
    """`results` are mapped one to a panel, each under its own `overlays`."""
    crs, extent = _frame(results[0], project, is_placed)
    titles, methods = zip(*(described(layer, language) for layer in results))
    title, sentences = title or titles[0], [source]
    if methods[0]:
        made = Message(
            "Method: {method}. Made with Pahneh {version}.", method=methods[0], version=__version__
        )
        sentences.insert(0, language.text(made))
    note, heading, small = (
        "\n".join(filter(None, sentences)),
        font(language, 15, True),
        font(language, 7.5),
    )
    narrow, beside = A4[0] - 2 * MARGIN, _SCALE_WIDTH * is_placed
    top = MARGIN + text_height(title, heading, narrow) + 3
    footer = max(text_height(note, small, narrow - beside), _SCALE_HEIGHT * is_placed)
    legend_height = max(
        text_height(text, font(language, 9, True), LEGEND_WIDTH) + _LEGEND_ROW * _entries(layer)
        for text, layer in zip(titles, results)
    )
    page = arrange(extent.height() / extent.width(), len(results), top, footer + GAP, legend_height)

    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(title)
    layout.pageCollection().page(0).setPageSize(
        QgsLayoutSize(page.width, np.ceil(page.bottom + GAP + footer + MARGIN))
    )
    items, across, key = (
        Items(layout, page.width, language),
        page.width - 2 * MARGIN,
        no_data_key(language),
    )
    items.label("title", title, heading, Box(MARGIN, MARGIN, across, top - MARGIN - 1))
    for index, (layer, name) in enumerate(zip(results, ("estimate", "uncertainty"))):
        drawn = items.map(name, [*overlays[index], layer], crs, extent, page.maps[index])
        listed, box = (
            [layer, key] if isinstance(layer, QgsRasterLayer) else [layer],
            page.legends[index],
        )
        items.legend(
            f"{name} legend",
            titles[index],
            listed,
            drawn,
            box,
            1 if box.width == LEGEND_WIDTH else 2,
        )
    if is_placed:
        items.scale_and_north(drawn, MARGIN, page.bottom + GAP)
    height = text_height(note, small, across - beside)
    items.label(
        "note",
        note,
        small,
        Box(MARGIN + beside, page.bottom + GAP + footer - height, across - beside, height),
    )
    keys = [key] if any(isinstance(layer, QgsRasterLayer) for layer in results) else []
    return Figure(layout, [*overlays[0], *results, *keys])


def export(layout: Any, path: Path, dpi: int) -> bool:
    exporter, suffix = QgsLayoutExporter(layout), path.suffix.lower()
    settings, write = {
        ".pdf": (QgsLayoutExporter.PdfExportSettings, exporter.exportToPdf),
        ".png": (QgsLayoutExporter.ImageExportSettings, exporter.exportToImage),
        ".svg": (QgsLayoutExporter.SvgExportSettings, exporter.exportToSvg),
    }[suffix]
    chosen = settings()
    chosen.dpi = dpi
    if suffix == ".pdf":
        chosen.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    # QGIS tries to georeference every picture, and GDAL complains that a PNG cannot be.
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return bool(write(str(path), chosen) == QgsLayoutExporter.ExportResult.Success)
    finally:
        gdal.PopErrorHandler()


def _entries(layer: Any) -> int:
    renderer = layer.renderer()
    if isinstance(layer, QgsRasterLayer):
        return max(len(renderer.legendSymbologyItems()), 6) + 1
    return len(renderer.legendSymbolItems())


def _frame(layer: Any, project: Any, is_placed: bool) -> tuple[Any, Any]:
    """A map in degrees is drawn in an equal-area projection about its own centre."""
    crs, extent = layer.crs(), QgsRectangle(layer.extent())
    if extent.isNull() or not extent.isFinite():
        raise InputError(
            "“{setting}” has no geometry. Choose a layer of polygons or points.",
            setting=layer.name(),
        )
    if is_placed and crs.isGeographic():
        if isinstance(layer, QgsRasterLayer):
            shapes = [QgsGeometry.fromRect(extent).densifyByCount(20)]
        else:
            shapes = [row.geometry() for row in layer.getFeatures() if not row.geometry().isEmpty()]
        corners = [shape.boundingBox() for shape in shapes]
        points = unwrapped(
            np.array(
                [(x, box.center().y()) for box in corners for x in (box.xMinimum(), box.xMaximum())]
            )
        )
        east, north = ((points.min(axis=0) + points.max(axis=0)) / 2).round(1)
        centred = f"+proj=laea +lat_0={north} +lon_0={east} +datum=WGS84 +units=m"
        world = np.ptp(points[:, 0]) > 150
        crs = QgsCoordinateReferenceSystem("EPSG:8857" if world else f"PROJ:{centred}")
        transform = QgsCoordinateTransform(layer.crs(), crs, project)
        whole = QgsGeometry.collectGeometry(shapes)
        whole.transform(transform)
        extent = whole.boundingBox()
    extent.grow(max(extent.width(), extent.height()) / 50 or 1)
    return crs, extent
