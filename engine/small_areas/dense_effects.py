"""Area effects that are given by their covariance: BYM2, and a field over distance."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.linalg import cho_solve, cholesky, solve_triangular
from scipy.spatial.distance import cdist

from ..arrays import Floats, Integers
from ..dense import inverse_and_logdet, matmul
from ..geometry.neighbours import Graph
from ..geometry.places import diameter, spacing
from ..latent.intrinsic import Intrinsic, IntrinsicGiven
from ..variograms.models import SHAPES

# Areas may share a centre, and BYM2's structured part alone is singular.
_OWN_SHARE = 1e-3


@dataclass(frozen=True)
class DenseEffects:
    correlation: Callable[[float, int], Floats]
    """At `rho`, or a derivative of it."""
    bounds: tuple[float, float]
    is_range: bool = False
    """Whether `rho` is the log of a range."""
    unit: float = 1.0

    @classmethod
    def bym2(cls, graph: Graph) -> DenseEffects:
        identity = np.eye(len(graph))
        root = IntrinsicGiven(Intrinsic(graph), 1.0, np.zeros(len(graph))).root(identity)
        slope = matmul(root, root.T) - np.diag(graph.degrees > 0)

        def correlation(rho: float, derivative: int) -> Floats:
            return slope * (derivative == 1) if derivative else identity + rho * slope

        return cls(correlation, (_OWN_SHARE, 1 - _OWN_SHARE))

    @classmethod
    def over_distance(cls, centres: Floats) -> DenseEffects:
        distances = cdist(centres, centres)

        def correlation(log_range: float, derivative: int) -> Floats:
            reduced = distances / np.exp(log_range)
            found = (1 - _OWN_SHARE) * SHAPES["exponential"].correlation(reduced.copy())
            if derivative:
                return found * reduced * (reduced - 1) ** (derivative - 1)
            np.fill_diagonal(found, 1)
            return found

        bounds = float(np.log(spacing(centres) / 10)), float(np.log(3 * diameter(centres)))
        return cls(correlation, bounds, is_range=True)

    def smooth(
        self, variance: float, rho: float, weights: Floats, columns: Floats
    ) -> tuple[Floats, Floats, float]:
        across, factor, sampled = self._factored(variance, rho, weights)
        whitened = np.zeros(columns.shape)
        whitened[sampled] = cho_solve((factor, True), columns[sampled], check_finite=False)
        logdet = float(np.log(factor.diagonal() ** 2 * weights[sampled]).sum())
        return matmul(across.T, whitened[sampled]), whitened, logdet

    def variances(self, variance: float, rho: float, weights: Floats) -> Floats:
        across, factor, _ = self._factored(variance, rho, weights)
        explained = (solve_triangular(factor, across, lower=True) ** 2).sum(axis=0)
        return np.maximum(variance * self.correlation(rho, 0).diagonal() - explained, 0)

    def simulate(self, variance: float, rho: float, noise: Floats) -> Floats:
        return cholesky(variance * self.correlation(rho, 0), lower=True) @ noise

    def precisions(self, variance: float, rho: float) -> list[Floats]:
        inverse = inverse_and_logdet(self.correlation(rho, 0))[0]
        turned = matmul(inverse, self.correlation(rho, 1))
        slope = -matmul(turned, inverse)
        bend = -2 * matmul(turned, slope) - matmul(inverse, self.correlation(rho, 2), inverse)
        return [matrix / variance for matrix in (inverse, slope, bend)]

    def _factored(
        self, variance: float, rho: float, weights: Floats
    ) -> tuple[Floats, Floats, Integers]:
        sampled = np.flatnonzero(weights > 0)
        across = variance * self.correlation(rho, 0)[sampled]
        total = across[:, sampled]
        total.flat[:: len(total) + 1] += 1 / weights[sampled]
        return across, cholesky(total, lower=True, overwrite_a=True, check_finite=False), sampled
