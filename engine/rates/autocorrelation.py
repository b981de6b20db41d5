"""A test for spatial autocorrelation in rates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arguments import checked
from ..arrays import Floats
from ..counts import Counts
from ..geometry.neighbours import Graph
from ..progress import Progress, silent

PERMUTATIONS = 999


@dataclass(frozen=True)
class Moran:
    statistic: float
    p_value: float
    """One-sided, for neighbours being alike."""


def standard_scores(rate: Floats, exposure: Floats) -> Floats:
    """Each rate's distance from the mean, in deviations that allow for its population."""
    mean = np.average(rate, weights=exposure)
    spread = np.average((rate - mean) ** 2, weights=exposure)
    variance = spread - mean / exposure.mean() + mean / exposure
    return np.asarray((rate - mean) / np.sqrt(np.where(variance > 0, variance, mean / exposure)))


@checked
def empirical_bayes_moran(
    counts: Counts, graph: Graph, rng: np.random.Generator, progress: Progress = silent
) -> Moran | None:
    """Moran's I of rates standardised for their populations (Assunção and Reis 1999).

    Weights are row-standardised. None where there are no neighbours with data, or no variation.
    """
    counts = Counts.checked(len(graph), **vars(counts))
    used = np.flatnonzero(counts.usable)
    rate, exposure, links = counts.crude[used], counts.exposure[used], graph.matrix[used][:, used]
    if not links.nnz or np.ptp(rate) <= 1e-12 * rate.max():
        return None
    scores = standard_scores(rate, exposure)
    scores -= scores.mean()
    degrees = np.diff(links.indptr)
    weights = sparse.diags(1 / np.maximum(degrees, 1)) @ links
    scale = len(used) / (degrees > 0).sum() / (scores @ scores)

    def statistic(values: Floats) -> float:
        return float(scale * values @ (weights @ values))

    observed, as_high = statistic(scores), 1
    for index in range(PERMUTATIONS):
        progress(index / PERMUTATIONS)
        as_high += statistic(rng.permutation(scores)) >= observed
    return Moran(observed, as_high / (PERMUTATIONS + 1))
