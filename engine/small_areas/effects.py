"""The kinds of area effects, and those with a sparse precision."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import eigsh

from ..arrays import Floats, located
from ..geometry.neighbours import Graph
from ..messages import InputError
from ..sparse.banded import Band
from ..sparse.fronts import Fronts
from ..sparse.systems import sparse_system
from .dense_effects import DenseEffects

EFFECTS = ("car", "sar", "independent", "bym2", "distance")
MOST_AREAS = {"car": 6000, "sar": 6000, "bym2": 3500, "distance": 3500}
_INSIDE = 0.999


def effects_of(
    kind: str, count: int, graph: Graph | None, centres: Floats | None, size: Floats
) -> SparseEffects | DenseEffects:
    if kind == "independent":
        return SparseEffects((sparse.identity(count, format="csr"),))
    if count > MOST_AREAS[kind]:
        raise InputError(
            "Spatial effects are limited to {most} areas, and there are {count}. Choose "
            "independent effects, or split the map.",
            most=MOST_AREAS[kind],
            count=count,
        )
    if kind == "distance":
        if centres is None or len(centres) != count or not located(centres).all():
            raise InputError(
                "A field over distance needs the location of every area. Filter out those that "
                "have no geometry, or choose other effects."
            )
        if not np.ptp(centres, axis=0).any():
            raise InputError("All the areas lie at one place. Choose independent effects.")
        return DenseEffects.over_distance(centres)
    if graph is None or not graph.degrees.any():
        raise InputError(
            "No area has a neighbour, so the effects cannot be spatial. Give polygons that "
            "touch or a table of neighbours, or choose independent effects."
        )
    graph.require_areas(count)
    return DenseEffects.bym2(graph) if kind == "bym2" else SparseEffects.on(graph, kind, size)


@dataclass(frozen=True)
class SparseEffects:
    """Of the precision `(A0 + rho A1 + rho^2 A2) / variance`."""

    terms: tuple[Any, ...]
    bounds: tuple[float, float] | None = None
    """Of `rho`; None for independent effects."""
    is_range: bool = False

    @classmethod
    def on(cls, graph: Graph, kind: str, size: Floats) -> SparseEffects:
        count, identity = len(graph), sparse.identity(len(graph), format="csr")
        weights = graph.matrix if graph.weights is None else graph.weights
        if kind == "sar":
            totals = np.asarray(weights.sum(axis=1)).ravel()
            shares = sparse.diags(1 / np.where(totals > 0, totals, 1)) @ weights
            return cls((identity, -(shares + shares.T), shares.T @ shares), (-_INSIDE, _INSIDE))
        links = weights if graph.has_symmetric_weights else graph.matrix
        if count < 500:
            least, greatest = np.linalg.eigvalsh(links.toarray())[[0, -1]]
        else:
            start = np.cos(np.arange(count))
            least, greatest = eigsh(links, 2, which="BE", v0=start, tol=1e-8)[0]
        root = sparse.diags(np.sqrt(size))
        return cls((root @ root, -root @ links @ root), (_INSIDE / least, _INSIDE / greatest))

    @cached_property
    def system(self) -> Band | Fronts:
        return sparse_system(*self.terms)

    @property
    def unit(self) -> float:
        """The `variance` at which a typical effect's is about 1."""
        return float(np.median(self.terms[0].diagonal()))

    def smooth(
        self, variance: float, rho: float, weights: Floats, columns: Floats
    ) -> tuple[Floats, Floats, float]:
        """The effects that each column gives, `K'V^-1 K` times it, and `log|I + D weights|`."""
        scales = self._scales(variance, rho)
        factor, prior = self.system.factor(scales, weights), self.system.factor(scales, 0 * weights)
        smoothed = factor.solve(weights[:, None] * columns)
        # V^-1 as precision times the smoother, which loses no digits where a weight is huge.
        whitened = sum(scale * (term @ smoothed) for scale, term in zip(scales, self.terms))
        return smoothed, np.asarray(whitened), factor.logdet - prior.logdet

    def variances(self, variance: float, rho: float, weights: Floats) -> Floats:
        """Of the effects, given the data and the coefficients."""
        return self.system.factor(self._scales(variance, rho), weights).inverse_diagonal()

    def simulate(self, variance: float, rho: float, noise: Floats) -> Floats:
        return self.system.factor(self._scales(variance, rho), 0 * noise).root(noise[:, None])[:, 0]

    def precisions(self, variance: float, rho: float) -> list[Any]:
        """The precision, and its first two derivatives in `rho`."""
        found = []
        for order in range(3):
            powers = (np.polynomial.Polynomial.basis(power).deriv(order)(rho) for power in range(3))
            total: Any = sum(factor / variance * term for factor, term in zip(powers, self.terms))
            found.append(total.tocsr())
        return found

    def _scales(self, variance: float, rho: float) -> Floats:
        return rho ** np.arange(len(self.terms)) / variance
