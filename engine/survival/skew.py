"""The closed skew-normal field `Y = sigma (r W + sqrt(1 - r^2) V)` (Motarjem 2021).

`r = delta / sqrt(1 + delta^2)`; `V` and `W` are Gaussian with one correlation, and `W` is truncated
to be positive at every site.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg import blas, lapack
from scipy.special import log_ndtr

from ..arguments import checked
from ..arrays import Floats, as_coordinates, located, require_at_least
from ..dense import inverse_and_logdet, matmul
from ..latent.lowrank import KnotField, Loadings, Triangle
from ..messages import InputError, Rows
from ..progress import Progress, silent
from ..variograms.models import Variogram
from .frailty import Evaluation, Frailties

_JITTER = 1e-6
_SWEEPS, _TOLERANCE = 200, 0.01
_WARM_UP = 15
Extra = TypeVar("Extra")


@checked
def closed_skew_normal(
    coordinates: ArrayLike,
    variogram: Variogram,
    delta: float,
    rng: np.random.Generator,
    count: int = 1,
    progress: Progress = silent,
) -> Floats:
    """`count` draws of the field, one to a row. `variogram` gives the covariance `sigma^2 R`.

    `W` is drawn by exact Hamiltonian dynamics (Pakman and Paninski 2014), which unlike Gibbs
    sampling mixes however smooth the field is. Successive rows come from one chain.

    >>> field = closed_skew_normal([[0, 0], [1, 0]], Variogram("exponential", 0, 1, 3), 1e9,
    ...                            np.random.default_rng(1), 50)
    >>> bool((field > 0).all())
    True
    """
    points = as_coordinates(coordinates)
    require_at_least(count, "count", 0)
    if (nowhere := np.flatnonzero(~located(points))).size:
        raise InputError("A simulated field needs a location for {rows}.", rows=Rows(nowhere))
    if not (variogram.sill and len(points)):
        return np.zeros((count, len(points)))
    covariance = variogram.covariance(points, points) + _JITTER * variogram.sill * np.eye(
        len(points)
    )
    root, share = np.linalg.cholesky(covariance), delta / np.hypot(1, delta)
    field = np.sqrt(1 - share**2) * rng.standard_normal((count, len(points))) @ root.T
    position = np.full(len(points), np.sqrt(variogram.sill))
    for draw in range(-_WARM_UP, count if delta else -_WARM_UP):
        velocity, remaining = root @ rng.standard_normal(len(points)), np.pi / 2
        while remaining > 0:
            progress((draw + _WARM_UP) / (count + _WARM_UP))
            hits = np.arctan2(np.maximum(position, 0), -velocity)
            wall = int(hits.argmin())
            step = min(hits[wall], remaining)
            cosine, sine = np.cos(step), np.sin(step)
            position, velocity = (
                cosine * position + sine * velocity,
                cosine * velocity - sine * position,
            )
            if (remaining := remaining - step) > 0:
                velocity -= 2 * velocity[wall] / covariance[wall, wall] * covariance[wall]
        if draw >= 0:
            field[draw] += share * position
    return field


@dataclass(frozen=True)
class _Truncated:
    """`W` with Gaussian stand-ins `exp(sides W - weights W^2 / 2)` for its truncation."""

    mean: Floats
    covariance: Floats
    log_mass: float


class SkewFrailties:
    """The likelihood by expectation propagation for the truncation, with Laplace's method for the
    partial likelihood, less the same propagation for the probability that `W` is positive."""

    def __init__(self, frailties: Frailties, sites: Floats) -> None:
        self._frailties, self._sites = frailties, sites
        self._unit: Variogram | None = None
        self._prior_stand_ins: Floats = np.zeros((2, len(sites)))
        self._change: Floats = np.zeros((2, len(sites)))

    def evaluate(self, variogram: Variogram, delta: float) -> Evaluation:
        self._prepare(replace(variogram, partial_sill=1.0))
        deviation, share = np.sqrt(variogram.partial_sill), delta / np.hypot(1, delta)

        def given_data(truncated: _Truncated) -> tuple[Floats, Floats, float, Evaluation]:
            mixed = share**2 * truncated.covariance + (1 - share**2) * self._correlation
            root = Triangle(lapack.dpotrf(mixed.T, lower=1, overwrite_a=1)[0])
            mean = deviation * share * truncated.mean
            found = self._frailties.evaluate(KnotField(root, deviation), mean=mean)
            field = cast(Loadings, found.gaussian.diagonal.field)
            # The covariance of W with the whitened field carries the data's news over to W.
            link = blas.dtrsm(share, root.factor, truncated.covariance.T, lower=1)
            news = np.column_stack([found.effects - mean, found.gaussian.added_root])
            carried = matmul(link.T, lapack.dtrtrs(root.factor, news, lower=1)[0]) / deviation
            kept = field.whiten(link)
            lost = np.einsum("ks,ks->s", link, link) - np.einsum("ks,ks->s", kept, kept)
            variance = truncated.covariance.diagonal() - lost + (carried[:, 1:] ** 2).sum(axis=1)
            return truncated.mean + carried[:, 0], variance, found.loglik, found

        start = self._prior_stand_ins + self._change
        start[0] = np.maximum(start[0], 0)
        stand_ins, log_mass, found = self._propagate(start, given_data)
        self._change = stand_ins - self._prior_stand_ins
        precisions = self._precision.diagonal()
        left = np.mean(precisions / (precisions + self._prior_stand_ins[0]))
        return replace(
            found,
            loglik=log_mass - self._log_orthant,
            level=float(deviation * share * self._prior_mean[self._frailties.layout.sites].mean()),
            sill_share=float(1 - share**2 * (1 - left)),
        )

    def _prepare(self, unit: Variogram) -> None:
        if unit == self._unit:
            return
        self._unit, self._correlation = unit, unit.covariance(self._sites, self._sites)
        self._correlation.flat[:: len(self._sites) + 1] += _JITTER
        self._precision, self._logdet = inverse_and_logdet(self._correlation.copy())
        self._prior_stand_ins, self._log_orthant, self._prior_mean = self._propagate(
            self._prior_stand_ins,
            lambda alone: (alone.mean, alone.covariance.diagonal(), 0.0, alone.mean),
        )

    def _propagate(
        self,
        stand_ins: Floats,
        marginals: Callable[[_Truncated], tuple[Floats, Floats, float, Extra]],
    ) -> tuple[Floats, float, Extra]:
        damping, previous = 0.8, np.inf
        for _ in range(_SWEEPS):
            self._frailties.progress(0)
            weights, sides = stand_ins
            covariance, logdet = inverse_and_logdet(self._precision + np.diag(weights))
            centre = covariance @ sides
            truncated = _Truncated(centre, covariance, (sides @ centre - logdet - self._logdet) / 2)
            mean, variance, loglik, extra = marginals(truncated)
            cavity_variance = 1 / np.maximum(1 / variance - weights, 1e-6)
            cavity_mean = cavity_variance * (mean / variance - sides)
            score = cavity_mean / np.sqrt(cavity_variance)
            hazard = np.exp(-(score**2) / 2 - log_ndtr(score)) / np.sqrt(2 * np.pi)
            new_mean = cavity_mean + np.sqrt(cavity_variance) * hazard
            new_variance = cavity_variance * np.maximum(1 - hazard * (hazard + score), 1e-6)
            change = np.max(
                np.abs(new_mean - mean) / np.sqrt(variance) + np.abs(new_variance / variance - 1)
            )
            if change < _TOLERANCE:
                break
            damping = max(damping * (0.6 if change > previous else 1.0), 0.05)
            previous = change
            moves = np.array(
                [1 / new_variance - 1 / variance, new_mean / new_variance - mean / variance]
            )
            stand_ins = stand_ins + damping * moves
        of_stand_ins = (np.log(variance / cavity_variance) + mean**2 / variance - score**2) / 2
        total = truncated.log_mass + loglik + np.sum(log_ndtr(score) - of_stand_ins)
        return stand_ins, float(total), extra
