"""A whole layout: a title, one map or two with their legends, a scale, north, and a note."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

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
from .legends import add_legend, entries_of
from .page import A4, CAPTION, GAP, LEGEND_WIDTH, MARGIN, Box, arrange, in_a_grid
from .projection import map_frame, middle_of

_SCALE_WIDTH, _SCALE_HEIGHT, _LEGEND_ROW = 64.0, 14.0, 5.6


@dataclass(frozen=True)
class Figure:
    layout: QgsPrintLayout
    layers: list[QgsMapLayer]
    """Every layer that it uses."""


class Panel(NamedTuple):
    result: QgsMapLayer
    overlays: Sequence[QgsMapLayer]
    caption: str = ""
    """Panels that have one are small maps, with one legend between them."""


class Words(NamedTuple):
    """What the user typed. Each may be empty."""

    title: str = ""
    source: str = ""
    legend_title: str = ""


def make_figure(
    project: QgsProject,
    main: QgsMapLayer,
    panels: Sequence[Panel],
    keyed: Sequence[QgsMapLayer],
    words: Words,
    language: Language,
    is_placed: bool,
) -> Figure:
    """`main` gives the title and the note. What is `keyed` is in the first legend too."""
    crs, extent = map_frame(panels[0].result, project, is_placed)
    about, are_small = About.of(main), bool(panels[0].caption)
    key, legends = no_data_key(language), []
    for index, layer in enumerate([panel.result for panel in panels[: 1 if are_small else None]]):
        own = About.of(layer)
        named = language.text(own.title) if own else layer.name()
        listed = [layer, *[key] * isinstance(layer, QgsRasterLayer)]
        if not index:
            named, listed = words.legend_title or named, [*listed, *filter(entries_of, keyed)]
        legends.append((named, listed))
    title = words.title or (language.text(about.heading) if about else legends[0][0])
    notes = [language.text(_notes(main, about, project, is_placed)), words.source]
    note, heading, small = (
        "\n".join(filter(None, notes)),
        font(language, 15, True),
        font(language, 7.5),
    )
    narrow, beside = A4[0] - 2 * MARGIN, _SCALE_WIDTH * is_placed
    top = MARGIN + text_height(title, heading, narrow) + 3
    footer = max(text_height(note, small, narrow - beside), _SCALE_HEIGHT * is_placed)
    legend_height = max(
        text_height(text, font(language, 9, True), LEGEND_WIDTH)
        + _LEGEND_ROW * sum(entries_of(one) + 2 * (one in keyed) for one in listed)
        for text, listed in legends
    )
    aspect, arrangement = extent.height() / extent.width(), in_a_grid if are_small else arrange
    page = arrangement(aspect, len(panels), top, footer + GAP, legend_height)

    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(title)
    layout.pageCollection().page(0).setPageSize(
        QgsLayoutSize(page.width, np.ceil(page.bottom + GAP + footer + MARGIN))
    )
    items, across = Items(layout, page.width, language), page.width - 2 * MARGIN
    items.label("title", title, heading, Box(MARGIN, MARGIN, across, top - MARGIN - 1))
    for index, (panel, box) in enumerate(zip(panels, page.maps)):
        name = "estimate" if not index else f"period {index + 1}" if are_small else "uncertainty"
        drawn = items.map(name, [*panel.overlays, panel.result], crs, extent, box)
        if panel.caption:
            above = box._replace(y=box.y - CAPTION, height=CAPTION)
            items.label(f"{name} caption", panel.caption, font(language, 9, True), above)
        if index < len(legends):
            add_legend(items, f"{name} legend", *legends[index], drawn, page.legends[index])
    if is_placed:
        items.scale_and_north(drawn, MARGIN, page.bottom + GAP)
    height = text_height(note, small, across - beside)
    below = Box(MARGIN + beside, page.bottom + GAP + footer - height, across - beside, height)
    items.label("note", note, small, below)
    used = [one for panel in panels for one in (*panel.overlays, panel.result)]
    used += [one for _, listed in legends for one in listed]
    return Figure(layout, list(dict.fromkeys(used)))


def _notes(
    main: QgsMapLayer, about: About | None, project: QgsProject, is_placed: bool
) -> Message | None:
    made = None
    if about:
        made = Message(
            "Method: {method}. Made with Pahneh {version}.",
            method=about.method,
            version=__version__,
        )
    if not (
        is_placed and isinstance(main, QgsRasterLayer) and (middle := middle_of(main, project))
    ):
        return made
    # A surface has no borders to know it by.
    east, north = (round(one, 1) for one in middle)
    return Message(
        "{note} The centre is at latitude {north}°, longitude {east}°.",
        note=made,
        north=north,
        east=east,
    )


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
