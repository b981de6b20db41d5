from datetime import date

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.special import logsumexp

from pahneh.engine import (
    FitOptions,
    InputError,
    Variogram,
    closed_skew_normal,
    parse_dates,
    simulate_survival,
    spatial_survival,
)
from pahneh.engine.survival import cox, model
from pahneh.engine.survival.curves import kaplan_meier, proportional_hazards
from support import reference

R = reference("survival")
DATA = {name: np.array(column, dtype=float) for name, column in R["data"].items()}
PATIENTS = np.c_[DATA["place"], DATA["place"] % 5], DATA["time"], DATA["event"]
COVARIATES = {"x": DATA["x"], "g": DATA["g"]}
TRUTH, EXPONENTIAL = Variogram("exponential", 0, 1, 3), FitOptions(model="exponential")


def grid(side):
    return np.indices((side, side)).reshape(2, -1).T.astype(float)


def simulated(side, seed, **design):
    data = simulate_survival(grid(side), TRUTH, np.random.default_rng(seed), **design)
    return (grid(side), data.time, data.event), {"x": data.x}, data.field


def skew_by_rejection(places, delta, count, rng):
    root, kept = np.linalg.cholesky(TRUTH.covariance(places, places)), []
    while sum(map(len, kept)) < count:
        tried = rng.standard_normal((200_000, len(places))) @ root.T
        kept.append(tried[(tried > 0).all(axis=1)] if delta else tried)
    share = delta / np.hypot(1, delta)
    return (
        share * np.vstack(kept)[:count]
        + np.sqrt(1 - share**2) * rng.standard_normal((count, len(places))) @ root.T
    )


@pytest.mark.parametrize("ties", ["efron", "breslow"])
def test_plain_cox_and_its_check_equal_r(ties):
    fit = spatial_survival(*PATIENTS, covariates=COVARIATES, frailty="none", ties=ties)
    expected = R["plain"][ties]
    assert_allclose(
        [(term.estimate, term.se) for term in fit.terms[:2]],
        np.c_[expected["coef"], expected["se"]],
        atol=1e-7,
    )
    assert fit.fit.found.loglik == pytest.approx(expected["loglik"], abs=1e-6)
    assert_allclose(
        proportional_hazards(fit.cox, fit.fit.found.predictor, fit.matrix),
        expected["p_proportional"],
        atol=1e-6,
    )
    assert_allclose(
        kaplan_meier(DATA["time"], DATA["event"] > 0, np.array([1, 10, 40])), R["kaplan_meier"]
    )


def test_independent_frailty_is_close_to_rs_gaussian_frailty():
    fit = spatial_survival(*PATIENTS, covariates=COVARIATES, frailty="independent")
    expected = R["frailty"]
    assert_allclose(
        [(term.estimate, term.se) for term in fit.terms[:2]],
        np.c_[expected["coef"], expected["se"]],
        rtol=0.01,
    )
    assert fit.terms[2].estimate == pytest.approx(expected["variance"], rel=0.05)
    assert_allclose(fit.fit.found.effects, expected["effects"], atol=0.02)


@pytest.mark.parametrize("delta", [0, 3])
@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_likelihood_is_that_of_averaging_over_prior_draws(delta, seed):
    (places, time, event), covariates, _ = simulated(4, seed, delta=delta)
    given = {"covariance": FitOptions(model="exponential", partial_sill=1, range=3), "delta": delta}
    fit = spatial_survival(places, time, event, covariates=covariates, frailty="skew", **given)
    predictors = fit.terms[0].estimate * covariates["x"] + skew_by_rejection(
        places, delta, 200_000, np.random.default_rng(0)
    )
    at_risk = np.exp(predictors) @ (time[:, None] >= time[event])
    partial = predictors[:, event].sum(axis=1) - np.log(at_risk).sum(axis=1)
    assert fit.fit.found.loglik == pytest.approx(logsumexp(partial) - np.log(200_000), abs=0.15)


