"""The outputs that every method shares: estimates, parameters and the report."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple, TypeVar

import numpy as np
from qgis.core import QgsGeometry

from ... import engine
from ...engine.arrays import Booleans
from ...engine.counts import Counts
from ...engine.estimates import Estimates, Term
from ...engine.messages import Message
from ...engine.variograms.options import VariogramFit
from ...ui import reports
from ...ui.finding_styles import Classed
from ...ui.findings import among
from ...ui.quantities import Quantity, exceedance
from ...ui.styles import Graduated
from ..frame import stages
from ..frame.job import Job
from ..frame.staging import writing
from ..kinds.destinations import FileOutput, Sink
from ..parameters.common import (
    OUTPUT,
    OUTPUT_EXCEEDANCE,
    OUTPUT_PARAMETERS,
    OUTPUT_VARIANCE,
    REPORT,
)
from ..parameters.grids import OUTPUT_TARGETS
from ..parameters.populations import OUTPUT_AREAS
from ..reading.features import Features
from .columns import Column
from .pictures import Atlas, borrowed_scale, with_intervals
from .small_counts import blank, publishable
from .vectors import write_layer

Fit = TypeVar("Fit", bound="engine.LatentFit")
_FIELDS = ("estimate", "variance", "low95", "high95", "p_exceed")


class Drawn(NamedTuple):
    """One field of the estimates, as a map."""

    output: Sink
    field: str
    quantity: Quantity
    style: Graduated


def drawn_fields(
    job: Job, found: Estimates, quantity: Quantity, threshold: float, main: Sink = OUTPUT
) -> list[Drawn]:
    """The estimate, the probability of exceeding, and the variance."""
    gaps = bool((np.isnan(found.estimate) & ~found.flags.get("no_geometry", np.False_)).any())
    drawn = []
    for output, field, shown in (
        (main, "estimate", quantity),
        (OUTPUT_EXCEEDANCE, "p_exceed", exceedance(quantity, threshold)),
        (OUTPUT_VARIANCE, "variance", quantity.variance),
    ):
        values = getattr(found, field)
        like = borrowed_scale(job, values) if output is main else None
        style = Graduated.of(field, values, shown, job.language, gaps, like)
        drawn.append(Drawn(output, field, shown, style))
    return drawn


def estimate_columns(estimates: Estimates, extra: Sequence[Column] = ()) -> list[Column]:
    columns = [Column(name, getattr(estimates, name)) for name in _FIELDS]
    columns += [Column("flag", estimates.flag_text(), str), *extra]
    return columns + ([] if estimates.se is None else [Column("se", estimates.se)])


def write_estimates(
    job: Job,
    features: Features,
    estimates: Estimates,
    quantity: Quantity,
    threshold: float,
    extra: Sequence[Column] = (),
    output: Sink = OUTPUT,
) -> None:
    """The features with their estimates. The input's may be drawn by their doubt as well."""
    columns, drawn = (
        estimate_columns(estimates, extra),
        drawn_fields(job, estimates, quantity, threshold, output),
    )
    for one in reversed(drawn if output is OUTPUT else drawn[:1]):
        if job.declares(one.output) and job.wants(one.output):
            title = Message("Writing “{output}”", output=one.output.label)
            progress = job.stage(stages.WRITING_LAYERS._replace(title=title))
            given = write_layer(job, one.output, columns, features, progress)
            style = replace(one.style, field=given[one.field])
            job.present(one.output, one.quantity, style, hidden=one.output is not output)
    # Sites are on the raster's picture already, and targets may be anywhere.
    is_shown = output is OUTPUT_AREAS or (output is OUTPUT and not job.pictures)
    if is_shown and not features.anonymous:
        job.pictures.append(partial(picture_estimates, job, Atlas(features), estimates, drawn[:2]))


def picture_estimates(
    job: Job, atlas: Atlas, found: Estimates, drawn: Sequence[Drawn]
) -> list[reports.Map]:
    if not atlas.can_draw:
        return []
    estimate, above = drawn
    figures = with_intervals(estimate.quantity, found.estimate, found.low95, found.high95)
    chances = [
        Message("{value}; probability {p}", value=one, p=reports.probability(p)) if p == p else one
        for one, p in zip(figures, found.p_exceed.tolist())
    ]
    title = job.legend_title(estimate.quantity, True)
    return [
        atlas.by_class(title, estimate.style, found.estimate, atlas.tips(figures)),
        atlas.by_class(above.quantity.title, above.style, found.p_exceed, atlas.tips(chances)),
    ]


