"""The linear mixed model `y = K X beta + K u + e`, where `K` picks the sampled areas."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.optimize import brentq, minimize

from ..arrays import Floats
from ..progress import Progress, silent
from .dense_effects import DenseEffects
from .effects import SparseEffects

# The search runs on log(variance / scale), and its lower end stands for zero.
_LOWEST, _HIGHEST = -18.0, 12.0


@dataclass(frozen=True)
class Solution:
    variance: float
    rho: float
    coefficients: Floats
    covariance: Floats
    """Of the coefficients."""
    blup: Floats
    smoothed: Floats
    """What the area effects make of each column of the design."""
    whitened: Floats
    """`K'V^-1 K X`."""
    squares: float
    loglik: float

    @property
    def restricted(self) -> float:
        return self.loglik + float(np.linalg.slogdet(self.covariance)[1]) / 2


@dataclass(frozen=True)
class Mixed:
    """`weights` are inverse sampling variances, and zero for an area with no sample."""

    direct: Floats
    weights: Floats
    design: Floats
    effects: SparseEffects | DenseEffects

    def solve(self, variance: float, rho: float) -> Solution:
        columns = np.column_stack([self.design, self.direct])
        smoothed, whitened, logdet = self.effects.smooth(variance, rho, self.weights, columns)
        forms = columns.T @ whitened
        covariance = np.linalg.inv(forms[:-1, :-1])
        coefficients = covariance @ forms[:-1, -1]
        contrast = np.r_[-coefficients, 1]
        squares = float((columns @ contrast) @ (whitened @ contrast))
        logs = logdet + np.log(2 * np.pi / self.weights[self.weights > 0]).sum()
        blup = self.design @ coefficients + smoothed @ contrast
        parts = smoothed[:, :-1], whitened[:, :-1], squares, -(logs + squares) / 2
        return Solution(variance, rho, coefficients, covariance, blup, *parts)

    def known_errors(self, found: Solution) -> Floats:
        """The mean squared errors, were the variance and rho known."""
        left = self.design - found.smoothed
        of_effects = self.effects.variances(found.variance, found.rho, self.weights)
        return of_effects + np.einsum("ap,pq,aq->a", left, found.covariance, left)

    def fit(
        self, method: str, progress: Progress = silent, near: Solution | None = None
    ) -> tuple[Solution, bool]:
        """Also says whether the variance was zero, so that adjusted likelihood took over.

        That multiplies the likelihood by the variance (Li and Lahiri 2010).
        """
        found = (
            self._moments() if method == "moments" else self._maximise(method, 0, progress, near)
        )
        if found.variance > self._scale * np.exp(_LOWEST + 5):
            return found, False
        return self._maximise("ml" if method == "ml" else "reml", 1, progress, near), True

    @property
    def _scale(self) -> float:
        """A variance like the sampling variances, or like the residuals if they are larger."""
        sampled = self.weights > 0
        design, direct = self.design[sampled], self.direct[sampled]
        residuals = (
            direct - design @ np.linalg.lstsq(design, direct, rcond=None)[0]
            if design.size
            else direct
        )
        typical = max(np.median(1 / self.weights[sampled]), np.median(residuals**2))
        return float(typical * self.effects.unit)

    def _maximise(
        self, method: str, adjustment: int, progress: Progress, near: Solution | None
    ) -> Solution:
        scale, bounds = self._scale, self.effects.bounds

        def solve(point: Floats) -> Solution:
            # The sine reaches either bound of rho, and is fine-grained near them.
            rho = np.interp(np.sin(point[1]), (-1, 1), bounds) if bounds else 0.0
            return self.solve(
                float(scale * np.exp(np.clip(point[0], _LOWEST, _HIGHEST))), float(rho)
            )

        def depth(point: Floats) -> float:
            progress(0)
            found = solve(point)
            beyond = point[0] - np.clip(point[0], _LOWEST, _HIGHEST)
            return (
                beyond**2
                - (found.loglik if method == "ml" else found.restricted)
                - adjustment * np.log(found.variance)
            )

        if near is None:
            grid = product((-4, -2, 0, 2), *([(-1, 0, 0.7, 1.3)] if bounds else []))
            start = min(map(np.array, grid), key=depth)
        else:
            angle = [np.arcsin(np.interp(near.rho, bounds, (-1, 1)))] if bounds else []
            start = np.array([np.log(near.variance / scale), *angle])
        simplex = np.vstack([start, start + 0.3 * np.eye(len(start))])
        is_rough = near or isinstance(self.effects, DenseEffects)
        settings = {"initial_simplex": simplex, "xatol": 1e-3 if is_rough else 1e-7, "fatol": 1e-3}
        return solve(minimize(depth, start, method="Nelder-Mead", options=settings).x)

    def _moments(self) -> Solution:
        """The variance at which the weighted squares equal their degrees of freedom."""
        scale, degrees = self._scale, (self.weights > 0).sum() - self.design.shape[1]

        def excess(at: float) -> float:
            return float(self.solve(scale * np.exp(at), 0).squares - degrees)

        at = _LOWEST if excess(_LOWEST) < 0 else brentq(excess, _LOWEST, 3 * _HIGHEST, xtol=1e-12)
        return self.solve(float(scale * np.exp(at)), 0)
