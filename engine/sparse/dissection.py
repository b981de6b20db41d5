"""Nested dissection (George 1973): the order of areas that keeps a factor sparse.

A line of areas cuts the map in two, each half is cut again, and every line comes after its halves.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from scipy.sparse.csgraph import connected_components, dijkstra

from ..arrays import Floats, Integers

_SMALLEST_SIDE = 0.25


class Piece(NamedTuple):
    """A cutting line, or what is too small to cut."""

    areas: Integers
    children: list[int]


def dissect(links: Any, smallest: int) -> list[Piece]:
    """Children come before their parent. `links` is a symmetric CSR matrix with a full diagonal."""
    pieces: list[Piece] = []
    place = np.full(links.shape[0], links.shape[0])

    def add(areas: Integers, children: list[int]) -> list[int]:
        place[areas] = len(pieces)
        pieces.append(Piece(areas, children))
        return [len(pieces) - 1]

    def cut(areas: Integers, within: Any) -> list[int]:
        if len(areas) <= smallest:
            return add(areas, []) if len(areas) else []
        *halves, line = _halves_and_line(within)
        children = [top for half in halves for top in cut(areas[half], within[half][:, half])]
        if not len(line):
            return children
        # Areas that touch the same piece stand together, so that its block moves in few slices.
        touched = links[areas[line]]
        firsts = np.minimum.reduceat(place[touched.indices], touched.indptr[:-1])
        return add(areas[line[np.argsort(firsts, kind="stable")]], children)

    cut(np.arange(links.shape[0]), links)
    return pieces


def _halves_and_line(links: Any) -> tuple[Integers, Integers, Integers]:
    """The best cut across the distances from two far ends, or across their difference."""
    parts = connected_components(links, directed=False)[1]
    largest = parts == np.bincount(parts).argmax()

    def steps_from_farthest(steps: Floats) -> Floats:
        start = int(np.where(largest, steps, -1).argmax())
        return np.where(largest, dijkstra(links, indices=start, unweighted=True), 0)

    first = steps_from_farthest(steps_from_farthest(np.zeros(len(parts))))
    second = steps_from_farthest(first)
    across = steps_from_farthest(np.minimum(first, second))
    opposite = steps_from_farthest(across)
    keys = first, second, first - second, across - opposite
    return min((_best_cut(links, np.lexsort((key, parts))) for key in keys), key=lambda c: c[0])[1]


def _best_cut(links: Any, order: Integers) -> tuple[float, tuple[Integers, Integers, Integers]]:
    """Of the areas before some place in `order`, those with a neighbour beyond it are the line."""
    count, rank = len(order), np.argsort(order)
    reach = np.maximum.reduceat(rank[links.indices], links.indptr[:-1])[order]
    before = np.arange(1, count + 1)
    inner = np.cumsum(np.bincount(reach, minlength=count))
    costs = (before - inner + 0.1) / ((inner + 1) * (count - before + 1))
    costs[np.minimum(before, count - before) < _SMALLEST_SIDE * count] = np.inf
    last = int(costs.argmin())
    taken, is_line = order[: last + 1], reach[: last + 1] > last
    return float(costs[last]), (taken[~is_line], order[last + 1 :], taken[is_line])
