"""What a scan compares the cases with: expected counts, the likelihood ratio, and chance maps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import xlogy

from ..arrays import Floats, Integers


@dataclass(frozen=True)
class Ratio:
    """The log likelihood ratio, as a sum over the cells of a table of inside against outside."""

    total: float
    controls: float = 0.0
    """For each case; zero unless the model is Bernoulli."""

    def of(self, observed: Floats, expected: Floats, sign: int) -> Floats:
        """Zero where the departure is not of this `sign`. A high cluster needs two cases."""
        excess, found = observed - expected, np.zeros(np.broadcast(observed, expected).shape)
        for mean, way in self._cells(expected):
            count = np.maximum(mean + way * excess, 0)
            found += xlogy(count, count / mean)
        counts = (sign * excess > 1e-9 * expected) & (expected > 0) & ((observed >= 2) | (sign < 0))
        return np.where(counts, found, 0)

    def deviation(self, expected: Floats, sign: int, most: float) -> Floats:
        """A departure of `z` times this, for `z` up to `most`, has a ratio of at most `z^2 / 2`.

        A cell of mean `m` that grows by `d` adds at most `d^2 / 2m`, and one that shrinks at most
        `d^2 / (2m - d)`.
        """
        cells = self._cells(expected)
        reach = most / np.sqrt(sum(1 / mean for mean, _ in cells))
        lowered = (mean - (way != sign) * np.minimum(reach, mean) / 2 for mean, way in cells)
        return np.asarray(1 / np.sqrt(sum(1 / mean for mean in lowered)))

    def _cells(self, expected: Floats) -> list[tuple[Floats, int]]:
        """Each cell's mean, and the way that it moves as the cases inside rise."""
        inside, outside = np.maximum(expected, 1e-100), np.maximum(self.total - expected, 1e-100)
        cells = [(inside, 1), (outside, -1)]
        return cells + [(mean * self.controls, -way) for mean, way in cells if self.controls]


@dataclass(frozen=True)
class NullModel:
    """Arrays have a row for each place and a column for each period."""

    family: str
    cases: Floats
    population: Floats
    by_period: bool
    """Whether each period's total is taken as given."""

    @property
    def expected(self) -> Floats:
        if self.family == "permutation":
            return np.outer(self.cases.sum(axis=1), self.cases.sum(axis=0)) / self.cases.sum()
        axis = 0 if self.by_period else None
        people = np.maximum(self.population.sum(axis=axis), 1e-300)
        return np.asarray(self.population / people * self.cases.sum(axis=axis))

    @property
    def ratio(self) -> Ratio:
        total = float(self.cases.sum())
        return Ratio(total, (self.population.sum() / total - 1) * (self.family == "bernoulli"))

    def rounded(self) -> NullModel:
        """With whole cases that keep every running total, for the chance maps."""
        whole = np.diff(np.rint(np.cumsum(self.cases.T)), prepend=0).reshape(self.cases.T.shape).T
        return NullModel(self.family, whole, self.population, self.by_period)

    def simulate(self, rng: np.random.Generator) -> Integers:
        """One chance map, if the cases are whole."""
        places, periods = self.cases.shape
        if self.family == "permutation":
            where = np.repeat(np.arange(places), self.cases.sum(axis=1).astype(np.intp))
            when = np.repeat(np.arange(periods), self.cases.sum(axis=0).astype(np.intp))
            cells = where * periods + rng.permutation(when)
            return np.bincount(cells, minlength=places * periods).reshape(places, periods)
        if self.by_period:
            columns = zip(self.cases.sum(axis=0), self.population.T)
            return np.column_stack([self._share(*column, rng) for column in columns])
        return self._share(self.cases.sum(), self.population.ravel(), rng).reshape(places, periods)

    def _share(self, cases: float, people: Floats, rng: np.random.Generator) -> Integers:
        if not cases:
            return np.zeros(len(people), np.intp)
        if self.family == "bernoulli":
            return rng.multivariate_hypergeometric(people.astype(np.int64), int(cases))
        return rng.multinomial(int(cases), people / people.sum())
