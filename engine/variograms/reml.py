"""The restricted likelihood of observations with an unknown constant mean."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy.linalg import blas, lapack
from scipy.spatial.distance import pdist, squareform

from ..arrays import Floats, Integers
from ..dense import matmul
from ..observations import Observations
from .models import SHAPES, Variogram
from .priors import ParameterSpace

_STEP = 1e-6


class Block(Protocol):
    """Observations whose joint covariance the likelihood takes in full."""

    members: Integers

    def correlation(self, variogram: Variogram) -> Floats:
        """Their covariance under a partial sill of 1 and no nugget."""

    def with_range_slope(self, variogram: Variogram) -> tuple[Floats, Floats]:
        """The same, and its derivative in the logarithm of the range."""

    def nugget_share(self) -> Floats:
        """How much of the nugget each one's variance includes."""


BlockMaker = Callable[[Integers], Block]


class PointBlock:
    def __init__(self, coordinates: Floats, members: Integers) -> None:
        self.members = members
        self._coordinates = coordinates[members]
        self._distances = pdist(self._coordinates)

    def correlation(self, variogram: Variogram) -> Floats:
        return _square(SHAPES[variogram.model].correlation(self._reduced(variogram)), 1)

    def with_range_slope(self, variogram: Variogram) -> tuple[Floats, Floats]:
        correlation, slope = SHAPES[variogram.model].with_range_slope(self._reduced(variogram))
        return _square(correlation, 1), _square(slope, 0)

    def nugget_share(self) -> Floats:
        return np.ones(len(self.members))

    def _reduced(self, variogram: Variogram) -> Floats:
        if variogram.ratio == 1:
            return self._distances / variogram.range
        return pdist(variogram.reduce(self._coordinates))


def _square(pairs: Floats, diagonal: float) -> Floats:
    matrix = squareform(pairs)
    matrix.flat[:: len(matrix) + 1] = diagonal
    return matrix


@dataclass(frozen=True)
class Evaluation:
    loglik: float
    gradient: Floats
    information: Floats
    """The average of observed and expected information (Gilmour, Thompson and Cullis 1995)."""


class RestrictedLikelihood:
    """`-2 log L = log|K| + log(1'K^-1 1) + r'K^-1 r + (n - 1) log(2 pi)`, `r` the GLS residuals.

    `K` is block diagonal, which is exact when there is one block.
    """

    def __init__(self, observations: Observations, blocks: Sequence[Block]) -> None:
        self._blocks = blocks
        sides = np.column_stack(
            [np.ones(len(observations)), observations.values - observations.mean]
        )
        self._sides = [sides[block.members] for block in blocks]
        self._noise = [observations.error_variance[block.members] for block in blocks]
        self._constant = (sum(map(len, self._sides)) - 1) * np.log(2 * np.pi)

    def loglik(self, variogram: Variogram) -> float:
        sums = np.zeros((2, 2))
        log_determinant = 0.0
        for index, block in enumerate(self._blocks):
            factor = self._factor(index, variogram, block.correlation(variogram))
            if factor is None:
                return -np.inf
            solved = lapack.dtrtrs(factor, self._sides[index], lower=1)[0]
            sums += solved.T @ solved
            log_determinant += 2 * np.log(factor.diagonal()).sum()
        return self._assemble(log_determinant, sums)

    def evaluate(self, space: ParameterSpace, point: Floats) -> Evaluation | None:
        """The likelihood with its derivatives; None where the covariance is singular."""
        variogram = space.variogram(point)
        count = len(point)
        log_determinant, traces = 0.0, np.zeros(count)
        # The mean is known only after the last block, so each block's quadratic forms are kept
        # for both the ones and the values, and combined into residuals at the end.
        sums, first_order = np.zeros((2, 2)), np.zeros((2, 2 * count))
        second_order = np.zeros((2 * count, 2 * count))
        for index, block in enumerate(self._blocks):
            correlation, slopes = _with_slopes(block, space, point)
            factor = self._factor(index, variogram, correlation)
            if factor is None:
                return None
            log_determinant += 2 * np.log(factor.diagonal()).sum()
            inverse = lapack.dpotri(factor, lower=1, overwrite_c=1)[0]  # its lower triangle
            sides, own = self._sides[index], inverse.diagonal()
            solved = blas.dsymm(1.0, inverse, sides, lower=1)
            sums += sides.T @ solved
            moved = np.empty((len(solved), count, 2))
            nugget = variogram.nugget * block.nugget_share()
            for column, name in enumerate(space.names):
                if name == "nugget":
                    traces[column] += own @ nugget
                    moved[:, column] = nugget[:, None] * solved
                elif name == "partial_sill":  # its part is `K` less a diagonal
                    rest = nugget + self._noise[index]
                    traces[column] += len(rest) - own @ rest
                    moved[:, column] = sides - rest[:, None] * solved
                else:
                    slope, scale = slopes[name], variogram.partial_sill
                    below = blas.ddot(inverse.T.ravel(), slope.ravel())
                    traces[column] += scale * (2 * below - own @ slope.diagonal())
                    moved[:, column] = scale * matmul(slope, solved)
            flat = moved.reshape(len(solved), -1)
            first_order += solved.T @ flat
            second_order += flat.T @ blas.dsymm(1.0, inverse, flat, lower=1)

        ones = sums[0, 0]
        residual = np.array([-sums[0, 1] / ones, 1.0])
        forms = first_order.reshape(2, count, 2)
        squares = np.einsum("a,apb,b->p", residual, forms, residual)
        with_ones = forms[0] @ residual
        paired = second_order.reshape(count, 2, count, 2)
        information = np.einsum("a,paqb,b->pq", residual, paired, residual)
        return Evaluation(
            self._assemble(log_determinant, sums),
            (squares - traces + forms[0, :, 0] / ones) / 2,
            (information - np.outer(with_ones, with_ones) / ones) / 2,
        )

    def without_correlation(self) -> Callable[[float], float]:
        """The likelihood of independent observations, as a function of their common variance."""
        sides, noise = np.concatenate(self._sides), np.concatenate(self._noise)

        def loglik(variance: float) -> float:
            total = noise + variance
            return self._assemble(np.log(total).sum(), sides.T @ (sides / total[:, None]))

        return loglik

    def _factor(self, index: int, variogram: Variogram, matrix: Floats) -> Floats | None:
        """Of `K`, in place of the correlations."""
        matrix *= variogram.partial_sill
        nugget = variogram.nugget * self._blocks[index].nugget_share()
        matrix.flat[:: len(matrix) + 1] += nugget + self._noise[index]
        factor, failed = lapack.dpotrf(matrix.T, lower=1, overwrite_a=1)
        return None if failed else factor

    def _assemble(self, log_determinant: float, sums: Floats) -> float:
        squares = sums[1, 1] - sums[0, 1] ** 2 / sums[0, 0]
        return float(-(log_determinant + np.log(sums[0, 0]) + squares + self._constant) / 2)


def _with_slopes(
    block: Block, space: ParameterSpace, point: Floats
) -> tuple[Floats, dict[str, Floats]]:
    """The correlations, and their derivatives in the parameters that shape them."""
    correlation, range_slope = block.with_range_slope(space.variogram(point))
    slopes = {"range": range_slope}
    for name, step in zip(space.names, _STEP * np.eye(len(point))):
        if name in ("angle", "ratio"):
            slopes[name] = (block.correlation(space.variogram(point + step)) - correlation) / _STEP
    return correlation, slopes
