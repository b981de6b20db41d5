import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from qgis.core import QgsCoordinateReferenceSystem, QgsDistanceArea, QgsPointXY, QgsProject
from shapely import wkt

from pahneh.engine import ground_coordinates
from pahneh.engine.geometry.centroids import centroids
from pahneh.engine.geometry.outlines import read_outlines
from pahneh.engine.geometry.places import compact_blocks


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


def test_centroids_equal_geos():
    shapes = [
        wkt.loads("POLYGON((0 0, 9 0, 9 5, 0 7, 0 0), (1 1, 3 1, 3 3, 1 1))"),
        wkt.loads("MULTIPOLYGON(((0 0, 0 1, 1 1, 0 0)), ((5 5, 9 5, 9 9, 7 6, 5 9, 5 5)))"),
        wkt.loads("MULTIPOINT(0 0, 4 2)"),
    ]
    found = centroids(read_outlines([*(shape.wkb for shape in shapes), None]))
    assert_allclose(found[:3], [shape.centroid.coords[0] for shape in shapes])
    assert np.isnan(found[3]).all()


@given(st.integers(1, 400), st.integers(1, 100))
def test_blocks_hold_every_place_once(count, largest):
    blocks = compact_blocks(np.random.default_rng(count).random((count, 2)), largest)
    assert sorted(np.concatenate(blocks)) == list(range(count))
    assert max(map(len, blocks)) <= largest
