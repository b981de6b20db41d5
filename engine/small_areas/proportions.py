"""Direct estimates of proportions, which are too rough to be transformed as they are.

The transform of a noisy proportion is biased, and at zero its variance is endless. So the model
stays `direct ~ N(p, variance)`, and the transform is made linear about the model's own estimate.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import expit

from ..arrays import Floats
from ..latent.families import Binomial
from ..progress import Progress, share
from .mixed import Mixed, Solution
from .transforms import NODES, WEIGHTS, Identity

VARIANCE_KINDS = ("unknown", "smoothed", "raw")
_ROUNDS, _SETTLED, _EDGE = 25, 0.01, 1e-6


def are_proportions(direct: Floats, variances: Floats) -> bool:
    known = np.isfinite(direct)
    return bool(((direct >= 0) & (direct <= 1) & (variances <= 0.25))[known].all())


def chance_of_raw(direct: Floats, variances: Floats, kind: str) -> float:
    """That the variances follow `p (1 - p)` of the direct estimates, rather than size alone.

    On logarithms those two give a slope of 1 or 0. With nothing to go by, the chance is even.
    """
    if kind != "unknown":
        return float(kind == "raw")
    inner = (direct > 0) & (direct < 1) & (variances > 0)
    levels, logs = np.log((direct * (1 - direct))[inner]), np.log(variances[inner])
    if inner.sum() < 5 or levels.std() < 0.05:
        return 0.5
    slope = np.polyfit(levels, logs, 1)[0]
    doubt = np.var(logs - slope * levels, ddof=2) / (len(levels) * levels.var())
    return float(expit((slope - 0.5) / max(doubt, _EDGE)))


@dataclass(frozen=True)
class Proportions:
    direct: Floats
    """NaN where there is no sample."""
    variances: Floats
    scale: Identity
    raw: float
    """The chance that the variances are raw."""

    def first_guess(self, model: Mixed) -> Mixed:
        """With the direct estimates and their variances on the scale of the transform."""
        mean = float(np.clip(np.nanmean(self.direct), _EDGE, 1 - _EDGE))
        pull = self.variances / (self.variances + np.nanvar(self.direct) + _EDGE**2)
        centres = np.nan_to_num(self.direct + pull * (mean - self.direct), nan=mean)
        guess = self.scale.forward(np.clip(centres, _EDGE, 1 - _EDGE))
        return self._linear(model, guess, 0 * guess)

    def settle(self, model: Mixed, method: str, progress: Progress) -> tuple[Mixed, Solution, bool]:
        """Fit, make the transform linear about the result, and so on until that stands still."""
        found, adjusted = model.fit(method, share(progress, 0, 5))
        for index in range(_ROUNDS):
            errors, before = model.known_errors(found), found.blup
            linear = self._linear(model, found.blup, errors)
            # Half steps in the end, where whole ones might swing to and fro.
            step = 1.0 if index < 5 else 0.5
            model = replace(
                model,
                direct=model.direct + step * (linear.direct - model.direct),
                weights=model.weights + step * (linear.weights - model.weights),
            )
            found, adjusted = model.fit(method, share(progress, min(index + 1, 4), 5), found)
            if (np.abs(found.blup - before) <= _SETTLED * np.sqrt(errors) + _EDGE).all():
                break
        return model, found, adjusted

    def effective_samples(self, model: Mixed, found: Solution) -> Binomial:
        """The simple random samples that would be as precise. A census has none, being exact."""
        shares = self._nodes(found.blup, model.known_errors(found))[0]
        useful = (model.weights > 0) & (self.variances > 0)
        sizes = np.where(useful, self._spreads(shares) / np.where(useful, self.variances, 1), 0)
        return Binomial(sizes * np.nan_to_num(self.direct), sizes)

    def _nodes(self, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
        deviation = np.sqrt(np.maximum(variance, 1e-10))
        return self.scale.backward(mean + NODES[:, None] * deviation), deviation

    def _spreads(self, shares: Floats) -> Floats:
        """The `p (1 - p)` at which each variance was worked out: its own, or the survey's mean."""
        inner = (self.direct > 0) & (self.direct < 1)
        raw = inner * self.raw
        own = np.where(inner, self.direct * (1 - self.direct), 1) ** raw
        useful = np.isfinite(self.direct) & (self.variances > 0)
        typical = WEIGHTS @ (shares * (1 - shares))
        sizes = (own * typical.mean() ** (1 - raw))[useful] / self.variances[useful]
        pooled = np.average(typical[useful], weights=sizes) if sizes.any() else typical.mean()
        return np.maximum(own * pooled ** (1 - raw), _EDGE)

    def _linear(self, model: Mixed, mean: Floats, variance: Floats) -> Mixed:
        """By regressing the proportion on a normal variable of these moments."""
        shares, deviation = self._nodes(mean, variance)
        level = WEIGHTS @ shares
        slope = np.maximum(WEIGHTS * NODES @ shares / deviation, _EDGE)
        # A variance holds for the level that it was worked out at, and moves to the model's.
        noise = self.variances * (WEIGHTS @ (shares * (1 - shares))) / self._spreads(shares)
        return replace(
            model,
            direct=np.nan_to_num(mean + (self.direct - level) / slope),
            weights=np.where(np.isfinite(self.direct), 1 / np.maximum(noise / slope**2, 1e-10), 0),
        )
