import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsCoordinateReferenceSystem, QgsDistanceArea, QgsPointXY, QgsProject

from pahneh.engine import ground_coordinates


@given(st.floats(-180, 180), st.floats(-80, 80), st.floats(0.1, 2), st.floats(-2, 2))
def test_ground_distance_is_the_geodesic_to_a_hundredth_of_a_percent(lon, lat, east, north):
    meter = QgsDistanceArea()
    meter.setSourceCrs(
        QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject.instance().transformContext()
    )
    meter.setEllipsoid("WGS84")
    other = ((lon + east + 180) % 360 - 180, lat + north)
    geodesic = meter.measureLine(QgsPointXY(lon, lat), QgsPointXY(*other)) / 1000
    first, second = ground_coordinates([lon, other[0]], [lat, other[1]])
    assert np.linalg.norm(first - second) == pytest.approx(geodesic, rel=1.1e-4)
