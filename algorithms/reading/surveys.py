"""Reading the records of a survey."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...engine.arrays import Floats, Integers
from ...engine.messages import InputError, Message, Rows
from ...engine.tables.keys import normal_key
from ..frame import stages
from ..frame.job import Job
from ..parameters.surveys import CLUSTER, STRATUM, TABLE, VALUE, WEIGHT
from .features import Features, Table
from .matching import areas_of_rows, key_fields


class Records(NamedTuple):
    areas: Integers
    values: Floats
    weights: Floats
    strata: list[str] | None
    clusters: list[str] | None


def read_records(job: Job, features: Features) -> Records:
    fields = [*key_fields(job), *(job[field] for field in (VALUE, WEIGHT, STRATUM, CLUSTER))]
    table = Table(job, TABLE, job.stage(stages.READING_TABLE), fields)
    areas, values = areas_of_rows(job, features, table), table.numbers(job[VALUE])
    weights = table.counts(job[WEIGHT], whole=False) if job[WEIGHT] else np.ones(len(table))
    if (missing := np.flatnonzero(np.isnan(values) | np.isnan(weights))).size:
        note = Message(
            "Records with no value or no weight: {count} ({rows}). They were left out, so "
            "totals are too low by their share.",
            count=missing.size,
            rows=Rows(missing),
        )
        job.warn(table.name_rows(note))
    return Records(
        areas, values, weights, _labels(table, job[STRATUM]), _labels(table, job[CLUSTER])
    )


def _labels(table: Table, field: str) -> list[str] | None:
    if not field:
        return None
    labels = [normal_key(cell) for cell in table.cells(field)]
    if empty := [row for row, label in enumerate(labels) if not label]:
        with table.naming_rows():
            raise InputError(
                "“{field}” is empty for {rows}. Fill it in for every record.",
                field=field,
                rows=Rows(empty),
            )
    return labels
