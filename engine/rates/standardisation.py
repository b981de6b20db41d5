"""Indirect and direct standardisation, from a long table with a row for each area and stratum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import Limit, checked
from ..arrays import (
    Booleans,
    Floats,
    Integers,
    as_counts,
    as_indices,
    as_numbers,
    require_at_least,
    require_positive,
)
from ..messages import InputError, Message, Rows
from ..observations import no_rows
from ..tabular import Tabular
from .intervals import exact_interval, gamma_quantile
from .standards import Standard

_MOST_STRATA = 10_000_000


@dataclass(frozen=True)
class Strata:
    """`areas` is -1 for a row of no area; `cases` and `person_years` are NaN where missing."""

    areas: Integers
    count: int
    cases: Floats
    person_years: Floats

    @classmethod
    @checked
    def of(cls, areas: ArrayLike, count: int, cases: ArrayLike, person_years: ArrayLike) -> Strata:
        require_at_least(count, "count", 0)
        owners = as_indices(areas, "areas", count)
        return cls(
            owners,
            count,
            as_counts(cases, "cases", len(owners)),
            as_counts(person_years, "population", len(owners)),
        )

    def by_area(self, values: Floats) -> Floats:
        """The sum, which is missing if a part is, or if the area has no row."""
        kept = self.areas >= 0
        present = np.bincount(self.areas[kept], minlength=self.count) > 0
        return np.where(present, np.bincount(self.areas[kept], values[kept], self.count), np.nan)


@dataclass(frozen=True)
class Standardised(Tabular):
    """A ratio or a rate for each area, with its 95% interval."""

    estimate: Floats
    low95: Floats
    high95: Floats


@checked
def internal_rates(table: Strata, strata: Integers) -> Floats:
    """The rate of each stratum over the rows that belong to an area and have both numbers."""
    strata = as_indices(strata, "strata", _MOST_STRATA, len(table.areas), lowest=0)
    known = (table.areas >= 0) & np.isfinite(table.cases + table.person_years)
    cases, people = (
        np.bincount(strata[known], column[known], strata.max(initial=-1) + 1)
        for column in (table.cases, table.person_years)
    )
    if (
        orphans := np.flatnonzero((table.areas >= 0) & (table.cases > 0) & (people[strata] == 0))
    ).size:
        raise InputError(
            "Some cases are in a stratum that has no population anywhere ({rows}), such as an "
            "unknown age. Share them out among the other strata, or remove those rows.",
            rows=Rows(orphans),
        )
    measured = np.bincount(strata[known], minlength=len(cases)) > 0
    return np.where(measured, cases / np.where(people > 0, people, 1), np.nan)


@checked
def expected_counts(table: Strata, strata: Integers, rates: Floats) -> Floats:
    """`sum(person_years * rates[stratum])` for each area.

    >>> table = Strata.of([0, 0, 1, 1], 2, [1, 8, 3, 4], [100, 100, 300, 50])
    >>> strata = np.array([0, 1, 0, 1])
    >>> expected_counts(table, strata, internal_rates(table, strata)).tolist()
    [9.0, 7.0]
    """
    rates = as_counts(rates, "rates")
    strata = as_indices(strata, "strata", len(rates), len(table.areas), lowest=0)
    return table.by_area(np.where(table.person_years == 0, 0, table.person_years * rates[strata]))


def standardised_ratio(observed: Floats, expected: Floats) -> Standardised:
    """The SMR, with its exact Poisson interval."""
    observed = as_numbers(observed, "observed")
    as_counts(observed.ravel(), "observed")
    given = as_numbers(expected, "expected").ravel()
    expected = as_counts(given, "expected", observed.size).reshape(observed.shape)
    divisor = np.where(expected > 0, expected, np.nan)
    low, high = exact_interval(observed)
    return Standardised(observed / divisor, low / divisor, high / divisor)


@checked
def standardised_rate(
    table: Strata, ages: Floats, end: Limit, standard: Standard, per: float = 100_000.0
) -> tuple[Standardised, Booleans, list[Message]]:
    """The directly standardised rate, with Fay and Feuer's (1997) gamma interval.

    `ages` is the first age of each row's group. Also returns the areas that have an age group with
    no people, which counts as a rate of zero.
    """
    require_positive(per, "per")
    ages, kept = as_counts(ages, "ages", len(table.areas)), table.areas >= 0
    if not kept.any():
        raise no_rows()
    starts, shares, notes = standard.common_groups(np.unique(ages[kept]), end)
    cells = table.areas[kept] * len(starts) + np.searchsorted(starts, ages[kept], "right") - 1
    cases, people = (
        np.bincount(cells, column[kept], table.count * len(starts)).reshape(table.count, -1)
        for column in (table.cases, table.person_years)
    )
    # Cases among no people have no rate at all.
    weights = np.where(
        people == 0, np.where(cases > 0, np.nan, 0), per * shares / np.where(people == 0, 1, people)
    )
    weights[people.sum(axis=1) == 0] = np.nan
    rate = (weights * cases).sum(axis=1)
    variance = (weights**2 * cases).sum(axis=1)
    most = weights.max(axis=1)
    found = Standardised(
        rate,
        gamma_quantile(rate, variance, 0.025),
        gamma_quantile(rate + most, variance + most**2, 0.975),
    )
    return found, (people == 0).any(axis=1) & (people.sum(axis=1) > 0), notes
