"""Counts by area and period (Knorr-Held 2000; Rushworth, Lee and Mitchell 2014)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import Booleans, Floats, Integers, as_panel, require_at_least, require_positive
from ..counts import Counts
from ..design import Covariates
from ..estimates import Estimates
from ..geometry.neighbours import Graph
from ..latent.bym import require_neighbours
from ..latent.draws import joint_draws
from ..latent.families import FAMILIES
from ..latent.fitting import LatentFit, check_method, fit_model
from ..latent.geostatistical import Priors
from ..latent.hyperparameters import Peak
from ..latent.model import Model
from ..latent.propagation import leave_one_out
from ..latent.response import Response
from ..messages import InputError, Message, require_choice
from ..progress import Progress, share, silent, span
from .cells import Cells
from .effects import INTERACTIONS, Evolving, EvolvingModel
from .trends import Course, course_of

FEWEST_PERIODS, _DRAWS = 3, 2000


class ForecastCheck(NamedTuple):
    """The last period with data, forecast by a fit that did not see it."""

    period: int
    areas: int
    inside: float
    """The share of its counts that lie within their 95% prediction intervals."""
    deviance: float
    carried_deviance: float
    """Of that fit's last map, carried forward."""


@dataclass(frozen=True)
class SpaceTimeFit(LatentFit):
    """`estimates` run over the periods of the first area, forecasts included, and then the next."""

    periods: int
    forecast: int
    course: Course
    interaction: str
    scores: dict[str, float]
    """Leave-one-out deviance, by interaction. Lower is better."""
    check: ForecastCheck | None

    @property
    def latest(self) -> int:
        """The last period with data."""
        return int(
            np.flatnonzero(self.response.family.size.reshape(-1, self.periods).any(axis=0))[-1]
        )

    def in_period(self, period: int) -> Estimates:
        return self.estimates.at_rows(slice(period, None, self.periods))


@checked
def space_time_model(
    graph: Graph,
    cases: ArrayLike,
    population: ArrayLike,
    *,
    family: str = "poisson",
    covariates: Covariates | None = None,
    years: float = 1.0,
    per: float = 1.0,
    step: float = 1.0,
    interaction: str = "both",
    forecast: int = 0,
    compare: bool = False,
    check: bool = False,
    threshold: float | None = None,
    rng: np.random.Generator | None = None,
    progress: Progress = silent,
) -> SpaceTimeFit:
    """`link(rate) = x'beta + lasting(area) + trend(period) + interaction(area, period)`.

    The arrays, those of `covariates` too, have a row for each area and a column for each period.
    Periods are `step` years apart. The `interaction` is correlated over "both" space and time,
    only "time" or "space", or is "independent" or "none"; `compare` scores them all. `check`
    forecasts the last period without its data.

    >>> chain = Graph.of_pairs(range(5), range(1, 6), 6)
    >>> rising = np.outer(np.ones(6), 1000 * 1.1 ** np.arange(5)).round()
    >>> round(space_time_model(chain, rising, np.ones((6, 5))).course.change.estimate)
    10
    """
    require_neighbours(graph)
    require_choice(family, FAMILIES)
    require_choice(interaction, INTERACTIONS)
    require_at_least(forecast, "forecast", 0)
    require_positive(step, "step")
    observed = as_panel(cases, "cases", len(graph))
    people, rng = (
        as_panel(population, "population", *observed.shape),
        rng or np.random.default_rng(1),
    )
    cells = Cells(observed, people, covariates, int(forecast))
    span_of_years = 1 if family == "binomial" else years
    counts = Counts.checked(cells.size, cells.cases, cells.population, span_of_years, per)
    response = cells.response(counts, family)
    response.check_threshold(threshold)
    if len(with_data := cells.with_data(response)) < FEWEST_PERIODS:
        raise InputError(
            "Only {count} periods have data, and a trend needs {fewest}. Add periods, or map each "
            "with BYM2.",
            count=len(with_data),
            fewest=FEWEST_PERIODS,
        )
    notes = [*graph.notes(), *check_method("approximate", response)]
    others = [name for name in INTERACTIONS if compare and name != interaction]
    is_checked, last = bool(check) and len(with_data) > FEWEST_PERIODS, int(with_data[-1])
    steps = [share(progress, index, 1 + is_checked + len(others)) for index in range(6)]
    problem = _Problem(graph, response, cells.periods, last + 1, interaction)
    peak = problem.model.peak(0.1, span(steps[0], 0, 0.6))
    scores = {interaction: problem.score(peak, span(steps[0], 0.6, 0.6))}
    fit = problem.fit(peak, threshold, notes, span(steps[0], 0.6, 0.9))
    rates = (per * some for some in problem.rates(fit, rng, span(steps[0], 0.9, 1)))
    course = course_of(rates, cells.shares(response), step * np.arange(last + 1), fit.threshold)
    for name, part in zip(others, steps[1 + is_checked :]):
        rival = _Problem(graph, response, cells.periods, last + 1, name)
        scores[name] = rival.score(rival.model.peak(0.1, part), span(part, 1, 1))
    held_out = problem.forecast_check(with_data, peak, rng, steps[1]) if is_checked else None
    return SpaceTimeFit(
        **vars(fit),
        periods=cells.periods,
        forecast=int(forecast),
        course=course,
        interaction=interaction,
        scores=scores,
        check=held_out,
    )


