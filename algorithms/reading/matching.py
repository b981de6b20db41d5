"""Matching the rows of a table to the input's areas, by one key or by two."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.arrays import Integers
from ...engine.messages import ROWS_QUOTED, InputError, Message
from ...engine.tables.keys import KeyIndex, shown_key
from ..frame.job import Job
from ..parameters.tables import INPUT_KEY, INPUT_KEY_2, TABLE_KEY, TABLE_KEY_2
from .features import Features, Table


def paired(columns: list[list[Any]]) -> list[Any]:
    return columns[0] if len(columns) == 1 else list(zip(*columns))


def area_keys(job: Job, features: Features, parts: int) -> list[Any]:
    """`parts` is how many fields the table's key has."""
    fields = [field for field in (job[INPUT_KEY], job[INPUT_KEY_2]) if field]
    if len(fields) != parts:
        raise InputError(
            "A second key is needed both for the areas and in the table, or for neither."
        )
    return paired([features.cells(field) for field in fields])


def key_fields(job: Job) -> list[str]:
    return [field for field in (job[TABLE_KEY], job[TABLE_KEY_2]) if field]


def areas_of_rows(job: Job, features: Features, table: Table) -> Integers:
    """The area of each row, or -1, with a warning for those."""
    fields = key_fields(job)
    keys = paired([table.cells(field) for field in fields])
    areas = KeyIndex(area_keys(job, features, len(fields)), job[INPUT_KEY]).find(keys)
    if (unmatched := np.flatnonzero(areas < 0)).size:
        job.warn(
            Message(
                "Rows of the table whose “{field}” matches no area: {count}, with keys such as "
                "{keys}. They count towards no area.",
                field=job[TABLE_KEY],
                count=unmatched.size,
                keys=[
                    f"“{shown_key(key)}”" for key in dict.fromkeys(keys[row] for row in unmatched)
                ][:ROWS_QUOTED],
            )
        )
    return areas
