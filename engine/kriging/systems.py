"""The algebra of ordinary kriging, whatever the covariances are between.

The system `K w + mu = c, sum(w) = 1` is solved through `K = L L'`. With `u = L^-1 c`,
`v = L^-1 1`, `y = L^-1 z` and `gap = (1 - u'v) / v'v`, the estimate is `u'y + gap v'y` and its
variance `C(0) - u'u + gap^2 v'v`. The multiplier `mu` is `-gap`.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.linalg import blas, lapack
from scipy.optimize import nnls

from ..arrays import Booleans, Floats, Integers, expand
from ..dense import matmul, mirrored
from ..tabular import Tabular

# A pivot this small, relative to its diagonal entry, has lost most of its digits.
_SMALLEST_PIVOT = 1e-11
_RIDGE = 1e-9
_TINY = 1e-150
_LARGEST_TOGETHER = 64


@dataclass(frozen=True)
class Prediction(Tabular):
    estimate: Floats
    variance: Floats
    mended: Booleans
    """Where a negative estimate was solved again with non-negative weights."""
    stabilised: bool = False
    """Whether a system was so near singular that a tiny nugget was added to it."""
    multiplier: Floats | None = None
    """Lagrange's `mu`, before any mending; None where the estimates are not one system's."""

    @classmethod
    def joined(cls, parts: list[Prediction]) -> Prediction:
        multipliers = [part.multiplier for part in parts if part.multiplier is not None]
        return cls(
            np.concatenate([np.empty(0), *(part.estimate for part in parts)]),
            np.concatenate([np.empty(0), *(part.variance for part in parts)]),
            np.concatenate([np.empty(0, bool), *(part.mended for part in parts)]),
            any(part.stabilised for part in parts),
            np.concatenate([np.empty(0), *multipliers]) if len(multipliers) == len(parts) else None,
        )

    def at_rows(self, rows: Integers) -> Prediction:
        multiplier = None if self.multiplier is None else self.multiplier[rows]
        parts = self.estimate[rows], self.variance[rows], self.mended[rows]
        return Prediction(*parts, self.stabilised, multiplier)

    def times(self, factors: Floats, doubt: Floats) -> Prediction:
        """`doubt` is the variance of the logarithm of the factors."""
        estimate = factors * self.estimate
        variance = factors**2 * self.variance + doubt * estimate**2
        return replace(self, estimate=estimate, variance=variance, multiplier=None)

    def expanded(self, present: Booleans) -> Prediction:
        """Put back among all the rows, with NaN for those that have no location."""
        estimate, variance = expand(self.estimate, present), expand(self.variance, present)
        multiplier = None if self.multiplier is None else expand(self.multiplier, present)
        mended = expand(self.mended, present, False)
        return Prediction(estimate, variance, mended, self.stabilised, multiplier)


def stable_cholesky(matrix: Floats) -> tuple[Floats, bool]:
    """The factor, and whether a ridge had to be added, in place, to get it."""
    entries = matrix.diagonal().copy()
    factor, failed = lapack.dpotrf(matrix, lower=1)
    if not failed and (factor.diagonal() ** 2 > _SMALLEST_PIVOT * entries).all():
        return factor, False
    np.fill_diagonal(matrix, np.where(entries > 0, entries * (1 + _RIDGE), _TINY))
    return lapack.dpotrf(matrix, lower=1)[0], True


def solve_stack(
    bordered: Floats, values: Floats, own_variance: Floats | float, nonnegative: bool
) -> Prediction:
    """Solve many small systems, each for one target. The systems run along the last axis.

    For `k` neighbours `bordered` is `(k + 3, k, systems)`, with `K` in the lower triangle of its
    first `k` rows and `c` in the next; `values` is `(k, systems)`.
    """
    size = len(values)
    bordered[size + 1], bordered[size + 2] = 1, values
    solved, doubtful = _factor_together(bordered)
    stabilised = False
    for system in np.flatnonzero(doubtful):
        factor, ridged = stable_cholesky(mirrored(np.tril(bordered[:size, :, system])))
        solved[..., system] = lapack.dtrtrs(factor, bordered[size:, :, system].T, lower=1)[0].T
        stabilised |= ridged
    forms = np.einsum("aks,bks->abs", solved[:2], solved)
    gap = (1 - forms[0, 1]) / forms[1, 1]
    estimate = forms[0, 2] + gap * forms[1, 2]
    variance = np.maximum(own_variance - forms[0, 0] + gap**2 * forms[1, 1], 0)
    mended = (estimate < 0) & nonnegative
    for system in np.flatnonzero(mended):
        own = float(np.broadcast_to(own_variance, estimate.shape)[system])
        matrix, cross = mirrored(np.tril(bordered[:size, :, system])), bordered[size, :, system]
        weights, variance[system] = nonnegative_weights(matrix, cross, own)
        estimate[system] = weights @ values[:, system]
    return Prediction(estimate, variance, mended, stabilised, -gap)


def _factor_together(bordered: Floats) -> tuple[Floats, Booleans]:
    """`L^-1` times each border row, and which systems are left to be solved one at a time.

    Cholesky's steps, taken for all systems at once, do the forward substitutions on the way. For
    small systems that is twice as fast as LAPACK, which has a call's overhead for each.
    """
    _, size, count = bordered.shape
    if size > _LARGEST_TOGETHER:
        return np.empty((3, size, count)), np.ones(count, dtype=bool)
    factor = np.empty_like(bordered)
    doubtful = np.zeros(count, dtype=bool)
    for j in range(size):
        column = np.einsum("iks,ks->is", factor[j:, :j], factor[j, :j], out=factor[j:, j])
        np.subtract(bordered[j:, j], column, out=column)
        doubtful |= column[0] <= _SMALLEST_PIVOT * bordered[j, j]
        column /= np.sqrt(np.where(doubtful, np.inf, column[0]))
    return factor[size:], doubtful


def nonnegative_weights(matrix: Floats, cross: Floats, own_variance: float) -> tuple[Floats, float]:
    """The weights of least error variance among those that are non-negative and sum to 1.

    Under that sum the variance is `w'M w`, with `M` the covariance of the differences between the
    observations and the target. Non-negative least squares on `[chol(M); 1] x = [0; 1]` gives a
    multiple of the best `w`.
    """
    differences = matrix - cross - cross[:, None] + own_variance
    scale = differences.diagonal().min() or 1.0
    root = stable_cholesky(differences / scale)[0].T
    target = np.r_[np.zeros(len(cross)), 1.0]
    solution = nnls(np.vstack([root, np.ones(len(cross))]), target, maxiter=50 * len(cross))[0]
    weights = solution / solution.sum()
    return weights, float(weights @ differences @ weights)


class SharedSystem:
    """One set of observations, factored once and used for many targets."""

    def __init__(self, matrix: Floats, values: Floats) -> None:
        self.matrix = matrix
        self.values = values
        factor, self.stabilised = stable_cholesky(matrix)
        self._inverse_factor = lapack.dtrtri(factor, lower=1)[0]
        self._ones = self._inverse_factor.sum(axis=1)
        self._precision = self._ones @ self._ones
        whitened = self._inverse_factor @ values
        self.mean = float(self._ones @ whitened / self._precision)
        self._ones_and_residuals = np.array([self._ones, whitened - self.mean * self._ones])
        self.dual_weights = self._ones_and_residuals[1] @ self._inverse_factor

    def predict(
        self, cross: Floats, own_variance: Floats | float, nonnegative: bool = False
    ) -> Prediction:
        """`cross` has a row of covariances with the observations for each target."""
        solved = blas.dtrmm(
            1.0, self._inverse_factor, cross.T, lower=1, overwrite_b=not nonnegative
        )
        explained = np.einsum("kt,kt->t", solved, solved)
        found = self._from_forms(matmul(self._ones_and_residuals, solved), own_variance - explained)
        estimate, variance = found.estimate, found.variance
        mended = (estimate < 0) & nonnegative
        for row in np.flatnonzero(mended):
            own = float(np.broadcast_to(own_variance, estimate.shape)[row])
            # Far observations would get no weight anyway, and the solver's cost is cubic.
            near = np.argsort(-cross[row], kind="stable")[:300]
            matrix = self.matrix[np.ix_(near, near)]
            weights, variance[row] = nonnegative_weights(matrix, cross[row, near], own)
            estimate[row] = weights @ self.values[near]
        return replace(found, mended=mended)

    def predict_sums(self, profiles: Floats, amounts: Floats, own_variance: float) -> Prediction:
        """For `cross = amounts.T @ profiles`, which is never formed. Nothing is mended."""
        solved = blas.dtrmm(1.0, self._inverse_factor, profiles.T, lower=1)
        # A quadratic form as a triangle takes half the work.
        form = blas.dsyrk(2.0, solved, trans=1, lower=1)
        form.flat[:: len(form) + 1] /= 2
        formed = blas.dtrmm(1.0, form, amounts.T, side=1, lower=1)
        explained = np.einsum("tk,tk->t", formed, amounts.T)
        forms = matmul(self._ones_and_residuals, solved, amounts)
        return self._from_forms(forms, own_variance - explained)

    @cached_property
    def sensitivities(self) -> Floats:
        """For each observation, how far an error in its covariance moves `u`."""
        return np.sqrt(np.einsum("ij,ij->j", self._inverse_factor, self._inverse_factor))

    def _from_forms(self, forms: Floats, unexplained: Floats) -> Prediction:
        with_ones, with_residuals = forms
        multiplier = (with_ones - 1) / self._precision
        variance = np.maximum(unexplained + (with_ones - 1) * multiplier, 0)
        mended = np.zeros(len(variance), bool)
        return Prediction(self.mean + with_residuals, variance, mended, self.stabilised, multiplier)

    def weights(self, cross: Floats) -> Floats:
        """Of the observations, for one target."""
        solved = self._inverse_factor @ cross
        gap = (1 - self._ones @ solved) / self._precision
        return (solved + gap * self._ones) @ self._inverse_factor

    def estimate(self, cross: Floats) -> Prediction:
        """Without the variance, which is left NaN, the cost is linear in the observations."""
        estimate = self.mean + cross @ self.dual_weights
        unknown = np.full(len(cross), np.nan)
        return Prediction(estimate, unknown, np.zeros(len(cross), bool), self.stabilised)

    def leave_one_out(self) -> tuple[Floats, Floats]:
        """Each value less its prediction from the others, and its variance (Dubrule 1983)."""
        with_ones, with_residuals = self._ones_and_residuals @ self._inverse_factor
        variance = 1 / (self.sensitivities**2 - with_ones**2 / self._precision)
        return with_residuals * variance, variance
