"""`pahneh:spacetimescan`"""

from __future__ import annotations

from dataclasses import replace

from .. import engine
from ..engine.messages import Message
from ..ui import reports
from ..ui.pickers.hints import Hints
from . import reading, steps
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.values import Number, Switch
from .parameters import clusters, common, counting, formats, panels, tables

CASES = replace(panels.CASES, help=Message("Empty counts each row as one."), optional=True)
POPULATION = replace(
    panels.POPULATION,
    help=Message("In each row. With no population at all, the permutation model is used."),
    hints=Hints("exposure", instead=(panels.AREA_POPULATION.name,)),
)
PERIOD_LENGTH = replace(
    counting.PERIOD_LENGTH,
    help=Message("To pool dates. A week is best for a list of cases that spans months."),
    options=(*counting.PERIOD_LENGTH.options, (None, Message("As in the table"))),
    default=len(counting.PERIOD_LENGTH.options),
)
PROSPECTIVE = Switch(
    "PROSPECTIVE",
    Message("Only clusters that are still going on"),
    Message("For surveillance: every cluster ends in the last period."),
)
MAX_PERIODS = Number(
    "MAX_PERIODS",
    Message("Longest cluster"),
    Message("In periods. Empty means half of them."),
    optional=True,
    whole=True,
    least=1,
)
ADJUST_TREND = Switch(
    "ADJUST_TREND",
    Message("Adjust for the overall trend"),
    Message("A rise or a season that all places share is then no cluster."),
)


class SpaceTimeScan(Algorithm):
    key = "spacetimescan"
    group_key = "clusters"
    manual_page = "clusters"
    title = Message("Space-time cluster scan")
    tag_text = Message("SaTScan, outbreak detection, surveillance, alerts, permutation")
    help_text = (
        Message("Finds where and when cases have clustered, and tests whether chance explains it."),
        Message(
            "Give a table with a row for each area and period, or a list of cases with their "
            "dates. With a population, a cluster has more cases than its people account for. "
            "With none, it has more than is usual for its place and its time."
        ),
        Message(
            "For surveillance, look only for clusters that are still going on. Each then has a "
            "recurrence interval: how rarely chance alone would give such an alert."
        ),
    )
    declared = (
        common.INPUT,
        *tables.KEYS[1:],
        panels.PERIOD,
        PERIOD_LENGTH,
        CASES,
        POPULATION,
        panels.AREA_POPULATION,
        replace(clusters.FAMILY, advanced=True),
        PROSPECTIVE,
        MAX_PERIODS,
        ADJUST_TREND,
        *formats.CLEANING,
        *clusters.SEARCH_AND_OUTPUTS,
    )
    headline = clusters.HEADLINE

    def execute(self, job: Job) -> None:
        options, features = reading.scan_options(job), reading.input_layer(job)
        ruler = reading.Ruler(job, features)
        table = reading.PeriodTable(
            job, features, length=job[PERIOD_LENGTH], trials=options.family == "bernoulli"
        )
        centres = reading.centres(job, ruler)
        found = engine.space_time_scan(
            ruler.input.centres,
            table.cases,
            table.population,
            options=options,
            prospective=job[PROSPECTIVE],
            max_periods=job[MAX_PERIODS],
            adjust_trend=job[ADJUST_TREND],
            centres=centres.centres if centres else None,
            rng=reading.random_generator(job),
            progress=job.stage(stages.SCANNING.after(stages.READING_TABLE)),
        )
        setting = reports.ScanSetting(
            options,
            job[clusters.SIGNIFICANCE],
            ruler.unit,
            name=features.name,
            centre=(centres.features if centres else features).name,
            is_focused=centres is not None,
            periods=table.labels(),
            is_prospective=job[PROSPECTIVE],
            is_adjusted=job[ADJUST_TREND],
        )
        steps.write_scan(job, ruler, found, setting, centres)
