"""Operations on sets of points."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import pdist

from ..arrays import Floats, Integers


def distinct_places(coordinates: Floats) -> tuple[Floats, Integers]:
    """The distinct places in sorted order, and the place of each row.

    The order makes results independent of the order of rows, even where distances tie. Places
    within about a ten-billionth of the map's width, which is rounding error, count as one.
    """
    order = np.lexsort(coordinates.T[::-1])
    ordered = coordinates[order]
    width = np.ptp(ordered, axis=0).max() or 1.0
    cells = np.rint((ordered - ordered[0]) / width * 1e10)
    by_cell = np.lexsort(cells.T[::-1])
    starts_place = np.r_[True, np.diff(cells[by_cell], axis=0).any(axis=1)]
    place_of_row = np.empty(len(coordinates), dtype=np.intp)
    place_of_row[order[by_cell]] = np.cumsum(starts_place) - 1
    return ordered[by_cell[starts_place]], place_of_row


def outermost(coordinates: Floats) -> Floats:
    """The places that lie farthest out in each of 90 directions: in effect, the convex hull."""
    x, y = np.ascontiguousarray(coordinates.T[:2])
    found = {coordinates[:, -1].argmin(), coordinates[:, -1].argmax()}
    for angle in np.radians(np.arange(0, 180, 4)):
        reach = x * np.cos(angle) + y * np.sin(angle)
        found |= {reach.argmin(), reach.argmax()}
    return coordinates[sorted(found)]


def diameter(coordinates: Floats) -> float:
    """The largest distance between two places."""
    return float(pdist(outermost(coordinates)).max(initial=0))


def spacing(coordinates: Floats) -> float:
    """The median distance from a place to the nearest other one."""
    coordinates = distinct_places(coordinates[:200_000])[0]
    probes = coordinates[:: 1 + len(coordinates) // 5000]
    return float(np.median(cKDTree(coordinates).query(probes, 2)[0][:, 1]))


def compact_blocks(coordinates: Floats, largest: float) -> list[Integers]:
    """Cut the places into compact groups of nearly equal size, by halving along the longer side."""

    def split(members: Integers, parts: int) -> list[Integers]:
        if parts == 1:
            return [members]
        points = coordinates[members]
        order = np.argsort(points[:, np.ptp(points, axis=0).argmax()], kind="stable")
        left = parts // 2
        cut = len(members) * left // parts
        return split(members[order[:cut]], left) + split(members[order[cut:]], parts - left)

    return split(np.arange(len(coordinates)), int(np.ceil(len(coordinates) / largest - 1e-9)))
