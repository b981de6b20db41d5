"""Classes of records that had about the same chance of selection, and each area's mix of them.

A survey that oversamples towns is biased for a model that ignores the weights. So the model gets
an effect of the class, and an area's value is the mean over the classes in its population.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.special import gammaln

from ..arrays import Floats, Integers

_FEW_STRATA, _MOST_CLASSES, _MOST_BANDS = 6, 12, 6
# Logs of weights that differ by less are as good as equal.
_ALIKE = 0.1


@dataclass(frozen=True)
class SamplingClasses:
    codes: Integers
    """Of each record."""
    columns: Floats
    """A row of covariates for each class."""

    @classmethod
    def of(cls, strata: Integers, regions: Integers, weights: Floats) -> SamplingClasses:
        """By stratum where those are few, and by bands of weight relative to the region's."""
        strata = np.unique(strata, return_inverse=True)[1]
        is_few = strata.max() < _FEW_STRATA and not regions.any()
        groups = strata if is_few else np.zeros(len(strata), np.intp)
        logs, peers = np.log(weights), strata if is_few else regions
        logs -= _means(peers, logs, weights)[peers]
        count = min(_MOST_BANDS, _MOST_CLASSES // (groups.max() + 1))
        low, high = np.quantile(logs, (0.02, 0.98))
        bands = np.searchsorted(np.linspace(low, high, count + 1)[1:-1], logs) * (
            logs.std() > _ALIKE
        )
        kinds, codes = np.unique(groups * count + bands, return_inverse=True)
        columns = [(kinds // count == group) * 1.0 for group in range(1, groups.max() + 1)]
        if len(kinds) > groups.max() + 1:
            columns.append(_means(codes, logs, np.ones(len(logs))))
        return cls(codes, np.reshape(columns, (len(columns), len(kinds))).T)


def regions_of(areas: Integers, strata: Integers, count: int) -> Integers:
    """For each record, its set of strata that share areas, as a province's towns and villages."""
    size = count + strata.max() + 1
    links = sparse.coo_matrix((np.ones(len(areas)), (areas, count + strata)), (size, size))
    return np.unique(connected_components(links, directed=False)[1][areas], return_inverse=True)[1]


@dataclass(frozen=True)
class Mixes:
    """Each area's sample is a Dirichlet draw about its region's, and is then weighted up."""

    shapes: Floats
    people: Floats
    """For whom one unit stands; like `shapes`, by area and class."""

    @classmethod
    def of(
        cls, count: int, areas: Integers, regions: Integers, codes: Integers, people: Floats
    ) -> Mixes:
        """From the sample's units. An area with none is taken to be like the whole country."""

        def table(rows: Integers, size: int, values: Floats) -> Floats:
            return np.asarray(sparse.coo_matrix((values, (rows, codes)), (size, classes)).toarray())

        classes, ones, country = codes.max() + 1, np.ones(len(areas)), regions.max() + 1
        own = table(areas, count, ones)
        units, mass = (table(regions, country + 1, values) for values in (ones, people))
        units[country], mass[country] = units.sum(axis=0), mass.sum(axis=0)
        region = np.full(count, country)
        region[areas] = regions
        shares = (units / units.sum(axis=1, keepdims=True))[region]
        strength = max(np.geomspace(0.05, 2000, 30), key=lambda one: _evidence(own, shares, one))
        return cls(own + strength * shares, (mass / np.maximum(units, 1))[region])

    def draws(self, count: int, rng: np.random.Generator) -> Floats:
        """Shares of the people, by class, area and draw."""
        shapes, people = self.shapes.T[..., None], self.people.T[..., None]
        if len(shapes) == 1:
            return np.ones((1, 1, 1))
        masses = people * (rng.gamma(shapes, size=(*self.shapes.T.shape, count)) + 1e-200 * shapes)
        return np.asarray(masses / masses.sum(axis=0))


def _evidence(counts: Floats, shares: Floats, strength: float) -> float:
    seen, prior = counts > 0, strength * shares
    totals = gammaln(strength) - gammaln(strength + counts.sum(axis=1))
    return float(totals.sum() + (gammaln((counts + prior)[seen]) - gammaln(prior[seen])).sum())


def _means(groups: Integers, values: Floats, weights: Floats) -> Floats:
    return np.bincount(groups, weights * values) / np.bincount(groups, weights)
