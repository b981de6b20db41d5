"""Class breaks for legends. The breaks themselves are rounded, so that a label is exact."""

from __future__ import annotations

import numpy as np

from ..engine.arrays import Floats
from ..engine.geometry.grid import round_step

CLASSES = 7
_MOST_CLASSES = 9


def quantile_breaks(values: Floats) -> list[float]:
    """Edges of classes of about equal count, from at most the least value to at least the greatest.

    Values that are all alike give one class with equal edges; no values give no edges.
    """
    known = values[np.isfinite(values)]
    if not _vary(known):
        return [float(known.min()), float(known.max())] if len(known) else []
    low, high = float(known.min()), float(known.max())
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


def even_breaks(values: Floats) -> list[float]:
    """Edges a round step apart, as suits a smooth surface. The end classes take in any outliers."""
    known = values[np.isfinite(values)]
    low, high = np.quantile(known, [0.01, 0.99]) if len(known) else (0, 0)
    if not _vary(np.array([low, high])):
        return quantile_breaks(known)
    step = round_step((high - low) / CLASSES)
    while len(inner := multiples(step, low, high)) >= _MOST_CLASSES:
        step = round_step(step * 1.5)
    outer = np.floor(known.min() / step), np.ceil(known.max() / step)
    return [_tidy(outer[0] * step), *inner, _tidy(outer[1] * step)]


def centred_breaks(values: Floats) -> list[float]:
    """Seven classes, the middle one about zero."""
    sizes = np.abs(values[np.isfinite(values)])
    half = round_step(np.quantile(sizes, 0.98) / 7)
    edges = [half, 3 * half, 5 * half, max(np.ceil(sizes.max() / half), 7) * half]
    return [_tidy(edge) for edge in (*(-edge for edge in reversed(edges)), *edges)]


def multiples(step: float, low: float, high: float) -> list[float]:
    """Those strictly between `low` and `high`."""
    first, last = np.floor(low / step + 1e-9) + 1, np.ceil(high / step - 1e-9)
    return [_tidy(index * step) for index in np.arange(first, last)]


def _tidy(number: float) -> float:
    return float(f"{number:.13g}")


def _vary(known: Floats) -> bool:
    return bool(len(known) and np.ptp(known) > 1e-9 * np.abs(known).max())
