"""Summaries over time, from joint draws of every cell's rate."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats
from ..estimates import Estimates, Term
from ..latent.marginals import Sampled
from ..tabular import Tabular


@dataclass(frozen=True)
class Trends(Tabular):
    """For each area, the average change a year in percent: that of a line through its log rate."""

    change: Floats
    change_low: Floats
    change_high: Floats
    p_rising: Floats
    p_faster: Floats
    """That it rises faster than the overall rate, or falls more slowly."""


@dataclass(frozen=True)
class Course:
    trends: Trends
    overall: Estimates
    """The mean rate of each period, with each area at its average share of the population."""
    change: Term
    """Of the overall rate."""


def course_of(rates: Iterable[Floats], shares: Floats, years: Floats, threshold: float) -> Course:
    """Each of `rates` has the axes area, period and draw. Lines are fitted to the first `years`."""
    centred, slopes, means = years - years.mean(), [], []
    for some in rates:
        means.append(np.einsum("a,apd->pd", shares, some))
        both = np.concatenate([some, means[-1][None]])[:, : len(years)]
        logs = np.log(np.maximum(both, 1e-300))
        slopes.append(np.einsum("p,apd->ad", centred / (centred @ centred), logs))
    changes = 100 * np.expm1(np.minimum(np.hstack(slopes), 50))
    middle, low, high = np.quantile(changes, [0.5, 0.025, 0.975], axis=1)
    own, overall = changes[:-1], changes[-1]
    trends = Trends(
        middle[:-1], low[:-1], high[:-1], (own > 0).mean(axis=1), (own > overall).mean(axis=1)
    )
    summary: Any = Sampled(np.hstack(means).T).summary(np.asarray, threshold)
    change = Term("change", *map(float, (middle[-1], overall.std(), low[-1], high[-1])))
    return Course(trends, Estimates(*summary, flags={}), change)  # type: ignore[misc]
