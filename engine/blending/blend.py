"""Disease risk with no method to choose."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import Floats, as_coordinates
from ..counts import Counts
from ..design import Covariates, as_covariates
from ..estimates import Estimates, Term
from ..geometry.neighbours import Graph
from ..kriging.poisson import poisson_kriging
from ..latent.bym import bym
from ..latent.families import Poisson
from ..latent.sglmm import sglmm
from ..messages import InputError, Message
from ..observations import no_cases, no_rows
from ..progress import Progress, share, silent, span
from ..rates.smoothing import smoothed_rates
from ..tabular import Tabular
from ..thresholds import check_rate_threshold, threshold_notes
from ..variograms.options import FitOptions
from .mixture import mixed
from .weights import split, stacking_weights

METHODS = {
    "empirical_bayes": Message("Global empirical Bayes"),
    "poisson_kriging": Message("Poisson kriging"),
    "bym2": Message("BYM2 disease mapping"),
    "sglmm": Message("Spatial GLMM"),
}
MOST_PLACES = {"bym2": 20_000, "sglmm": 1000}
FOLDS, SURE = 3, 0.95


class Candidate(NamedTuple):
    estimates: Estimates
    score: float
    """The deviance of the held-out counts. Lower is better."""
    weight: float


@dataclass(frozen=True)
class Blend(Tabular):
    estimates: Estimates
    counts: Counts
    mean: float
    threshold: float
    candidates: dict[str, Candidate]
    """Best first."""
    left_out: dict[str, Message]
    """The other methods, each with the reason."""
    ratios: tuple[Term, ...]
    """The covariates' log rate ratios, from the best method."""
    notes: tuple[Message, ...]

    @property
    def high_under(self) -> Floats:
        """For each row, how many of the methods put it above the threshold with 95% or more."""
        return np.asarray(
            sum(1.0 * (one.estimates.p_exceed >= SURE) for one in self.candidates.values())
        )


@checked
def blended_risk(
    coordinates: ArrayLike,
    cases: ArrayLike,
    population: ArrayLike,
    *,
    graph: Graph | None = None,
    covariates: Covariates | None = None,
    years: float = 1.0,
    per: float = 100_000.0,
    threshold: float | None = None,
    rng: np.random.Generator | None = None,
    progress: Progress = silent,
) -> Blend:
    """Empirical Bayes, Poisson kriging, BYM2 and the spatial GLMM, as far as they apply.

    The cases are dealt into thirds. Each method is fitted to every two and scored on the third,
    and the fits to all the cases are blended with the weights that score best.

    >>> rng = np.random.default_rng(1)
    >>> places = rng.uniform(0, 100, (60, 2))
    >>> found = blended_risk(places, rng.poisson(places[:, 0] / 5), np.ones(60), per=1)
    >>> found.candidates["empirical_bayes"].weight < 0.2
    True
    """
    points, rng = as_coordinates(coordinates), rng or np.random.default_rng(1)
    counts = Counts.checked(len(points), cases, population, years, per)
    check_rate_threshold(threshold)
    if graph is not None:
        graph.require_areas(len(points))
    if not counts.cases[counts.usable].any():
        raise no_cases() if counts.usable.any() else no_rows()
    used, columns = counts.usable, as_covariates(covariates, len(points))
    mean = float(counts.cases[used].sum() / counts.exposure[used].sum())
    level = mean if threshold is None else threshold
    parts = np.full((FOLDS, len(points)), np.nan)
    parts[:, used] = split(counts.cases[used], FOLDS, rng)
    methods, left_out = _applicable(points, graph, columns, level)
    fits, rates, failure = {}, {}, None
    for index, (name, method) in enumerate(methods.items()):
        step = share(progress, index, len(methods))
        try:
            fits[name], rates[name] = _crossed(method, counts, parts, step)
        except InputError as error:
            if name == "poisson_kriging" and columns:
                raise  # a fault in a covariate must not pass for a method that does not apply
            failure, left_out[name] = failure or error, error.message
    if not fits:
        raise failure or no_rows()
    predicted = np.array(list(rates.values()))
    scored = used & np.isfinite(predicted).all(axis=(0, 1))
    held_out = Poisson(parts[:, scored], np.tile(counts.exposure[scored] / FOLDS, (FOLDS, 1)))
    weights = stacking_weights(held_out, predicted[:, :, scored], rng)
    candidates = {
        name: Candidate(
            fits[name].estimates, held_out.deviance(rates[name][:, scored]), float(weight)
        )
        for name, weight in zip(fits, weights)
    }
    candidates = dict(sorted(candidates.items(), key=lambda item: item[1].score))
    estimates = mixed([fit.estimates for fit in fits.values()], weights)
    best = fits[next(iter(candidates))]
    ratios = tuple(
        one for one in getattr(best, "terms", ()) if one.name.partition("=")[0] in columns
    )
    far = [note.template for note in threshold_notes(level, best.estimates)]
    notes = [note for note in best.notes if note.template not in far]
    notes += threshold_notes(threshold, estimates)
    return Blend(estimates, counts, mean, level, candidates, left_out, ratios, tuple(notes))


_Method = Callable[[Counts, FitOptions, Progress], Any]


def _applicable(
    points: Floats, graph: Graph | None, covariates: Covariates, level: float
) -> tuple[dict[str, _Method], dict[str, Message]]:
    given: dict[str, Any] = {"covariates": covariates, "threshold": level}
    methods: dict[str, _Method] = {
        "empirical_bayes": lambda counts, _, __: smoothed_rates(**vars(counts), threshold=level),
        "poisson_kriging": lambda counts, options, step: poisson_kriging(
            points, **vars(counts), **given, variogram=options, progress=step
        ),
        "bym2": lambda counts, _, step: bym(
            cast(Graph, graph), **vars(counts), **given, progress=step
        ),
        "sglmm": lambda counts, options, step: sglmm(
            points, **vars(counts), **given, covariance=options, progress=step
        ),
    }
    left_out = {
        name: Message("It would be slow with more than {most} places.", most=most)
        for name, most in MOST_PLACES.items()
        if len(points) > most
    }
    if covariates:
        left_out["empirical_bayes"] = Message("It takes no covariates.")
    if graph is None:
        left_out["bym2"] = Message("It needs polygons that touch.")
    return {name: one for name, one in methods.items() if name not in left_out}, left_out


def _crossed(
    method: _Method, counts: Counts, parts: Floats, progress: Progress
) -> tuple[Any, Floats]:
    """The fit to all the cases, and the rates that each fold gets from the others."""
    fit = method(counts, FitOptions(), span(progress, 0, 0.4))
    variogram = getattr(getattr(fit, "fit", fit), "variogram", None)
    options, rates = FitOptions(model=variogram and variogram.model), []
    for index, part in enumerate(parts):
        rest = replace(
            counts, cases=np.maximum(counts.cases - part, 0), years=counts.years * (1 - 1 / FOLDS)
        )
        step = share(span(progress, 0.4, 1), index, FOLDS)
        # A fold may hold every case.
        found = (
            method(rest, options, step).estimates.estimate if np.nansum(rest.cases) else 0 * part
        )
        rates.append(np.maximum(found, 1e-3 * np.nanmean(fit.estimates.estimate)))
    return fit, np.array(rates)
