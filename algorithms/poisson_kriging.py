"""`pahneh:poissonkriging`"""

from __future__ import annotations

from typing import Any

from ..engine.messages import Message
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.values import Choice
from .parameters import common
from .parameters import variograms as model
from .parameters.populations import WHERE_PEOPLE_LIVE

SUPPORT = Choice(
    "SUPPORT",
    Message("Treat areas as"),
    Message("Whole areas suit maps whose areas differ much in size or shape, and take longer."),
    options=(
        ("centroids", Message("Their centroids")),
        ("areas", Message("Whole areas (area-to-area)")),
    ),
)


class PoissonKriging(Algorithm):
    key = "poissonkriging"
    group_key = "kriging"
    title = Message("Poisson kriging")
    tag_text = Message("disease mapping, risk, rate, smoothing, incidence, mortality")
    help_text = (
        Message("Estimates the underlying risk in each area from its cases and population."),
        Message(
            "Choose it when some areas are so small that their crude rates are mostly chance. Each "
            "area borrows from its neighbours, the more so the fewer people it has. Areas with no "
            "data get an estimate too."
        ),
        Message(
            "In the result, estimate is the risk, low95 and high95 are its 95% interval, and "
            "p_exceed is the probability that the true risk is above the threshold. Read the risk "
            "map beside the variance map: where the variance is high, the risk is less sure."
        ),
    )
    declared = (
        common.INPUT,
        *common.COUNTS,
        SUPPORT,
        *WHERE_PEOPLE_LIVE,
        *model.KRIGING,
        common.MINIMUM_COUNT,
        *common.READING_AND_LANGUAGE,
        *common.AREA_OUTPUTS,
    )
    headline = (*model.VARIOGRAM_HEADLINE, common.MEAN)

    def execute(self, job: Job) -> None:
        from .reading.counts import read_counts
        from .reading.features import read_input
        from .reading.population import has_population_layer, read_supports
        from .reading.ruler import Ruler
        from .steps.risk import krige_risk, write_risk

        features = read_input(job)
        ruler = Ruler(job, features)
        places: Any
        if job[SUPPORT] == "areas" or has_population_layer(job):
            counts, supports = read_supports(job, ruler)
            supports = supports.moved(ruler.measure(supports.points))
            places = supports if job[SUPPORT] == "areas" else supports.centres
        else:
            counts, places = read_counts(job, features), ruler.input.centres
        write_risk(job, ruler, krige_risk(job, ruler, counts, places, 80))
