"""Joint draws from an approximate posterior."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Integers
from ..progress import Progress, chunks
from .model import Model, Posterior

_ENTRIES = 2_000_000


class Draws(NamedTuple):
    """Some that share their hyperparameters; a column for each."""

    point: Floats
    coefficients: Floats
    """Less the prior's mean, on the design's own scale."""
    predictors: Floats


def allot(weights: ArrayLike, count: int) -> Integers:
    """Whole numbers that add up to `count`, in proportion to `weights`.

    >>> allot([0.5, 0.3, 0.2], 10).tolist()
    [5, 3, 2]
    """
    reached = np.cumsum(weights)
    return np.diff(np.rint(count * reached / reached[-1]), prepend=0).astype(np.intp)


def joint_draws(
    model: Model, posterior: Posterior, count: int, rng: np.random.Generator, progress: Progress
) -> Iterator[Draws]:
    """Half are the mirror images of the others, which takes the noise out of their mean."""
    done = 0
    for part, pairs in zip(
        posterior.parts, allot([one.weight for one in posterior.parts], count // 2)
    ):
        if not pairs:
            continue
        found = part.stand_in.under(model.prior(part.point))
        means = found.gaussian.coefficients(found.sides), found.predictor
        for batch in chunks(int(pairs), _ENTRIES // found.gaussian.size):
            progress(done / count)
            moves = found.gaussian.draws(batch.stop - batch.start, rng)
            done += 2 * (batch.stop - batch.start)
            yield Draws(
                part.point,
                *(mean[:, None] + np.hstack([move, -move]) for mean, move in zip(means, moves)),
            )
