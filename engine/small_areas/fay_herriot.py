"""The Fay-Herriot model, for sampled and unsampled areas alike."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import astuple, dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import (
    Booleans,
    Floats,
    as_column,
    as_coordinates,
    as_counts,
    require_at_least,
    require_positive,
)
from ..design import Covariates, Design, as_covariates, require_complete
from ..estimates import Z95, Estimates, Term, normal_estimates
from ..geometry.neighbours import Graph
from ..messages import InputError, Message, Rows, require_choice
from ..progress import Progress, share, silent, span
from ..tabular import Tabular
from ..thresholds import threshold_notes
from .effects import EFFECTS, effects_of
from .errors import bootstrap, second_order
from .mixed import Mixed, Solution
from .notes import fit_notes, graph_notes, share_notes, sign_notes
from .proportions import VARIANCE_KINDS, Proportions, are_proportions, chance_of_raw
from .share_intervals import with_share_intervals
from .transforms import TRANSFORMS, Identity

METHODS = ("reml", "ml", "moments")
RELIABLE, USABLE = 1 / 6, 1 / 3
"""The greatest coefficients of variation for each grade."""
_EXACT = 1e-10
_BOUNDED = ("estimate", "low95", "high95")


@dataclass(frozen=True)
class SmallAreas(Tabular):
    estimates: Estimates
    """`variance` is the mean squared error."""
    terms: tuple[Term, ...]
    threshold: float
    direct: Floats
    sampling_variance: Floats
    residuals: Floats
    """Of the direct estimates about the EBLUP, in sampling errors, scaled to a variance near 1."""
    notes: tuple[Message, ...]
    effects: str = ""
    compared: tuple[tuple[str, float], ...] = ()
    """Where the best effects were asked for, each kind with its AIC, best first."""
    has_share_intervals: bool = False
    """Whether the intervals are a binomial model's, for proportions, rather than Student's."""

    @property
    def sampled(self) -> Booleans:
        return ~self.estimates.flags["no_data"]

    @property
    def cv(self) -> Floats:
        return variation(self.estimates.estimate, self.estimates.variance)

    @property
    def reliability(self) -> list[str]:
        return [
            "reliable" if cv <= RELIABLE else "caution" if cv <= USABLE else "unreliable"
            for cv in self.cv
        ]


def variation(estimate: Floats, variance: Floats) -> Floats:
    """The coefficient of variation; NaN for an estimate of zero."""
    return np.sqrt(variance) / np.where(estimate != 0, np.abs(estimate), np.nan)


@checked
def fay_herriot(
    direct: ArrayLike,
    sampling_variance: ArrayLike,
    *,
    covariates: Covariates | None = None,
    intercept: bool = True,
    effects: str = "independent",
    graph: Graph | None = None,
    coordinates: ArrayLike | None = None,
    size: ArrayLike | None = None,
    method: str = "reml",
    transform: str = "none",
    replicates: int = 0,
    rng: np.random.Generator | None = None,
    total: float | None = None,
    total_weights: ArrayLike | None = None,
    threshold: float | None = None,
    variance_kind: str = "unknown",
    progress: Progress = silent,
) -> SmallAreas:
    """`X beta + D K'(K D K' + R)^-1 (y - K X beta)` for every area; NaN in `direct` is unsampled.

    `effects` is "independent"; on `graph` "bym2", "sar" or "car", whose precision is
    `N^(1/2) (I - rho W) N^(1/2) / variance` for the sizes `N`; "distance", an exponential field
    over `coordinates`; or the "best" of those that can be fitted. `replicates` asks for a bootstrap
    MSE. With `total`, the estimates are scaled so that their sum, by `total_weights`, equals it.
    For proportions, `variance_kind` says whether the variances are "smoothed" or "raw".

    >>> found = fay_herriot([3, 9, 4, 8, 6, np.nan], np.ones(6))
    >>> found.estimates.estimate.round(2).tolist()
    [3.46, 8.54, 4.31, 7.69, 6.0, 6.0]
    """
    values = as_column(direct, "direct")
    count = len(values)
    require_at_least(replicates, "replicates", 0)
    variances = as_counts(sampling_variance, "sampling_variance", count)
    sampled = np.isfinite(values) & np.isfinite(variances)
    values, scale = np.where(sampled, values, np.nan), _check_choices(method, effects, transform)
    scale.check(values)
    scale.check_threshold(threshold)
    design, matrix = _design(as_covariates(covariates, count), sampled, bool(intercept), effects)
    require_choice(variance_kind, VARIANCE_KINDS)
    raw = chance_of_raw(values, variances, variance_kind)
    shares = Proportions(values, variances, scale, raw) if scale.is_for_shares else None
    is_proportion = are_proportions(values, variances)
    # A line through the origin has no counterpart among the logits.
    has_share_intervals = is_proportion and bool(intercept or transform == "logit")
    last_step = span(progress, 0.6, 1)
    progress = span(progress, 0, 0.6) if has_share_intervals else progress
    centres = None if coordinates is None else as_coordinates(coordinates)
    kind_of = partial(
        effects_of, count=count, graph=graph, centres=centres, size=_positive(size, count)
    )
    model = Mixed(np.zeros(count), np.zeros(count), matrix, kind_of("independent"))
    model = shares.first_guess(model) if shares else _transformed(model, values, variances, scale)
    compared: list[tuple[str, float]] = []
    if effects == "best":
        model = shares.settle(model, method, span(progress, 0, 0))[0] if shares else model
        compared = _compare(model, kind_of, method, span(progress, 0, 0.05))
        effects = compared[0][0]
    model = replace(model, effects=kind_of(effects))
    if shares:
        model, found, adjusted = shares.settle(model, method, span(progress, 0.05, 0.1))
    else:
        found, adjusted = model.fit(method, span(progress, 0.05, 0.1))
    fitted, weights = model.direct, model.weights
    bounds = model.effects.bounds
    at_bound = bool(bounds and min(abs(found.rho - end) for end in bounds) < 5e-5 * np.ptp(bounds))
    halfway = 0.2 if replicates else 1
    errors = second_order(
        model, found, "reml" if adjusted else method, at_bound, span(progress, 0.1, halfway)
    )
    mse = errors.mse
    if replicates:
        rng = rng or np.random.default_rng(1)
        mse = bootstrap(model, found, method, replicates, rng, span(progress, halfway, 1))
    mse = np.where(sampled & (variances == 0), 0, mse)

    estimate, variance = scale.moments(found.blup, mse)
    ratio = 1.0 if total is None else total / float(_positive(total_weights, count) @ estimate)
    require_positive(ratio, Message("Known total"))
    level = ratio * float(estimate.mean()) if threshold is None else threshold
    cut = float(scale.forward(np.array(level / ratio)))
    plain = normal_estimates(found.blup, mse, cut, {"no_data": ~sampled}, degrees=errors.degrees)
    estimates = replace(
        plain,
        estimate=ratio * estimate,
        variance=variance + ((ratio - 1) * estimate) ** 2,
        low95=ratio * scale.backward(plain.low95),
        high95=ratio * scale.backward(plain.high95),
    )
    if has_share_intervals:
        logits = Proportions(values, variances, TRANSFORMS["logit"], raw)
        settled = model, found
        if transform != "logit":
            settled = logits.settle(logits.first_guess(model), method, span(last_step, 0, 0.5))[:2]
        rest = span(last_step, 0.5, 1)
        estimates = with_share_intervals(estimates, logits, *settled, level, ratio, rest)
    if is_proportion:
        ends = {name: np.clip(getattr(estimates, name), 0, 1) for name in _BOUNDED}
        estimates = replace(estimates, **ends)
    residuals = np.where(
        sampled & (variances > 0), (fitted - found.blup) * np.sqrt(weights), np.nan
    )
    residuals /= np.sqrt(np.clip(1 - weights * errors.known, 1e-12, 1))
    notes = fit_notes(
        np.isfinite(np.asarray(direct, float)),
        sampled,
        variances,
        adjusted,
        at_bound and effects in ("car", "sar"),
        ratio,
    )
    notes += (
        share_notes(raw, variance_kind) if is_proportion else sign_notes(values, estimates.low95)
    )
    notes += graph_notes(graph, effects)
    notes += threshold_notes(threshold, estimates)
    terms = _terms(design, found, errors.covariance, model)
    return SmallAreas(
        estimates,
        terms,
        level,
        values,
        variances,
        residuals,
        tuple(notes),
        effects,
        tuple(compared),
        has_share_intervals,
    )


def _transformed(model: Mixed, direct: Floats, variances: Floats, scale: Identity) -> Mixed:
    values, noise = scale.forward(direct), variances * scale.slope(direct) ** 2
    sampled = np.isfinite(direct)
    floor = _EXACT * (np.var(values[sampled]) or np.nanmax(noise) or 1.0)
    weights = np.where(sampled, 1 / np.maximum(noise, floor), 0)
    return replace(model, direct=np.where(sampled, values, 0), weights=weights)


def _compare(
    model: Mixed, kind_of: Callable[[str], Any], method: str, progress: Progress
) -> list[tuple[str, float]]:
    """All share their coefficients, so even restricted likelihoods compare."""
    scores = {}
    for index, kind in enumerate(EFFECTS):
        try:
            effects = kind_of(kind)
        except InputError:  # the map has no neighbours, no locations or too many areas
            continue
        found = replace(model, effects=effects).fit(method, share(progress, index, len(EFFECTS)))[0]
        parameters = model.design.shape[1] + 1 + bool(effects.bounds)
        scores[kind] = 2 * parameters - 2 * (found.loglik if method == "ml" else found.restricted)
    return sorted(scores.items(), key=lambda pair: pair[1])


def _check_choices(method: str, effects: str, transform: str) -> Identity:
    require_choice(method, METHODS)
    require_choice(effects, (*EFFECTS, "best"))
    require_choice(transform, TRANSFORMS)
    if method == "moments" and effects != "independent":
        raise InputError("The method of moments needs independent effects. Choose those, or REML.")
    return TRANSFORMS[transform]


def _design(
    covariates: Covariates, sampled: Booleans, intercept: bool, effects: str
) -> tuple[Design, Floats]:
    require_complete(covariates, len(sampled))
    spare = 3 if effects == "independent" else 4
    design = Design.of(covariates, sampled, intercept=intercept) if sampled.sum() > spare else None
    if design is None or sampled.sum() < len(design.terms) + spare:
        raise InputError(
            "Only {count} areas have a direct estimate and its variance, and this model needs "
            "{spare} more than it has coefficients. Check those fields, or use fewer covariates.",
            count=int(sampled.sum()),
            spare=spare,
        )
    if not design.terms:
        raise InputError("With no intercept, the model needs at least one covariate.")
    return design, design.matrix(covariates, len(sampled))


def _positive(values: ArrayLike | None, count: int) -> Floats:
    column = np.ones(count) if values is None else as_column(values, "size", count)
    if (wrong := np.flatnonzero(~(column > 0))).size:
        raise InputError(
            "The size of an area must be above zero, but is {value} for {rows}. Correct it, or "
            "use no field of sizes.",
            value=float(column[wrong[0]]),
            rows=Rows(wrong),
        )
    return column


def _terms(design: Design, found: Solution, covariance: Floats, model: Mixed) -> tuple[Term, ...]:
    back, bounds = design.to_original, model.effects.bounds
    errors = np.sqrt((back @ found.covariance @ back.T).diagonal()).tolist()
    terms = [*map(Term.normal, design.terms, (back @ found.coefficients).tolist(), errors)]
    error, *of_rho = np.sqrt(covariance.diagonal()).tolist()
    factor = float(np.exp(min(Z95 * error / found.variance, 50)))
    terms.append(
        Term(
            "area_variance", found.variance, error, found.variance / factor, found.variance * factor
        )
    )
    if bounds and of_rho:
        low, high = np.clip(found.rho + Z95 * of_rho[0] * np.array([-1, 1]), *bounds).tolist()
        terms.append(Term("rho", found.rho, of_rho[0], low, high))
    elif bounds:
        terms.append(Term("rho", found.rho))
    if model.effects.is_range:
        _, log, se, *ends = astuple(terms.pop())
        least, most = (None if end is None else math.exp(end) for end in ends)
        terms.append(Term("range", math.exp(log), se and se * math.exp(log), least, most))
    return (*terms, Term("loglik", found.loglik), Term("aic", 2 * len(terms) - 2 * found.loglik))
