"""From WKB to valid shapes, alike in every version of shapely."""

from __future__ import annotations

from typing import Any

import numpy as np
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry import LineString
from shapely.ops import polygonize, unary_union

from ..messages import InputError, Rows


def valid_shape(geometry: bytes | None, row: int) -> Any:
    """The shape, repaired if need be; None where there is none, or nothing is left of it."""
    if geometry is None or (isinstance(geometry, bytes) and not geometry):
        return None
    try:
        shape = wkb.loads(bytes(memoryview(geometry)))
    except (ShapelyError, NotImplementedError, TypeError, ValueError):
        raise _unreadable(row) from None
    if shape.is_empty:
        return None
    if shape.geom_type != "GeometryCollection" and shape.is_valid:
        return shape
    parts = []
    for polygon in _polygons(shape):
        shell, *holes = (_filled(ring, row) for ring in (polygon.exterior, *polygon.interiors))
        if not shell.is_empty:
            parts.append(shell.difference(unary_union(holes)) if holes else shell)
    whole = unary_union(parts)
    return None if whole.is_empty else whole


def _polygons(shape: Any) -> list[Any]:
    if shape.geom_type == "Polygon":
        return [] if shape.is_empty else [shape]
    return [polygon for part in getattr(shape, "geoms", ()) for polygon in _polygons(part)]


def _filled(ring: Any, row: int) -> Any:
    """What the ring winds around. `buffer(0)` would drop one half of a bow tie."""
    points = np.array(ring.coords)[:, :2]
    if not np.isfinite(points).all():
        raise _unreadable(row)

    def is_inside(face: Any) -> bool:
        east, north = (points - face.representative_point().coords[0]).T
        angles = np.unwrap(np.arctan2(north, east))
        return bool(abs(angles[-1] - angles[0]) > np.pi)

    pieces = unary_union([LineString(points)])
    faces = polygonize(list(getattr(pieces, "geoms", [pieces])))
    return unary_union([face for face in faces if is_inside(face)])


def _unreadable(row: int) -> InputError:
    return InputError(
        "The geometry of {rows} cannot be read. Give it as WKB with finite coordinates, or leave "
        "it empty.",
        rows=Rows([row]),
    )
