"""Splitting counts, and weighting methods by how well they predict the part that is held out."""

from __future__ import annotations

from itertools import product

import numpy as np

from ..arrays import Floats
from ..dense import matmul
from ..latent.families import Poisson

_STEPS, _RESAMPLES, _MOST_GROUPS = 10, 200, 1000


def split(cases: Floats, folds: int, rng: np.random.Generator) -> Floats:
    """Each case goes to a fold at random, so Poisson counts give independent Poisson parts.

    >>> split(np.array([7.0, 0]), 3, np.random.default_rng(1)).sum(axis=0).tolist()
    [7.0, 0.0]
    """
    # Counts worked out from published rates are only nearly whole.
    whole = np.maximum(np.rint(cases), 1).astype(np.int64)
    left, parts = whole, np.zeros((folds, len(cases)))
    for fold in range(folds):
        parts[fold] = taken = rng.binomial(left, 1 / (folds - fold))
        left = left - taken
    return np.asarray(parts * (cases / whole))


def stacking_weights(held_out: Poisson, rates: Floats, rng: np.random.Generator) -> Floats:
    """Of the blend with the least deviance, averaged over resamplings of the places.

    `rates` has the axes method, fold and place. The averaging keeps a narrow win from taking all.
    """
    grid = (
        np.array(
            [one for one in product(range(_STEPS + 1), repeat=len(rates)) if sum(one) == _STEPS]
        )
        / _STEPS
    )
    groups = np.arange(rates.shape[2]) % _MOST_GROUPS
    gains = np.array(
        [
            np.bincount(
                groups,
                held_out.pointwise(Poisson.link(np.einsum("m,mfp->fp", one, rates))).sum(axis=0),
            )
            for one in grid
        ]
    )
    resampled = matmul(gains.astype(float), rng.exponential(size=(gains.shape[1], _RESAMPLES)))
    return np.asarray(grid[resampled.argmax(axis=0)].mean(axis=0))
