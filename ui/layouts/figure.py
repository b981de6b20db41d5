"""A whole layout: a title, one map or two with their legends, a scale, north, and a note."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsLayoutExporter,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
)

from ... import __version__
from ...engine.messages import Message
from ...i18n import Language
from ..about import About
from .items import Items, font, text_height
from .layers import no_data_key
from .page import A4, GAP, LEGEND_WIDTH, MARGIN, Box, arrange
from .projection import map_frame

_SCALE_WIDTH, _SCALE_HEIGHT, _LEGEND_ROW = 64.0, 14.0, 5.6


@dataclass(frozen=True)
class Figure:
    layout: QgsPrintLayout
    layers: list[QgsMapLayer]
    """Every layer that it uses."""


def make_figure(
    project: QgsProject,
    results: Sequence[QgsMapLayer],
    overlays: Sequence[Sequence[QgsMapLayer]],
    title: str,
    source: str,
    language: Language,
    is_placed: bool,
    keyed: Sequence[QgsMapLayer] = (),
) -> Figure:
    """`results` are mapped one to a panel, each under its own `overlays`.

    Those overlays that are `keyed` are in the first legend too.
    """
    crs, extent = map_frame(results[0], project, is_placed)
    abouts = [About.of(layer) for layer in results]
    titles = [
        language.text(about.title) if about else layer.name()
        for about, layer in zip(abouts, results)
    ]
    main, sentences = abouts[0], [source]
    title = title or (language.text(main.heading) if main else titles[0])
    if main:
        made = Message(
            "Method: {method}. Made with Pahneh {version}.", method=main.method, version=__version__
        )
        sentences.insert(0, language.text(made))
    note = "\n".join(filter(None, sentences))
    heading = font(language, 15, True)
    small = font(language, 7.5)
    narrow, beside = A4[0] - 2 * MARGIN, _SCALE_WIDTH * is_placed
    top = MARGIN + text_height(title, heading, narrow) + 3
    footer = max(text_height(note, small, narrow - beside), _SCALE_HEIGHT * is_placed)
    legend_height = max(
        text_height(text, font(language, 9, True), LEGEND_WIDTH) + _LEGEND_ROW * _entries(layer)
        for text, layer in zip(titles, results)
    ) + _LEGEND_ROW * sum(map(_entries, keyed))
    page = arrange(extent.height() / extent.width(), len(results), top, footer + GAP, legend_height)

    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(title)
    layout.pageCollection().page(0).setPageSize(
        QgsLayoutSize(page.width, np.ceil(page.bottom + GAP + footer + MARGIN))
    )
    items = Items(layout, page.width, language)
    across = page.width - 2 * MARGIN
    key = no_data_key(language)
    items.label("title", title, heading, Box(MARGIN, MARGIN, across, top - MARGIN - 1))
    for index, (layer, name) in enumerate(zip(results, ("estimate", "uncertainty"))):
        drawn = items.map(name, [*overlays[index], layer], crs, extent, page.maps[index])
        listed = [layer, key] if isinstance(layer, QgsRasterLayer) else [layer]
        listed += [] if index else filter(_entries, keyed)
        box = page.legends[index]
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


def export(layout: QgsPrintLayout, path: Path, dpi: int) -> bool:
    exporter, suffix = QgsLayoutExporter(layout), path.suffix.lower()
    settings, write, ending = {
        ".pdf": (QgsLayoutExporter.PdfExportSettings, exporter.exportToPdf, b"%%EOF"),
        ".png": (QgsLayoutExporter.ImageExportSettings, exporter.exportToImage, b"IEND"),
        ".svg": (QgsLayoutExporter.SvgExportSettings, exporter.exportToSvg, b"</svg>"),
    }[suffix]
    chosen = settings()
    chosen.dpi = dpi
    if suffix == ".pdf":
        chosen.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    # QGIS tries to georeference every picture, and GDAL complains that a PNG cannot be.
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        outcome = write(str(path), chosen)
    finally:
        gdal.PopErrorHandler()
    # QGIS reports success even when a full disk has cut the file short.
    return outcome == QgsLayoutExporter.ExportResult.Success and ending in path.read_bytes()[-16:]


def _entries(layer: QgsMapLayer) -> int:
    renderer = layer.renderer()
    if isinstance(layer, QgsRasterLayer):
        return max(len(renderer.legendSymbologyItems()), 6) + 1
    return len(renderer.legendSymbolItems())
