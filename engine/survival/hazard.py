"""The relative hazard `exp(Y - mean Y)`, the mean being over the patients.

The partial likelihood says nothing of the field's level, so only such contrasts have a meaning.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import Booleans, Floats, as_targets, expand, located
from ..dense import matmul
from ..estimates import Estimates, normal_estimates
from ..latent.lowrank import whitener
from ..latent.prediction import Component
from ..progress import Progress, chunks, silent
from ..variograms.models import Variogram
from .fitting import FrailtyFit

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


def _shares(fit: FrailtyFit) -> Floats:
    """Of the patients, at each site."""
    sites = fit.found.gaussian.diagonal.prior.layout.sites
    return np.bincount(sites) / len(sites)


def site_hazards(
    fit: FrailtyFit,
    used: Booleans,
    threshold: float,
    flags: dict[str, Booleans],
    others: Estimates | None,
) -> Estimates:
    """For every row; `others` holds the estimates of those that were not used, if there are any."""
    gaussian, shares = fit.found.gaussian, _shares(fit)
    with_mean = gaussian.effect_times(shares[:, None])[:, 0]
    variance = np.maximum(gaussian.effect_variances() - 2 * with_mean + shares @ with_mean, 0)
    sites = gaussian.diagonal.prior.layout.sites
    mean = fit.found.effects - shares @ fit.found.effects
    found = _log_normal(expand(mean[sites], used), expand(variance[sites], used), threshold, flags)
    for name in _FIELDS if others else ():
        getattr(found, name)[~used] = getattr(others, name)
    return found


@dataclass(frozen=True)
class HazardSurface:
    sites: Floats
    component: Component
    threshold: float

    @classmethod
    def of(cls, fit: FrailtyFit, sites: Floats, threshold: float) -> HazardSurface:
        """Away from the sites the field is kriged from them; a skew one is truncated only there."""
        variogram = cast(Variogram, fit.variogram)
        unit = replace(variogram, partial_sill=1.0)
        whiten = whitener(unit, sites)
        # One "coefficient", minus the patients' mean, and then the loadings.
        picks = np.vstack([-_shares(fit), whiten])
        covariance = matmul(picks, fit.found.gaussian.effect_times(picks.T))
        sills = np.array([variogram.partial_sill, 0])
        return cls(
            sites,
            Component.of(unit, sites, 1.0, picks @ fit.found.effects, covariance, sills),
            threshold,
        )

    @checked
    def at(self, targets: ArrayLike, progress: Progress = silent) -> Estimates:
        points = as_targets(targets, self.sites.shape[1])
        present = located(points)
        points, moments = points[present], np.empty((2, int(present.sum())))
        for rows in chunks(len(points), 1000):
            progress(rows.start / len(points))
            correlations = self.component.unit.covariance(points[rows], self.sites)
            moments[:, rows] = self.component.normal(
                np.pad(correlations, ((0, 0), (1, 0)), constant_values=1)
            )
        mean, variance = expand(moments.T, present).T
        return _log_normal(mean, variance, self.threshold, {"no_geometry": ~present})
