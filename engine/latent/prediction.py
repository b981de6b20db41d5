"""Predictions at new places, as a mixture over the hyperparameters.

Hyperparameters that share a range share the costly correlations with the knots, so they are pooled
into few components, each with the pooled mean and covariance of the coefficients and the loadings.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import cast

import numpy as np
from scipy.linalg import blas, lapack
from scipy.special import log_ndtr, ndtr

from ..arrays import Floats
from ..progress import Progress, chunks, silent
from ..variograms.models import Variogram
from .families import Family, Poisson
from .gaussian import Gaussian
from .lowrank import Basis, KnotField, KnotFieldGiven
from .marginals import CEILING, Gridded

_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(12)
_ENTRIES = 1_000_000
_NEGLIGIBLE = 2e-4


@dataclass
class _Pool:
    """Weighted sums; `squares` is of the vector of coefficients and loadings."""

    unit: Variogram
    weight: float
    first: Floats
    squares: Floats
    sills: Floats


@dataclass(frozen=True)
class Component:
    """For `r`, a place's covariates and its correlations with the knots, the predictor has the
    mean `mean @ r` and the variance `sills.sum() + r @ form @ r`."""

    unit: Variogram
    weight: float
    mean: Floats
    form: Floats
    sills: Floats

    @classmethod
    def of(
        cls,
        unit: Variogram,
        knots: Floats,
        weight: float,
        mean: Floats,
        covariance: Floats,
        sills: Floats,
    ) -> Component:
        """From the moments of the coefficients and loadings, and the partial sill and nugget."""
        loadings = np.arange(len(mean)) >= len(mean) - len(knots)
        whiten = np.eye(len(mean))
        whiten[np.ix_(loadings, loadings)] = lapack.dtrtri(
            Basis(unit, knots, knots, True).factor, lower=1
        )[0]
        form = whiten.T @ (covariance - np.diag(sills[0] * loadings)) @ whiten
        # The same quadratic form as a triangle, which takes half the work.
        return cls(
            unit, weight, mean @ whiten, np.asfortranarray(np.tril(form) + np.tril(form, -1)), sills
        )

    def normal(self, known: Floats) -> tuple[Floats, Floats]:
        """The mean and the variance, for a row `r` for each place."""
        formed = blas.dtrmm(1.0, self.form, known.T, lower=1)
        variance = self.sills.sum() + np.einsum("kt,kt->t", formed, known.T)
        return known @ self.mean, np.maximum(variance, 1e-14)


class MixtureBuilder:
    def __init__(self, prior_mean: Floats, knots: Floats, by_sill: bool) -> None:
        """`by_sill` also keeps apart sills that differ much, for truer tails at more cost."""
        self._prior_mean, self._knots, self._by_sill = prior_mean, knots, by_sill
        self._pools: dict[tuple[float, int], _Pool] = {}
        self._reference: float | None = None

    def add(
        self,
        log_weight: float,
        gaussian: Gaussian,
        sides: Floats,
        nugget: float,
        noise: Floats | None = None,
    ) -> None:
        """Add a whole Gaussian, or with `noise` one draw from it."""
        field, given = cast(KnotField, gaussian.prior.field), cast(KnotFieldGiven, gaussian.field)
        coefficients, root = gaussian.coefficients(sides), gaussian.coefficient_root
        at_sites = np.column_stack([gaussian.prior.layout.by_site @ sides, gaussian.coupling])
        whitened = given.root_transposed(gaussian.shrink[:, None] * at_sites)
        if noise is not None:
            coefficients = coefficients + root @ gaussian.split(noise)[0]
            whitened[:, 0] += gaussian.split(noise)[1]
        solved = given.loadings(whitened)
        mean = np.r_[self._prior_mean + coefficients, solved[:, 0] - solved[:, 1:] @ coefficients]
        squares = np.outer(mean, mean)
        if noise is None:
            together = np.vstack([root, -solved[:, 1:] @ root])
            squares += together @ together.T
            squares[len(root) :, len(root) :] += given.loading_covariance()

        self._reference = log_weight if self._reference is None else self._reference
        weight, sills = np.exp(log_weight - self._reference), np.array([field.deviation**2, nugget])
        band = int(np.log(sills.sum() + 1e-9) // 1) if self._by_sill else 0
        unit = cast(Basis, field.basis).unit
        pool = self._pools.setdefault(
            (unit.range, band), _Pool(unit, 0.0, 0 * mean, np.zeros(squares.shape), 0 * sills)
        )
        pool.weight += weight
        pool.first += weight * mean
        pool.squares += weight * squares
        pool.sills += weight * sills

    def finish(self) -> Mixture:
        total = sum(pool.weight for pool in self._pools.values())
        kept = [
            pool for _, pool in sorted(self._pools.items()) if pool.weight > _NEGLIGIBLE * total
        ]
        total, components = sum(pool.weight for pool in kept), []
        for pool in kept:
            mean, sills = pool.first / pool.weight, pool.sills / pool.weight
            covariance = pool.squares / pool.weight - np.outer(mean, mean)
            components.append(
                Component.of(pool.unit, self._knots, pool.weight / total, mean, covariance, sills)
            )
        return Mixture(self._knots, tuple(components))


@dataclass(frozen=True)
class Mixture:
    knots: Floats
    components: tuple[Component, ...]

    def predict(
        self,
        points: Floats,
        design: Floats,
        family: Family,
        threshold: float,
        intervals: bool,
        progress: Progress = silent,
    ) -> Floats:
        """The rows of `Marginals.summary`, and then the mean of the field alone."""
        result = np.full((6, len(points)), np.nan)
        weights = np.array([component.weight for component in self.components])
        for rows in chunks(len(points), min(_ENTRIES // len(self.knots), 10_000)):
            progress(rows.start / len(points))
            means, variances, fields = np.stack(list(self._normals(points[rows], design[rows])), 1)
            centre = weights @ means
            spread = np.sqrt(weights @ (variances + (means - centre) ** 2))
            first, second = _moments(family, means, variances, centre + CEILING * spread)
            mean = weights @ first
            result[:2, rows] = mean, np.maximum(weights @ second - mean**2, 0)
            result[4, rows] = np.minimum(
                weights @ ndtr((means - threshold) / np.sqrt(variances)), 1
            )
            result[5, rows] = weights @ fields
            if intervals:
                grid = Gridded(centre, spread)
                for weight, *normal in zip(weights, means, variances):
                    grid.add(np.log(weight), *normal)
                result[2:4, rows] = grid.summary(family.response, threshold)[2:4]
        return result

    def _normals(self, points: Floats, design: Floats) -> Iterator[Floats]:
        unit, count = None, design.shape[1]
        for component in self.components:
            if component.unit != unit:
                unit = component.unit
                known = np.hstack([design, unit.covariance(points, self.knots)])
            mean, variance = component.normal(known)
            yield np.array([mean, variance, mean - design @ component.mean[:count]])


def _moments(
    family: Family, means: Floats, variances: Floats, ceiling: Floats
) -> tuple[Floats, Floats]:
    """The mean of the response, and of its square, under normal predictors."""
    if isinstance(family, Poisson):
        room, deviations = ceiling - means, np.sqrt(variances)
        first, second = (
            family.response(
                power * means
                + power**2 * variances / 2
                + log_ndtr(room / deviations - power * deviations)
            )
            + family.response(power * ceiling) * ndtr(-room / deviations)
            for power in (1, 2)
        )
        return first, second
    first, second, deviations = np.zeros(means.shape), np.zeros(means.shape), np.sqrt(variances)
    for node, weight in zip(_NODES, _WEIGHTS / _WEIGHTS.sum()):
        value = family.response(means + node * deviations)
        first += weight * value
        second += weight * value * value
    return first, second
