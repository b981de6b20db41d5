from itertools import combinations

import numpy as np
import pytest
from numpy.testing import assert_allclose

from pahneh.engine import (
    FitOptions,
    InputError,
    LagOptions,
    Variogram,
    empirical_variogram,
    fit_variogram,
    observed_rates,
)
from pahneh.engine.variograms.empirical import EmpiricalVariogram, Lags
from pahneh.engine.variograms.fitting import fit_empirical
from pahneh.engine.variograms.models import SHAPES
from pahneh.engine.variograms.priors import ParameterSpace, Scales
from pahneh.engine.variograms.reml import PointBlock, RestrictedLikelihood


def simulated_rates(truth, count, seed=1):
    rng = np.random.default_rng(seed)
    places, population = rng.uniform(0, 100, (count, 2)), rng.lognormal(12, 0.5, count)
    risk = 100 + np.linalg.cholesky(truth.covariance(places, places)) @ rng.standard_normal(count)
    return observed_rates(places, rng.poisson(risk * population / 1e5), population)


SMALL = simulated_rates(Variogram("exponential", 20, 200, 15), 50)


def test_the_risk_variogram_follows_its_formula():
    people = 1e5 * SMALL.mean / SMALL.error_variance
    top = bottom = 0
    for a, b in combinations(range(50), 2):
        if np.linalg.norm(SMALL.coordinates[a] - SMALL.coordinates[b]) <= 20:
            weight = people[a] * people[b] / (people[a] + people[b])
            top += weight * ((SMALL.values[a] - SMALL.values[b]) / 1e5) ** 2 - SMALL.mean / 1e5
            bottom += 2 * weight
    found = empirical_variogram(SMALL, LagOptions(2, 40))
    assert found.overall.semivariance[0] == pytest.approx(1e10 * top / bottom)
    assert sum(lags.pairs.sum() for lags in found.directional) == found.overall.pairs.sum()


@pytest.mark.parametrize("model", [name for name in SHAPES if name != "spherical"])
def test_correlation_at_the_practical_range_is_five_percent(model):
    variogram = Variogram(model, 0, 1, 7)
    assert variogram.semivariance(variogram.practical_range)[0] == pytest.approx(0.95, abs=1e-6)


@pytest.mark.parametrize("method", ["wls", "ols"])
@pytest.mark.parametrize("model", SHAPES)
def test_least_squares_recovers_an_exact_anisotropic_curve(model, method):
    truth = Variogram(model, 2, 9, 30 / SHAPES[model].practical_range, 70, 0.5)
    distance, pairs = np.linspace(2, 45, 15), np.full(15, 100)
    series = [
        Lags(angle, distance, truth.semivariance(distance, angle), pairs)
        for angle in (0, 45, 90, 135)
    ]
    empirical = EmpiricalVariogram("matheron", series[0], tuple(series), 45, 100)
    found = fit_empirical(empirical, FitOptions(method, model, anisotropic=True)).variogram
    for name in ("nugget", "partial_sill", "range", "angle", "ratio"):
        assert getattr(found, name) == pytest.approx(getattr(truth, name), rel=1e-3)


@pytest.mark.parametrize("model", SHAPES)
def test_the_restricted_likelihood_and_its_gradient_follow_the_dense_formula(model):
    space = ParameterSpace(model, FitOptions(anisotropic=True), Scales.of(SMALL.coordinates, 200))

    def dense(point):
        places = SMALL.coordinates
        matrix = space.variogram(point).covariance(places, places) + np.diag(SMALL.error_variance)
        inverse = np.linalg.inv(matrix)
        residual = SMALL.values - inverse.sum(0) @ SMALL.values / inverse.sum()
        logs = np.linalg.slogdet(matrix)[1] + np.log(inverse.sum()) + 49 * np.log(2 * np.pi)
        return -(logs + residual @ inverse @ residual) / 2

    point = np.array([-2, 0.1, 0.3, 0.7, -0.5])
    likelihood = RestrictedLikelihood(SMALL, [PointBlock(SMALL.coordinates, np.arange(50))])
    found = likelihood.evaluate(space, point)
    slopes = [(dense(point + step) - dense(point - step)) / 2e-5 for step in 1e-5 * np.eye(5)]
    assert found.loglik == pytest.approx(dense(point))
    assert_allclose(found.gradient, slopes, atol=1e-4)


def test_likelihood_by_blocks_recovers_a_simulated_anisotropic_field():
    truth = Variogram("exponential", 30, 300, 8, 120, 0.4)
    fit = fit_variogram(
        simulated_rates(truth, 2000), FitOptions(model="exponential", anisotropic=True)
    )
    assert fit.block_size < 2000
    for term in fit.terms[:5]:
        assert abs(term.estimate - getattr(truth, term.name)) < 3 * term.se, term


@pytest.mark.parametrize("method", ["likelihood", "wls", "ols"])
@pytest.mark.parametrize("name", ["nugget", "partial_sill", "range"])
def test_a_given_parameter_is_held(method, name):
    fit = fit_variogram(SMALL, FitOptions(method, **{name: 12.0}))
    assert getattr(fit.variogram, name) == 12
    assert [c.score for c in fit.candidates] == sorted(c.score for c in fit.candidates)
    assert len(fit.candidates) == len(SHAPES)


@pytest.mark.parametrize("wrong", [{"nugget": -1}, {"range": 0}, {"ratio": 2}, {"model": "cubic"}])
def test_a_wrong_parameter_is_quoted(wrong):
    with pytest.raises(InputError, match=str(next(iter(wrong.values())))):
        FitOptions(**wrong)
