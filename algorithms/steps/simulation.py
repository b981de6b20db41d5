"""Where simulated patients live."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.arrays import Floats
from ...engine.geometry.places import diameter
from ...engine.geometry.polygons import scatter
from ...engine.messages import InputError
from ...engine.survival.simulation import check_simulation
from ..frame import stages
from ..frame.job import Job
from ..kinds.inputs import Source
from ..reading.features import Features
from ..reading.ruler import Ruler


class SimulatedPlaces(NamedTuple):
    positions: Floats
    """In `crs`."""
    measured: Floats
    """As distances are measured."""
    default_range: float
    crs: QgsCoordinateReferenceSystem


def simulated_places(
    job: Job, region: Source, count: int, censored: float, rng: np.random.Generator
) -> SimulatedPlaces:
    check_simulation(count, censored)  # before too many are placed
    if job[region] is None:
        grid = np.column_stack(np.divmod(np.arange(count), np.ceil(np.sqrt(count))))[:, ::-1] + 1
        return SimulatedPlaces(grid, grid, 3.0, QgsCoordinateReferenceSystem())
    ruler = Ruler(job, Features(job, region, job.stage(stages.READING_LAYER)))
    if not ruler.input.outlines.has_polygons:
        raise InputError("“{setting}” must be a layer of polygons.", setting=region.label)
    polygons = ruler.flatten(ruler.input)[0]
    positions = scatter(polygons, count, rng, job.stage(stages.PLACING_PEOPLE))
    measured = ruler.measure(positions)
    return SimulatedPlaces(positions, measured, diameter(measured) / 7, ruler.crs)
