"""Change of support, against plain dense sums and solves."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from shapely.geometry import MultiPolygon, Point, box

from pahneh.engine import (
    FitOptions,
    RiskSurface,
    Supports,
    Variogram,
    areal_poisson_kriging,
    poisson_kriging,
)
from pahneh.engine.geometry.polygons import containing, even_supports
from pahneh.engine.variograms.areal import AreaBlock

MODEL = Variogram("exponential", 40, 300, 2, 30, 0.6)


def lattice(side, size, rng):
    """Square areas of `size` by `size` points, with uneven populations."""
    cells = np.indices((side * size,) * 2).reshape(2, -1).T
    owners = cells // size @ (side, 1)
    points = (cells + rng.uniform(0.2, 0.8, cells.shape)) / size
    return Supports.of(points, rng.lognormal(9, 1, len(cells)), owners, side**2)


def averaging(supports):
    return (supports.owners == np.arange(supports.count)[:, None]) * supports.weights


RNG = np.random.default_rng(5)
AREAS = lattice(5, 3, RNG)
CASES = RNG.poisson(AREAS.totals * RNG.uniform(40, 90, 25) / 1e5).astype(float)
CASES[7] = np.nan


def dense(target, places):
    """Kriging of the weighted mean `target` of the points, from the areas `places`."""
    points, mean = MODEL.covariance(AREAS.points, AREAS.points), averaging(AREAS)[places]
    overall = 1e5 * np.nansum(CASES) / AREAS.totals[~np.isnan(CASES)].sum()
    matrix = mean @ points @ mean.T + np.diag(1e5 * overall / AREAS.totals[places])
    ones = np.ones((len(places), 1))
    side = np.r_[mean @ points @ target, 1]
    solved = np.linalg.solve(np.block([[matrix, ones], [ones.T, 0]]), side)
    return solved[:-1] @ (1e5 * CASES / AREAS.totals)[
        places
    ], target @ points @ target - solved @ side


@pytest.mark.parametrize("neighbours", [0, 9])
def test_areas_and_points_equal_a_dense_solve(neighbours):
    risk = areal_poisson_kriging(AREAS, CASES, AREAS.totals, variogram=MODEL, neighbours=neighbours)
    points = RiskSurface(risk).at(AREAS.points, AREAS.owners)
    for area in range(25):
        order = np.argsort(np.linalg.norm(AREAS.centres - AREAS.centres[area], axis=1))
        places = order[order != 7][: neighbours or None]
        found = risk.estimates.estimate[area], risk.estimates.variance[area]
        assert_allclose(found, dense(averaging(AREAS)[area], places), rtol=1e-9)
        point = AREAS.starts[area] + 2
        found = points.estimate[point], points.variance[point]
        assert_allclose(found, dense(np.eye(225)[point], places), rtol=1e-9)


def test_new_areas_equal_a_dense_solve():
    risk = areal_poisson_kriging(AREAS, CASES, AREAS.totals, variogram=MODEL, neighbours=0)
    bands = (AREAS.points.sum(axis=1) // 2.5).astype(int)
    order = np.argsort(bands, kind="stable")
    found = RiskSurface(risk).over(
        Supports.of(AREAS.points, AREAS.people, bands, 4), AREAS.owners[order]
    )
    for band in range(4):
        target = AREAS.people * (bands == band) / AREAS.people[bands == band].sum()
        expected = dense(target, np.delete(np.arange(25), 7))
        assert_allclose((found.estimate[band], found.variance[band]), expected, rtol=1e-9)


@given(st.integers(0, 1000), st.sampled_from(["gaussian", "spherical"]), st.sampled_from([0, 8]))
def test_points_average_to_their_area_even_where_they_are_mended(seed, model, neighbours):
    rng = np.random.default_rng(seed)
    cases = np.r_[500, rng.poisson(300, 23) * (rng.random(23) < 0.3), np.nan]
    variogram = Variogram(model, 100, 1e5, 2)
    risk = areal_poisson_kriging(
        AREAS, cases, AREAS.totals, variogram=variogram, neighbours=neighbours
    )
    points = RiskSurface(risk).at(AREAS.points, AREAS.owners)
    assert points.flags["mended"].any() and points.estimate.min() >= 0
    assert_allclose(averaging(AREAS) @ points.estimate, risk.estimates.estimate, atol=1e-7)


def test_places_between_an_areas_points_keep_its_share_of_the_nugget():
    rough = Variogram("exponential", 3000, 50, 5)
    risk = areal_poisson_kriging(AREAS, CASES, AREAS.totals, variogram=rough)
    beside = RiskSurface(risk).at(AREAS.points + 1e-6, AREAS.owners)
    assert_allclose(averaging(AREAS) @ beside.estimate, risk.estimates.estimate, rtol=1e-5)


@pytest.mark.parametrize("variogram", [MODEL, None, FitOptions("wls")])
def test_one_point_to_an_area_is_centroid_kriging(variogram):
    single = Supports.of(AREAS.centres, AREAS.totals, np.arange(25), 25)
    areal = areal_poisson_kriging(single, CASES, AREAS.totals, variogram=variogram, neighbours=9)
    plain = poisson_kriging(AREAS.centres, CASES, AREAS.totals, variogram=variogram, neighbours=9)
    assert_allclose(areal.estimates.estimate, plain.estimates.estimate, rtol=1e-6)
    assert_allclose(areal.estimates.variance, plain.estimates.variance, rtol=1e-6)


@pytest.mark.parametrize("model", ["spherical", "exponential", "gaussian", "matern52"])
def test_interpolated_mean_correlations_are_near_the_exact_ones(model):
    unit = Variogram(model, 0, 1, 1.5, 30, 0.6)
    exact = averaging(AREAS) @ unit.covariance(AREAS.points, AREAS.points) @ averaging(AREAS).T
    block = AreaBlock(AREAS, np.arange(25), 30, 0.6, lambda done: None)
    assert_allclose(block.correlation(unit), exact, atol=1e-4)
    longer = block.correlation(Variogram(model, 0, 1, 1.5 * np.exp(1e-7), 30, 0.6))
    correlation, slope = block.with_range_slope(unit)
    assert_allclose(slope, (longer - correlation) / 1e-7, atol=1e-6)


@pytest.mark.parametrize("method", ["likelihood", "wls"])
def test_the_point_variogram_is_recovered_from_areas(method):
    rng = np.random.default_rng(1)
    areas, truth = lattice(12, 3, rng), Variogram("exponential", 0, 400, 0.7)
    root = np.linalg.cholesky(truth.covariance(areas.points, areas.points))
    near = []
    for _ in range(8):
        risk = averaging(areas) @ (200 + root @ rng.standard_normal(len(root)))
        cases = rng.poisson(risk * areas.totals / 1e4)
        options = FitOptions(method, "exponential", 0)
        fit = areal_poisson_kriging(areas, cases, 10 * areas.totals, variogram=options).fit
        near.append(fit.variogram.semivariance([0.5, 3]))
    assert_allclose(np.median(near, axis=0), truth.semivariance([0.5, 3]), rtol=0.2)


@given(st.integers(0, 1000), st.integers(1, 40))
def test_coarsening_keeps_people_and_centres(seed, most):
    areas = lattice(2, 7, np.random.default_rng(seed))
    coarse = areas.coarsened(most)
    assert coarse.sizes.max() <= most
    assert_allclose(coarse.totals, areas.totals)
    assert_allclose(coarse.centres, areas.centres)


def test_every_part_of_a_multipolygon_counts_by_its_area():
    ring = Point(0, 0).buffer(10).difference(Point(0, 0).buffer(9.99))
    islands = MultiPolygon([box(0, 0, 10, 10), box(30, 0, 30.1, 0.1)])
    supports = even_supports([ring.wkb, None, islands.wkb], 64)
    assert supports.sizes[0] > 0 and supports.sizes[1] == 0
    assert supports.weights[supports.points[:, 0] > 29].sum() == pytest.approx(0.01 / 100.01)
    assert_allclose(supports.centres[2], islands.centroid.coords[0])


def test_a_point_on_a_border_goes_to_one_polygon():
    areas, members = containing(
        [box(0, 0, 1, 1).wkb, box(1, 0, 2, 1).wkb], np.array([[1, 0.5], [5, 5]])
    )
    assert (areas.tolist(), members.tolist()) == ([0], [0])
