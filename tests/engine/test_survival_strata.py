import numpy as np
import pytest
from numpy.testing import assert_allclose

from pahneh.engine import FitOptions, InputError, spatial_survival
from pahneh.engine.survival.curves import adjusted_survival, proportional_hazards
from support import reference

R = reference("survival")
DATA = {name: np.array(column, dtype=float) for name, column in R["data"].items()}
PLACES, STRATA = np.c_[DATA["place"], DATA["place"] % 5], np.array(R["stratum"], float)
COVARIATES = {"x": DATA["x"], "g": DATA["g"]}


def fitted(time=DATA["time"], event=DATA["event"], **given):
    defaults = {"covariates": COVARIATES, "frailty": "none", "strata": STRATA}
    return spatial_survival(PLACES, time, event, **{**defaults, **given})


def coefficients(fit):
    return [(term.estimate, term.se) for term in fit.terms[:2]]


@pytest.mark.parametrize("ties", ["efron", "breslow"])
def test_strata_equal_coxphs(ties):
    fit, expected = fitted(ties=ties), R["stratified"][ties]
    assert_allclose(coefficients(fit), np.c_[expected["coef"], expected["se"]], atol=1e-7)
    assert fit.fit.found.loglik == pytest.approx(expected["loglik"], abs=1e-6)
    p_values = proportional_hazards(fit.cox, fit.fit.found.predictor, fit.matrix)
    assert_allclose(p_values, expected["p_proportional"], atol=1e-6)


@pytest.mark.parametrize("ties", ["efron", "breslow"])
def test_strata_with_independent_frailty_are_close_to_coxphs(ties):
    fit, expected = fitted(ties=ties, frailty="independent"), R["stratified"][ties]["frailty"]
    assert_allclose([term.estimate for term in fit.terms[:2]], expected["coef"], rtol=0.01)
    # R's standard errors hold the variance at its estimate.
    scales = fit.design.to_original.diagonal()[1:]
    held = scales * np.sqrt(fit.fit.found.gaussian.coefficient_covariance.diagonal())
    assert_allclose(held, expected["se"], rtol=0.01)
    assert fit.terms[0].se > held[0]
    assert fit.terms[2].estimate == pytest.approx(expected["variance"], rel=0.05)


@pytest.mark.parametrize("frailty", ["gaussian", "skew"])
def test_each_stratum_may_keep_its_own_clock(frailty):
    given = {"frailty": frailty, "delta": 2, "covariance": FitOptions(model="exponential")}
    one, other = fitted(**given), fitted(DATA["time"] * 10**STRATA, **given)
    assert_allclose(coefficients(one), coefficients(other))
    assert_allclose(one.estimates.high95, other.estimates.high95)


def test_a_missing_stratum_is_flagged_and_one_without_events_adds_nothing():
    gaps = fitted(strata=np.where(STRATA == 2, np.nan, STRATA))
    assert (gaps.estimates.flags["no_data"] == (STRATA == 2)).all()
    assert_allclose(coefficients(gaps), coefficients(fitted(event=DATA["event"] * (STRATA < 2))))


def test_a_covariate_that_the_strata_settle_is_dropped_with_a_note_or_refused():
    fit = fitted(covariates={**COVARIATES, "s": STRATA})
    assert coefficients(fit) == coefficients(fitted())
    assert any("already adjust" in str(note) for note in fit.notes)
    with pytest.raises(InputError, match="“both” can be worked out from the strata"):
        fitted(covariates={**COVARIATES, "both": STRATA + DATA["x"]})


def test_adjusted_curves_take_out_a_difference_in_strata():
    rng = np.random.default_rng(1)
    group = rng.random(4000) < 0.5
    strata = (rng.random(4000) < np.where(group, 0.8, 0.2)).astype(int)
    given = rng.exponential(5.0**strata), np.ones(4000, bool), np.zeros(4000)
    for rows in (group, ~group):
        found = adjusted_survival(*given, rows, np.ones(1), strata)
        assert found == pytest.approx((np.exp(-1) + np.exp(-0.2)) / 2, abs=0.03)
