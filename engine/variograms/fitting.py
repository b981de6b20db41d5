"""From observations to a variogram, by whichever method is asked for."""

from __future__ import annotations

from dataclasses import asdict, replace

from ..arguments import checked
from ..geometry.places import diameter, distinct_places
from ..geometry.supports import Supports
from ..messages import InputError, Message
from ..observations import Observations
from ..progress import Progress, silent, span
from .areal import AREAS_TO_FIT, block_maker
from .deconvolution import deconvolve
from .empirical import EmpiricalVariogram, empirical_variogram
from .least_squares import LONGEST_RANGE, fit_lags
from .likelihood import fit_likelihood
from .models import Variogram
from .options import NO_PATTERN, FitOptions, VariogramFit, plain_terms

FEWEST_PLACES = 3
ENOUGH_PLACES = 30
_CLEAR_EVIDENCE = 2.0


@checked
def fit_variogram(
    observations: Observations,
    options: FitOptions | Variogram | None = None,
    progress: Progress = silent,
    supports: Supports | None = None,
) -> VariogramFit:
    """Estimate what `options` leaves open. A `Variogram` leaves nothing open.

    With `supports`, one for each observation, it is the variogram of points within those areas.

    >>> import numpy as np
    >>> from pahneh.engine import observed_rates
    >>> rng = np.random.default_rng(1)
    >>> places = rng.uniform(0, 100, (200, 2))
    >>> cases = rng.poisson(50 + 20 * np.sin(places[:, 0] / 10))
    >>> fit = fit_variogram(observed_rates(places, cases, np.full(200, 1e5)))
    >>> 20 < fit.variogram.practical_range < 100
    True
    """
    options = options or FitOptions()
    if isinstance(options, FitOptions) and options.model and not options.free:
        options = Variogram(options.model, **options.fixed)
    if isinstance(options, Variogram):
        return VariogramFit(options, "fixed", plain_terms(options))
    if supports is not None and (supports.count != len(observations) or not supports.sizes.all()):
        raise InputError(
            "The supports need an area with points for each of the {count} observations.",
            count=len(observations),
        )
    count = len(observations if supports is None else distinct_places(supports.centres)[0])
    if count < FEWEST_PLACES:
        raise InputError(
            "A variogram needs at least {needed} distinct places with data, but there are "
            "{count}. Add places, or fix the model, nugget, partial sill and range.",
            needed=FEWEST_PLACES,
            count=count,
        )
    if observations.are_constant:
        return _flat(observations, options)
    if supports is None:
        fit = _fit_points(observations, options, progress)
    else:
        fit = _fit_areas(observations, supports, options, progress)
    if count >= ENOUGH_PLACES:
        return fit
    few = Message(
        "Only {count} places have data. A variogram from fewer than {enough} is rough, so the "
        "intervals may be too narrow.",
        count=count,
        enough=ENOUGH_PLACES,
    )
    return replace(fit, notes=(few, *fit.notes))


def study_variogram(
    observations: Observations, options: FitOptions, progress: Progress = silent
) -> tuple[VariogramFit, EmpiricalVariogram]:
    """A fit together with the lags, and notes on anything that makes the lags mislead."""
    fit = fit_variogram(observations, options, span(progress, 0, 0.6))
    empirical = fit.empirical or empirical_variogram(
        observations, options.lags, span(progress, 0.6, 1)
    )
    notes = list(fit.notes)
    if empirical.places < len(observations):
        notes.append(
            Message(
                "The lags rest on a sample of {sample} of the {count} places.",
                sample=empirical.places,
                count=len(observations),
            )
        )
    if observations.are_rates and empirical.estimator != "poisson":
        notes.append(
            Message(
                "This estimator leaves the noise of small populations in the lags. For a model "
                "to use in Poisson kriging, choose the Poisson estimator."
            )
        )
    return replace(fit, notes=tuple(notes)), empirical


def _fit_points(
    observations: Observations, options: FitOptions, progress: Progress
) -> VariogramFit:
    if options.method == "likelihood":
        return fit_likelihood(observations, options, progress)
    empirical = empirical_variogram(observations, options.lags, span(progress, 0, 0.7))
    return fit_empirical(empirical, options, span(progress, 0.7, 1))


def _fit_areas(
    observations: Observations, supports: Supports, options: FitOptions, progress: Progress
) -> VariogramFit:
    """Anisotropy is taken from the areas' centres, and then held."""
    at_centres = replace(options, nugget=None, partial_sill=None, range=None)
    fixed = options.fixed
    if options.method != "likelihood" or not {"angle", "ratio"} <= set(fixed):
        areal = _fit_points(observations, at_centres, span(progress, 0, 0.3))
        fixed = asdict(areal.variogram)
    options = replace(options, angle=fixed["angle"], ratio=fixed["ratio"])
    progress = span(progress, 0.3, 1)
    plain = replace(options, nugget=options.nugget or 0.0)
    if options.method != "likelihood":
        return deconvolve(areal, supports, plain, progress)
    make_block = block_maker(supports, fixed["angle"], fixed["ratio"], span(progress, 0, 0))
    # Averaging hides what happens at short distances. Without clear evidence, a smooth model would
    # understate the variances of points, and a nugget would swamp them.
    settings = make_block, AREAS_TO_FIT, _CLEAR_EVIDENCE
    fit = fit_likelihood(observations, plain, span(progress, 0, 0.7), *settings)
    if options.nugget is not None:
        return fit
    free = fit_likelihood(observations, options, span(progress, 0.7, 1), *settings)
    if free.loglik > fit.loglik + _CLEAR_EVIDENCE:
        return free
    return replace(fit, doubted_nugget=free.variogram.nugget * float(supports.concentration.mean()))


def _flat(observations: Observations, options: FitOptions) -> VariogramFit:
    open_values = {"nugget": 0.0, "partial_sill": 0.0, "range": diameter(observations.coordinates)}
    flat = Variogram(options.models[0], **{**open_values, **options.fixed})
    note = Message(
        "Every value is {value}, so there is no variation to fit, and that is the estimate "
        "everywhere.",
        value=observations.mean,
    )
    return VariogramFit(flat, "fixed", plain_terms(flat), notes=(note,))


def fit_empirical(
    empirical: EmpiricalVariogram, options: FitOptions, progress: Progress = silent
) -> VariogramFit:
    """Fit by least squares to lags that are already computed."""
    candidates = fit_lags(empirical, options, progress)
    best = candidates[0].variogram
    lags = empirical.overall.distance
    notes = []
    if "partial_sill" in options.free and (
        best.partial_sill <= 0.01 * best.sill or best.practical_range <= lags.min()
    ):
        notes.append(NO_PATTERN)
    elif "range" in options.free and best.practical_range > 0.95 * LONGEST_RANGE * lags.max():
        notes.append(
            Message(
                "The variogram is still rising at the longest lag, which suggests a trend across "
                "the map. Only the ratio of the partial sill to the range is well determined."
            )
        )
    if not best.sill:
        notes.append(
            Message(
                "Least squares found no variation beyond chance, so the variances leave out any "
                "real difference between places and may be too small. Fit by likelihood instead."
            )
        )
    return VariogramFit(
        best, options.method, plain_terms(best), candidates, empirical, notes=tuple(notes)
    )
