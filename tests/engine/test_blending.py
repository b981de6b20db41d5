import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from pahneh import engine
from pahneh.engine.blending.mixture import mixed
from pahneh.engine.blending.weights import split, stacking_weights
from pahneh.engine.latent.families import Poisson


def log_normal(median, deviation):
    of = stats.lognorm(deviation, scale=np.array([median]))
    return engine.Estimates(of.mean(), of.var(), *of.interval(0.95), of.sf(1.2), {})


def test_a_blend_has_the_moments_and_quantiles_of_the_mixture():
    rng = np.random.default_rng(1)
    draws = np.r_[rng.lognormal(0, 0.1, 300_000), rng.lognormal(np.log(1.5), 0.3, 100_000)]
    blend = mixed([log_normal(1, 0.1), log_normal(1.5, 0.3)], np.array([0.75, 0.25]))
    found = np.r_[blend.estimate, blend.variance, blend.low95, blend.high95, blend.p_exceed]
    wanted = draws.mean(), draws.var(), *np.quantile(draws, [0.025, 0.975]), (draws > 1.2).mean()
    assert found == pytest.approx(wanted, rel=0.01)


@given(st.lists(st.floats(0, 1e6), min_size=1, max_size=20))
def test_splitting_loses_no_case(cases):
    parts = split(np.array(cases), 3, np.random.default_rng(1))
    assert (parts >= 0).all() and parts.sum(axis=0) == pytest.approx(cases)


def test_the_thirds_of_poisson_counts_are_independent_and_poisson():
    rng = np.random.default_rng(1)
    parts = split(rng.poisson(6, 50_000) * 1.0, 3, rng)
    assert np.cov(parts) == pytest.approx(2 * np.eye(3), abs=0.05)


def test_the_weights_find_the_blend_that_made_the_counts():
    rng = np.random.default_rng(1)
    rates = rng.lognormal(3, 0.5, (3, 1, 2000))
    cases = rng.poisson(0.7 * rates[0] + 0.3 * rates[1]) * 1.0
    weights = stacking_weights(Poisson(cases, np.ones_like(cases)), rates, rng)
    assert weights == pytest.approx([0.7, 0.3, 0], abs=0.02)
