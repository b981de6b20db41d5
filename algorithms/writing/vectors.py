"""Writing a vector layer or a table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsPointXY,
    QgsProcessingException,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine.arrays import Floats
from ...engine.messages import InputError, Message
from ...engine.progress import Progress, chunks, silent
from ...engine.tables.names import free_name
from ...engine.tables.numbers import is_numeric
from ..frame import stages
from ..frame.gdal_calls import GdalError, checked_gdal, gdal_options
from ..frame.job import Job
from ..frame.staging import unwritable
from ..kinds.destinations import Sink
from ..reading.features import Features
from .columns import SHAPEFILE_TEXT_BYTES, Column, output_fields

_BATCH = 2000


@dataclass(frozen=True)
class Base:
    """The features that new columns are added to. The default is a table with none."""

    rows: Sequence[QgsFeature] = ()
    attributes: Sequence[Sequence[object]] = ()
    fields: QgsFields = field(default_factory=QgsFields)
    wkb_type: QgsWkbTypes.Type = QgsWkbTypes.Type.NoGeometry
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)

    @classmethod
    def of_shapes(
        cls,
        shapes: Sequence[QgsGeometry],
        kind: QgsWkbTypes.Type,
        crs: QgsCoordinateReferenceSystem,
    ) -> Base:
        rows = [QgsFeature() for _ in shapes]
        for row, shape in zip(rows, shapes):
            row.setGeometry(shape)
        return cls(rows, wkb_type=kind, crs=crs)

    @classmethod
    def repeating(cls, features: Features, times: int) -> Base:
        rows = [row for row in features.rows for _ in range(times)]
        attributes = [row for row in features.attributes for _ in range(times)]
        return cls(rows, attributes, features.fields, features.wkb_type, features.crs)


def write_layer(
    job: Job,
    output: Sink,
    columns: Sequence[Column],
    base: Features | Base | None = None,
    progress: Progress = silent,
) -> dict[str, str]:
    """Write every feature of `base` with `columns` added. Returns the name that each column got."""
    base = base or Base()
    path = job.staged(output)
    shapefile = path is not None and path.suffix.lower() == ".shp"
    fields, renamed = output_fields(base.fields, columns, shapefile)
    if renamed:
        job.warn(
            Message(
                "Some field names were taken already, or too long for the format, and were "
                "written {renamed}.",
                renamed=renamed,
            )
        )
    if shapefile:
        _refuse_long_text(base, columns)
    if path is not None and path.suffix.lower() == ".csv":
        _warn_of_formulas(job, base, columns)
    if path is None:
        job.at_commit(lambda: _write_to_provider(job, output, fields, base, columns))
    else:
        _write_file(job, output, path, fields, base, columns, progress)
    given = dict(zip((column.name for column in columns), fields.names()[len(base.fields) :]))
    return job.added_fields.setdefault(output.name, given)


def write_points(
    job: Job,
    output: Sink,
    positions: Floats,
    crs: QgsCoordinateReferenceSystem,
    columns: Sequence[Column],
) -> None:
    shapes = [QgsGeometry.fromPointXY(QgsPointXY(*position)) for position in positions.tolist()]
    base = Base.of_shapes(shapes, QgsWkbTypes.Type.Point, crs)
    write_layer(job, output, columns, base, job.stage(stages.WRITING_LAYERS))
    job.present(output, output.label)


def in_memory(base: Base, columns: Sequence[Column]) -> QgsVectorLayer:
    fields = output_fields(base.fields, columns, False)[0]
    layer = QgsMemoryProviderUtils.createMemoryLayer("", fields, base.wkb_type, base.crs)
    layer.setCrs(base.crs)
    for batch in _batches(fields, base, columns, silent):
        layer.dataProvider().addFeatures(batch)
    layer.updateExtents()
    return layer


def _batches(
    fields: QgsFields, base: Features | Base, columns: Sequence[Column], progress: Progress
) -> Iterator[list[QgsFeature]]:
    added = list(zip(*(column.cells() for column in columns))) or [()] * len(base.rows)
    for rows in chunks(len(added), _BATCH):
        progress(rows.start / len(added))
        batch = []
        for index in range(rows.start, rows.stop):
            feature = QgsFeature(base.rows[index]) if base.rows else QgsFeature()
            feature.setFields(fields, False)
            old = base.attributes[index] if base.attributes else ()
            feature.setAttributes([*old, *added[index]])
            batch.append(feature)
        yield batch


def _write_file(
    job: Job,
    output: Sink,
    path: Path,
    fields: QgsFields,
    base: Features | Base,
    columns: Sequence[Column],
    progress: Progress,
) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = _layer_options(driver, fields, base)
    context = job.call.context.transformContext()
    writer = QgsVectorFileWriter.create(
        str(path), fields, base.wkb_type, base.crs, context, options
    )
    final, written = job.results[output.name], 0
    try:
        if writer.hasError():
            raise unwritable(final, writer.errorMessage())
        for batch in _batches(fields, base, columns, progress):
            if not writer.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                raise unwritable(final, writer.errorMessage())
            written += len(batch)
    finally:
        del writer
    # The last rows reach the disk as the writer closes, and it reports no failure then.
    if written and _count_rows(path) != written:
        raise unwritable(final, job.interface.text(Message("rows are missing from the file")))


def _count_rows(path: Path) -> int:
    try:
        # Above a row of text alone, GDAL would take a spreadsheet's header for one more row.
        with checked_gdal(), gdal_options(OGR_XLSX_HEADERS="FORCE", OGR_ODS_HEADERS="FORCE"):
            dataset = ogr.Open(str(path))
            return int(dataset.GetLayer(0).GetFeatureCount())
    except (GdalError, AttributeError):
        return 0


def _layer_options(driver: str, fields: QgsFields, base: Features | Base) -> list[str]:
    if driver == "CSV":
        # The mark makes Excel read Persian correctly.
        return ["WRITE_BOM=YES", *(["GEOMETRY=AS_WKT"] if base.rows else [])]
    if driver != "GPKG":
        return list(QgsVectorFileWriter.defaultLayerOptions(driver))
    options = [f"GEOMETRY_NAME={free_name('geom', fields.names())}"]
    return [*options, *_key_options(fields, base)]


def _key_options(fields: QgsFields, base: Features | Base) -> list[str]:
    """A GeoPackage takes a field called fid as its key, and gives rows back in the key's order."""
    index = base.fields.lookupField("fid")
    keys = [row[index] for row in base.attributes] if index >= 0 else []
    if keys == sorted({key for key in keys if type(key) is int and key >= 0}):
        return []
    return [f"FID={free_name('fid', fields.names())}"]


