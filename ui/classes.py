"""Class breaks for legends. The breaks themselves are rounded, so that a label is exact."""

from __future__ import annotations

import numpy as np

from ..engine.arrays import Floats

CLASSES = 7


def quantile_breaks(values: Floats) -> list[float]:
    """Edges of classes of about equal count, from at most the least value to at least the greatest.

    Values that are all alike give one class with equal edges; no values give no edges.
    """
    known = values[np.isfinite(values)]
    if not len(known):
        return []
    low, high = float(known.min()), float(known.max())
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        return [low, high]
    edges = np.unique(np.quantile(known, np.linspace(0, 1, min(CLASSES, len(known)) + 1)))
    edges = edges[np.r_[True, np.diff(edges) > 1e-6 * (high - low)]]
    gaps = np.diff(edges)
    room = np.minimum(np.r_[gaps[0], gaps], np.r_[gaps, gaps[-1]])
    # Each edge moves by less than half the way to its neighbour, so the order is kept.
    decimals = -np.floor(np.log10(room * 0.6)).astype(int)
    rounded = [round(float(edge), int(places)) for edge, places in zip(edges, decimals)]
    if rounded[0] > low:
        rounded[0] = round(rounded[0] - 10.0 ** -int(decimals[0]), int(decimals[0]))
    if rounded[-1] < high:
        rounded[-1] = round(rounded[-1] + 10.0 ** -int(decimals[-1]), int(decimals[-1]))
    return rounded
