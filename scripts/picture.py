"""Draws layers in their saved styles, each beside its legend: picture.py OUT.png LAYER..."""

from __future__ import annotations

import os
import sys
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsLayerTree,
    QgsLayerTreeModel,
    QgsLegendRenderer,
    QgsLegendSettings,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QImage, QPainter

MAP_WIDTH, LEGEND_WIDTH, PIXELS_PER_MM = 800, 330, 96 / 25.4


def draw(painter: QPainter, layer: Any, height: int) -> None:
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(MAP_WIDTH, height))
    settings.setExtent(layer.extent().buffered(layer.extent().width() / 50))
    settings.setBackgroundColor(Qt.GlobalColor.transparent)
    QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    tree = QgsLayerTree()
    tree.addLayer(layer)
    model = QgsLayerTreeModel(tree)
    painter.save()
    painter.translate(MAP_WIDTH, 20)
    painter.scale(PIXELS_PER_MM, PIXELS_PER_MM)
    context = QgsRenderContext.fromQPainter(painter)
    QgsLegendRenderer(model, QgsLegendSettings()).drawLegend(context)
    painter.restore()


def main(output: str, *paths: str) -> None:
    layers = [
        (QgsRasterLayer if path.endswith(".tif") else QgsVectorLayer)(path, path.split("/")[-1])
        for path in paths
    ]
    extent = layers[0].extent()
    height = min(max(round(MAP_WIDTH * extent.height() / extent.width()), 300), 650)
    image = QImage(MAP_WIDTH + LEGEND_WIDTH, height * len(layers), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    for layer in layers:
        draw(painter, layer, height)
        painter.translate(0, height)
    painter.end()
    if not image.save(output):
        sys.exit(f"{output} could not be written")


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], False)
    application.initQgis()
    main(*sys.argv[1:])
    application.exitQgis()
