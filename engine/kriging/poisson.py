"""Poisson kriging: from cases and populations to each place's underlying risk."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, as_coordinates
from ..counts import Counts
from ..estimates import Estimates, normal_estimates
from ..messages import Message, Rows
from ..observations import observed_rates
from ..progress import Progress, silent, span
from ..variograms.fitting import fit_variogram
from ..variograms.models import Variogram
from ..variograms.options import FitOptions, VariogramFit
from .points import STABILISED, PointKriging, neighbourhood_size


@dataclass(frozen=True)
class RiskMap:
    estimates: Estimates
    counts: Counts
    threshold: float
    fit: VariogramFit
    kriging: PointKriging
    """For predictions at other places, and for leave-one-out checks."""
    notes: tuple[Message, ...]

    @property
    def crude(self) -> Floats:
        return self.counts.crude


def poisson_kriging(
    coordinates: ArrayLike,
    cases: ArrayLike,
    population: ArrayLike,
    *,
    years: float = 1.0,
    per: float = 100_000.0,
    variogram: FitOptions | Variogram | None = None,
    neighbours: int = 32,
    threshold: float | None = None,
    progress: Progress = silent,
) -> RiskMap:
    """Filter the noise of small numbers out of rates (Monestiez et al. 2006; Goovaerts 2005).

    Solves `sum_j w_j [C(u_i - u_j) + d_ij m / n_i] + mu = C(u_i - u_0)` with `sum_j w_j = 1`, where
    `m` is the overall rate and `n` person-years. Rows with NaN cases are predicted from the rest.

    >>> rng = np.random.default_rng(1)
    >>> places = rng.uniform(0, 100, (200, 2))
    >>> risk = 50 + 20 * np.sin(places[:, 0] / 10)
    >>> result = poisson_kriging(places, rng.poisson(risk / 10), np.full(200, 10_000))
    >>> bool(np.std(result.estimates.estimate - risk) < np.std(result.crude - risk) / 2)
    True
    """
    points = as_coordinates(coordinates)
    rates = observed_rates(points, cases, population, years=years, per=per)
    neighbourhood_size(neighbours, len(rates))
    fit = fit_variogram(rates, variogram, span(progress, 0, 0.7))
    kriging = PointKriging(rates, fit.variogram, neighbours)
    found = kriging.predict(rates.snapped(points), span(progress, 0.7, 1))

    notes = [*rates.notes, *fit.notes]
    if found.stabilised:
        notes.append(STABILISED)
    if found.mended.any():
        notes.append(
            Message(
                "Places whose kriged risk was negative: {count} ({rows}). They were solved again "
                "with non-negative weights, and are flagged mended.",
                count=int(found.mended.sum()),
                rows=Rows(np.flatnonzero(found.mended)),
            )
        )
    flags = {**rates.row_flags(points), "mended": found.mended}
    level = rates.mean if threshold is None else threshold
    return RiskMap(
        normal_estimates(found.estimate, found.variance, level, flags, floor=0),
        Counts.checked(len(points), cases, population, years, per),
        level,
        fit,
        kriging,
        tuple(notes),
    )
