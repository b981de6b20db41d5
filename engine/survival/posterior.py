"""Coefficients and frailties, averaged over what the data leave open of the frailty's parameters.

At the maximum alone, intervals are too short: a variance estimated at zero would leave no doubt.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..latent.hyperparameters import Hyperparameter, Peak, find_peak, present_variance
from ..progress import Progress, span
from ..variograms.models import Variogram
from .fitting import FrailtyFit, Likelihood
from .frailty import Evaluation

# A wider prior pushes the coefficients away from zero.
_VARIANCE = present_variance("frailty", likeliest=0.4, start=0)
# As shares of the search for the log range. A range that is too long does the more harm.
_LIKELIEST_RANGE, _RANGE_SD = 0.35, 0.25
_WELL_KNOWN, _WIDEST = 0.5, 4.0
_LEAST_START = -3.0


@dataclass(frozen=True)
class FieldPart:
    """The field at the sites less its prior level, given one range."""

    weight: float
    variogram: Variogram
    mean: Floats
    covariance: Floats


@dataclass(frozen=True)
class Posterior:
    coefficients: Floats
    coefficient_covariance: Floats
    shares: Floats
    """Of the patients, at each site."""
    mean: Floats
    """Of each site's effect, less the patients' mean."""
    variance: Floats
    parts: tuple[FieldPart, ...]
    """Empty unless the frailty is a field."""


def integrate(fit: FrailtyFit, progress: Progress) -> Posterior:
    """The first two moments, by Gaussian quadrature about the mode of the parameters' posterior."""
    sites = fit.found.gaussian.diagonal.prior.layout.sites
    shares = np.bincount(sites) / len(sites)
    if fit.likelihood is None or fit.peak is None:
        covariance, none = fit.found.gaussian.coefficient_covariance, np.zeros(len(shares))
        return Posterior(fit.found.coefficients, covariance, shares, none, none, ())
    likelihood = fit.likelihood
    peak = _mode(fit, likelihood, fit.peak, span(progress, 0, 0.5))
    nodes, weights = _rule(len(peak.point))
    # The root is triangular and the range comes first, so the nodes share a few ranges.
    root = np.linalg.cholesky(peak.covariance) if likelihood.free else peak.covariance
    root = root / np.sqrt(np.maximum((root**2).sum(axis=1, keepdims=True) / _WIDEST, 1))
    coefficients, contrasts, level = _Moments(), _Moments(), None
    sills: dict[Variogram, float] = {}
    fields: dict[Variogram, _Moments] = {}
    for index, (node, weight) in enumerate(zip(nodes, weights)):
        progress(0.5 + index / len(nodes) / 2)
        point = peak.point + root @ node
        if _is_out_of_reach(likelihood.free, point):
            continue
        found = likelihood.evaluate(point) if likelihood.free else fit.found
        gaussian = found.gaussian
        sides, gain = gaussian.beyond_laplace()
        height = found.loglik + gain + _log_prior(likelihood.free, point) + node @ node / 2
        level = height if level is None else level
        weight *= np.exp(np.clip(height - level, -100, 100))
        shift, effects = gaussian.means(sides)
        effects += found.effects
        coefficients.add(weight, found.coefficients + shift, gaussian.coefficient_covariance)
        contrasts.add(weight, effects - shares @ effects, _contrast_variances(found, shares))
        if likelihood.variogram:
            model = likelihood.variogram(point)
            unit = replace(model, partial_sill=1.0)
            centred = effects - found.level
            fields.setdefault(unit, _Moments()).add(weight, centred, gaussian.effect_covariance())
            sills[unit] = sills.get(unit, 0.0) + weight * model.partial_sill * found.sill_share
    parts = tuple(
        FieldPart(
            field.weight / contrasts.weight,
            replace(unit, partial_sill=sills[unit] / field.weight),
            field.mean,
            field.spread,
        )
        for unit, field in fields.items()
    )
    return Posterior(
        coefficients.mean, coefficients.spread, shares, contrasts.mean, contrasts.spread, parts
    )


class _Moments:
    """Of a mixture as it grows. A spread is a covariance matrix, or only its diagonal."""

    weight = 0.0
    mean: Floats
    spread: Floats

    def add(self, weight: float, mean: Floats, spread: Floats) -> None:
        if self.weight:
            share, gap = weight / (self.weight + weight), mean - self.mean
            between = np.outer(gap, gap) if spread.ndim == 2 else gap**2
            mean = self.mean + share * gap
            spread = share * spread + (1 - share) * (self.spread + share * between)
        self.weight, self.mean, self.spread = self.weight + weight, mean, spread


def _is_out_of_reach(free: list[Hyperparameter], point: Floats) -> bool:
    """A variance past its bound has next to no prior weight, and Newton's method fails there."""
    return any(one.name != "range" and at > one.bounds[1] for one, at in zip(free, point))


def _contrast_variances(found: Evaluation, shares: Floats) -> Floats:
    with_mean = found.gaussian.effect_times(shares[:, None])[:, 0]
    return np.maximum(found.gaussian.effect_variances() - 2 * with_mean + shares @ with_mean, 0)


def _log_prior(free: list[Hyperparameter], point: Floats) -> float:
    """The standard deviation is gamma of shape 2, and the log range normal within its search."""
    total = 0.0
    for parameter, at in zip(free, point):
        if parameter.name == "range":
            low, high = parameter.bounds
            total -= ((at - low) / (high - low) - _LIKELIEST_RANGE) ** 2 / (2 * _RANGE_SD**2)
        else:
            total += float(_VARIANCE.log_prior(at))
    return total


def _mode(fit: FrailtyFit, likelihood: Likelihood, peak: Peak, progress: Progress) -> Peak:
    free = likelihood.free
    inside = all(one.bounds[0] < at < one.bounds[1] for one, at in zip(free, peak.point))
    # A sharp peak is near enough a parabola, which costs nothing to climb again.
    sharp = fit.variogram and inside and (peak.covariance.diagonal() < _WELL_KNOWN).all()

    def height(point: Floats) -> float:
        if sharp:
            gap = point - peak.point
            loglik = -float(gap @ np.linalg.solve(peak.covariance, gap)) / 2 if free else 0.0
        else:
            found = likelihood.evaluate(point)
            loglik = found.loglik + (0 if fit.variogram else found.gaussian.beyond_laplace()[1])
        return loglik + _log_prior(free, point)

    start = [
        at if one.name == "range" else max(at, _LEAST_START) for one, at in zip(free, peak.point)
    ]
    return find_peak(height, free, np.array(start), 0.2, progress, 0.4)


def _rule(dimensions: int) -> tuple[Floats, Floats]:
    """Nodes and weights for a standard normal: Gauss and Hermite's, or a hexagon and its centre."""
    if dimensions == 0:
        return np.zeros((1, 0)), np.ones(1)
    if dimensions == 1:
        nodes, weights = np.polynomial.hermite_e.hermegauss(5)
        return nodes[:, None], weights
    side = np.sqrt(3)
    hexagon = [(0, 0), (0, 2), (0, -2), (side, 1), (side, -1), (-side, -1), (-side, 1)]
    return np.array(hexagon), np.r_[6.0, np.ones(6)]
