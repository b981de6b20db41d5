"""The legend of a layout's map."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

from qgis.core import (
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsRasterLayer,
    QgsSimpleLegendNode,
)

from .items import Items, font, set_font, text_height
from .page import LEGEND_WIDTH, Box

_COLUMN_GAP, _LETTERS_IN_A_LINE = 6, 24


def entries_of(layer: QgsMapLayer) -> int:
    renderer = layer.renderer()
    if isinstance(layer, QgsRasterLayer):
        return max(len(renderer.legendSymbologyItems()), 1)
    return len(renderer.legendSymbolItems())


def add_legend(
    items: Items,
    name: str,
    title: str,
    layers: Sequence[QgsMapLayer],
    linked: QgsLayoutItemMap,
    box: Box,
) -> None:
    """Each column is an item of its own: QGIS would fill them from the left in Persian too."""
    face = font(items.language, 9, bold=True)
    height = text_height(title, face, box.width)
    items.label(f"{name} title", title, face, box._replace(height=height))
    entries = [(layer, index) for layer in layers for index in range(entries_of(layer))]
    columns = 1 if box.width == LEGEND_WIDTH else 2 if box.width < 150 else 3
    length, x = -(-len(entries) // columns), box.x
    for column, first in enumerate(range(0, len(entries), max(length, 1))):
        legend = _column(items, entries[first : first + length], linked, columns == 1)
        size = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
        place = Box(x, box.y + height, size.width() + 0.5, size.height() + 0.5)
        items.place(f"{name} {column + 1}" if column else name, legend, place)
        x += size.width() + _COLUMN_GAP


def _column(
    items: Items, entries: list[tuple[QgsMapLayer, int]], linked: QgsLayoutItemMap, is_whole: bool
) -> QgsLayoutItemLegend:
    legend = QgsLayoutItemLegend(items.layout)
    legend.setAutoUpdateModel(False)
    legend.setLinkedMap(linked)
    model = legend.model()
    model.rootGroup().clear()
    for layer in dict.fromkeys(layer for layer, _ in entries):
        node = model.rootGroup().addLayer(layer)
        QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
        # The entry of a layer with one symbol is its name, and the copies get other names.
        node.setCustomProperty("legend/title-label", _wrapped(items, layer.name()))
        nodes = model.layerOriginalLegendNodes(node)
        # A raster's first entry only names the band.
        kept = [at for at, one in enumerate(nodes) if not isinstance(one, QgsSimpleLegendNode)]
        for at in kept:
            if len(label := str(nodes[at].data(0))) > 1.5 * _LETTERS_IN_A_LINE:
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, at, _wrapped(items, label))
        if isinstance(layer, QgsRasterLayer) or not is_whole:
            chosen = [at for index, at in enumerate(kept) if (layer, index) in entries]
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, chosen)
        model.refreshLayerLegend(node)
    style = legend.style(QgsLegendStyle.Style.SymbolLabel)
    set_font(style, font(items.language, 8.5))
    style.setAlignment(items.start)
    legend.setStyle(QgsLegendStyle.Style.SymbolLabel, style)
    legend.rstyle(QgsLegendStyle.Style.Symbol).setMargin(QgsLegendStyle.Side.Top, 1)
    legend.setSymbolAlignment(items.start)
    legend.setBoxSpace(0.3)
    legend.setBackgroundEnabled(False)
    legend.setResizeToContents(False)
    return legend


def _wrapped(items: Items, label: str) -> str:
    return "\n".join(map(items.language.label, textwrap.wrap(label, _LETTERS_IN_A_LINE)))
