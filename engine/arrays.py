"""Array types, and the checks on arrays and settings that every method shares."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .messages import InputError, Rows

Floats = NDArray[np.float64]
Integers = NDArray[np.intp]
Booleans = NDArray[np.bool_]


def as_coordinates(coordinates: ArrayLike) -> Floats:
    """One row a place, in two or three dimensions; NaN marks a row with no location."""
    array = np.asarray(coordinates, dtype=float)
    if array.ndim != 2 or array.shape[1] not in (2, 3):
        raise InputError(
            "Coordinates need one row a place and 2 or 3 columns, but their shape is {shape}.",
            shape=str(array.shape),
        )
    return array


def as_column(values: ArrayLike, name: str, length: int) -> Floats:
    """One number a row; NaN marks a missing one."""
    array = np.asarray(values, dtype=float)
    if array.shape != (length,):
        raise InputError(
            "“{field}” needs one value for each of the {count} rows, but its shape is {shape}.",
            field=name,
            count=length,
            shape=str(array.shape),
        )
    infinite = np.flatnonzero(np.isinf(array))
    if infinite.size:
        raise InputError(
            "“{field}” is infinite in {rows}. Correct the value, or leave it empty.",
            field=name,
            rows=Rows(infinite),
        )
    return array


def as_counts(values: ArrayLike, name: str, length: int) -> Floats:
    """A column that cannot be negative."""
    array = as_column(values, name, length)
    negative = np.flatnonzero(array < 0)
    if negative.size:
        raise InputError(
            "“{field}” cannot be negative, but holds {value} ({rows}). Correct the value, or "
            "leave it empty if it is a code for missing data.",
            field=name,
            value=float(array[negative[0]]),
            rows=Rows(negative),
        )
    return array


def require_positive(value: float, name: Any) -> None:
    if not 0 < value < np.inf:
        raise InputError(
            "“{setting}” must be greater than zero, but is {value}.", setting=name, value=value
        )


def located(coordinates: Floats) -> Booleans:
    return np.asarray(np.isfinite(coordinates).all(axis=1))


def spread_sample(count: int, most: int) -> Integers:
    """About `most` of `count` indices, the same each time, and never in step with a grid's rows."""
    if count <= most:
        return np.arange(count)
    golden_steps = np.arange(count) * (np.sqrt(5) - 1) / 2 % 1
    return np.flatnonzero(golden_steps < most / count)


def expand(values: Any, present: Booleans, fill: Any = np.nan) -> Any:
    """Put `values` back among all the rows, with `fill` where a row was left out."""
    whole = np.full((len(present), *values.shape[1:]), fill, dtype=values.dtype)
    whole[present] = values
    return whole
