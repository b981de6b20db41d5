"""Fitting a variogram by restricted maximum likelihood with weak priors."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from itertools import product

import numpy as np
from scipy.optimize import minimize_scalar

from ..arrays import Floats, spread_sample
from ..estimates import Z95, Term
from ..geometry.places import compact_blocks
from ..messages import InputError, Message
from ..observations import Observations
from ..progress import Progress, share, silent, span
from .models import SHAPES
from .options import NO_PATTERN, Candidate, FitOptions, VariogramFit, plain_terms
from .priors import SMALLEST_SILL, ParameterSpace, Scales
from .reml import BlockMaker, Evaluation, PointBlock, RestrictedLikelihood

EXACT_PLACES = 600
SMALLEST_BLOCK = 96
PLACES_TO_CHOOSE = 2_000
PLACES_TO_FIT = 10_000
_ITERATIONS = 60
_GAIN_AT_CONVERGENCE, _GAIN_ON_A_SAMPLE, _GAIN_TO_CHOOSE, _GAIN_AT_FIRST = 1e-6, 1e-3, 0.05, 0.5
_ORDER = ("exponential", "matern32", "matern52", "gaussian", "spherical")
# Half the 90% point of chi-squared on two degrees of freedom, for the sill and the range.
EVIDENCE_OF_PATTERN = 2.3


@dataclass(frozen=True)
class _Mode:
    space: ParameterSpace
    point: Floats
    loglik: float
    log_posterior: float
    curvature: Floats
    steering: Floats
    """The curvature for Newton's steps."""
    gradient: Floats


