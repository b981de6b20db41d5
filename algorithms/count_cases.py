"""`pahneh:countcases`"""

from __future__ import annotations

from dataclasses import replace

from ..engine.messages import Message
from ..ui import reports
from . import reading, steps, writing
from .frame.algorithm import Algorithm
from .frame.job import Job
from .parameters import common, counting, formats, joins


class CountCases(Algorithm):
    key = "countcases"
    group_key = "data"
    manual_page = "tables-and-rates"
    title = Message("Count cases")
    tag_text = Message(
        "line list, registry, outbreak, aggregate, points in polygons, epidemic curve"
    )
    help_text = (
        Message("Counts a list with a row for each patient into areas, periods and strata."),
        Message(
            "A row finds its area by a key, or by its point. Areas and periods with no case get a "
            "zero, and ages in years are grouped. Every row is either counted or listed as "
            "unmatched, with the reason."
        ),
        Message(
            "The layer has each area's cases. To adjust for age, give the table of counts to "
            "Standardise rates, with period as the period, and a table of populations."
        ),
    )
    declared = (
        *counting.PLACE,
        *counting.WHEN_AND_WHO,
        *formats.CLEANING,
        common.MINIMUM_COUNT,
        *common.READING_AND_LANGUAGE,
        *common.LEGEND,
        replace(common.OUTPUT, label=Message("Cases by area")),
        replace(joins.OUTPUT_TABLE, label=Message("Table of counts"), by_default=True),
        replace(joins.OUTPUT_UNMATCHED, label=Message("Rows that were not counted")),
        common.REPORT,
    )
    headline = (
        ("COUNTED", Message("Cases counted")),
        ("UNMATCHED_ROWS", Message("Rows that were not counted")),
    )
    named = (("CASES_FIELD", Message("Field of cases")),)

    def execute(self, job: Job) -> None:
        features = reading.input_layer(job)
        cases = reading.CaseList(job, features)

        counted = steps.write_counts(job, features, cases)
        if job.wants(common.REPORT):
            labels = counted.periods.labels if counted.periods else ()
            sections = reports.count_sections(
                counted.by_area, features.name, labels, counted.by_period, cases.unmatched
            )
            writing.report(job, sections)
