"""Cox's partial likelihood, with strata, and Efron's or Breslow's handling of ties."""

from __future__ import annotations

import numpy as np

from ..arrays import Booleans, Floats, Integers
from ..latent.gaussian import Prior
from ..messages import require_choice
from .conditional import CoxGaussian

TIES = ("efron", "breslow")
_MOST_GROUPS, _FEWEST_GROUPS = 48, 3


class Cox:
    """Each event has a slot, in order of stratum and time. In slot `e`, patient `i` has the chance
    `p[e, i]` of being the one, so the curvature is `diag(sum_e p[e]) - sum_e p[e] p[e]'`."""

    def __init__(
        self, time: Floats, event: Booleans, ties: str = "efron", strata: Integers | None = None
    ) -> None:
        require_choice(ties, TIES)
        self.time, self.event = time, event
        self.strata = np.zeros(len(time), np.intp) if strata is None else strata
        members = (np.flatnonzero(self.strata == code) for code in np.unique(self.strata[event]))
        self._parts = [(rows, _Stratum(time[rows], event[rows], ties)) for rows in members]
        self.failed = np.concatenate([rows[part.failed] for rows, part in self._parts])
        """The patient of each slot."""

    def empirical(self) -> Floats:
        return np.zeros(len(self.time))

    def loglik(self, predictor: Floats) -> float:
        return sum(part.loglik(predictor[rows]) for rows, part in self._parts)

    def gradient(self, predictor: Floats) -> Floats:
        return self.event - self.expected(predictor)

    def expected(self, predictor: Floats, by_slot: Floats | float = 1.0) -> Floats:
        """`sum_e by_slot[e] p[e]`."""
        sums, by_slot, start = self.empirical(), np.broadcast_to(by_slot, len(self.failed)), 0
        for rows, part in self._parts:
            count = len(part.failed)
            own = by_slot[start : start + count]
            sums[rows] = part.expected(predictor[rows], own)
            start += count
        return sums

    def slot_means(self, predictor: Floats, columns: Floats) -> Floats:
        """`p @ columns`."""
        return np.vstack([part.means(predictor[rows], columns[rows]) for rows, part in self._parts])

    def information(
        self, predictor: Floats, columns: Floats, by_slot: Floats | float = 1.0
    ) -> Floats:
        means = self.slot_means(predictor, columns)
        return (columns.T * self.expected(predictor, by_slot)) @ columns - (
            means.T * by_slot
        ) @ means

    def condition(self, prior: Prior, predictor: Floats) -> CoxGaussian:
        """Near slots have nearly the same chances, so in a large study they are taken in groups.

        That leaves the mode exact, and changes the log-likelihood by hundredths.
        """
        edges = [part.edges(len(self.failed)) for _, part in self._parts]
        sizes = np.concatenate([np.diff(own) for own in edges])
        chances, start = np.zeros((len(predictor), len(sizes))), 0
        for (rows, part), own in zip(self._parts, edges):
            chances[rows, start : start + len(own) - 1] = part.chances(predictor[rows], own)
            start += len(own) - 1
        return CoxGaussian(prior.given(chances.sum(axis=1)), chances / np.sqrt(sizes))


class _Stratum:
    """The risk sets of patients who share a baseline hazard."""

    def __init__(self, time: Floats, event: Booleans, ties: str) -> None:
        self.event = event
        self._order = np.argsort(time, kind="stable")
        self.failed = self._order[event[self._order]]
        times = time[self.failed]
        self._at_risk_from = np.searchsorted(time[self._order], times)
        self._first, self._end = np.searchsorted(times, time), np.searchsorted(times, time, "right")
        first, end = self._first[self.failed], self._end[self.failed]
        self._removed = (np.arange(len(times)) - first) / (end - first) * (ties == "efron")

    def loglik(self, predictor: Floats) -> float:
        centred = predictor - predictor.max()
        return float(centred[self.event].sum() - np.log(self._risks(predictor)[1]).sum())

    def means(self, predictor: Floats, columns: Floats) -> Floats:
        risks, totals = self._risks(predictor)
        return self._slot_sums(risks[:, None] * columns) / totals[:, None]

    def edges(self, all_events: int) -> Integers:
        """Of its groups of slots. The strata share twice as many groups as one alone may have."""
        events = len(self.failed)
        due = max(2 * _MOST_GROUPS * events // all_events, _FEWEST_GROUPS)
        single = min(events, due, _MOST_GROUPS)
        # Late risk sets are small and change fast, so their groups are smaller.
        spread = (1 - np.linspace(1, 0, single + 1) ** 2) * (events - single)
        return np.arange(single + 1) + spread.round().astype(np.intp)

    def _risks(self, predictor: Floats) -> tuple[Floats, Floats]:
        """Of each patient, and in all for each slot."""
        risks = np.exp(np.maximum(predictor - predictor.max(), -300))
        return risks, self._slot_sums(risks[:, None])[:, 0]

    def _slot_sums(self, values: Floats) -> Floats:
        at_risk = _from_the_end(values[self._order])[self._at_risk_from]
        later = _from_the_end(values[self.failed])
        tied = later[self._first[self.failed]] - later[self._end[self.failed]]
        return at_risk - self._removed[:, None] * tied

    def expected(self, predictor: Floats, by_slot: Floats) -> Floats:
        """For each patient, the sum of `by_slot * p` over the slots."""
        risks, whole, removed = self._running_sums(predictor, by_slot)
        return risks * (whole[self._end] - self.event * (removed[self._end] - removed[self._first]))

    def chances(self, predictor: Floats, edges: Integers) -> Floats:
        """For each patient, the sum of `p` over the slots between each pair of edges."""
        risks, whole, removed = self._running_sums(predictor, 1.0)

        def between(running: Floats, slots: Integers) -> Floats:
            reached = running[slots, None] - running[edges[:-1]]
            return np.clip(reached, 0, np.diff(running[edges]), out=reached)

        sums = between(whole, self._end)
        tied = np.flatnonzero(self.event & (self._end > self._first + 1))
        sums[tied] -= between(removed, self._end[tied]) - between(removed, self._first[tied])
        sums *= risks[:, None]
        return sums

    def _running_sums(
        self, predictor: Floats, by_slot: Floats | float
    ) -> tuple[Floats, Floats, Floats]:
        """The risks, and running sums of `by_slot / total`: whole, and what ties remove."""
        risks, totals = self._risks(predictor)
        whole, removed = np.zeros((2, len(totals) + 1))
        np.cumsum(by_slot / totals, out=whole[1:])
        np.cumsum(by_slot * self._removed / totals, out=removed[1:])
        return risks, whole, removed


def _from_the_end(values: Floats) -> Floats:
    """Row `i` is the sum of the rows from `i` on, and one more row is zero."""
    sums = np.zeros((len(values) + 1, values.shape[1]))
    np.cumsum(values[::-1], axis=0, out=sums[1:])
    return sums[::-1]
