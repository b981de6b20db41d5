"""A field averaged over the people of areas, through its values at knots within them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import sparse
from scipy.linalg import blas

from ..arrays import Floats, Integers
from ..geometry.supports import Supports
from ..variograms.models import Variogram
from .gaussian import Field
from .geostatistical import Geostatistical
from .lowrank import Basis, Loadings

_KNOTS, _POINTS = 400, 4000


class _Averages:
    def __init__(self, supports: Supports) -> None:
        self.points, count = supports.points, len(supports.points)
        self.mean = sparse.csr_matrix(
            (supports.weights, (supports.owners, np.arange(count))), (supports.count, count)
        )
        self._first, self._second = sparse.csr_matrix(self.mean.T @ self.mean).nonzero()
        self._areas: Integers = supports.owners[self._first]
        self._shares = supports.weights[self._first] * supports.weights[self._second]

    def within(self, unit: Variogram) -> Floats:
        """The mean correlation between two people of each area."""
        reduced = unit.reduce(self.points)
        distances = np.linalg.norm(reduced[self._first] - reduced[self._second], axis=1)
        correlations = self._shares * unit.reduced_covariance(distances)
        return np.bincount(self._areas, correlations).astype(float)


class AveragedBasis:
    def __init__(self, unit: Variogram, averages: _Averages, knots: Floats) -> None:
        self.unit, factor = unit, Basis(unit, knots, knots, exact=True).factor
        cross = averages.mean @ unit.covariance(averages.points, knots)
        self.matrix = blas.dtrsm(1.0, factor, cross.T, lower=1, overwrite_b=1).T
        self.within = averages.within(unit)
        self.unexplained = np.maximum(self.within - (self.matrix**2).sum(axis=1), 0)


@dataclass(frozen=True)
class AveragedField:
    basis: AveragedBasis
    deviation: float

    def given(self, weights: Floats) -> Loadings:
        scaled = self.deviation * np.sqrt(weights[:, None]) * self.basis.matrix
        return Loadings(self.basis.matrix, blas.dsyrk(1.0, scaled.T, lower=1), self.deviation)


class Averaged(Geostatistical):
    """The sites are areas. What the knots miss of an area's mean is independent between areas."""

    def over(self, supports: Supports) -> Averaged:
        averages = _Averages(supports.coarsened(int(np.clip(_POINTS // supports.count, 9, 25))))
        each = _KNOTS // supports.count
        self.knots = np.unique(supports.coarsened(each).points if each > 1 else self.sites, axis=0)
        self.cost = max(len(self.knots), self.cost)
        self.basis = lru_cache(8)(lambda unit: AveragedBasis(unit, averages, self.knots))
        return self

    def effects(self, point: Floats) -> tuple[Field, Floats]:
        model, basis = self.variogram(point), self.basis_at(point)
        field = AveragedField(basis, np.sqrt(model.partial_sill))
        return field, model.nugget + model.partial_sill * basis.unexplained

    def spread(self, point: Floats) -> Floats:
        """The variance of the field within each area."""
        return self.variogram(point).partial_sill * np.maximum(1 - self.basis_at(point).within, 0)
