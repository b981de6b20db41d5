"""Dense algebra that numpy has no quick form of."""

from __future__ import annotations

import numpy as np
from scipy.linalg import blas, lapack

from .arrays import Floats


def matmul(first: Floats, *others: Floats) -> Floats:
    """The product of large matrices, or of stacks of them.

    QGIS on Linux loads GSL's plain CBLAS, to which numpy's `@` then binds, and takes twenty times
    as long. scipy calls the Fortran routines, which stay those of the tuned library.
    """
    for other in others:
        first = _product(first, other)
    return first


def _product(left: Floats, right: Floats) -> Floats:
    if not (left.size and right.size):
        return left @ right
    if left.ndim == 3:
        return np.array([_product(*pair) for pair in zip(left, right)])
    # Fortran reads an array stored by rows as its transpose, so nothing need be copied.
    (a, turn_a), (b, turn_b) = ((m, 1) if m.flags.f_contiguous else (m.T, 0) for m in (right, left))
    if right.shape[1] == 1:  # the general routine would first repack the matrix
        return np.asarray(blas.dgemv(1.0, b, right[:, 0], trans=1 - turn_b))[:, None]
    return np.asarray(blas.dgemm(1.0, a, b, trans_a=turn_a, trans_b=turn_b).T)


def outer_square(root: Floats) -> Floats:
    """`root @ root.T`, in half the work."""
    stored, turned = (root, 0) if root.flags.f_contiguous else (root.T, 1)
    return mirrored(blas.dsyrk(1.0, stored, trans=turned, lower=1))


def inverse_and_logdet(matrix: Floats) -> tuple[Floats, float]:
    """Of a positive definite matrix, which it overwrites."""
    factor, failed = lapack.dpotrf(matrix.T, lower=1, overwrite_a=1)
    if failed:
        raise np.linalg.LinAlgError("the matrix is not positive definite")
    logdet = 2 * float(np.log(factor.diagonal()).sum())
    return mirrored(lapack.dpotri(factor, lower=1, overwrite_c=1)[0]), logdet


def mirrored(lower: Floats) -> Floats:
    """The symmetric matrix of a lower triangle, whose zeros it overwrites."""
    lower += np.tril(lower, -1).T
    return lower.T
