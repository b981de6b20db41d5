import numpy as np
import pytest
from numpy.testing import assert_allclose

from support import shared
from support.layers import counties, county_columns, county_shapes, make_layer, points, square
from support.rasters import Image, make_raster
from support.running import MEMORY, refusal

SURFACE, TARGETS = "poissonsurface", "OUTPUT_TARGETS"
PEOPLE = np.random.default_rng(0).lognormal(4, 1.5, (24, 24))
COUNTY = (23 - np.arange(24)[:, None]) // 4 * 6 + np.arange(24) // 4
CENTRES = np.dstack(np.meshgrid(501_250 + 2500 * np.arange(24), 3_958_750 - 2500 * np.arange(24)))


def as_raster(folder, people=PEOPLE):
    return make_raster(folder / "people.tif", people, 500_000, 3_960_000, 2500)


def as_points(places=CENTRES, people=PEOPLE):
    layer = make_layer(points(places.reshape(-1, 2)), n=people.ravel())
    return {"POPULATION_POINTS": layer, "POPULATION_POINTS_FIELD": "n"}


@pytest.mark.parametrize("nugget", [None, 500])
def test_a_raster_averages_to_the_area_to_area_estimates(run, tmp_path, nugget):
    raster = as_raster(tmp_path)
    given = {**counties(), "POPULATION_RASTER": raster, "NUGGET": nugget}
    image = Image(
        run(SURFACE, given, REFERENCE_RASTER=raster, OUTPUT_RASTER=MEMORY)["OUTPUT_RASTER"]
    )
    sums = [np.bincount(COUNTY.ravel(), cells.ravel()) for cells in (image.values * PEOPLE, PEOPLE)]
    assert_allclose(
        sums[0] / sums[1], run("poissonkriging", given, SUPPORT=1).column(), atol=1e-6, rtol=0
    )


@pytest.mark.parametrize("support", [0, 1])
def test_points_and_a_raster_of_the_same_people_agree(run, tmp_path, support):
    given = {**counties(), "SUPPORT": support}
    from_points = run("poissonkriging", given, **as_points()).column()
    from_raster = run("poissonkriging", given, POPULATION_RASTER=as_raster(tmp_path)).column()
    assert_allclose(from_points, from_raster, rtol=1e-5)
    assert not np.allclose(from_points, run("poissonkriging", given).column(), rtol=1e-3)


def test_centroids_are_weighted_by_the_population(run):
    owners, flat = COUNTY.ravel(), CENTRES.reshape(-1, 2)
    middles = [
        np.average(flat[owners == row], 0, PEOPLE.ravel()[owners == row]) for row in range(36)
    ]
    weighted = run("poissonkriging", counties(), DISTANCE=1, **as_points())
    assert_allclose(
        weighted.column(),
        run("poissonkriging", counties(points(middles)), DISTANCE=1).column(),
        rtol=1e-5,
    )


def test_stray_points_and_empty_areas_are_reported(run):
    places = CENTRES + np.where(COUNTY == 3, 1e5, 0)[..., None]
    outcome = run("poissonkriging", counties(), SUPPORT=1, **as_points(places))
    assert outcome.warned("outside every area: 16") and outcome.warned(
        "no populated point", "County 3"
    )
    assert np.isfinite(outcome.column()).all()


def test_old_merged_small_and_distant_polygons_as_targets(run):
    merged, small = square(500_000, 3_900_000, 20_000), square(504_000, 3_904_000, 50)
    shapes = [*county_shapes(), merged, small, square(580_000, 3_900_000, 9000), None]
    outcome = run(
        SURFACE, counties(), TARGETS=make_layer(shapes, id=range(40)), OUTPUT_TARGETS=MEMORY
    )
    estimate, variance = (outcome.column(field, TARGETS) for field in ("estimate", "variance"))
    assert_allclose(estimate[:36], outcome.column())
    assert_allclose(variance[:36], outcome.column("variance"), rtol=1e-6)
    four = [0, 1, 6, 7]
    assert estimate[36] == pytest.approx(
        np.average(estimate[four], weights=np.array(county_columns()["people"])[four])
    )
    assert variance[36] < variance[0] < variance[37] < variance[38]
    assert outcome.cells("flag", TARGETS)[36:] == ["", "", "outside", "no_geometry"]


def test_target_points_equal_the_cells_that_they_lie_on(run, tmp_path):
    targets = as_points()["POPULATION_POINTS"]
    outputs = {"OUTPUT_VARIANCE_RASTER": MEMORY, TARGETS: MEMORY, "REPORT": tmp_path / "r.html"}
    outcome = run(SURFACE, counties(), TARGETS=targets, CELL_SIZE=2500, FIT=1, **outputs)
    assert_allclose(
        outcome.column("variance", TARGETS), Image(outcome["OUTPUT_VARIANCE_RASTER"]).values.ravel()
    )
    assert all(name in outcome.report for name in ("Areal model", "Point model", "Regularised"))


def test_a_population_that_cannot_be_used_is_refused(plugin, tmp_path):
    assert "cannot be negative" in refusal(
        SURFACE, counties(), POPULATION_RASTER=as_raster(tmp_path, -PEOPLE)
    )
    assert "None of the population" in refusal(SURFACE, counties(), **as_points(CENTRES + 2e5))


def test_rates_with_population_points_in_the_north_east(run):
    source = "ne_breast_cancer/ne_breast_cancer.gpkg"
    people = {"POPULATION_POINTS": shared(source, "population"), "POPULATION_POINTS_FIELD": "POP10"}
    areas = {"INPUT": shared(source, "counties"), "RATE": "rate", "POPULATION": "POP10"}
    outcome = run(SURFACE, areas, **people, OUTPUT_RASTER=MEMORY)
    image = Image(outcome["OUTPUT_RASTER"])
    assert outcome.warned("outside every area: 427")
    assert 80 < np.nanmin(image.values) < outcome["MEAN"] < np.nanmax(image.values) < 200


def test_invalid_polygons_whose_population_is_in_their_points_alone(run):
    source = "ne_breast_cancer/subset40.gpkg"
    people = {"POPULATION_POINTS": shared(source, "points"), "POPULATION_POINTS_FIELD": "POP10"}
    outcome = run(SURFACE, people, INPUT=shared(source, "areas"), RATE="rate", OUTPUT_RASTER=MEMORY)
    assert outcome.warned("invalid geometry")
    assert (abs(outcome.column() - 130) < 30).all()


def test_irans_census_counties_carry_over_to_the_newer_ones(run):
    areas = {
        "INPUT": shared("iran/iran_2016.gpkg", "counties"),
        "CASES": "unemployed",
        "POPULATION": "active",
    }
    outcome = run(SURFACE, areas, TARGETS=shared("iran/iran_osm.gpkg"), OUTPUT_TARGETS=MEMORY)
    estimate = outcome.column(name=TARGETS)
    assert len(estimate) == 478 and (outcome.column("variance", TARGETS) > 0).all()
    assert np.median(estimate) == pytest.approx(np.median(outcome.column()), rel=0.05)
