"""The intervals of Poisson kriging, and its covariates."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.stats import gamma

from pahneh.engine import (
    FitOptions,
    InputError,
    RiskSurface,
    Supports,
    Variogram,
    areal_poisson_kriging,
    poisson_kriging,
)
from pahneh.engine.kriging import log_risk
from pahneh.engine.kriging.area_to_point import AreaToPoint
from pahneh.engine.progress import silent
from support import reference

REFERENCE = reference("log_risk")
DATA = {name: np.array(column, dtype=float) for name, column in REFERENCE["data"].items()}
PLACES, CASES, EXPECTED = np.c_[DATA["x"], DATA["y"]], DATA["cases"], DATA["expected"]
MODEL = Variogram("exponential", 0, 0.6, 20)
QUICK = FitOptions(model="exponential")
OFFSETS = np.array([[-1, -1], [-1, 1], [1, -1], [1, 1.0]])
AREAS = Supports.of(
    (PLACES[:, None] + OFFSETS).reshape(-1, 2),
    np.tile([1, 2, 3, 4], 60),
    np.repeat(range(60), 4),
    60,
)


def test_intervals_agree_with_jags_with_data_and_without(monkeypatch):
    monkeypatch.setattr(log_risk, "_CAUTION", 0)  # JAGS was told the covariance
    places = np.vstack([PLACES, np.c_[REFERENCE["targets"]["x"], REFERENCE["targets"]["y"]]])
    model = replace(MODEL, partial_sill=np.expm1(0.5) * (CASES.sum() / EXPECTED.sum()) ** 2)
    counts = np.r_[CASES, [np.nan] * 3], np.r_[EXPECTED, [1] * 3]
    found = poisson_kriging(
        places, *counts, per=1, variogram=model, neighbours=0, threshold=1
    ).estimates
    jags = REFERENCE["jags"]
    assert_allclose(found.low95, jags["low95"], rtol=0.1)
    assert_allclose(found.high95, jags["high95"], rtol=0.1)
    assert_allclose(found.se, jags["sd"], rtol=0.1)
    assert_allclose(found.p_exceed, jags["above_1"], atol=0.04)


@pytest.mark.parametrize("ratio", [0.1, 1, 8])
@pytest.mark.parametrize("method", [poisson_kriging, areal_poisson_kriging])
def test_with_many_cases_the_interval_is_the_exact_one(method, ratio):
    expected, cases = EXPECTED.copy(), CASES.copy()
    expected[0], cases[0] = 4000 / ratio, 4000
    expected[1:], cases[1:] = 1000 * expected[1:], 1000 * cases[1:]
    places = PLACES if method is poisson_kriging else AREAS
    found = method(places, cases, expected, per=1, variogram=MODEL).estimates
    exact = gamma.ppf([0.025, 0.975], [4000, 4001]) / expected[0]
    assert_allclose([found.low95[0], found.high95[0]], exact, rtol=3e-3)
    assert found.se[0] == pytest.approx(4000**0.5 / expected[0], rel=0.02)


def test_the_highest_and_lowest_areas_are_covered():
    rng = np.random.default_rng(5)
    places, expected = rng.uniform(0, 100, (100, 2)), rng.lognormal(2.5, 0.8, 100)
    root = np.linalg.cholesky(replace(MODEL, partial_sill=0.64).covariance(places, places))
    covered = []
    for _ in range(80):
        risk = np.exp(root @ rng.standard_normal(100))
        found = poisson_kriging(
            places, rng.poisson(risk * expected), expected, per=1, variogram=QUICK
        ).estimates
        covered.append(((found.low95 <= risk) & (risk <= found.high95))[found.estimate.argsort()])
    assert 0.93 < np.mean(covered) < 0.97
    for tenth in (slice(10), slice(90, None)):
        assert 0.91 < np.mean(np.array(covered)[:, tenth]) < 0.98


@settings(max_examples=25)
@given(
    st.integers(0, 10**6),
    st.sampled_from([0.01, 1, 1e7]),
    st.sampled_from([0, 1e-9, 0.5, 300]),
    st.sampled_from([0, 1, 8]),
)
def test_an_interval_is_finite_and_holds_its_estimate(seed, size, sill, neighbours):
    rng = np.random.default_rng(seed)
    cases = rng.poisson(size * EXPECTED * rng.lognormal(0, 1, 60)) + np.eye(60)[0]
    model = replace(MODEL, partial_sill=sill)
    risk = areal_poisson_kriging(
        AREAS, cases, size * EXPECTED, per=1, variogram=model, neighbours=neighbours
    )
    for found in (risk.estimates, RiskSurface(risk).at(AREAS.points[::9] + 0.3, AREAS.owners[::9])):
        assert np.isfinite([found.se, found.high95]).all() and (found.se > 0).all()
        assert (
            (found.low95 >= 0) & (found.low95 <= found.estimate) & (found.estimate <= found.high95)
        ).all()
        assert ((found.p_exceed >= 0) & (found.p_exceed <= 1)).all()


@pytest.mark.parametrize("covariates", [None, {"z": DATA["z"]}])
def test_targets_that_are_the_areas_get_the_areas_results(covariates):
    risks = np.exp(np.sin(DATA["x"] / 15) + 0.2 * DATA["z"])
    counts = np.random.default_rng(1).poisson(60 * EXPECTED * risks), 60 * EXPECTED
    risk = areal_poisson_kriging(AREAS, *counts, covariates=covariates, per=1, variogram=MODEL)
    found = RiskSurface(risk).over(AREAS, AREAS.owners)
    assert_allclose(found.estimate, risk.estimates.estimate, rtol=1e-9)
    assert_allclose(found.variance, risk.estimates.variance, rtol=1e-6)
    assert_allclose(found.se, risk.estimates.se, rtol=0.05)
    assert_allclose(found.high95, risk.estimates.high95, rtol=0.03)


def test_a_merger_of_areas_with_many_cases_gets_the_interval_of_its_total():
    cases, expected = 1000 * (CASES + 1), 1000 * EXPECTED
    risk = areal_poisson_kriging(AREAS, cases, expected, per=1, variogram=MODEL)
    people = AREAS.weights * expected[AREAS.owners]
    found = RiskSurface(risk).over(
        Supports.of(AREAS.points, people, AREAS.owners // 20, 3), AREAS.owners
    )
    totals, sizes = (column.reshape(3, 20).sum(axis=1) for column in (cases, expected))
    assert_allclose(found.se, totals**0.5 / sizes, rtol=0.02)
    assert_allclose(found.low95, gamma.ppf(0.025, totals) / sizes, rtol=1e-3)


@pytest.mark.parametrize(
    ("method", "places"), [(poisson_kriging, PLACES), (areal_poisson_kriging, AREAS)]
)
def test_a_rate_ratio_agrees_with_glmmtmb(method, places):
    covariates = {"z": 10 * DATA["z"] + 3}
    risk = method(places, DATA["exposed"], EXPECTED, covariates=covariates, per=1, variogram=QUICK)
    term, mixed = risk.terms[0], REFERENCE["glmmTMB"]
    assert term.name == "z"
    assert 10 * term.estimate == pytest.approx(mixed["estimate"], abs=0.3 * mixed["se"])
    assert 10 * term.se == pytest.approx(mixed["se"], rel=0.2)
    total = np.average(risk.estimates.estimate, weights=EXPECTED)
    assert total == pytest.approx(DATA["exposed"].sum() / EXPECTED.sum(), rel=0.02)


def test_groups_that_share_their_places_give_their_plain_rate_ratio():
    cases = np.r_[50 * CASES, 100 * CASES]
    groups = {"sex": ["f"] * 60 + ["m"] * 60}
    risk = poisson_kriging(
        np.tile(PLACES, (2, 1)),
        cases,
        np.tile(EXPECTED, 2),
        covariates=groups,
        per=1,
        variogram=QUICK,
    )
    term = risk.terms[0]
    assert (term.name, np.exp(term.estimate)) == ("sex=m", pytest.approx(2, rel=2e-3))
    assert term.se == pytest.approx((3 / 100 / CASES.sum()) ** 0.5, rel=0.01)


def test_a_missing_covariate_is_flagged_and_a_hopeless_one_is_named():
    covariates = {"z": np.r_[np.nan, DATA["z"][1:]], "kind": np.where(CASES == 0, "none", "any")}
    risk = poisson_kriging(
        PLACES, CASES, EXPECTED * 20, covariates=covariates, per=1, variogram=QUICK
    )
    assert risk.estimates.flag_text()[0] == "no_covariate"
    assert np.isfinite(risk.estimates.high95).all()
    assert any("rate ratio of ['kind=none']" in str(note) for note in risk.notes)
    with pytest.raises(InputError, match="twice"):
        poisson_kriging(
            PLACES, CASES, EXPECTED, covariates={"z": DATA["z"], "twice": 2 * DATA["z"]}
        )


def test_a_doubted_nugget_is_an_effect_of_each_area_on_its_points_and_on_targets():
    rng = np.random.default_rng(2)
    cases = rng.poisson(2 * EXPECTED * rng.lognormal(0, 0.3, 60))
    risk = areal_poisson_kriging(AREAS, cases, 2 * EXPECTED, per=1, variogram=QUICK, neighbours=0)
    field = risk.log_risk.field.kriging
    assert risk.fit.variogram.nugget == 0 < field.area_nugget
    shared = field.area_nugget * np.equal.outer(AREAS.owners, AREAS.owners)
    points = field.variogram.covariance(AREAS.points, AREAS.points) + shared
    averaging = (AREAS.owners == field.rows[:, None]) * AREAS.weights
    target = np.r_[np.full(6, 1 / 6), np.zeros(234)]
    system = averaging @ points @ averaging.T + np.diag(field.observations.error_variance)
    sides = np.r_[averaging @ points @ target, 1]
    solution = np.linalg.solve(np.block([[system, np.ones((60, 1))], [np.ones(60), 0]]), sides)
    parts = Supports.of(AREAS.points[:6], np.ones(6), np.zeros(6), 1)
    found = AreaToPoint(field).variance_of_means(parts, AREAS.owners[:6], np.zeros(6), silent)
    assert found[0] == pytest.approx(target @ points @ target - solution @ sides)