def _write_to_provider(
    job: Job, output: Sink, fields: QgsFields, base: Features | Base, columns: Sequence[Column]
) -> None:
    """To a temporary layer or a database table."""
    algorithm, values, context, _ = job.call
    flags = QgsFeatureSink.SinkFlags()
    if job[output].startswith("ogr:") and _key_options(fields, base):
        flags |= QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
    try:
        sink, job.results[output.name] = algorithm.parameterAsSink(
            values, output.name, context, fields, base.wkb_type, base.crs, flags
        )
    except QgsProcessingException as error:
        raise unwritable(job[output], str(error)) from None
    if (layer := context.getMapLayer(job.results[output.name])) and not base.crs.isValid():
        layer.setCrs(base.crs)  # a temporary layer would otherwise claim to be in degrees
    for batch in _batches(fields, base, columns, silent):
        if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
            raise unwritable(job[output], sink.lastError())


def _cells(base: Features | Base, columns: Sequence[Column]) -> Iterator[tuple[str, Any]]:
    """Every cell that may be text, with its field."""
    names = base.fields.names()
    old = (pair for row in base.attributes for pair in zip(names, row))
    new = (
        (column.name, cell) for column in columns if column.kind is str for cell in column.values
    )
    return chain(old, new)


def _warn_of_formulas(job: Job, base: Features | Base, columns: Sequence[Column]) -> None:
    names = [*base.fields.names(), *(column.name for column in columns)]
    for name, cell in chain(zip(names, names), _cells(base, columns)):
        if (
            isinstance(cell, str)
            and cell.lstrip().startswith(tuple("=+-@"))
            and not is_numeric(cell)
        ):
            note = Message(
                "“{field}” holds “{value}”, which a spreadsheet program would run as a formula on "
                "opening the CSV. Save the output as XLSX to open it there.",
                field=name,
                value=cell[:30],
            )
            job.warn(note)
            return


def _refuse_long_text(base: Features | Base, columns: Sequence[Column]) -> None:
    for name, cell in _cells(base, columns):
        if isinstance(cell, str) and len(cell.encode()) > SHAPEFILE_TEXT_BYTES:
            raise InputError(
                "“{field}” holds text too long for a Shapefile (“{value}…”). Save the output "
                "as a GeoPackage.",
                field=name,
                value=cell[:30],
            )
