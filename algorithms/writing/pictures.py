"""The maps of a report, in the classes and colours of the layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...engine.arrays import Floats
from ...engine.geometry.grid import Bounds
from ...engine.geometry.ground import unwrapped
from ...engine.geometry.outlines import Outlines, read_outlines
from ...engine.messages import Message
from ...ui import reports
from ...ui.findings import FINDINGS, among
from ...ui.quantities import Quantity, span
from ...ui.scales import Scale
from ...ui.styles import NO_DATA, Graduated
from ..frame.job import Job
from ..parameters.common import CLASSES_FROM
from ..reading.features import Features
from ..reading.shapes import flattened


def borrowed_scale(job: Job, values: Floats) -> Scale | None:
    """Of the layer whose classes the main map takes."""
    if not (job.declares(CLASSES_FROM) and job[CLASSES_FROM]):
        return None
    name, scale = job[CLASSES_FROM]
    if not np.any((scale.breaks[0] <= values) & (values <= scale.breaks[-1])):
        job.warn(
            Message(
                "No value lies within the classes of “{name}”. Check that both maps have the same "
                "units.",
                name=name,
            )
        )
    return scale


def _outlines(geometries: Sequence[QgsGeometry]) -> Outlines:
    return read_outlines(
        [None if one.isEmpty() else flattened(one).asWkb().data() for one in geometries]
    )


class Atlas:
    """Maps of some features. Their geometry is read only when one is made."""

    def __init__(self, features: Features) -> None:
        self._features = features

    @property
    def can_draw(self) -> bool:
        return any(not row.geometry().isEmpty() for row in self._features.rows)

    def by_class(
        self, title: Any, style: Graduated, values: Floats, tips: Sequence[Any]
    ) -> reports.Map:
        legend: list[tuple[str, Any]] = list(zip(style.scale.colours, style.labels))
        classes = reports.classes_of(values, style.scale.breaks, len(legend))
        legend += [(NO_DATA, style.gap_label)] if style.gap_label else []
        return reports.Map(title, self._sheet, legend, classes, self._paths, tips)

    def by_finding(self, title: Message, findings: Sequence[str | None]) -> reports.Map:
        kinds, labels = among(findings), [FINDINGS[one].label for one in findings]
        legend = [(FINDINGS[one].colour, FINDINGS[one].label) for one in kinds]
        classes = np.array([kinds.index(one) for one in findings])
        return reports.Map(title, self._sheet, legend, classes, self._paths, self.tips(labels))

    def outlined(self, picture: reports.Map, shapes: Sequence[QgsGeometry]) -> reports.Map:
        if not shapes:
            return picture
        outlines = _outlines(shapes)
        if self._features.crs.isGeographic():
            turns = np.rint((outlines.vertices[:, 0] - self._geometry.vertices[:, 0].mean()) / 360)
            outlines = replace(outlines, vertices=outlines.vertices - np.outer(turns, (360, 0)))
        return replace(picture, outlines=self._sheet.paths(outlines), is_bold=True)

    def tips(self, figures: Sequence[Any]) -> list[Message]:
        if self._features.anonymous:
            return []
        return [
            Message("{subject}: {title}", subject=self._features.name(row), title=one)
            for row, one in enumerate(figures)
        ]

    @cached_property
    def _geometry(self) -> Outlines:
        outlines = _outlines([row.geometry() for row in self._features.rows])
        if self._features.crs.isGeographic():
            return replace(outlines, vertices=unwrapped(outlines.vertices))
        return outlines

    @cached_property
    def _sheet(self) -> reports.Sheet:
        bounds = Bounds.of(self._geometry.vertices)
        return reports.Sheet.over(bounds, self._features.crs.isGeographic())

    @cached_property
    def _paths(self) -> tuple[str, ...]:
        return tuple(self._sheet.paths(self._geometry))


def with_intervals(quantity: Quantity, estimate: Floats, low: Floats, high: Floats) -> list[Any]:
    decimals = reports.decimals_of(quantity.factor * (high - low))
    return [
        Message(
            "{value} ({interval})",
            value=quantity.amount(middle, decimals),
            interval=span(*(quantity.number(end, decimals) for end in ends)),
        )
        if middle == middle
        else Message("No data")
        for middle, *ends in zip(estimate.tolist(), low.tolist(), high.tolist())
    ]
