"""Class breaks for legends. The breaks themselves are rounded, so that a label is exact."""

from __future__ import annotations

import numpy as np

from ..engine.arrays import Floats
from ..engine.geometry.grid import round_step

CLASSES = 7
_MOST_CLASSES = 9
_RATIOS = (
    [0.8, 0.9, 0.95, 1.05, 1.1, 1.25],
    [0.67, 0.8, 0.9, 1.1, 1.25, 1.5],
    [0.5, 0.67, 0.9, 1.1, 1.5, 2.0],
    [0.25, 0.5, 0.8, 1.25, 2.0, 4.0],
)


def widened(breaks: list[float], values: Floats) -> list[float]:
    """With the end classes stretched, where they must be, to hold the values."""
    own = quantile_breaks(values) or breaks
    first = own[0] if np.any(values < breaks[0]) else breaks[0]
    return [first, *breaks[1:-1], own[-1] if np.any(values > breaks[-1]) else breaks[-1]]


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
    inner = [round(float(edge), int(places)) for edge, places in zip(edges, decimals)][1:-1]
    return _with_ends(inner, low, high, int(decimals.max()))


def _with_ends(inner: list[float], low: float, high: float, decimals: int) -> list[float]:
    """The legend's ends are the least and the greatest value, rounded outwards."""
    step, first, last = 10.0**-decimals, round(low, decimals), round(high, decimals)
    first = first if first <= low else round(first - step, decimals)
    last = last if last >= high else round(last + step, decimals)
    return [first, *(edge for edge in inner if low < edge < high), last]


def even_breaks(values: Floats) -> list[float]:
    """Edges a round step apart, as suits a smooth surface. The end classes take in any outliers."""
    known = values[np.isfinite(values)]
    low, high = np.quantile(known, [0.01, 0.99]) if len(known) else (0, 0)
    if not _vary(np.array([low, high])):
        return quantile_breaks(known)
    step = round_step((high - low) / CLASSES)
    while len(inner := multiples(step, low, high)) >= _MOST_CLASSES:
        step = round_step(step * 1.5)
    decimals = 1 - int(np.floor(np.log10(step)))
    return _with_ends(inner, float(known.min()), float(known.max()), decimals)


def diverging_breaks(values: Floats, centre: int) -> tuple[list[float], int]:
    """Those of seven classes about `centre` that the values reach, and how many lie below them."""
    known = values[np.isfinite(values)]
    if not len(known):
        return [], 0
    if centre:
        reach = np.exp(np.quantile(np.abs(np.log(np.maximum(known, 1e-9))), 0.9))
        inner = next((one for one in _RATIOS if reach < one[-1] ** 1.5), _RATIOS[-1])
        decimals = 2
    else:
        half = round_step(max(np.quantile(np.abs(known), 0.98), 1e-9) / 7)
        inner = [_tidy(times * half) for times in (-5, -3, -1, 1, 3, 5)]
        decimals = 1 - int(np.floor(np.log10(half)))
    low, high = float(known.min()), float(known.max())
    return _with_ends(inner, low, high, decimals), sum(edge <= low for edge in inner)


def multiples(step: float, low: float, high: float) -> list[float]:
    """Those strictly between `low` and `high`."""
    first, last = np.floor(low / step + 1e-9) + 1, np.ceil(high / step - 1e-9)
    return [_tidy(index * step) for index in np.arange(first, last)]


def _tidy(number: float) -> float:
    return float(f"{number:.13g}")


def _vary(known: Floats) -> bool:
    return bool(len(known) and np.ptp(known) > 1e-9 * np.abs(known).max())
