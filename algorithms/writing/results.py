"""The outputs that every method shares: estimates, parameters and the report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from ... import engine
from ...engine.arrays import Booleans
from ...engine.counts import Counts
from ...engine.estimates import Estimates, Term
from ...engine.messages import Message
from ...engine.variograms.options import VariogramFit
from ...ui import reports
from ...ui.finding_styles import Classed
from ...ui.findings import among
from ...ui.quantities import Quantity
from ...ui.styles import Graduated
from ..frame import stages
from ..frame.job import Job
from ..frame.staging import writing
from ..kinds.destinations import FileOutput, Sink
from ..parameters.common import OUTPUT, OUTPUT_PARAMETERS, OUTPUT_VARIANCE, REPORT
from ..parameters.grids import OUTPUT_TARGETS
from ..reading.features import Features
from .columns import Column
from .small_counts import blank, publishable
from .vectors import write_layer

Fit = TypeVar("Fit", bound="engine.LatentFit")
_FIELDS = ("estimate", "variance", "low95", "high95", "p_exceed")


def write_estimates(
    job: Job,
    features: Features,
    estimates: Estimates,
    quantity: Quantity,
    extra: Sequence[Column] = (),
    outputs: Sequence[Sink] = (OUTPUT_VARIANCE, OUTPUT),
) -> None:
    """The features with their estimates, once for each of `outputs` that is wanted."""
    columns = [Column(name, getattr(estimates, name)) for name in _FIELDS]
    columns += [Column("flag", estimates.flag_text(), str), *extra]
    if estimates.se is not None:
        columns.append(Column("se", estimates.se))
    gaps = bool(
        (np.isnan(estimates.estimate) & ~estimates.flags.get("no_geometry", np.False_)).any()
    )
    for output in filter(job.wants, outputs):
        progress = job.stage(
            stages.WRITING_LAYERS._replace(title=Message("Writing “{output}”", output=output.label))
        )
        given = write_layer(job, output, columns, features, progress)
        field, shown = "estimate", quantity
        if output is OUTPUT_VARIANCE:
            field, shown = "variance", quantity.variance
        style = Graduated.of(given[field], getattr(estimates, field), shown, job.language, gaps)
        job.present(output, shown, style, hidden=output is OUTPUT_VARIANCE)


def write_risks(
    job: Job,
    features: Features,
    estimates: Estimates,
    counts: Counts,
    quantity: Quantity,
    unsmoothed: Booleans | bool = False,
) -> tuple[Counts, Estimates]:
    """With the crude rates. Returns the counts and the estimates as they may be published.

    An `unsmoothed` estimate would give a small count away, so it is blanked along with it.
    """
    shown, hidden = publishable(job, features, counts)
    fields = {name: blank(getattr(estimates, name), hidden & unsmoothed) for name in _FIELDS}
    estimates = replace(estimates, **fields, flags={**estimates.flags, "small_count": hidden})
    write_estimates(job, features, estimates, quantity, [Column("crude", shown.crude)])
    return shown, estimates


def write_latent(job: Job, features: Features, fit: Fit, quantity: Quantity) -> Fit:
    """Returns the fit as the report may show it."""
    job.results["MEAN"] = fit.response.threshold(None)
    write_terms(job, fit.terms)
    shown = write_risks(job, features, fit.estimates, fit.counts, quantity)[0]
    return replace(fit, response=replace(fit.response, counts=shown))


def write_targets(
    job: Job, targets: Features, found: Estimates, quantity: Quantity, extra: Sequence[Column] = ()
) -> None:
    write_estimates(job, targets, found, quantity, extra, [OUTPUT_TARGETS])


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
    """The first section is the summary. Warnings follow it; settings and versions come last."""
    progress, settings = job.stage(stages.WRITING_REPORT), job.settings(job.language)
    title = job.subject.heading(job.method)
    sections = [*sections[:1], *reports.account_sections(job.accounts), *sections[1:]]
    page = reports.render(title, sections, job.warnings, settings, job.language, progress)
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
) -> None:
    """The features, drawn by the finding that their column `class` holds."""
    if job.wants(OUTPUT):
        given = write_layer(job, OUTPUT, columns, features, job.stage(stages.WRITING_LAYERS))
        job.present(OUTPUT, title, Classed(given["class"], among(classes), job.language))