def fit_likelihood(
    observations: Observations,
    options: FitOptions,
    progress: Progress = silent,
    make_block: BlockMaker | None = None,
    most_places: int = PLACES_TO_FIT,
    doubt_of_smoothness: float = 0.0,
) -> VariogramFit:
    """The posterior mode of each model, and the model whose mode is highest.

    Large maps are cut into compact blocks that are taken as independent. The model is chosen on a
    spread sample of the blocks, and then fitted to more of them. A smooth model must win by
    `doubt_of_smoothness`.
    """
    count = len(observations)
    size = int(np.clip(EXACT_PLACES**2 // count, SMALLEST_BLOCK, EXACT_PLACES))
    groups = compact_blocks(observations.coordinates, size)
    at_points = make_block is None
    make_block = make_block or partial(PointBlock, observations.coordinates)
    blocks = []
    for index in spread_sample(len(groups), most_places // size):
        progress(0.2 * index / len(groups))
        blocks.append(make_block(groups[index]))
    few = [blocks[index] for index in spread_sample(len(blocks), PLACES_TO_CHOOSE // size)]
    likelihood = RestrictedLikelihood(observations, few)
    scales = Scales.of(observations.coordinates, _variance_scale(observations))

    scouting = likelihood  # small blocks are enough to say where to start
    if at_points and min(size, count) >= 2 * SMALLEST_BLOCK:
        small = compact_blocks(observations.coordinates, SMALLEST_BLOCK)
        scouting = RestrictedLikelihood(observations, list(map(make_block, small)))

    def handicap(model: str) -> float:
        return doubt_of_smoothness * SHAPES[model].is_smooth

    def rank(mode: _Mode) -> float:
        return handicap(mode.space.model) - mode.log_posterior

    def race(mode: _Mode, least_gain: float, step: Progress) -> _Mode:
        to_beat = handicap(mode.space.model) - min(map(rank, modes), default=np.inf)
        return _climb(likelihood, mode, least_gain, step, to_beat)

    modes: list[_Mode] = []
    # The exponential is the best behaved, and each later model starts where the last one ended.
    for index, model in enumerate(sorted(options.models, key=_ORDER.index)):
        step = share(span(progress, 0.2, 0.6), index, len(options.models))
        space, near = ParameterSpace(model, options, scales), modes[-1:]
        if model == "spherical":
            near = modes[:1]
        start = _start(scouting, space, step, near[0] if near else None)
        modes.append(race(_mode_at(likelihood, space, start), _GAIN_AT_FIRST, step))
    modes.sort(key=rank)
    step = span(progress, 0.6, 1)
    least_gain = _GAIN_TO_CHOOSE if len(few) < len(blocks) else _GAIN_AT_CONVERGENCE
    for index, mode in enumerate(modes):
        modes[index] = race(mode, least_gain, step)
    modes.sort(key=rank)
    best = modes[0]
    if len(few) < len(blocks):
        likelihood = RestrictedLikelihood(observations, blocks)
        begin = _mode_at(likelihood, best.space, best.point)
        best = _climb(likelihood, begin, _GAIN_ON_A_SAMPLE, step)
    if not np.isfinite(best.loglik):
        raise InputError(
            "The fixed variogram parameters do not allow any difference between close places, "
            "yet the data have some. Leave the nugget empty, or choose a rougher model."
        )
    return VariogramFit(
        best.space.variogram(best.point),
        "likelihood",
        _terms(best),
        tuple(Candidate(m.space.variogram(m.point), -2 * m.log_posterior) for m in modes),
        block_size=size if len(groups) > 1 else None,
        notes=_pattern_notes(likelihood, best),
    )


def _variance_scale(observations: Observations) -> float:
    """The variance of the values, noise included; of rates, weighted by population."""
    squares = (observations.values - observations.mean) ** 2
    if not observations.are_rates:
        return float(squares.mean())
    weights = 1 / observations.error_variance
    return float(max(weights @ squares, len(weights)) / weights.sum())


def _log_posterior(likelihood: RestrictedLikelihood, space: ParameterSpace, point: Floats) -> float:
    return likelihood.loglik(space.variogram(point)) + space.log_prior(point)[0]


def _start(
    likelihood: RestrictedLikelihood, space: ParameterSpace, progress: Progress, near: _Mode | None
) -> Floats:
    """The best of a coarse grid, since the likelihood can have several peaks in the range."""
    shortest = min(np.log(12 * space.scales.spacing / space.scales.diameter), 0)
    grids = {
        "nugget": np.log([0.1]),
        "partial_sill": np.log([0.5]),
        "range": np.linspace(shortest, 1, 8 if space.model == "spherical" else 4),
        "angle": np.radians([0, 45, 90, 135]),
        "ratio": np.log([0.6]),
    }
    if near and np.isfinite(near.loglik):
        found = dict(zip(space.names, near.point[:, None]))
        grids = {**found, "range": np.r_[grids["range"], found.get("range", ())]}

    def height(point: Floats) -> float:
        progress(0)
        return _log_posterior(likelihood, space, point)

    return max(map(np.array, product(*(grids[name] for name in space.names))), key=height)


def _climb(
    likelihood: RestrictedLikelihood,
    mode: _Mode,
    least_gain: float,
    progress: Progress,
    to_beat: float = -np.inf,
) -> _Mode:
    """Newton's method on the average information, with step halving, inside the bounds.

    It gives up once several times the gain that it foresees would not reach `to_beat`.
    """
    space = mode.space
    lower, upper = np.array(space.bounds).reshape(-1, 2).T
    for iteration in range(_ITERATIONS):
        point, gradient = mode.point, mode.gradient
        held = ((point <= lower) & (gradient < 0)) | ((point >= upper) & (gradient > 0))
        step = np.zeros(len(point))
        step[~held] = np.linalg.solve(mode.steering[np.ix_(~held, ~held)], gradient[~held])
        gain = max(float(gradient @ step), 0)
        if gain < least_gain or mode.log_posterior + 2 * gain + np.sqrt(gain) < to_beat:
            break
        step /= max(1, np.abs(step).max() / 2)
        for _ in range(8):
            progress(iteration / (iteration + 4))
            there = _mode_at(likelihood, space, np.clip(point + step, lower, upper))
            if there.log_posterior > mode.log_posterior:
                break
            step /= 3
        else:
            break
        steering = _secant_corrected(there.steering, there.point - point, gradient - there.gradient)
        mode = replace(there, steering=steering)
    return mode


def _secant_corrected(curvature: Floats, step: Floats, change: Floats) -> Floats:
    """One BFGS update: the average information misjudges the curvature of a poor model."""
    expected = curvature @ step
    if change @ step <= 0.1 * expected @ step:
        return curvature
    gained, lost = np.outer(change, change), np.outer(expected, expected)
    return curvature + gained / (change @ step) - lost / (expected @ step)


def _mode_at(likelihood: RestrictedLikelihood, space: ParameterSpace, point: Floats) -> _Mode:
    if len(point):
        found = likelihood.evaluate(space, point)
    else:
        found = Evaluation(likelihood.loglik(space.variogram(point)), point, np.empty((0, 0)))
    if found is None:
        flat = np.eye(len(point))
        return _Mode(space, point, -np.inf, -np.inf, flat, flat, np.zeros(len(point)))
    prior, slope, bend = space.log_prior(point)
    # The small ridge stands in for the angle's flat prior where the ratio is 1.
    curvature = found.information + np.diag(bend + 1e-3)
    # In a variance's logarithm, a downward slope adds a bend that the information leaves out.
    is_variance = np.isin(space.names, ("nugget", "partial_sill"))
    steering = curvature + np.diag(is_variance * np.maximum(-found.gradient, 0))
    height, gradient = found.loglik + prior, found.gradient + slope
    return _Mode(space, point, found.loglik, height, curvature, steering, gradient)


def _terms(mode: _Mode) -> tuple[Term, ...]:
    """Wald intervals on the scale of the fit, so that positive parameters stay positive."""
    space = mode.space
    deviations = dict(zip(space.names, np.sqrt(np.linalg.inv(mode.curvature).diagonal())))
    terms = []
    for term in plain_terms(space.variogram(mode.point)):
        value, deviation = term.estimate, float(deviations.get(term.name, 0))
        if not deviation:
            terms.append(term)
        elif term.name == "angle":
            se = float(np.degrees(deviation))
            half = min(Z95 * se, 90)
            terms.append(Term(term.name, value, se, value - half, value + half))
        else:
            factor = float(np.exp(Z95 * deviation))
            high = min(value * factor, 1) if term.name == "ratio" else value * factor
            terms.append(Term(term.name, value, value * deviation, value / factor, high))
    aic = 2 * (len(space.names) + 1) - 2 * mode.loglik
    return (*terms, Term("loglik", mode.loglik), Term("aic", aic))


def _pattern_notes(likelihood: RestrictedLikelihood, mode: _Mode) -> tuple[Message, ...]:
    if "partial_sill" not in mode.space.names:
        return ()
    independent = likelihood.without_correlation()
    best = minimize_scalar(
        lambda at: -independent(mode.space.scales.variance * np.exp(at)),
        bounds=(np.log(SMALLEST_SILL), 5),
        method="bounded",
    )
    return () if mode.loglik + best.fun > EVIDENCE_OF_PATTERN else (NO_PATTERN,)
