"""`pahneh:riskmap`"""

from __future__ import annotations

from dataclasses import replace

from .. import engine
from ..engine.messages import Message
from . import reading, steps
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .parameters import clusters, common, front_door
from .parameters.neighbours import NEIGHBOUR_GRAPH


class RiskMapAlgorithm(Algorithm):
    key = "riskmap"
    group_key = ""
    manual_page = "risk-map"
    title = Message("Map disease risk")
    tag_text = Message(
        "start here, automatic, best method, smoothing, ensemble, incidence, mortality"
    )
    help_text = (
        Message("Start here: from cases and population to a map of risk and a report."),
        Message(
            "It fits the methods that suit your data, scores them on cases that they did not see, "
            "and blends them by their scores. The report says which places are high under every "
            "method, whether there is a cluster, and why it chose as it did."
        ),
        Message(
            "In the result, estimate is the risk, low95 and high95 are its 95% interval, and "
            "p_exceed is the probability that the true risk is above the threshold. For a disease "
            "that depends on age, standardise first, and give the expected counts as the "
            "population."
        ),
    )
    declared = (
        common.INPUT,
        *common.COUNTS,
        common.COVARIATES,
        common.THRESHOLD,
        common.DISTANCE,
        *NEIGHBOUR_GRAPH,
        common.SEED,
        common.MINIMUM_COUNT,
        *common.READING_AND_LANGUAGE,
        *common.LEGEND,
        common.OUTPUT,
        common.OUTPUT_VARIANCE,
        replace(common.OUTPUT_EXCEEDANCE, by_default=True),
        replace(clusters.OUTPUT_CLUSTERS, by_default=False),
        front_door.OUTPUT_COMPARISON,
        common.REPORT,
        front_door.OUTPUT_MAP,
    )
    headline = (common.MEAN, clusters.SIGNIFICANT)
    named = (("BEST", Message("Best method")), ("LAYOUT", Message("Name of the layout")))

    def execute(self, job: Job) -> None:
        features = reading.input_layer(job)
        ruler, counts = reading.Ruler(job, features), reading.counts(job, features)
        found = engine.blended_risk(
            ruler.input.centres,
            counts.cases,
            counts.population,
            graph=reading.graph(job, features)
            if reading.can_have_neighbours(job, features)
            else None,
            covariates=reading.covariates(features, job[common.COVARIATES]),
            years=counts.years,
            per=counts.per,
            threshold=job[common.THRESHOLD],
            rng=reading.random_generator(job),
            progress=job.stage(stages.COMPARING),
        )
        steps.write_risk_map(job, ruler, found)
