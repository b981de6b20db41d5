"""Fitting a model to an empirical variogram."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from itertools import product

import numpy as np
from scipy.optimize import nnls

from ..arrays import Floats
from ..messages import InputError
from ..progress import Progress, share, silent
from ..simplex import lowest_point
from .empirical import EmpiricalVariogram
from .models import SHAPES, Variogram
from .options import SMALLEST_RATIO, Candidate, FitOptions

_SILLS = ("nugget", "partial_sill")
_REWEIGHTINGS = 12
LONGEST_RANGE = 10
"""The practical range is sought up to this many times the longest lag."""


def fit_lags(
    empirical: EmpiricalVariogram, options: FitOptions, progress: Progress = silent
) -> tuple[Candidate, ...]:
    """Minimise `sum w (empirical - model)^2` for each model; best first.

    For "wls" `w = sqrt(pairs) / model`, otherwise 1. The weights are refreshed between fits rather
    than varied within one, which would reward a model for being too high.
    """
    problem = _Problem(empirical, options)
    candidates = [
        problem.fit(model, share(progress, index, len(options.models)))
        for index, model in enumerate(options.models)
    ]
    return tuple(sorted(candidates, key=lambda candidate: candidate.score))


class _Problem:
    def __init__(self, empirical: EmpiricalVariogram, options: FitOptions) -> None:
        self.options = options
        self.fixed = options.fixed
        isotropic = self.fixed.get("ratio") == 1
        series = (empirical.overall,) if isotropic else empirical.directional
        if not isotropic and len(series) < 3 and {"angle", "ratio"} & set(options.free):
            raise InputError(
                "Anisotropy cannot be fitted to fewer than three directions. Give more "
                "directions, or fix the angle and the ratio."
            )
        series = series or (empirical.overall,)
        self.distance = np.concatenate([lags.distance for lags in series])
        self.observed = np.concatenate([lags.semivariance for lags in series])
        self.pairs = np.concatenate([lags.pairs for lags in series])
        self.direction = np.concatenate(
            [np.full(len(lags.pairs), lags.direction or 0.0) for lags in series]
        )
        needed = max(len(options.free), 1)
        if len(self.distance) < needed:
            raise InputError(
                "Least squares needs at least {needed} lags that hold pairs of places, but there "
                "are {count}. Raise the maximum distance, or fit by likelihood.",
                needed=needed,
                count=len(self.distance),
            )
        self.scale = float(np.abs(self.observed).max()) or 1.0
        self.searched = [name for name in options.free if name not in _SILLS]

    def fit(self, model: str, progress: Progress) -> Candidate:
        weighted = self.options.method == "wls"
        weights = np.sqrt(self.pairs) / self.scale if weighted else np.ones(len(self.pairs))
        curve: Floats = np.zeros(len(weights))
        for step in range(_REWEIGHTINGS):
            progress(step / _REWEIGHTINGS)
            variogram = self._best_variogram(model, weights)
            previous, curve = curve, variogram.semivariance(self.distance, self.direction)
            if not weighted:
                break
            weights = np.sqrt(self.pairs) / np.maximum(curve, 1e-3 * self.scale)
            if np.abs(curve - previous).max() < 1e-5 * self.scale:
                break
        return Candidate(variogram, float(weights @ (self.observed - curve) ** 2))

    def _best_variogram(self, model: str, weights: Floats) -> Variogram:
        """Search the range and anisotropy; for each, the best sills are a linear problem."""
        root = np.sqrt(weights / weights.sum())
        unit_range = self.distance.max() / SHAPES[model].practical_range
        decode: dict[str, Callable[[float], float]] = {
            "range": lambda value: unit_range * np.exp(value),
            "angle": lambda value: np.degrees(value) % 180,
            "ratio": np.exp,
        }
        shortest = np.log(self.distance.min() / self.distance.max() / 2)
        grids = {
            "range": np.linspace(shortest, np.log(LONGEST_RANGE), 24),
            "angle": np.radians([0, 45, 90, 135]),
            "ratio": np.log([0.3, 0.7]),
        }
        bounds = {
            "range": (shortest, np.log(LONGEST_RANGE)),
            "angle": (-np.pi, 2 * np.pi),
            "ratio": (np.log(SMALLEST_RATIO), 0.0),
        }

        def solve(point: Floats) -> tuple[Variogram, float]:
            values = {name: float(decode[name](at)) for name, at in zip(self.searched, point)}
            unit = Variogram(model, **{**self.fixed, **values, "nugget": 0.0, "partial_sill": 1.0})
            return self._best_sills(unit, root)

        def misfit(point: Floats) -> float:
            return solve(point)[1]

        best = min(map(np.array, product(*(grids[name] for name in self.searched))), key=misfit)
        if self.searched:
            lower, upper = np.array([bounds[name] for name in self.searched]).T
            inward = np.where(best + 0.2 < upper, 0.2, -0.2)
            best = lowest_point(misfit, np.vstack([best, best + np.diag(inward)]), lower, upper)
        return solve(best)[0]

    def _best_sills(self, unit: Variogram, root: Floats) -> tuple[Variogram, float]:
        rising = unit.semivariance(self.distance, self.direction)
        curves = {"nugget": np.ones(len(rising)), "partial_sill": rising}
        sills = {name: self.fixed[name] for name in _SILLS if name in self.fixed}
        rest = self.observed - sum(sill * curves[name] for name, sill in sills.items())
        target = root * rest / self.scale
        misfit = np.linalg.norm(target)
        if free := [name for name in _SILLS if name not in sills]:
            solution, misfit = nnls(np.column_stack([root * curves[name] for name in free]), target)
            sills.update(zip(free, map(float, solution * self.scale)))
        return (
            replace(unit, nugget=sills["nugget"], partial_sill=sills["partial_sill"]),
            float(misfit**2),
        )
