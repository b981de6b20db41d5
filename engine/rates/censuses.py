"""Person-years in periods, from populations that were counted now and then."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..tables.dates import day_number
from ..tables.periods import DAYS_IN_A_YEAR, Calendar


def census_weights(
    counted: Calendar, censuses: Sequence[int], calendar: Calendar, periods: Sequence[int]
) -> Floats:
    """The person-years of each period (rows) for one person at each census (columns).

    A census year stands for its middle. The population changes linearly between censuses, and is
    constant outside them. Periods that all have a population of their own just take it.

    >>> years = Calendar("year")
    >>> census_weights(years, [2000, 2010], years, [1999, 2005]).round(2).tolist()
    [[1.0, 0.0], [0.5, 0.5]]
    """
    if len(censuses) == 1 or (counted == calendar and set(periods) <= set(censuses)):
        own = np.equal.outer(periods, censuses) | (len(censuses) == 1)
        return own * period_years(calendar, periods)[:, None]
    middles = [
        day_number(one, 7, 1)
        if counted.length == "year"
        else (counted.start(one) + counted.start(one + 1)) // 2
        for one in censuses
    ]
    edges = np.array([calendar.start(period) for period in range(periods[0], periods[-1] + 2)])
    days = np.arange(edges[0], edges[-1]) + 0.5
    shares = np.array([np.interp(days, middles, one) for one in np.eye(len(censuses))])
    sums = np.add.reduceat(shares, edges[:-1] - edges[0], axis=1).T
    return sums[np.subtract(periods, periods[0])] / DAYS_IN_A_YEAR


def period_years(calendar: Calendar, periods: Sequence[int]) -> Floats:
    if calendar.length == "year":
        return np.ones(len(periods))
    return (
        np.array([calendar.start(one + 1) - calendar.start(one) for one in periods])
        / DAYS_IN_A_YEAR
    )


def person_years(weights: Floats, people: Floats) -> Floats:
    """`people` has a row for each census. A missing number spoils only the periods that need it."""
    years = weights @ np.nan_to_num(people)
    return np.where((weights > 0) @ np.isnan(people), np.nan, years)
