"""The steps of counting a list of cases."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...engine.arrays import Floats
from ...engine.messages import Message
from ...engine.tables.counting import Levels, count_table
from ...ui.quantities import Quantity
from ..frame.job import Job
from ..parameters import common, counting, joins
from ..reading.case_lists import CaseList
from ..reading.features import Features
from ..writing.columns import Column
from ..writing.listings import AREA_ID, key_columns, labelled, write_unmatched
from ..writing.results import write_mapped, write_table
from ..writing.small_counts import blank, hide_small_counts

_CASES = Quantity(Message("Cases"))


class Counted(NamedTuple):
    """As it may be published."""

    by_area: Floats
    periods: Levels | None
    by_period: Floats


def write_counts(job: Job, features: Features, cases: CaseList) -> Counted:
    totals = blank(cases.areas.sums(cases.cases), ~cases.countable)
    job.results.update(COUNTED=float(np.nansum(cases.cases)), UNMATCHED_ROWS=len(cases.unmatched))
    shown = blank(totals, hide_small_counts(job, features, totals, []))
    kind = float if (np.nan_to_num(cases.cases) % 1).any() else int
    if job.wants(joins.OUTPUT_TABLE):
        _write_table(job, features, cases, kind)
    columns = [Column("cases", shown, kind)]
    columns += [] if job[counting.INPUT_KEY] else [Column(AREA_ID, np.arange(len(shown)) + 1, int)]
    if given := write_mapped(job, features, columns, columns[0], _CASES, shown.tolist):
        job.results["CASES_FIELD"] = given["cases"]
    write_unmatched(job, cases.table, sorted(cases.unmatched, key=lambda one: one.row))
    periods = cases.periods
    by_period = periods.sums(cases.cases) if periods else np.empty(0)
    return Counted(shown, periods, _published(job, by_period))


def _write_table(job: Job, features: Features, cases: CaseList, kind: type) -> None:
    named = list(cases.strata().items())
    named = [("period", cases.periods), *named] if cases.periods else named
    *codes, counts = count_table([cases.areas, *(levels for _, levels in named)], cases.cases)
    columns = key_columns(job, features, codes[0])
    columns += [labelled(name, levels.labels, one) for (name, levels), one in zip(named, codes[1:])]
    counts = _published(job, np.where(cases.countable[codes[0]], counts, np.nan))
    write_table(job, joins.OUTPUT_TABLE, [*columns, Column("cases", counts, kind)])


def _published(job: Job, counts: Floats) -> Floats:
    return blank(counts, counts < (job[common.MINIMUM_COUNT] or 0))
