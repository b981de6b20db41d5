"""A continuous field through its values at knots. With every site a knot it is exact."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import blas, lapack

from ..arrays import Floats
from ..dense import matmul, mirrored
from ..variograms.models import Variogram

_JITTER = 1e-7


class Basis:
    """`matrix @ standard normals` has the correlation of `unit` at the sites."""

    def __init__(self, unit: Variogram, sites: Floats, knots: Floats, exact: bool) -> None:
        """If `exact`, the knots are the first sites, and no other site has data."""
        self.unit = unit
        correlation = unit.covariance(knots, knots)
        correlation.flat[:: len(knots) + 1] += _JITTER
        self.factor = lapack.dpotrf(correlation.T, lower=1, overwrite_a=1)[0]
        cross = unit.covariance(sites[len(knots) if exact else 0 :], knots)
        if len(cross):
            cross = blas.dtrsm(1.0, self.factor, cross.T, lower=1, overwrite_b=1).T
        self.matrix = np.vstack([self.factor, cross]) if exact else cross
        self.unexplained = np.maximum(1 - np.einsum("sk,sk->s", self.matrix, self.matrix), 0)


def whitener(unit: Variogram, knots: Floats) -> Floats:
    """The triangle that turns the field's values at the knots into its loadings."""
    return np.asarray(lapack.dtrtri(Basis(unit, knots, knots, True).factor, lower=1)[0])


class Triangle:
    """An exact basis from the Cholesky factor of any covariance of the sites."""

    def __init__(self, factor: Floats) -> None:
        self.matrix = self.factor = factor


@dataclass(frozen=True)
class KnotField:
    """On an exact basis."""

    basis: Basis | Triangle
    deviation: float

    def given(self, weights: Floats) -> Loadings:
        factor = self.basis.factor
        roots = self.deviation * np.sqrt(weights[: len(factor), None])
        precision = lapack.dlauum(roots * factor, lower=1, overwrite_c=1)[0]
        if len(factor) == len(weights):
            return _SquareLoadings(factor, precision, self.deviation)
        return Loadings(self.basis.matrix, precision, self.deviation)


class Loadings:
    """The field `matrix @ loadings`. `precision` is what the data add to that of the loadings."""

    def __init__(self, matrix: Floats, precision: Floats, deviation: float) -> None:
        self._matrix, self.deviation, self.size = matrix, deviation, len(precision)
        precision.flat[:: self.size + 1] += 1
        self._factor = lapack.dpotrf(precision, lower=1, overwrite_a=1)[0]
        self.logdet = 2 * float(np.log(self._factor.diagonal()).sum())

    def loadings(self, noise: Floats) -> Floats:
        """The multiples of the basis that `noise` stands for."""
        return self.deviation * lapack.dtrtrs(self._factor, noise, lower=1, trans=1)[0]

    def whiten(self, columns: Floats) -> Floats:
        """The sum of squares of a column becomes its quadratic form in the loadings' covariance."""
        return blas.dtrsm(1.0, self._factor, columns, lower=1)

    def loading_covariance(self) -> Floats:
        return mirrored(np.tril(lapack.dpotri(self._factor, lower=1)[0]) * self.deviation**2)

    def root(self, noise: Floats) -> Floats:
        return self._times(self.loadings(noise), transposed=False)

    def root_transposed(self, sides: Floats) -> Floats:
        summed = self._times(sides, transposed=True)
        return self.deviation * lapack.dtrtrs(self._factor, summed, lower=1)[0]

    def variances(self) -> Floats:
        solved = self.whiten(self._matrix.T)
        return self.deviation**2 * np.einsum("ks,ks->s", solved, solved)

    def _times(self, columns: Floats, *, transposed: bool) -> Floats:
        return matmul(self._matrix.T if transposed else self._matrix, columns)


class _SquareLoadings(Loadings):
    """Where every site is a knot the basis is a triangle, which takes half the work."""

    def _times(self, columns: Floats, *, transposed: bool) -> Floats:
        if columns.shape[1] == 1:
            return blas.dtrmv(self._matrix, columns[:, 0], lower=1, trans=transposed)[:, None]
        return blas.dtrmm(1.0, self._matrix, columns, lower=1, trans_a=transposed)


class NoField:
    """For a model of independent effects alone."""

    logdet, size = 0.0, 0

    def __init__(self, sites: int) -> None:
        self._sites = sites

    def given(self, weights: Floats) -> NoField:
        return self

    def root(self, noise: Floats) -> Floats:
        return np.zeros((self._sites, noise.shape[1]))

    def root_transposed(self, sides: Floats) -> Floats:
        return sides[:0]

    def variances(self) -> Floats:
        return np.zeros(self._sites)
