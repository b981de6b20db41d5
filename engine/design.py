"""The one design matrix: an intercept, numbers, and categories as contrasts with a reference."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .arrays import Booleans, Floats, as_cells, as_column
from .messages import InputError, Message, Rows

Covariates = Mapping[str, Any]
"""By name, a column of numbers (NaN if missing), or of text for a category (None if missing)."""
MOST_CATEGORIES = 100


def as_covariates(covariates: Covariates | None, count: int) -> Covariates:
    """Columns of the right length. Among text NaN, as pandas marks a gap, is missing too."""
    columns: dict[str, Any] = {}
    for name, column in () if covariates is None else covariates.items():
        cells = as_cells(column, name, count)
        if any(isinstance(cell, str) for cell in cells):
            columns[str(name)] = [None if cell != cell else cell for cell in cells]
        else:
            columns[str(name)] = as_column(cells, name, count)
    return columns


def is_category(column: Sequence[Any]) -> bool:
    return not np.issubdtype(np.asarray(column).dtype, np.number) and any(
        isinstance(cell, str) for cell in column
    )


def complete_rows(covariates: Covariates, count: int) -> Booleans:
    complete = np.ones(count, dtype=bool)
    for name, column in covariates.items():
        if is_category(column):
            column = [np.nan if cell is None else 0 for cell in column]
        complete &= np.isfinite(as_column(column, name, count))
    return complete


@dataclass(frozen=True)
class Design:
    """Columns are centred and scaled for the fit; `to_original` turns coefficients back.

    >>> design = Design.of({"age": [1, 2, 6], "sex": ["f", "m", "f"]}, np.ones(3, bool))
    >>> design.terms
    ('intercept', 'age', 'sex=m')
    """

    terms: tuple[str, ...]
    levels: Mapping[str, tuple[str, ...] | None]
    """For each covariate its categories, the reference first; None for a number."""
    typical: Mapping[str, Any]
    """The mean of each number, and the commonest of each category."""
    to_original: Floats

    @classmethod
    def of(cls, covariates: Covariates, used: Booleans, *, intercept: bool = True) -> Design:
        """From the rows in `used`, which have every covariate."""
        terms = ["intercept"] if intercept else []
        levels: dict[str, tuple[str, ...] | None] = {}
        typical: dict[str, Any] = {}
        for name, column in covariates.items():
            if is_category(column):
                counts = Counter(str(cell) for cell, kept in zip(column, used) if kept)
                levels[name] = found = _levels(name, counts)
                typical[name] = max(found, key=counts.__getitem__)
                terms += [f"{name}={level}" for level in found[1 if terms else 0 :]]
            else:
                levels[name], typical[name] = None, float(np.asarray(column, float)[used].mean())
                terms.append(name)
        plain = cls(tuple(terms), levels, typical, np.eye(len(terms)))
        raw = plain._raw(covariates, len(used))[used]
        centres = raw.mean(axis=0) * intercept * (np.arange(len(terms)) > 0)
        scales = np.sqrt(((raw - centres) ** 2).mean(axis=0))
        scales[scales <= 1e-12 * np.abs(centres)] = np.inf
        _refuse_collinear(terms, (raw - centres) / scales)
        to_original = np.diag(1 / scales)
        to_original[:1] -= centres / scales
        return cls(tuple(terms), levels, typical, to_original)

    def matrix(self, covariates: Covariates, count: int) -> Floats:
        """A covariate that is not given is held at its typical value; a missing cell gives NaN."""
        return self._raw(covariates, count) @ self.to_original

    def _raw(self, covariates: Covariates, count: int) -> Floats:
        columns: dict[str, Floats] = {"intercept": np.ones(count)}
        for name, levels in self.levels.items():
            cells = covariates[name] if name in covariates else [self.typical[name]] * count
            if levels is None:
                columns[name] = as_column(cells, name, count)
                continue
            codes = {level: float(index) for index, level in enumerate(levels)}
            coded = np.array(
                [np.nan if cell is None else codes.get(str(cell), -1) for cell in cells]
            )
            if (unseen := np.flatnonzero(coded < 0)).size:
                raise InputError(
                    "“{field}” holds “{value}” ({rows}), a category that no row with data has. "
                    "Merge it with another.",
                    field=name,
                    value=str(cells[unseen[0]]),
                    rows=Rows(unseen),
                )
            for level, code in codes.items():
                columns[f"{name}={level}"] = np.where(np.isnan(coded), np.nan, coded == code)
        return np.array([columns[term] for term in self.terms]).reshape(len(self.terms), count).T


def _levels(name: str, counts: Counter[str]) -> tuple[str, ...]:
    if not 2 <= len(counts) <= MOST_CATEGORIES:
        raise InputError(
            "“{field}” has {count} categories among the rows with data, such as “{value}”. A "
            "covariate needs from 2 to {most}: merge some, or leave it out.",
            field=name,
            count=len(counts),
            value=min(counts),
            most=MOST_CATEGORIES,
        )
    return tuple(sorted(counts))


def _refuse_collinear(terms: list[str], matrix: Floats) -> None:
    triangle = np.linalg.qr(matrix / np.sqrt(len(matrix)))[1] if terms else np.eye(0)
    for index, term in enumerate(terms):
        if index < len(triangle) and abs(triangle[index, index]) > 1e-7:
            continue
        weights = np.linalg.lstsq(matrix[:, :index], matrix[:, index], rcond=None)[0]
        others = [other for other, weight in zip(terms, weights) if abs(weight) > 1e-6]
        if not others:
            raise InputError(
                "“{field}” is the same in every row with data, so its effect cannot be estimated. "
                "Leave it out.",
                field=term,
            )
        raise InputError(
            "“{field}” is collinear with {others}: it can be worked out from them, so their "
            "effects cannot be told apart. Leave one of them out.",
            field=term,
            others=others,
        )


def filled(covariates: Covariates, design: Design) -> Covariates:
    return {
        name: [design.typical[name] if cell is None or cell != cell else cell for cell in column]
        for name, column in covariates.items()
    }


def incomplete_notes(incomplete: Booleans) -> list[Message]:
    if not incomplete.any():
        return []
    note = Message(
        "Rows with a missing covariate: {count} ({rows}). They are left out of the "
        "fit, predicted with its typical value, and flagged no_covariate.",
        count=int(incomplete.sum()),
        rows=Rows(np.flatnonzero(incomplete)),
    )
    return [note]


def require_complete(covariates: Covariates, count: int) -> None:
    for name, column in covariates.items():
        if (lacking := np.flatnonzero(~complete_rows({name: column}, count))).size:
            raise InputError(
                "“{field}” has no value for {rows}. Every area needs its covariates, sampled or "
                "not: fill it in, leave the covariate out, or filter the area out.",
                field=name,
                rows=Rows(lacking),
            )
