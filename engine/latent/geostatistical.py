"""The random effects of a spatial GLMM: a stationary field and a nugget, with their priors."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Any

import numpy as np

from ..arguments import check_fields
from ..arrays import Floats, require_positive
from ..geometry.places import compact_blocks, diameter, spacing
from ..messages import InputError, Message
from ..variograms.models import SHAPES, Variogram
from ..variograms.options import FitOptions
from ..variograms.priors import RANGE_LOG_SD, RANGE_SHARE
from .fullscale import Blocks, FullScaleBasis, FullScaleField
from .gaussian import Field
from .hyperparameters import Hyperparameter, variance_parameter
from .lowrank import Basis, KnotField, NoField
from .mixtures import MixtureBuilder

MOST_EXACT = 2000
KNOTS, BLOCK = (250, 600), 64
MOST_SITES = 50_000
_CACHED_ENTRIES = 30_000_000


@dataclass(frozen=True)
class Priors:
    """Each that is given replaces a default; a distribution needs both of its numbers."""

    intercept_mean: float | None = None
    coefficient_variance: float | None = None
    """Of the intercept and of every other coefficient, all normal."""
    sigma_shape: float | None = None
    sigma_scale: float | None = None
    """An inverse gamma prior on the square root of the partial sill."""
    range_shape: float | None = None
    range_scale: float | None = None
    """A gamma prior on the range."""

    def __post_init__(self) -> None:
        check_fields(self)
        for name, value in vars(self).items():
            if value is not None and name != "intercept_mean":
                require_positive(value, name)
        for pair in ((self.sigma_shape, self.sigma_scale), (self.range_shape, self.range_scale)):
            if pair.count(None) == 1:
                raise InputError(
                    "A prior needs both its shape and its scale. Give both, or neither."
                )


class Geostatistical:
    """The first `observed` sites have data."""

    def __init__(
        self,
        sites: Floats,
        observed: int,
        model: str,
        options: FitOptions,
        priors: Priors,
        typical: float,
    ) -> None:
        self.sites, self.model, self.exact = sites, model, observed <= MOST_EXACT
        self.knots = self._known = known = sites[:observed]
        if not self.exact:
            blocks = compact_blocks(known, observed / np.clip(observed // BLOCK, *KNOTS))
            self.knots = np.array([known[block].mean(axis=0) for block in blocks])
        self.cost = observed
        # With no field, the range means nothing.
        self._fixed = (
            {"range": 1.0, **options.fixed} if options.partial_sill == 0 else options.fixed
        )
        candidates = (
            _range_parameter(known, model, priors),
            _sill_parameter(typical, priors),
            variance_parameter("nugget", typical),
        )
        self.free = [parameter for parameter in candidates if parameter.name not in self._fixed]
        self.range_step = 0.0
        """If set, log ranges are rounded to multiples of it, so that their bases can be reused."""
        cached = max(_CACHED_ENTRIES // (len(sites) * len(self.knots)), 1)
        make: Any = partial(Basis, sites=sites, knots=known, exact=True)
        if not self.exact:
            stack = Blocks(compact_blocks(sites, BLOCK))
            make = partial(FullScaleBasis, sites=sites, knots=self.knots, blocks=stack)
        self.basis: Any = lru_cache(min(cached, 100))(make)

    def variogram(self, point: Floats) -> Variogram:
        logs = {parameter.name: at for parameter, at in zip(self.free, point)}
        if self.range_step and "range" in logs:
            logs["range"] = np.rint(logs["range"] / self.range_step) * self.range_step
        values = {name: float(np.exp(at)) for name, at in logs.items()}
        return Variogram(self.model, **{"angle": 0.0, "ratio": 1.0, **self._fixed, **values})

    def basis_at(self, point: Floats) -> Any:
        return self.basis(replace(self.variogram(point), nugget=0.0, partial_sill=1.0))

    def effects(self, point: Floats) -> tuple[Field, Floats]:
        model, basis = self.variogram(point), self.basis_at(point)
        deviation = np.sqrt(model.partial_sill)
        if not self.exact:
            return FullScaleField(basis, deviation), np.full(len(self.sites), model.nugget)
        return KnotField(basis, deviation), model.nugget + model.partial_sill * basis.unexplained

    def mixture_builder(self, prior_mean: Floats) -> MixtureBuilder:
        return MixtureBuilder(prior_mean, self.knots, None if self.exact else self._known)

    @property
    def notes(self) -> list[Message]:
        note = Message(
            "With more than {most} sites, the field is approximated: {knots} knots carry its broad "
            "pattern, and finer detail is shared only among about {block} neighbouring sites.",
            most=MOST_EXACT,
            knots=len(self.knots),
            block=BLOCK,
        )
        return [] if self.exact else [note]


class Independent:
    """Effects with no spatial structure, to compare with."""

    cost = 0

    def __init__(self, sites: int, typical: float) -> None:
        self._sites, self.free = sites, [variance_parameter("nugget", typical)]

    def effects(self, point: Floats) -> tuple[Field, Floats]:
        return NoField(self._sites), np.full(self._sites, np.exp(point[0]))


def _range_parameter(sites: Floats, model: str, priors: Priors) -> Hyperparameter:
    width, practical = diameter(sites), SHAPES[model].practical_range
    middle = float(np.log(RANGE_SHARE * width / practical))
    bounds = float(np.log(spacing(sites) / 20 / practical)), float(np.log(100 * width / practical))
    if (shape := priors.range_shape) and (scale := priors.range_scale):
        wide = min(bounds[0], np.log(scale) - 8), max(bounds[1], np.log(shape * scale) + 3)
        return Hyperparameter("range", lambda at: shape * at - np.exp(at) / scale, middle, wide)
    return Hyperparameter(
        "range", lambda at: -(((at - middle) / RANGE_LOG_SD) ** 2) / 2, middle, bounds
    )


def _sill_parameter(typical: float, priors: Priors) -> Hyperparameter:
    default = variance_parameter("partial_sill", typical)
    if (shape := priors.sigma_shape) and (scale := priors.sigma_scale):
        return replace(default, log_prior=lambda at: -shape * at / 2 - scale * np.exp(-at / 2))
    return default
