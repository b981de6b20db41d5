import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from pahneh.engine import Graph, smoothed_rates

METHODS = pytest.mark.parametrize("method", ["global", "local"])


def rates(cases, population, method, **settings):
    count = len(cases)
    chain = Graph.of_pairs(range(count - 1), range(1, count), count)
    return smoothed_rates(cases, population, method=method, graph=chain, per=1, **settings)


@METHODS
@pytest.mark.parametrize("typical", [5, 100])
@pytest.mark.parametrize("smooth", [False, True])
def test_intervals_hold_in_every_tenth(method, typical, smooth):
    rng, count = np.random.default_rng(3), 6000
    logs = rng.standard_normal(count)
    if smooth:
        logs = np.convolve(logs, np.ones(9) / 3, "same")
    risk, expected = np.exp(0.6 * logs), typical * rng.lognormal(-0.5, 1, count)
    fit = rates(rng.poisson(risk * expected), expected, method)
    found, tenth = fit.estimates, count // 10
    covered = (found.low95 <= risk) & (risk <= found.high95)
    ranked = covered[np.argsort(found.estimate)]
    assert 0.93 < covered.mean() < 0.97
    for group in (ranked[:tenth], ranked[-tenth:], covered[np.argsort(expected)[:tenth]]):
        assert 0.91 < group.mean() < 0.98
    for sure in (0.8, 0.95):
        assert np.mean(risk[found.p_exceed > sure] > fit.threshold) > sure
    assert np.mean((found.estimate - risk) ** 2 / found.variance) == pytest.approx(1, abs=0.15)


@METHODS
def test_huge_counts_get_the_exact_interval(method):
    cases, people = [90_000, 20_000, 50_000, 400_000, 30_000], np.full(5, 1e7)
    found, exact = (rates(cases, people, one).estimates for one in (method, "crude"))
    assert_allclose([found.low95, found.high95], [exact.low95, exact.high95], rtol=2e-4)


@METHODS
@given(st.lists(st.tuples(st.integers(0, 10**6), st.integers(0, 10**8)), max_size=8))
def test_any_counts_give_a_finite_interval_round_the_estimate(method, rows):
    found = rates(*zip((1, 1000), (0, 0), *rows), method).estimates
    assert np.isfinite([found.high95, found.variance]).all() and (found.variance > 0).all()
    assert ((found.low95 <= found.estimate) & (found.estimate <= found.high95)).all()
    assert ((found.p_exceed >= 0) & (found.p_exceed <= 1)).all()
