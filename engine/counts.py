"""Cases among a population, and the scale on which their rate is given."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Booleans, Floats, as_counts, require_positive
from .messages import InputError, Rows


@dataclass(frozen=True)
class Counts:
    """NaN marks a missing number."""

    cases: Floats
    population: Floats
    years: float
    per: float

    @classmethod
    def checked(
        cls, rows: int, cases: ArrayLike, population: ArrayLike, years: float, per: float
    ) -> Counts:
        require_positive(years, "years")
        require_positive(per, "per")
        people = as_counts(population, "population", rows)
        require_positive(float(people[people > 0].min(initial=1)), "population")
        return cls(as_counts(cases, "cases", rows), people, years, per)

    @property
    def usable(self) -> Booleans:
        return np.isfinite(self.cases) & (self.population > 0)

    @property
    def exposure(self) -> Floats:
        """Person-years in units of `per`, so that cases divided by it are the rate."""
        return np.where(self.population > 0, self.population, np.nan) * self.years / self.per

    @property
    def crude(self) -> Floats:
        return self.cases / self.exposure


def check_trials(counts: Counts, field: str = "cases") -> None:
    """For binomial data, whose population is the number tested. `field` holds the cases."""
    if (excess := np.flatnonzero(counts.cases > counts.population)).size:
        raise InputError(
            "“{field}” has more cases than trials ({rows}): {cases} of {trials}. Correct the "
            "value, choose the field of trials as “Population”, or choose the Poisson family.",
            field=field,
            rows=Rows(excess),
            cases=float(counts.cases[excess[0]]),
            trials=float(counts.population[excess[0]]),
        )
