"""The band form, for small maps."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse.csgraph import reverse_cuthill_mckee

from ..arrays import Floats, Integers
from ..dense import matmul
from ..progress import chunks


class Band:
    """Symmetric matrices, reordered alike so that their entries lie near the diagonal."""

    def __init__(self, *matrices: Any) -> None:
        pattern = sparse.csr_matrix(sum(map(abs, matrices)))
        self.order = reverse_cuthill_mckee(pattern, symmetric_mode=True)
        self.rank = np.argsort(self.order)
        first, second = pattern.nonzero()
        self.width = int(np.abs(self.rank[first] - self.rank[second]).max(initial=0)) + 1
        self._shape, self._entries = (self.width, len(self.order)), []
        for matrix in matrices:
            lower = sparse.tril(sparse.csr_matrix(matrix)[self.order][:, self.order], format="coo")
            lower.eliminate_zeros()
            self._entries.append(((lower.row - lower.col, lower.col), lower.data))

    def factor(self, scales: Iterable[float], diagonal: Floats) -> BandFactor:
        """Of the sum of the matrices times `scales`, plus `diagonal`."""
        rows = np.zeros(self._shape, order="F")
        for scale, (places, values) in zip(scales, self._entries):
            rows[places] += scale * values
        rows[0] += diagonal[self.order]
        return BandFactor(rows, self.order, self.rank)


class BandFactor:
    """`L L'` is the reordered matrix. Vectors come and go in the original order."""

    def __init__(self, rows: Floats, order: Integers, rank: Integers) -> None:
        """It overwrites `rows`, the matrix's lower band."""
        factor, failed = lapack.dpbtrf(rows, lower=1, overwrite_ab=1)
        if failed:
            raise np.linalg.LinAlgError("the matrix is not positive definite")
        self._factor, self._order, self._rank = factor, order, rank
        self.logdet = 2 * float(np.log(factor[0]).sum())

    def solve(self, sides: Floats) -> Floats:
        return self.root(self.root_transposed(sides))

    def root(self, noise: Floats) -> Floats:
        """`L^-T noise`, whose covariance is the inverse."""
        return lapack.dtbtrs(self._factor, noise, "L", "T")[0][self._rank]

    def root_transposed(self, sides: Floats) -> Floats:
        return lapack.dtbtrs(self._factor, sides[self._order], "L")[0]

    def inverse_diagonal(self) -> Floats:
        """By Takahashi's recursion, on blocks as wide as the band."""
        width, count = self._factor.shape
        size = max(width, 32)
        diagonal, later = np.empty(count), np.empty((0, 0))
        for part in reversed(chunks(count, size)):
            columns = part.stop - part.start
            # Read back one entry shorter, each column of the band lands a row below the last.
            skewed = np.zeros((columns, 2 * size + 1))
            skewed[:, :width] = self._factor[:, part].T
            panel = skewed.ravel()[: columns * 2 * size].reshape(columns, -1).T
            inverse = lapack.dtrtri(panel[:columns], lower=1)[0]
            link = matmul(panel[columns : columns + len(later)], inverse)
            later = matmul(inverse.T, inverse) + matmul(link.T, later, link)
            diagonal[part] = later.diagonal()
        return diagonal[self._rank]
