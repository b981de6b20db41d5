"""Maximum likelihood for each kind of frailty."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import cast

import numpy as np
from scipy.interpolate import PchipInterpolator
from scipy.optimize import brentq

from ..arrays import Floats
from ..estimates import Z95, Term
from ..geometry.places import diameter, spacing
from ..latent.hyperparameters import Hyperparameter, Peak, find_peak, wald_term
from ..latent.lowrank import Basis, KnotField, NoField
from ..messages import Message
from ..progress import Progress, share
from ..variograms.models import SHAPES, Variogram
from ..variograms.options import FitOptions
from .frailty import Evaluation, Frailties
from .skew import SkewFrailties

DELTAS = (0.0, 1.0, 2.0, 4.0, 10.0)
_MODELS = ("exponential", "spherical", "gaussian")
_VARIANCE_BOUNDS = (-9.0, 4.0)
_TIED = 0.01
# A smoother field that wins by chance makes the intervals far too short.
_CLEAR_EVIDENCE = 2.0
_GREATEST_INDEPENDENT = 2.5
_DROP = Z95**2 / 2


@dataclass(frozen=True)
class Likelihood:
    """As a function of the frailty's free parameters."""

    free: list[Hyperparameter]
    evaluate: Callable[[Floats], Evaluation]
    variogram: Callable[[Floats], Variogram] | None = None


@dataclass(frozen=True)
class FrailtyFit:
    kind: str
    found: Evaluation
    terms: tuple[Term, ...]
    """Of the frailty."""
    free: int
    """How many of those were estimated."""
    variogram: Variogram | None = None
    peak: Peak | None = None
    profile: Floats | None = None
    """The log-likelihood at each of `DELTAS`."""
    notes: tuple[Message, ...] = ()
    likelihood: Likelihood | None = None

    @property
    def aic(self) -> float:
        return 2 * (len(self.found.coefficients) + self.free - self.found.loglik)


def fit_plain(frailties: Frailties) -> FrailtyFit:
    return FrailtyFit("none", frailties.evaluate(NoField(frailties.layout.site_count)), (), 0)


def fit_independent(frailties: Frailties, progress: Progress) -> FrailtyFit:
    """The variance is the one that equals the effects' mean square, as in R's survival.

    With one patient to a place, Laplace's maximum understates it more. The log-likelihood is still
    that maximum, so that it compares with the other models'.
    """

    def evaluate(point: Floats) -> Evaluation:
        return frailties.evaluate(NoField(frailties.layout.site_count), float(np.exp(point[0])))

    free = [_flat("nugget", np.log(0.2), _VARIANCE_BOUNDS)]
    peak = find_peak(
        lambda point: evaluate(point).loglik, free, np.array([free[0].start]), 1e-4, progress
    )

    def excess(at: float) -> float:
        found = evaluate(np.array([at]))
        return float(np.mean(found.effects**2 + found.gaussian.effect_variances()) / np.exp(at) - 1)

    at = float(peak.point[0])
    if excess(at) > 0 and excess(_GREATEST_INDEPENDENT) < 0:
        at = brentq(excess, at, _GREATEST_INDEPENDENT, xtol=1e-4)
    settled = replace(peak, point=np.array([at]))
    found = replace(evaluate(settled.point), loglik=peak.height)
    terms, likelihood = _terms(free, settled), Likelihood(free, evaluate)
    return FrailtyFit("independent", found, terms, 1, peak=settled, likelihood=likelihood)


class _Space:
    """The range and the partial sill of one model, as far as they are not fixed."""

    def __init__(self, sites: Floats, model: str, options: FitOptions) -> None:
        self.model = model
        self._fixed = options.fixed
        self.practical = SHAPES[model].practical_range
        width = diameter(sites) / self.practical
        bounds = float(np.log(spacing(sites) / self.practical / 2)), float(np.log(3 * width))
        both = (
            _flat("range", np.log(width / 4), bounds),
            _flat("partial_sill", np.log(0.3), _VARIANCE_BOUNDS),
        )
        self.free = [parameter for parameter in both if parameter.name not in self._fixed]

    def variogram(self, point: Floats) -> Variogram:
        values = {
            **self._fixed,
            **{free.name: float(np.exp(at)) for free, at in zip(self.free, point)},
        }
        return Variogram(self.model, 0.0, max(values["partial_sill"], 1e-12), values["range"])

    def start(self, like: Variogram | None) -> Floats:
        if like is None:
            return np.array([free.start for free in self.free])
        values = {"range": like.practical_range / self.practical, "partial_sill": like.partial_sill}
        return np.log([values[free.name] for free in self.free])

    def terms(self, peak: Peak) -> tuple[Term, ...]:
        found = {term.name: term for term in _terms(self.free, peak)}
        return tuple(
            found.get(name) or Term(name, self._fixed[name]) for name in ("partial_sill", "range")
        )


