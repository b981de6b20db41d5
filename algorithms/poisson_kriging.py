"""`pahneh:poissonkriging`"""

from __future__ import annotations

from ..engine.messages import Message
from .shared import common
from .shared import variogram_settings as model
from .shared.algorithm import Algorithm
from .shared.job import Job
from .shared.parameters import Choice

SUPPORT = Choice(
    "SUPPORT",
    Message("Treat areas as"),
    options=(("centroids", Message("Their centroids")),),
)


class PoissonKriging(Algorithm):
    key = "poissonkriging"
    group_key = "kriging"
    title = Message("Poisson kriging")
    search_tags = Message("disease mapping, risk, rate, smoothing, incidence, mortality")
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
        common.CASES,
        common.POPULATION,
        common.YEARS,
        common.PER,
        SUPPORT,
        common.RATE,
        common.THRESHOLD,
        model.NEIGHBOURS,
        common.DISTANCE,
        model.VARIOGRAM,
        *model.VARIOGRAM_FIT,
        *common.READING_AND_LANGUAGE,
        common.OUTPUT,
        common.OUTPUT_VARIANCE,
        common.OUTPUT_PARAMETERS,
        common.REPORT,
    )
    headline = (*model.VARIOGRAM_HEADLINE, common.MEAN)

    def execute(self, job: Job) -> None:
        from ..engine.kriging.poisson import poisson_kriging
        from ..ui.quantities import risk_per
        from .shared import results
        from .shared.columns import Column
        from .shared.counts import read_counts
        from .shared.features import read_input
        from .shared.ruler import Ruler

        features = read_input(job)
        counts = read_counts(job, features)
        ruler = Ruler(job, features)
        options = model.saved_or_fit_options(job, ruler.unit, per=counts.per)
        risk = poisson_kriging(
            ruler.input.centres,
            counts.cases,
            counts.population,
            years=counts.years,
            per=counts.per,
            variogram=options,
            neighbours=job[model.NEIGHBOURS],
            threshold=job[common.THRESHOLD],
            progress=job.stage(Message("Fitting the variogram and kriging"), 10, 80),
        )
        job.warn_all(risk.notes)
        crude = Column("crude", risk.crude)
        results.write_estimates(job, features, risk.estimates, risk_per(counts.per), [crude])
        results.write_fit(job, risk.fit, risk.kriging.observations.mean)
        if job.wants(common.REPORT):
            from ..ui.reports.poisson import poisson_sections

            progress = job.stage(Message("Checking the model"), 90, 93)
            sections = poisson_sections(risk, features.name, ruler.unit, options.lags, progress)
            results.write_report(job, sections)
