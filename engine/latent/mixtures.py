"""Pooling the fits at many hyperparameters into a mixture with few components.

Hyperparameters that share a range share the costly correlations with the knots, so they are pooled
into one component, with the pooled mean and covariance of the coefficients and the loadings.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import cast

import numpy as np

from ..arrays import Floats
from ..dense import matmul
from ..variograms.models import Variogram
from .fullscale import FullScaleGiven
from .gaussian import Gaussian
from .lowrank import Basis, KnotField, Loadings
from .nearby import NearbyComponent, NearbyData
from .prediction import Component, Mixture

_NEGLIGIBLE = 2e-4
# With so few, sills that differ much are kept apart too, for truer tails at little cost.
_FEW_KNOTS = 60


@dataclass
class _Pool:
    """Weighted sums; `squares` is of the vector of coefficients and loadings."""

    unit: Variogram
    weight: float
    first: Floats
    squares: Floats
    sills: Floats


class MixtureBuilder:
    def __init__(self, prior_mean: Floats, knots: Floats, sites: Floats | None) -> None:
        """`sites` are those with data, where the knots are not the sites themselves."""
        self._prior_mean, self._knots, self._sites = prior_mean, knots, sites
        self._nearby: NearbyData | None = None
        self._pools: dict[tuple[float, int], _Pool] = {}
        self._reference: float | None = None

    def add(
        self,
        log_weight: float,
        gaussian: Gaussian,
        sides: Floats,
        nugget: float,
        noise: Floats | None = None,
    ) -> None:
        """Add a whole Gaussian, or with `noise` one draw from it."""
        field, given = cast(KnotField, gaussian.prior.field), gaussian.field
        knots = given.knots if isinstance(given, FullScaleGiven) else cast(Loadings, given)
        coefficients, root = gaussian.coefficients(sides), gaussian.coefficient_root
        at_sites = np.column_stack([gaussian.prior.layout.by_site @ sides, gaussian.coupling])
        whitened = given.root_transposed(gaussian.shrink[:, None] * at_sites)
        if self._sites is not None and self._nearby is None:
            self._nearby = NearbyData.of(self._sites, gaussian, sides, self._prior_mean)
        if noise is not None:
            parts = gaussian.split(noise)
            coefficients = coefficients + root @ parts[0]
            whitened[:, 0] += parts[1]
        solved = knots.loadings(whitened[: knots.size])
        mean = np.r_[self._prior_mean + coefficients, solved[:, 0] - solved[:, 1:] @ coefficients]
        squares = np.outer(mean, mean)
        if noise is None:
            together = np.vstack([root, -solved[:, 1:] @ root])
            squares += matmul(together, together.T)
            squares[len(root) :, len(root) :] += knots.loading_covariance()

        self._reference = log_weight if self._reference is None else self._reference
        weight, sills = np.exp(log_weight - self._reference), np.array([field.deviation**2, nugget])
        band = int(np.log(sills.sum() + 1e-9) // 1) if len(self._knots) <= _FEW_KNOTS else 0
        unit = cast(Basis, field.basis).unit
        pool = self._pools.setdefault(
            (unit.range, band), _Pool(unit, 0.0, 0 * mean, np.zeros(squares.shape), 0 * sills)
        )
        pool.weight += weight
        pool.first += weight * mean
        pool.squares += weight * squares
        pool.sills += weight * sills

    def finish(self) -> Mixture:
        total = sum(pool.weight for pool in self._pools.values())
        kept = [
            pool for _, pool in sorted(self._pools.items()) if pool.weight > _NEGLIGIBLE * total
        ]
        total, components = sum(pool.weight for pool in kept), []
        for pool in kept:
            mean, sills = pool.first / pool.weight, pool.sills / pool.weight
            covariance = pool.squares / pool.weight - np.outer(mean, mean)
            moments = pool.unit, self._knots, pool.weight / total, mean, covariance, sills
            components.append(
                NearbyComponent(*moments, self._nearby) if self._nearby else Component.of(*moments)
            )
        return Mixture(self._knots, tuple(components))
