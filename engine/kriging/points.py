"""Kriging from observations at points."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..arguments import checked
from ..arrays import Floats, Integers, as_targets, located, spread_sample
from ..messages import InputError, Message
from ..observations import Observations
from ..progress import Progress, chunks, in_threads, share, silent
from ..variograms.models import Variogram
from .checks import MOST_CHECKS, LeaveOneOut
from .far_field import FarField, is_worth_trying
from .systems import Prediction, SharedSystem, solve_stack

MOST_SHARED = 5000
MOST_NEIGHBOURS = 500
_STACK_ENTRIES = 1_500_000
_SHARED_ENTRIES = 500_000

STABILISED = Message(
    "The variogram is so smooth that close places say almost the same thing, and a tiny nugget "
    "was added to solve the system. Estimates may overshoot between the places: add a nugget, or "
    "choose a rougher model."
)


def neighbourhood_size(neighbours: int, places: int) -> int:
    """How many observations each estimate uses, or an error if that is past the limits."""
    size = min(neighbours or places, places)
    if neighbours < 0 or size > (MOST_SHARED if size == places else MOST_NEIGHBOURS):
        raise InputError(
            "“Neighbours” is {value}, for {count} places. Use a number from 1 to {most}; 0, for "
            "all places, is possible up to {most_shared} places.",
            value=neighbours,
            count=places,
            most=MOST_NEIGHBOURS,
            most_shared=MOST_SHARED,
        )
    return size


class PointKriging:
    """Predicts the true value anywhere, from the `neighbours` nearest observations (0 for all).

    Nearness is plain distance even under anisotropy, as in gstat. Rates never come out negative.

    >>> from pahneh.engine import observed_rates
    >>> rates = observed_rates([[0, 0], [2, 0]], [2, 6], [1000, 1000], per=1000)
    >>> kriging = PointKriging(rates, Variogram("exponential", 0, 4, 1))
    >>> kriging.predict([[1, 0]]).estimate.round(6).tolist()
    [4.0]
    """

    @checked
    def __init__(
        self, observations: Observations, variogram: Variogram, neighbours: int = 32
    ) -> None:
        self.observations = observations
        self.variogram = variogram
        self.neighbours = neighbourhood_size(neighbours, len(observations))
        if not (variogram.sill or observations.are_rates or observations.are_constant):
            raise InputError(
                "The nugget and the partial sill are both zero, yet the values differ. Raise one "
                "of them, or leave it empty."
            )
        self._reduced = np.ascontiguousarray(variogram.reduce(observations.coordinates).T)

    @property
    def uses_all(self) -> bool:
        return self.neighbours == len(self.observations)

    @checked
    def predict(
        self, targets: ArrayLike, progress: Progress = silent, *, variance: bool = True
    ) -> Prediction:
        """A target with no location gets NaN. `variance=False` allows a quicker way without it."""
        points = as_targets(targets, len(self._reduced))
        present = located(points)
        points = points[present]
        if self._is_certain:
            zeros = np.zeros(len(points))
            parts = [Prediction(zeros + self.observations.mean, zeros, zeros > 0, False, zeros)]
        elif self.uses_all and variance and self._has_far_field(points):
            parts = [self._predict_by_patches(points, progress)]
        elif self.uses_all:
            parts = self._predict_directly(points, variance, progress)
        else:
            tree = self._tree

            def predict_chunk(rows: slice) -> Prediction:
                nearest = tree.query(points[rows], self.neighbours)[1].reshape(-1, self.neighbours)
                return self._predict_from(points[rows], nearest, self.observations.are_nonnegative)

            parts = list(in_threads(predict_chunk, self._stacks(len(points)), progress))
        return Prediction.joined(parts).expanded(present)

    def of_other(self, observations: Observations) -> PointKriging:
        """The same for other values at the same places."""
        other = PointKriging(observations, self.variogram, self.neighbours)
        other._tree = self._tree
        return other

    def leave_one_out(self, progress: Progress = silent) -> LeaveOneOut | None:
        """Predict observations from the others; None where there is nothing to check."""
        data = self.observations
        if len(data) < 2 or self._is_certain:
            return None
        if self.uses_all:
            error, variance = self._shared.leave_one_out()
            return LeaveOneOut(np.arange(len(data)), data.values, data.values - error, variance)
        sample = spread_sample(len(data), MOST_CHECKS)
        points = data.coordinates[sample]
        others = self._tree.query(points, self.neighbours + 1)[1][:, 1:]

        def predict_chunk(rows: slice) -> Prediction:
            return self._predict_from(points[rows], others[rows], nonnegative=False)

        found = Prediction.joined(
            list(in_threads(predict_chunk, self._stacks(len(points)), progress))
        )
        variance = found.variance + data.error_variance[sample]
        return LeaveOneOut(sample, data.values[sample], found.estimate, variance)

    @property
    def _is_certain(self) -> bool:
        return not self.variogram.sill and not self.observations.are_rates

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.observations.coordinates)

    @cached_property
    def _shared(self) -> SharedSystem:
        data = self.observations
        matrix = self.variogram.covariance(data.coordinates, data.coordinates)
        matrix[np.diag_indices_from(matrix)] += data.error_variance
        return SharedSystem(matrix, data.values)

    def _stacks(self, count: int) -> list[slice]:
        return chunks(count, _STACK_ENTRIES // (self.neighbours + 3) ** 2)

    def _has_far_field(self, points: Floats) -> bool:
        may_need_mending = self.observations.are_nonnegative
        return not may_need_mending and is_worth_trying(self._shared, self.variogram.sill, points)

    def _predict_by_patches(self, points: Floats, progress: Progress) -> Prediction:
        far = FarField(self._shared, self.variogram, self.observations.coordinates, points)
        patches, parts = far.patches(), []
        for index, patch in enumerate(patches):
            step = share(progress, index, len(patches))
            step(0)
            found = far.predict(patch)
            parts += [found] if found else self._predict_directly(points[patch], True, step)
        return Prediction.joined(parts).at_rows(np.argsort(np.concatenate(patches)))

    def _predict_directly(
        self, points: Floats, variance: bool, progress: Progress
    ) -> list[Prediction]:
        # The covariances are made on other threads while this one solves.
        crosses = in_threads(
            lambda rows: self.variogram.covariance(points[rows], self.observations.coordinates),
            chunks(len(points), max(_SHARED_ENTRIES // self.neighbours, 500)),
            progress,
        )
        return [self._predict_from_all(cross, variance) for cross in crosses]

    def _predict_from_all(self, cross: Floats, variance: bool) -> Prediction:
        if not variance and not self.observations.are_rates:
            return self._shared.estimate(cross)
        return self._shared.predict(cross, self.variogram.sill, self.observations.are_nonnegative)

    def _predict_from(self, points: Floats, nearest: Integers, nonnegative: bool) -> Prediction:
        count, size = nearest.shape
        nearest = np.ascontiguousarray(nearest.T)
        # The target joins its neighbours as one more point, so that `c` is one more row of `K`.
        targets = self.variogram.reduce(points).T[:, None]
        members = np.concatenate([self._reduced.take(nearest, axis=1), targets], axis=1)
        bordered = np.empty((size + 3, size, count))
        for row in range(1, size + 1):
            offsets = members[:, :row] - members[:, row, None]
            squares = np.einsum("aks,aks->ks", offsets, offsets)
            bordered[row, :row] = self.variogram.reduced_covariance(np.sqrt(squares, out=squares))
        diagonal = np.arange(size)
        data = self.observations
        bordered[diagonal, diagonal] = self.variogram.sill + data.error_variance[nearest]
        return solve_stack(bordered, data.values[nearest], self.variogram.sill, nonnegative)
