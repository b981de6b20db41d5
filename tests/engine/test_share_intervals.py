import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from pahneh.engine import direct_estimates, fay_herriot
from support import reference

DATA = reference("proportions")
SIZES, YES = np.array(DATA["n"]), np.array(DATA["yes"])
AREAS = np.repeat(np.arange(len(SIZES)), SIZES)
ANSWERS = np.concatenate([np.arange(size) < yes for size, yes in zip(SIZES, YES)]) * 1.0


def direct(**settings):
    return direct_estimates(AREAS, len(SIZES), ANSWERS, np.ones(len(AREAS)), **settings).mean


@pytest.mark.parametrize("transform", ["none", "arcsine", "logit"])
def test_the_models_intervals_agree_with_a_binomial_model_in_jags(transform):
    shares = YES / SIZES
    within = SIZES @ (shares * (1 - shares)) / (SIZES - 1).sum()
    found = fay_herriot(shares, within / SIZES, transform=transform, threshold=0.2).estimates
    low, high = np.array(DATA["ends"])
    assert np.abs([found.low95 - low, found.high95 - high] / (high - low)).max() < 0.06
    assert_allclose(found.p_exceed, DATA["above_a_fifth"], atol=0.03)


def test_smoothed_variances_that_look_raw_give_the_binomial_intervals_once_that_is_said():
    # The larger samples happen to have the lower proportions.
    sizes = np.repeat([4000, 2000, 1000, 500], 5)
    shares = np.repeat([0.05, 0.1, 0.25, 0.5], 5) * np.tile([0.9, 0.95, 1, 1.05, 1.1], 4)
    within = sizes @ (shares * (1 - shares)) / sizes.sum()
    exact = np.diff(stats.binom.interval(0.95, sizes, shares), axis=0)[0] / sizes
    for kind, variances in (("smoothed", within / sizes), ("raw", shares * (1 - shares) / sizes)):
        said = fay_herriot(shares, variances, variance_kind=kind)
        assert_allclose(said.estimates.high95 - said.estimates.low95, exact, rtol=0.04)
        assert not any("judged from the data" in str(note) for note in said.notes)
    assert "judged from the data" in str(fay_herriot(shares, within / sizes).notes[-1])


def test_a_census_stays_exact_and_a_benchmark_moves_the_intervals():
    own = direct(smooth_all=True)
    census = np.argmax(SIZES)
    variances = np.where(np.arange(len(SIZES)) == census, 0, own.variance)
    plain = fay_herriot(own.estimate, variances).estimates
    assert_allclose([plain.low95[census], plain.high95[census]], own.estimate[census], rtol=1e-6)
    scaled = fay_herriot(own.estimate, variances, total=1.1 * plain.estimate.sum()).estimates
    assert_allclose([scaled.low95, scaled.high95], 1.1 * np.array([plain.low95, plain.high95]))


@pytest.mark.parametrize("smooth_all", [False, True])
def test_a_simple_samples_direct_intervals_are_the_exact_ones(smooth_all):
    found = direct(smooth_all=smooth_all)
    assert_allclose([found.low95, found.high95], DATA["exact"], atol=0.002)


def test_clusters_of_like_answers_count_once_each():
    twice = [np.repeat(one, 2) for one in (AREAS, ANSWERS, np.arange(len(AREAS)))]
    found = direct_estimates(
        twice[0], len(SIZES), twice[1], np.ones(len(twice[0])), clusters=twice[2].tolist()
    ).mean
    assert_allclose([found.low95, found.high95], DATA["exact"], atol=0.012)


def test_a_direct_mean_gets_students_interval():
    values = np.random.default_rng(1).normal(size=(400, 4))
    found = direct_estimates(np.repeat(np.arange(400), 4), 400, values.ravel(), np.ones(1600)).mean
    expected = stats.t(3, values.mean(axis=1), stats.sem(values, axis=1)).interval(0.95)
    assert_allclose([found.low95, found.high95], expected, atol=0.005)
