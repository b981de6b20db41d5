"""Keeping counts so small that they could identify someone out of layers and reports."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...engine.arrays import Booleans, Floats
from ...engine.counts import Counts
from ...engine.messages import Message
from ..frame.job import Job
from ..parameters.common import CASES, MINIMUM_COUNT, RATE
from ..reading.features import Features


def hide_small_counts(
    job: Job, features: Features, cases: Floats, fields: Iterable[str]
) -> Booleans:
    """The rows below the minimum. Their `fields` are emptied in the run's own copy of the input."""
    hidden = cases < (job[MINIMUM_COUNT] or 0)
    for field in filter(None, fields):
        for row in np.flatnonzero(hidden):
            features.attributes[row][features.fields.lookupField(field)] = None
    if hidden.any():
        job.warn(
            Message(
                "Counts below {least} are blanked in {count} places, which are flagged "
                "small_count. Other fields of the layer are not checked.",
                least=job[MINIMUM_COUNT],
                count=int(hidden.sum()),
            )
        )
    return hidden


def blank(values: Floats, hidden: Booleans) -> Floats:
    return np.where(hidden, np.nan, values)


def publishable(job: Job, features: Features, counts: Counts) -> tuple[Counts, Booleans]:
    """The counts without the small ones, and where those were."""
    hidden = hide_small_counts(job, features, counts.cases, [job[CASES], job[RATE]])
    return replace(counts, cases=blank(counts.cases, hidden)), hidden
