"""The full-scale approximation of a field at many sites.

Knots carry the broad pattern. What they miss keeps its true covariance within compact blocks of
sites, and is independent between blocks.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import blas, lapack

from ..arrays import Floats, Integers
from ..dense import matmul
from ..variograms.models import Variogram
from .lowrank import Basis, Loadings

_JITTER = 1e-6


class Blocks:
    """Moves values between the order of the sites and a stack of blocks, padded with zeros."""

    def __init__(self, members: list[Integers]) -> None:
        self.members, self.shape = members, (len(members), max(map(len, members)))
        slots = [index * self.shape[1] + np.arange(len(one)) for index, one in enumerate(members)]
        self._slots = np.concatenate(slots)[np.argsort(np.concatenate(members))]

    def stacked(self, columns: Floats) -> Floats:
        stack = np.zeros((self.shape[0] * self.shape[1], columns.shape[1]))
        stack[self._slots] = columns
        return stack.reshape(*self.shape, -1)

    def flat(self, stack: Floats) -> Floats:
        return stack.reshape(-1, stack.shape[2])[self._slots]


class FullScaleBasis:
    def __init__(self, unit: Variogram, sites: Floats, knots: Floats, blocks: Blocks) -> None:
        self.unit, self.blocks = unit, blocks
        self.broad = blocks.stacked(Basis(unit, sites, knots, exact=False).matrix)
        missed = -matmul(self.broad, _turned(self.broad))
        for matrix, members in zip(missed, blocks.members):
            matrix[: len(members), : len(members)] += unit.covariance(
                sites[members], sites[members]
            )
        self.fine = np.linalg.cholesky(missed + _JITTER * np.eye(blocks.shape[1]))


@dataclass(frozen=True)
class FullScaleField:
    basis: FullScaleBasis
    deviation: float

    def given(self, weights: Floats) -> FullScaleGiven:
        return FullScaleGiven(self, weights)


class FullScaleGiven:
    """The fine part is eliminated by block. A draw's noise is the knots', and then the blocks'."""

    def __init__(self, field: FullScaleField, weights: Floats) -> None:
        basis, self._blocks = field.basis, field.basis.blocks
        self._weights = self._blocks.stacked(weights[:, None])
        identity = np.eye(basis.fine.shape[1])
        roots, fine = np.sqrt(self._weights), field.deviation * basis.fine
        scaled = roots * fine
        factors = np.linalg.cholesky(identity + matmul(_turned(scaled), scaled))
        self._fine = matmul(_inverses(factors), _turned(fine))
        # The weights that are left for the knots, `(w^-1 + fine fine')^-1`, are `left' left`.
        left = _inverses(np.linalg.cholesky(identity + matmul(scaled, _turned(scaled))))
        weighted = matmul(left * _turned(field.deviation * roots), basis.broad)
        broad = basis.broad.reshape(-1, basis.broad.shape[2])
        precision = blas.dsyrk(1.0, weighted.reshape(broad.shape).T, lower=1)
        self.knots, self._broad = Loadings(broad, precision, field.deviation), basis.broad
        self.logdet = self.knots.logdet + 2 * float(np.log(factors.diagonal(0, 1, 2)).sum())
        self.size = self.knots.size + len(broad)

    def root(self, noise: Floats) -> Floats:
        of_knots, of_blocks = np.split(noise, [self.knots.size])
        broad = self.knots.root(of_knots).reshape(*self._blocks.shape, -1)
        return self._blocks.flat(
            self._yielded(broad) + _turned(self._fine) @ of_blocks.reshape(broad.shape)
        )

    def root_transposed(self, sides: Floats) -> Floats:
        stack, columns = self._blocks.stacked(sides), sides.shape[1]
        of_blocks = self._fine @ stack
        rest = stack - self._weights * (_turned(self._fine) @ of_blocks)
        of_knots = self.knots.root_transposed(rest.reshape(-1, columns))
        return np.vstack([of_knots, of_blocks.reshape(-1, columns)])

    def variances(self) -> Floats:
        broad = self.knots.whiten(self._blocks.flat(self._yielded(self._broad)).T)
        of_blocks = self._blocks.flat(np.einsum("bks,bks->bs", self._fine, self._fine)[..., None])
        return self.knots.deviation**2 * np.einsum("ks,ks->s", broad, broad) + of_blocks[:, 0]

    def _yielded(self, broad: Floats) -> Floats:
        """How the whole field moves with its broad part, once the fine part has given way."""
        return broad - matmul(_turned(self._fine), matmul(self._fine, self._weights * broad))


def _turned(stack: Floats) -> Floats:
    return stack.swapaxes(1, 2)


def _inverses(factors: Floats) -> Floats:
    return np.array([lapack.dtrtri(factor, lower=1)[0] for factor in factors])
