"""Covariances averaged over the people of areas, by exact sums."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse
from scipy.spatial.distance import cdist

from ..arrays import Floats, Integers
from ..geometry.supports import Supports
from ..progress import Progress, chunks, in_threads, silent
from ..variograms.models import Variogram

_ENTRIES = 200_000
_AREAS_AT_ONCE = 8


class AreaCovariances:
    """Those between areas are worked out once, by `prepare`, and only for the pairs in use."""

    def __init__(self, supports: Supports, variogram: Variogram) -> None:
        self.supports = supports
        self.variogram = variogram
        self._reduced = variogram.reduce(supports.points)
        self._keys = np.empty(0, np.int64)
        self._values = np.empty(0)

    def with_points(self, points: Floats, areas: Integers) -> Floats:
        """A row for each point and a column for each area."""
        members, begins = self.supports.members(areas)
        reduced, others = self.variogram.reduce(points), self._reduced[members]
        weights = self.supports.weights[members]
        result = np.empty((len(points), len(areas)))
        for rows in chunks(len(points), _ENTRIES // len(members)):
            covariance = self.variogram.reduced_covariance(cdist(reduced[rows], others))
            covariance *= weights
            result[rows] = np.add.reduceat(covariance, begins, axis=1)
        return result

    def prepare(self, groups: Sequence[Integers], progress: Progress = silent) -> None:
        """Make ready every pair of areas that share a group."""
        count = self.supports.count
        bounds = np.r_[0, np.cumsum([len(group) for group in groups])]
        members = np.concatenate(groups)
        incidence = sparse.csr_matrix(
            (np.ones(len(members), bool), members, bounds), (len(groups), count)
        )
        first, second = sparse.triu(incidence.T @ incidence).nonzero()
        keys = np.setdiff1d(first.astype(np.int64) * count + second, self._keys)
        areas, begins = np.unique(keys // count, return_index=True)
        partners = np.split(keys % count, begins[1:])

        def average(batch: slice) -> list[Floats]:
            return [self._with_area(*pair) for pair in zip(areas[batch], partners[batch])]

        batches = in_threads(average, chunks(len(areas), _AREAS_AT_ONCE), progress)
        values = np.concatenate([self._values, *(row for batch in batches for row in batch)])
        keys = np.r_[self._keys, keys]
        order = np.argsort(keys)
        self._keys, self._values = keys[order], np.asarray(values[order])

    def between(self, first: Integers, second: Integers) -> Floats:
        low, high = np.minimum.outer(first, second), np.maximum.outer(first, second)
        return self._values[
            np.searchsorted(self._keys, low.astype(np.int64) * self.supports.count + high)
        ]

    def within(self, areas: Integers) -> Floats:
        """Of each area with itself."""
        keys = areas.astype(np.int64) * (self.supports.count + 1)
        return self._values[np.searchsorted(self._keys, keys)]

    def _with_area(self, area: int, others: Integers) -> Floats:
        own = self.supports.members(np.array([area]))[0]
        return np.einsum(
            "p,pa->a",
            self.supports.weights[own],
            self.with_points(self.supports.points[own], others),
        )