class _Problem:
    def __init__(
        self, graph: Graph, response: Response, periods: int, known: int, interaction: str
    ) -> None:
        self._response, self._graph, self._periods = response, graph, periods
        self._interaction, cells = interaction, np.arange(len(graph) * periods)
        typical = response.typical_deviation(cells // periods)
        structure = Evolving(graph, periods, known, interaction, typical)
        self.model: Model = EvolvingModel.of(response.model(cells, len(cells), structure, Priors()))

    def fit(
        self, peak: Peak, threshold: float | None, notes: list[Message], progress: Progress
    ) -> LatentFit:
        return fit_model(
            self._response, self.model, peak, "approximate", None, threshold, notes, progress
        )

    def score(self, peak: Peak, progress: Progress) -> float:
        family = self.model.family
        corrected = self.model.corrected(peak.point, 0.01, progress, self.model.stand_in)
        self.model.stand_in = corrected.stand_in
        return -2 * float(leave_one_out(family, corrected)[family.size > 0].sum())

    def rates(
        self, fit: LatentFit, rng: np.random.Generator, progress: Progress
    ) -> Iterator[Floats]:
        """Draws for each area and period, per person."""
        for draws in joint_draws(self.model, fit.posterior, _DRAWS, rng, progress):
            rates = self.model.family.response(draws.predictors)
            yield rates.reshape(len(self._graph), self._periods, -1)

    def forecast_check(
        self, with_data: Integers, peak: Peak, rng: np.random.Generator, progress: Progress
    ) -> ForecastCheck | None:
        (before, last), family = with_data[-2:], self._response.family
        seen: Booleans = np.arange(len(family.size)) % self._periods != last
        earlier = type(family)(family.cases * seen, family.size * seen)
        if not earlier.cases.any() or (earlier.cases == earlier.size).all():
            return None
        response = replace(self._response, family=earlier)
        blind = _Problem(self._graph, response, self._periods, before + 1, self._interaction)
        mode = blind.model.peak(1.0, span(progress, 0, 0.5), peak.point)
        fit = blind.fit(mode, None, [], span(progress, 0.5, 0.9))
        tested = family.size[~seen] > 0
        cases, size = family.cases[~seen][tested], family.size[~seen][tested]
        rates = np.hstack(
            [some[tested, last] for some in blind.rates(fit, rng, span(progress, 0.9, 1))]
        )
        simulated = (
            rng.binomial(np.rint(size).astype(np.int64)[:, None], rates)
            if fit.is_binomial
            else rng.poisson(np.minimum(size[:, None] * rates, 1e15))
        )
        low, high = np.quantile(simulated, [0.025, 0.975], axis=1)
        maps = fit.estimates.estimate.reshape(-1, self._periods)[tested] / fit.counts.per
        deviances = (type(family)(cases, size).deviance(maps[:, at]) for at in (last, before))
        inside = float(((low <= cases) & (cases <= high)).mean())
        return ForecastCheck(int(last), len(cases), inside, *deviances)
