"""Intervals for proportions, whose error follows the proportion and is skewed near 0 and 1.

On the logit scale, each area gets what the model knows of it from the other areas, times the
binomial likelihood of its own effective sample. That is averaged over the variance and rho.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..estimates import Estimates
from ..latent.families import Binomial
from ..latent.hyperparameters import (
    Lattice,
    Star,
    find_peak,
    present_variance,
    share_parameter,
)
from ..latent.marginals import Gridded
from ..progress import Progress, span
from .mixed import Mixed, Solution
from .proportions import Proportions

_LIKELIEST_DEVIATION = 1.0
_MANY_AREAS = 300


def with_share_intervals(
    estimates: Estimates,
    logits: Proportions,
    model: Mixed,
    found: Solution,
    threshold: float,
    ratio: float,
    progress: Progress,
) -> Estimates:
    """`model` and `found` are the settled fit of `logits`, and `ratio` is that of the benchmark.

    An interval is stretched if it leaves out the estimate. Exact values keep their own.
    """
    sample = logits.effective_samples(model, found)
    low, high, above = _summary(model, found, sample, threshold / ratio, progress)[2:]
    exact = np.isfinite(logits.direct) & (logits.variances == 0)
    return replace(
        estimates,
        low95=np.where(exact, estimates.low95, np.minimum(ratio * low, estimates.estimate)),
        high95=np.where(exact, estimates.high95, np.maximum(ratio * high, estimates.estimate)),
        p_exceed=np.where(exact, estimates.p_exceed, above),
    )


def _summary(
    model: Mixed, found: Solution, sample: Binomial, threshold: float, progress: Progress
) -> Floats:
    bounds, unit = model.effects.bounds, model.effects.unit
    free = [present_variance("area_variance", _LIKELIEST_DEVIATION, -2)]
    start = [max(float(np.log(found.variance / unit)), -5)]
    if bounds:
        free.append(share_parameter("rho"))
        start.append(float(Binomial.link(np.interp(found.rho, bounds, (0.02, 0.98)))))

    def solve(point: Floats) -> tuple[Solution, float]:
        rho = float(np.interp(free[1].value(point[1]), (0, 1), bounds)) if bounds else 0.0
        there = model.solve(float(unit * np.exp(point[0])), rho)
        prior = sum(float(one.log_prior(at)) for one, at in zip(free, point))
        return there, there.restricted + prior

    climbing = span(progress, 0, 0.3)
    peak = find_peak(lambda point: solve(point)[1], free, np.array(start), 0.05, climbing)
    is_large = (model.weights > 0).sum() > _MANY_AREAS
    design = Star(peak) if is_large else Lattice(peak, free, 1.5, 4.5)
    middle = solve(peak.point)[0]
    grid = Gridded(middle.blup, np.sqrt(model.known_errors(middle)))
    # Each area's normal stand-in is taken out, and its binomial likelihood put in.
    tilt = sample.pointwise(grid.points) + model.weights * (grid.points - model.direct) ** 2 / 2
    tilt *= sample.size > 0
    for index, (point, log_volume) in enumerate(design):
        progress(0.3 + 0.7 * min(index / design.expected, 1))
        there, height = solve(point)
        design.report(height)
        grid.add(height + log_volume, there.blup, model.known_errors(there), tilt)
    return grid.summary(Binomial.response, float(Binomial.link(threshold)))
