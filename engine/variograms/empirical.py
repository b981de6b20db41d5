"""Empirical variograms."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from ..arguments import check_fields, checked, require_kind
from ..arrays import Floats, Integers, require_at_least, require_positive, spread_sample
from ..geometry.places import diameter
from ..messages import InputError, Message
from ..observations import Observations
from ..progress import Progress, chunks, in_threads, silent
from ..tabular import Tabular

FOUR_DIRECTIONS = (0.0, 45.0, 90.0, 135.0)
ESTIMATORS = ("matheron", "cressie", "poisson")
MOST_LAGS = 1000


@dataclass(frozen=True)
class Lags(Tabular):
    """The semivariance in each class of distance that holds a pair of places."""

    direction: float | None
    """Degrees clockwise from north; None for all directions together."""
    distance: Floats
    semivariance: Floats
    pairs: Integers


@dataclass(frozen=True)
class EmpiricalVariogram(Tabular):
    estimator: str
    overall: Lags
    directional: tuple[Lags, ...]
    max_distance: float
    places: int
    """How many places it rests on: all, or a spread sample."""

    def columns(self) -> dict[str, Any]:
        return self.overall.columns()


@dataclass(frozen=True)
class LagOptions:
    """How pairs of places are grouped. `max_distance` defaults to half the largest distance."""

    lags: int = 15
    max_distance: float | None = None
    directions: Sequence[float] = FOUR_DIRECTIONS
    tolerance: float = 22.5
    estimator: str | None = None
    """One of `ESTIMATORS`; by default Poisson for rates and Matheron's for other values."""
    most_places: int = 10_000
    """Beyond this a sample of places is used, since the pairs grow as its square."""

    def __post_init__(self) -> None:
        check_fields(self)
        require_at_least(self.most_places, "most_places", 2)
        for direction in self.directions:
            require_kind(direction, "directions", "float")
        if not 1 <= self.lags <= MOST_LAGS:
            raise InputError(
                "The number of lags must be from 1 to {most}, but is {value}.",
                most=MOST_LAGS,
                value=self.lags,
            )
        if self.max_distance is not None:
            require_positive(self.max_distance, Message("Maximum distance"))
        require_positive(self.tolerance, Message("Direction tolerance"))
        if self.estimator is not None and str(self.estimator) not in ESTIMATORS:
            raise InputError(
                "“{value}” is not an estimator. Use one of: {choices}.",
                value=self.estimator,
                choices=", ".join(ESTIMATORS),
            )


@checked
def empirical_variogram(
    observations: Observations, options: LagOptions | None = None, progress: Progress = silent
) -> EmpiricalVariogram:
    """Half the mean squared difference `d` between pairs of places, by distance and direction.

    - Matheron: `mean(d^2) / 2`.
    - Cressie and Hawkins (1980): `mean(|d|^0.5)^4 / (2 (0.457 + 0.494 / pairs))`.
    - Poisson (Monestiez et al. 2006): `sum(w d^2 - m) / (2 sum(w))` with
      `w = n_a n_b / (n_a + n_b)`. It takes out the noise of small numbers, so can be negative.
    """
    options = options or LagOptions()
    estimator = options.estimator or ("poisson" if observations.are_rates else "matheron")
    if estimator == "poisson" and not observations.are_rates:
        raise InputError("The Poisson estimator needs cases and a population, not a single value.")
    reach = options.max_distance or diameter(observations.coordinates) / 2 or 1.0
    sample = spread_sample(len(observations), options.most_places)
    points, values = observations.coordinates[sample], observations.values[sample]
    noise = observations.error_variance[sample]
    east, north = np.ascontiguousarray(points.T[:2])

    def tally(rows: slice) -> Floats:
        distances = cdist(points[rows], points[rows.start :])
        first, second = np.nonzero(np.triu(distances <= reach, 1))
        distance = distances[first, second]
        first, second = first + rows.start, second + rows.start
        lag = lag_of(distance, reach, options.lags)
        difference = values[first] - values[second]
        terms = [distance, *_pair_terms(estimator, difference, noise[first] + noise[second])]
        groups = [lag]
        if len(options.directions):
            bearing = np.degrees(
                np.arctan2(east[first] - east[second], north[first] - north[second])
            )
            bearing += 180 * (bearing < 0)
            for direction in options.directions:
                inside = np.abs(np.abs(bearing - direction % 180) - 90) >= 90 - options.tolerance
                groups.append(np.where(inside, lag, options.lags))
        return np.array(
            [
                [np.bincount(group, term, options.lags + 1)[:-1] for term in (None, *terms)]
                for group in groups
            ]
        )

    sums = np.sum(list(in_threads(tally, chunks(len(points), 200_000 // len(points)), progress)), 0)
    overall, *directional = (
        _lags(estimator, direction, table)
        for direction, table in zip((None, *options.directions), sums)
    )
    return EmpiricalVariogram(
        estimator,
        overall,
        tuple(directional),
        reach,
        len(points),
    )


def lag_of(distance: Floats, reach: float, lags: int) -> Integers:
    """The class of each distance; a class includes its upper edge."""
    return np.clip(np.ceil(distance / (reach / lags)).astype(np.intp) - 1, 0, lags - 1)


def _pair_terms(estimator: str, difference: Floats, noise: Floats) -> list[Floats]:
    if estimator == "cressie":
        return [np.sqrt(np.abs(difference))]
    if estimator == "matheron":
        return [difference**2]
    # The pair's error variance is m / w.
    return [difference**2 / noise - 1, np.reciprocal(noise)]


def _lags(estimator: str, direction: float | None, table: Floats) -> Lags:
    pairs, distance, total, *weight = table[:, table[0] > 0]
    if estimator == "cressie":
        semivariance = (total / pairs) ** 4 / (2 * (0.457 + 0.494 / pairs))
    else:
        semivariance = total / (2 * (weight[0] if weight else pairs))
    return Lags(direction, distance / pairs, semivariance, pairs.astype(np.intp))
