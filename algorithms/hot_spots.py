"""`pahneh:hotspots`"""

from __future__ import annotations

from dataclasses import replace

from .. import engine
from ..engine.messages import InputError, Message
from ..ui import reports
from ..ui.pickers.hints import Hints
from . import reading, steps, writing
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.values import Choice, Switch
from .parameters import clusters, common, tables
from .parameters.neighbours import NEIGHBOUR_GRAPH

CASES = replace(common.CASES, help=Message("Leave it empty only if you give “Value” instead."))
POPULATION = replace(common.POPULATION, help=Message("The people at risk, or expected counts."))
VALUE = replace(
    common.VALUE,
    help=Message("A measurement. For a rate, give its cases and population instead."),
    optional=True,
    hints=Hints(),
)
STATISTIC = Choice(
    "STATISTIC",
    Message("Statistic"),
    options=(("moran", Message("Local Moran")), ("getis", Message("Getis-Ord Gi*"))),
)
FALSE_DISCOVERY = Switch(
    "FALSE_DISCOVERY",
    Message("Control the false discovery rate"),
    Message("Without it, about one area in twenty is marked by chance alone."),
    advanced=True,
    default=True,
)
REPLICATES = replace(clusters.REPLICATES, default=9999)


class HotSpotsAlgorithm(Algorithm):
    key = "hotspots"
    group_key = "clusters"
    manual_page = "clusters"
    title = Message("Hot spots")
    tag_text = Message("GeoDa, LISA, local Moran, Getis-Ord, cold spot, spatial outlier")
    help_text = (
        Message("Marks the areas whose neighbours are unusually high or low."),
        Message(
            "Choose it to see where like areas lie together, and with local Moran also where an "
            "area is unlike its neighbours. Rates are standardised first, so that small areas do "
            "not stand out by chance."
        ),
        Message(
            "The field class has the finding. It goes by q_value, which allows for the number of "
            "areas tested. To test one cluster of cases, use the cluster scan."
        ),
    )
    declared = (
        tables.AREAS,
        CASES,
        POPULATION,
        VALUE,
        STATISTIC,
        clusters.SIGNIFICANCE,
        FALSE_DISCOVERY,
        REPLICATES,
        *NEIGHBOUR_GRAPH,
        common.SEED,
        common.MINIMUM_COUNT,
        *common.READING_AND_LANGUAGE,
        replace(common.OUTPUT, label=Message("Hot and cold spots")),
        common.REPORT,
    )
    headline = (("SIGNIFICANT", Message("Significant areas")),)

    def execute(self, job: Job) -> None:
        if bool(job[VALUE]) == bool(job[CASES]) or (job[VALUE] and job[POPULATION]):
            raise InputError("Choose either “Value”, or “Cases” with “Population”.")
        features = reading.input_layer(job)
        counts = reading.scan_counts(job, features) if job[CASES] else None
        found = engine.hot_spots(
            reading.graph(job, features),
            counts.cases if counts else features.numbers(job[VALUE]),
            counts.population if counts else None,
            statistic=job[STATISTIC],
            replicates=job[REPLICATES],
            significance=job[clusters.SIGNIFICANCE],
            false_discovery=job[FALSE_DISCOVERY],
            rng=reading.random_generator(job),
            progress=job.stage(stages.SCANNING),
        )
        job.results["SIGNIFICANT"], job.method = len(found.significant), STATISTIC.shown(job.call)
        shown = steps.write_hot_spots(job, features, found, counts.cases if counts else None)
        if job.wants(common.REPORT):
            sections = reports.hot_spot_sections(
                shown,
                features.name,
                job.method,
                of_rates=counts is not None,
                replicates=job[REPLICATES],
                significance=job[clusters.SIGNIFICANCE],
                false_discovery=job[FALSE_DISCOVERY],
            )
            writing.report(job, sections)
