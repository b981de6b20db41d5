"""The one Newton and Laplace core."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar

import numpy as np

from ..arrays import Floats
from ..messages import InputError
from ..progress import Progress, silent
from .gaussian import Prior

_FACTORISATIONS = 60
_STEPS_PER_FACTORISATION = 8
_TOLERANCE = 1e-6


class Quadratic(Protocol):
    """A prior under the curvature of a likelihood."""

    logdet: float

    def weigh(self, latent: Floats) -> Floats:
        """The curvature times `latent`."""

    def times(self, sides: Floats) -> Floats: ...


Form = TypeVar("Form", bound=Quadratic, covariant=True)


class Likelihood(Protocol[Form]):
    def loglik(self, predictor: Floats) -> float: ...

    def gradient(self, predictor: Floats) -> Floats: ...

    def condition(self, prior: Prior, predictor: Floats) -> Form: ...


@dataclass(frozen=True)
class Approximation(Generic[Form]):
    """A Gaussian for the predictors given the hyperparameters, and the marginal likelihood."""

    gaussian: Form
    sides: Floats
    predictor: Floats
    """Its mean, with the offset."""
    log_evidence: float


def laplace(
    family: Likelihood[Form],
    prior: Prior,
    start: Floats,
    progress: Progress = silent,
    tolerance: float = _TOLERANCE,
) -> Approximation[Form]:
    """The Gaussian at the mode: `log p(y) = log p(y | mode) - h'K^-1 h / 2 - log|I + K W| / 2`.

    A factorisation costs far more than a solve, so each one serves for several steps.
    """
    offset = prior.layout.offset
    latent, height = start - offset, -np.inf
    dual: Any = 0.0  # K^-1 latent, kept up without forming K
    for _ in range(_FACTORISATIONS):
        progress(0)
        factored_at = latent
        gaussian = family.condition(prior, offset + latent)
        for _ in range(_STEPS_PER_FACTORISATION):
            sides = gaussian.weigh(latent) + family.gradient(offset + latent)
            target = gaussian.times(sides)
            step, dual_step, length = target - latent, sides - gaussian.weigh(target) - dual, 1.0
            while True:
                tried, tried_dual = latent + length * step, dual + length * dual_step
                reached = family.loglik(offset + tried) - tried_dual @ tried / 2
                if reached >= height - 1e-9 * abs(height) or length < 1e-6:
                    break
                length /= 2
            latent, dual, height = tried, tried_dual, reached
            if not tolerance / 100 < np.abs(step).max() < 0.5:
                break
        if np.abs(latent - factored_at).max() < tolerance:
            return Approximation(gaussian, sides, offset + latent, height - gaussian.logdet / 2)
    raise InputError(
        "The model did not converge. Look for extreme counts or covariates, or fix the range and "
        "the partial sill."
    )
