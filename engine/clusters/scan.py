"""Kulldorff's scan statistic, in space and in space and time."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import chdtrc

from ..arguments import check_fields, checked
from ..arrays import (
    Booleans,
    Floats,
    Integers,
    as_coordinates,
    as_counts,
    as_panel,
    as_targets,
    located,
    require_at_least,
    require_positive,
)
from ..counts import Counts, check_trials
from ..geometry.places import distinct_places
from ..messages import InputError, Message, Rows, require_choice
from ..observations import no_cases
from ..progress import Progress, silent, span
from ..tabular import Tabular
from .circles import Circles
from .null_models import NullModel
from .search import Candidate, Search

FAMILIES = ("poisson", "bernoulli")
DIRECTIONS = {"high": (1,), "low": (-1,), "both": (1, -1)}
_EULER, _MOST_LISTED, _MOST_TRIALS = 0.5772156649, 200, 1e9


class Cluster(NamedTuple):
    rows: Integers
    """From the centre outwards."""
    centre: int
    """A row of the centres if they were given, and otherwise of the places."""
    radius: float
    start: int
    end: int
    """Its first and last periods."""
    observed: float
    expected: float
    relative_risk: float
    """Inside against outside, and NaN with no case outside. Under permutation, against expected."""
    llr: float
    p_value: float


@dataclass(frozen=True)
class Scan(Tabular):
    clusters: tuple[Cluster, ...]
    """Best first. None shares both a place and a period with a better one."""
    family: str
    used: Booleans
    maxima: Floats
    """The highest log likelihood ratio of each chance map."""
    notes: tuple[Message, ...]

    @property
    def membership(self) -> Floats:
        """For each row the best cluster that holds it, from 1; NaN if there is none."""
        numbers = np.full(len(self.used), np.nan)
        for number, cluster in reversed(list(enumerate(self.clusters, 1))):
            numbers[cluster.rows] = number
        return numbers

    def columns(self) -> dict[str, Any]:
        return {name: [getattr(one, name) for one in self.clusters] for name in Cluster._fields}


@dataclass(frozen=True)
class ScanOptions:
    family: str = "poisson"
    direction: str = "high"
    max_share: float = 50.0
    """In percent of the expected cases."""
    max_radius: float | None = None
    replicates: int = 999

    def __post_init__(self) -> None:
        check_fields(self)
        require_choice(self.family, FAMILIES)
        require_choice(self.direction, DIRECTIONS)
        require_at_least(self.replicates, Message("Chance maps"), 19)
        if self.max_radius is not None:
            require_positive(self.max_radius, Message("Largest radius"))
        if not 0 < self.max_share <= 50:
            raise InputError(
                "“Largest cluster” is a percentage above 0 and at most 50, but is {value}.",
                value=self.max_share,
            )


@checked
def scan(
    coordinates: ArrayLike,
    cases: ArrayLike,
    population: ArrayLike,
    *,
    options: ScanOptions | None = None,
    centres: ArrayLike | None = None,
    rng: np.random.Generator | None = None,
    progress: Progress = silent,
) -> Scan:
    """The circles in which the risk differs most from that outside them (Kulldorff 1997).

    `population` is people or expected counts, or under "bernoulli" cases plus controls. `centres`
    restricts the circles to those about some points.

    >>> line = np.column_stack([np.arange(8), np.zeros(8)])
    >>> best = scan(line, [4, 5, 3, 19, 22, 6, 4, 5], np.ones(8)).clusters[0]
    >>> sorted(best.rows.tolist()), best.p_value < 0.001
    ([3, 4], True)
    """
    points = as_coordinates(coordinates)
    columns = (
        as_counts(values, name, len(points))[:, None]
        for values, name in ((cases, "cases"), (population, "population"))
    )
    return space_time_scan(
        points, *columns, options=options, centres=centres, rng=rng, progress=progress
    )


@checked
def space_time_scan(
    coordinates: ArrayLike,
    cases: ArrayLike,
    population: ArrayLike | None = None,
    *,
    options: ScanOptions | None = None,
    prospective: bool = False,
    max_periods: int | None = None,
    adjust_trend: bool = False,
    centres: ArrayLike | None = None,
    rng: np.random.Generator | None = None,
    progress: Progress = silent,
) -> Scan:
    """Circles over runs of up to `max_periods`, by default half (Kulldorff 1998, 2001, 2005).

    The arrays have a column for each period. With no `population`, the model is the space-time
    permutation. `prospective` runs end at the last period, and `adjust_trend` takes each period's
    total as given.
    """
    points, options = as_coordinates(coordinates), options or ScanOptions()
    counts = as_panel(cases, "cases", len(points))
    family, periods = "permutation" if population is None else options.family, counts.shape[1]
    people: Floats = np.ones(counts.shape)
    if population is not None:
        people = as_panel(population, "population", *counts.shape)
    known = np.isfinite(counts) & (people > 0) & located(points)[:, None]
    if family == "permutation":
        known &= known.all(axis=1, keepdims=True)
    counts, people = np.where(known, counts, 0), np.where(known, people, 0)
    used = np.asarray(known.any(axis=1))
    _check_counts(counts, people, family, bool(adjust_trend))
    places, place_of = distinct_places(points[used])

    def pooled(values: Floats) -> Floats:
        return np.column_stack([np.bincount(place_of, column) for column in values[used].T])

    null = NullModel(family, pooled(counts), pooled(people), bool(adjust_trend))
    rows = np.flatnonzero(used)
    middles, names = places, rows[np.unique(place_of, return_index=True)[1]]
    if centres is not None:
        middles = as_targets(centres, points.shape[1])
        middles, names = middles[located(middles)], np.flatnonzero(located(middles))
    sizes = null.expected.sum(axis=1) / counts.sum()
    circles = Circles(places, middles, sizes, options.max_share / 100, options.max_radius or np.inf)
    windows = _windows(periods, max_periods, bool(prospective))
    search = Search(circles, windows, DIRECTIONS[options.direction], options.replicates)
    found = search.candidates(null, span(progress, 0, 0.1))
    maxima = search.maxima(null.rounded(), rng or np.random.default_rng(1), span(progress, 0.1, 1))

    def cluster(one: Candidate) -> Cluster:
        rank = np.full(len(places), -1)
        rank[one.places] = np.arange(len(one.places))
        inside = np.flatnonzero(rank[place_of] >= 0)
        cells = one.places, slice(one.start, one.stop)
        observed, expected = float(null.cases[cells].sum()), float(null.expected[cells].sum())
        outside = (counts.sum() - observed) / (counts.sum() - expected)
        return Cluster(
            rows[inside[np.argsort(rank[place_of][inside], kind="stable")]],
            int(names[one.centre]),
            float(np.linalg.norm(places[one.places[-1]] - middles[one.centre])),
            one.start,
            one.stop - 1,
            observed,
            expected,
            observed / expected / (1 if family == "permutation" else outside or np.nan),
            one.llr,
            p_value(one.llr, maxima),
        )

    listed = [one for one in found[:_MOST_LISTED] if p_value(one.llr, maxima) < 1] or found[:1]
    notes = _notes(null, known)
    return Scan(tuple(map(cluster, listed)), family, used, maxima, tuple(notes))


def p_value(llr: float, maxima: Floats) -> float:
    """By Monte Carlo, and from Gumbel's distribution where no chance map comes up to it."""
    rank = 1 + int((maxima >= llr - 1e-8).sum())
    counted, scale = rank / (len(maxima) + 1), float(maxima.std() * np.sqrt(6) / np.pi)
    if rank > 1 or scale < 1e-6:
        return counted
    tail = -np.expm1(-np.exp((maxima.mean() - llr) / scale - _EULER))
    return float(np.clip(tail, 1e-300, counted))


