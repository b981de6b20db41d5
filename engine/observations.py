"""Data as the variogram and kriging code sees it: one noisy value at each distinct place."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arguments import checked
from .arrays import (
    Booleans,
    Floats,
    Integers,
    as_column,
    as_coordinates,
    expand,
    located,
)
from .counts import Counts
from .geometry.places import distinct_places
from .messages import InputError, Message, Rows


@dataclass(frozen=True)
class Observations:
    coordinates: Floats
    values: Floats
    error_variance: Floats
    """Of each value about the true one: the Poisson noise of a rate, or zero."""
    mean: float
    place_of_row: Integers
    """Where each row of the input went; -1 for a row that was left out."""
    notes: tuple[Message, ...] = ()
    signed: bool = False
    """Whether noisy values may be negative, as logarithms may."""

    def __len__(self) -> int:
        return len(self.values)

    @property
    def are_rates(self) -> bool:
        return bool(self.error_variance.any())

    @property
    def are_nonnegative(self) -> bool:
        return self.are_rates and not self.signed

    @property
    def exposure(self) -> Floats:
        """Of rates: what they are multiplied by to give cases."""
        return self.mean / self.error_variance

    @property
    def are_constant(self) -> bool:
        """Equal rates do not count: they are noisy, so the risks behind them may still differ."""
        return not self.are_rates and not np.ptp(self.values)

    @property
    def rows(self) -> Integers:
        """For each place, a row of the input that lies there."""
        used = np.flatnonzero(self.place_of_row >= 0)
        return used[np.unique(self.place_of_row[used], return_index=True)[1]]

    def snapped(self, coordinates: Floats) -> Floats:
        """The coordinates of the rows, with each row that was used exactly at its place."""
        return np.where(
            self.place_of_row[:, None] >= 0, self.coordinates[self.place_of_row], coordinates
        )

    def row_flags(self, coordinates: Floats) -> dict[str, Booleans]:
        present = located(coordinates)
        return {"no_data": (self.place_of_row < 0) & present, "no_geometry": ~present}


@checked
def observed_rates(
    coordinates: ArrayLike,
    cases: ArrayLike,
    population: ArrayLike,
    *,
    years: float = 1.0,
    per: float = 100_000.0,
    pool: bool = True,
) -> Observations:
    """Rates with their Poisson error variance, `per * mean rate / person-years`.

    Rows at one place are pooled, unless `pool` is off for areas that merely share a centre. Rows
    with a missing number or no population are left out.

    >>> rates = observed_rates([[0, 0], [1, 0]], [2, 6], [1000, 1000], per=1000)
    >>> rates.values.tolist(), rates.error_variance.tolist()
    ([2.0, 6.0], [4.0, 4.0])
    """
    points = as_coordinates(coordinates)
    return rates_at(points, Counts.checked(len(points), cases, population, years, per), pool)


def rates_at(
    points: Floats, counts: Counts, pool: bool, kept: Booleans | bool = True
) -> Observations:
    """Rows that are not `kept` are left out without a note."""
    places, place_of_row, notes = _gather(points, counts.usable, pool, kept)
    used = place_of_row >= 0
    if not counts.cases[used].any():
        raise no_cases()
    pooled_cases = np.bincount(place_of_row[used], counts.cases[used])
    exposure = np.bincount(place_of_row[used], counts.exposure[used])
    mean = float(pooled_cases.sum() / exposure.sum())
    if shared := _shared_rows(place_of_row):
        notes.append(
            Message(
                "{count} rows share their location with another ({rows}). The cases and "
                "populations at each location were added together.",
                count=len(shared),
                rows=Rows(shared),
            )
        )
    rates = pooled_cases / exposure
    return Observations(places, rates, mean / exposure, mean, place_of_row, tuple(notes))


def observed_values(coordinates: ArrayLike, values: ArrayLike) -> Observations:
    """Values taken as exact. Those at one place are averaged, and missing ones are left out.

    >>> observed_values([[0, 0], [0, 0], [1, 0]], [2, 4, 7]).values.tolist()
    [3.0, 7.0]
    """
    points = as_coordinates(coordinates)
    numbers = as_column(values, "values", len(points))
    places, place_of_row, notes = _gather(points, np.isfinite(numbers))
    used = place_of_row >= 0
    # Averaging offsets keeps a constant exactly constant.
    base = numbers[used][0]
    means = np.bincount(place_of_row[used], numbers[used] - base) / np.bincount(place_of_row[used])
    if shared := _shared_rows(place_of_row):
        notes.append(
            Message(
                "{count} rows share their location with another ({rows}). The values at each "
                "location were averaged.",
                count=len(shared),
                rows=Rows(shared),
            )
        )
    mean = float(base + means.mean())
    return Observations(
        places, base + means, np.zeros(len(means)), mean, place_of_row, tuple(notes)
    )


def _gather(
    points: Floats, has_data: Booleans, pool: bool = True, kept: Booleans | bool = True
) -> tuple[Floats, Integers, list[Message]]:
    used = has_data & located(points) & kept
    if not used.any():
        raise no_rows()
    places, place_of_used = distinct_places(points[used])
    if not pool:
        order = np.argsort(place_of_used, kind="stable")
        places, place_of_used = points[used][order], np.argsort(order)
    return places, expand(place_of_used, used, -1), left_out_notes(has_data, located(points))


def no_rows() -> InputError:
    return InputError(
        "No row has both a location and usable data. Check the chosen fields, and any "
        "selection or filter on the layer."
    )


def no_cases() -> InputError:
    return InputError(
        "There is not one case among the places with data, so there is no risk to map. "
        "Check the field of cases, or add more years of data."
    )


def left_out_notes(has_data: Booleans, has_location: Booleans) -> list[Message]:
    notes = []
    if (no_data := np.flatnonzero(~has_data & has_location)).size:
        notes.append(
            Message(
                "Rows with a missing or suppressed value, or with no population: {count} "
                "({rows}). They are left out of the fit, and any estimate for them comes from "
                "the other rows and is flagged no_data.",
                count=no_data.size,
                rows=Rows(no_data),
            )
        )
    if (no_location := np.flatnonzero(~has_location)).size:
        notes.append(
            Message(
                "Rows with no geometry: {count} ({rows}). They are left out of the fit, get no "
                "estimate, and are flagged no_geometry.",
                count=no_location.size,
                rows=Rows(no_location),
            )
        )
    return notes


def _shared_rows(place_of_row: Integers) -> list[int]:
    used = np.flatnonzero(place_of_row >= 0)
    places = place_of_row[used]
    return list(used[np.bincount(places)[places] > 1])
