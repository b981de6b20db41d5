"""Columns that list a table's labels, and its rows that matched nothing."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.arrays import Integers
from ...engine.tables.joining import Unmatched
from ..frame.job import Job
from ..parameters.joins import OUTPUT_UNMATCHED
from ..parameters.tables import INPUT_KEY, INPUT_KEY_2
from ..reading.features import Features
from ..reading.tables import Table
from .columns import Column
from .results import write_table

AREA_ID = "area_id"


def labelled(name: str, labels: Sequence[Any], codes: Integers) -> Column:
    """Whole numbers stay numbers, if all the labels are."""
    is_whole = all(
        label is None or (isinstance(label, (int, float)) and label % 1 == 0) for label in labels
    )
    cells = labels if is_whole else [None if label is None else str(label) for label in labels]
    return Column(name, np.array(cells, dtype=object)[codes], int if is_whole else str)


def key_columns(job: Job, features: Features, areas: Integers) -> list[Column]:
    """The areas' own keys; if they have none, their numbers from 1."""
    fields = [field for field in (job[INPUT_KEY], job[INPUT_KEY_2]) if field]
    columns = [labelled(field, features.cells(field), areas) for field in fields]
    return columns or [Column(AREA_ID, areas + 1, int)]


def write_unmatched(job: Job, table: Table, lone: Sequence[Unmatched]) -> None:
    if job.wants(OUTPUT_UNMATCHED):
        names = ("side", "key", "reason", "suggestion")
        columns = [Column(name, [getattr(one, name) for one in lone], str) for name in names]
        rows = [table.line(one.row) if one.side == "table" else one.row + 1 for one in lone]
        write_table(job, OUTPUT_UNMATCHED, [*columns, Column("row", rows, int)])
