"""Matching the rows of a table to the input's areas."""

from __future__ import annotations

import numpy as np

from ...engine.arrays import Integers
from ...engine.messages import ROWS_QUOTED, Message
from ...engine.tables.keys import KeyIndex
from .features import Features
from .job import Job
from .table_settings import INPUT_KEY, TABLE_KEY


def areas_of_rows(job: Job, features: Features, table: Features) -> Integers:
    """The area of each row, or -1, with a warning for those."""
    keys = table.cells(job[TABLE_KEY])
    areas = KeyIndex(features.cells(job[INPUT_KEY]), job[INPUT_KEY]).find(keys)
    if (unmatched := np.flatnonzero(areas < 0)).size:
        job.warn(
            Message(
                "Rows of the table whose “{field}” matches no area: {count}, with keys such as "
                "{keys}. They count towards no area.",
                field=job[TABLE_KEY],
                count=unmatched.size,
                keys=[f"“{key or ''}”" for key in dict.fromkeys(keys[row] for row in unmatched)][
                    :ROWS_QUOTED
                ],
            )
        )
    return areas
