"""The multifrontal method (Duff and Reid 1983): a sparse factor as a tree of small dense ones.

A front is a piece of the dissection with its rim, the later areas that it is linked to once the
earlier ones are eliminated. Its matrix is three blocks: own by own, rim by own, and rim by rim.
Only their lower triangles count.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.linalg import blas, lapack

from ..arrays import Floats, Integers
from ..dense import matmul
from .dissection import Piece, dissect

_SMALLEST_FRONT, _FEWEST_AREAS = 96, 4


class _Move(NamedTuple):
    """A rectangle of a child's rim block, and where it lies in its parent."""

    block: int
    there: tuple[slice, slice]
    here: tuple[slice, slice]


@dataclass(frozen=True)
class _Front:
    own: slice
    rim: Integers
    """Both count unknowns, in the order of elimination."""
    entries: tuple[tuple[Integers, Integers, Integers], ...]
    """For the first two blocks: which of the matrix's entries, at which row and column of areas."""
    children: list[tuple[int, list[_Move]]]

    def blocks(self) -> list[Floats]:
        own, rim = self.own.stop - self.own.start, len(self.rim)
        return [np.zeros(shape, order="F") for shape in ((own, own), (rim, own), (rim, rim))]


class Fronts:
    """For sums of `kron(matrix, block)`, with `size` unknowns for each area."""

    def __init__(self, *matrices: Any, size: int = 1) -> None:
        """This only counts the cost, so that a caller can still refuse it."""
        count = matrices[0].shape[0]
        links = sparse.csr_matrix(sum(map(abs, matrices)) + sparse.identity(count))
        self._pieces = dissect(links, max(_SMALLEST_FRONT // size, _FEWEST_AREAS))
        order = np.concatenate([piece.areas for piece in self._pieces])
        self._lower = lower = sparse.tril(links[order][:, order], format="csc")
        self._columns = np.repeat(np.arange(count), np.diff(lower.indptr))
        places = order[lower.indices], order[self._columns]
        self._values = np.column_stack([np.ravel(one.tocsr()[places]) for one in matrices])
        self._size, self.order = size, _unknowns(order, size)
        self.rank = np.argsort(self.order)
        self._edges = np.cumsum([0, *(len(piece.areas) for piece in self._pieces)]).tolist()
        self._rims: list[Integers] = []
        for piece, start, stop in zip(self._pieces, self._edges, self._edges[1:]):
            rows = lower.indices[lower.indptr[start] : lower.indptr[stop]]
            linked = np.unique(np.concatenate([rows, *(self._rims[k] for k in piece.children)]))
            self._rims.append(linked[linked >= stop])
        own, rim = size * np.array([np.diff(self._edges), list(map(len, self._rims))], float)
        self.entries = float(own @ (own + rim))
        """That a factor holds."""
        self.work = float(own @ (own**2 / 3 + rim * (own + rim)))
        """The arithmetic operations of a factorisation."""

    @cached_property
    def fronts(self) -> list[_Front]:
        return list(map(self._front, self._pieces, self._edges, self._edges[1:], self._rims))

    def _front(self, piece: Piece, start: int, stop: int, rim: Integers) -> _Front:
        rows, columns, size = self._lower.indices, self._columns, self._size
        some = np.arange(self._lower.indptr[start], self._lower.indptr[stop])
        own, far = some[rows[some] < stop], some[rows[some] >= stop]
        entries = (
            (own, rows[own] - start, columns[own] - start),
            (far, np.searchsorted(rim, rows[far]), columns[far] - start),
        )
        children = [(k, _moves(self._rims[k], start, stop, rim, size)) for k in piece.children]
        return _Front(slice(start * size, stop * size), _unknowns(rim, size), entries, children)

    def factor(self, scales: Iterable[ArrayLike], diagonal: Floats) -> FrontFactor:
        """Of the sum of the matrices, each with its number or symmetric block, plus `diagonal`."""
        size, diagonal = self._size, diagonal[self.order]
        multiples = np.array(list(scales), float).reshape(-1, size**2)
        values = matmul(self._values, multiples[: self._values.shape[1]]).reshape(-1, size, size)
        panels, updates = [], dict[int, Floats]()
        for index, front in enumerate(self.fronts):
            own, link, rim = blocks = front.blocks()
            for block, (which, rows, columns) in zip(blocks, front.entries):
                by_area = block.T.reshape(len(own) // size, size, len(block) // size, size)
                by_area[columns, :, rows, :] = values[which]
            own.flat[:: len(own) + 1] += diagonal[front.own]
            for child, moves in front.children:
                update = updates.pop(child)
                for move in moves:
                    blocks[move.block][move.there] += update[move.here]
            own, failed = lapack.dpotrf(own, lower=1, overwrite_a=1)
            if failed:
                raise np.linalg.LinAlgError("the matrix is not positive definite")
            if len(rim):
                link = blas.dtrsm(1.0, own, link, side=1, lower=1, trans_a=1, overwrite_b=1)
                rim = blas.dsyrk(-1.0, link, 1.0, rim, lower=1, overwrite_c=1)
            panels.append((own, link))
            updates[index] = rim
        return FrontFactor(self, panels)


def _unknowns(areas: Integers, size: int) -> Integers:
    return (areas[:, None] * size + np.arange(size)).ravel()


def _moves(child: Integers, start: int, stop: int, rim: Integers, size: int) -> list[_Move]:
    """For a `child` rim within the areas from `start` to `stop` and their `rim`."""
    is_far = child >= stop
    places = np.where(is_far, np.searchsorted(rim, child), child - start)
    begins = np.flatnonzero(np.diff(places + is_far * (stop - start + 1), prepend=-2) != 1).tolist()
    runs = [
        (
            int(is_far[first]),
            slice(int(places[first]) * size, int(places[end - 1] + 1) * size),
            slice(first * size, end * size),
        )
        for first, end in zip(begins, [*begins[1:], len(child)])
    ]
    return [
        _Move(row[0] + column[0], (row[1], column[1]), (row[2], column[2]))
        for index, row in enumerate(runs)
        for column in runs[: index + 1]
    ]


class FrontFactor:
    """`L L'` is the reordered matrix. Vectors come and go in the original order."""

    def __init__(self, plan: Fronts, panels: list[tuple[Floats, Floats]]) -> None:
        self._plan, self._panels = plan, list(zip(plan.fronts, panels))
        self.logdet = 2 * float(np.log(np.concatenate([own.diagonal() for own, _ in panels])).sum())

    def solve(self, sides: Floats) -> Floats:
        return self.root(self.root_transposed(sides))

    def root(self, noise: Floats) -> Floats:
        """`L^-T noise`, whose covariance is the inverse."""
        found = np.array(noise, order="C")
        for front, (own, link) in reversed(self._panels):
            rest = found[front.own] - matmul(link.T, found[front.rim])
            found[front.own] = _solved(own, rest, transposed=True)
        return found[self._plan.rank]

    def root_transposed(self, sides: Floats) -> Floats:
        found = np.ascontiguousarray(sides[self._plan.order], float)
        for front, (own, link) in self._panels:
            found[front.own] = solved = _solved(own, found[front.own], transposed=False)
            found[front.rim] -= matmul(link, solved)
        return found

    def inverse_diagonal(self) -> Floats:
        """By Takahashi's recursion, from the top of the tree: a rim's block is in its parent."""
        diagonal, known = np.empty(len(self._plan.order)), dict[int, Floats]()
        for index, (front, (own, link)) in reversed(list(enumerate(self._panels))):
            inverse, across, rim = lapack.dpotri(own, lower=1)[0], link, known.pop(index, link)
            if len(link):
                pull = blas.dtrsm(1.0, own, link, side=1, lower=1)
                across = blas.dsymm(-1.0, rim, pull, lower=1)
                if front.children:
                    inverse = blas.dgemm(-1.0, pull, across, 1.0, inverse, trans_a=1, overwrite_c=1)
                else:
                    inverse.flat[:: len(own) + 1] -= np.einsum("ro,ro->o", pull, across)
            diagonal[front.own], blocks = inverse.diagonal(), (inverse, across, rim)
            for child, moves in front.children:
                known[child] = part = np.zeros((len(self._panels[child][0].rim),) * 2, order="F")
                for block, there, here in moves:
                    part[here] = blocks[block][there]
        return diagonal[self._plan.rank]


def _solved(triangle: Floats, sides: Floats, *, transposed: bool) -> Floats:
    if sides.shape[1] == 1:
        return blas.dtrsv(triangle, sides[:, 0], lower=1, trans=transposed)[:, None]
    return blas.dtrsm(1.0, triangle, sides.T, side=1, lower=1, trans_a=not transposed).T
