"""Poisson kriging: from cases and populations to each place's underlying risk."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import Floats, as_coordinates
from ..counts import Counts
from ..estimates import Estimates, normal_estimates
from ..geometry.supports import Supports
from ..messages import Message, Rows
from ..observations import observed_rates
from ..progress import Progress, silent, span
from ..thresholds import check_rate_threshold, threshold_notes
from ..variograms.fitting import fit_variogram
from ..variograms.models import Variogram
from ..variograms.options import FitOptions, VariogramFit
from .areas import AreaKriging
from .points import STABILISED, PointKriging, neighbourhood_size
from .systems import Prediction

# At twice the overall rate, a 95% interval that rests on an area's own count covers about 83%.
_HIGH_RISK = 2


@dataclass(frozen=True)
class RiskMap:
    estimates: Estimates
    counts: Counts
    threshold: float
    fit: VariogramFit
    kriging: PointKriging | AreaKriging
    """For predictions at other places, and for leave-one-out checks."""
    notes: tuple[Message, ...]

    @property
    def crude(self) -> Floats:
        return self.counts.crude


@checked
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
    check_rate_threshold(threshold)
    points = as_coordinates(coordinates)
    rates = observed_rates(points, cases, population, years=years, per=per)
    neighbourhood_size(neighbours, len(rates))
    fit = fit_variogram(rates, variogram, span(progress, 0, 0.7))
    kriging = PointKriging(rates, fit.variogram, neighbours)
    found = kriging.predict(rates.snapped(points), span(progress, 0.7, 1))
    counts = Counts.checked(len(points), cases, population, years, per)
    return _risk_map(points, counts, fit, kriging, found, threshold)


@checked
def areal_poisson_kriging(
    supports: Supports,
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
    """Area-to-area Poisson kriging (Goovaerts 2006). `RiskSurface` goes on from it to points.

    The system is that of `poisson_kriging`, with each covariance averaged over the areas' points
    by population. `variogram` is that of points, not of the areas' own rates.

    >>> supports = Supports.of([[0, 0], [1, 0], [5, 0], [6, 0]], [1, 1, 1, 1], [0, 0, 1, 1], 2)
    >>> model = Variogram("spherical", 0, 8, 1)
    >>> result = areal_poisson_kriging(supports, [2, 6], [1, 1], per=1, variogram=model)
    >>> result.estimates.estimate.round(6).tolist()
    [3.0, 5.0]
    """
    check_rate_threshold(threshold)
    centres = supports.centres
    rates = observed_rates(centres, cases, population, years=years, per=per, pool=False)
    neighbourhood_size(neighbours, len(rates))
    fitting = span(progress, 0, 0.6)
    if (supports.sizes[rates.rows] == 1).all():
        pooled = observed_rates(centres, cases, population, years=years, per=per)
        fit = fit_variogram(pooled, variogram, fitting)
    else:
        fit = fit_variogram(rates, variogram, fitting, supports.subset(rates.rows))
    kriging = AreaKriging(rates, supports, fit.variogram, neighbours, span(progress, 0.6, 1))
    counts = Counts.checked(len(centres), cases, population, years, per)
    return _risk_map(centres, counts, fit, kriging, kriging.areas, threshold)


def _risk_map(
    points: Floats,
    counts: Counts,
    fit: VariogramFit,
    kriging: PointKriging | AreaKriging,
    found: Prediction,
    threshold: float | None,
) -> RiskMap:
    rates = kriging.observations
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
    if (high := np.flatnonzero(found.estimate > _HIGH_RISK * rates.mean)).size:
        notes.append(
            Message(
                "Places whose risk is over {times} times the overall rate: {count} ({rows}). "
                "Poisson kriging takes their noise from the overall rate, so their variances are "
                "too small and their intervals too narrow. For those, use BYM2 or the spatial "
                "GLMM.",
                times=_HIGH_RISK,
                count=high.size,
                rows=Rows(high),
            )
        )
    flags = {**rates.row_flags(points), "mended": found.mended}
    level = rates.mean if threshold is None else threshold
    estimates = normal_estimates(found.estimate, found.variance, level, flags, floor=0)
    notes += threshold_notes(threshold, estimates)
    return RiskMap(estimates, counts, level, fit, kriging, tuple(notes))
