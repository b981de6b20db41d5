"""The projection and the extent that a layout's maps are drawn in."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsRasterLayer,
    QgsRectangle,
    QgsUnitTypes,
)

from ...engine.geometry.ground import geocentric, unwrapped
from ...engine.messages import InputError

_SCALE_ERROR = 0.02


def map_frame(layer: Any, project: Any, is_placed: bool) -> tuple[Any, Any]:
    """A CRS that would falsify the scale bar gives way to an equal-area one about the centre."""
    crs, extent = layer.crs(), QgsRectangle(layer.extent())
    if extent.isNull() or not extent.isFinite():
        raise InputError(
            "“{setting}” has no geometry. Choose a layer of polygons or points.",
            setting=layer.name(),
        )
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    to_degrees = QgsCoordinateTransform(crs, degrees, project)
    if is_placed and (crs.isGeographic() or _is_distorted(extent.center(), to_degrees)):
        if isinstance(layer, QgsRasterLayer):
            shapes = [QgsGeometry.fromRect(extent).densifyByCount(20)]
        else:
            shapes = [row.geometry() for row in layer.getFeatures() if not row.geometry().isEmpty()]
        for shape in shapes:
            shape.transform(to_degrees)
        crs = _centred_on([shape.boundingBox() for shape in shapes])
        whole = QgsGeometry.collectGeometry(shapes)
        whole.transform(QgsCoordinateTransform(degrees, crs, project))
        extent = whole.boundingBox()
    extent.grow(max(extent.width(), extent.height()) / 50 or 1)
    return crs, extent


def _is_distorted(centre: Any, to_degrees: Any) -> bool:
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


def _centred_on(boxes: list[Any]) -> Any:
    sides = [(x, box.center().y()) for box in boxes for x in (box.xMinimum(), box.xMaximum())]
    points = unwrapped(np.array(sides))
    if np.ptp(points[:, 0]) > 150:
        return QgsCoordinateReferenceSystem("EPSG:8857")
    east, north = ((points.min(axis=0) + points.max(axis=0)) / 2).round(1)
    return QgsCoordinateReferenceSystem(
        f"PROJ:+proj=laea +lat_0={north} +lon_0={east} +datum=WGS84 +units=m"
    )
