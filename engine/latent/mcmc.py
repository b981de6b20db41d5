"""Exact sampling, in coordinates whitened by a Gaussian stand-in for the likelihood.

The latent values are `mean + root(noise)` of the stand-in's posterior. Holding `noise` while the
hyperparameters move carries the whole field along, so they mix as if it were integrated out. The
noise itself moves by Hamiltonian steps, which need only follow the stand-in's small error.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arguments import check_fields
from ..arrays import Floats, spread_sample
from ..estimates import Term
from ..messages import InputError
from ..progress import Progress, share
from .chains import Chains, convergence_notes, diagnose
from .gaussian import Gaussian
from .geostatistical import Geostatistical
from .hyperparameters import Peak
from .marginals import TAILS, Density, Sampled
from .model import Model, Posterior, waiting
from .prediction import Mixture
from .propagation import propagate

_STORED_VALUES = 30_000_000
_DRAWS_TO_PREDICT = 2000
_TAIL_DEGREES = 4
_MOST_LEAPS = 30


@dataclass(frozen=True)
class Sampling:
    chains: int = 4
    draws: int = 1500
    """Kept from each chain, after a third as many to warm up."""
    rng: np.random.Generator = field(default_factory=lambda: np.random.default_rng(1))

    def __post_init__(self) -> None:
        check_fields(self)
        if self.chains < 1 or self.draws < 20:
            raise InputError("MCMC needs at least 1 chain, and at least 20 draws in each.")


@dataclass(frozen=True)
class _Position:
    point: Floats
    gaussian: Gaussian
    mean: Floats
    log_density: float
    """Of the hyperparameters under the stand-in."""


class _Chain:
    def __init__(
        self, model: Model, peak: Peak, weights: Floats, sides: Floats, rng: np.random.Generator
    ) -> None:
        self._model, self._weights, self.sides, self._rng = model, weights, sides, rng
        self._centre, self._root = peak.point, np.linalg.cholesky(peak.covariance)
        self._bounds = np.array([free.bounds for free in model.structure.free]).reshape(-1, 2).T
        self._step = 0.5
        scattered = peak.point + 1.5 * self._root @ rng.standard_normal(len(peak.point))
        self.position = self._at(np.clip(scattered, *self._bounds))
        self.noise = rng.standard_normal(self.position.gaussian.size)
        self.predictor, self._tilt = self._evaluate(self.position, self.noise)

    def advance(self, iteration: int, warming: bool) -> None:
        if len(self._centre):
            self._move_hyperparameters(independent=iteration % 3 > 0)
        accepted = self._move_noise()
        if warming:
            self._step = min(self._step * np.exp((accepted - 0.8) / (5 + iteration) ** 0.6), 0.8)

    def adapt(self, points: Floats) -> None:
        """Blend the proposal with what the warm-up has seen."""
        if len(self._centre):
            self._centre = (self._centre + 3 * points.mean(axis=0)) / 4
            seen = np.atleast_2d(np.cov(points.T))
            self._root = np.linalg.cholesky(0.4 * self._root @ self._root.T + 0.8 * seen)

    def _at(self, point: Floats) -> _Position:
        gaussian = self._model.prior(point).given(self._weights)
        mean = gaussian.times(self.sides)
        log_density = (self.sides @ mean - gaussian.logdet) / 2 + self._model.log_prior(point)
        return _Position(point, gaussian, mean, float(log_density))

    def _evaluate(self, position: _Position, noise: Floats) -> tuple[Floats, float]:
        """The predictor, and the log of its likelihood over the stand-in."""
        latent = position.mean + position.gaussian.root(noise)
        predictor = self._model.layout.offset + latent
        stand_in = latent @ (self.sides - self._weights * latent / 2)
        return predictor, self._model.family.loglik(predictor) - float(stand_in)

    def _move_hyperparameters(self, independent: bool) -> None:
        rng, here, count = self._rng, self.position.point, len(self._centre)
        jump, correction = self._root @ rng.standard_normal(count), 0.0
        if independent:
            there = self._centre + jump / np.sqrt(rng.chisquare(_TAIL_DEGREES) / _TAIL_DEGREES)
            squares = (
                np.linalg.solve(self._root, (np.array([here, there]) - self._centre).T) ** 2
            ).sum(axis=0)
            correction = (_TAIL_DEGREES + count) / 2 * np.diff(np.log1p(squares / _TAIL_DEGREES))[0]
        else:
            there = here + 2 / np.sqrt(count) * jump
        if (there < self._bounds[0]).any() or (there > self._bounds[1]).any():
            return
        position = self._at(there)
        predictor, tilt = self._evaluate(position, self.noise)
        gain = position.log_density + tilt - self.position.log_density - self._tilt + correction
        if -rng.exponential() < gain:
            self.position, self.predictor, self._tilt = position, predictor, tilt

    def _move_noise(self) -> float:
        """Split Hamiltonian dynamics: the normal part is an exact rotation. Returns P(accept)."""
        rng, noise, predictor = self._rng, self.noise, self.predictor
        momentum = rng.standard_normal(len(noise))
        before = self._tilt - (noise @ noise + momentum @ momentum) / 2
        angle = self._step * rng.uniform(0.6, 1.2)
        cosine, sine, force = np.cos(angle), np.sin(angle), self._force(predictor)
        for _ in range(min(int(np.ceil(1.5 / self._step)), _MOST_LEAPS)):
            momentum = momentum + angle / 2 * force
            noise, momentum = cosine * noise + sine * momentum, cosine * momentum - sine * noise
            predictor, tilt = self._evaluate(self.position, noise)
            if tilt < self._tilt - 1000:
                return 0.0
            force = self._force(predictor)
            momentum = momentum + angle / 2 * force
        gain = float(tilt - (noise @ noise + momentum @ momentum) / 2 - before)
        probability = float(np.exp(min(gain, 0)))
        if rng.random() < probability:
            self.noise, self.predictor, self._tilt = noise, predictor, tilt
        return probability

    def _force(self, predictor: Floats) -> Floats:
        stand_in = self.sides - self._weights * (predictor - self._model.layout.offset)
        return self.position.gaussian.root_transposed(
            self._model.family.gradient(predictor) - stand_in
        )


def sample(model: Model, peak: Peak, sampling: Sampling, progress: Progress) -> Posterior:
    structure, total = model.structure, sampling.chains * sampling.draws
    found = propagate(
        model.family, model.at_mode(model.prior(peak.point)), 0.02, waiting(progress)
    ).approximation
    builder = None
    if isinstance(structure, Geostatistical):
        builder = structure.mixture_builder(model.prior_mean)
        structure.range_step = float(np.sqrt(peak.covariance[0, 0])) / 3 if structure.free else 0.0
    thinning = max(-(-total * len(found.sides) // _STORED_VALUES), 1)
    warm_up, terms, predictors = sampling.draws // 3, [], []
    for index in range(sampling.chains):
        chain = _Chain(model, peak, found.gaussian.weights, found.sides, sampling.rng)
        step = share(progress, index, sampling.chains)
        points: list[Floats] = []
        for iteration in range(warm_up + sampling.draws):
            step(iteration / (warm_up + sampling.draws))
            if iteration == warm_up:
                chain.adapt(np.array(points[warm_up // 4 :]))
            chain.advance(iteration, iteration < warm_up)
            point, gaussian = chain.position.point, chain.position.gaussian
            points.append(point)
            if iteration < warm_up:
                continue
            moved = gaussian.coefficient_root @ gaussian.split(chain.noise)[0]
            coefficients = model.prior_mean + gaussian.coefficients(chain.sides) + moved
            terms.append(np.r_[model.to_original @ coefficients, point])
            if (iteration - warm_up) % thinning == 0:
                predictors.append(chain.predictor)
            if (
                builder
                and isinstance(structure, Geostatistical)
                and iteration % max(total // _DRAWS_TO_PREDICT, 1) == 0
            ):
                builder.add(
                    0, gaussian, chain.sides, structure.variogram(point).nugget, chain.noise
                )
    return _summarise(
        model,
        sampling,
        np.array(terms),
        np.array(predictors),
        builder.finish() if builder else None,
    )


def _summarise(
    model: Model, sampling: Sampling, draws: Floats, predictors: Floats, mixture: Mixture | None
) -> Posterior:
    free = {parameter.name: parameter.value for parameter in model.structure.free}
    terms, densities, traces = [], {}, {}
    for name, column in zip([*model.terms, *free], draws.T):
        values = free.get(name, np.asarray)(column)
        low, high = np.quantile(values, TAILS).tolist()
        terms.append(Term(name, float(values.mean()), float(values.std()), low, high))
        some = column[spread_sample(len(column), 2000)]
        densities[name] = Density.of_points(
            np.full(len(some), 1 / len(some)), some, some.var() / 16 + 1e-12
        )
        traces[name] = values.reshape(sampling.chains, -1)
    chains = Chains.of(traces)
    checked = predictors.T[spread_sample(predictors.shape[1], 100)]
    r_hats = [diagnose(row.reshape(sampling.chains, -1))[0] for row in checked]
    notes = convergence_notes(max(*r_hats, *chains.r_hat.values()), min(chains.effective.values()))
    return Posterior(tuple(terms), Sampled(predictors), densities, mixture, chains, notes)
