"""`pahneh:jointable`"""

from __future__ import annotations

from dataclasses import replace

from ..engine.messages import Message
from ..ui import reports
from . import reading, steps, writing
from .frame.algorithm import Algorithm
from .frame.job import Job
from .parameters import common, formats, joins, tables


class JoinTable(Algorithm):
    key = "jointable"
    group_key = "data"
    manual_page = "tables-and-rates"
    title = Message("Join a spreadsheet")
    tag_text = Message("CSV, Excel, XLSX, ODS, join, table, import")
    help_text = (
        Message(
            "Reads a CSV, TSV, XLSX, XLS or ODS file as people save them, and joins it to the "
            "areas."
        ),
        Message(
            "It copes with titles, subtotals, merged cells and decimal commas. Keys match whatever "
            "their case, spaces, leading zeros or Arabic letters, but no spelling is guessed: "
            "look through the unmatched rows, which come with the nearest name."
        ),
        Message(
            "For a table with several rows to an area, such as one by age, skip the joined areas "
            "and save the cleaned table instead. Standardise rates takes it from there."
        ),
    )
    declared = (
        tables.AREAS,
        tables.INPUT_KEY,
        joins.TABLE,
        joins.TABLE_KEY,
        joins.SUM_DUPLICATES,
        tables.INPUT_KEY_2,
        joins.TABLE_KEY_2,
        *formats.CLEANING,
        joins.REPEATED,
        *common.READING_AND_LANGUAGE,
        replace(common.OUTPUT, label=Message("Joined areas")),
        joins.OUTPUT_UNMATCHED,
        joins.OUTPUT_TABLE,
        common.REPORT,
    )
    headline = (
        ("MATCHED", Message("Areas with a row")),
        ("UNMATCHED_AREAS", Message("Areas with no row")),
        ("UNMATCHED_ROWS", Message("Rows with no area")),
    )

    def execute(self, job: Job) -> None:
        joined = steps.Joined(job, reading.input_layer(job))
        joined.write()
        if job.wants(common.REPORT):
            writing.report(job, reports.join_sections(joined.summary, joined.join.unmatched))
