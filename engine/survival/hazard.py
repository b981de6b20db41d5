"""The relative hazard `exp(Y - mean Y)`, the mean being over the patients.

The partial likelihood says nothing of the field's level, so only such contrasts have a meaning.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import Booleans, Floats, Integers, as_targets, expand, located
from ..dense import matmul
from ..estimates import Estimates, normal_estimates
from ..latent.lowrank import whitener
from ..latent.prediction import Component
from ..progress import Progress, chunks, silent
from .posterior import Posterior

_FIELDS = ("estimate", "variance", "low95", "high95", "p_exceed")


def _log_normal(
    mean: Floats, variance: Floats, threshold: float, flags: dict[str, Booleans]
) -> Estimates:
    logs = normal_estimates(mean, variance, float(np.log(max(threshold, 1e-300))), flags)
    estimate = np.exp(mean + variance / 2)
    spread = estimate**2 * np.expm1(variance)
    return Estimates(
        estimate, spread, np.exp(logs.low95), np.exp(logs.high95), logs.p_exceed, flags
    )


def site_hazards(
    posterior: Posterior,
    sites: Integers,
    used: Booleans,
    threshold: float,
    flags: dict[str, Booleans],
    others: Estimates | None,
) -> Estimates:
    """For every row; `others` holds the estimates of those that were not used, if there are any."""
    mean, variance = (expand(one[sites], used) for one in (posterior.mean, posterior.variance))
    found = _log_normal(mean, variance, threshold, flags)
    for name in _FIELDS if others else ():
        getattr(found, name)[~used] = getattr(others, name)
    return found


@dataclass(frozen=True)
class HazardSurface:
    """Away from the sites the field is kriged from them, and far away it returns to its level."""

    sites: Floats
    posterior: Posterior
    threshold: float

    @cached_property
    def _components(self) -> list[Component]:
        components = []
        for part in self.posterior.parts:
            unit = replace(part.variogram, partial_sill=1.0)
            # One "coefficient", minus the patients' mean, and then the loadings.
            picks = np.vstack([-self.posterior.shares, whitener(unit, self.sites)])
            moments = picks @ part.mean, matmul(picks, part.covariance, picks.T)
            sills = np.array([part.variogram.partial_sill, 0])
            components.append(Component.of(unit, self.sites, part.weight, *moments, sills))
        return components

    @checked
    def at(self, targets: ArrayLike, progress: Progress = silent) -> Estimates:
        points = as_targets(targets, self.sites.shape[1])
        present = located(points)
        points, moments = points[present], np.empty((2, int(present.sum())))
        for rows in chunks(len(points), 1000):
            progress(rows.start / len(points))
            moments[:, rows] = self._moments(points[rows])
        mean, variance = expand(moments.T, present).T
        return _log_normal(mean, variance, self.threshold, {"no_geometry": ~present})

    def _moments(self, points: Floats) -> tuple[Floats, Floats]:
        normals, ones = [], np.ones((len(points), 1))
        for component in self._components:
            correlations = component.unit.covariance(points, self.sites)
            normals.append(component.normal(np.hstack([ones, correlations])))
        means, variances = np.stack(normals, 1)
        weights = np.array([component.weight for component in self._components])
        mean = weights @ means
        return mean, weights @ (variances + (means - mean) ** 2)
