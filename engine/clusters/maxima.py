"""The highest likelihood ratio of each chance map.

All the maps are followed at once in small whole numbers, as each circle's count less an allowance.
Logarithms are taken only for the few that could beat their map's best so far.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Floats
from ..progress import Progress
from .circles import Batch
from .null_models import Ratio

_LONGEST_RUN = 24
_MOST_FOR_SHORT_INTEGERS = 1e7


def count_type(total: float) -> Any:
    """Counts may wrap round in it, but a departure from the expected cannot."""
    return np.int16 if total < _MOST_FOR_SHORT_INTEGERS else np.int32


def raise_maxima(
    best: Floats,
    batch: Batch,
    counts: Any,
    expected: Floats,
    ratio: Ratio,
    sign: int,
    progress: Progress,
) -> None:
    """`counts` has a row for each place and a column for each map, as `best` has an entry."""
    means, order = batch.sums(expected).T, np.ascontiguousarray(batch.order.T)
    allowed, rows = batch.allowed.T & (means > 0), counts if sign > 0 else -counts
    least, most = np.sqrt(2 * best.min()), np.sqrt(2 * best.max()) + 1
    deviations = ratio.deviation(means, sign, most)
    limits = sign * means + least * deviations
    allowances = np.floor(np.maximum(limits, 1) if sign > 0 else limits).astype(np.int64)
    steps = np.diff(allowances, axis=0, prepend=0).astype(counts.dtype)[..., None]
    state = np.zeros((order.shape[1], len(best)), counts.dtype)
    added, start = np.empty_like(state), 0
    while start < len(order):
        progress(start / len(order))
        run = slice(start, min(start + 1 + min(start // 4, _LONGEST_RUN), len(order)))
        before, top = state.copy(), np.full_like(state, np.iinfo(counts.dtype).min)
        for step in range(run.start, run.stop):
            np.take(rows, order[step], axis=0, out=added, mode="clip")
            state += added
            state -= steps[step]
            np.maximum(top, state, out=top)
        narrowest = np.where(allowed[run], deviations[run], np.inf).min(axis=0)
        slack = np.where(allowed[run], allowances[run] - limits[run], -np.inf).max(axis=0)
        further = np.maximum(np.minimum(np.sqrt(2 * best), most) - least, 1e-12) * (1 - 1e-5)
        bars = np.outer(narrowest.astype(np.float32), further.astype(np.float32))
        bars -= (slack[:, None] + 1e-3).astype(np.float32)
        centres, maps = np.divmod(np.flatnonzero(top > bars), len(best))
        if len(maps):
            moves = rows[order[run][:, centres], maps] - steps[run][:, centres, 0]
            path = before[centres, maps] + np.cumsum(moves, axis=0, dtype=counts.dtype)
            at, pairs = np.nonzero((path > bars[centres, maps]) & allowed[run][:, centres])
            circle = start + at, centres[pairs]
            observed = sign * (path[at, pairs] + allowances[circle])
            np.maximum.at(best, maps[pairs], ratio.of(observed, means[circle], sign))
        start = run.stop
