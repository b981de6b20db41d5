"""`pahneh:poissonkriging`"""

from __future__ import annotations

from ..engine.messages import Message
from . import reading, steps
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .parameters import common, variograms
from .parameters.populations import SUPPORT, WHERE_PEOPLE_LIVE


class PoissonKriging(Algorithm):
    key = "poissonkriging"
    group_key = "kriging"
    manual_page = "poisson-kriging"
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
        Message(
            "The interval and se follow each area's own level of risk, where the kriging variance "
            "is an average over the map. Covariates such as deprivation multiply the risk, and the "
            "report gives their rate ratios."
        ),
    )
    declared = (
        common.INPUT,
        *common.COUNTS,
        common.COVARIATES,
        SUPPORT,
        *WHERE_PEOPLE_LIVE,
        *variograms.KRIGING,
        common.MINIMUM_COUNT,
        *common.READING_AND_LANGUAGE,
        *common.LEGEND,
        *common.AREA_OUTPUTS,
    )
    headline = (*variograms.VARIOGRAM_HEADLINE, common.MEAN)

    def execute(self, job: Job) -> None:
        features = reading.input_layer(job)
        ruler = reading.Ruler(job, features)
        whole_areas = None
        if job[SUPPORT] == "areas" or reading.has_population_layer(job):
            counts, supports = reading.supports(job, ruler)
            supports = supports.moved(ruler.measure(supports.points))
            centres, whole_areas = supports.centres, supports if job[SUPPORT] == "areas" else None
        else:
            counts, centres = reading.counts(job, features), ruler.input.centres

        places = centres if whole_areas is None else whole_areas
        risk = steps.krige_risk(job, ruler, counts, places, stages.KRIGING)

        steps.write_risk(job, ruler, risk)
