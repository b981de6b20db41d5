"""Adding a run's layers to the project: in one group, on top, with the main map visible."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass
from itertools import chain, count
from typing import TYPE_CHECKING, ClassVar
from uuid import uuid4

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsSettings,
    QgsWkbTypes,
)

from ..kinds.destinations import Destination
from ..kinds.values import Call

if TYPE_CHECKING:
    from ...ui.styles import Style

GROUP_MARK, _RANK = "pahneh/run", "pahneh/rank"
_RESULTS_GROUP = "Processing/Configuration/RESULTS_GROUP_NAME"
_LINES, _POINTS, _RASTER, _POLYGONS, _HIDDEN, _TABLE = range(6)


@dataclass
class _Shelf:
    """What the layers of one run share, be it of an algorithm or of a whole model."""

    name: str = ""
    size: int = 0
    has_main_map: bool = False
    mark: str = ""
    """By which its group is found again; empty until there is one."""
    suffix: str = ""


class _Shelver(QgsProcessingLayerPostProcessorInterface):
    # QGIS owns the object, but its Python half must be kept alive from this side.
    _recent: ClassVar[deque[_Shelver]] = deque(maxlen=10_000)

    def __init__(
        self, shelf: _Shelf, project: QgsProject, hidden: bool, is_overlay: bool, is_ours: bool
    ) -> None:
        """`is_ours` says that we chose the layer's name, and so may number it."""
        super().__init__()
        self.shelf, self._project, self._hidden, self._is_ours = shelf, project, hidden, is_ours
        self._is_overlay = is_overlay
        self._recent.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if (node := self._project.layerTreeRoot().findLayer(layer)) is None:
            return
        hidden = self._hidden and self.shelf.has_main_map
        rank = _HIDDEN if hidden else _LINES if self._is_overlay else _rank(layer)
        moved, former = node.clone(), node.parent()
        moved.setItemVisibilityChecked(not hidden)
        moved.setExpanded(not hidden)
        moved.setCustomProperty(_RANK, rank)
        home = self._home()
        above = [one for one in home.children() if int(one.customProperty(_RANK, 0)) < rank]
        home.insertChildNode(len(above) if self.shelf.mark else 0, moved)
        former.removeChildNode(node)
        if former.customProperty(GROUP_MARK) and not former.children():
            former.parent().removeChildNode(former)  # a rerun has taken over all its layers
        self._tell_apart(layer, home)

    def _home(self) -> QgsLayerTreeGroup:
        top = root = self._project.layerTreeRoot()
        if chosen := QgsSettings().value(_RESULTS_GROUP):
            top = root.findGroup(chosen) or root
        if self.shelf.size < 2:
            return top
        for group in top.findGroups():
            if self.shelf.mark and group.customProperty(GROUP_MARK) == self.shelf.mark:
                return group
        group = top.insertGroup(0, self.shelf.name)
        self.shelf.mark = uuid4().hex
        group.setCustomProperty(GROUP_MARK, self.shelf.mark)
        return group

    def _tell_apart(self, layer: QgsMapLayer, home: QgsLayerTreeGroup) -> None:
        """Runs that are alike in subject and method, as those of a batch may be, are numbered."""
        if not self._is_ours:
            return
        others = self._project.mapLayers().values()
        taken = {other.name() for other in others if other.id() != layer.id()}
        suffixes = chain([self.shelf.suffix], (f" ({number})" for number in count(2)))
        self.shelf.suffix = next(one for one in suffixes if layer.name() + one not in taken)
        layer.setName(layer.name() + self.shelf.suffix)
        if self.shelf.mark:
            home.setName(self.shelf.name + self.shelf.suffix)


def _rank(layer: QgsMapLayer) -> int:
    if isinstance(layer, QgsRasterLayer):
        return _RASTER
    kinds = QgsWkbTypes.GeometryType
    ranks = {
        kinds.LineGeometry: _LINES,
        kinds.PointGeometry: _POINTS,
        kinds.PolygonGeometry: _POLYGONS,
    }
    return ranks.get(layer.geometryType(), _TABLE)


def load_on_completion(
    call: Call,
    output: Destination,
    layer: str,
    *,
    name: str,
    group: str,
    style: Style | None,
    hidden: bool,
) -> None:
    """If the caller asked for it. A `hidden` layer is shown only where there is no other map."""
    given, context = call.values[output.name], call.context
    if not (isinstance(given, QgsProcessingOutputLayerDefinition) and given.destinationProject):
        return
    earlier = (one.postProcessor() for one in context.layersToLoadOnCompletion().values())
    shelf = next((one.shelf for one in earlier if isinstance(one, _Shelver)), _Shelf())
    shelf.size += 1
    is_map, is_overlay = bool(style), bool(style and style.is_overlay)
    if is_map or not shelf.name:
        shelf.name = group
    shelf.has_main_map |= is_map and not hidden
    # A model's output has its parameter's name unless someone has chosen a better one.
    chosen = "" if given.destinationName == output.name else given.destinationName
    project = given.destinationProject
    details = QgsProcessingContext.LayerDetails(chosen or name, project, output.name)
    details.forceName = not chosen
    details.setPostProcessor(_Shelver(shelf, project, hidden, is_overlay, not chosen))
    context.addLayerToLoadOnCompletion(layer, details)
