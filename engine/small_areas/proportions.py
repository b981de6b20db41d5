"""Direct estimates of proportions, which are too rough to be transformed as they are.

The transform of a noisy proportion is biased, and at zero its variance is endless. So the model
stays `direct ~ N(p, variance)`, and the transform is made linear about the model's own estimate.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..progress import Progress, share
from .mixed import Mixed, Solution
from .transforms import NODES, WEIGHTS, Identity

_ROUNDS, _SETTLED, _EDGE = 25, 0.01, 1e-6


def are_proportions(direct: Floats, variances: Floats) -> bool:
    known = np.isfinite(direct)
    return bool(((direct >= 0) & (direct <= 1) & (variances <= 0.25))[known].all())


def are_raw(direct: Floats, variances: Floats) -> bool:
    """Whether the variances follow `p (1 - p)` of the direct estimates themselves."""
    inner = (direct > 0) & (direct < 1) & (variances > 0)
    levels = np.log((direct * (1 - direct))[inner])
    if inner.sum() < 5 or levels.std() < 0.05:
        return False
    return bool(np.polyfit(levels, np.log(variances[inner]), 1)[0] > 0.4)


@dataclass(frozen=True)
class Proportions:
    direct: Floats
    """NaN where there is no sample."""
    variances: Floats
    scale: Identity

    def first_guess(self) -> tuple[Floats, Floats]:
        """The direct estimates and their variances, on the scale of the transform."""
        mean = float(np.clip(np.nanmean(self.direct), _EDGE, 1 - _EDGE))
        pull = self.variances / (self.variances + np.nanvar(self.direct) + _EDGE**2)
        centres = np.nan_to_num(self.direct + pull * (mean - self.direct), nan=mean)
        return self._about(self.scale.forward(np.clip(centres, _EDGE, 1 - _EDGE)), 0 * centres)

    def settle(self, model: Mixed, method: str, progress: Progress) -> tuple[Mixed, Solution, bool]:
        """Fit, make the transform linear about the result, and so on until that stands still."""
        found, adjusted = model.fit(method, share(progress, 0, 5))
        for index in range(_ROUNDS):
            errors, before = model.known_errors(found), found.blup
            values, noise = self._about(found.blup, errors)
            weights = np.where(model.weights > 0, 1 / np.maximum(noise, 1e-10), 0)
            # Half steps in the end, where whole ones might swing to and fro.
            step = 1.0 if index < 5 else 0.5
            model = replace(
                model,
                direct=model.direct + step * (np.nan_to_num(values) - model.direct),
                weights=model.weights + step * (weights - model.weights),
            )
            found, adjusted = model.fit(method, share(progress, min(index + 1, 4), 5), found)
            if (np.abs(found.blup - before) <= _SETTLED * np.sqrt(errors) + _EDGE).all():
                break
        return model, found, adjusted

    def _about(self, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
        """By regressing the proportion on a normal variable of these moments."""
        deviation = np.sqrt(np.maximum(variance, 1e-10))
        shares = self.scale.backward(mean + NODES[:, None] * deviation)
        level = WEIGHTS @ shares
        slope = np.maximum(WEIGHTS * NODES @ shares / deviation, _EDGE)
        # A variance holds for the level that it was worked out at, and moves to the model's.
        own = np.full(len(mean), np.nanmean(self.direct))
        if are_raw(self.direct, self.variances):
            own = np.where((self.direct > 0) & (self.direct < 1), self.direct, own)
        noise = (
            self.variances
            * (WEIGHTS @ (shares * (1 - shares)))
            / np.maximum(own * (1 - own), _EDGE)
        )
        return mean + (self.direct - level) / slope, noise / slope**2
