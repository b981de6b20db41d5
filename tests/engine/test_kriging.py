from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.optimize import minimize

from pahneh.engine import (
    InputError,
    PointKriging,
    Variogram,
    observed_rates,
    ordinary_kriging,
    poisson_kriging,
)
from pahneh.engine.kriging.systems import nonnegative_weights
from support import reference

GSTAT = reference("gstat")
DATA = {name: np.array(column, dtype=float) for name, column in GSTAT["data"].items()}
PLACES = np.column_stack([DATA["x"], DATA["y"]])
TARGETS = np.column_stack([GSTAT["targets"]["x"], GSTAT["targets"]["y"]])
RATES = observed_rates(PLACES, DATA["cases"], DATA["population"])
MODEL = Variogram("exponential", 30, 200, 25)


@pytest.mark.parametrize("case", GSTAT["kriging"], ids=lambda case: str(list(case.values())[:3]))
def test_poisson_kriging_equals_gstat(case):
    model = Variogram(case["model"], 30, 200, 25, 60, case["ratio"])
    found = PointKriging(RATES, model, case["neighbours"]).predict(TARGETS)
    assert_allclose(found.estimate, case["poisson"]["estimate"], rtol=0, atol=1e-6)
    assert_allclose(found.variance, case["poisson"]["variance"], rtol=0, atol=1e-6)


@pytest.mark.parametrize("neighbours", [0, 12])
def test_leaving_one_out_equals_kriging_without_it(neighbours):
    checks = PointKriging(RATES, MODEL, neighbours).leave_one_out()
    others = replace(
        RATES,
        coordinates=RATES.coordinates[1:],
        values=RATES.values[1:],
        error_variance=RATES.error_variance[1:],
    )
    found = PointKriging(others, MODEL, neighbours).predict(RATES.coordinates[:1])
    assert checks.predicted[0] == pytest.approx(found.estimate[0])
    assert checks.variance[0] == pytest.approx(found.variance[0] + RATES.error_variance[0])


@pytest.mark.parametrize("neighbours", [0, 4])
def test_a_negative_risk_is_solved_again_and_flagged(neighbours):
    places = [[0, 0], [1, 0], [2, 0], [3, 0], [9, 0], [1.5, 0]]
    cases, smooth = [900, 0, 0, 900, 100, np.nan], Variogram("gaussian", 0, 1e5, 2)
    result = poisson_kriging(
        places, cases, np.full(6, 1e6), variogram=smooth, neighbours=neighbours
    )
    assert result.estimates.flag_text()[5] == "no_data;mended"
    assert (result.estimates.estimate >= 0).all() and (result.estimates.low95 >= 0).all()
    assert any("negative" in str(note) for note in result.notes)


def test_nonnegative_weights_are_the_constrained_optimum():
    model = Variogram("gaussian", 0.01, 1, 40)
    matrix = model.covariance(PLACES[:8], PLACES[:8])
    cross = model.covariance(TARGETS, PLACES[:8])[7]
    weights, variance = nonnegative_weights(matrix, cross, model.sill)
    best = minimize(
        lambda w: w @ matrix @ w - 2 * w @ cross + model.sill,
        np.full(8, 1 / 8),
        bounds=[(0, 1)] * 8,
        constraints={"type": "eq", "fun": lambda w: w.sum() - 1},
        tol=1e-13,
    )
    assert weights.min() == 0
    assert variance == pytest.approx(best.fun, abs=1e-8)


def test_rows_at_one_place_act_as_their_sum():
    halves = (
        np.r_[DATA["cases"], DATA["cases"]] / 2,
        np.r_[DATA["population"], DATA["population"]] / 2,
    )
    split = poisson_kriging(np.vstack([PLACES, PLACES]), *halves, variogram=MODEL)
    whole = poisson_kriging(PLACES, DATA["cases"], DATA["population"], variogram=MODEL)
    assert_allclose(split.estimates.estimate, np.tile(whole.estimates.estimate, 2))


