"""Local Moran (Anselin 1995) and Gi* (Ord and Getis 1995), by conditional permutation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import Booleans, Floats, Integers, as_column, expand, require_at_least
from ..counts import Counts
from ..estimates import flag_text
from ..geometry.neighbours import Graph
from ..messages import InputError, Message, Rows, require_choice
from ..observations import no_cases
from ..progress import Progress, chunks, silent
from ..rates.autocorrelation import standard_scores
from ..tabular import Tabular

STATISTICS = ("moran", "getis")
PLAIN, ISLAND = "Not significant", "No neighbours"
_DRAWN = 2_000_000


@dataclass(frozen=True)
class HotSpots(Tabular):
    statistic: Floats
    """Local Moran's I with row-standardised weights, or the z-score of Gi* with binary ones."""
    p_value: Floats
    """Two-sided."""
    q_value: Floats
    """Benjamini and Hochberg's."""
    classes: list[str | None]
    scores: Floats
    """The values, or the standardised rates, in standard deviations from their mean."""
    lags: Floats
    """The mean of the neighbours' scores."""
    flags: dict[str, Booleans]
    notes: tuple[Message, ...]

    @property
    def significant(self) -> list[int]:
        """Their rows, the clearest first."""
        rows = [row for row, name in enumerate(self.classes) if name not in (PLAIN, ISLAND, None)]
        return sorted(rows, key=lambda row: (self.p_value[row], -abs(self.statistic[row])))

    def columns(self) -> dict[str, Any]:
        tests = {name: getattr(self, name) for name in ("statistic", "p_value", "q_value")}
        return {**tests, "class": self.classes, "flag": flag_text(self.flags, len(self.classes))}


@checked
def hot_spots(
    graph: Graph,
    values: ArrayLike,
    population: ArrayLike | None = None,
    *,
    statistic: str = "moran",
    replicates: int = 9999,
    significance: float = 0.05,
    false_discovery: bool = True,
    rng: np.random.Generator | None = None,
    progress: Progress = silent,
) -> HotSpots:
    """With a `population`, the values are cases, whose rates are standardised by empirical Bayes.

    >>> chain = Graph.of_pairs(range(5), range(1, 6), 6)
    >>> hot_spots(chain, [1, 1, 1, 3, 3, 3]).statistic.tolist()
    [1.0, 1.0, 0.0, 0.0, 1.0, 1.0]
    """
    require_choice(statistic, STATISTICS)
    require_at_least(replicates, "replicates", 19)
    check_significance(significance)
    numbers = as_column(values, "values", len(graph))
    if population is not None:
        counts = Counts.checked(len(graph), numbers, population, 1, 1)
        if not counts.cases[counts.usable].any():
            raise no_cases()
        usable = counts.usable
        numbers = expand(standard_scores(counts.crude[usable], counts.exposure[usable]), usable)
    used = np.isfinite(numbers)
    links, count = graph.matrix[used][:, used], int(used.sum())
    if count < 4 or not links.nnz or numbers[used].std() <= 1e-12 * np.abs(numbers[used]).max():
        raise InputError(
            "Hot spots need at least 4 areas with data, some of them neighbours, and values that "
            "differ. Check the fields, and that the polygons touch."
        )
    scores = (numbers[used] - numbers[used].mean()) / numbers[used].std()
    degrees, sums = np.diff(links.indptr), links @ scores
    lags = sums / np.where(degrees > 0, degrees, np.nan)
    tails = _tails(scores, sums, degrees, replicates, rng or np.random.default_rng(1), progress)
    p_values = np.where(degrees > 0, np.minimum(2 * tails.min(axis=0), 1), np.nan)
    q_values = expand(_false_discovery_rates(p_values[degrees > 0]), degrees > 0)
    if statistic == "moran":
        found = scores * lags + 0.0
        names = np.array(["Low-Low", "Low-High", "High-Low", "High-High"])[
            2 * (scores > 0) + (sums > 0)
        ]
        agrees = (sums > 0) == (tails[1] < tails[0])
    else:
        size = np.where((degrees > 0) & (degrees < count - 1), degrees + 1, np.nan)
        found = (sums + scores) / np.sqrt(size * (count - size) / (count - 1))
        names = np.where(found > 0, "Hot spot", "Cold spot")
        agrees = (found > 0) == (tails[1] < tails[0])
    stands_out = agrees & ((q_values if false_discovery else p_values) <= significance)
    classes = np.where(degrees == 0, ISLAND, np.where(stands_out, names, PLAIN)).astype(object)
    flags = {"no_data": ~used, "island": expand(degrees == 0, used, False)}
    return HotSpots(
        expand(found, used),
        expand(p_values, used),
        expand(q_values, used),
        expand(classes, used, None).tolist(),
        expand(scores, used),
        expand(lags, used),
        flags,
        tuple(_notes(flags)),
    )


def check_significance(level: float) -> None:
    if not 0 < level <= 0.5:
        raise InputError(
            "“Significance level” must be above 0 and at most 0.5, but is {value}. For 5% give "
            "0.05.",
            value=level,
        )


def _tails(
    scores: Floats,
    sums: Floats,
    degrees: Integers,
    replicates: int,
    rng: np.random.Generator,
    progress: Progress,
) -> Floats:
    """The chances of neighbours as low as each area's, and as high.

    One draw serves every area: an area takes as many as it has neighbours, and the next one in
    place of itself.
    """
    count, most = len(scores), int(degrees.max())
    beyond = np.ones((2, count))
    for part in chunks(replicates, min(_DRAWN // (most + 1), 5000)):
        progress(part.start / replicates)
        drawn = np.array([rng.choice(count, most + 1, False) for _ in range(part.start, part.stop)])
        running = np.cumsum(scores[drawn], axis=1)
        for degree in np.unique(degrees[degrees > 0]):
            areas, ordered = degrees == degree, np.sort(running[:, degree - 1])
            beyond[0, areas] += np.searchsorted(ordered, sums[areas] + 1e-9)
            beyond[1, areas] += len(ordered) - np.searchsorted(ordered, sums[areas] - 1e-9)
        draws, slots = np.nonzero(np.arange(most + 1) < degrees[drawn])
        own = drawn[draws, slots]
        counted = running[draws, degrees[own] - 1] - sums[own]
        due = running[draws, degrees[own]] - scores[own] - sums[own]
        for tail, sign in zip(beyond, (1, -1)):
            tail += np.bincount(own, 1.0 * (sign * due < 1e-9) - (sign * counted < 1e-9), count)
    return beyond / (replicates + 1)


def _false_discovery_rates(p_values: Floats) -> Floats:
    order = np.argsort(-p_values)
    rates = np.minimum.accumulate(p_values[order] * len(order) / np.arange(len(order), 0, -1))
    return np.asarray(rates[np.argsort(order)])


def _notes(flags: dict[str, Booleans]) -> list[Message]:
    templates = {
        "no_data": Message("Areas with no data: {count} ({rows}). They are no area's neighbour."),
        "island": Message(
            "Areas with no neighbour that has data: {count} ({rows}). They cannot be tested, and "
            "are flagged island. To link them, give a table of neighbours."
        ),
    }
    return [
        Message(note.template, count=rows.size, rows=Rows(rows))
        for name, note in templates.items()
        if (rows := np.flatnonzero(flags[name])).size
    ]
