"""`pahneh:surveyprevalence`"""

from __future__ import annotations

from dataclasses import replace

from .. import engine
from ..engine.messages import Message
from ..ui import quantities, reports
from . import reading, writing
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.values import Field, Switch
from .parameters import common, formats, latent, neighbours, surveys

VALUE = replace(surveys.VALUE, help=Message("1 for yes and 0 for no."))
PER = replace(
    common.PER, help=Message("1 gives proportions, and 100 percentages."), default=1, advanced=True
)
BENCHMARK = Switch(
    "BENCHMARK",
    Message("Agree with the overall direct estimate"),
    Message("The estimates are shifted so that their mean is the figure that the survey reports."),
    advanced=True,
)
POPULATION = Field(
    "POPULATION",
    Message("Population of the areas"),
    Message("It weights the overall mean. Empty takes the sum of each area's weights."),
    optional=True,
    advanced=True,
)


class SurveyPrevalenceAlgorithm(Algorithm):
    key = "surveyprevalence"
    group_key = "surveys"
    manual_page = "small-areas"
    title = Message("Survey prevalence")
    tag_text = Message("household survey, DHS, MICS, STEPS, districts, BYM2, small-area estimation")
    help_text = (
        Message("Estimates the prevalence in every district from a household survey's records."),
        Message(
            "Choose it for a yes-or-no answer, above all where districts have few clusters or "
            "none. Give the survey's weights, strata and clusters: the model allows for all three."
        ),
        Message(
            "In the result, estimate is the model's prevalence, direct is that of the district's "
            "own records, and n is their number. Districts with no record are flagged no_data, "
            "and their estimates come from their neighbours and the covariates."
        ),
    )
    declared = (
        *(VALUE if one is surveys.VALUE else one for one in surveys.RECORDS),
        replace(surveys.STRATUM, advanced=False),
        common.COVARIATES,
        PER,
        common.THRESHOLD,
        BENCHMARK,
        POPULATION,
        neighbours.CONTIGUITY,
        neighbours.ADJACENCY,
        common.SEED,
        *formats.FORMAT,
        *common.READING_AND_LANGUAGE,
        *common.LEGEND,
        *common.AREA_OUTPUTS,
    )
    headline = (latent.INTERCEPT, *latent.AREA_HEADLINE, common.MEAN)

    def execute(self, job: Job) -> None:
        features = reading.input_layer(job)
        graph = reading.graph(job, features)
        records = reading.survey_records(job, features, yes_or_no=True)

        found = engine.survey_prevalence(
            graph,
            records.areas,
            records.values,
            records.weights,
            strata=records.strata,
            clusters=records.clusters,
            covariates=reading.covariates(features, job[common.COVARIATES]),
            population=features.optional_counts(job[POPULATION]),
            benchmark=job[BENCHMARK],
            per=job[PER],
            threshold=job[common.THRESHOLD],
            rng=reading.random_generator(job),
            progress=job.stage(stages.FITTING_MODEL),
        )
        job.warn_all(found.notes)

        job.results["MEAN"], quantity = found.overall, quantities.prevalence_per(found.per)
        writing.terms(job, found.terms)
        extra = [
            writing.Column("direct", found.direct.mean.estimate * found.per),
            writing.Column("n", found.direct.records, int),
        ]
        writing.estimates(job, features, found.estimates, quantity, found.threshold, extra)
        if job.wants(common.REPORT):
            sections = reports.prevalence_sections(found, quantity, features.name, job[BENCHMARK])
            writing.report(job, sections)
