"""Styling a run's outputs: the files, the layers already on them, and the layers to come."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingUtils, QgsVectorLayer

from ...engine.messages import InputError
from ...ui.dressing import Dressing
from ..kinds.values import Call, Parameter
from .clashes import output_places
from .loading import GROUP_MARK
from .main_thread import on_main_thread
from .open_layers import OpenLayer
from .places import place_of_layer, place_of_result


def before_run(call: Call, declared: Sequence[Parameter]) -> None:
    """Close the layers that earlier runs in this context have left open on the outputs."""
    store = call.context.temporaryLayerStore()
    with suppress(InputError):  # it comes again in the run, where QGIS shows it
        places = output_places(call, declared)
        for layer in store.mapLayers().values() if places else ():
            if (place := place_of_layer(layer)) and any(map(place.overlaps, places)):
                store.removeMapLayer(layer)


def store_styles(dressings: Mapping[str, Dressing]) -> None:
    for output, dressing in dressings.items():
        if place_of_result(output):
            dressing.store(output)


def renew(layers: Sequence[OpenLayer], dressings: Mapping[str, Dressing]) -> None:
    """Give the project's layers the legend, name and CRS of what their files now hold."""
    renewed = []
    for output, dressing in dressings.items():
        place = place_of_result(output)
        for one in layers:
            if place and one.is_in(place) and one.layer.isValid():
                _renew(one.layer, dressing)
                renewed.append((one, dressing))
    ids = {one.layer.id() for one, _ in renewed}
    for one, dressing in renewed:
        _regroup(one, dressing.group, ids)


def put_on_outputs(dressings: Mapping[str, Dressing], context: QgsProcessingContext) -> None:
    """A step of a model may come here on a worker, which owns the context's layers only."""
    for output, dressing in dressings.items():
        layer = QgsProcessingUtils.mapLayerFromString(output, context)
        if layer is None:
            continue
        if context.temporaryLayerStore().mapLayer(layer.id()) is not None:
            dressing.put_on(layer)
        elif not place_of_result(output):  # a database's table, which the project shows
            on_main_thread(layer.reload)
            on_main_thread(partial(_renew, layer, dressing))


def _renew(layer: QgsMapLayer, dressing: Dressing) -> None:
    # A CSV has no CRS of its own, and keeps the one that it was given.
    if (crs := layer.dataProvider().crs()).isValid() or not _is_text(layer):
        layer.setCrs(crs)
    if isinstance(layer, QgsVectorLayer):
        layer.removeSelection()
        layer.updateExtents(True)
    dressing.replace_on(layer)
    layer.emitStyleChanged()
    layer.triggerRepaint()


def _is_text(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.storageType() == "CSV"


def _regroup(one: OpenLayer, name: str, renewed: set[str]) -> None:
    """The group of an earlier run is named after it, so it is renamed, or the layer leaves it."""
    node = one.node
    if node is None or not (group := node.parent()).customProperty(GROUP_MARK):
        return
    if renewed.issuperset(group.findLayerIds()):
        group.setName(name)
    elif group.name() != name:
        moved, home = node.clone(), group.parent()
        moved.setItemVisibilityChecked(
            node.itemVisibilityChecked() and group.itemVisibilityChecked()
        )
        home.insertChildNode(home.children().index(group), moved)
        group.removeChildNode(node)
