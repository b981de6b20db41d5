import numpy as np
import pytest

from pahneh.engine import FitOptions, fit_variogram, observed_values
from pahneh.engine.simplex import lowest_point
from pahneh.engine.variograms.least_squares import LONGEST_RANGE


@pytest.mark.parametrize(("limit", "lowest"), [(2, (1, 1)), (0.5, (0.5, 0.25))])
def test_the_search_finds_the_floor_of_a_curved_valley_within_its_bounds(limit, lowest):
    def valley(point):
        assert (np.abs(point) <= limit).all()
        return (1 - point[0]) ** 2 + 10 * (point[1] - point[0] ** 2) ** 2

    corners, upper = np.vstack([np.zeros(2), 0.2 * np.eye(2)]), np.full(2, limit)
    assert lowest_point(valley, corners, -upper, upper) == pytest.approx(lowest, abs=1e-5)


@pytest.mark.parametrize("method", ["ols", "wls"])
def test_under_a_trend_the_least_squares_range_stops_at_its_limit(method):
    places = np.random.default_rng(1).uniform(0, 100, (80, 2))
    fit = fit_variogram(observed_values(places, places[:, 0]), FitOptions(method, "exponential"))
    longest = LONGEST_RANGE * fit.empirical.overall.distance.max()
    assert fit.variogram.practical_range == pytest.approx(longest)
