"""Crude rates, and Marshall's (1991) empirical Bayes rates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.special import gammaincc

from ..arguments import checked
from ..arrays import Floats, as_column
from ..counts import Counts
from ..estimates import Estimates
from ..geometry.neighbours import Graph
from ..messages import InputError, Message, Rows, require_choice
from ..observations import no_cases, no_rows
from ..tabular import Tabular
from ..thresholds import check_rate_threshold, threshold_notes
from .intervals import exact_interval
from .posterior import risk_posterior

METHODS = ("crude", "global", "local")


@dataclass(frozen=True)
class Rates(Tabular):
    estimates: Estimates
    counts: Counts
    mean: float
    threshold: float
    notes: tuple[Message, ...]


@checked
def smoothed_rates(
    cases: ArrayLike,
    population: ArrayLike,
    *,
    method: str = "global",
    graph: Graph | None = None,
    years: float = 1.0,
    per: float = 100_000.0,
    threshold: float | None = None,
) -> Rates:
    """`m + (rate - m) a / (a + m / n)`, where `m` and `a` are the mean and the variance of risk,
    estimated by moments over the whole map ("global") or over an area and its neighbours ("local").

    The interval and `p_exceed` are those of the risk, given the counts, and `variance` is the mean
    squared error of the estimate about it.

    >>> smoothed_rates([0, 30, 10], [1, 10, 10], per=1).estimates.estimate.round(2).tolist()
    [1.31, 2.8, 1.16]
    """
    require_choice(method, METHODS)
    check_rate_threshold(threshold)
    rows = len(as_column(cases, "cases"))
    counts = Counts.checked(rows, cases, population, years, per)
    if graph is not None and method == "local":
        graph.require_areas(rows)
    used = counts.usable
    if not used.any() or (method != "crude" and not counts.cases[used].any()):
        raise no_cases() if used.any() else no_rows()
    events, exposure = np.where(used, counts.cases, 0), np.where(used, counts.exposure, 0)
    mean = float(events.sum() / exposure.sum())
    level, flags, notes = mean if threshold is None else threshold, {"no_data": ~used}, []
    if not used.all():
        note = Message(
            "Rows with a missing or suppressed value, or with no population: {count} ({rows}). "
            "They have no crude rate, and are flagged no_data.",
            count=int((~used).sum()),
            rows=Rows(np.flatnonzero(~used)),
        )
        notes.append(note)
    if method == "crude":
        low, high = (end / counts.exposure for end in exact_interval(counts.cases))
        above = gammaincc(counts.cases + 0.5, max(level, 0) * counts.exposure)
        estimates = Estimates(counts.crude, counts.crude / counts.exposure, low, high, above, flags)
        return Rates(
            estimates, counts, mean, level, (*notes, *threshold_notes(threshold, estimates))
        )

    if method == "local" and graph is None:
        raise InputError("Neighbours need a layer of polygons, or a “Table of neighbours”.")
    neighbours = graph if method == "local" else None
    estimate, spread = _shrink(events, exposure, neighbours)
    if method == "global" and not spread.any():
        notes.append(
            Message(
                "The rates differ no more than chance explains, so every estimate is the overall "
                "mean."
            )
        )
    risk = risk_posterior(events, exposure, neighbours, level)
    estimates = Estimates(
        estimate,
        risk.variance + (estimate - risk.mean) ** 2,
        np.minimum(risk.low95, estimate),
        np.maximum(risk.high95, estimate),
        risk.p_exceed,
        flags,
    )
    return Rates(estimates, counts, mean, level, (*notes, *threshold_notes(threshold, estimates)))


def _shrink(events: Floats, exposure: Floats, graph: Graph | None) -> tuple[Floats, Floats]:
    """The estimates, and the variance of risk."""
    used = exposure > 0

    def pooled(values: Floats) -> Floats:
        """Over each area's neighbourhood; over the whole map where that has no data."""
        if graph is None:
            return np.full(len(values), values.sum())
        window = graph.matrix + sparse.identity(len(graph))
        return np.where(window @ exposure > 0, window @ values, values.sum())

    people = pooled(exposure)
    mean, rate = pooled(events) / people, events / np.where(used, exposure, 1)
    spread = np.maximum(
        (pooled(exposure * (rate - mean) ** 2) - mean * pooled(used * 1.0)) / people, 0
    )
    kept = spread * exposure / np.maximum(spread * exposure + mean, np.finfo(float).tiny)
    return mean + kept * (rate - mean), spread
