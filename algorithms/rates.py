"""`pahneh:rates`"""

from __future__ import annotations

from dataclasses import replace

from ..engine.messages import Message, Rows
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.values import Choice
from .parameters import common, tables
from .parameters.neighbours import ADJACENCY, NEIGHBOUR_GRAPH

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
        common.OUTPUT,
        replace(common.OUTPUT_VARIANCE, by_default=False),
        common.REPORT,
    )
    headline = (common.MEAN, ("MORAN_I", Message("Moran's I")), ("MORAN_P", Message("p-value")))

    def execute(self, job: Job) -> None:
        import numpy as np
        from qgis.core import QgsWkbTypes

        from ..engine.rates.autocorrelation import empirical_bayes_moran
        from ..engine.rates.smoothing import smoothed_rates
        from ..ui.quantities import risk_per
        from .reading.counts import read_counts
        from .reading.features import read_input
        from .reading.neighbours import read_graph
        from .writing import results

        features, method = read_input(job), job[METHOD]
        counts = read_counts(job, features)
        kind = QgsWkbTypes.geometryType(features.wkb_type)
        has_neighbours = (
            kind == QgsWkbTypes.GeometryType.PolygonGeometry or job[ADJACENCY] is not None
        )
        tested = has_neighbours and job.wants(common.REPORT)
        graph = read_graph(job, features) if method == "local" or tested else None
        found = smoothed_rates(
            **vars(counts), method=method, graph=graph, threshold=job[common.THRESHOLD]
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
            rng = np.random.default_rng(job[common.SEED])
            if moran := empirical_bayes_moran(counts, graph, rng, job.stage(None, 20, 80)):
                job.results.update(MORAN_I=moran.statistic, MORAN_P=moran.p_value)
        quantity = risk_per(counts.per)
        if method == "crude":
            quantity = replace(quantity, name=Message("Crude rate"))
        unsmoothed = np.isclose(found.estimates.estimate, counts.crude, rtol=1e-12, atol=0)
        shown, estimates = results.write_risks(
            job, features, found.estimates, counts, quantity, unsmoothed
        )
        if job.wants(common.REPORT):
            from ..ui.reports.rates import rates_sections

            published = replace(found, counts=shown, estimates=estimates)
            results.write_report(
                job,
                rates_sections(published, quantity, features.name, METHOD.shown(job.call), moran),
            )
