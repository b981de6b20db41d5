"""Areas as weighted points: where within each area its people live."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import (
    Booleans,
    Floats,
    Integers,
    as_coordinates,
    as_counts,
    as_indices,
    located,
    require_at_least,
)
from .centroids import weighted_centres


@dataclass(frozen=True)
class Supports:
    """Points in the order of their areas. An area with no geometry has none.

    >>> Supports.of([[0, 0], [4, 0], [9, 9]], [3, 1, 5], [0, 0, 1], 2).centres.tolist()
    [[1.0, 0.0], [9.0, 9.0]]
    """

    points: Floats
    people: Floats
    owners: Integers
    count: int

    @classmethod
    @checked
    def of(cls, points: ArrayLike, people: ArrayLike, owners: ArrayLike, count: int) -> Supports:
        """`owners` gives each point's area, from 0 to `count - 1`. Empty points are dropped."""
        require_at_least(count, "count", 0)
        places = as_coordinates(points)
        areas = as_indices(owners, "owners", count, len(places))
        weights = as_counts(people, "people", len(places))
        kept = np.flatnonzero((weights > 0) & located(places) & (areas >= 0))
        kept = kept[np.argsort(areas[kept], kind="stable")]
        return cls(places[kept], weights[kept], areas[kept], count)

    @cached_property
    def sizes(self) -> Integers:
        return np.bincount(self.owners, minlength=self.count)

    @cached_property
    def starts(self) -> Integers:
        return np.cumsum(self.sizes) - self.sizes

    @cached_property
    def totals(self) -> Floats:
        return np.bincount(self.owners, self.people, self.count).astype(float)

    @cached_property
    def weights(self) -> Floats:
        """Each point's share of its area's people."""
        return self.people / self.totals[self.owners]

    @cached_property
    def concentration(self) -> Floats:
        """The sum of each area's squared weights: the share of a nugget that survives averaging."""
        return np.bincount(self.owners, self.weights**2, self.count).astype(float)

    @cached_property
    def centres(self) -> Floats:
        return weighted_centres(self.points, self.people, self.owners, self.count)

    def means(self, values: Floats | Booleans) -> Floats:
        """Of the points' values over each area, weighted by people; NaN where it has no point."""
        sums = np.bincount(self.owners, self.weights * values, self.count)
        return np.where(self.sizes > 0, sums, np.nan)

    def members(self, areas: Integers) -> tuple[Integers, Integers]:
        """The points of some areas, one area after another, and where each area's begin."""
        sizes = self.sizes[areas]
        begins = np.cumsum(sizes) - sizes
        return np.arange(sizes.sum()) + np.repeat(self.starts[areas] - begins, sizes), begins

    def subset(self, areas: Integers) -> Supports:
        members = self.members(areas)[0]
        owners = np.repeat(np.arange(len(areas)), self.sizes[areas])
        return Supports(self.points[members], self.people[members], owners, len(areas))

    def joined(self, *others: Supports) -> Supports:
        """The points of all, which are of the same areas."""
        parts = [(part.points, part.people, part.owners) for part in (self, *others)]
        points, people, owners = map(np.concatenate, zip(*parts))
        return Supports.of(points, people, owners, self.count)

    def moved(self, points: Floats) -> Supports:
        return replace(self, points=points)

    def numbered(self, groups: Integers) -> Integers:
        """For each point, the one that `merged` makes of it."""
        pairs = self.owners * (groups.max(initial=0) + 1) + groups
        return np.unique(pairs, return_inverse=True)[1]

    def merged(self, groups: Integers) -> Supports:
        """One point, at their weighted centre, for the points of an area that share a group."""
        merged = self.numbered(groups)
        first = np.unique(merged, return_index=True)[1]
        centres = weighted_centres(self.points, self.people, merged, len(first))
        people = np.bincount(merged, self.people).astype(float)
        return Supports(centres, people, self.owners[first], self.count)

    def coarsened(self, most: int) -> Supports:
        """At most `most` points to an area, by merging on a lattice. Its centre stays put."""
        return self.merged(self.lattice(most)) if (self.sizes > most).any() else self

    def lattice(self, most: int) -> Integers:
        """Compact groups of each area's points, at most `most` to an area."""
        groups = np.arange(len(self.points)) - self.starts[self.owners]
        if not (rows := np.flatnonzero((self.sizes > most)[self.owners])).size:
            return groups
        areas, begins, owners = np.unique(self.owners[rows], return_index=True, return_inverse=True)
        flat = self.points[rows, :2]
        offsets = flat - np.minimum.reduceat(flat, begins)[owners]
        spans = np.maximum.reduceat(offsets, begins)
        # Shapes fill only part of their box, so start fine and widen the cells until they fit.
        side = np.maximum(np.sqrt(spans.prod(axis=1) / most) / 3, spans.max(axis=1) / 1000)
        side[side == 0] = 1
        while len(rows):
            cells = (offsets / side[owners, None]).astype(np.intp) @ (1, 1024)
            counts = np.bincount(np.unique(owners * 2**21 + cells) >> 21, minlength=len(areas))
            groups[rows] = cells
            side *= np.maximum(np.sqrt(counts / most), 1.05)
            left = counts[owners] > most
            rows, owners, offsets = rows[left], owners[left], offsets[left]
        return groups