def fit_gaussian(
    frailties: Frailties,
    sites: Floats,
    options: FitOptions,
    progress: Progress,
    pilot: Variogram | None = None,
) -> FrailtyFit:
    """With no model named, the exponential, unless the spherical or the Gaussian is clearly better.

    A `pilot` gives the model, and where to start.
    """
    fits: list[FrailtyFit] = []
    named = pilot.model if pilot else options.model
    models = (named,) if named else _MODELS
    # Neighbouring evaluations share a few ranges.
    basis = lru_cache(3)(lambda unit: Basis(unit, sites, sites, True))
    for index, model in enumerate(models):
        space = _Space(sites, model, options)
        evaluate = _gaussian_likelihood(frailties, basis, space)
        start = space.start(fits[0].variogram if fits else pilot)
        step, least_gain = (0.15, 0.25) if pilot else (0.05, 0.0125)
        peak = _climb(evaluate, space, start, step, least_gain, share(progress, index, len(models)))
        variogram = space.variogram(peak.point)
        fits.append(
            FrailtyFit(
                "gaussian",
                evaluate(peak.point),
                space.terms(peak),
                len(space.free),
                variogram,
                peak,
                likelihood=Likelihood(space.free, evaluate, space.variogram),
            )
        )
    return max(fits, key=lambda fit: fit.found.loglik + _CLEAR_EVIDENCE * (fit is fits[0]))


def _gaussian_likelihood(
    frailties: Frailties, basis: Callable[[Variogram], Basis], space: _Space
) -> Callable[[Floats], Evaluation]:
    @lru_cache(1)
    def under(model: Variogram) -> Evaluation:
        unit = replace(model, partial_sill=1.0)
        return frailties.evaluate(KnotField(basis(unit), np.sqrt(model.partial_sill)))

    return lambda point: under(space.variogram(point))


def fit_skew(
    frailties: Frailties,
    sites: Floats,
    options: FitOptions,
    gaussian: FrailtyFit,
    delta: float | None,
    progress: Progress,
    pilot: FrailtyFit | None = None,
) -> FrailtyFit:
    """The likelihood is so flat in `delta` that it is profiled on a grid rather than climbed.

    A `pilot` has done that already.
    """
    space = _Space(sites, cast(Variogram, gaussian.variogram).model, options)
    skew = SkewFrailties(frailties, sites)

    def fit_at(value: float, near: FrailtyFit, step: Progress) -> FrailtyFit:
        if not value:
            return gaussian

        def evaluate(point: Floats) -> Evaluation:
            return skew.evaluate(space.variogram(point), value)

        # Propagation leaves an error of a few hundredths, which short steps would only chase.
        peak = _climb(evaluate, space, space.start(near.variogram), 0.4, 0.2, step)
        return replace(
            near,
            found=evaluate(peak.point),
            terms=space.terms(peak),
            variogram=space.variogram(peak.point),
            peak=peak,
            likelihood=Likelihood(space.free, evaluate, space.variogram),
        )

    if pilot:
        fit = fit_at(
            pilot.terms[-1].estimate, replace(gaussian, variogram=pilot.variogram), progress
        )
        terms = (*fit.terms, pilot.terms[-1])
        return replace(
            fit, kind="skew", terms=terms, free=pilot.free, profile=pilot.profile, notes=pilot.notes
        )
    if delta is not None:
        fit = fit_at(delta, gaussian, progress)
        return replace(fit, kind="skew", terms=(*fit.terms, Term("delta", delta)))
    fits = [gaussian]
    for index, value in enumerate(DELTAS[1:]):
        fits.append(fit_at(value, fits[-1], share(progress, index, len(DELTAS) - 1)))
    profile = np.array([fit.found.loglik for fit in fits])
    best = int(np.argmax(profile >= profile.max() - _TIED))
    fine = np.linspace(0, DELTAS[-1], 1001)
    inside = fine[PchipInterpolator(DELTAS, profile)(fine) >= profile[best] - _DROP]
    term = Term("delta", DELTAS[best], None, float(inside[0]), float(inside[-1]))
    return replace(
        fits[best],
        kind="skew",
        terms=(*fits[best].terms, term),
        free=gaussian.free + 1,
        profile=profile,
        notes=_delta_notes(term),
    )


def _delta_notes(term: Term) -> tuple[Message, ...]:
    if term.low95 == 0 and term.high95 == DELTAS[-1]:
        note = Message(
            "The data cannot tell how skew the field is: every delta from 0 to {most} fits about "
            "as well. Do not interpret its estimate; the Gaussian field serves as well.",
            most=DELTAS[-1],
        )
    elif term.high95 == DELTAS[-1]:
        note = Message(
            "The data set no upper limit on delta: its interval ends where the search did."
        )
    else:
        return ()
    return (note,)


def _climb(
    evaluate: Callable[[Floats], Evaluation],
    space: _Space,
    start: Floats,
    step: float,
    least_gain: float,
    progress: Progress,
) -> Peak:
    return find_peak(
        lambda point: evaluate(point).loglik, space.free, start, least_gain, progress, step
    )


def _flat(name: str, start: float, bounds: tuple[float, float]) -> Hyperparameter:
    return Hyperparameter(name, np.zeros_like, float(start), bounds)


def _terms(free: list[Hyperparameter], peak: Peak) -> tuple[Term, ...]:
    return tuple(map(wald_term, free, peak.point, peak.covariance.diagonal()))