@given(st.integers(0, 10**6), st.sampled_from([1, 1000, 1e6]))
def test_order_of_rows_and_scale_of_rates_change_nothing(seed, per):
    order, scale = np.random.default_rng(seed).permutation(len(PLACES)), per / 1e5
    scaled = Variogram("exponential", 30 * scale**2, 200 * scale**2, 25)
    counts = DATA["cases"][order], DATA["population"][order]
    found = poisson_kriging(PLACES[order], *counts, per=per, variogram=scaled).estimates
    plain = poisson_kriging(PLACES, DATA["cases"], DATA["population"], variogram=MODEL).estimates
    assert_allclose(found.estimate, plain.estimate[order] * scale, rtol=1e-9)
    assert_allclose(found.p_exceed, plain.p_exceed[order], atol=1e-9)


def test_defaults_recover_a_simulated_risk_with_honest_intervals():
    rng = np.random.default_rng(3)
    places, population = rng.uniform(0, 100, (150, 2)), rng.lognormal(10, 0.8, 150)
    truth = Variogram("exponential", 0, 150, 15)
    root = np.linalg.cholesky(truth.covariance(places, places))
    errors, covered = np.zeros(2), []
    for _ in range(25):
        risk = np.maximum(50 + root @ rng.standard_normal(150), 0)
        cases = rng.poisson(risk * population / 1e5)
        ours, ideal = (
            poisson_kriging(places, cases, population, variogram=model).estimates
            for model in (None, truth)
        )
        errors += [np.mean((found.estimate - risk) ** 2) for found in (ours, ideal)]
        covered.append((ours.low95 <= risk) & (risk <= ours.high95))
    assert errors[0] < 1.08 * errors[1]
    assert 0.92 < np.mean(covered) < 0.98


def test_a_constant_rate_gives_that_rate_and_a_note():
    result = poisson_kriging(PLACES, np.full(60, 10), np.full(60, 1e4))
    assert_allclose(result.estimates.estimate, 100)
    assert any("no clear spatial pattern" in str(note) for note in result.notes)


@pytest.mark.parametrize(
    ("count", "cases", "words"), [(60, 0, "not one case"), (2, 5, "at least 3 distinct places")]
)
def test_too_little_data_names_the_cause(count, cases, words):
    with pytest.raises(InputError, match=words):
        poisson_kriging(PLACES[:count], np.full(count, cases), np.full(count, 1000))


@pytest.mark.parametrize("case", GSTAT["kriging"], ids=lambda case: str(list(case.values())[:3]))
def test_ordinary_kriging_equals_gstat(case):
    model = Variogram(case["model"], 30, 200, 25, 60, case["ratio"])
    surface = ordinary_kriging(PLACES, DATA["rate"], variogram=model, neighbours=case["neighbours"])
    for name, expected in case["ordinary"].items():
        assert_allclose(getattr(surface.at(TARGETS), name), expected, rtol=0, atol=1e-6)


@pytest.mark.parametrize(("name", "neighbours"), [("all", 0), ("local", 12)])
def test_leaving_one_out_equals_gstat(name, neighbours):
    kriging = ordinary_kriging(PLACES, DATA["rate"], variogram=MODEL, neighbours=neighbours).kriging
    checks, rows = kriging.leave_one_out(), kriging.observations.place_of_row
    expected = list(GSTAT["left_out"][name].values())
    assert_allclose([checks.predicted[rows], checks.variance[rows]], expected, rtol=0, atol=1e-6)


@pytest.mark.parametrize("neighbours", [0, 30, 80])
def test_a_nearly_singular_system_is_solved_with_a_note(neighbours):
    places = np.random.default_rng(0).random((100, 2))
    smooth = Variogram("gaussian", 0, 1, 5)
    surface = ordinary_kriging(places, places.sum(axis=1), variogram=smooth, neighbours=neighbours)
    assert surface.at([[0.5, 0.25]]).estimate[0] == pytest.approx(0.75, abs=1e-3)
    assert any("tiny nugget" in str(note) for note in surface.notes)
