"""Writing a prediction surface: its rasters, its contours, and its estimates at target places."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.arrays import Floats, Integers
from ...engine.estimates import Estimates
from ...engine.geometry.grid import Grid, Tile
from ...engine.messages import InputError
from ...engine.progress import Progress, share
from ...ui import reports
from ...ui.quantities import Quantity, exceedance
from ...ui.raster_styles import Shaded
from ..frame import stages
from ..frame.job import Job
from ..kinds.destinations import RasterOutput
from ..parameters.common import LABEL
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
from .pictures import borrowed_scale

_THUMBNAIL_CELLS, _MOST_OUTLINED = 700, 3500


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
        thumbnail = _Thumbnail(canvas.grid)
        sample = _fill(ruler, canvas, predict, files, thumbnail, progress)
    styles = {}
    for band in bands:
        values = files[band].sample if band in files else thumbnail.bands.get(band.field, sample)
        like = borrowed_scale(job, values) if band is bands[0] else None
        styles[band] = Shaded.of(values, band.quantity, job.language, like)
        if job.wants(band.output):
            job.present(band.output, band.quantity, styles[band], hidden=band is not bands[0])
    job.pictures.append(partial(_pictures, job, ruler, canvas, thumbnail, styles))
    if job.wants(OUTPUT_CONTOURS):
        write_contours(job, files[bands[0]], canvas.crs, quantity, styles[bands[0]].scale.breaks)
    return canvas.grid, sample


class _Thumbnail:
    """Every so many cells of the bands that a report shows."""

    def __init__(self, grid: Grid) -> None:
        self._step = -(-max(grid.columns, grid.rows) // _THUMBNAIL_CELLS)
        shape = -(-grid.rows // self._step), -(-grid.columns // self._step)
        self.bands = {field: np.full(shape, np.nan) for field in ("estimate", "p_exceed")}

    def add(self, tile: Tile, cells: Integers, found: Estimates) -> None:
        rows, columns = np.divmod(cells, tile.grid.columns)
        rows, columns = rows + tile.row, columns + tile.column
        kept = (rows % self._step == 0) & (columns % self._step == 0)
        for field, band in self.bands.items():
            band[rows[kept] // self._step, columns[kept] // self._step] = getattr(found, field)[
                kept
            ]


def _pictures(
    job: Job, ruler: Ruler, canvas: Canvas, thumbnail: _Thumbnail, styles: dict[Band, Shaded]
) -> list[reports.Map]:
    """With the input's sites or borders, unless those are patients' homes."""
    sheet, outlines = reports.Sheet.over(canvas.grid.bounds, canvas.crs.isGeographic()), []
    if job.declares(LABEL):
        given = ruler.input.outlines
        vertices = ruler.reproject(given.vertices, ruler.crs, canvas.crs)
        if canvas.crs.isGeographic() and canvas.grid.bounds.east > 180:
            vertices = np.column_stack([vertices[:, 0] % 360, vertices[:, 1]])
        if given.has_polygons and given.count <= _MOST_OUTLINED:
            outlines = sheet.paths(replace(given, vertices=vertices))
        elif not given.has_polygons:
            outlines = list(dict.fromkeys(sheet.dots(vertices, 5)))
    return [
        reports.Map(
            job.legend_title(band.quantity, True)
            if band.field == "estimate"
            else band.quantity.title,
            sheet,
            list(zip(style.scale.colours, style.labels)),
            reports.classes_of(cells, style.scale.breaks),
            outlines=outlines if len(outlines) <= _MOST_OUTLINED else (),
        )
        for band, style in styles.items()
        if np.isfinite(cells := thumbnail.bands.get(band.field, np.empty(0))).any()
    ]


def _fill(
    ruler: Ruler,
    canvas: Canvas,
    predict: Predictor,
    files: dict[Band, GeoTiff],
    thumbnail: _Thumbnail,
    progress: Progress,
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
        thumbnail.add(tile, inside, found)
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
