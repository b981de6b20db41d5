"""A latent Gaussian model as the fitting methods see it, and what they return."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, NamedTuple, Protocol, cast

import numpy as np

from ..arrays import Floats
from ..estimates import Term
from ..messages import Message
from ..progress import Progress, silent
from .families import Family
from .gaussian import Field, Layout, Prior
from .hyperparameters import Hyperparameter, Peak, find_peak
from .laplace import Approximation, laplace
from .propagation import Corrected, StandIn, propagate

if TYPE_CHECKING:
    from .chains import Chains
    from .marginals import Density, Marginals
    from .prediction import Mixture

_SEARCH_TOLERANCE, _FARTHEST_START = 0.03, 1.5


class Structure(Protocol):
    """The random effects of a model."""

    free: list[Hyperparameter]
    cost: int
    """The number of knots of a dense model that takes as long to solve."""

    def effects(self, point: Floats) -> tuple[Field, Floats]:
        """The structured field, and the variance of each site's own effect."""


@dataclass
class Model:
    family: Family
    layout: Layout
    structure: Structure
    terms: Sequence[str]
    prior_mean: Floats
    to_original: Floats
    """With `prior_mean`, it turns the fitted coefficients into those of `terms`."""
    stand_in: StandIn | None = None
    """That of the last call of `height`."""
    _latest: Floats | None = None

    def prior(self, point: Floats, layout: Layout | None = None) -> Prior:
        return Prior(layout or self.layout, *self.structure.effects(point))

    def log_prior(self, point: Floats) -> float:
        return float(
            sum(parameter.log_prior(at) for parameter, at in zip(self.structure.free, point))
        )

    def at_mode(self, prior: Prior, progress: Progress = silent) -> Approximation:
        """Starts from the last mode found, which is usually near."""
        start = self.family.empirical() if self._latest is None else self._latest
        found = laplace(self.family, prior, start, progress)
        self._latest = found.predictor
        return found

    def corrected(
        self, point: Floats, tolerance: float, progress: Progress, near: StandIn | None = None
    ) -> Corrected:
        """A stand-in from hyperparameters `near` these spares the search for the mode."""
        prior, progress = self.prior(point), waiting(progress)
        if near:
            found = propagate(self.family, near.under(prior), tolerance, progress, _FARTHEST_START)
            if found.change < tolerance:
                return found
        return propagate(self.family, self.at_mode(prior, progress), tolerance, progress)

    def height(self, point: Floats, progress: Progress) -> float:
        """The log posterior density of the hyperparameters, up to a constant."""
        found = self.corrected(point, _SEARCH_TOLERANCE, progress, self.stand_in)
        self.stand_in = found.stand_in
        return found.approximation.log_evidence + self.log_prior(point)

    def held_height(self, point: Floats, progress: Progress) -> float:
        """Holding the last stand-in is cheaper, and leaves the slope exact where it was made."""
        progress(0)
        found = cast(StandIn, self.stand_in).under(self.prior(point))
        return found.log_evidence + self.log_prior(point)

    def peak(self, least_gain: float, progress: Progress, start: Floats | None = None) -> Peak:
        """The posterior mode of the hyperparameters."""
        held = partial(self.held_height, progress=progress)
        free = self.structure.free
        begin = np.array([parameter.start for parameter in free]) if start is None else start
        return find_peak(
            lambda point: self.height(point, progress), free, begin, least_gain, progress, near=held
        )


def waiting(progress: Progress) -> Callable[[float], None]:
    """For a step of unknown length: it can be cancelled, but adds no progress."""
    return lambda fraction: progress(0)


class Part(NamedTuple):
    """One Gaussian of an approximate posterior."""

    weight: float
    point: Floats
    stand_in: StandIn


@dataclass(frozen=True)
class Posterior:
    terms: tuple[Term, ...]
    rows: Marginals
    """Of each row's predictor."""
    densities: Mapping[str, Density] = field(default_factory=dict)
    """Of each hyperparameter's coordinate, and of each coefficient."""
    mixture: Mixture | None = None
    """For predictions at other places, where the field is continuous."""
    chains: Chains | None = None
    notes: tuple[Message, ...] = ()
    parts: tuple[Part, ...] = ()
    """For joint draws."""
