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
            sums[rows] = part.chances(predictor[rows], np.array([0, count]), own)[:, 0]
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
            chances[rows, start : start + len(own) - 1] = part.chances(predictor[rows], own, 1.0)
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

    def chances(self, predictor: Floats, edges: Integers, by_slot: Floats | float) -> Floats:
        """For each patient, the sum of `by_slot * p` over the slots between each pair of edges."""
        risks, totals = self._risks(predictor)
        whole, removed = (
            np.r_[0, np.cumsum(by_slot * share / totals)] for share in (1, self._removed)
        )
        first, end = (
            np.clip(slots[:, None], edges[:-1], edges[1:]) for slots in (self._first, self._end)
        )
        own = self.event[:, None] * (removed[end] - removed[first])
        return risks[:, None] * (whole[end] - whole[edges[:-1]] - own)


def _from_the_end(values: Floats) -> Floats:
    """Row `i` is the sum of the rows from `i` on, and one more row is zero."""
    return np.vstack([np.cumsum(values[::-1], axis=0)[::-1], np.zeros((1, values.shape[1]))])
