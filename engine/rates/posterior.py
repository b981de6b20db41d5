"""What the counts say of each area's risk, for the intervals of empirical Bayes rates.

Marshall's variance of risk rests on a handful of areas where it is local, and on the largest ones
where it is global, so it cannot carry an interval. Here log risk is normal about a regression on
the neighbours' level, with one variance for the whole map, and the counts are Poisson.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize_scalar

from ..arrays import Booleans, Floats, expand
from ..geometry.neighbours import Graph
from ..kriging.log_risk import Posterior, given_counts, normal_stand_ins
from ..latent.families import Poisson
from ..progress import chunks

_LOG_VARIANCES = (-20.0, 3.0)
_MOST_ROUNDS, _SETTLED = 30, 1e-3
_ROWS_AT_ONCE = 1000


class _Prior(NamedTuple):
    """Of each area's log risk."""

    mean: Floats
    variance: Floats


def risk_posterior(cases: Floats, exposure: Floats, graph: Graph | None, level: float) -> Posterior:
    """An area with no data has no exposure. `level` is the threshold."""
    used = exposure > 0
    counts, ones = Poisson(cases[used], exposure[used]), np.ones(len(cases))
    start = _Prior(ones * np.log(cases.sum() / exposure.sum()), ones)
    prior = _fitted(counts, used, ones[:, None], start)
    if graph is not None:
        prior = _given_neighbours(counts, used, graph, prior)
    parts = [
        given_counts(
            Poisson(cases[rows], exposure[rows]), prior.mean[rows], prior.variance[rows]
        ).summary(np.exp, float(Poisson.link(level)))
        for rows in chunks(len(cases), _ROWS_AT_ONCE)
    ]
    return Posterior(*np.hstack(parts))


def _given_neighbours(counts: Poisson, used: Booleans, graph: Graph, overall: _Prior) -> _Prior:
    """An area's own count is no part of its neighbours' level, or it would be used twice."""
    mean, variance = overall.mean[used], overall.variance[used]
    values, noise = normal_stand_ins(counts, mean, variance)
    trust = variance / (variance + noise)
    evidence = graph.matrix @ expand(trust, used, 0)
    level = graph.matrix @ expand(trust * (values - mean), used, 0) / (evidence + 1)
    local = _fitted(counts, used, np.column_stack([np.ones(len(used)), level]), overall)
    return _Prior(*np.where(evidence > 0, local, overall))


def _fitted(counts: Poisson, used: Booleans, design: Floats, prior: _Prior) -> _Prior:
    """Each round replaces the counts by normal observations that say the same under the prior."""
    mean, spread = prior.mean, float(prior.variance[0])
    for _ in range(_MOST_ROUNDS):
        values, noise = normal_stand_ins(counts, mean[used], np.full(used.sum(), spread))
        before, (coefficients, covariance, spread) = (
            spread,
            _regression(values, noise, design[used]),
        )
        shift, mean = np.abs(design @ coefficients - mean).max(), design @ coefficients
        if max(shift, abs(np.log(spread / before))) < _SETTLED:
            break
    # Areas that are alike in space show less variance than there is, and an interval loses more
    # by too little than it gains by too much. So it is raised by about its standard error.
    freedom = max(float(np.sum(spread / (spread + noise))), 2)
    cautious = spread * np.exp(np.sqrt(2 / freedom))
    return _Prior(mean, cautious + np.einsum("ia,ab,ib->i", design, covariance, design))


def _regression(values: Floats, noise: Floats, design: Floats) -> tuple[Floats, Floats, float]:
    """The coefficients, their covariance, and the variance about the regression.

    The variance maximises the restricted likelihood times itself, which keeps it from zero.
    Weak priors on it and on the slope settle maps of a few areas.
    """
    ridge = np.diag(np.arange(design.shape[1]) > 0)

    def solve(spread: float) -> tuple[Floats, Floats, float]:
        weighted = design.T / (spread + noise)
        precision = weighted @ design + ridge
        coefficients = np.linalg.solve(precision, weighted @ values)
        misfit = (values - design @ coefficients) ** 2 / (spread + noise) + np.log(spread + noise)
        deviance = (
            misfit.sum() + coefficients @ ridge @ coefficients + np.linalg.slogdet(precision)[1]
        )
        return coefficients, precision, deviance / 2 - np.log(spread) + np.sqrt(spread)

    best = minimize_scalar(
        lambda at: solve(np.exp(at))[2],
        bounds=_LOG_VARIANCES,
        method="bounded",
        options={"xatol": 1e-4},
    )
    spread = float(np.exp(best.x))
    coefficients, precision, _ = solve(spread)
    return coefficients, np.linalg.inv(precision), spread
