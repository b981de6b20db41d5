"""`pahneh:scan`"""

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
from .parameters import clusters, common

CASES = replace(
    common.CASES,
    help=Message("The number in each place, or 1 for a case and 0 for a control."),
    optional=False,
    hints=Hints("cases"),
)
POPULATION = replace(
    common.POPULATION,
    help=Message(
        "The people at risk, expected counts, or the number tested. Leave it empty if each row is "
        "one person."
    ),
    hints=Hints("exposure", needed=True, instead=(clusters.CONTROLS.name,)),
)


class ScanAlgorithm(Algorithm):
    key = "scan"
    group_key = "clusters"
    manual_page = "clusters"
    title = Message("Cluster scan")
    tag_text = Message("SaTScan, Kulldorff, scan statistic, cluster detection, focused test")
    help_text = (
        Message(
            "Finds the circles in which risk is unusual, and tests whether chance explains it."
        ),
        Message(
            "Choose it to answer whether a cluster is real. Its p-values allow for the many "
            "circles that were tried. To adjust for age, give expected counts as the population."
        ),
        Message(
            "The outlines can lie over any risk map, and only significant clusters are drawn. A "
            "cluster's edge is uncertain: places just inside it may have no excess of their own."
        ),
    )
    declared = (
        common.INPUT,
        clusters.FAMILY,
        CASES,
        POPULATION,
        clusters.CONTROLS,
        *clusters.SEARCH_AND_OUTPUTS,
    )
    headline = clusters.HEADLINE

    def execute(self, job: Job) -> None:
        options, are_people = (
            reading.scan_options(job),
            not (job[POPULATION] or job[clusters.CONTROLS]),
        )
        features = reading.input_layer(job, anonymous=are_people)
        ruler = reading.Ruler(job, features)
        counts = reading.scan_counts(job, features, options.family == "bernoulli")
        centres = reading.centres(job, ruler)
        found = engine.scan(
            ruler.input.centres,
            counts.cases,
            counts.population,
            options=options,
            centres=centres.centres if centres else None,
            rng=reading.random_generator(job),
            progress=job.stage(stages.SCANNING),
        )
        setting = reports.ScanSetting(
            options,
            job[clusters.SIGNIFICANCE],
            ruler.unit,
            name=None if are_people else features.name,
            centre=(centres.features if centres else features).name,
            is_focused=centres is not None,
        )
        steps.write_scan(job, ruler, found, setting, centres, counts.cases)
