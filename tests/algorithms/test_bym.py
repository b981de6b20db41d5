import numpy as np
import pytest
from numpy.testing import assert_allclose
from shapely import wkt
from shapely.geometry import box

from pahneh.engine import contiguity
from support import shared
from support.layers import changed, counties, county_shapes, make_layer, square
from support.running import refusal


def test_hairline_gaps_and_unshared_vertices_do_not_hide_neighbours():
    shapes = [box(0, 0, 10, 10), box(10.001, 2, 20, 7), box(10, 10, 20, 20), box(40, 0, 50, 10)]
    polygons = [shape.wkb for shape in shapes]
    assert contiguity(polygons).degrees.tolist() == [2, 1, 1, 0]
    assert contiguity(polygons, rook=True).degrees.tolist() == [1, 1, 0, 0]
    assert (
        contiguity([wkt.loads(shape).wkb for shape in county_shapes()], rook=True).degrees.sum()
        == 120
    )


def test_a_table_of_the_same_neighbours_gives_the_same_map(run):
    pairs = [
        (row, row + step)
        for row in range(36)
        for step in (1, 6)
        if row + step < 36 and (step == 6 or row % 6 < 5)
    ]
    table = make_layer(None, from_id=[f"{a:03}" for a, _ in pairs], to_id=[b for _, b in pairs])
    areas = counties(code=range(36))
    listed = run("bym", areas, ADJACENCY=table, INPUT_KEY="code")
    assert_allclose(listed.column(), run("bym", areas, CONTIGUITY=1).column())
    assert "“000”" in refusal("bym", counties(code=range(1, 37)), ADJACENCY=table, INPUT_KEY="code")


def test_islands_separate_groups_and_missing_counts_all_get_estimates(run):
    shapes = [
        *county_shapes()[:24],
        *county_shapes((700_000, 3_900_000))[:11],
        square(9e5, 39e5, 99),
    ]
    cases = changed("cases", dict.fromkeys([2, *range(24, 35)]))
    outcome = run("bym", counties(shapes, cases=cases))
    assert outcome.warned("no neighbour: 1 (County 35)") and outcome.warned("2 groups")
    assert (outcome.column("low95") > 0).all() and outcome.cells("flag")[2] == "no_data"
    assert outcome.column("variance")[2] < outcome.column("variance")[30]


@pytest.mark.parametrize("family", [0, 1])
def test_us_homicides(run, family):
    counts = {"CASES": "homicides90", "POPULATION": "person_years90", "FAMILY": family, "PER": 1e5}
    outcome = run("bym", counts, INPUT=shared("us_homicide/us_homicide.gpkg"))
    fitted = outcome.column() @ outcome.column("person_years90") / 1e5
    assert fitted == pytest.approx(73_198, rel=0.001) and 0.5 < outcome["RHO"] < 1
    assert np.isfinite(outcome.column("variance")).all() and not outcome.warnings
