"""Mean correlations between areas, quick to evaluate again and again while a model is fitted."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.spatial.distance import cdist, pdist, squareform

from ..arrays import Floats, Integers, spread_sample
from ..geometry.places import diameter
from ..geometry.supports import Supports
from ..progress import Progress, in_threads, silent
from .empirical import EmpiricalVariogram, lag_of
from .models import SHAPES, Variogram
from .reml import BlockMaker

AREAS_TO_FIT = 4000
_PAIRS_OF_POINTS = 50_000_000
_AREAS_TO_REGULARISE = 400
# Knots lie 5% apart, down to a millionth of the widest distance.
_LOG_STEP, _KNOTS = 0.05, 280


class AreaBlock:
    """For each pair of areas, the distribution of distances between their people.

    It is kept as weights on knots, for quadratic interpolation in log distance. Any model's mean
    correlation is then one product with its values at the knots, right to four decimals.
    """

    def __init__(
        self, areas: Supports, members: Integers, angle: float, ratio: float, progress: Progress
    ) -> None:
        self.members = members
        points = Variogram("exponential", 0, 1, 1, angle, ratio).reduce(areas.points)
        shortest = 1.2 * (diameter(points) or 1.0) * np.exp(-_LOG_STEP * (_KNOTS - 1))
        self._knots = shortest * np.exp(_LOG_STEP * np.arange(_KNOTS))
        floor = self._knots[1] ** 2
        self._knots[:3] = 0  # where the distance from a point to itself is counted
        weights, starts = areas.weights, areas.starts
        self._own_share = areas.concentration

        def tally(area: int) -> sparse.csr_matrix:
            """The area with itself and with each later one."""
            own = slice(starts[area], starts[area] + areas.sizes[area])
            rest = slice(starts[area], None)
            at = cdist(points[own], points[rest], "sqeuclidean")
            np.log(np.maximum(at, floor, out=at), out=at)
            at = at.ravel() / (2 * _LOG_STEP) - np.log(shortest) / _LOG_STEP
            nearest = np.rint(at)
            at -= nearest
            bins = nearest.astype(np.intp).reshape(own.stop - own.start, -1)
            bins += (areas.owners[rest] - area) * _KNOTS
            mass = np.outer(weights[own], weights[rest]).ravel()
            size = (areas.count - area) * _KNOTS
            total, first, second = (
                np.bincount(bins.ravel(), term, size) for term in (mass, mass * at, mass * at * at)
            )
            shares = (
                total - second + np.roll(second + first, 1) / 2 + np.roll(second - first, -1) / 2
            )
            return sparse.csr_matrix(shares.reshape(-1, _KNOTS))

        self._shares = sparse.vstack(list(in_threads(tally, range(areas.count), progress)), "csr")
        self._upper = np.triu_indices(areas.count)

    def correlation(self, variogram: Variogram) -> Floats:
        return self._averaged(SHAPES[variogram.model].correlation(self._knots / variogram.range))

    def with_range_slope(self, variogram: Variogram) -> tuple[Floats, Floats]:
        correlation, slope = SHAPES[variogram.model].with_range_slope(self._knots / variogram.range)
        return self._averaged(correlation), self._averaged(slope)

    def nugget_share(self) -> Floats:
        return self._own_share

    def _averaged(self, at_knots: Floats) -> Floats:
        matrix = np.empty((len(self.members),) * 2)
        matrix[self._upper] = matrix.T[self._upper] = self._shares @ at_knots
        return matrix


def block_maker(supports: Supports, angle: float, ratio: float, progress: Progress) -> BlockMaker:
    """Blocks whose areas are coarsened just enough to keep the whole fit to a few seconds."""
    areas = min(supports.count, AREAS_TO_FIT)

    made: dict[int, AreaBlock] = {}

    def make(members: Integers) -> AreaBlock:
        if members[0] in made:
            return made[members[0]]
        most = int(np.clip(np.sqrt(2 * _PAIRS_OF_POINTS / (areas * len(members))), 12, 200))
        coarse = supports.subset(members).coarsened(most)
        return made.setdefault(members[0], AreaBlock(coarse, members, angle, ratio, progress))

    return make


class Regulariser:
    """What a point model implies for the lags of the areas: `mean g(v, v_h) - mean g(v, v)`."""

    def __init__(
        self,
        supports: Supports,
        empirical: EmpiricalVariogram,
        like: Variogram,
        lags: int,
        progress: Progress = silent,
    ) -> None:
        sample = supports.subset(spread_sample(supports.count, _AREAS_TO_REGULARISE))
        self._block = block_maker(sample, like.angle, like.ratio, progress)(np.arange(sample.count))
        distances = pdist(sample.centres)
        self._pairs = np.flatnonzero(distances <= empirical.max_distance)
        lag = lag_of(distances[self._pairs], empirical.max_distance, lags)
        _, self._lag, self.pairs = np.unique(lag, return_inverse=True, return_counts=True)
        self._centres = sample.centres
        self.distance = self._by_lag(distances)

    def regularised(self, model: Variogram) -> Floats:
        covariance = model.partial_sill * self._block.correlation(model)
        own = covariance.diagonal() + model.nugget * self._block.nugget_share()
        return self._by_lag(squareform((own + own[:, None]) / 2 - covariance, checks=False))

    def at_centres(self, model: Variogram) -> Floats:
        """The model's own semivariance, averaged over the same pairs."""
        return model.sill - self._by_lag(
            model.reduced_covariance(pdist(model.reduce(self._centres)))
        )

    def _by_lag(self, values: Floats) -> Floats:
        return np.bincount(self._lag, values[self._pairs], len(self.pairs)) / self.pairs
