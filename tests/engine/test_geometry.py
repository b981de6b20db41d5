import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from shapely import wkt

from pahneh.engine.geometry.centroids import centroids
from pahneh.engine.geometry.outlines import read_outlines
from pahneh.engine.geometry.places import compact_blocks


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
