"""`pahneh:directestimates`"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..engine.messages import InputError, Message, Rows
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.values import Choice, Field, Switch
from .parameters import common, tables

if TYPE_CHECKING:
    from .reading.features import Table

TABLE = replace(tables.TABLE, label=Message("Survey records"))
VALUE = Field(
    "VALUE", Message("Value"), Message("A number, or 0 and 1 for a proportion."), parent="TABLE"
)
WEIGHT = Field(
    "WEIGHT",
    Message("Sampling weight"),
    Message("How many people each record stands for. Empty counts every record as one."),
    optional=True,
    parent="TABLE",
)
STATISTIC = Choice(
    "STATISTIC",
    Message("Estimate"),
    Message("Both are written; this one is mapped, and fills the fields estimate and variance."),
    options=(("mean", Message("The mean or proportion")), ("total", Message("The total"))),
)
STRATUM = Field(
    "STRATUM", Message("Sampling stratum"), optional=True, advanced=True, parent="TABLE"
)
CLUSTER = Field(
    "CLUSTER",
    Message("Sampling cluster"),
    Message(
        "The first-stage unit, such as a village. Leaving out a real one understates variances."
    ),
    optional=True,
    parent="TABLE",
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
    title = Message("Direct estimates")
    tag_text = Message("survey, weights, Horvitz-Thompson, Hájek, small-area estimation")
    help_text = (
        Message("Turns weighted survey records into a mean, proportion or total for each area."),
        Message(
            "Each area uses its own records alone, so estimates from few records are rough, and "
            "an area with none has no estimate. To improve them, pass the fields estimate and "
            "variance on to the Fay-Herriot model. The field n is the number of records."
        ),
    )
    declared = (
        tables.AREAS,
        tables.INPUT_KEY,
        TABLE,
        *tables.KEYS[3:],
        VALUE,
        WEIGHT,
        CLUSTER,
        STATISTIC,
        STRATUM,
        SMOOTH_VARIANCES,
        common.THRESHOLD,
        *common.READING_AND_LANGUAGE,
        common.OUTPUT,
        common.OUTPUT_VARIANCE,
        common.REPORT,
    )
    headline = (common.MEAN,)
    named = (
        ("ESTIMATE_FIELD", Message("Field of estimates")),
        ("VARIANCE_FIELD", Message("Field of variances")),
    )

    def execute(self, job: Job) -> None:
        import numpy as np

        from ..engine.small_areas.direct import direct_estimates
        from ..ui.quantities import Quantity
        from .reading.features import Table, read_input
        from .reading.matching import areas_of_rows, key_fields
        from .writing import results
        from .writing.columns import Column

        features = read_input(job)
        fields = [*key_fields(job), *(job[field] for field in (VALUE, WEIGHT, STRATUM, CLUSTER))]
        table = Table(job, TABLE, job.stage(Message("Reading the table"), 5, 50), fields)
        areas, values = areas_of_rows(job, features, table), table.numbers(job[VALUE])
        weights = table.counts(job[WEIGHT], whole=False) if job[WEIGHT] else np.ones(len(table))
        if (missing := np.flatnonzero(np.isnan(values) | np.isnan(weights))).size:
            note = Message(
                "Records with no value or no weight: {count} ({rows}). They were left out, so "
                "totals are too low by their share.",
                count=missing.size,
                rows=Rows(missing),
            )
            job.warn(table.name_rows(note))
        found = direct_estimates(
            areas,
            len(features),
            values,
            weights,
            strata=_labels(table, job[STRATUM]),
            clusters=_labels(table, job[CLUSTER]),
            smooth_all=job[SMOOTH_VARIANCES],
            threshold=job[common.THRESHOLD],
        )
        job.warn_all(found.notes)
        job.results["MEAN"] = found.overall_mean
        extra = [Column("n", found.records, int)]
        for name, part in (("mean", found.mean), ("total", found.total)):
            extra += [Column(name, part.estimate), Column(f"{name}_var", part.variance)]
        chosen, quantity = getattr(found, job[STATISTIC]), Quantity(job[VALUE])
        results.write_estimates(job, features, chosen, quantity, extra)
        if given := job.added_fields.get(common.OUTPUT.name):
            job.results.update(ESTIMATE_FIELD=given["estimate"], VARIANCE_FIELD=given["variance"])
        if job.wants(common.REPORT):
            from ..ui.reports.small_areas import direct_sections

            results.write_report(job, direct_sections(found, chosen, quantity, features.name))


def _labels(table: Table, field: str) -> list[Any] | None:
    from ..engine.tables.keys import normal_key

    if not field:
        return None
    labels = [normal_key(cell) for cell in table.cells(field)]
    if empty := [row for row, label in enumerate(labels) if not label]:
        with table.naming_rows():
            raise InputError(
                "“{field}” is empty for {rows}. Fill it in for every record.",
                field=field,
                rows=Rows(empty),
            )
    return labels
