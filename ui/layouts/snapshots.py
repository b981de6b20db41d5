"""A layout's layers draw from data attached to the project, which no later run can change."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsDataProvider,
    QgsExpression,
    QgsFeatureRequest,
    QgsFields,
    QgsLayoutItemMap,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...engine.messages import Message
from ...engine.tables.names import free_name
from ...i18n import Language
from ..about import About

_STEM = "pahneh_layout"
# Finer than A4 at 600 dots per inch.
_MOST_CELLS_ACROSS = 8000


def keep(
    project: QgsProject, layout: QgsPrintLayout, layers: Sequence[QgsMapLayer], language: Language
) -> str:
    """Add a layout to the project, with its layers in a hidden group. Returns its name."""
    _drop_unused(project)
    for layer in layers:
        _freeze(project, layer, language)
    manager = project.layoutManager()
    name = free_name(layout.name(), [one.name() for one in manager.layouts()])
    layout.setName(name)
    group = project.layerTreeRoot().addGroup(name)
    group.setItemVisibilityChecked(False)
    for layer in layers:
        group.addLayer(project.addMapLayer(layer, False))
    group.setExpanded(False)
    manager.addLayout(layout)
    return name


def protect_layouts(project: QgsProject, layers: Sequence[QgsMapLayer], language: Language) -> None:
    """Call before the layers' files are replaced: a saved project's layouts may draw from them."""
    drawn = {
        layer.id()
        for layout in project.layoutManager().printLayouts()
        for name in ("estimate", "uncertainty")
        if isinstance(item := layout.itemById(name), QgsLayoutItemMap) and item.keepLayerSet()
        for layer in item.layers()
    }
    for layer in layers:
        if layer.id() in drawn and layer.isValid() and not layer.isEditable():
            _freeze(project, layer, language)


def _freeze(project: QgsProject, layer: QgsMapLayer, language: Language) -> None:
    """Raises OSError if the data cannot be written."""
    if isinstance(layer, QgsVectorLayer) and layer.featureCount():
        path = project.createAttachedFile(f"{_STEM}.gpkg")
        _write_features(layer, path)
        _forget_derived_fields(layer)
        _point_at(layer, path, "ogr")
    elif layer.providerType() == "gdal":
        path = project.createAttachedFile(f"{_STEM}.tif")
        _write_cells(layer, path)
        _point_at(layer, path, "gdal")
    # Within a model, a result is still named after its file.
    name = about.heading if (about := About.of(layer)) else layer.name()
    layer.setName(language.label(Message("[Layout copy] {name}", name=name)))


def _point_at(layer: QgsMapLayer, path: str, provider: str) -> None:
    crs = layer.crs()
    layer.setDataSource(path, layer.name(), provider, QgsDataProvider.ProviderOptions())
    layer.setCrs(crs)
    if not layer.isValid():
        raise OSError(layer.error().summary())


def _write_features(layer: QgsVectorLayer, path: str) -> None:
    names = _drawn_fields(layer)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", "layer"
    options.attributes = sorted({layer.fields().lookupField(name) for name in names} - {-1})
    options.skipAttributeCreation = not options.attributes
    options.layerOptions = [
        f"FID={free_name('row_id', names)}",
        f"GEOMETRY_NAME={free_name('geom', names)}",
        "SPATIAL_INDEX=NO",  # which would change the order of drawing
    ]
    Path(path).unlink()
    failure, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, path, layer.transformContext(), options
    )
    if failure != QgsVectorFileWriter.WriterError.NoError:
        raise OSError(reason)


def _drawn_fields(layer: QgsVectorLayer) -> set[str]:
    """No others are stored, since projects get shared and the rows may be patients."""
    context, renderer = QgsRenderContext(), layer.renderer()
    names = set(renderer.usedAttributes(context))
    if renderer.orderByEnabled():
        names |= renderer.orderBy().usedAttributes()
    if layer.labelsEnabled():
        labels = layer.labeling()
        for provider in labels.subProviders():
            names |= labels.settings(provider).referencedFields(context)
        if labels.type() == "rule-based":
            for rule in labels.rootRule().descendants():
                names |= QgsExpression(rule.filterExpression()).referencedColumns()
    if layer.diagramsEnabled():
        names |= layer.diagramRenderer().referencedFields()
    return set(layer.fields().names()) if QgsFeatureRequest.ALL_ATTRIBUTES in names else names


def _forget_derived_fields(layer: QgsVectorLayer) -> None:
    """Those that are drawn have been stored as plain fields."""
    for index in reversed(layer.attributeList()):
        if layer.fields().fieldOrigin(index) == QgsFields.FieldOrigin.OriginExpression:
            layer.removeExpressionField(index)
    for join in layer.vectorJoins():
        layer.removeJoin(join.joinLayerId())


def _write_cells(layer: QgsRasterLayer, path: str) -> None:
    shrink = max(layer.width(), layer.height(), _MOST_CELLS_ACROSS) / _MOST_CELLS_ACROSS
    size = [str(max(round(cells / shrink), 1)) for cells in (layer.width(), layer.height())]
    options = ["-of", "GTiff", "-co", "COMPRESS=DEFLATE", "-co", "ZLEVEL=1", "-outsize", *size]
    gdal.ErrorReset()
    try:
        # The copy is closed at once, and that is when a full disk shows.
        is_made = gdal.Translate(path, layer.source(), options=options) is not None
    except RuntimeError as error:  # another plugin has turned exceptions on
        raise OSError(str(error)) from None
    if not is_made or gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise OSError(gdal.GetLastErrorMsg())


def _drop_unused(project: QgsProject) -> None:
    """The data of copies that the user has removed."""
    used = {Path(layer.source().partition("|")[0]).name for layer in project.mapLayers().values()}
    for path in project.attachedFiles():
        if _STEM in Path(path).name and Path(path).name not in used:
            project.removeAttachedFile(path)
