"""The estimates of several methods as one."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.special import ndtr

from ..arrays import Booleans, Floats
from ..estimates import Z95, Estimates


def mixed(found: Sequence[Estimates], weights: Floats) -> Estimates:
    """A mixture, so where the methods disagree its interval is wider than theirs.

    Each is taken as log-normal between its own limits. One that has no estimate for a row gives its
    weight there to the others.
    """
    estimate, low, high, above = (
        np.array([getattr(one, name) for one in found])
        for name in ("estimate", "low95", "high95", "p_exceed")
    )
    variance = np.array([one.variance if one.se is None else one.se**2 for one in found])
    shares = (weights[:, None] + 1e-9) * np.isfinite(estimate)
    shares = shares / np.where(shares.any(axis=0), shares.sum(axis=0), np.nan)

    def mean(values: Floats) -> Floats:
        return np.asarray((shares * np.nan_to_num(values)).sum(axis=0))

    lows, highs = (np.log(np.maximum(end, 1e-12 * high)) for end in (low, high))
    centres, deviations = (lows + highs) / 2, np.maximum((highs - lows) / (2 * Z95), 1e-12)

    def quantile(share: float) -> Floats:
        below, beyond = np.fmin.reduce(lows), np.fmax.reduce(highs)
        for _ in range(40):
            middle = (below + beyond) / 2
            is_short = mean(ndtr((middle - centres) / deviations)) < share
            below, beyond = np.where(is_short, middle, below), np.where(is_short, beyond, middle)
        return np.asarray(np.exp(middle))

    blend = mean(estimate)
    flags: dict[str, Booleans] = {}
    for name in ("no_data", "no_covariate", "no_geometry"):
        flags[name] = np.any(
            [one.flags.get(name, np.isnan(blend) & False) for one in found], axis=0
        )
    spread = mean(variance + (estimate - blend) ** 2)
    return Estimates(
        blend, spread, quantile(0.025), quantile(0.975), np.minimum(mean(above), 1), flags
    )
