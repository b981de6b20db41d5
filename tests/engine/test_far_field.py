import numpy as np
import pytest
from numpy.testing import assert_allclose

from pahneh.engine import PointKriging, Variogram, observed_values
from pahneh.engine.kriging import points
from pahneh.engine.kriging.systems import SharedSystem

GRID = np.indices((96, 96)).reshape(2, -1).T * 0.25 + 30
TARGETS = {
    "grid": lambda rng: GRID,
    "scatter": lambda rng: rng.uniform(30, 50, (9000, 2)),
    "line": lambda rng: np.c_[np.linspace(0, 100, 9000), np.full(9000, 50.0)],
    "one place": lambda rng: np.full((9000, 2), 40.0),
    "far outside": lambda rng: GRID + 300,
}


def on_globe(places):
    east, north = np.radians(places.T / 10 + [[50], [30]])
    return 640 * np.c_[np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)]


def compare(monkeypatch, variogram, targets, place=np.asarray):
    """Returns how many patches took the shortcut. Some observations lie on targets."""
    rng, taken = np.random.default_rng(1), []
    places = np.r_[rng.uniform(0, 100, (300, 2)), rng.normal(45, 1, (30, 2)), GRID[::2000]]
    values = np.sin(places[:, 0] / 9) + rng.normal(0, 0.2, len(places))
    kriging = PointKriging(observed_values(place(places), values), variogram, 0)
    targets, sums = place(targets(rng)), SharedSystem.predict_sums
    monkeypatch.setattr(SharedSystem, "predict_sums", lambda *a: taken.append(1) or sums(*a))
    quick = kriging.predict(targets)
    monkeypatch.setattr(points, "is_worth_trying", lambda *_: False)
    direct = kriging.predict(targets)
    for name in ("estimate", "variance", "multiplier"):
        assert_allclose(getattr(quick, name), getattr(direct, name), rtol=0, atol=1e-6)
    return len(taken)


@pytest.mark.parametrize("place", [np.asarray, on_globe])
@pytest.mark.parametrize("model", ["exponential", "spherical", "gaussian", "matern32", "matern52"])
def test_the_shortcut_equals_the_direct_solution(monkeypatch, model, place):
    assert compare(monkeypatch, Variogram(model, 0.05, 1, 15), TARGETS["grid"], place)


@pytest.mark.parametrize("targets", TARGETS)
def test_whatever_the_targets_and_with_anisotropy(monkeypatch, targets):
    assert compare(monkeypatch, Variogram("exponential", 0, 1, 20, 30, 0.5), TARGETS[targets])


@pytest.mark.parametrize("reach", [0.05, 1, 3, 15])
@pytest.mark.parametrize("model", ["gaussian", "matern52"])
def test_a_system_near_singular_loses_nothing_by_it(monkeypatch, model, reach):
    taken = compare(monkeypatch, Variogram(model, 0, 1, reach), TARGETS["grid"])
    assert taken or reach >= 1


def test_targets_that_fill_a_volume_are_solved_directly(monkeypatch):
    def in_space(places):
        return np.c_[places, np.random.default_rng(1).uniform(0, 20, len(places))]

    assert not compare(monkeypatch, Variogram("exponential", 0.1, 1, 15), TARGETS["grid"], in_space)
