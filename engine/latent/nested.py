"""Effects of areas, as a field over the sites that lie in them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Floats, Integers
from .gaussian import Field


class Nesting:
    def __init__(self, areas: Integers, count: int) -> None:
        """`areas` gives each site's."""
        sites = np.arange(len(areas))
        self.areas = areas
        self.by_area = sparse.csr_matrix((np.ones(len(areas)), (areas, sites)), (count, len(areas)))


@dataclass(frozen=True)
class NestedField:
    """Each site has the sum of its area's structured and independent effects."""

    nesting: Nesting
    field: Field
    independent: Floats

    def given(self, weights: Floats) -> NestedGiven:
        return NestedGiven(self, weights)


class NestedGiven:
    def __init__(self, prior: NestedField, weights: Floats) -> None:
        self._nesting, at_areas = prior.nesting, prior.nesting.by_area @ weights
        shrink = 1 / (1 + at_areas * prior.independent)
        self._field = prior.field.given(at_areas * shrink)
        self._shrink, self._own = shrink[:, None], np.sqrt(shrink * prior.independent)[:, None]
        self.logdet = self._field.logdet - float(np.log(shrink).sum())
        self.size = self._field.size + len(shrink)

    def root(self, noise: Floats) -> Floats:
        structured, own = noise[: self._field.size], noise[self._field.size :]
        return (self._shrink * self._field.root(structured) + self._own * own)[self._nesting.areas]

    def root_transposed(self, sides: Floats) -> Floats:
        at_areas = self._nesting.by_area @ sides
        return np.vstack(
            [self._field.root_transposed(self._shrink * at_areas), self._own * at_areas]
        )

    def variances(self) -> Floats:
        total = self._shrink[:, 0] ** 2 * self._field.variances() + self._own[:, 0] ** 2
        return total[self._nesting.areas]
