"""Array types, and the checks on arrays and settings that every method shares."""

from __future__ import annotations

import reprlib
import sys
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from .arguments import require_kind
from .messages import InputError, Rows

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[np.floating[Any]]
    Integers = NDArray[np.intp]
    Booleans = NDArray[np.bool_]
else:  # numpy 1.20 has no NDArray
    Floats = Integers = Booleans = np.ndarray


# Products of larger numbers overflow. No measurement is so large, but codes for no data are.
LARGEST = 1e30


def as_numbers(values: ArrayLike, name: str) -> Floats:
    """An array of any shape."""
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise InputError(
            "“{field}” must hold only numbers, in rows of one length, but is {value}.",
            field=name,
            value=reprlib.repr(values),
        ) from None


def as_coordinates(coordinates: ArrayLike) -> Floats:
    """One row a place, in two or three dimensions; NaN marks a row with no location."""
    array = as_numbers(coordinates, "coordinates")
    if array.ndim != 2 or array.shape[1] not in (2, 3):
        raise InputError(
            "Coordinates need one row a place and 2 or 3 columns, but their shape is {shape}.",
            shape=str(array.shape),
        )
    _refuse_huge(array, "coordinates")
    return array


def as_targets(targets: ArrayLike, dimensions: int) -> Floats:
    points = as_coordinates(targets)
    if points.shape[1] != dimensions:
        raise InputError("The targets need the same number of coordinates as the data.")
    return points


def as_column(values: ArrayLike, name: str, length: int | None = None) -> Floats:
    """One number a row; NaN marks a missing one."""
    array = as_numbers(values, name)
    length = array.size if length is None else length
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
    _refuse_huge(array, name)
    return array


def _refuse_huge(array: Floats, name: str) -> None:
    huge = np.isfinite(array) & (np.abs(array) > LARGEST)
    if huge.any():
        raise InputError(
            "“{field}” holds {value} ({rows}), which is too large to compute with. Correct the "
            "value, or leave it empty if it is a code for missing data.",
            field=name,
            value=float(array[huge][0]),
            rows=Rows(np.unique(np.nonzero(huge)[0])),
        )


def as_counts(values: ArrayLike, name: str, length: int | None = None) -> Floats:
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


def as_panel(values: ArrayLike, name: str, rows: int, periods: int | None = None) -> Floats:
    """Counts with a row for each place and a column for each period."""
    array = as_numbers(values, name)
    if array.ndim != 2 or not array.size or array.shape != (rows, periods or array.shape[1]):
        raise InputError(
            "“{field}” needs a row for each of the {count} places and a column for each period, "
            "but its shape is {shape}.",
            field=name,
            count=rows,
            shape=str(array.shape),
        )
    return np.column_stack([as_counts(column, name) for column in array.T])


def as_indices(
    values: ArrayLike, name: str, count: int, length: int | None = None, lowest: int = -1
) -> Integers:
    """For each row one of `count` things, numbered from 0; by default -1 stands for none."""
    array = as_column(values, name, length)
    wrong = np.flatnonzero((array != np.floor(array)) | (array < lowest) | (array >= count))
    if wrong.size:
        raise InputError(
            "“{field}” needs whole numbers from {low} to {high}, but holds {value} ({rows}).",
            field=name,
            low=lowest,
            high=count - 1,
            value=float(array[wrong[0]]),
            rows=Rows(wrong),
        )
    return array.astype(np.intp)


def as_cells(values: Any, name: str, length: int | None = None) -> list[Any]:
    """A column of keys, labels or text, which is read by position whatever held it."""
    require_kind(values, name, "Sequence")
    # pandas' own mark for a gap cannot be compared, and exists only where pandas is loaded.
    gap = getattr(sys.modules.get("pandas"), "NA", None)
    cells = [None if cell is gap else cell for cell in values]
    try:
        hash(tuple(cells))
    except TypeError:
        raise InputError(
            "“{field}” must hold one number or text in each row, but is {value}.",
            field=name,
            value=reprlib.repr(values),
        ) from None
    if length is not None:
        as_column(np.zeros(len(cells)), name, length)
    return cells


def require_at_least(value: int, name: Any, least: int) -> None:
    if value < least:
        raise InputError(
            "“{setting}” must be at least {least}, but is {value}.",
            setting=name,
            least=least,
            value=value,
        )


def require_positive(value: float, name: Any) -> None:
    require_kind(value, name, "Limit")
    if not 0 < value < np.inf:
        raise InputError(
            "“{setting}” must be greater than zero, but is {value}.", setting=name, value=value
        )
    if not 1 / LARGEST <= value <= LARGEST:
        raise InputError(
            "“{setting}” is {value}, which is too large or too small to compute with. Check its "
            "units.",
            setting=name,
            value=value,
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
