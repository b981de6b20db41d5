"""The point variogram whose regularisation matches that of the areas (Goovaerts 2008)."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np

from ..geometry.supports import Supports
from ..progress import Progress, share, span
from .areal import Regulariser
from .empirical import EmpiricalVariogram, Lags
from .least_squares import fit_lags
from .models import Variogram
from .options import Candidate, FitOptions, VariogramFit, plain_terms

_ITERATIONS = 35
_STALLS = 3
_ANGLES = np.radians(np.arange(0, 180, 10))


def deconvolve(
    areal: VariogramFit, supports: Supports, options: FitOptions, progress: Progress
) -> VariogramFit:
    """Regularise, compare with the areal model, rescale the lags, refit, and repeat.

    Each model's score is the mean relative difference left between the two curves.
    """
    empirical = cast(EmpiricalVariogram, areal.empirical)
    regulariser = Regulariser(
        supports, empirical, areal.variogram, options.lags.lags, span(progress, 0, 0.3)
    )
    candidates = []
    for index, model in enumerate(options.models):
        step = share(span(progress, 0.3, 1), index, len(options.models))
        candidates.append(
            _iterate(regulariser, areal.variogram, replace(options, model=model), step)
        )
    candidates.sort(key=lambda candidate: candidate.score)
    best = candidates[0].variogram
    return replace(
        areal,
        variogram=best,
        terms=plain_terms(best),
        candidates=tuple(candidates),
        areal=areal.variogram,
    )


def _iterate(
    regulariser: Regulariser, areal: Variogram, options: FitOptions, progress: Progress
) -> Candidate:
    target = regulariser.at_centres(areal)
    scale = target.max() or 1.0
    # Along the longest range, a distance at which the model has its mean over all directions.
    stretch = np.mean(np.hypot(np.cos(_ANGLES), np.sin(_ANGLES) / areal.ratio))
    distance = regulariser.distance * stretch
    inner = replace(options, method="ols", anisotropic=False, angle=None, ratio=None)

    def refit(semivariance: np.ndarray) -> Candidate:
        lags = Lags(None, distance, semivariance, regulariser.pairs)
        model = fit_lags(EmpiricalVariogram("", lags, (), distance.max(), 0), inner)[0].variogram
        model = replace(model, angle=areal.angle, ratio=areal.ratio)
        gaps = np.abs(regulariser.regularised(model) - target) / np.maximum(target, 1e-3 * scale)
        return Candidate(model, float(gaps.mean()))

    best, stalls, damping = refit(target), 0, 1.0
    for iteration in range(_ITERATIONS):
        progress(iteration / _ITERATIONS)
        gap = (target - regulariser.regularised(best.variogram)) / scale
        rescaled = best.variogram.semivariance(distance) * (
            1 + damping * gap / np.sqrt(iteration + 1)
        )
        tried = refit(rescaled)
        stalls = 0 if tried.score < 0.99 * best.score else stalls + 1
        best, damping = (tried, 1.0) if tried.score < best.score else (best, damping / 2)
        if stalls == _STALLS:
            break
    return best
