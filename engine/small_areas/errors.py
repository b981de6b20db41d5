"""The mean squared error of the EBLUP, allowing for the error of every estimated parameter."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import numpy as np
from scipy import sparse

from ..arrays import Floats
from ..dense import inverse_and_logdet, matmul
from ..progress import Progress, chunks, share
from .mixed import Mixed, Solution

# Satterthwaite's degrees fall to zero with the area variance, and the interval would be endless.
_FEWEST_DEGREES = 4
_Expansion = tuple[Floats, Floats, Floats, Floats]
"""The leading term of the MSE, its slope in each parameter, its correction, and the covariance."""


@dataclass(frozen=True)
class Errors:
    mse: Floats
    known: Floats
    """What it would be if the variance and rho were known."""
    covariance: Floats
    """Of the variance and, if it was estimated freely, of rho."""
    degrees: Floats
    """Satterthwaite's degrees of freedom, which say how well each MSE is itself known."""


def second_order(
    model: Mixed, found: Solution, method: str, hold_rho: bool, progress: Progress
) -> Errors:
    """Prasad and Rao (1990) and Datta and Lahiri (2000); with rho, Singh et al. (2005)."""
    left = model.design - found.smoothed
    of_coefficients = np.einsum("ap,pq,aq->a", left, found.covariance, left)
    if model.effects.bounds is None:
        known, slopes, correction, covariance = _independent(model, found, method)
    else:
        known, slopes, correction, covariance = _spatial(model, found, method, hold_rho, progress)
    # The expansion fails where the parameters are very uncertain, and can even turn negative.
    naive = known + of_coefficients
    doubt = np.einsum("ka,kl,la->a", slopes / naive, covariance, slopes / naive)
    degrees = 2 / np.clip(doubt, 1e-9, 2 / _FEWEST_DEGREES)
    return Errors(np.maximum(naive + correction, naive / 2), naive, covariance, degrees)


def _independent(model: Mixed, found: Solution, method: str) -> _Expansion:
    shrinkage = 1 / (1 + found.variance * model.weights)
    inverse, count = model.weights * shrinkage, (model.weights > 0).sum()
    variance, bias = 2 / float(inverse @ inverse), 0.0
    if method == "ml":
        bias = -np.sum(found.covariance * (found.whitened.T @ found.whitened)) * variance / 2
    elif method == "moments":
        variance = 2 * count / inverse.sum() ** 2
        bias = 2 * (count * float(inverse @ inverse) - inverse.sum() ** 2) / inverse.sum() ** 3
    correction = shrinkage**2 * (2 * variance * inverse - bias)
    return found.variance * shrinkage, shrinkage[None] ** 2, correction, np.array([[variance]])


def _spatial(
    model: Mixed, found: Solution, method: str, hold_rho: bool, progress: Progress
) -> _Expansion:
    """With the precision `L`, `G = L^-1` and `S = (L + weights)^-1`, the usual `2 g3 - g4` is
    `sum_kl I^kl diag(S (L_k (G - 2 S) L_l + L_kl / 2) S)`, which covers unsampled areas too."""
    variance = found.variance
    precision, slope, bend = model.effects.precisions(variance, found.rho)
    first = [-precision / variance, slope][: 1 if hold_rho else 2]
    second = [[2 * precision / variance**2, -slope / variance], [-slope / variance, bend]]
    pairs = list(product(range(len(first)), repeat=2))
    prior = inverse_and_logdet(_dense(precision))[0]
    progress(0.15)
    given = inverse_and_logdet(_dense(precision, model.weights))[0]
    progress(0.3)
    explained = prior - given
    explained -= matmul(found.smoothed, found.covariance, found.smoothed.T)
    products = [_times(matrix, explained) for matrix in first]
    information = np.array([np.einsum("ij,ji", products[k], products[m]) for k, m in pairs]) / 2
    del explained, products
    covariance = _safe_inverse(information.reshape(len(first), -1))
    bias = np.zeros(len(first))
    if method == "ml":
        traces = [
            np.sum(found.covariance * (found.smoothed.T @ (matrix @ found.smoothed)))
            for matrix in first
        ]
        bias = covariance @ traces / 2
    direct = sum(covariance[k, m] * second[k][m] / 2 for k, m in pairs) + sum(
        b * matrix for b, matrix in zip(bias, first)
    )
    prior -= 2 * given
    correction, slopes = np.empty(len(prior)), np.empty((len(first), len(prior)))
    for part in chunks(len(prior), 400):
        progress(0.4 + 0.6 * part.start / len(prior))
        columns = np.ascontiguousarray(given[:, part])
        moved = [_times(matrix, columns) for matrix in first]
        slopes[:, part] = [-(columns * block).sum(axis=0) for block in moved]
        spread = [matmul(prior, block) for block in moved]
        total = columns * _times(direct, columns) + sum(
            covariance[k, m] * moved[k] * spread[m] for k, m in pairs
        )
        correction[part] = total.sum(axis=0)
    return given.diagonal().copy(), slopes, correction, covariance


def _dense(matrix: Any, diagonal: Floats | float = 0) -> Floats:
    copy = matrix.toarray() if sparse.issparse(matrix) else matrix.copy()
    copy.flat[:: len(copy) + 1] += diagonal
    return np.asarray(copy)


def _times(matrix: Any, columns: Floats) -> Floats:
    return np.asarray(matrix @ columns) if sparse.issparse(matrix) else matmul(matrix, columns)


def _safe_inverse(matrix: Floats) -> Floats:
    scales = np.outer(*[np.sqrt(np.maximum(matrix.diagonal(), 1e-300))] * 2)
    return np.linalg.pinv(matrix / scales, 1e-10) / scales


def bootstrap(
    model: Mixed,
    found: Solution,
    method: str,
    replicates: int,
    rng: np.random.Generator,
    progress: Progress,
) -> Floats:
    """Simulate from the fitted model, fit again, and average the squared errors."""
    count = len(model.direct)
    noise = np.where(model.weights > 0, model.weights, np.inf) ** -0.5
    squares = np.zeros(count)
    for index in range(replicates):
        effects = model.effects.simulate(found.variance, found.rho, rng.standard_normal(count))
        truth = model.design @ found.coefficients + effects
        again = replace(model, direct=truth + noise * rng.standard_normal(count))
        squares += (
            again.fit(method, share(progress, index, replicates), found)[0].blup - truth
        ) ** 2
    return squares / replicates
