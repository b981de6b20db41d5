"""Dense symmetric algebra that numpy has no quick form of."""

from __future__ import annotations

import numpy as np
from scipy.linalg import lapack

from .arrays import Floats


def inverse_and_logdet(matrix: Floats) -> tuple[Floats, float]:
    """Of a positive definite matrix, which it overwrites."""
    factor, failed = lapack.dpotrf(matrix.T, lower=1, overwrite_a=1)
    if failed:
        raise np.linalg.LinAlgError("the matrix is not positive definite")
    logdet = 2 * float(np.log(factor.diagonal()).sum())
    lower = lapack.dpotri(factor, lower=1, overwrite_c=1)[0]
    lower += np.tril(lower, -1).T
    return np.asarray(lower.T), logdet
