"""Contour lines of an estimate raster."""

from __future__ import annotations

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsWkbTypes

from ...engine.arrays import Floats
from ...engine.messages import InputError, Message
from ...ui.classes import multiples
from ...ui.quantities import Quantity
from ...ui.raster_styles import ContourLines
from ..frame import stages
from ..frame.gdal_calls import checked_gdal, memory_layer
from ..frame.job import Job
from ..frame.staging import writing
from ..parameters.grids import CONTOUR_INTERVAL, OUTPUT_CONTOURS
from .columns import Column
from .geotiff import NODATA, GeoTiff
from .vectors import Base, write_layer

_MOST_LEVELS = 200


def write_contours(
    job: Job,
    raster: GeoTiff,
    crs: QgsCoordinateReferenceSystem,
    quantity: Quantity,
    breaks: list[float],
) -> None:
    progress = job.stage(stages.TRACING_CONTOURS)
    layer, _dataset = memory_layer(ogr.wkbLineString, "level")
    interval = job[CONTOUR_INTERVAL]
    if wanted := _levels(raster.sample, interval) if interval else breaks[1:-1]:
        options = [
            f"FIXED_LEVELS={','.join(map(repr, wanted))}",
            "ELEV_FIELD=0",
            f"NODATA={NODATA!r}",
        ]
        with writing(job[OUTPUT_CONTOURS]):
            try:
                with checked_gdal():
                    image = gdal.Open(str(raster.path))
                    band = image.GetRasterBand(1)
                    gdal.ContourGenerateEx(band, layer, options, lambda *_: not job.is_cancelled)
            finally:
                progress(0.5)  # to GDAL, a cancel is a failure
    lines, levels = [], []
    for found in layer:
        geometry = QgsGeometry()
        geometry.fromWkb(bytes(found.GetGeometryRef().ExportToWkb()))
        lines.append(QgsFeature())
        lines[-1].setGeometry(geometry)
        levels.append(found.GetField(0))
    sign = job.language.digits("%") * quantity.is_percent
    labels = [job.language.number(level * quantity.factor, 9) + sign for level in levels]
    columns = [Column("level", levels), Column("label", labels, str)]
    base = Base(lines, wkb_type=QgsWkbTypes.Type.LineString, crs=crs)
    write_layer(job, OUTPUT_CONTOURS, columns, base, progress)
    job.present(
        OUTPUT_CONTOURS,
        Message("Contours: {name}", name=job.subject.measure(quantity)),
        ContourLines(),
    )


def _levels(values: Floats, interval: float) -> list[float]:
    if np.ptp(values) / interval > _MOST_LEVELS:
        raise InputError(
            "A contour interval of {interval} gives more than {most} levels between {low} and "
            "{high}. Raise “Contour interval”.",
            interval=interval,
            most=_MOST_LEVELS,
            low=values.min(),
            high=values.max(),
        )
    return multiples(interval, values.min(), values.max())
