"""`pahneh:standardize`"""

from __future__ import annotations

from dataclasses import replace

from ..engine.messages import InputError, Message
from ..ui import reports
from . import reading, steps, writing
from .frame.algorithm import Algorithm
from .frame.job import Job
from .parameters import common, formats, strata, tables


class Standardize(Algorithm):
    key = "standardize"
    group_key = "data"
    manual_page = "tables-and-rates"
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
            "The people may come from a table of their own, such as several censuses, which are "
            "then interpolated to the period of the cases."
        ),
        Message(
            "To smooth the result, give observed as the cases and expected as the population, with "
            "“Rate per” set to 1, to Poisson kriging, BYM2 or the spatial GLMM."
        ),
    )
    declared = (
        *tables.KEYS,
        strata.STRATA,
        strata.CASES,
        strata.POPULATION,
        strata.PERIOD,
        *strata.CENSUS,
        common.YEARS,
        common.PER,
        strata.STANDARD,
        *strata.SUPPLIED,
        *formats.CLEANING,
        common.MINIMUM_COUNT,
        *common.READING_AND_LANGUAGE,
        *common.LEGEND,
        replace(common.OUTPUT, label=Message("Standardised rates")),
        strata.OUTPUT_TABLE,
        common.REPORT,
    )
    headline = (("OBSERVED", Message("Observed cases")), ("EXPECTED", Message("Expected cases")))
    named = (
        ("OBSERVED_FIELD", Message("Field of observed cases")),
        ("EXPECTED_FIELD", Message("Field of expected cases")),
    )

    def execute(self, job: Job) -> None:
        by_stratum, totals = job[strata.CASES], job[strata.TOTAL_CASES]
        if bool(by_stratum) == bool(totals) or (totals and job[strata.REFERENCE] is None):
            raise InputError(
                "Choose either “Cases” in the table, or “Total cases of each area” together with a "
                "“Table of reference rates”."
            )
        features = reading.input_layer(job)
        table = reading.StrataTable(job, features)

        found, by_period = steps.standardise(job, features, table)

        if job.wants(strata.OUTPUT_TABLE):
            steps.write_periods(job, features, table, by_period)
        shown = steps.write_standardised(job, features, found)
        if job.wants(common.REPORT):
            standard = strata.STANDARD_TABLE if job[strata.STANDARD_TABLE] else strata.STANDARD
            sections = reports.standardisation_sections(
                shown,
                features.name,
                strata=job[strata.STRATA],
                reference=strata.REFERENCE.shown(job.call),
                standard=standard.shown(job.call),
            )
            writing.report(job, sections)
