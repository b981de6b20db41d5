"""The spatial GLMM from whole areas, and to districts."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.special import expit

from pahneh.engine import FitOptions, Supports, Variogram, sglmm
from pahneh.engine.latent import geostatistical

CELLS = np.indices((28, 28)).reshape(2, -1).T + 0.5
FACTOR = np.linalg.cholesky(Variogram("exponential", 0, 1, 6).covariance(CELLS, CELLS))
EXPONENTIAL = FitOptions(model="exponential")


def squares(side, people=None):
    owners = (CELLS // side).astype(int) @ (28 // side, 1)
    order = np.argsort(owners, kind="stable")
    people = np.ones(len(CELLS)) if people is None else people
    return Supports.of(CELLS[order], people[order], owners[order], owners.max() + 1), order


def villages(seed, count=70, **settings):
    rng = np.random.default_rng(seed)
    truth = expit(-1.5 + 0.8 * FACTOR @ rng.normal(size=len(CELLS)))
    sites = rng.choice(len(CELLS), count, replace=False)
    cases, tested = rng.binomial(60, truth[sites]), np.full(count, 60)
    settings = {"covariance": EXPONENTIAL, **settings}
    return truth, sglmm(CELLS[sites], cases, tested, family="binomial", **settings)


@pytest.mark.parametrize("method", ["approximate", "likelihood"])
def test_a_district_is_the_mean_of_its_cells_and_one_cell_is_itself(method):
    fit = villages(0, method=method)[1]
    districts = squares(7, np.random.default_rng(0).lognormal(0, 1, len(CELLS)))[0]
    expected = districts.means(fit.at(districts.points).estimate)
    assert_allclose(fit.over(districts).estimate, expected, rtol=0.02)
    lone = Supports.of(CELLS[::50], np.ones(16), range(16), 16)
    found, cells = fit.over(lone), fit.at(lone.points)
    assert_allclose(found.variance**0.5, cells.variance**0.5, rtol=0.08)
    assert_allclose(found.p_exceed, cells.p_exceed, atol=0.04)


def test_the_districts_intervals_cover():
    districts, order = squares(4)
    covered = []
    for seed in range(10):
        truth, fit = villages(seed)
        found, means = fit.over(districts), districts.means(truth[order])
        covered.append((found.low95 < means) & (means < found.high95))
    assert 0.92 < np.mean(covered) < 0.98


def test_the_approximation_for_many_sites_gives_about_the_same_districts(monkeypatch):
    districts, options = squares(4)[0], FitOptions("likelihood", "exponential", 0.02, 0.6, 6)
    exact = villages(1, 400, covariance=options)[1].over(districts)
    monkeypatch.setattr(geostatistical, "MOST_EXACT", 100)
    near = villages(1, 400, covariance=options)[1].over(districts)
    assert np.abs((near.estimate - exact.estimate) / exact.variance**0.5).mean() < 0.25
    assert np.median(near.variance / exact.variance) == pytest.approx(1, abs=0.2)


def test_whole_areas_recover_a_slope_that_centroids_lose_and_add_up_to_the_cases():
    rng, (areas, order) = np.random.default_rng(1), squares(4)
    x = (0.7 * FACTOR @ rng.normal(size=len(CELLS)) + 0.7 * rng.normal(size=len(CELLS)))[order]
    truth = np.exp(0.6 * x + 0.2 * (FACTOR @ rng.normal(size=len(CELLS)))[order])
    counts = rng.poisson(200 * areas.means(truth)), np.full(areas.count, 200)
    whole = sglmm(
        areas.centres, *counts, supports=areas, point_covariates={"x": x}, covariance=EXPONENTIAL
    )
    centroids = sglmm(
        areas.centres, *counts, covariates={"x": x[areas.starts + 5]}, covariance=EXPONENTIAL
    )
    assert whole.terms[1].low95 < 0.6 < whole.terms[1].high95 and centroids.terms[1].high95 < 0.4
    surfaces = [fit.at(areas.points, {"x": x}).estimate for fit in (whole, centroids)]
    errors = [((surface - truth) ** 2).mean() for surface in surfaces]
    assert errors[0] < errors[1] / 3
    assert 200 * areas.means(surfaces[0]).sum() == pytest.approx(counts[0].sum(), rel=0.03)
