"""Strata: groups of patients, each with a baseline hazard of its own."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Booleans, Floats, Integers, as_cells
from ..design import Covariates
from ..messages import InputError, Message

MOST_STRATA = 50
_FEW_EVENTS = 10


def stratum_codes(strata: Sequence[object] | None, count: int) -> Integers:
    """From 0, and -1 for None or NaN."""
    if strata is None:
        return np.zeros(count, np.intp)
    codes: dict[object, int] = {}
    cells = as_cells(strata, "strata", count)
    return np.array(
        [-1 if one is None or one != one else codes.setdefault(one, len(codes)) for one in cells],
        np.intp,
    )


def check_strata(codes: Integers, event: Booleans) -> list[Message]:
    count, events = len(np.unique(codes)), int(event.sum())
    if count > MOST_STRATA:
        raise InputError(
            "There are {count} strata, and the limit is {most}. Merge some.",
            count=count,
            most=MOST_STRATA,
        )
    if count == 1 or events >= _FEW_EVENTS * count:
        return []
    note = Message(
        "The {count} strata share only {events} events. Patients are compared within a stratum "
        "alone, so fewer strata would give narrower intervals.",
        count=count,
        events=events,
    )
    return [note]


def varying_within(covariates: Covariates, codes: Integers) -> tuple[Covariates, list[Message]]:
    """Without the covariates that the strata stand for already."""
    count = len(np.unique(codes))
    absorbed = [
        name for name, column in covariates.items() if 1 < count == len(set(zip(codes, column)))
    ]
    if not absorbed:
        return covariates, []
    note = Message(
        "The strata already adjust for {fields}, which does not vary within any stratum, so it "
        "has no hazard ratio.",
        fields=absorbed,
    )
    return {name: one for name, one in covariates.items() if name not in absorbed}, [note]


def refuse_confounded(matrix: Floats, terms: tuple[str, ...], codes: Integers) -> None:
    within = matrix.copy()
    for code in np.unique(codes):
        within[codes == code] -= matrix[codes == code].mean(axis=0)
    lengths = np.linalg.qr(within / np.sqrt(len(within)))[1].diagonal() if terms else ()
    for term, length in zip(terms, lengths):
        if abs(length) < 1e-7:
            raise InputError(
                "“{field}” can be worked out from the strata and the other covariates, so its "
                "effect cannot be estimated. Leave it out, or choose other strata.",
                field=term,
            )
