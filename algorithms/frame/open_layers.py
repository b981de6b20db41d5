"""The project's layers on the files that a run replaces. All this is for the main thread."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSignalBlocker

from ...engine.messages import InputError, Message
from ...i18n import interface_language
from ...ui import layouts
from .places import Place, place_of_layer
from .staging import try_moving, writing

_COUNTS = "showFeatureCount"
_EMPTY_RASTER = (
    '<VRTDataset rasterXSize="1" rasterYSize="1">'
    '<VRTRasterBand dataType="Float64" band="1"/></VRTDataset>'
)


class OpenLayer(NamedTuple):
    layer: QgsMapLayer
    place: Place
    project: QgsProject

    @property
    def node(self) -> QgsLayerTreeLayer | None:
        return self.project.layerTreeRoot().findLayer(self.layer)

    def shows_counts(self) -> bool:
        return self.node is not None and self.node.customProperty(_COUNTS) in (1, "1", "true")

    def show_counts(self, shown: bool) -> None:
        if self.node is not None:
            self.node.setCustomProperty(_COUNTS, int(shown))

    def is_in(self, place: Place) -> bool:
        is_beside = place.table and isinstance(self.layer, QgsRasterLayer)
        return not is_beside and self.place.overlaps(place)


class _Connection(NamedTuple):
    provider: str
    source: str
    crs: QgsCoordinateReferenceSystem


def clear_the_way(places: Sequence[Place], context: QgsProcessingContext) -> None:
    """Give layouts their own data, and refuse what would fail or lose something."""
    for place in places:
        for project in _projects(context):
            replaced = [one.layer for one in _layers_on([place], [project]) if one.is_in(place)]
            if replaced:
                with writing(place.path):
                    layouts.protect_layouts(project, replaced, interface_language())
        layers = _layers_on([place], _projects(context))
        for one in layers:
            if one.layer.isEditable() and one.is_in(place):
                raise InputError(
                    "The layer “{name}” is being edited, and its file “{path}” would be replaced. "
                    "Stop editing it, or choose another file.",
                    name=one.layer.name(),
                    path=str(place.path),
                )
        if layers and place.table is None:
            _refuse_other_tables(place, layers)
            _refuse_if_held(place, layers)


def to_reopen(places: Sequence[Place], context: QgsProcessingContext) -> list[OpenLayer]:
    return [one for one in _layers_on(places, _projects(context)) if not one.layer.isEditable()]


@contextmanager
def uncounted(layers: Sequence[OpenLayer]) -> Iterator[None]:
    """A legend counts its classes in the background, and would keep a count begun halfway."""
    counted = [one for one in layers if one.shows_counts()]
    for one in counted:
        one.show_counts(False)
    try:
        yield
    finally:
        for one in counted:
            one.show_counts(True)


@contextmanager
def released(layers: Sequence[OpenLayer], places: Sequence[Place]) -> Iterator[None]:
    """Close the files' layers, and open them again afterwards.

    Reloading is not enough: a layer keeps its fields, grid and CRS, and on closing it would write
    the old file's journal or statistics beside the new one.
    """
    connections = [_disconnect(one, places) for one in layers]
    try:
        yield
    finally:
        for one, connection in zip(layers, connections):
            _reconnect(one.layer, connection)


def _projects(context: QgsProcessingContext) -> list[QgsProject]:
    return list(dict.fromkeys(filter(None, (QgsProject.instance(), context.project()))))


def _layers_on(places: Sequence[Place], projects: Sequence[QgsProject]) -> list[OpenLayer]:
    """On those files, whichever table they show."""
    registry, found = QgsProviderRegistry.instance(), []
    for project in projects:
        for layer in project.mapLayers().values():
            if not isinstance(layer, (QgsVectorLayer, QgsRasterLayer)):
                continue
            # The path comes first, as finding a layer's table may read its file.
            path = registry.decodeUri(layer.providerType(), layer.source()).get("path")
            is_there = path and any(map(Place(Path(path)).shares_file, places))
            if is_there and (place := place_of_layer(layer)):
                found.append(OpenLayer(layer, place, project))
    return found


def _refuse_other_tables(place: Place, layers: Sequence[OpenLayer]) -> None:
    if place.path.suffix.lower() != ".gpkg":
        return
    listed = QgsProviderRegistry.instance().querySublayers(str(place.path))
    tables = {one.name() for one in listed} - {"layer_styles"}
    ours = (place.path.stem, place.path.name.partition(".")[0])
    for one in layers:
        is_other = len(tables) > 1 and one.place.table not in ours
        if is_other or isinstance(one.layer, QgsRasterLayer):
            raise InputError(
                "“{path}” also holds the layer “{name}”, which would be lost. Choose another file, "
                "or “Save to GeoPackage” to add a table to this one.",
                path=str(place.path),
                name=one.layer.name(),
            )


def _refuse_if_held(place: Place, layers: Sequence[OpenLayer]) -> None:
    try:
        try_moving(place.path)
    except OSError:
        raise InputError(
            "“{path}” cannot be replaced while QGIS has it open. Remove {names} from the project, "
            "or choose another file.",
            path=str(place.path),
            names=[Message("“{name}”", name=one.layer.name()) for one in layers],
        ) from None


def _disconnect(one: OpenLayer, places: Sequence[Place]) -> _Connection:
    layer, registry = one.layer, QgsProviderRegistry.instance()
    provider, source = layer.providerType(), layer.source()
    if provider == "ogr" and any(place.table for place in places if place.shares_file(one.place)):
        # A layer that names no table shows the first, and a table that is rewritten comes last.
        parts = {**registry.decodeUri(provider, source), "layerName": one.place.table}
        parts.pop("layerId", None)
        source = registry.encodeUri(provider, parts)
    connection = _Connection(provider, source, layer.crs())
    with QSignalBlocker(layer):  # an attribute table that saw it empty would stay so
        if isinstance(layer, QgsRasterLayer):
            _connect(layer, "gdal", _EMPTY_RASTER)
        else:
            fields = layer.dataProvider().fields() if layer.isValid() else layer.fields()
            empty = QgsMemoryProviderUtils.createMemoryLayer(
                "", fields, layer.wkbType(), layer.crs()
            )
            _connect(layer, "memory", empty.source())
    return connection


def _reconnect(layer: QgsMapLayer, connection: _Connection) -> None:
    provider, source, crs = connection
    _connect(layer, provider, source)
    if provider == "ogr":
        # The new file may have a table of another name, or lack the field that a filter names.
        if not layer.isValid():
            _connect_without(layer, ("layerName", "layerId", "geometryType"))
        if not layer.isValid() or (layer.subsetString() and layer.featureCount() < 0):
            _connect_without(layer, ("subset",))
    if isinstance(layer, QgsVectorLayer):
        layer.reload()  # other readers' connections to the old file would be used again
    layer.setCrs(crs)
    layer.triggerRepaint()


def _connect_without(layer: QgsVectorLayer, lacking: tuple[str, ...]) -> None:
    registry = QgsProviderRegistry.instance()
    parts = registry.decodeUri("ogr", layer.source())
    kept = {key: value for key, value in parts.items() if key not in lacking}
    _connect(layer, "ogr", registry.encodeUri("ogr", kept))


def _connect(layer: QgsMapLayer, provider: str, source: str) -> None:
    options = QgsDataProvider.ProviderOptions()
    options.transformContext = layer.transformContext()
    layer.setDataSource(source, layer.name(), provider, options)
