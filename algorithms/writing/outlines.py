"""The shapes of clusters, in the CRS of the input."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDistanceArea,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)

from ...engine.arrays import Floats, located
from ...engine.clusters.scan import Cluster
from ...engine.geometry.places import diameter
from ..reading.ruler import Places, Ruler

_BEARINGS = np.radians(np.arange(0, 360, 5))
_SMALLEST = 0.012
"""Of the map's width, so that a cluster of one point can be seen."""


def outlines_of(ruler: Ruler, clusters: tuple[Cluster, ...], centres: Places) -> list[QgsGeometry]:
    """The union of a cluster's polygons, or the circle that holds its points."""
    places = ruler.input
    if places.outlines.has_polygons:
        shapes = [_union([places.shapes[row] for row in one.rows.tolist()]) for one in clusters]
    else:
        middles = ruler.flatten(centres)[1]
        least = _SMALLEST * diameter(places.centres[located(places.centres)])
        shapes = [_circle(ruler, middles[one.centre], max(one.radius, least)) for one in clusters]
    for shape in shapes:
        shape.convertGeometryCollectionToSubclass(QgsWkbTypes.GeometryType.PolygonGeometry)
        shape.convertToMultiType()
    return shapes


def _union(members: list[bytes | None]) -> QgsGeometry:
    shapes = [QgsGeometry() for _ in members]
    for shape, member in zip(shapes, members):
        shape.fromWkb(member)
    # Hairline gaps between members would be drawn as lines within the cluster.
    return QgsGeometry.unaryUnion(shapes).removeInteriorRings(
        min(shape.area() for shape in shapes) / 100
    )


def _circle(ruler: Ruler, middle: Floats, radius: float) -> QgsGeometry:
    ring = middle + radius * np.column_stack([np.sin(_BEARINGS), np.cos(_BEARINGS)])
    if ruler.on_ground:
        degrees, earth = QgsCoordinateReferenceSystem("EPSG:4326"), QgsDistanceArea()
        earth.setEllipsoid("EPSG:7030")
        start = QgsPointXY(*ruler.reproject(middle[None], ruler.crs, degrees)[0].tolist())
        ends = [earth.computeSpheroidProject(start, 1000 * radius, way) for way in _BEARINGS]
        ring = ruler.in_plane(np.array([(end.x(), end.y()) for end in ends]), degrees)
    return QgsGeometry.fromPolygonXY([[QgsPointXY(x, y) for x, y in ring[located(ring)].tolist()]])
