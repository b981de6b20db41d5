"""Circles that grow by one place at a time."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Booleans, Floats, Integers, spread_sample


class Batch(NamedTuple):
    """For some centres, the places in order of distance, as far as the largest circle reaches."""

    order: Integers
    allowed: Booleans

    def sums(self, values: Floats) -> Floats:
        return np.cumsum(values[self.order], axis=1)


@dataclass(frozen=True)
class Circles:
    places: Floats
    """In sorted order, which settles equal distances."""
    centres: Floats
    sizes: Floats
    """Each place's share of the whole."""
    max_share: float
    max_radius: float

    def about(self, centres: Integers) -> Batch:
        distances = cdist(self.centres[centres], self.places)
        order = np.argsort(distances, axis=1, kind="stable")
        allowed = np.take_along_axis(distances, order, axis=1) <= self.max_radius
        allowed &= np.cumsum(self.sizes[order], axis=1) <= self.max_share * (1 + 1e-12)
        longest = max(int(allowed.sum(axis=1).max()), 1)
        return Batch(order[:, :longest], allowed[:, :longest])

    def about_as_many(self) -> float:
        """The number of circles, from a sample of the centres."""
        some = spread_sample(len(self.centres), 50)
        return float(self.about(some).allowed.sum() * len(self.centres) / len(some))
