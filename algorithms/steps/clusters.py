"""Writing what a scan or a search for hot spots has found."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...engine.arrays import Booleans, Floats
from ...engine.clusters.hot_spots import HotSpots
from ...engine.clusters.scan import Cluster, Scan
from ...engine.estimates import flag_text
from ...engine.messages import Message
from ...i18n import Period
from ...ui import reports
from ...ui.finding_styles import Outlined
from ...ui.findings import HIGH, LOW, PLAIN
from ..frame.job import Job
from ..parameters import clusters, common
from ..reading.features import Features
from ..reading.ruler import Places, Ruler
from ..writing.columns import SHAPEFILE_TEXT_BYTES, Column
from ..writing.outlines import outlines_of
from ..writing.results import write_classes, write_report
from ..writing.small_counts import blank, hide_small_counts
from ..writing.vectors import Base, write_layer

_CLUSTERS = Message("Clusters")


def write_scan(
    job: Job,
    ruler: Ruler,
    found: Scan,
    setting: reports.ScanSetting,
    centres: Places | None,
    cases: Floats | None = None,
) -> None:
    """`cases` are those of the input's rows, if it has a field of them."""
    features = ruler.input.features
    job.warn_all(found.notes)
    job.results["P_VALUE"] = min((one.p_value for one in found.clusters), default=1.0)
    hidden = np.zeros(len(features), dtype=bool)
    if cases is not None:
        hidden = hide_small_counts(job, features, cases, [job[common.CASES]])
    found, kinds = judged(job, found, setting.significance, cases, hidden)
    numbers = found.membership
    classes = [
        None if not used else PLAIN if np.isnan(number) else kinds[int(number) - 1]
        for used, number in zip(found.used, numbers)
    ]
    flags = flag_text({"no_data": ~found.used, "small_count": hidden}, len(features))
    columns = [Column("cluster", numbers, int), Column("class", classes, str)]
    drawn = write_outlines(job, ruler, found, kinds, setting, centres)
    write_classes(job, features, [*columns, Column("flag", flags, str)], classes, _CLUSTERS, drawn)
    if job.wants(common.REPORT):
        write_report(job, reports.scan_sections(found, setting, kinds))


def judged(
    job: Job, found: Scan, level: float, cases: Floats | None, hidden: Booleans
) -> tuple[Scan, list[str]]:
    """The scan as it may be published, and each cluster's finding."""
    kinds = [_kind(one, level) for one in found.clusters]
    job.results["CLUSTERS"] = sum(kind != PLAIN for kind in kinds)
    shown = tuple(_published(job, one, cases, hidden) for one in found.clusters)
    return replace(found, clusters=shown), kinds


def write_outlines(
    job: Job,
    ruler: Ruler,
    found: Scan,
    kinds: Sequence[str],
    setting: reports.ScanSetting,
    centres: Places | None = None,
) -> list[QgsGeometry]:
    """Returns the shapes of the significant clusters."""
    output = clusters.OUTPUT_CLUSTERS
    count = len(kinds) if job.wants(output) else sum(kind != PLAIN for kind in kinds)
    shapes = outlines_of(ruler, found.clusters[:count], centres or ruler.input)
    if job.wants(output):
        base = Base.of_shapes(shapes, QgsWkbTypes.Type.MultiPolygon, ruler.input.features.crs)
        write_layer(job, output, _columns(job, found, kinds, setting), base)
        job.present(output, output.label, Outlined.of(kinds, job.language))
    return [shape for shape, kind in zip(shapes, kinds) if kind != PLAIN]


def write_hot_spots(
    job: Job, features: Features, found: HotSpots, cases: Floats | None
) -> HotSpots:
    """Returns them as the report may show them."""
    job.warn_all(found.notes)
    if cases is not None:
        hidden = hide_small_counts(job, features, cases, [job[common.CASES]])
        flags = {**found.flags, "small_count": hidden}
        found = replace(found, scores=blank(found.scores, hidden), flags=flags)
    columns = [
        Column(name, values, str if isinstance(values, list) else float)
        for name, values in found.columns().items()
    ]
    write_classes(job, features, columns, found.classes, Message("Hot and cold spots"))
    return found


def _kind(cluster: Cluster, level: float) -> str:
    if cluster.p_value > level:
        return PLAIN
    return HIGH if cluster.observed > cluster.expected else LOW


def _published(job: Job, cluster: Cluster, cases: Floats | None, hidden: Booleans) -> Cluster:
    """A total gives a small count away too, if the other members' counts are shown."""
    unseen = cluster.rows[hidden[cluster.rows]]
    secret = cases[unseen].sum() if cases is not None and unseen.size else cluster.observed
    if secret >= (job[common.MINIMUM_COUNT] or 0):
        return cluster
    return cluster._replace(observed=np.nan, relative_risk=np.nan, llr=np.nan)


def _columns(
    job: Job, found: Scan, kinds: Sequence[str], setting: reports.ScanSetting
) -> list[Column]:
    listed, of = found.clusters, found.columns()
    columns = [Column("cluster", range(1, len(listed) + 1), int)]
    numbers = ("observed", "expected", "relative_risk", "llr", "p_value")
    columns += [*(Column(name, of[name]) for name in numbers), Column("class", kinds, str)]
    if periods := setting.periods:
        columns += [Column(end, _labels(periods, of[end]), str) for end in ("start", "end")]
    if setting.is_prospective:
        columns.append(Column("recurrence", [1 / one.p_value for one in listed]))
    centres = [job.language.text(setting.centre(one.centre)) for one in listed]
    columns += [Column("centre", centres, str), Column("radius", of["radius"])]
    columns.append(Column("places", [len(one.rows) for one in listed], int))
    if name := setting.name:
        texts = [job.language.text([*map(name, one.rows[:100].tolist())]) for one in listed]
        columns.append(Column("members", list(map(_shortened, texts)), str))
    return columns


def _labels(periods: Sequence[Period], indices: Sequence[int]) -> list[str]:
    return [str(periods[index].label) for index in indices]


def _shortened(text: str) -> str:
    """To what any format holds."""
    if len(text.encode()) <= SHAPEFILE_TEXT_BYTES:
        return text
    start = text.encode()[: SHAPEFILE_TEXT_BYTES - 4].decode(errors="ignore")
    return start.rpartition(" ")[0] + " …"
