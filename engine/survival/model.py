"""Spatial survival: from patients to hazard ratios and a map of the relative hazard."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import Booleans, Floats, as_column, as_coordinates, as_counts, located
from ..design import Covariates, Design, as_covariates, complete_rows
from ..estimates import Estimates, Term
from ..geometry.centroids import weighted_centres
from ..geometry.places import compact_blocks, distinct_places
from ..latent.gaussian import Layout
from ..messages import InputError, Message, require_choice
from ..observations import left_out_notes
from ..progress import Progress, share, silent, span
from ..tabular import Tabular
from ..thresholds import check_rate_threshold, threshold_notes
from ..variograms.options import FitOptions
from .cox import Cox
from .curves import drift_notes
from .fitting import FrailtyFit, fit_gaussian, fit_independent, fit_plain, fit_skew
from .frailty import MANY_SITES, Frailties
from .hazard import HazardSurface, site_hazards
from .posterior import Posterior, integrate
from .strata import check_strata, refuse_confounded, stratum_codes, varying_within

FRAILTIES = ("gaussian", "skew", "independent", "none")
MOST_EXACT, GROUPS, MOST_PATIENTS = 1500, 1000, 200_000
_PILOT_GROUPS = 200
_FLAT_PRECISION, _UNBOUNDED_SE = 1e-6, 25.0
_EVIDENCE_OF_FRAILTY = 0.02


@dataclass(frozen=True)
class SurvivalFit(Tabular):
    estimates: Estimates
    """Each patient's frailty: the hazard there relative to that at the average patient's place."""
    terms: tuple[Term, ...]
    fit: FrailtyFit
    compared: tuple[FrailtyFit, ...]
    """Best AIC first; empty unless a comparison was asked for."""
    surface: HazardSurface | None
    """None where the frailty is not a field."""
    used: Booleans
    cox: Cox
    design: Design
    matrix: Floats
    """The covariates of the rows that were used, scaled and without the intercept."""
    notes: tuple[Message, ...]


@checked
def spatial_survival(
    coordinates: ArrayLike,
    time: ArrayLike,
    event: ArrayLike,
    *,
    covariates: Covariates | None = None,
    frailty: str = "gaussian",
    ties: str = "efron",
    covariance: FitOptions | None = None,
    delta: float | None = None,
    compare: bool = False,
    threshold: float = 1.0,
    progress: Progress = silent,
    strata: Sequence[object] | None = None,
) -> SurvivalFit:
    """The hazard `h0(t) exp(beta'x + Y(place))`, for right-censored times; `event` is 1 or 0.

    `frailty` makes `Y` a "gaussian" or "skew" field, "independent" by place, or "none".
    Each value of `strata` has an `h0` of its own; a row with None or NaN there is left out.

    >>> rng = np.random.default_rng(1)
    >>> x = rng.normal(size=400)
    >>> times, places = rng.exponential(np.exp(-x)), rng.random((400, 2))
    >>> fit = spatial_survival(places, times, np.ones(400), covariates={"x": x}, frailty="none")
    >>> round(fit.terms[0].estimate)
    1
    """
    points = as_coordinates(coordinates)
    check_rate_threshold(threshold)
    covariates = as_covariates(covariates, len(points))
    options = covariance or FitOptions()
    times, events = as_counts(time, "time", len(points)), as_column(event, "event", len(points))
    has_data = np.isfinite(times) & np.isfinite(events) & complete_rows(covariates, len(points))
    codes = stratum_codes(strata, len(points))
    has_data &= codes >= 0
    used = has_data & located(points)
    _check(frailty, events[used], int(used.sum()))
    notes = left_out_notes(has_data, located(points)) + check_strata(codes[used], events[used] > 0)
    kept, absorbed = varying_within(
        {name: np.asarray(column)[used] for name, column in covariates.items()}, codes[used]
    )
    notes += absorbed
    design = Design.of({name: covariates[name] for name in kept}, used)
    matrix = design.matrix(kept, int(used.sum()))[:, 1:]
    refuse_confounded(matrix, design.terms[1:], codes[used])
    cox = Cox(times[used], events[used] > 0, ties, codes[used])
    places, sites = distinct_places(points[used])

    def frailties(owners: np.ndarray, count: int) -> Frailties:
        precision = _FLAT_PRECISION * np.eye(matrix.shape[1])
        layout = Layout(np.zeros(len(matrix)), matrix, precision, owners, count)
        return Frailties(cox, layout, span(progress, 0, 0))

    fits = {"none": fit_plain(frailties(sites, len(places)))}
    _refuse_unbounded(fits["none"], design)
    wanted = FRAILTIES if compare else (frailty,)
    if "independent" in wanted:
        fits["independent"] = fit_independent(frailties(sites, len(places)), span(progress, 0, 0.1))
    if {"gaussian", "skew"} & set(wanted):
        places, sites = _field_sites(places, sites, notes)
        step = span(progress, 0.1, 0.8)
        fits |= _fit_fields(frailties, places, sites, options, "skew" in wanted, delta, step)
    fit = fits[frailty]
    if (
        frailty != "none"
        and fit.found.loglik < fits["none"].found.loglik + _EVIDENCE_OF_FRAILTY
        and fit.free
    ):
        notes.append(
            Message(
                "The frailty variance is estimated at about zero: places do not differ beyond "
                "chance. The intervals allow for differences too small for these data to show."
            )
        )
    notes += drift_notes(cox, fit.found.predictor, matrix, design.terms[1:])
    posterior = integrate(fit, span(progress, 0.8, 1))
    surface = HazardSurface(places, posterior, threshold) if fit.variogram else None
    flags = {"no_data": ~has_data & located(points), "no_geometry": ~located(points)}
    others = surface.at(points[~used]) if surface else None
    owners = fit.found.gaussian.diagonal.prior.layout.sites
    estimates = site_hazards(posterior, owners, used, threshold, flags, others)
    notes += threshold_notes(threshold, estimates)
    compared = tuple(sorted(fits.values(), key=lambda other: other.aic)) if compare else ()
    terms = (
        *_coefficients(fit, posterior, cox, design, matrix),
        *fit.terms,
        Term("loglik", fit.found.loglik),
        Term("aic", fit.aic),
    )
    return SurvivalFit(
        estimates, terms, fit, compared, surface, used, cox, design, matrix, (*notes, *fit.notes)
    )


def _fit_fields(
    frailties: Callable[[np.ndarray, int], Frailties],
    places: Floats,
    sites: np.ndarray,
    options: FitOptions,
    with_skew: bool,
    delta: float | None,
    progress: Progress,
) -> dict[str, FrailtyFit]:
    """Where places are many, the model and `delta` are chosen on them pooled."""
    fits: dict[str, FrailtyFit] = {}
    stages = [(places, sites)]
    if len(places) > MANY_SITES:
        centres, groups = _pooled(places, _PILOT_GROUPS)
        stages.insert(0, (centres, groups[sites]))
    for index, (points, owners) in enumerate(stages):
        step, halfway = share(progress, index, len(stages)), 0.3 if with_skew else 1
        model, like = frailties(owners, len(points)), fits["gaussian"].variogram if fits else None
        fits["gaussian"] = plain = fit_gaussian(
            model, points, options, span(step, 0, halfway), like
        )
        if with_skew:
            rest = span(step, halfway, 1)
            fits["skew"] = fit_skew(model, points, options, plain, delta, rest, fits.get("skew"))
    return fits


def _check(frailty: str, events: Floats, patients: int) -> None:
    require_choice(frailty, FRAILTIES)
    if not np.isin(events, (0, 1)).all():
        raise InputError(
            "An event must be 1 or 0, but one is {value}.",
            value=float(events[~np.isin(events, (0, 1))][0]),
        )
    if events.sum() < 2:
        raise InputError(
            "There are {count} events among the usable rows, and the model needs at least 2. Check "
            "the field of events, and “Value that means the event”.",
            count=int(events.sum()),
        )
    if patients > MOST_PATIENTS:
        raise InputError(
            "There are {count} patients, and the limit is {most}. Select a part of them.",
            count=patients,
            most=MOST_PATIENTS,
        )


def _field_sites(
    places: Floats, sites: np.ndarray, notes: list[Message]
) -> tuple[Floats, np.ndarray]:
    if len(places) < 3:
        raise InputError(
            "A spatial field needs at least 3 distinct places, but there are {count}. Choose "
            "another frailty.",
            count=len(places),
        )
    if len(places) <= MOST_EXACT:
        return places, sites
    centres, groups = _pooled(places, GROUPS)
    notes.append(
        Message(
            "With more than {most} places, the field is approximated: patients are pooled into "
            "{count} compact groups, each placed at its centre. Finer detail is lost.",
            most=MOST_EXACT,
            count=len(centres),
        )
    )
    return centres, groups[sites]


def _pooled(places: Floats, count: int) -> tuple[Floats, np.ndarray]:
    """The centres of compact groups, and the group of each place."""
    groups = np.empty(len(places), np.intp)
    for index, members in enumerate(blocks := compact_blocks(places, len(places) / count)):
        groups[members] = index
    return weighted_centres(places, np.ones(len(places)), groups, len(blocks)), groups


def _refuse_unbounded(plain: FrailtyFit, design: Design) -> None:
    errors = np.sqrt(plain.found.gaussian.coefficient_covariance.diagonal())
    if unbounded := [
        term for term, error in zip(design.terms[1:], errors) if error > _UNBOUNDED_SE
    ]:
        raise InputError(
            "The hazard ratio of {terms} has no finite estimate, most likely because a group has "
            "no events. Merge that group with another, or leave the covariate out.",
            terms=unbounded,
        )


def _coefficients(
    fit: FrailtyFit, posterior: Posterior, cox: Cox, design: Design, matrix: Floats
) -> list[Term]:
    covariance, back = posterior.coefficient_covariance, design.to_original[1:, 1:]
    if fit.kind == "none":  # where the exact curvature is cheap
        covariance = np.linalg.inv(cox.information(fit.found.predictor, matrix))
    errors = np.sqrt((back @ covariance @ back.T).diagonal())
    return list(
        map(
            Term.normal, design.terms[1:], (back @ posterior.coefficients).tolist(), errors.tolist()
        )
    )
