"""Intervals for an area's own mean, which hold for a handful of records too."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.special import betainc, betaincinv

from ..arrays import Booleans, Floats, Integers
from ..estimates import Estimates, normal_estimates
from ..latent.marginals import TAILS

# An area's own design effect counts as much as the survey's when it has this many clusters.
_POOLED_DEGREES = 10


def of_means(
    means: Estimates, units: Integers, is_own: Booleans, threshold: float, floor: float
) -> Estimates:
    """Student's, where the variance comes from the area's own `units`, clusters or records."""
    degrees = np.where(is_own, units - 1, 1e9)
    unbiased = means.variance * (1 + 1 / degrees)
    found = normal_estimates(means.estimate, unbiased, threshold, means.flags, floor, degrees)
    return replace(found, variance=means.variance)


def of_proportions(means: Estimates, sizes: Floats, threshold: float) -> Estimates:
    """The exact binomial ones, for samples of these effective sizes (Korn and Graubard 1998)."""
    shares = np.clip(means.estimate, 0, 1)
    yes, no = sizes * shares, sizes * (1 - shares)
    return replace(
        means,
        low95=np.where(yes == 0, 0, betaincinv(yes, no + 1, TAILS[0])),
        high95=np.where(no == 0, 1, betaincinv(yes + 1, no, TAILS[1])),
        p_exceed=1 - betainc(yes + 0.5, no + 0.5, np.clip(threshold, 0, 1)),
    )


def design_effects(
    shares: Floats, variances: Floats, sizes: Floats, records: Integers, units: Integers
) -> Floats:
    """What clusters and strata do to each variance, beyond the weights, whose `sizes` are Kish's.

    From few clusters that is rough, so it is drawn towards the mean of all areas.
    """
    degrees = np.where((shares > 0) & (shares < 1) & (variances > 0), units - 1, 0)
    own, rows = np.zeros(len(shares)), degrees > 0
    if not rows.any():
        return own + 1
    simple = (shares * (1 - shares) * records)[rows] / (records[rows] - 1) / sizes[rows]
    own[rows] = (variances * units)[rows] / degrees[rows] / simple
    pooled = np.average(own, weights=degrees)
    return (degrees * own + _POOLED_DEGREES * pooled) / (degrees + _POOLED_DEGREES)
