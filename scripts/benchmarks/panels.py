"""Simulated risks over areas and years, and a fit that is told their true covariance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import cholesky, solve_triangular
from scipy.spatial.distance import cdist

from ...engine.arrays import Floats
from ...engine.geometry.places import diameter
from .geographies import waves

_SLOPE, _DRIFT, _MEMORY = 0.08, 0.3, 0.7
_BEND, _SHOCK = 0.05, 0.02
_ITERATIONS = 6


@dataclass(frozen=True)
class Truth:
    """A lasting field, a bending trend, each area's own slope, and a field that drifts."""

    pattern: str
    """Of the fields: "smooth", "none", or "mixed", in which only the lasting one is smooth."""
    deviation: float
    rise: float
    years: int = 8
    """With data. One more is simulated."""

    @property
    def _time(self) -> Floats:
        return np.arange(self.years + 1) - (self.years - 1) / 2

    def risks(self, centres: Floats, rng: np.random.Generator) -> Floats:
        def field(smooth: bool = self.pattern == "smooth") -> Floats:
            return waves(centres, _reach(centres), rng) if smooth else rng.normal(size=len(centres))

        time, drift = self._time, [field()]
        for _ in range(self.years):
            drift.append(_MEMORY * drift[-1] + np.sqrt(1 - _MEMORY**2) * field())
        trend = self.rise * time + _BEND * np.sin(time / 2 + rng.uniform(0, 6))
        trend += rng.normal(0, _SHOCK, len(time))
        own = field(self.pattern != "none")[:, None] + _SLOPE * np.outer(field(), time)
        own += _DRIFT * np.transpose(drift)
        return np.exp(trend + self.deviation * own - self.deviation**2 / 2)

    def oracle(self, centres: Floats, cases: Floats, expected: Floats) -> Floats:
        """The posterior mean risks, given the true covariance but not the level or the rise."""
        prior, mean = self._covariance(centres), np.zeros(len(centres) * (self.years + 1))
        seen = np.arange(len(mean)) % (self.years + 1) < self.years
        variance, weights = 0 * mean, cases.ravel() + 0.5
        mean[seen] = np.log(weights / expected.ravel())
        for _ in range(_ITERATIONS):  # of variational Bayes
            root = cholesky(prior[seen][:, seen] + np.diag(1 / weights), lower=True)
            working = mean[seen] + cases.ravel() / weights - 1
            solved = solve_triangular(root, np.column_stack([working, prior[seen]]), lower=True)
            mean = solved[:, 0] @ solved[:, 1:]
            variance = prior.diagonal() - (solved[:, 1:] ** 2).sum(axis=0)
            weights = expected.ravel() * np.exp(mean + variance / 2)[seen]
        return np.exp(mean + variance / 2).reshape(len(centres), -1)

    def _covariance(self, centres: Floats) -> Floats:
        smooth, none = np.exp(-cdist(centres, centres) / _reach(centres)), np.eye(len(centres))
        line, lags = np.outer(self._time, self._time), np.abs(self._time[:, None] - self._time)
        trend = 1 + line + _BEND**2 / 2 * np.cos(lags / 2) + _SHOCK**2 * (lags == 0)
        lasting = np.kron(none if self.pattern == "none" else smooth, np.ones_like(line))
        changing = np.kron(
            smooth if self.pattern == "smooth" else none,
            _SLOPE**2 * line + _DRIFT**2 * _MEMORY**lags,
        )
        return np.kron(np.ones_like(none), trend) + self.deviation**2 * (lasting + changing)


def _reach(centres: Floats) -> float:
    return diameter(centres) / 8
