"""From a layer's coordinates to those in which distances are measured."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from ...engine.arrays import Floats, located
from ...engine.geometry.centroids import centroids
from ...engine.geometry.ground import GroundFrame, geocentric, on_surface, unwrapped
from ...engine.geometry.outlines import Outlines, read_outlines
from ...engine.messages import InputError, Message, Rows
from ...engine.progress import Progress
from ..frame import stages
from ..frame.job import Job
from ..kinds.destinations import Sink
from ..kinds.inputs import Source
from ..parameters.common import DISTANCE
from ..parameters.grids import OUTPUT_TARGETS, TARGETS
from .crs import crs_name, in_degrees, on_earth, reproject, warn_if_unlikely
from .features import Features
from .shapes import read_shapes


@dataclass(frozen=True)
class Places:
    """A layer's geometry, and the centre of each feature as the ruler measures it."""

    features: Features
    shapes: list[bytes | None]
    outlines: Outlines
    centres: Floats


class Ruler:
    """Set by the input layer, and then used for every other layer and grid of the run."""

    def __init__(self, job: Job, features: Features) -> None:
        self._job = job
        self.crs = on_earth(features.crs)
        self.on_ground = job[DISTANCE] == "ground" and self.crs.isValid()
        self._frame: GroundFrame | None = None
        if job[DISTANCE] == "ground" and not self.on_ground:
            job.warn(
                Message(
                    "The layer has no CRS, so distances are in its coordinates as they are. If "
                    "those are degrees, set the layer's CRS and run again."
                )
            )
        self.input = self.locate(features, job.stage(stages.LOCATING))

    @property
    def unit(self) -> str:
        """The unit of distance as files store it."""
        if self.on_ground:
            return "km"
        unit = QgsUnitTypes.encodeUnit(self.crs.mapUnits()) if self.crs.isValid() else ""
        return unit if unit in ("km", "meters", "feet", "degrees") else "unknown"

    def locate(self, features: Features, progress: Progress | None = None) -> Places:
        shapes = read_shapes(self._job, features, progress or self._job.heed_cancel)
        outlines = read_outlines(shapes)
        crs = self.crs_of(features.crs, features.title)
        converted = self._convert(outlines.vertices, crs)
        misfits = np.flatnonzero(~located(converted))
        if misfits.size:
            x, y = outlines.vertices[misfits[0]]
            with features.naming_rows():
                raise InputError(
                    "In “{setting}” the point {point} ({rows}) cannot lie in the layer's CRS, "
                    "{crs}. Correct the CRS or the coordinates.",
                    setting=features.title,
                    point=f"{x:.8g} {y:.8g}",
                    rows=Rows(np.unique(outlines.vertex_owners[misfits])),
                    crs=crs_name(crs),
                )
        if not self.on_ground:
            return Places(features, shapes, outlines, centroids(outlines, converted))
        warn_if_unlikely(self._job, features.title, crs, outlines.vertices, converted)
        centres = on_surface(centroids(outlines, geocentric(*converted.T)))
        self._frame = self._frame or GroundFrame.around(centres)
        return Places(features, shapes, outlines, self._frame.local(centres))

    def measure(self, points: Floats, crs: QgsCoordinateReferenceSystem | None = None) -> Floats:
        """Points, by default in the input's CRS, in the coordinates of `Places.centres`."""
        converted = self._convert(points, crs or self.crs)
        return self._frame.local(geocentric(*converted.T)) if self._frame else converted

    def in_plane(self, points: Floats, crs: QgsCoordinateReferenceSystem) -> Floats:
        """Points in the input's CRS, on the same side of the 180th meridian as its polygons."""
        moved = self.reproject(points, crs, self.crs)
        if not self.crs.isGeographic():
            return moved
        middle = np.median(unwrapped(self.input.outlines.vertices)[:, 0])
        return moved - np.outer(np.rint((moved[:, 0] - middle) / 360), (360, 0))

    def flatten(self, places: Places) -> tuple[list[bytes | None], Floats]:
        """The polygons and the centres of some features, as `in_plane` gives points."""
        crs = self.crs_of(places.features.crs, places.features.title)
        vertices = self.in_plane(places.outlines.vertices, crs)
        return places.outlines.polygons(vertices), centroids(places.outlines, vertices)

    def reproject(
        self,
        points: Floats,
        source: QgsCoordinateReferenceSystem,
        destination: QgsCoordinateReferenceSystem,
    ) -> Floats:
        return reproject(points, source, destination, self._job.call.context.transformContext())

    def crs_of(
        self, crs: QgsCoordinateReferenceSystem, title: Message | str
    ) -> QgsCoordinateReferenceSystem:
        """The CRS in which to read another layer of the run."""
        crs = on_earth(crs)
        if crs.isValid() != self.crs.isValid():
            self._job.warn(
                Message(
                    "Only one of “{setting}” and the input layer has a CRS, so their coordinates "
                    "were taken to be in the same one.",
                    setting=title,
                )
            )
            return self.crs
        return crs

    def _convert(self, points: Floats, crs: QgsCoordinateReferenceSystem) -> Floats:
        if not self.on_ground:
            return self.reproject(points, crs, self.crs)
        return in_degrees(points, crs, self._job.call.context.transformContext())


def read_targets(
    job: Job, ruler: Ruler, source: Source = TARGETS, output: Sink = OUTPUT_TARGETS
) -> Places | None:
    """None unless there are both target places and an output for them."""
    given, wanted = job[source] is not None, job[output]
    if given and wanted:
        return ruler.locate(Features(job, source, job.heed_cancel))
    if given or output.file(job.call):
        job.warn(
            Message(
                "Estimates at target places need both “{targets}” and “{output}”, so none were "
                "made.",
                targets=source.label,
                output=output.label,
            )
        )
    return None
