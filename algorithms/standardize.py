"""`pahneh:standardize`"""

from __future__ import annotations

from dataclasses import replace

from ..engine.messages import InputError, Message, Rows
from .frame.algorithm import Algorithm
from .frame.job import Job
from .parameters import common, tables
from .parameters import strata as settings


class Standardize(Algorithm):
    key = "standardize"
    group_key = "data"
    title = Message("Standardise rates")
    tag_text = Message("standardize, age-adjusted, SMR, SIR, expected counts, WHO, Segi")
    help_text = (
        Message("Adjusts rates for age, sex or other strata, from a table with a row for each."),
        Message(
            "Choose it before mapping any disease that depends on age. The field smr is observed "
            "over expected cases, and asr is the rate that the area would have with the ages of "
            "the standard population. Each has a 95% interval."
        ),
        Message(
            "To smooth the result, give observed as the cases and expected as the population, with "
            "“Rate per” set to 1, to Poisson kriging, BYM2 or the spatial GLMM."
        ),
    )
    declared = (
        *tables.KEYS,
        settings.STRATA,
        settings.CASES,
        settings.POPULATION,
        common.YEARS,
        common.PER,
        settings.STANDARD,
        *settings.SUPPLIED,
        common.MINIMUM_COUNT,
        *common.READING_AND_LANGUAGE,
        replace(common.OUTPUT, label=Message("Standardised rates")),
        common.REPORT,
    )
    headline = (("OBSERVED", Message("Observed cases")), ("EXPECTED", Message("Expected cases")))
    named = (
        ("OBSERVED_FIELD", Message("Field of observed cases")),
        ("EXPECTED_FIELD", Message("Field of expected cases")),
    )

    def execute(self, job: Job) -> None:
        import numpy as np

        from ..engine.estimates import flag_text
        from ..engine.rates import standardisation as method
        from ..ui.quantities import SMR
        from ..ui.styles import Graduated
        from .reading.features import read_input
        from .reading.strata import StrataTable
        from .writing.columns import Column
        from .writing.results import write_report
        from .writing.small_counts import blank, hide_small_counts
        from .writing.vectors import write_layer

        by_stratum, totals = job[settings.CASES], job[settings.TOTAL_CASES]
        if bool(by_stratum) == bool(totals) or (totals and job[settings.REFERENCE] is None):
            raise InputError(
                "Choose either “Cases” in the table, or “Total cases of each area” together with a "
                "“Table of reference rates”."
            )
        features = read_input(job)
        table = StrataTable(job, features)
        observed = features.counts(totals) if totals else table.rows.by_area(table.rows.cases)
        expected = method.expected_counts(table.rows, table.strata, table.reference_rates())
        ratio, flags = method.standardised_ratio(observed, expected), {}
        flags["no_data"] = np.isnan(ratio.estimate)
        rate = method.Standardised(*np.full((3, len(features)), np.nan))
        if by_stratum and (ages := table.ages()):
            rate, flags["empty_age"], notes = method.standardised_rate(
                table.rows, *ages, table.standard(), job[common.PER]
            )
            job.warn_all(notes)
        for name, note in _FLAG_NOTES.items():
            if (rows := np.flatnonzero(flags.get(name, False))).size:
                job.warn(Message(note.template, count=rows.size, rows=Rows(rows)))
        known = ~flags["no_data"]
        job.results.update(
            OBSERVED=float(observed[known].sum()), EXPECTED=float(expected[known].sum())
        )

        flags["small_count"] = hidden = hide_small_counts(job, features, observed, [totals])
        shown = {"observed": blank(observed, hidden), "expected": expected}
        for name, found in (("smr", ratio), ("asr", rate)):
            ends = {name: found.estimate, f"{name}_low": found.low95, f"{name}_high": found.high95}
            shown.update({field: blank(values, hidden) for field, values in ends.items()})
        if job.wants(common.OUTPUT):
            columns = [
                *map(Column, shown, shown.values()),
                Column("flag", flag_text(flags, len(features)), str),
            ]
            given = write_layer(job, common.OUTPUT, columns, features, job.stage(None, 80, 90))
            job.results.update(OBSERVED_FIELD=given["observed"], EXPECTED_FIELD=given["expected"])
            style = Graduated.of(
                given["smr"], shown["smr"], SMR, job.language, bool(np.isnan(shown["smr"]).any())
            )
            job.present(common.OUTPUT, SMR.title, style)
        if job.wants(common.REPORT):
            from ..ui.reports.rates import standardisation_sections

            standard = (
                settings.STANDARD_TABLE if job[settings.STANDARD_TABLE] else settings.STANDARD
            ).shown(job.call)
            sources = job[settings.STRATA], settings.REFERENCE.shown(job.call), standard
            write_report(job, standardisation_sections(shown, features.name, *sources))


_FLAG_NOTES = {
    "no_data": Message(
        "Areas with no rows, with a missing or suppressed number, or with no expected cases: "
        "{count} ({rows}). They have no SMR, and are flagged no_data."
    ),
    "empty_age": Message(
        "Areas with an age group that has no people: {count} ({rows}). Their directly standardised "
        "rate counts it as zero, so is too low, and is flagged empty_age."
    ),
}
