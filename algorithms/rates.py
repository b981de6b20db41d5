"""`pahneh:rates`"""

from __future__ import annotations

from dataclasses import replace

from .. import engine
from ..engine.messages import Message, Rows
from ..ui import reports
from ..ui.quantities import RELATIVE_RISK, SMR
from . import reading, writing
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.values import Choice
from .parameters import common, tables
from .parameters.neighbours import NEIGHBOUR_GRAPH

METHOD = Choice(
    "METHOD",
    Message("Method"),
    options=(
        ("crude", Message("Crude rate")),
        ("global", Message("Global empirical Bayes")),
        ("local", Message("Local empirical Bayes")),
    ),
)


class RatesAlgorithm(Algorithm):
    key = "rates"
    group_key = "data"
    manual_page = "tables-and-rates"
    title = Message("Crude and empirical Bayes rates")
    tag_text = Message("GeoDa, smoothing, Moran's I, funnel plot, exact interval")
    help_text = (
        Message("Gives crude rates with exact intervals, or smooths them by empirical Bayes."),
        Message(
            "Choose it for a first look, or as a baseline beside kriging and BYM2, which are "
            "usually more accurate. Global smoothing draws each rate towards the overall mean, and "
            "local smoothing towards that of its neighbours."
        ),
        Message(
            "The report tests whether neighbours are alike, with Moran's I, and has a funnel plot: "
            "places outside the funnel differ from the mean by more than chance."
        ),
    )
    declared = (
        tables.AREAS,
        *common.COUNTS,
        METHOD,
        common.THRESHOLD,
        *NEIGHBOUR_GRAPH,
        common.MINIMUM_COUNT,
        common.SEED,
        *common.READING_AND_LANGUAGE,
        *common.LEGEND,
        common.OUTPUT,
        replace(common.OUTPUT_VARIANCE, by_default=False),
        common.OUTPUT_EXCEEDANCE,
        common.REPORT,
    )
    headline = (common.MEAN, ("MORAN_I", Message("Moran's I")), ("MORAN_P", Message("p-value")))

    def execute(self, job: Job) -> None:
        features, method = reading.input_layer(job), job[METHOD]
        counts = reading.counts(job, features)
        tested = job.wants(common.REPORT) and reading.can_have_neighbours(job, features)
        graph = reading.graph(job, features) if method == "local" or tested else None

        found = engine.smoothed_rates(
            counts.cases,
            counts.population,
            method=method,
            graph=graph,
            years=counts.years,
            per=counts.per,
            threshold=job[common.THRESHOLD],
        )
        job.warn_all(found.notes)
        if graph and method == "local" and graph.islands.size:
            job.warn(
                Message(
                    "Areas with no neighbour keep their crude rate: {rows}.",
                    rows=Rows(graph.islands),
                )
            )
        job.results["MEAN"], moran = found.mean, None
        if graph:
            rng, progress = reading.random_generator(job), job.stage(stages.PERMUTING)
            if moran := engine.empirical_bayes_moran(counts, graph, rng, progress):
                job.results.update(MORAN_I=moran.statistic, MORAN_P=moran.p_value)

        quantity, job.method = reading.quantity(job, counts), METHOD.shown(job.call)
        if method == "crude":
            quantity = (
                SMR if quantity == RELATIVE_RISK else replace(quantity, name=Message("Crude rate"))
            )
        unsmoothed = abs(found.estimates.estimate - counts.crude) <= 1e-12 * counts.crude
        shown, estimates = writing.risks(
            job, features, found.estimates, counts, quantity, found.threshold, unsmoothed
        )
        if job.wants(common.REPORT):
            published = replace(found, counts=shown, estimates=estimates)
            writing.report(
                job,
                reports.rates_sections(
                    published, quantity, features.name, job.method, moran, method == "crude"
                ),
            )
