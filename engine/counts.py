"""Cases among a population, and the scale on which their rate is given."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Booleans, Floats, as_counts, require_positive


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
