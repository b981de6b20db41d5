"""Writing all that Map disease risk gives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from qgis.core import QgsGeometry, QgsWkbTypes

from ...engine.blending.blend import Blend
from ...engine.clusters.scan import Scan, ScanOptions, scan
from ...engine.messages import InputError, Message
from ...ui import layouts, reports
from ...ui.findings import PLAIN
from ...ui.quantities import Quantity
from ..frame import stages
from ..frame.job import Job
from ..frame.main_thread import on_main_thread
from ..parameters import clusters, common
from ..parameters.front_door import OUTPUT_COMPARISON, OUTPUT_MAP
from ..reading.cases import read_quantity
from ..reading.features import Features
from ..reading.options import random_generator
from ..reading.ruler import Ruler
from ..writing import results
from ..writing.columns import Column
from ..writing.pictures import Atlas
from ..writing.vectors import Base, in_memory
from .clusters import judged, write_outlines
from .page import Sheets, make_page

_MOST_SCANNED, _LEVEL, _DPI = 6000, 0.05, 300


def write_risk_map(job: Job, ruler: Ruler, found: Blend) -> None:
    features, quantity = ruler.input.features, read_quantity(job, found.counts)
    job.warn_all(found.notes)
    job.results.update(MEAN=found.mean, BEST=next(iter(found.candidates)))
    job.method = Message("Blend of the best methods")
    tested = _scanned(job, ruler, found)
    agreement = [Column("high_under", found.high_under, int)]
    counts, estimates = results.write_risks(
        job, features, found.estimates, found.counts, quantity, found.threshold, extra=agreement
    )
    setting = reports.ScanSetting(ScanOptions(), _LEVEL, ruler.unit, features.name, features.name)
    kinds: list[str] = []
    shapes: list[QgsGeometry] = []
    if tested:
        tested, kinds = judged(
            job, tested, _LEVEL, found.counts.cases, estimates.flags["small_count"]
        )
        shapes = write_outlines(job, ruler, tested, kinds, setting)
    if job.wants(OUTPUT_COMPARISON):
        columns = [Column("method", list(found.candidates), str)]
        for name in ("score", "weight"):
            columns.append(Column(name, [getattr(one, name) for one in found.candidates.values()]))
        results.write_table(job, OUTPUT_COMPARISON, columns)
    if job.wants(common.REPORT):
        estimate, above = job.pictures.pop()()
        job.pictures.append(lambda: [estimate, Atlas(features).outlined(above, shapes)])
        shown = replace(found, counts=counts)
        results.write_report(
            job, reports.risk_map_sections(shown, quantity, setting, tested, kinds)
        )
    if job.wants(OUTPUT_MAP):
        drawn = [kind for kind in kinds if kind != PLAIN]
        job.at_commit(
            lambda: on_main_thread(partial(_page, job, features, found, quantity, shapes, drawn))
        )


def _scanned(job: Job, ruler: Ruler, found: Blend) -> Scan | None:
    if not job.wants(common.REPORT, clusters.OUTPUT_CLUSTERS, OUTPUT_MAP):
        return None
    counts, progress = found.counts, job.stage(stages.SCANNING.after(stages.COMPARING))
    reason = Message("It would be slow with more than {most} places.", most=_MOST_SCANNED)
    if len(counts.cases) <= _MOST_SCANNED or job.wants(clusters.OUTPUT_CLUSTERS):
        try:
            rng = random_generator(job)
            return scan(
                ruler.input.centres, counts.cases, counts.population, rng=rng, progress=progress
            )
        except InputError as error:
            if job.wants(clusters.OUTPUT_CLUSTERS):
                raise
            reason = error.message
    job.warn(Message("No scan for clusters was made. {note}", note=reason))
    return None


def _page(
    job: Job,
    features: Features,
    found: Blend,
    quantity: Quantity,
    shapes: Sequence[QgsGeometry],
    kinds: Sequence[str],
) -> None:
    maps = []
    for drawn in results.drawn_fields(job, found.estimates, quantity, found.threshold)[:2]:
        base = Base(features.rows, wkb_type=features.wkb_type, crs=features.crs)
        maps.append(in_memory(base, [Column(drawn.field, getattr(found.estimates, drawn.field))]))
        drawn.style.apply(maps[-1])
        job.about(drawn.quantity, len(maps) == 1).store(maps[-1])
    base = Base.of_shapes(shapes, QgsWkbTypes.Type.MultiPolygon, features.crs)
    columns = [Column("cluster", range(1, len(kinds) + 1), int), Column("class", kinds, str)]
    sheets = Sheets(maps[0], maps[1], clusters=in_memory(base, columns) if kinds else None)
    make_page(job, sheets, layouts.Words(), OUTPUT_MAP, _DPI, job.heed_cancel)()
