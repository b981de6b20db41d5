"""The Gaussian of a Cox model: that of its diagonal curvature, less a part of low rank."""

from __future__ import annotations

from functools import cached_property
from typing import cast

import numpy as np
from scipy.linalg import solve_triangular

from ..arrays import Floats
from ..dense import matmul, outer_square
from ..latent.gaussian import Gaussian
from ..latent.lowrank import KnotField, Loadings

_TRUSTED_VARIANCE = 2.0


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
        return self._site_variances + (self.added_root**2).sum(axis=1)

    def effect_covariance(self) -> Floats:
        """Of a field."""
        root = np.hstack([self._field_root, self.added_root])
        return outer_square(root)

    @cached_property
    def _field_root(self) -> Floats:
        field = cast(Loadings, self.diagonal.field)
        basis = cast(KnotField, self.diagonal.prior.field).basis
        return field.deviation * field.whiten(basis.matrix.T).T

    @cached_property
    def _site_variances(self) -> Floats:
        if isinstance(self.diagonal.field, Loadings):
            return np.einsum("sk,sk->s", self._field_root, self._field_root)
        return self.diagonal.site_variances()

    def beyond_laplace(self) -> tuple[Floats, float]:
        """The next terms of Laplace's expansion, from the third and fourth derivatives.

        They are the sides whose `means` lead from the mode to the mean, and a gain in log evidence.
        """
        diagonal, layout = self.diagonal, self.diagonal.prior.layout
        adjusted = (layout.design - diagonal.pull[layout.sites]) @ diagonal.coefficient_root
        variances = self._site_variances[layout.sites] + (adjusted**2).sum(axis=1)
        # The coefficients are held, so that without a frailty the result is Cox's own.
        with_coefficients = adjusted @ diagonal.coefficient_root.T
        with_coefficients += self._spread @ self._coefficients.T
        held = with_coefficients @ np.linalg.cholesky(np.linalg.inv(self.coefficient_covariance))
        variances += (self._spread**2).sum(axis=1) - (held**2).sum(axis=1)
        # For each patient and group of slots, the variance of the predictor less the slots' mean.
        roots = self._shared.sum(axis=0)
        chances = self._shared / roots
        coefficients, effects = diagonal.parts(chances)
        with_mean = layout.design @ coefficients + effects[layout.sites]
        with_mean += matmul(self._spread, matmul(self._spread.T, chances))
        with_mean -= held @ (held.T @ chances)
        apart = variances[:, None] - 2 * with_mean + (chances * with_mean).sum(axis=0)
        excess, expected = apart - (chances * apart).sum(axis=0), self._shared * roots
        sides = -(expected * excess).sum(axis=1) / 2
        weights = layout.by_site @ diagonal.weights
        own = layout.by_site @ (expected * apart).sum(axis=1) / np.maximum(weights, 1e-300)
        own = np.minimum(own, self._site_variances)
        gain = sides @ self.times(sides) / 2 - (expected * excess**2).sum() / 8
        gain += weights**2 @ own**3 / 12
        # The series diverges where the data leave the frailties wide open, so there it is damped.
        return sides, float(gain / (1 + (self._site_variances.mean() / _TRUSTED_VARIANCE) ** 2))
