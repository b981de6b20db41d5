"""The projection and the extent that a layout's maps are drawn in."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsUnitTypes,
)

from ...engine.geometry.ground import EQUATORIAL_RADIUS, geocentric, unwrapped

_SCALE_ERROR = 0.02
_LAST_LONGITUDE = 180.001
_DEGREE = 1000 * EQUATORIAL_RADIUS * np.pi / 180


def map_frame(
    layer: QgsMapLayer, project: QgsProject, is_placed: bool
) -> tuple[QgsCoordinateReferenceSystem, QgsRectangle]:
    """A CRS that would falsify the scale bar gives way to an equal-area one about the centre."""
    crs, extent = layer.crs(), QgsRectangle(layer.extent())
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    to_degrees = QgsCoordinateTransform(crs, degrees, project)
    if is_placed and (crs.isGeographic() or _is_distorted(extent.center(), to_degrees)):
        if is_raster := isinstance(layer, QgsRasterLayer):
            shapes = [
                QgsGeometry.fromPointXY(QgsPointXY(x, y))
                for x in np.linspace(extent.xMinimum(), extent.xMaximum(), 41)
                for y in np.linspace(extent.yMinimum(), extent.yMaximum(), 41)
            ]
        else:
            shapes = [row.geometry() for row in layer.getFeatures() if not row.geometry().isEmpty()]
        shapes = [shape for shape in shapes if _moved_onto_earth(shape, to_degrees)]
        crs = _centred_on([shape.boundingBox() for shape in shapes], is_raster)
        whole = QgsGeometry.collectGeometry(shapes)
        whole.transform(QgsCoordinateTransform(degrees, crs, project))
        extent = whole.boundingBox()
    extent.grow(max(extent.width(), extent.height()) / 50 or 1)
    return crs, extent


def middle_of(layer: QgsMapLayer, project: QgsProject) -> tuple[float, float] | None:
    """Its longitude and latitude."""
    point = QgsGeometry.fromPointXY(layer.extent().center())
    degrees = QgsCoordinateTransform(
        layer.crs(), QgsCoordinateReferenceSystem("EPSG:4326"), project
    )
    return tuple(point.asPoint()) if _moved_onto_earth(point, degrees) else None


def drawable_copy(layer: QgsMapLayer) -> QgsMapLayer:
    """QGIS draws nothing past 180°, so such degrees pose as a projection with the same numbers."""
    copy, crs, extent = layer.clone(), layer.crs(), layer.extent()
    if crs.isGeographic() and max(-extent.xMinimum(), extent.xMaximum()) > _LAST_LONGITUDE:
        middle = round(extent.center().x())
        plate = f"+proj=eqc +lon_0={middle} +x_0={middle * _DEGREE} +to_meter={_DEGREE}"
        copy.setCrs(QgsCoordinateReferenceSystem(f"PROJ:{plate} +datum=WGS84"))
    return copy


def _moved_onto_earth(shape: QgsGeometry, to_degrees: QgsCoordinateTransform) -> bool:
    """A world grid may reach past a pole, or past the edge of its projection."""
    try:
        shape.transform(to_degrees)
    except QgsCsException:
        return False
    return bool(abs(shape.boundingBox().center().y()) <= 90)


def _is_distorted(centre: QgsPointXY, to_degrees: QgsCoordinateTransform) -> bool:
    """Whether a kilometre on the map is not one on the ground, as in Web Mercator."""
    kilometre = QgsUnitTypes.fromUnitToUnitFactor(
        QgsUnitTypes.DistanceUnit.DistanceKilometers, to_degrees.sourceCrs().mapUnits()
    )
    try:
        ends = [
            to_degrees.transform(centre.x() + east, centre.y() + north)
            for east, north in ((0, 0), (kilometre, 0), (0, kilometre))
        ]
    except QgsCsException:
        return False
    places = geocentric([end.x() for end in ends], [end.y() for end in ends])
    return bool(np.abs(np.linalg.norm(places[1:] - places[0], axis=1) - 1).max() > _SCALE_ERROR)


def _centred_on(boxes: list[QgsRectangle], is_raster: bool) -> QgsCoordinateReferenceSystem:
    sides = [(x, box.center().y()) for box in boxes for x in (box.xMinimum(), box.xMaximum())]
    points = unwrapped(np.array(sides))
    if np.ptp(points[:, 0]) > 150:
        # Equal Earth, or else a cylinder, as QGIS repeats a raster in the corners of a round world.
        return QgsCoordinateReferenceSystem("EPSG:6933" if is_raster else "EPSG:8857")
    east, north = ((points.min(axis=0) + points.max(axis=0)) / 2).round(1)
    return QgsCoordinateReferenceSystem(
        f"PROJ:+proj=laea +lat_0={north} +lon_0={east} +datum=WGS84 +units=m"
    )