def write_mapped(
    job: Job,
    features: Features,
    columns: Sequence[Column],
    mapped: Column,
    quantity: Quantity,
    figures: Callable[[], Sequence[Any]],
    output: Sink = OUTPUT,
) -> dict[str, str]:
    """The features, drawn by one of `columns`. `figures` are what the report says of each."""
    values, is_main, given = mapped.values, output is OUTPUT, {}
    like, gaps = borrowed_scale(job, values) if is_main else None, bool(np.isnan(values).any())
    style, atlas = (
        Graduated.of(mapped.name, values, quantity, job.language, gaps, like),
        Atlas(features),
    )
    if job.wants(output):
        given = write_layer(job, output, columns, features, job.stage(stages.WRITING_LAYERS))
        job.present(output, quantity, replace(style, field=given[mapped.name]), hidden=not is_main)
    if atlas.can_draw:
        title = job.legend_title(quantity, is_main)
        job.pictures.append(lambda: [atlas.by_class(title, style, values, atlas.tips(figures()))])
    return given


def write_risks(
    job: Job,
    features: Features,
    estimates: Estimates,
    counts: Counts,
    quantity: Quantity,
    threshold: float,
    unsmoothed: Booleans | bool = False,
    extra: Sequence[Column] = (),
) -> tuple[Counts, Estimates]:
    """With the crude rates. Returns the counts and the estimates as they may be published.

    An `unsmoothed` estimate would give a small count away, so it is blanked along with it.
    """
    shown, hidden = publishable(job, features, counts)
    fields = {name: blank(getattr(estimates, name), hidden & unsmoothed) for name in _FIELDS}
    estimates = replace(estimates, **fields, flags={**estimates.flags, "small_count": hidden})
    write_estimates(
        job, features, estimates, quantity, threshold, [Column("crude", shown.crude), *extra]
    )
    return shown, estimates


def write_latent(job: Job, features: Features, fit: Fit, quantity: Quantity) -> Fit:
    """Returns the fit as the report may show it."""
    job.results["MEAN"] = fit.response.threshold(None)
    write_terms(job, fit.terms)
    shown = write_risks(job, features, fit.estimates, fit.counts, quantity, fit.threshold)[0]
    return replace(fit, response=replace(fit.response, counts=shown))


def write_targets(
    job: Job, targets: Features, found: Estimates, quantity: Quantity, extra: Sequence[Column] = ()
) -> None:
    write_estimates(job, targets, found, quantity, 0, extra, OUTPUT_TARGETS)


def write_terms(job: Job, terms: Sequence[Term]) -> None:
    """The table of parameters, and those of them that are the algorithm's headline numbers."""
    headline = dict(job.call.algorithm.headline)
    for term in terms:
        if term.name.upper() in headline:
            job.results[term.name.upper()] = float(term.estimate)
    if job.wants(OUTPUT_PARAMETERS):
        columns = [Column("term", [term.name for term in terms], str)]
        for name in ("estimate", "se", "low95", "high95"):
            columns.append(Column(name, [getattr(term, name) for term in terms]))
        write_table(job, OUTPUT_PARAMETERS, columns)


def write_table(job: Job, output: Sink, columns: Sequence[Column]) -> None:
    write_layer(job, output, columns, progress=job.heed_cancel)
    job.present(output, job.label_of(output))


def write_fit(job: Job, fit: VariogramFit, mean: float, terms: Sequence[Term] = ()) -> None:
    """`terms` replace the fit's own."""
    job.results["MEAN"] = float(mean)
    job.results["PRACTICAL_RANGE"] = float(fit.variogram.practical_range)
    write_terms(job, terms or fit.terms)


def write_report(job: Job, sections: Sequence[reports.Section]) -> None:
    """The first section is the summary. Maps and warnings follow it, and settings come last."""
    progress, settings = job.stage(stages.WRITING_REPORT), job.settings(job.language)
    maps = [one for draw in job.pictures for one in draw()]
    sections = [*sections, *reports.account_sections(job.accounts)]
    page = reports.render(
        job.method, sections, job.warnings, settings, job.language, progress, maps, job.subject.text
    )
    write_text(job, REPORT, page)


def write_text(job: Job, output: FileOutput, text: str) -> None:
    if path := job.staged(output):
        with writing(job.results[output.name]):
            path.write_text(text, encoding="utf-8")


def write_classes(
    job: Job,
    features: Features,
    columns: Sequence[Column],
    classes: Sequence[str | None],
    title: Message,
    outlines: Sequence[QgsGeometry] = (),
) -> None:
    """The features, drawn by the finding that their column `class` holds."""
    if job.wants(OUTPUT):
        given = write_layer(job, OUTPUT, columns, features, job.stage(stages.WRITING_LAYERS))
        job.present(OUTPUT, title, Classed(given["class"], among(classes), job.language))
    # Where the rows are people, a map would show their homes.
    if (atlas := Atlas(features)).can_draw and not features.anonymous:
        job.pictures.append(lambda: [atlas.outlined(atlas.by_finding(title, classes), outlines)])
