"""Reading the records of a survey."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...engine.arrays import Floats, Integers
from ...engine.messages import InputError, Message, Rows
from ...engine.small_areas.prevalence import require_yes_or_no
from ...engine.tables.frames import mapped
from ...engine.tables.keys import normal_key
from ..frame import stages
from ..frame.job import Job
from ..parameters.surveys import CLUSTER, STRATUM, TABLE, VALUE, WEIGHT
from .features import Features
from .matching import key_fields, match_rows
from .tables import Table


class Records(NamedTuple):
    areas: Integers
    values: Floats
    weights: Floats
    strata: list[str] | None
    clusters: list[str] | None


def read_records(job: Job, features: Features, *, yes_or_no: bool = False) -> Records:
    fields = [*key_fields(job), *(job[field] for field in (VALUE, WEIGHT, STRATUM, CLUSTER))]
    table = Table(job, TABLE, job.stage(stages.READING_TABLE), fields)
    areas = match_rows(job, features, table, key_fields(job)).areas
    values = table.numbers(job[VALUE])
    if yes_or_no:
        with table.naming_rows():
            require_yes_or_no(values, job[VALUE])
    weights = table.counts(job[WEIGHT], whole=False) if job[WEIGHT] else np.ones(len(table))
    strata, clusters = _labels(table, job[STRATUM]), _labels(table, job[CLUSTER])
    lacking = table.kept & (np.isnan(values) | np.isnan(weights))
    if (missing := np.flatnonzero(lacking)).size:
        note = Message(
            "Records with no value or no weight: {count} ({rows}). They were left out, so "
            "totals are too low by their share.",
            count=missing.size,
            rows=Rows(missing),
        )
        table.warn(note)
    table.leave_out(lacking, Message("No value or no weight"))
    table.account({job[WEIGHT]: weights} if job[WEIGHT] else {})
    return Records(areas, values, weights, strata, clusters)


def _labels(table: Table, field: str) -> list[str] | None:
    if not field:
        return None
    labels = mapped(table.column(field), normal_key).tolist()
    if empty := [row for row, label in enumerate(labels) if not label and table.kept[row]]:
        with table.naming_rows():
            raise InputError(
                "“{field}” is empty for {rows}. Fill it in for every record.",
                field=field,
                rows=Rows(empty),
            )
    return labels
