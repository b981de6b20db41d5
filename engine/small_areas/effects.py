"""Area effects, each by its sparse precision `(A0 + rho A1 + rho^2 A2) / variance`."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import eigsh

from ..arrays import Floats
from ..banded import Band
from ..geometry.neighbours import Graph
from ..messages import InputError

EFFECTS = ("car", "sar", "independent")
MOST_SPATIAL = 6000
_INSIDE = 0.999


@dataclass(frozen=True)
class Effects:
    terms: tuple[Any, ...]
    bounds: tuple[float, float] | None = None
    """Of `rho`; None for independent effects."""

    @classmethod
    def of(cls, kind: str, count: int, graph: Graph | None, size: Floats) -> Effects:
        identity = sparse.identity(count, format="csr")
        if kind == "independent":
            return cls((identity,))
        if graph is None or not graph.degrees.any():
            raise InputError(
                "No area has a neighbour, so the effects cannot be spatial. Give polygons that "
                "touch or a table of neighbours, or choose independent effects."
            )
        graph.require_areas(count)
        if count > MOST_SPATIAL:
            raise InputError(
                "Spatial effects are limited to {most} areas, and there are {count}. Choose "
                "independent effects, or split the map.",
                most=MOST_SPATIAL,
                count=count,
            )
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
    def band(self) -> Band:
        return Band(*self.terms)

    def scales(self, variance: float, rho: float) -> Floats:
        return rho ** np.arange(len(self.terms)) / variance

    def precision(self, variance: float, rho: float, derivative: int = 0) -> Any:
        """Or its `derivative` with respect to `rho`."""
        powers = (
            np.polynomial.Polynomial.basis(power).deriv(derivative)(rho) for power in range(3)
        )
        total: Any = sum(factor / variance * term for factor, term in zip(powers, self.terms))
        return total.tocsr()
