"""Reading the data and the settings of a scan."""

from __future__ import annotations

import numpy as np

from ...engine.clusters.hot_spots import check_significance
from ...engine.clusters.scan import ScanOptions
from ...engine.counts import Counts, check_trials
from ...engine.messages import InputError
from ...ui.pickers.likely import is_expected
from ..frame.job import Job
from ..parameters import clusters
from ..parameters.common import CASES, POPULATION
from .features import Features
from .ruler import Places, Ruler


def scan_options(job: Job) -> ScanOptions:
    check_significance(job[clusters.SIGNIFICANCE])
    return ScanOptions(
        family=job[clusters.FAMILY],
        direction=job[clusters.DIRECTION],
        max_share=job[clusters.MAX_SHARE],
        max_radius=job[clusters.MAX_RADIUS],
        replicates=job[clusters.REPLICATES],
    )


def read_centres(job: Job, ruler: Ruler) -> Places | None:
    if job[clusters.CENTRES] is None:
        return None
    return ruler.locate(Features(job, clusters.CENTRES, job.heed_cancel))


def read_scan_counts(job: Job, features: Features, trials: bool = False) -> Counts:
    """With `trials`, a row that has neither a population nor controls is one person."""
    people = job[POPULATION]
    controls = job[clusters.CONTROLS] if job.declares(clusters.CONTROLS) else ""
    if controls and (people or not trials):
        raise InputError(
            "“Controls” are for the Bernoulli model, in place of “Population”. Choose that model, "
            "and only one of the two fields."
        )
    if not job[CASES] or not (people or trials):
        missing = POPULATION if job[CASES] else CASES
        raise InputError("Choose a field for “{setting}”.", setting=missing.label)
    cases = features.counts(job[CASES])
    if people:
        population = features.counts(people, whole=trials or not is_expected(people))
    else:
        population = cases + features.counts(controls) if controls else np.ones(len(features))
    counts = Counts(cases, population, 1, 1)
    if trials:
        check_trials(counts, job[CASES])
    return counts
