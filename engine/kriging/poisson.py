"""Poisson kriging: from cases and populations to each place's underlying risk."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import Booleans, Floats, as_coordinates, located
from ..counts import Counts
from ..design import Covariates, as_covariates, complete_rows, incomplete_notes
from ..estimates import Estimates, Term
from ..geometry.supports import Supports
from ..messages import Message, Rows
from ..observations import rates_at
from ..progress import Progress, silent, span
from ..tabular import Tabular
from ..thresholds import check_rate_threshold, threshold_notes
from ..variograms.fitting import fit_variogram
from ..variograms.models import Variogram
from ..variograms.options import FitOptions, VariogramFit
from .areas import AreaKriging
from .log_risk import StandIns, row_posterior
from .points import STABILISED, PointKriging, neighbourhood_size
from .rate_ratios import RateRatios
from .rows import KrigedRows
from .systems import Prediction

_MOST_ROUNDS = 8
_SETTLED = 0.1
"""In standard errors of the coefficients."""


@dataclass(frozen=True)
class LogRisk:
    """What `RiskSurface` needs to carry the intervals to other places."""

    field: KrigedRows
    scale: float
    means: Floats
    """The posterior mean of each row's risk."""
    factors: Floats
    doubts: Floats
    """Both as `RateRatios` has them; without covariates, ones and no columns."""


@dataclass(frozen=True)
class RiskMap(Tabular):
    estimates: Estimates
    counts: Counts
    threshold: float
    fit: VariogramFit
    kriging: PointKriging | AreaKriging
    """For predictions at other places, and for leave-one-out checks. With covariates, it and the
    variogram are those of the adjusted risk."""
    notes: tuple[Message, ...]
    log_risk: LogRisk | None = None
    ratios: RateRatios | None = None

    @property
    def terms(self) -> tuple[Term, ...]:
        """Any log rate ratios, and then the variogram's parameters."""
        return (*(self.ratios.terms if self.ratios else ()), *self.fit.terms)

    @property
    def crude(self) -> Floats:
        return self.counts.crude


@checked
def poisson_kriging(
    coordinates: ArrayLike,
    cases: ArrayLike,
    population: ArrayLike,
    *,
    covariates: Covariates | None = None,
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
    `covariates` multiply the mean. Intervals come from kriging once more on the log scale.

    >>> rng = np.random.default_rng(1)
    >>> places = rng.uniform(0, 100, (200, 2))
    >>> risk = 50 + 20 * np.sin(places[:, 0] / 10)
    >>> result = poisson_kriging(places, rng.poisson(risk / 10), np.full(200, 10_000))
    >>> bool(np.std(result.estimates.estimate - risk) < np.std(result.crude - risk) / 2)
    True
    """
    points = as_coordinates(coordinates)
    counts = Counts.checked(len(points), cases, population, years, per)
    return _risk_map(_Task(points, counts, variogram, neighbours), covariates, threshold, progress)


@checked
def areal_poisson_kriging(
    supports: Supports,
    cases: ArrayLike,
    population: ArrayLike,
    *,
    covariates: Covariates | None = None,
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
    counts = Counts.checked(supports.count, cases, population, years, per)
    return _risk_map(
        _Task(supports, counts, variogram, neighbours), covariates, threshold, progress
    )


@dataclass(frozen=True)
class _Task:
    places: Floats | Supports
    counts: Counts
    variogram: FitOptions | Variogram | None
    neighbours: int

    @property
    def points(self) -> Floats:
        return self.places.centres if isinstance(self.places, Supports) else self.places

    def krige(
        self, factors: Floats, kept: Booleans, progress: Progress
    ) -> tuple[VariogramFit, KrigedRows]:
        """The rates among populations that are multiplied by `factors`."""
        counts = replace(self.counts, population=self.counts.population * factors)
        places, points, fitting = self.places, self.points, span(progress, 0, 0.7)
        rates = rates_at(points, counts, not isinstance(places, Supports), kept)
        neighbourhood_size(self.neighbours, len(rates))
        if not isinstance(places, Supports):
            fit = fit_variogram(rates, self.variogram, fitting)
        elif (places.sizes[rates.rows] == 1).all():
            fit = fit_variogram(rates_at(points, counts, True, kept), self.variogram, fitting)
        else:
            fit = fit_variogram(rates, self.variogram, fitting, places.subset(rates.rows))
        rest = span(progress, 0.7, 1)
        return fit, KrigedRows.of(places, rates, fit, self.neighbours, rest)

    def adjust(
        self, covariates: Covariates, kept: Booleans, progress: Progress
    ) -> tuple[VariogramFit, KrigedRows, RateRatios]:
        """The variogram and the coefficients in turn, until the latter settle."""
        fit, risks = self.krige(np.ones(len(kept)), kept, span(progress, 0, 0.3))
        used = risks.kriging.observations.place_of_row >= 0
        ratios = RateRatios.start(covariates, used, self.counts)
        for done in range(_MOST_ROUNDS):
            step = span(progress, 1 - 0.7 / 2**done, 1 - 0.35 / 2**done)
            better = ratios.improved(risks, StandIns.of(risks), span(step, 0, 0.3))
            change = better.coefficients - ratios.coefficients
            if (change**2 < _SETTLED**2 * better.covariance.diagonal()).all() and done:
                return fit, risks, replace(ratios, covariance=better.covariance)
            ratios = better
            fit, risks = self.krige(ratios.factors, kept, span(step, 0.3, 1))
        return fit, risks, ratios


def _risk_map(
    task: _Task, covariates: Covariates | None, threshold: float | None, progress: Progress
) -> RiskMap:
    check_rate_threshold(threshold)
    count, present = len(task.points), located(task.points)
    covariates = as_covariates(covariates, count)
    complete = complete_rows(covariates, count)
    factors: Floats = np.ones(count)
    doubts: Floats = np.empty((count, 0))
    ratios = None
    if covariates:
        fit, risks, ratios = task.adjust(covariates, complete, span(progress, 0, 0.75))
    else:
        fit, risks = task.krige(factors, complete, span(progress, 0, 0.8))
    rates, stand_ins = risks.kriging.observations, StandIns.of(risks)
    if ratios:
        factors, doubts = ratios.factors, ratios.doubts(risks, stand_ins, span(progress, 0.75, 0.8))
    field = stand_ins.kriged(risks, span(progress, 0.8, 0.95))

    doubt, level = (doubts**2).sum(axis=1), rates.mean if threshold is None else threshold
    widened = replace(field.found, variance=field.found.variance + doubt / stand_ins.scale)
    posterior = row_posterior(
        risks, stand_ins, widened, np.log(factors), level, span(progress, 0.95, 1)
    )
    found = risks.found.times(factors, doubt)
    flags = {
        "no_data": ~task.counts.usable & present,
        "no_geometry": ~present,
        "mended": found.mended,
    }
    if ratios:
        flags["no_covariate"] = ~complete & present
    estimates = posterior.beside(found, flags)
    notes = (
        *rates.notes,
        *incomplete_notes(~complete & present),
        *(ratios.notes if ratios else ()),
        *fit.notes,
        *_solving_notes(found),
        *threshold_notes(threshold, estimates),
    )
    log_risk = LogRisk(field, stand_ins.scale, posterior.mean, factors, doubts)
    return RiskMap(estimates, task.counts, level, fit, risks.kriging, notes, log_risk, ratios)


def _solving_notes(found: Prediction) -> list[Message]:
    notes = []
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
    return notes