def test_the_frailties_are_the_means_of_weighted_prior_draws_rather_than_the_mode():
    (places, time, event), _, _ = simulated(4, 1, beta=0)
    known = FitOptions(model="exponential", partial_sill=2, range=3)
    fit = spatial_survival(places, time, event, covariance=known)
    draws = np.sqrt(2) * skew_by_rejection(places, 0, 200_000, np.random.default_rng(0))
    at_risk = np.exp(draws) @ (time[:, None] >= time[event])
    exact = np.average(draws, 0, np.exp(draws[:, event].sum(axis=1)) / at_risk.prod(axis=1))
    mean, mode = np.log(fit.estimates.low95 * fit.estimates.high95) / 2, fit.fit.found.effects
    assert np.std(mean - exact) < np.std(mode - exact) / 3


def test_the_skew_model_tends_to_the_gaussian_one_as_delta_vanishes():
    patients, covariates, _ = simulated(8, 1)
    given = {
        "covariates": covariates,
        "covariance": FitOptions(model="exponential", partial_sill=1, range=3),
    }
    gaussian = spatial_survival(*patients, **given)
    for delta in (0, 1e-5):
        skew = spatial_survival(*patients, frailty="skew", delta=delta, **given)
        assert skew.fit.found.loglik == pytest.approx(gaussian.fit.found.loglik, abs=1e-4)
        assert_allclose(skew.estimates.estimate, gaussian.estimates.estimate, rtol=1e-3)


@pytest.mark.parametrize("delta", [3, -3])
def test_far_from_every_patient_a_skew_field_gives_the_average_hazard(delta):
    patients, covariates, _ = simulated(10, 1, delta=delta)
    fit = spatial_survival(
        *patients, covariates=covariates, frailty="skew", covariance=EXPONENTIAL, delta=delta
    )
    far = fit.surface.at([[-100, 0]])
    assert np.sqrt(far.low95 * far.high95) == pytest.approx(1, abs=0.15)
    assert far.p_exceed == pytest.approx(0.5, abs=0.06)
    assert_allclose(fit.surface.at(patients[0]).estimate, fit.estimates.estimate, rtol=0.01)


def test_the_sampler_has_the_moments_of_rejection_sampling():
    ours = closed_skew_normal(grid(3), TRUTH, 3, np.random.default_rng(0), 6000)
    exact = skew_by_rejection(grid(3), 3, 100_000, np.random.default_rng(1))
    assert_allclose(ours.mean(axis=0), exact.mean(axis=0), atol=0.05)
    assert_allclose(np.cov(ours.T), np.cov(exact.T), atol=0.05)


def test_grouping_the_risk_sets_barely_changes_the_fit(monkeypatch):
    patients, covariates, _ = simulated(20, 1)
    given = {
        "covariates": covariates,
        "covariance": FitOptions(model="exponential", partial_sill=1, range=3),
    }
    grouped = spatial_survival(*patients, **given)
    monkeypatch.setattr(cox, "_MOST_GROUPS", 1000)
    exact = spatial_survival(*patients, **given)
    assert grouped.fit.found.loglik == pytest.approx(exact.fit.found.loglik, abs=0.1)
    assert (grouped.terms[0].estimate, grouped.terms[0].se) == pytest.approx(
        (exact.terms[0].estimate, exact.terms[0].se), rel=0.01
    )


def test_the_field_removes_the_bias_of_plain_cox_and_covers_the_true_frailties():
    betas, covered = [], []
    for seed in range(12):
        patients, covariates, field = simulated(15, seed)
        fits = [
            spatial_survival(*patients, covariates=covariates, frailty=kind, covariance=EXPONENTIAL)
            for kind in ("none", "gaussian")
        ]
        betas.append([fit.terms[0].estimate for fit in fits])
        truth, found = np.exp(field - field.mean()), fits[1].estimates
        covered.append((found.low95 <= truth) & (truth <= found.high95))
    plain, spatial = np.mean(betas, axis=0)
    assert plain < 0.85 and spatial == pytest.approx(1, abs=0.05) and 0.9 < np.mean(covered) < 0.98
    assert_allclose(fits[1].surface.at(patients[0]).variance, found.variance, rtol=1e-4)


def test_a_weak_rough_field_is_not_taken_for_a_smooth_one_or_for_none():
    rng, places, covered = np.random.default_rng(1), grid(7), []
    weak, owners = Variogram("exponential", 0, 0.35**2, 1), np.arange(49).repeat(4)
    for field in closed_skew_normal(places, weak, 0, rng, 24):
        times = rng.exponential(np.exp(-field[owners]))
        found = spatial_survival(places[owners], times, np.ones(len(owners))).estimates
        truth = np.exp(field - field.mean())[owners]
        covered.append((found.low95 < truth) & (truth < found.high95))
    assert 0.93 < np.mean(covered) < 0.98


