"""Showing the samples upright. They lie so far apart that the CRS of one turns another over."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Collection
from pathlib import Path
from typing import ClassVar

from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapLayer,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas

from ..engine.messages import Message
from ..i18n import interface_language

_WORLD = "EPSG:4326"
_OUR_CRS = ("pahneh", "sampleCrs")
_MOST_TURN_DEGREES = 20


class SampleView:
    """The samples of one run. QGIS adds them one by one, in an order of its own."""

    def __init__(self, project: QgsProject, files: Collection[str]) -> None:
        self._project, self._files = project, files
        self._shown: list[QgsMapLayer] = []
        self._crs: QgsCoordinateReferenceSystem | None = None
        self._is_users_crs = False

    def post_processor(self) -> QgsProcessingLayerPostProcessorInterface:
        """A new one for each layer, which QGIS takes over."""
        return _PostProcessor(self)

    def show(self, layer: QgsMapLayer, feedback: QgsProcessingFeedback) -> None:
        if not layer.isSpatial():
            return
        if self._crs is None:
            self._crs, self._is_users_crs = self._starting_crs(layer)
        self._shown.append(layer)
        if _is_turned(layer, self._crs, self._project):
            if self._is_users_crs:
                feedback.pushWarning(interface_language().label(_turned(layer, self._crs)))
            else:
                self._crs = QgsCoordinateReferenceSystem(_WORLD)
        self._lift_points()
        desktop = utils.iface if self._project is QgsProject.instance() else None
        if desktop:
            # QGIS gives a project the CRS of its first layer a moment later. Have it done now.
            desktop.layerTreeCanvasBridge().setCanvasLayers()
        if self._project.crs() != self._crs:
            self._project.setCrs(self._crs)
        if not self._is_users_crs:
            self._project.writeEntry(*_OUR_CRS, self._crs.authid())
        if desktop:
            self._zoom(desktop.mapCanvas())

    def _starting_crs(self, first: QgsMapLayer) -> tuple[QgsCoordinateReferenceSystem, bool]:
        """And whether it is the user's own, which is left as it is."""
        crs, settings = self._project.crs(), QgsSettings()
        is_ours = crs.isValid() and crs.authid() == self._project.readEntry(*_OUR_CRS, "none")[0]
        files = set(map(Path, self._files))
        maps = [layer for layer in self._project.mapLayers().values() if layer.isSpatial()]
        if any(Path(layer.source().partition("|")[0]) not in files for layer in maps):
            return crs, not is_ours
        is_preset = settings.value("app/projections/newProjectCrsBehavior") == "UsePresetCrs"
        is_default = crs.authid() == settings.value("app/projections/defaultProjectCrs", _WORLD)
        if not crs.isValid() or is_ours or (is_default and not is_preset):
            return first.crs(), False
        return crs, True

    def _lift_points(self) -> None:
        """Above the counties or the raster that would hide them."""
        nodes = [self._project.layerTreeRoot().findLayer(layer) for layer in self._shown]
        for layer, node in zip(self._shown, list(nodes)):
            if node and _is_points(layer):
                group = node.parent()
                top = min(row for row, one in enumerate(group.children()) if one in nodes)
                nodes[nodes.index(node)] = lifted = node.clone()
                group.insertChildNode(top, lifted)
                group.removeChildNode(node)

    def _zoom(self, canvas: QgsMapCanvas) -> None:
        on_map = canvas.mapSettings().layerExtentToOutputExtent
        extent, *others = (on_map(layer, layer.extent()) for layer in self._shown)
        for other in others:
            extent.combineExtentWith(other)
        extent.scale(1.05)
        canvas.setExtent(extent)
        canvas.refresh()


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    # QGIS owns the object, but its Python half must be kept alive from this side.
    _recent: ClassVar[deque[_PostProcessor]] = deque(maxlen=1000)

    def __init__(self, view: SampleView) -> None:
        super().__init__()
        self._view = view
        self._recent.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._view.show(layer, feedback)


def _is_points(layer: QgsMapLayer) -> bool:
    points = QgsWkbTypes.GeometryType.PointGeometry
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() == points


def _is_turned(layer: QgsMapLayer, crs: QgsCoordinateReferenceSystem, project: QgsProject) -> bool:
    """Whether north, in the middle of the layer, is far from up."""
    world = QgsCoordinateReferenceSystem(_WORLD)
    to_map = QgsCoordinateTransform(world, crs, project)
    try:
        here = QgsCoordinateTransform(layer.crs(), world, project).transform(
            layer.extent().center()
        )
        start, end = (to_map.transform(QgsPointXY(here.x(), here.y() + up)) for up in (0, 0.1))
    except QgsCsException:
        return True
    turn = math.degrees(math.atan2(end.x() - start.x(), end.y() - start.y()))
    return not abs(turn) <= _MOST_TURN_DEGREES


def _turned(layer: QgsMapLayer, crs: QgsCoordinateReferenceSystem) -> Message:
    return Message(
        "The project's CRS, {crs}, was kept, but it does not show “{layer}” upright. Load the "
        "samples in a new project, or choose {world} in Project > Properties > CRS.",
        crs=crs.authid() or crs.description(),
        layer=layer.name(),
        world=_WORLD,
    )
