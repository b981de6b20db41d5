"""Distributions of single quantities, and their summaries on the scale of the response."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..arrays import Floats
from ..estimates import Term

Transform = Callable[[Floats], Floats]
TAILS = np.array([0.025, 0.975])
CEILING = 5
"""In standard deviations of a predictor. Means and variances count no value beyond it: with few
data, a vanishing chance of a huge variance would otherwise make the mean of a rate infinite."""
# Fine in the middle, and twelve standard deviations wide.
_SPACING = np.linspace(-3.2, 3.2, 129)[:, None]
_GRID, _LOG_WIDTHS = np.sinh(_SPACING), np.log(np.cosh(_SPACING))


class Marginals(Protocol):
    def summary(self, response: Transform, threshold: float) -> Floats:
        """Rows of mean, variance, low95, high95 and p_exceed; `threshold` is on the link scale."""


class Gridded:
    """A mixture of any densities for each of many quantities, on a grid of its own for each."""

    def __init__(self, centre: Floats, deviation: Floats) -> None:
        self._centre, self._deviation = centre, np.maximum(deviation, 1e-9)
        self.points = centre + _GRID * self._deviation
        self._mass, self._log_total = np.zeros(self.points.shape), -np.inf

    def add(
        self, log_weight: float, mean: Floats, variance: Floats, log_tilt: Floats | float = 0
    ) -> None:
        """A normal density, times `exp(log_tilt)` at `points`."""
        logs = (
            log_tilt - (self.points - mean) ** 2 / (2 * np.maximum(variance, 1e-18)) + _LOG_WIDTHS
        )
        # The floor keeps the far tails from becoming denormal, and many times slower.
        heights = np.exp(np.maximum(logs - logs.max(axis=0), -200))
        total = float(np.logaddexp(self._log_total, log_weight))
        self._mass *= np.exp(self._log_total - total)
        self._mass += heights * (np.exp(log_weight - total) / heights.sum(axis=0))
        self._log_total = total

    def summary(self, response: Transform, threshold: float) -> Floats:
        middle = (self._mass * self.points).sum(axis=0)
        spread = np.sqrt((self._mass * (self.points - middle) ** 2).sum(axis=0))
        values = response(np.minimum(self.points, middle + CEILING * spread))
        mean = (self._mass * values).sum(axis=0)
        variance = (self._mass * (values - mean) ** 2).sum(axis=0)
        below, columns = np.cumsum(self._mass, axis=0), np.arange(len(mean))
        step = _SPACING[1, 0] - _SPACING[0, 0]
        ends = []
        for tail in TAILS:
            cell = (below < tail).sum(axis=0)
            past = (below[cell, columns] - tail) / self._mass[cell, columns]
            at = _SPACING[cell, 0] + (0.5 - past) * step
            ends.append(response(self._centre + np.sinh(at) * self._deviation))
        edge = np.arcsinh((threshold - self._centre) / self._deviation)
        above = np.clip((_SPACING - edge) / step + 0.5, 0, 1)
        return np.array([mean, variance, *ends, np.minimum((self._mass * above).sum(axis=0), 1)])


@dataclass(frozen=True)
class Sampled:
    draws: Floats
    """A row for each draw."""

    def summary(self, response: Transform, threshold: float) -> Floats:
        values = response(self.draws)
        ends = np.quantile(values, TAILS, axis=0)
        return np.array(
            [values.mean(axis=0), values.var(axis=0), *ends, (self.draws > threshold).mean(axis=0)]
        )


@dataclass(frozen=True)
class Density:
    points: Floats
    heights: Floats

    @classmethod
    def of_mixture(cls, weights: Floats, means: Floats, variances: Floats) -> Density:
        """Of normal distributions."""
        centre = weights @ means
        deviation = np.sqrt(weights @ (variances + (means - centre) ** 2))
        points = centre + deviation * np.linspace(-7, 7, 701)
        spreads = np.sqrt(np.maximum(variances, (deviation / 50) ** 2))
        heights = np.exp(-(((points[:, None] - means) / spreads) ** 2) / 2) @ (weights / spreads)
        return cls(points, heights / np.sqrt(2 * np.pi))

    @classmethod
    def of_points(cls, weights: Floats, points: Floats, smoothing: float) -> Density:
        """Each point is spread by the variance `smoothing`, and drawn in to keep the total."""
        centre = weights @ points
        total = float(weights @ (points - centre) ** 2)
        drawn_in = centre + (points - centre) * np.sqrt(max(1 - smoothing / max(total, 1e-300), 0))
        return cls.of_mixture(weights, drawn_in, np.full(len(points), smoothing))

    def term(self, name: str, value: Transform = np.asarray) -> Term:
        """The mean, standard deviation and central interval of `value` of the quantity."""
        mass, values = self.heights / self.heights.sum(), value(self.points)
        mean = float(mass @ values)
        low, high = value(np.interp(TAILS, np.cumsum(mass) - mass / 2, self.points)).tolist()
        return Term(name, mean, float(np.sqrt(mass @ (values - mean) ** 2)), low, high)
