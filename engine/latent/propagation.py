"""Correcting the Gaussian at the mode, by expectation propagation (Minka 2001).

With small counts the posterior is skewed, and its mode overstates risk. Each row's Gaussian
stand-in is refitted so that the predictor gets the mean and variance that it has under the row's
true likelihood.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.special import logsumexp

from ..arrays import Floats
from ..progress import Progress, silent
from .families import Family
from .gaussian import Prior
from .laplace import Approximation

_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(24)
_LOG_WEIGHTS = np.log(_WEIGHTS / _WEIGHTS.sum())[:, None]
_SWEEPS = 30


class StandIn(NamedTuple):
    """For the likelihood: `exp(sides * h - weights * h^2 / 2)`, with `h` as in `Gaussian`."""

    weights: Floats
    sides: Floats

    def under(self, prior: Prior) -> Approximation:
        """Its evidence lacks a constant, which is the same under any prior."""
        gaussian = prior.given(self.weights)
        latent = gaussian.times(self.sides)
        evidence = float(self.sides @ latent - gaussian.logdet) / 2
        return Approximation(gaussian, self.sides, prior.layout.offset + latent, evidence)


@dataclass(frozen=True)
class Corrected:
    approximation: Approximation
    variance: Floats
    change: float = 0.0
    """The most standard deviations by which another sweep would move a mean."""

    @property
    def stand_in(self) -> StandIn:
        return StandIn(self.approximation.gaussian.weights, self.approximation.sides)

    def log_tilt(self, family: Family, predictor: Floats) -> Floats:
        """For each row, the log of its likelihood over its stand-in."""
        found = self.approximation
        latent = predictor - found.gaussian.prior.layout.offset
        return family.pointwise(predictor) - latent * (
            found.sides - found.gaussian.weights * latent / 2
        )


def leave_one_out(family: Family, corrected: Corrected) -> Floats:
    """The log probability of each row's count, given the other rows."""
    found, variance = corrected.approximation, corrected.variance
    latent, weights = found.predictor - found.gaussian.prior.layout.offset, found.gaussian.weights
    nodes = found.predictor + _NODES[:, None] * np.sqrt(variance)
    tilted = logsumexp(_LOG_WEIGHTS + corrected.log_tilt(family, nodes), axis=0)
    kept, slope = np.maximum(1 - weights * variance, 1e-12), weights * latent - found.sides
    without = latent * (weights * latent / 2 - found.sides) + slope**2 * variance / (2 * kept)
    return np.asarray(tilted - without + np.log(kept) / 2)


def propagate(
    family: Family,
    found: Approximation,
    tolerance: float,
    progress: Progress = silent,
    reach: float = np.inf,
) -> Corrected:
    """Stops when no mean would move by `tolerance` standard deviations.

    It gives up at once on a start from which one would move by more than `reach`.
    """
    prior, has_data = found.gaussian.prior, family.size > 0
    offset, damping, previous = prior.layout.offset, 1.0, np.inf
    for sweep in range(_SWEEPS):
        progress(0)
        state = Corrected(found, found.gaussian.variances())
        deviation, latent = np.sqrt(state.variance), found.predictor - offset
        logs = _LOG_WEIGHTS + state.log_tilt(family, found.predictor + _NODES[:, None] * deviation)
        top = logs.max(axis=0)
        shares = np.exp(logs - top)
        totals = shares.sum(axis=0)
        shift = _NODES @ shares / totals
        spread = np.maximum(_NODES**2 @ shares / totals - shift**2, 0.05)
        # Small shifts that all go one way add up in what rows share: a site, or a coefficient.
        change = float(
            max(np.abs(prior.layout.by_site @ shift).max(), np.abs(spread - 1).max() / 2)
        )
        pulls = found.gaussian.coefficients(shift / deviation)
        errors = np.sqrt((found.gaussian.coefficient_root**2).sum(axis=1))
        change = max(change, float(np.abs(pulls / errors).max(initial=0)))
        if change < tolerance or sweep == _SWEEPS - 1 or (not sweep and not change <= reach):
            break
        damping, previous = damping * (0.6 if change > previous else 1), change
        step = damping * has_data / state.variance
        weights = np.maximum(found.gaussian.weights + step * (1 / spread - 1), 0)
        added = weights - found.gaussian.weights
        sides = found.sides + added * latent + (step + added) * shift * deviation
        found = StandIn(weights, sides).under(prior)
    evidence = (top + np.log(totals)).sum() + (found.sides @ latent - found.gaussian.logdet) / 2
    return Corrected(replace(found, log_evidence=float(evidence)), state.variance, change)
