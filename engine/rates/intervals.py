"""Intervals for counts and rates."""

from __future__ import annotations

import numpy as np
from scipy.special import gammaincinv, pdtr, pdtrik

from ..arrays import Floats


def exact_interval(count: Floats, level: float = 0.95) -> tuple[Floats, Floats]:
    """For the mean of a Poisson count (Garwood 1936).

    >>> [round(float(end), 2) for end in exact_interval(np.array(0.0))]
    [0.0, 3.69]
    """
    tail = (1 - level) / 2
    return np.where(count == 0, 0, gammaincinv(count, tail)), gammaincinv(count + 1, 1 - tail)


def gamma_quantile(mean: Floats, variance: Floats, share: float) -> Floats:
    """Of the gamma distribution with these moments; zero where the mean is."""
    scale = variance / np.where(mean > 0, mean, np.nan)
    return np.where(mean == 0, 0, gammaincinv(mean / scale, share) * scale)


def control_limits(expected: Floats, level: float) -> tuple[Floats, Floats]:
    """The ratios of observed to expected counts that chance stays within (Spiegelhalter 2005)."""
    limits = []
    for share in ((1 - level) / 2, (1 + level) / 2):
        count = np.maximum(np.ceil(pdtrik(share, expected)), 0)
        below = np.where(count > 0, pdtr(count - 1, expected), 0)
        step = (pdtr(count, expected) - share) / (pdtr(count, expected) - below)
        limits.append(np.maximum(count - step, 0) / expected)
    return limits[0], limits[1]