def test_all_four_are_ranked_and_an_unidentified_delta_is_admitted():
    patients, covariates, _ = simulated(10, 1, delta=3)
    fit = spatial_survival(
        *patients, covariates=covariates, frailty="skew", covariance=EXPONENTIAL, compare=True
    )
    assert sorted(other.kind for other in fit.compared) == [
        "gaussian",
        "independent",
        "none",
        "skew",
    ]
    assert [other.aic for other in fit.compared] == sorted(other.aic for other in fit.compared)
    assert any("cannot tell how skew" in str(note) for note in fit.notes)


def test_many_places_are_pooled_with_a_note(monkeypatch):
    patients, covariates, _ = simulated(20, 2)
    monkeypatch.setattr(model, "MOST_EXACT", 300)
    monkeypatch.setattr(model, "GROUPS", 200)
    fit = spatial_survival(*patients, covariates=covariates, covariance=EXPONENTIAL)
    assert fit.terms[0].low95 < 1 < fit.terms[0].high95
    assert any("200 compact groups" in str(note) for note in fit.notes)


@pytest.mark.parametrize("frailty", ["gaussian", "independent", "skew"])
def test_a_frailty_variance_of_zero_gives_a_flat_map_that_keeps_its_doubt(frailty):
    places, time = np.tile(grid(3), (20, 1)), np.repeat(np.arange(20.0), 9)
    fit = spatial_survival(places, time, np.ones(180), frailty=frailty, covariance=EXPONENTIAL)
    assert_allclose(np.sqrt(fit.estimates.low95 * fit.estimates.high95), 1, atol=1e-3)
    assert (fit.estimates.high95 > 1.1).all()
    assert any("about zero" in str(note) for note in fit.notes)


@pytest.mark.parametrize(
    ("time", "event", "words"),
    [
        (DATA["time"], np.zeros(300), "0 events"),
        (DATA["time"], DATA["event"] * (1 - DATA["g"]), "'g'.* a group has no events"),
        (DATA["time"] - 2, DATA["event"], "cannot be negative"),
    ],
)
def test_data_that_cannot_be_fitted_name_the_cause(time, event, words):
    with pytest.raises(InputError, match=words):
        spatial_survival(PATIENTS[0], time, event, covariates=COVARIATES)


@pytest.mark.parametrize(
    ("solar", "gregorian"),
    [
        ("1357/11/22", "1979-02-11"),
        ("۱۳۹۹/۱۲/۳۰", "2021-03-20"),
        ("14040101", "2025-03-21"),
        ("01/07/1370", "1991-09-23T10:00"),
    ],
)
def test_solar_hijri_dates(solar, gregorian):
    assert len(set(parse_dates([solar, gregorian]))) == 1


@given(
    st.dates(date(1900, 1, 1), date(2100, 1, 1)),
    st.sampled_from(["%Y-%m-%d", "%Y%m%d", "%d/%m/%Y", "%m/%d/%Y"]),
)
def test_gregorian_dates_in_any_order_that_the_column_settles(day, form):
    days = [day, date(2000, 1, 31)]
    assert parse_dates([one.strftime(form) for one in days]).tolist() == [
        one.toordinal() for one in days
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [("1400/12/30", "not a date"), ("99/1/2", "not a date"), ("01/02/2020", "ambiguous")],
)
def test_a_doubtful_date_is_quoted(text, words):
    with pytest.raises(InputError, match=words):
        parse_dates([text])


def test_a_variance_that_the_data_leave_wide_open_still_gives_a_result():
    places, rng = np.indices((15, 15)).reshape(2, -1).T * 1.0, np.random.default_rng([0, 2])
    data = [simulate_survival(places, TRUTH, rng, delta=0, censored=0.2) for _ in range(22)][-1]
    plain, frail = (
        spatial_survival(places, data.time, data.event, covariates={"x": data.x}, frailty=kind)
        for kind in ("none", "independent")
    )
    assert plain.terms[0].estimate < frail.terms[0].estimate < plain.terms[0].high95
    assert frail.terms[0].se > plain.terms[0].se
