"""Geometry as the computation needs it. The features that are written out keep their own."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsWkbTypes

from ...engine.messages import InputError, Message, Rows
from ...engine.progress import Progress
from ..frame.job import Job
from .features import Features

_PLAIN_TYPES = {
    getattr(QgsWkbTypes.Type, name)
    for name in ("Point", "MultiPoint", "Polygon", "MultiPolygon", "LineString", "MultiLineString")
}


def flattened(geometry: QgsGeometry) -> QgsGeometry:
    if geometry.wkbType() in _PLAIN_TYPES:
        return geometry
    flat = geometry.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    return QgsGeometry(flat)


def read_shapes(job: Job, features: Features, progress: Progress) -> list[bytes | None]:
    """Valid, flat, straight-edged WKB for each feature; None where it has no geometry."""
    shapes: list[bytes | None] = []
    repaired, point = [], QgsWkbTypes.Type.Point
    for row, feature in enumerate(features.rows):
        if row % 200 == 0:
            progress(row / len(features))
        geometry = feature.geometry()
        if geometry.isEmpty():
            shapes.append(None)
            continue
        geometry = flattened(geometry)
        if geometry.wkbType() != point and not geometry.isGeosValid():
            repaired.append(row)
            valid = geometry.makeValid()
            geometry = geometry if valid.isEmpty() else valid
        shapes.append(geometry.asWkb().data())
    if not any(shapes):
        raise InputError(
            "“{setting}” has no geometry. Choose a layer of polygons or points.",
            setting=features.title,
        )
    if repaired:
        note = Message(
            "Features with invalid geometry: {count} ({rows}). They were repaired for the "
            "computation only.",
            count=len(repaired),
            rows=Rows(repaired),
        )
        features.warn(note)
    return shapes
