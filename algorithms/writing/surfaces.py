"""Writing a prediction surface: its rasters, its contours, and its estimates at target places."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.arrays import Floats, Integers
from ...engine.estimates import Estimates
from ...engine.geometry.grid import Grid
from ...engine.messages import InputError
from ...engine.progress import Progress, share
from ...ui.quantities import Quantity, exceedance
from ...ui.raster_styles import Shaded
from ..frame import stages
from ..frame.job import Job
from ..kinds.destinations import RasterOutput
from ..parameters.grids import (
    OUTPUT_CONTOURS,
    OUTPUT_EXCEEDANCE_RASTER,
    OUTPUT_RASTER,
    OUTPUT_VARIANCE_RASTER,
)
from ..reading.canvas import Canvas
from ..reading.ruler import Ruler
from .contours import write_contours
from .geotiff import GeoTiff


@dataclass(frozen=True)
class Cells:
    """Centres of cells that need a value."""

    points: Floats
    """As the ruler measures them."""
    positions: Floats
    """In `crs`, that of the canvas."""
    crs: QgsCoordinateReferenceSystem
    owners: Integers
    """The input polygon that holds each, or -1."""


Predictor = Callable[[Cells, Progress], Estimates]


@dataclass(frozen=True)
class Band:
    output: RasterOutput
    field: str
    """The attribute of the predictor's result."""
    quantity: Quantity


def write_surface(
    job: Job,
    ruler: Ruler,
    canvas: Canvas | None,
    predict: Predictor,
    quantity: Quantity,
    threshold: float,
    more_bands: Sequence[Band] = (),
) -> tuple[Grid, Floats] | None:
    """Returns the grid, and estimates that include the least and the greatest."""
    if canvas is None:
        return None
    bands = [
        Band(OUTPUT_RASTER, "estimate", quantity),
        Band(OUTPUT_VARIANCE_RASTER, "variance", quantity.variance),
        Band(OUTPUT_EXCEEDANCE_RASTER, "p_exceed", exceedance(quantity, threshold)),
        *more_bands,
    ]
    progress = job.stage(stages.PREDICTING_CELLS)
    with ExitStack() as stack:
        files = {}
        for band in bands:
            path = job.staged(band.output)
            if path is None and band is bands[0] and job.wants(OUTPUT_CONTOURS):
                path = job.staging.scratch("estimate.tif")
            if path:
                final = job.results.get(band.output.name, str(path))
                files[band] = stack.enter_context(
                    GeoTiff(path, final, band.field, canvas.grid, canvas.crs)
                )
        sample = _fill(ruler, canvas, predict, files, progress)
    for band, file in files.items():
        if job.wants(band.output):
            style = Shaded.of(file.sample, band.quantity, job.language)
            job.present(band.output, band.quantity, style, hidden=band is not bands[0])
    if job.wants(OUTPUT_CONTOURS):
        write_contours(job, files[bands[0]], canvas.crs, quantity)
    return canvas.grid, sample


def _fill(
    ruler: Ruler, canvas: Canvas, predict: Predictor, files: dict[Band, GeoTiff], progress: Progress
) -> Floats:
    """Returns the least and the greatest estimate of each tile."""
    tiles, extremes = canvas.grid.tiles(), []
    for index, tile in enumerate(tiles):
        progress(index / len(tiles))
        inside, owners = canvas.cells(tile.grid)
        if not len(inside):
            continue
        positions = tile.grid.centres()[inside]
        cells = Cells(ruler.measure(positions, canvas.crs), positions, canvas.crs, owners)
        found = predict(cells, share(progress, index, len(tiles)))
        for band, file in files.items():
            file.write(tile, inside, getattr(found, band.field))
        if len(known := found.estimate[np.isfinite(found.estimate)]):
            extremes += [known.min(), known.max()]
    if not extremes:
        raise InputError(
            "No cell of the grid gets a value. Lower “Cell size”, which is {size} in the units of "
            "the CRS, or check that the extent, the mask and any rasters overlap.",
            size=canvas.grid.cell_width,
        )
    return np.array(extremes)
