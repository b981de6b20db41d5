"""Converting coordinates between CRSs, and noticing those that do not fit their own."""

from __future__ import annotations

import struct

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsMapLayer,
    QgsVectorLayer,
)

from ...engine.arrays import Floats, located
from ...engine.messages import InputError, Message
from ..frame.job import Job
from ..frame.lasting_crs import restored

_LINE_HEADER = struct.Struct("<BII")
_DEGREES_OUTSIDE_CRS = 15


def on_earth(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """No CRS in place of a local one, or of the "undefined" ones that a GeoPackage stores."""
    crs = restored(crs)
    unplaced = (
        crs.toWkt().startswith(("LOCAL_CS", "ENGCRS")) or "ndefined geographic" in crs.toWkt()
    )
    return QgsCoordinateReferenceSystem() if unplaced else crs


def reproject(
    points: Floats,
    source: QgsCoordinateReferenceSystem,
    destination: QgsCoordinateReferenceSystem,
    transform_context: QgsCoordinateTransformContext,
) -> Floats:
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


def _transformed(points: Floats, transform: QgsCoordinateTransform) -> Floats:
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


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.authid() or crs.description())


def in_degrees(
    points: Floats,
    crs: QgsCoordinateReferenceSystem,
    transform_context: QgsCoordinateTransformContext,
) -> Floats:
    """Longitude and latitude; NaN for a point that cannot lie in `crs`."""
    degrees = reproject(points, crs, QgsCoordinateReferenceSystem("EPSG:4326"), transform_context)
    given = points if crs.isGeographic() else degrees
    return np.where(
        (np.abs(given) <= (360.001, 90.001)).all(axis=1, keepdims=True), degrees, np.nan
    )


def warn_if_unlikely(
    job: Job, title: Message, crs: QgsCoordinateReferenceSystem, points: Floats, degrees: Floats
) -> None:
    if not _fits(crs, points, degrees):
        job.warn(
            Message(
                "The coordinates of “{setting}” do not look right for its CRS, {crs}. If the "
                "CRS is wrong, so are the distances: correct it and run again.",
                setting=title,
                crs=crs_name(crs),
            )
        )


def check_extent(job: Job, title: Message, layer: QgsMapLayer) -> None:
    """For a layer that is only drawn, so that its vertices are never read."""
    crs, extent = on_earth(layer.crs()), layer.extent()
    if not crs.isValid() or extent.isNull() or not extent.isFinite():
        return
    # The corners of a whole-world grid or projection are rightly off the earth.
    inner = (
        extent if crs.isGeographic() and isinstance(layer, QgsVectorLayer) else extent.scaled(0.5)
    )
    points = np.array([[inner.xMinimum(), inner.yMinimum()], [inner.xMaximum(), inner.yMaximum()]])
    degrees = in_degrees(points, crs, job.call.context.transformContext())
    if not located(degrees).all():
        raise InputError(
            "The extent of “{setting}”, {extent}, cannot lie in the layer's CRS, {crs}. Correct "
            "the CRS or the coordinates.",
            setting=title,
            extent=extent.toString(0),
            crs=crs_name(crs),
        )
    warn_if_unlikely(job, title, crs, points, degrees)


def _fits(crs: QgsCoordinateReferenceSystem, points: Floats, degrees: Floats) -> bool:
    """False for degrees labelled as metres, and for places far from where the CRS is used."""
    if crs.isGeographic():
        return True
    if (np.abs(points) <= (360, 90)).all():
        return False
    bounds = crs.bounds()
    if bounds.isEmpty():
        return True
    longitude, latitude = degrees.T
    margin = _DEGREES_OUTSIDE_CRS
    width = (bounds.xMaximum() - bounds.xMinimum()) % 360 or 360
    inside = (longitude - bounds.xMinimum() + margin) % 360 <= width + 2 * margin
    inside &= np.abs(latitude - bounds.center().y()) <= bounds.height() / 2 + margin
    return bool(inside.mean() > 0.5)
