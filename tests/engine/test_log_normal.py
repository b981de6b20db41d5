import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from pahneh.engine import FitOptions, InputError, SavedVariogram, Variogram, ordinary_kriging
from support import reference

GSTAT = reference("gstat")
PLACES = np.column_stack([GSTAT["data"]["x"], GSTAT["data"]["y"]])
TARGETS = np.column_stack([GSTAT["targets"]["x"], GSTAT["targets"]["y"]])
VALUES = np.array(GSTAT["data"]["population"], dtype=float)
MODEL = Variogram("exponential", 0.1, 0.5, 25)


def of_logs(places=PLACES, values=VALUES, variogram=MODEL, **settings):
    return ordinary_kriging(places, values, variogram=variogram, transform="log", **settings)


def fields(places, count):
    root = np.linalg.cholesky(MODEL.covariance(places, places))
    return np.random.default_rng(1).standard_normal((count, len(places))) @ root.T


@pytest.mark.parametrize(("name", "neighbours"), [("all", 0), ("local", 12)])
def test_it_equals_gstat(name, neighbours):
    surface, gstat = of_logs(neighbours=neighbours), GSTAT["log_normal"][name]
    found = surface.at(TARGETS)
    assert_allclose(found.estimate, gstat["estimate"], rtol=1e-9)
    assert_allclose(surface.at(TARGETS, variance=False).estimate, found.estimate)
    assert_allclose(found.estimate[:6], VALUES[:6])
    assert_allclose(found.high95[:6], VALUES[:6], rtol=1e-6)
    value = stats.lognorm(np.sqrt(gstat["log_variance"][6:]), scale=np.exp(gstat["log"][6:]))
    assert_allclose([found.low95[6:], found.high95[6:]], value.interval(0.95))
    assert_allclose(found.p_exceed[6:], value.sf(VALUES.mean()))
    assert_allclose(found.variance[6:], value.var() + (value.mean() - found.estimate[6:]) ** 2)


@pytest.mark.parametrize("neighbours", [0, 2])
def test_it_is_unbiased_where_the_multiplier_matters(neighbours):
    """Far from a few close places. Without the multiplier it would be over 40% too high."""
    places, far = np.array([[0.0, 0], [5, 0], [0, 5]]), [[200, 200]]
    estimates = [
        of_logs(places, np.exp(logs), neighbours=neighbours).at(far).estimate[0]
        for logs in fields(places, 1000)
    ]
    assert abs(np.mean(estimates) - np.exp(MODEL.sill / 2)) < 3 * stats.sem(estimates) < 0.11


def test_a_fitted_variogram_widens_the_interval_alone():
    surface = of_logs(variogram=FitOptions(model="exponential"))
    fitted, known = (
        surface.at(TARGETS[6:]),
        of_logs(variogram=surface.fit.variogram).at(TARGETS[6:]),
    )
    assert_allclose(fitted.estimate, known.estimate)
    widths = [np.log(one.high95 / one.low95) for one in (fitted, known)]
    assert_allclose(widths[0] / widths[1], stats.t.ppf(0.975, 59) / stats.norm.ppf(0.975))


def test_a_change_of_units_scales_the_result():
    grams, kilograms = (of_logs(values=VALUES / size).at(TARGETS[6:]) for size in (1, 1000))
    assert_allclose(grams.estimate, 1000 * kilograms.estimate)
    assert_allclose(grams.variance, 1e6 * kilograms.variance)
    assert_allclose(grams.p_exceed, kilograms.p_exceed)


def test_constants_shared_places_and_gaps():
    flat = of_logs(values=np.full(60, 0.7), variogram=None).at([[1, 1], [np.nan, 0]])
    assert_allclose([flat.estimate, flat.p_exceed], [[0.7, np.nan], [0, np.nan]])
    shared = of_logs([[0, 0], [0, 0], [9, 0], [4, 4]], [1, 9, 2, np.nan], threshold=0)
    found = shared.at([[0, 0], [4, 4]])
    assert found.estimate[0] == pytest.approx(5) and (found.p_exceed == 1).all()


def test_what_has_no_logarithm_is_refused():
    with pytest.raises(InputError, match=r"above zero.*is -1"):
        of_logs([[0, 0], [0, 0], [9, 0]], [-1, 9, 2])
    with pytest.raises(InputError, match="cannot be negative"):
        of_logs(threshold=-1)


def test_a_sill_in_the_values_own_units_does_not_pass_unseen():
    assert not of_logs().notes
    assert "may be biased" in str(*of_logs(variogram=Variogram("exponential", 1, 9, 25)).notes)
    with pytest.raises(InputError, match="squared natural logarithms"):
        of_logs(variogram=Variogram("exponential", 1e6, 1e8, 25)).at(TARGETS)


@pytest.mark.parametrize("neighbours", [0, 12])
def test_the_log_is_suggested_for_skewed_values_alone(neighbours):
    def suggestions(maps, **settings):
        settings |= {"variogram": MODEL, "neighbours": neighbours}
        return sum(bool(ordinary_kriging(PLACES, one, **settings).advice()) for one in maps)

    logs = fields(PLACES, 40)
    assert suggestions(np.exp(logs)) >= 38
    for others in (logs + 4, logs + 100, np.exp(logs / 50), np.exp(logs) - 1, 50 - np.exp(logs)):
        assert not suggestions(others)
    assert not suggestions(np.exp(logs), transform="log")


def test_only_a_variogram_of_logs_needs_the_newer_format():
    for transform, version in (("none", 1), ("log", 2)):
        saved = SavedVariogram(MODEL, "km", field="lead", transform=transform)
        assert f'"format_version": {version}' in saved.to_json()
        assert SavedVariogram.from_json(saved.to_json()) == saved
