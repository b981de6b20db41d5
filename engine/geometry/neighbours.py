"""The one neighbour graph."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from shapely.geometry import box

from ..arguments import checked
from ..arrays import Integers, as_column, as_indices, require_at_least
from ..messages import InputError, Message, Rows
from ..progress import Progress, silent
from .polygons import Polygons
from .shapes import valid_shape

_GAP = 1e-3
"""Gaps up to this share of the smaller area's width are closed."""
_SHORTEST_BORDER = 10


@dataclass(frozen=True)
class Graph:
    """
    >>> Graph.of_pairs([0], [1], 3).islands.tolist()
    [2]
    """

    matrix: Any
    """Sparse and symmetric, with 1 for each pair of neighbours."""
    weights: Any = None
    """Sparse, where pairs were given with weights; not always symmetric."""

    def __post_init__(self) -> None:
        for matrix in (self.matrix, self.matrix if self.weights is None else self.weights):
            if not sparse.issparse(matrix) or matrix.shape != (self.matrix.shape[0],) * 2:
                raise InputError("A graph needs a square sparse matrix. Use Graph.of_pairs.")

    @classmethod
    @checked
    def of_pairs(
        cls, first: ArrayLike, second: ArrayLike, count: int, weights: ArrayLike | None = None
    ) -> Graph:
        """Pairs may be listed in one direction or in both."""
        require_at_least(count, "count", 0)
        starts = as_indices(first, "first", count, lowest=0)
        ends = np.array([starts, as_indices(second, "second", count, len(starts), lowest=0)])
        given = np.ones(len(starts)) if weights is None else weights
        strengths = as_column(given, "weights", len(starts))
        once = np.unique(ends[0] * count + ends[1], return_index=True)[1]
        kept = once[(ends[0, once] != ends[1, once]) & (strengths[once] > 0)]
        links = sparse.csr_matrix((strengths[kept], tuple(ends[:, kept])), (count, count))
        if not links.multiply(links.T).nnz:
            links = links + links.T
        return cls(((links + links.T) > 0).astype(float), None if weights is None else links)

    @property
    def has_symmetric_weights(self) -> bool:
        weights = self.weights
        return weights is not None and bool(abs(weights - weights.T).max() <= 1e-9 * weights.max())

    def __len__(self) -> int:
        return int(self.matrix.shape[0])

    @cached_property
    def degrees(self) -> Integers:
        return np.diff(self.matrix.indptr)

    @property
    def islands(self) -> Integers:
        return np.flatnonzero(self.degrees == 0)

    @cached_property
    def parts(self) -> Integers:
        """For each area, the number of the connected part that it belongs to."""
        return np.asarray(connected_components(self.matrix, directed=False)[1])

    def require_areas(self, count: int) -> None:
        if len(self) != count:
            raise InputError(
                "The graph of neighbours has {areas} areas, but the data have {count} rows. Make "
                "both from the same areas.",
                areas=len(self),
                count=count,
            )

    def notes(self) -> list[Message]:
        notes = []
        if self.islands.size:
            notes.append(
                Message(
                    "Areas with no neighbour: {count} ({rows}). They borrow only from the overall "
                    "mean and the covariates. To link them, give a table of neighbours.",
                    count=self.islands.size,
                    rows=Rows(self.islands),
                )
            )
        if (parts := len(np.unique(self.parts)) - self.islands.size) > 1:
            notes.append(
                Message(
                    "The map falls into {count} groups of areas that do not touch. Each group is "
                    "smoothed within itself.",
                    count=parts,
                )
            )
        return notes


@checked
def contiguity(polygons: Polygons, *, rook: bool = False, progress: Progress = silent) -> Graph:
    """Polygons that touch, or under `rook` share a stretch of border. No vertex need be shared.

    Each is WKB, or None. An invalid one is repaired.
    """
    rows, shapes = [], []
    for row, polygon in enumerate(polygons):
        progress(0)
        if (shape := valid_shape(polygon, row)) is not None:
            rows.append(row)
            shapes.append(shape)
    gaps = _GAP * np.sqrt([shape.area for shape in shapes])
    bounds = np.array([shape.bounds for shape in shapes]).reshape(-1, 4)
    bounds += np.outer(gaps, (-1, -1, 1, 1))
    order = np.argsort(bounds[:, 0], kind="stable")
    wests = bounds[order, 0]
    first, second = [], []
    for position, one in enumerate(order):
        progress(position / len(order))
        later = order[position + 1 : np.searchsorted(wests, bounds[one, 2], "right")]
        for other in later[
            (bounds[later, 1] <= bounds[one, 3]) & (bounds[later, 3] >= bounds[one, 1])
        ]:
            gap, pair = min(gaps[one], gaps[other]), (shapes[one], shapes[other])
            touch = pair[0].intersects(pair[1]) or pair[0].distance(pair[1]) <= gap
            if touch and (not rook or _share_a_border(*pair, gap)):
                first.append(rows[one])
                second.append(rows[other])
    return Graph.of_pairs(first, second, len(polygons))


def _share_a_border(one: Any, other: Any, gap: float) -> bool:
    window = box(*one.bounds).buffer(2 * gap, 1)
    near = other.intersection(window).buffer(gap, 2)
    return bool(one.boundary.intersection(near).length > _SHORTEST_BORDER * gap)
