"""Making a print layout. All this is for the main thread."""

from __future__ import annotations

from collections.abc import Callable
from tempfile import gettempdir
from typing import NamedTuple

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer

from ...engine.messages import Message
from ...engine.progress import Progress
from ...i18n import Period
from ...ui import layouts
from ...ui.about import About
from ..frame.job import Job
from ..frame.staging import unwritable, writing
from ..kinds.destinations import FileOutput
from ..reading.crs import on_earth

_MOST_PANELS = 24


class Sheets(NamedTuple):
    """The layers that a page draws."""

    result: QgsMapLayer
    uncertainty: QgsMapLayer | None = None
    is_veiled: bool = False
    """Whether the uncertainty lies over the result, and not beside it."""
    boundaries: QgsVectorLayer | None = None
    label: str = ""
    contours: QgsVectorLayer | None = None
    clusters: QgsVectorLayer | None = None
    sites: QgsVectorLayer | None = None


def make_page(
    job: Job, sheets: Sheets, words: layouts.Words, output: FileOutput, dpi: int, progress: Progress
) -> Callable[[], None]:
    """Exports it. Returns the step that keeps it in the project."""
    language, project = job.language, job.call.context.project()
    main = layouts.result_copy(sheets.result, "estimate", language)
    if not (is_placed := on_earth(main.crs()).isValid()):
        job.warn(Message("The layer has no CRS, so the map has no scale bar and no north arrow."))
    scratch = None if project else QgsProject()
    figure = layouts.make_figure(
        project or scratch, main, *_panels(job, sheets, main), words, language, is_placed
    )
    progress(0.6)
    if (path := job.staged(output)) and not layouts.export(figure.layout, path, dpi):
        raise unwritable(
            job.results[output.name], job.interface.text(Message("the export did not finish"))
        )
    progress(1)
    if not project:
        del figure  # before the project that it points to
        return lambda: None

    def keep() -> None:
        with writing(gettempdir()):
            job.results["LAYOUT"] = layouts.keep(project, figure.layout, figure.layers, language)

    return keep


def _panels(
    job: Job, sheets: Sheets, main: QgsMapLayer
) -> tuple[list[layouts.Panel], list[QgsMapLayer]]:
    """With the overlays that need a key."""
    language, about, keyed, own = job.language, About.of(main), [], []
    if sheets.sites is not None:
        keyed.append(layouts.sites_copy(sheets.sites, language))
    shared = list(keyed)
    if sheets.boundaries is not None:
        shared.append(layouts.boundaries_copy(sheets.boundaries, sheets.label, language))
    if sheets.clusters is not None:
        own.append(layouts.clusters_copy(sheets.clusters, language))
        keyed.append(own[0])
    if sheets.contours is not None:  # those of the estimate, which would mislead on the other map
        own.append(
            layouts.contours_copy(sheets.contours, bool(about and about.is_percent), language)
        )
    doubt = (
        None
        if sheets.uncertainty is None
        else layouts.result_copy(sheets.uncertainty, "variance", language)
    )
    veil = doubt if sheets.is_veiled else None
    if periods := layouts.periods_of(main):
        if doubt is not None and (veil is None or layouts.periods_of(veil) != periods):
            job.warn(
                Message(
                    "A page of periods can show uncertainty only as hatching, from a layer of the "
                    "same periods."
                )
            )
            veil = None
        keyed += [] if veil is None else [layouts.veil_over(veil, language)]
        panels = _over_time(job, main, periods, [*own, *shared], veil)
        return panels, [panels[0].overlays[-1] if one is veil else one for one in keyed]
    if veil is not None:
        key = layouts.veil_over(veil, language)
        return [layouts.Panel(main, [*own, *shared, veil])], [*keyed, key]
    second = [] if doubt is None else [layouts.Panel(doubt, shared)]
    return [layouts.Panel(main, [*own, *shared]), *second], keyed


def _over_time(
    job: Job,
    main: QgsMapLayer,
    periods: list[int | str],
    overlays: list[QgsMapLayer],
    veil: QgsMapLayer | None,
) -> list[layouts.Panel]:
    if (step := -(-len(periods) // _MOST_PANELS)) > 1:
        job.warn(
            Message(
                "A page holds {most} maps, so it shows one period in {step}. Filter the layer to "
                "choose others.",
                most=_MOST_PANELS,
                step=step,
            )
        )
    panels = []
    for period in periods[::-step][::-1]:
        part, caption = layouts.in_period(main, period), Message("{title}", title=Period(period))
        if layouts.is_forecast(part):
            caption = Message("{period} (forecast)", period=Period(period))
        above = [] if veil is None else [layouts.in_period(veil, period)]
        panels.append(layouts.Panel(part, [*overlays, *above], job.language.text(caption)))
    return panels
