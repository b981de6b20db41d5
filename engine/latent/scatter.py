"""Points to integrate over, where the hyperparameters are too many for a lattice."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ..arrays import Floats
from .hyperparameters import Hyperparameter, Peak

_PROBES = np.array([-3.0, -1.5, 1.5, 3.0])
_LINE = np.linspace(-7, 7, 281)
_LONGEST_AXIS = 2.0


class Scatter:
    """A Latin hypercube, from the product of the posterior's shapes along its axes."""

    def __init__(
        self,
        peak: Peak,
        free: Sequence[Hyperparameter],
        height: Callable[[Floats], float],
        count: int,
    ) -> None:
        """`height` is the log density up to a constant, and need be good only near the mode."""
        axes = np.linalg.cholesky(peak.covariance)
        axes /= np.maximum(np.abs(axes).max(axis=0) / _LONGEST_AXIS, 1)
        lower, upper = np.array([parameter.bounds for parameter in free]).T
        rng, top = np.random.default_rng(1), height(peak.point)
        self._points, self._volumes = np.tile(peak.point, (count, 1)), np.zeros(count)
        for axis in axes.T:
            drops = [top - height(np.clip(peak.point + at * axis, lower, upper)) for at in _PROBES]
            logs = -_drops_along_line(np.array(drops))
            mass = np.cumsum(np.exp(logs))
            shares = (rng.permutation(count) + 0.5) / count
            steps = np.interp(shares, (mass - np.exp(logs) / 2) / mass[-1], _LINE)
            self._points += steps[:, None] * axis
            self._volumes -= np.interp(steps, _LINE, logs)
        self._points, self._mode = np.clip(self._points, lower, upper), peak.point
        self.expected, self.smoothing = count + 1, peak.covariance.diagonal() / np.sqrt(count)

    def report(self, log_density: float) -> None:
        """The design is fixed."""

    def __iter__(self) -> Iterator[tuple[Floats, float]]:
        """The mode comes first, for others to start from."""
        yield self._mode, 0.0
        yield from zip(self._points, self._volumes.tolist())


def _drops_along_line(drops: Floats) -> Floats:
    """The root of a drop is straight for a normal density. Past the probes the tails are heavy."""
    roots = np.sqrt(2 * np.maximum(drops, 0.15 * np.abs(_PROBES)))
    inner = np.interp(_LINE, np.insert(_PROBES, 2, 0), np.insert(roots, 2, 0)) ** 2 / 2
    beyond = np.maximum(np.abs(_LINE) / _PROBES[-1] - 1, 0)
    return np.asarray(inner * (1 + 1.5 * beyond))
