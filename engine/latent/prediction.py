"""Predictions at new places, as a mixture over the hyperparameters."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.linalg import blas
from scipy.spatial.distance import cdist
from scipy.special import log_ndtr, ndtr

from ..arrays import Floats
from ..dense import matmul
from ..progress import Progress, chunks, silent
from ..variograms.models import SHAPES, Variogram
from .families import Family, Poisson
from .lowrank import whitener
from .marginals import CEILING, Gridded
from .nearby import NearbyComponent

_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(12)
_ENTRIES = 500_000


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
        whiten[np.ix_(loadings, loadings)] = whitener(unit, knots)
        form = matmul(whiten.T, covariance - np.diag(sills[0] * loadings), whiten)
        # The same quadratic form as a triangle, which takes half the work.
        return cls(
            unit, weight, mean @ whiten, np.asfortranarray(np.tril(form) + np.tril(form, -1)), sills
        )

    def normal(self, known: Floats) -> tuple[Floats, Floats]:
        """The mean and the variance, for a row `r` for each place."""
        formed = blas.dtrmm(1.0, self.form, known.T, lower=1)
        variance = self.sills.sum() + np.einsum("kt,kt->t", formed, known.T)
        return known @ self.mean, np.maximum(variance, 1e-14)

    def joint(self, known: Floats, points: Floats, shape: tuple[int, int]) -> tuple[Floats, Floats]:
        """The means, and the covariances with no nugget, in groups of places of that `shape`."""
        formed = blas.dtrmm(1.0, self.form, known.T, lower=1).T.reshape(*shape, -1)
        half = matmul(formed, known.reshape(*shape, -1).swapaxes(1, 2))
        prior = self.sills[0] * self.unit.stacked_covariance(points.reshape(*shape, -1))
        return (known @ self.mean).reshape(shape), prior + (half + half.swapaxes(1, 2)) / 2


@dataclass(frozen=True)
class Mixture:
    knots: Floats
    components: tuple[Component | NearbyComponent, ...]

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
        for rows in chunks(len(points), int(np.clip(_ENTRIES // len(self.knots), 1000, 10_000))):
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

    def with_known(
        self, points: Floats, design: Floats
    ) -> Iterator[tuple[Component | NearbyComponent, Floats]]:
        """Each component, with the places' covariates and their correlations with the knots."""
        unit, distances = None, cdist(points, self.knots)
        for component in self.components:
            if component.unit != unit:
                unit, known = (
                    component.unit,
                    np.empty((len(points), design.shape[1] + len(self.knots))),
                )
                known[:, : design.shape[1]] = design
                known[:, design.shape[1] :] = SHAPES[unit.model].correlation(
                    distances * (1 / unit.range)
                )
            yield component, known

    def _normals(self, points: Floats, design: Floats) -> Iterator[Floats]:
        count = design.shape[1]
        for component, known in self.with_known(points, design):
            if isinstance(component, NearbyComponent):
                mean, variance = component.normal(known, points)
            else:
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
