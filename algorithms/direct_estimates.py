"""`pahneh:directestimates`"""

from __future__ import annotations

from dataclasses import replace

from .. import engine
from ..engine.messages import Message
from ..ui import reports
from . import reading, writing
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.values import Choice, Switch
from .parameters import common, formats, surveys

STATISTIC = Choice(
    "STATISTIC",
    Message("Estimate"),
    Message("Both are written; this one is mapped, and fills the fields estimate and variance."),
    options=(("mean", Message("The mean or proportion")), ("total", Message("The total"))),
)
SMOOTH_VARIANCES = Switch(
    "SMOOTH_VARIANCES",
    Message("Smooth every variance"),
    Message(
        "Variances from a few records are noisy. Smoothed ones suit the Fay-Herriot model better."
    ),
    advanced=True,
)


class DirectEstimatesAlgorithm(Algorithm):
    key = "directestimates"
    group_key = "surveys"
    manual_page = "small-areas"
    title = Message("Direct estimates")
    tag_text = Message("survey, weights, Horvitz-Thompson, Hájek, small-area estimation")
    help_text = (
        Message("Turns weighted survey records into a mean, proportion or total for each area."),
        Message(
            "Each area uses its own records alone, so estimates from few records are rough, and "
            "an area with none has no estimate. To improve them, pass the fields estimate and "
            "smooth_var on to the Fay-Herriot model. The field n is the number of records."
        ),
    )
    declared = (
        *surveys.RECORDS,
        STATISTIC,
        surveys.STRATUM,
        SMOOTH_VARIANCES,
        common.THRESHOLD,
        *formats.FORMAT,
        *common.READING_AND_LANGUAGE,
        *common.LEGEND,
        common.OUTPUT,
        common.OUTPUT_VARIANCE,
        common.OUTPUT_EXCEEDANCE,
        common.REPORT,
    )
    headline = (common.MEAN,)
    named = (
        ("ESTIMATE_FIELD", Message("Field of estimates")),
        ("VARIANCE_FIELD", Message("Field of variances")),
    )

    def execute(self, job: Job) -> None:
        features = reading.input_layer(job)
        records = reading.survey_records(job, features)

        found = engine.direct_estimates(
            records.areas,
            len(features),
            records.values,
            records.weights,
            strata=records.strata,
            clusters=records.clusters,
            smooth_all=job[SMOOTH_VARIANCES],
            statistic=job[STATISTIC],
            threshold=job[common.THRESHOLD],
        )
        job.warn_all(found.notes)

        job.results["MEAN"] = found.overall_mean
        extra = [writing.Column("n", found.records, int)]
        for name, part in (("mean", found.mean), ("total", found.total)):
            extra.append(writing.Column(name, part.estimate))
            extra.append(writing.Column(f"{name}_var", part.variance))
        if job[STATISTIC] == "mean" and found.is_proportion:
            job.subject = replace(job.subject, is_percent=True)
        which = int(job[STATISTIC] == "total")
        extra.append(writing.Column(surveys.SMOOTHED_FIELD, found.smoothed_variances[which]))
        level = found.thresholds[which]
        chosen, quantity = getattr(found, job[STATISTIC]), job.subject.quantity
        writing.estimates(job, features, chosen, quantity, level, extra)
        if given := job.added_fields.get(common.OUTPUT.name):
            job.results.update(ESTIMATE_FIELD=given["estimate"], VARIANCE_FIELD=given["variance"])
        if job.wants(common.REPORT):
            writing.report(job, reports.direct_sections(found, chosen, quantity, features.name))
