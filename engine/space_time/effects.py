"""The random effects of the space-time model: lasting, shared over time, and their interaction."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache
from typing import cast

import numpy as np
from scipy import sparse
from scipy.linalg import block_diag

from ..arrays import Floats
from ..dense import inverse_and_logdet, matmul
from ..geometry.neighbours import Graph
from ..latent.gaussian import Field, Layout, Prior
from ..latent.hyperparameters import (
    Hyperparameter,
    present_variance,
    share_parameter,
    variance_parameter,
)
from ..latent.model import Model
from ..messages import InputError
from ..sparse.fronts import Fronts
from ..sparse.systems import sparse_system

_FIXED: dict[str, dict[str, float]] = {
    "both": {},
    "time": {"interaction_rho": 0},
    "space": {"time_rho": 0, "slope_variance": 0},
    "independent": {"interaction_rho": 0, "time_rho": 0, "slope_variance": 0},
    "none": {
        "interaction_rho": 0,
        "time_rho": 0,
        "slope_variance": 0,
        "interaction_variance": 1e-8,
    },
}
INTERACTIONS = tuple(_FIXED)
MOST_ENTRIES = 50_000_000
_TREND_SD, _SHOCK_SD = 2.5, 0.03
# A forecast carries on the last slope of the bend, so a bend that is only noise costs most.
_BEND_SD = 0.01
# An integrated random walk of this scale departs from its best line by a variance of 1.
_BEND = 420


def _shared_variance(name: str, scale: float) -> Hyperparameter:
    """Its root is half-Cauchy: most trends are nearly straight, but an epidemic is far from it."""
    return Hyperparameter(name, lambda at: at / 2 - np.log1p(np.exp(at) / scale**2), -7.5, (-18, 7))


class Evolving:
    """For cells in the order of area and then of period, of which the first `known` have passed."""

    def __init__(
        self, graph: Graph, periods: int, known: int, interaction: str, typical: float
    ) -> None:
        laplacian = sparse.diags(graph.degrees.astype(float)) - graph.matrix
        self.areas, self.periods, self._fixed = len(graph), periods, _FIXED[interaction]
        self.fronts = Fronts(laplacian, sparse.identity(self.areas), size=periods + 1)
        self._of_map = sparse_system(laplacian)
        if (entries := self.fronts.entries) > MOST_ENTRIES:
            raise InputError(
                "{areas} areas over {periods} periods are past this model's limit. Use at most "
                "{most} periods, forecasts included, or fewer areas.",
                areas=self.areas,
                periods=periods,
                most=int((periods + 1) * np.sqrt(MOST_ENTRIES / entries)) - 1,
            )
        self.cost = int((3 * self.fronts.work) ** (1 / 3))
        self._time = np.arange(periods) / (known - 1)
        self._centred = (self._time - 0.5) / self._time[:known].std()
        small = typical / 3
        candidates = [
            variance_parameter("area_variance", typical),
            share_parameter("rho", 1.0),
            replace(variance_parameter("interaction_variance", small), start=-4.5),
            share_parameter("interaction_rho", 0.5),
            share_parameter("time_rho"),
            present_variance("slope_variance", small / 2, -5.5),
            _shared_variance("trend_variance", _BEND_SD),
            _shared_variance("period_variance", _SHOCK_SD),
        ]
        self.free = [one for one in candidates if one.name not in self._fixed]
        self._map_logdet = cache(self._leroux_logdet)

    def values(self, point: Floats) -> dict[str, float]:
        free = {one.name: float(one.value(at)) for one, at in zip(self.free, point)}
        return {**free, **self._fixed}

    def trend_root(self, point: Floats) -> Floats:
        """Of the shared trend's covariance: a line, a smooth bend, and shocks that pass or last."""
        of, time = self.values(point), self._time
        earlier, later = np.minimum.outer(time, time), np.maximum.outer(time, time)
        covariance = of["trend_variance"] * _BEND * earlier**2 * (3 * later - earlier) / 6
        covariance += _TREND_SD**2 * np.outer(self._centred, self._centred)
        steps = np.arange(self.periods)
        shocks = np.eye(self.periods) + np.minimum.outer(steps, steps)
        return np.linalg.cholesky(covariance + of["period_variance"] * shocks)

    def effects(self, point: Floats) -> tuple[Field, Floats]:
        """An area's unknowns are its cells' whole effects, and then its lasting one."""
        of, steps = self.values(point), np.arange(self.periods)
        covariance = of["interaction_variance"] * of["time_rho"] ** np.abs(steps[:, None] - steps)
        covariance += of["slope_variance"] * np.outer(self._centred, self._centred)
        precision, logdet = inverse_and_logdet(covariance)
        departure = np.column_stack([np.eye(self.periods), -np.ones(self.periods)])
        passing = matmul(departure.T, precision, departure)
        lasting = np.diag(np.r_[np.zeros(self.periods), 1 / of["area_variance"]])
        between = of["interaction_rho"] * passing + of["rho"] * lasting
        prior_logdet = self._map_logdet(of["rho"]) - self.areas * (
            logdet + np.log(of["area_variance"])
        )
        prior_logdet += self.periods * self._map_logdet(of["interaction_rho"])
        field = _Field(self.fronts, between, passing + lasting - between, prior_logdet)
        return field, np.zeros(self.areas * self.periods)

    def _leroux_logdet(self, rho: float) -> float:
        return self._of_map.factor([rho], np.full(self.areas, 1 - rho)).logdet


class EvolvingModel(Model):
    """The trend's standard normals follow the coefficients."""

    @classmethod
    def of(cls, plain: Model) -> EvolvingModel:
        layout, periods = plain.layout, cast(Evolving, plain.structure).periods
        return cls(
            plain.family,
            replace(layout, precision=block_diag(layout.precision, np.eye(periods))),
            plain.structure,
            plain.terms,
            np.r_[plain.prior_mean, np.zeros(periods)],
            np.pad(plain.to_original, ((0, 0), (0, periods))),
        )

    def prior(self, point: Floats, layout: Layout | None = None) -> Prior:
        structure, layout = cast(Evolving, self.structure), layout or self.layout
        trend = np.tile(structure.trend_root(point), (structure.areas, 1))
        return super().prior(point, replace(layout, design=np.hstack([layout.design, trend])))


@dataclass(frozen=True)
class _Field:
    fronts: Fronts
    between: Floats
    within: Floats
    prior_logdet: float

    def given(self, weights: Floats) -> _Given:
        return _Given(self, weights)


class _Given:
    def __init__(self, field: _Field, weights: Floats) -> None:
        self.size, block = len(field.fronts.order), len(field.within)
        self._cells = np.flatnonzero(np.arange(self.size) % block < block - 1)
        self._factor = field.fronts.factor([field.between, field.within], self._padded(weights))
        self.logdet = self._factor.logdet - field.prior_logdet

    def root(self, noise: Floats) -> Floats:
        return self._factor.root(noise)[self._cells]

    def root_transposed(self, sides: Floats) -> Floats:
        return self._factor.root_transposed(self._padded(sides))

    def variances(self) -> Floats:
        return self._factor.inverse_diagonal()[self._cells]

    def _padded(self, values: Floats) -> Floats:
        whole = np.zeros((self.size, *values.shape[1:]))
        whole[self._cells] = values
        return whole
