"""Correcting the Gaussian at the mode, by expectation propagation (Minka 2001).

With small counts the posterior is skewed, and its mode overstates risk. Each row's Gaussian
stand-in is refitted so that the predictor gets the mean and variance that it has under the row's
true likelihood.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import logsumexp

from ..arrays import Floats
from ..progress import Progress, silent
from .families import Family
from .laplace import Approximation

_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(24)
_LOG_WEIGHTS = np.log(_WEIGHTS / _WEIGHTS.sum())[:, None]
_SWEEPS = 30


@dataclass(frozen=True)
class Corrected:
    approximation: Approximation
    variance: Floats

    def log_tilt(self, family: Family, predictor: Floats) -> Floats:
        """For each row, the log of its likelihood over its stand-in."""
        found = self.approximation
        latent = predictor - found.gaussian.prior.layout.offset
        return family.pointwise(predictor) - latent * (
            found.sides - found.gaussian.weights * latent / 2
        )


def propagate(
    family: Family, found: Approximation, tolerance: float, progress: Progress = silent
) -> Corrected:
    """Stops when no mean would move by `tolerance` standard deviations."""
    prior, has_data = found.gaussian.prior, family.size > 0
    offset, damping, previous = prior.layout.offset, 1.0, np.inf
    for sweep in range(_SWEEPS):
        progress(0)
        state = Corrected(found, found.gaussian.variances())
        deviation, latent = np.sqrt(state.variance), found.predictor - offset
        logs = _LOG_WEIGHTS + state.log_tilt(family, found.predictor + _NODES[:, None] * deviation)
        totals = logsumexp(logs, axis=0)
        shares = np.exp(logs - totals)
        shift = _NODES @ shares
        spread = np.maximum(_NODES**2 @ shares - shift**2, 0.05)
        change = max(np.abs(shift).max(), np.abs(spread - 1).max() / 2)
        if (sweep and change < tolerance) or sweep == _SWEEPS - 1:
            break
        damping, previous = damping * (0.6 if change > previous else 1), change
        step = damping * has_data / state.variance
        weights = np.maximum(found.gaussian.weights + step * (1 / spread - 1), 0)
        added = weights - found.gaussian.weights
        sides = found.sides + added * latent + (step + added) * shift * deviation
        gaussian = prior.given(weights)
        found = Approximation(gaussian, sides, offset + gaussian.times(sides), np.nan)
    evidence = totals.sum() + (found.sides @ latent - found.gaussian.logdet) / 2
    return Corrected(
        Approximation(found.gaussian, found.sides, found.predictor, evidence), state.variance
    )
