"""Hyperparameters with their priors, the search for their mode, and points to integrate over."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.special import expit

from ..arrays import Floats
from ..estimates import Z95, Term
from ..progress import Progress, silent

_WIDEST_LOG_INTERVAL = 20
_ITERATIONS = 50
_LEAST_CURVATURE = 1e-4
_MOST_POINTS = 2500


@dataclass(frozen=True)
class Hyperparameter:
    """It is fitted as a coordinate: its log, or for a share its logit."""

    name: str
    log_prior: Callable[[Floats], Floats]
    """The density of the coordinate, up to a constant."""
    start: float
    bounds: tuple[float, float]
    is_share: bool = False

    def value(self, coordinate: Floats) -> Floats:
        return np.asarray(expit(coordinate) if self.is_share else np.exp(coordinate))


def variance_parameter(name: str, typical: float) -> Hyperparameter:
    """Its square root is exponential with mean `typical`, which favours the simpler model."""
    start = 2 * np.log(typical) - (2.5 if name in ("nugget", "cluster_variance") else 0.5)
    return Hyperparameter(name, lambda at: at / 2 - np.exp(at / 2) / typical, start, (-18, 7))


def present_variance(name: str, likeliest: float, start: float) -> Hyperparameter:
    """Its square root is gamma of shape 2, so near zero the prior is flat in the variance.

    Where the data can hardly see a variance, a prior that favours none makes intervals too short
    (Morris and Tang 2011; Chung et al. 2013).
    """
    return Hyperparameter(name, lambda at: at - np.exp(at / 2) / likeliest, start, (-18, 7))


def share_parameter(name: str, start: float = 0.0) -> Hyperparameter:
    """Uniform from 0 to 1."""
    return Hyperparameter(
        name, lambda at: -np.logaddexp(0, at) - np.logaddexp(0, -at), start, (-12, 12), True
    )


def wald_term(parameter: Hyperparameter, at: float, variance: float) -> Term:
    """With no interval at a bound, or where the likelihood is flat."""
    value, half = float(parameter.value(np.array(at))), Z95 * float(np.sqrt(variance))
    if half > _WIDEST_LOG_INTERVAL or not parameter.bounds[0] < at < parameter.bounds[1]:
        return Term(parameter.name, value)
    low, high = parameter.value(at + np.array([-half, half])).tolist()
    return Term(parameter.name, value, value * half / Z95, low, high)


@dataclass(frozen=True)
class Peak:
    point: Floats
    height: float
    covariance: Floats
    """The inverse of minus the second derivatives."""


def find_peak(
    height: Callable[[Floats], float],
    free: Sequence[Hyperparameter],
    start: Floats,
    least_gain: float,
    progress: Progress = silent,
    spacing: float = 0.05,
    near: Callable[[Floats], float] | None = None,
) -> Peak:
    """Newton's method on finite differences, until a step would gain less than `least_gain`.

    `near` is a cheaper function with the slope of `height` where that was last called.
    """
    lower, upper = np.array([parameter.bounds for parameter in free]).reshape(-1, 2).T
    point = np.clip(start, lower, upper)
    here, covariance = height(point), np.eye(len(point))
    for iteration in range(_ITERATIONS if free else 0):
        progress(iteration / (iteration + 3))
        gradient, curvature = _differences(
            near or height, point, near(point) if near else here, spacing, bool(near)
        )
        moving = ~(((point <= lower) & (gradient < 0)) | ((point >= upper) & (gradient > 0)))
        values, vectors = np.linalg.eigh(curvature * np.outer(moving, moving) + np.diag(~moving))
        values = np.maximum(np.abs(values), _LEAST_CURVATURE)
        covariance = vectors / values @ vectors.T
        step = vectors @ np.clip(vectors.T @ (gradient * moving) / values, -1.5, 1.5)
        gain = gradient @ step / 2
        for _ in range(1 if near and gain < least_gain else 6):
            tried = np.clip(point + step, lower, upper)
            if (there := height(tried)) > here:
                point, here = tried, there
                break
            step /= 3
        else:
            break
        if gain < least_gain:
            break
    return Peak(point, here, covariance)


def _differences(
    height: Callable[[Floats], float], point: Floats, here: float, spacing: float, is_rough: bool
) -> tuple[Floats, Floats]:
    steps = spacing * np.eye(len(point))
    up, down = np.array([[height(point + step), height(point - step)] for step in steps]).T
    curvature = np.diag(2 * here - up - down)
    for a, b in combinations(range(len(point)), 2):
        mixed = up[a] + up[b] - here - height(point + steps[a] + steps[b])
        if not is_rough:
            mixed = (mixed + down[a] + down[b] - here - height(point - steps[a] - steps[b])) / 2
        curvature[a, b] = curvature[b, a] = mixed
    return (up - down) / (2 * spacing), curvature / spacing**2


class Lattice:
    """Points `mode + L t` for whole `t` times a step, `L L'` being the covariance at the mode.

    `L` is triangular, so the first hyperparameter takes few distinct values. The lattice spreads
    from the mode for as long as the density, told through `report`, is within `drop` of its top.
    """

    def __init__(
        self, peak: Peak, free: Sequence[Hyperparameter], step: float, drop: float
    ) -> None:
        root = np.linalg.cholesky(peak.covariance) * step
        # A flat direction must not make the steps so long that they miss a bend.
        self._axes = root / np.maximum(np.abs(root).max(axis=0, initial=0) / 1.5, 1)
        self._mode, self._drop, self._top, self._last = peak.point, drop, -np.inf, -np.inf
        self._bounds = np.array([parameter.bounds for parameter in free]).reshape(-1, 2).T
        self.smoothing = (self._axes**2).sum(axis=1) / 4
        """For each coordinate, the variance that spreads a point over its share of the space."""
        self.expected = (1.7 * np.sqrt(2 * drop) / step) ** len(free) * 1.5

    def report(self, log_density: float) -> None:
        self._top, self._last = max(self._top, log_density), log_density

    def __iter__(self) -> Iterator[tuple[Floats, float]]:
        """Each point, and the log of the volume that it stands for."""
        origin = (0,) * len(self._mode)
        waiting, seen = deque([origin]), {origin}
        while waiting:
            index = waiting.popleft()
            point = self._mode + self._axes @ index
            if (point < self._bounds[0]).any() or (point > self._bounds[1]).any():
                continue
            yield point, 0.0
            if self._last < self._top - self._drop or len(seen) > _MOST_POINTS:
                continue
            for move in np.r_[np.eye(len(index), dtype=int), -np.eye(len(index), dtype=int)]:
                if (beside := tuple(index + move)) not in seen:
                    seen.add(beside)
                    waiting.append(beside)


class Star:
    """The mode and two points on each axis: enough when many data make the posterior normal."""

    def __init__(self, peak: Peak) -> None:
        self._peak, self.expected = peak, 2 * len(peak.point) + 1
        self.smoothing = peak.covariance.diagonal()

    def report(self, log_density: float) -> None:
        """The design is fixed."""

    def __iter__(self) -> Iterator[tuple[Floats, float]]:
        # Weights that are exact for a normal density's variance, divided by that density.
        square = len(self._peak.point) + 0.5
        yield self._peak.point, float(np.log(0.5 / square))
        for axis in np.linalg.cholesky(self._peak.covariance).T * np.sqrt(square):
            for point in (self._peak.point + axis, self._peak.point - axis):
                yield point, float(np.log(0.5 / square) + square / 2)
