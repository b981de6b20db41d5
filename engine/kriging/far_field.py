"""Kriging many close targets from all observations, in a fraction of the work.

Across a small patch of targets, the covariance with a far observation is all but a polynomial. A
few dozen Chebyshev terms then stand for hundreds of far observations, and only the near ones are
kept as they are. Results differ from the direct ones by about a raster's rounding.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.polynomial.chebyshev import chebvander
from scipy.spatial.distance import cdist

from ..arrays import Booleans, Floats, Integers
from ..dense import matmul
from ..geometry.places import compact_blocks
from ..variograms.models import Variogram
from .systems import Prediction, SharedSystem

_PATCH_SIZE, _FEWEST_PLACES, _WORST_CONDITION = 2048, 200, 1e6
# Far observations have tiny kriging weights, so a variance errs by far less than the tolerance.
_TOLERANCE, _FLAT = 1e-6, 1e-9
_ORDER, _CURVED_TERMS, _MOST_KEPT = 15, 15, 0.6
_NODES = np.cos(np.pi * (np.arange(_ORDER) + 0.5) / _ORDER)
_GRID = np.stack(np.meshgrid(_NODES, _NODES, indexing="ij"), axis=-1).reshape(-1, 2)
# The degrees in each direction, in the order of their sum.
_TERMS = np.array(sorted(np.ndindex(_ORDER, _ORDER), key=sum))
# The highest two degrees are kept back to judge the others by.
_CUTS = np.cumsum(np.arange(1, _ORDER - 1))
_BEYOND_CUTS = 1.0 * (np.arange(len(_TERMS)) >= _CUTS[:, None])


def _polynomials(places: Floats, count: int) -> Floats:
    """A row for each of the first terms, at places from -1 to 1."""
    first, second = _TERMS[:count].T
    across, along = (chebvander(axis, first.max()).T for axis in places.T)
    return np.asarray(across[first] * along[second])


_AT_NODES = _polynomials(_GRID, len(_TERMS))
_TO_COEFFICIENTS = _AT_NODES / (_AT_NODES**2).sum(axis=1, keepdims=True)


def is_worth_trying(system: SharedSystem, sill: float, targets: Floats) -> bool:
    """Near a singular system, the shortcut's rounding would swamp the variances."""
    is_large = len(targets) >= 4 * _PATCH_SIZE and len(system.values) >= _FEWEST_PLACES
    is_stable = 0 < sill * system.sensitivities.max() ** 2 < _WORST_CONDITION
    return is_large and targets.shape[1] > 1 and bool(is_stable)


class FarField:
    def __init__(
        self, system: SharedSystem, variogram: Variogram, places: Floats, targets: Floats
    ) -> None:
        self._system, self._variogram = system, variogram
        targets = variogram.reduce(targets)
        centre, axes = targets.mean(axis=0), _axes(targets)
        self._targets = matmul(targets - centre, axes)
        self._places = (variogram.reduce(places) - centre) @ axes
        deviation = np.sqrt(variogram.sill)
        leverage = np.maximum(system.sensitivities, np.abs(system.dual_weights) / deviation)
        self._allowed = _TOLERANCE * deviation / leverage

    def patches(self) -> list[Integers]:
        return compact_blocks(self._targets[:, :2], _PATCH_SIZE)

    def predict(self, patch: Integers) -> Prediction | None:
        """None where the shortcut would save nothing, or the targets lie on no smooth surface."""
        targets = self._targets[patch]
        low, high = np.array([(axis.min(), axis.max()) for axis in targets.T[:2]]).T
        middle, half = (low + high) / 2, np.maximum((high - low) / 2, _FLAT)
        scaled = (targets[:, :2] - middle) / half
        if (heights := _heights_at_nodes(scaled, targets[:, 2:])) is None:
            return None
        distances = cdist(np.column_stack([middle + half * _GRID, heights]), self._places)
        rough = self._may_be_rough(distances, float(half.max()))
        if rough.mean() > _MOST_KEPT:
            return None
        coefficients = matmul(_TO_COEFFICIENTS, self._variogram.reduced_covariance(distances))
        left_out = matmul(_BEYOND_CUTS, np.abs(coefficients))
        is_near = rough | (left_out > self._allowed)
        best = int(np.argmin(_CUTS + is_near.sum(axis=1)))
        terms, near = _CUTS[best], np.flatnonzero(is_near[best])
        if terms + len(near) > _MOST_KEPT * len(self._places):
            return None
        profiles = np.zeros((terms + len(near), len(self._places)))
        profiles[:terms] = coefficients[:terms] * ~is_near[best]
        profiles[terms + np.arange(len(near)), near] = 1
        exact = self._variogram.reduced_covariance(cdist(self._places[near], targets))
        amounts = np.vstack([_polynomials(scaled, terms), exact])
        found = self._system.predict_sums(profiles, amounts, self._variogram.sill)
        # An estimate is linear in the covariances, so the other terms cost it next to nothing.
        rest = np.zeros((_ORDER, _ORDER))
        weights = self._system.dual_weights * ~is_near[best]
        rest[tuple(_TERMS[terms:].T)] = matmul(coefficients[terms:], weights[:, None])[:, 0]
        across, along = (chebvander(axis, _ORDER - 1) for axis in scaled.T)
        return replace(found, estimate=found.estimate + (matmul(across, rest) * along).sum(axis=1))

    def _may_be_rough(self, distances: Floats, half_width: float) -> Booleans:
        """A covariance has a corner at no distance, and the spherical one also at its range.

        The nodes could miss either, as a target can lie this far from the nearest of them.
        """
        slack = 3 * half_width / _ORDER * np.sqrt(2)
        nearest, farthest = distances.min(axis=0) - slack, distances.max(axis=0) + slack
        at_range = (self._variogram.model == "spherical") & (nearest < 1) & (farthest > 1)
        return np.asarray((nearest < half_width / 4) | at_range)


def _axes(targets: Floats) -> Floats:
    """A rotation whose first two axes span the targets, the first along a grid's rows."""
    plane = np.linalg.eigh(np.cov(targets[:: len(targets) // 500 + 1].T))[1][:, ::-1].copy()
    across, along = (targets[1] - targets[0]) @ plane[:, :2]
    cosine, sine = np.cos(angle := np.arctan2(along, across)), np.sin(angle)
    plane[:, :2] = plane[:, :2] @ np.array([[cosine, -sine], [sine, cosine]])
    return np.asarray(plane)


def _heights_at_nodes(scaled: Floats, heights: Floats) -> Floats | None:
    """On the globe, places have a third coordinate, which follows from the other two."""
    if not heights.size:
        return np.empty((len(_GRID), 0))
    basis = _polynomials(scaled, _CURVED_TERMS).T
    coefficients = np.linalg.lstsq(basis[::7], heights[::7], rcond=None)[0]
    if np.abs(matmul(basis, coefficients) - heights).max() > _FLAT:
        return None
    return np.asarray(_AT_NODES[:_CURVED_TERMS].T @ coefficients)
