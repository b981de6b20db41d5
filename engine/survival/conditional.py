"""The Gaussian of a Cox model: that of its diagonal curvature, less a part of low rank."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.linalg import solve_triangular

from ..arrays import Floats
from ..dense import matmul
from ..latent.gaussian import Gaussian


class CoxGaussian:
    """For the curvature `diag(weights) - shared shared'`, by Woodbury's identity."""

    def __init__(self, diagonal: Gaussian, shared: Floats) -> None:
        self.diagonal, self._shared = diagonal, shared
        coefficients, effects = diagonal.parts(shared)
        layout = diagonal.prior.layout
        spread = layout.design @ coefficients + effects[layout.sites]
        factor = np.linalg.cholesky(np.eye(shared.shape[1]) - matmul(shared.T, spread))
        root = solve_triangular(factor, np.eye(len(factor)), lower=True).T
        self._coefficients = coefficients @ root
        self._effects = matmul(effects, root)
        self._spread = matmul(spread, root)
        self.logdet = diagonal.logdet + 2 * float(np.log(factor.diagonal()).sum())

    def weigh(self, latent: Floats) -> Floats:
        return self.diagonal.weigh(latent) - self._shared @ (self._shared.T @ latent)

    def times(self, sides: Floats) -> Floats:
        return self.diagonal.times(sides) + self._spread @ (self._spread.T @ sides)

    def means(self, sides: Floats) -> tuple[Floats, Floats]:
        """Of the coefficients and of the sites' effects."""
        coefficients, effects = self.diagonal.parts(sides[:, None])
        more = self._spread.T @ sides
        return coefficients[:, 0] + self._coefficients @ more, effects[:, 0] + self._effects @ more

    @property
    def coefficient_covariance(self) -> Floats:
        root = np.hstack([self.diagonal.coefficient_root, self._coefficients])
        return root @ root.T

    @cached_property
    def added_root(self) -> Floats:
        """The effects' covariance is `diagonal.site_effects`, plus this times its transpose."""
        return np.hstack([self.diagonal.pull @ self.diagonal.coefficient_root, self._effects])

    def effect_times(self, sides: Floats) -> Floats:
        return self.diagonal.site_effects(sides) + matmul(
            self.added_root, matmul(self.added_root.T, sides)
        )

    def effect_variances(self) -> Floats:
        return self.diagonal.site_variances() + (self.added_root**2).sum(axis=1)
