"""Geometry as the computation needs it. The features that are written out keep their own."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsWkbTypes,
)

from ....engine.arrays import Floats
from ....engine.messages import InputError, Message, Rows
from ....engine.progress import Progress
from ..job import Job
from .features import Features

_PLAIN_TYPES = {
    getattr(QgsWkbTypes.Type, name)
    for name in ("Point", "MultiPoint", "Polygon", "MultiPolygon", "LineString", "MultiLineString")
}
_LINE_HEADER = struct.Struct("<BII")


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
        if (kind := geometry.wkbType()) not in _PLAIN_TYPES:
            flat = geometry.constGet().segmentize()
            flat.dropZValue()
            flat.dropMValue()
            geometry = QgsGeometry(flat)
        if kind != point and not geometry.isGeosValid():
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
        job.warn(features.name_rows(note))
    return shapes


def on_earth(crs: Any) -> Any:
    """No CRS in place of a local one, or of the "undefined" ones that a GeoPackage stores."""
    unplaced = (
        crs.toWkt().startswith(("LOCAL_CS", "ENGCRS")) or "ndefined geographic" in crs.toWkt()
    )
    return QgsCoordinateReferenceSystem() if unplaced else crs


def reproject(points: Floats, source: Any, destination: Any, transform_context: Any) -> Floats:
    """The points in another CRS, NaN where that fails; unchanged where either CRS is unknown."""
    if source == destination or not (source.isValid() and destination.isValid()):
        return points
    transform = QgsCoordinateTransform(source, destination, transform_context)
    if not (transform.isValid() and source.toWkt() and destination.toWkt()):
        raise InputError(
            "Coordinates cannot be converted from {source} to {destination}. Correct the layer's "
            "CRS, or set “Distances” to the layer's coordinates.",
            source=crs_name(source),
            destination=crs_name(destination),
        )
    return _transformed(points, transform)


def _transformed(points: Floats, transform: Any) -> Floats:
    if not len(points):
        return points
    # As one line string, the points cross to C++ and back without a Python loop.
    line = QgsGeometry()
    line.fromWkb(_LINE_HEADER.pack(1, 2, len(points)) + points.astype("<f8").tobytes())
    try:
        line.transform(transform)
    except QgsCsException:
        if len(points) == 1:
            return np.full((1, 2), np.nan)
        return np.vstack([_transformed(half, transform) for half in np.array_split(points, 2)])
    moved = np.frombuffer(line.asWkb().data(), "<f8", offset=_LINE_HEADER.size).reshape(-1, 2)
    return np.where(np.isfinite(moved), moved, np.nan)


def crs_name(crs: Any) -> str:
    return str(crs.authid() or crs.description())
