"""Coverage overall and in the tenths that matter, with its Monte Carlo error."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from ....engine import Estimates, Term
from ....engine.arrays import Floats
from ..measure import covers

HEADER = (
    "| Model | Design | Overall | Highest | Lowest | Smallest | Exceed: p > 0.8, p > 0.95 "
    "| Coefficients | Runs | Largest MC error | Misses |"
)
_LIMITS = ((93, 97), (91, 98), (91, 98), (91, 98))
_SURE = (0.8, 0.95)
_FEWEST_ROUNDS, MOST_ROUNDS = 4, 40


@dataclass(frozen=True)
class Run:
    """One simulated map, and what a model made of it."""

    found: Estimates
    truth: Floats
    size: Floats
    """The population of each place, or whatever else says how much is known of it."""
    threshold: float
    terms: tuple[tuple[Term, float], ...] = ()
    """Coefficients, each with its true value."""
    is_aside: bool = False
    """Shown for contrast, so its Monte Carlo error does not prolong the study."""

    def hits_and_trials(self) -> Floats:
        covered, count = covers(self.found, self.truth), len(self.truth)
        tenth, order = round(count / 10), np.argsort(self.found.estimate, kind="stable")
        smallest = np.argsort(self.size, kind="stable")[:tenth]
        groups = [covered, covered[order[-tenth:]], covered[order[:tenth]], covered[smallest]]
        groups += [self.truth[self.found.p_exceed > sure] > self.threshold for sure in _SURE]
        ends = np.array([(term.low95, true, term.high95) for term, true in self.terms], float)
        groups.append(np.asarray((np.diff(ends.reshape(-1, 3)) >= 0).all(axis=1)))
        return np.array([(group.sum(), len(group)) for group in groups], dtype=float).T


def study(
    design: str,
    simulate_round: Callable[[int], Iterable[tuple[str, Run]]],
    most_rounds: int = MOST_ROUNDS,
) -> None:
    """Prints a row for each model, after as many rounds as a Monte Carlo error of 1 point needs."""
    tallies: dict[str, list[Floats]] = {}
    deciding: set[str] = set()
    for done in range(most_rounds):
        for model, run in simulate_round(done):
            tallies.setdefault(model, []).append(run.hits_and_trials())
            if not run.is_aside:
                deciding.add(model)
        if done + 1 >= _FEWEST_ROUNDS and all(_error(tallies[model]) <= 1 for model in deciding):
            break
    for model, runs in tallies.items():
        hits, trials = np.sum(runs, axis=0)
        shares = 100 * hits / np.where(trials > 0, trials, np.nan)
        misses = sum(not low <= round(one, 1) <= high for one, (low, high) in zip(shares, _LIMITS))
        shown = ["-" if np.isnan(one) else f"{one:.1f}" for one in shares]
        cells = [model, design, *shown[:4], ", ".join(shown[4:6]), shown[6], len(runs)]
        print(f"| {' | '.join(map(str, cells))} | {_error(runs):.1f} | {misses} |", flush=True)


def _error(runs: list[Floats]) -> float:
    """The largest, in points. The places of one map err together, so a run is the unit."""
    hits, trials = np.array(runs)[:, :, : len(_LIMITS)].transpose(1, 0, 2)
    residuals = hits - trials * hits.sum(axis=0) / trials.sum(axis=0)
    return float(100 * np.max(np.sqrt((residuals**2).sum(axis=0)) / trials.sum(axis=0)))
