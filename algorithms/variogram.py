"""`pahneh:variogram`"""

from __future__ import annotations

from dataclasses import replace

from .. import engine
from ..engine.messages import InputError, Message
from ..ui import reports
from ..ui.pickers.hints import Hints
from . import reading, steps, writing
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.destinations import FileOutput
from .parameters import checks, common, variograms
from .parameters.transform import TRANSFORM

VALUE = replace(
    common.VALUE,
    help=Message("A measured value. Leave it empty to use cases and population instead."),
    optional=True,
    hints=Hints(),
)
OUTPUT_VARIOGRAM = FileOutput("OUTPUT_VARIOGRAM", Message("Saved variogram"), extension="json")


class VariogramAlgorithm(Algorithm):
    key = "variogram"
    group_key = "kriging"
    manual_page = "variograms"
    title = Message("Variogram")
    tag_text = Message("semivariogram, covariance, spatial correlation, anisotropy")
    help_text = (
        Message("Measures how quickly places become unlike with distance, and fits a model to it."),
        Message(
            "The kriging algorithms fit a variogram by themselves. Choose this one to study it "
            "first, or to save one model for several maps. To fit by eye, open the variogram "
            "editor from the Plugins menu."
        ),
        Message(
            "The nugget is variation between the very nearest places, the partial sill is the "
            "variation that grows with distance, and the practical range is where it levels off."
        ),
    )
    declared = (
        common.INPUT,
        VALUE,
        *common.COUNTS,
        common.DISTANCE,
        variograms.ESTIMATOR,
        variograms.DIRECTIONS,
        variograms.TOLERANCE,
        *variograms.VARIOGRAM_FIT,
        *common.READING_AND_LANGUAGE,
        OUTPUT_VARIOGRAM,
        variograms.OUTPUT_LAGS,
        common.OUTPUT_PARAMETERS,
        common.REPORT,
        checks.CHECK,
        TRANSFORM,
    )
    headline = (*variograms.VARIOGRAM_HEADLINE, common.MEAN, *checks.HEADLINE)

    def execute(self, job: Job) -> None:
        field = job[VALUE] or None
        if bool(field) == bool(job[common.CASES] or job[common.RATE]):
            raise InputError("Choose either “Value”, or “Cases” and “Population”, but not both.")
        if job[TRANSFORM] != "none" and not field:
            raise InputError(
                "The log transform is for a measured “Value”. For cases and population, set "
                "“Transform” to None."
            )
        features = reading.input_layer(job)
        ruler = reading.Ruler(job, features)
        if field:
            values = reading.measured_values(job, features, field)
            per, data = None, engine.observed_values(ruler.input.centres, values)
        else:
            counts = reading.counts(job, features)
            per = counts.per
            data = engine.observed_rates(
                ruler.input.centres, counts.cases, counts.population, years=counts.years, per=per
            )

        mean, data = data.mean, reading.transformed(job, data)
        fit, empirical = steps.study(job, data)
        job.warn(*data.notes, *fit.notes)
        checked = steps.check_model(job, data, fit.variogram) if job[checks.CHECK] else None

        writing.fit(job, fit, mean)
        saved = engine.SavedVariogram(fit.variogram, ruler.unit, per, field, job[TRANSFORM])
        writing.text(job, OUTPUT_VARIOGRAM, saved.to_json())
        if empirical and job.wants(variograms.OUTPUT_LAGS):
            steps.write_lags(job, empirical)
        if empirical and job.wants(common.REPORT):
            *findings, methods = reports.study_sections(fit, empirical, ruler.unit)
            sections = [*findings, *reports.checks_sections(checked), methods]
            if job[TRANSFORM] == "log":
                sections = reports.of_logarithms(sections)
            writing.report(job, sections)
