"""Writing the results of the space-time model."""

from __future__ import annotations

from dataclasses import replace
from datetime import date
from functools import partial

import numpy as np

from ...engine.messages import Message
from ...engine.space_time.model import SpaceTimeFit
from ...engine.tables.timeline import Timeline
from ...i18n import Period
from ...ui import reports
from ...ui.quantities import CHANGE, Quantity
from ...ui.styles import OverTime
from ..frame import stages
from ..frame.job import Job
from ..parameters.common import OUTPUT
from ..parameters.panels import OUTPUT_TRENDS
from ..reading.features import Features
from ..writing import results
from ..writing.columns import Column
from ..writing.listings import labelled
from ..writing.pictures import Atlas, with_intervals
from ..writing.small_counts import blank, hide_small_counts
from ..writing.vectors import Base, write_layer


def write_space_time(
    job: Job, features: Features, fit: SpaceTimeFit, timeline: Timeline, quantity: Quantity
) -> SpaceTimeFit:
    """Returns the fit as the report may show it."""
    job.results.update(MEAN=fit.response.threshold(None), CHANGE=fit.course.change.estimate)
    results.write_terms(job, [*fit.terms, fit.course.change])
    hidden = hide_small_counts(job, features, fit.counts.cases, [])
    counts = replace(fit.counts, cases=blank(fit.counts.cases, hidden))
    estimates = replace(fit.estimates, flags={**fit.estimates.flags, "small_count": hidden})
    steps = np.tile(np.arange(fit.periods), len(features))
    labels = [timeline.label(step) for step in range(fit.periods)]
    days = np.array([date.fromordinal(timeline.start(step)) for step in range(fit.periods + 1)])
    columns = [
        labelled("period", labels, steps),
        *results.estimate_columns(estimates, [Column("crude", counts.crude)]),
        Column("start", days[steps], date),
        Column("end", days[steps + 1], date),
    ]
    drawn, latest = (
        results.drawn_fields(job, estimates, quantity, fit.threshold),
        labels[fit.latest],
    )
    for one in reversed(drawn):
        if job.wants(one.output):
            base, progress = Base.repeating(features, fit.periods), job.stage(stages.WRITING_LAYERS)
            given = write_layer(job, one.output, columns, base, progress)
            classes = replace(one.style, field=given[one.field])
            style = OverTime(classes, given["period"], given["start"], given["end"], str(latest))
            job.present(one.output, one.quantity, style, hidden=one.output is not OUTPUT)

    def picture() -> list[reports.Map]:
        maps = results.picture_estimates(job, Atlas(features), fit.in_period(fit.latest), drawn[:2])
        return [
            replace(
                one, title=Message("{subject}: {title}", subject=Period(latest), title=one.title)
            )
            for one in maps
        ]

    job.pictures.append(picture)
    trends = fit.course.trends
    columns = [Column(name, values) for name, values in trends.columns().items()]
    figures = partial(with_intervals, CHANGE, trends.change, trends.change_low, trends.change_high)
    results.write_mapped(job, features, columns, columns[0], CHANGE, figures, OUTPUT_TRENDS)
    return replace(fit, response=replace(fit.response, counts=counts))