def _windows(periods: int, longest: int | None, prospective: bool) -> list[tuple[int, int]]:
    if longest is not None and not 1 <= longest < max(periods, 2):
        raise InputError(
            "“Longest cluster” must be from 1 to {most} periods, one fewer than the data have, but "
            "is {value}.",
            most=periods - 1,
            value=longest,
        )
    lengths = range(1, (longest or max(periods // 2, 1)) + 1)
    stops = [periods] if prospective else range(1, periods + 1)
    return [(stop - length, stop) for length in lengths for stop in stops if stop >= length]


def _check_counts(cases: Floats, people: Floats, family: str, adjust_trend: bool) -> None:
    if cases.sum() < 1:
        raise no_cases()
    if family == "permutation" and (cases.sum(axis=0) > 0).sum() < 2:
        raise InputError(
            "With no population, the cases must fall in at least two periods. Choose shorter "
            "periods, or a field for “Population”."
        )
    if max(cases.sum(), people.sum() * (family == "bernoulli")) >= _MOST_TRIALS:
        raise InputError("The counts add up to a billion or more. Check the chosen fields.")
    if family != "bernoulli":
        return
    for positive, trials in zip(cases.T, people.T):
        check_trials(Counts(positive, trials, 1, 1))
    if (broken := np.flatnonzero(((cases % 1 > 0) | (people % 1 > 0)).any(axis=1))).size:
        raise InputError(
            "The Bernoulli model needs whole numbers of cases and trials, which {rows} lack. For "
            "expected counts, choose the Poisson model.",
            rows=Rows(broken),
        )
    if (cases == people).all():
        raise InputError("Every row is a case. The Bernoulli model needs controls too.")
    if adjust_trend:
        raise InputError("The overall trend can be adjusted for only in the Poisson model.")


def _notes(null: NullModel, known: Booleans) -> list[Message]:
    notes, used = [], known.any(axis=1)
    if (unused := np.flatnonzero(~used)).size:
        notes.append(
            Message(
                "Places with no data or no location: {count} ({rows}). They are in no cluster, and "
                "do not count as having no cases.",
                count=unused.size,
                rows=Rows(unused),
            )
        )
    if (gaps := np.flatnonzero(used & ~known.all(axis=1))).size:
        notes.append(
            Message(
                "Places with no data in some periods: {count} ({rows}). Those periods were left "
                "out there, and do not count as having no cases.",
                count=gaps.size,
                rows=Rows(gaps),
            )
        )
    observed, expected = null.cases.sum(axis=0), null.expected.sum(axis=0)
    squares = ((observed - expected) ** 2 / np.maximum(expected, 1e-300)).sum()
    if len(observed) > 1 and chdtrc(len(observed) - 1, squares) < 0.001:
        notes.append(
            Message(
                "The overall rate changes from period to period, so a cluster may show only that. "
                "To find places that changed more than the rest, set “Adjust for the overall "
                "trend”."
            )
        )
    return notes
