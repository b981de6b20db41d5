"""Reading patients' times, events and groups."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsExpression

from ...engine.arrays import Floats
from ...engine.messages import InputError, Message, Rows
from ...engine.survival.strata import MOST_STRATA
from ...engine.tables.dates import parse_dates
from ...engine.tables.keys import normal_key
from ...engine.tables.numbers import is_missing
from ..frame.job import Job
from ..parameters.follow_up import END_DATE, EVENT, EVENT_VALUE, START_DATE, STRATA, TIME
from .features import Features

_MOST_GROUPS = 7
_PLAIN_EVENTS = {"1": 1.0, "true": 1.0, "0": 0.0, "false": 0.0}


def read_times(job: Job, features: Features) -> Floats:
    dates = [job[START_DATE], job[END_DATE]]
    if job[TIME] and not any(dates):
        return features.counts(job[TIME], whole=False)
    if job[TIME] or not all(dates):
        raise InputError("Choose either “Time”, or both “Start date” and “End date”.")
    start, end = (parse_dates(features.cells(field), field) for field in dates)
    if (backwards := np.flatnonzero(end < start)).size:
        raise InputError(
            "“{field}” holds “{value}” ({rows}), which is before the start date. Correct one of "
            "them.",
            field=dates[1],
            value=str(features.cells(dates[1])[backwards[0]]),
            rows=Rows(backwards),
        )
    return end - start


def read_events(job: Job, features: Features) -> Floats:
    """1, 0, or NaN where it is not known."""
    cells = _texts(features, job[EVENT])
    keys, wanted = [normal_key(cell) for cell in cells], normal_key(job[EVENT_VALUE])
    present = sorted({cell for cell in cells if cell})[:10]
    if wanted not in keys if wanted else not set(keys) <= {"", *_PLAIN_EVENTS}:
        raise InputError(
            "“{field}” holds {values}. Set “Value that means the event” to one of them.",
            field=job[EVENT],
            values=[f"“{value}”" for value in present],
        )
    if wanted and len(others := [value for value in present if normal_key(value) != wanted]) > 1:
        job.warn(Message("All of these were taken as censored: {values}.", values=others))
    return np.array(
        [np.nan if not key else key == wanted if wanted else _PLAIN_EVENTS[key] for key in keys],
        dtype=float,
    )


def read_strata(job: Job, features: Features) -> list[str | None] | None:
    """Each patient's stratum. Spellings of one value, such as ۱ and 1, are one stratum."""
    if not (field := job[STRATA]):
        return None
    strata = _labels(features, field)
    if not (count := len(set(strata) - {None})):
        raise InputError("“{field}” is empty in every row. Choose other strata.", field=field)
    if count > MOST_STRATA:
        raise InputError(
            "“{field}” has {count} different values, and there can be up to {most} strata. Group "
            "them in a new field with the field calculator, and stratify by that. For a number, "
            "{expression} makes bands of ten, and the number itself can stay a covariate.",
            field=field,
            count=count,
            most=MOST_STRATA,
            expression=f"floor({QgsExpression.quotedColumnRef(field)} / 10)",
        )
    return strata


def read_groups(
    features: Features, field: str, covariates: Sequence[str]
) -> tuple[str, list[str | None]] | None:
    """The field that the curves are split by, and each patient's group."""
    for candidate in [field] if field else covariates:
        labels = _labels(features, candidate)
        if (count := len(set(labels) - {None})) <= _MOST_GROUPS:
            return candidate, labels
        if field:
            raise InputError(
                "“{field}” has {count} different values, and curves can be drawn for up to {most}. "
                "Choose a field with fewer.",
                field=field,
                count=count,
                most=_MOST_GROUPS,
            )
    return None


def _labels(features: Features, field: str) -> list[str | None]:
    first: dict[str, str] = {}
    texts = _texts(features, field)
    return [first.setdefault(normal_key(text), text) if text else None for text in texts]


def _texts(features: Features, field: str) -> list[str | None]:
    cells = features.cells(field)
    return [
        None if cell is None or is_missing(str(cell)) else str(cell).strip().removesuffix(".0")
        for cell in cells
    ]
