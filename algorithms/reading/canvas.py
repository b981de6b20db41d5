"""The grid of a run, and which of its cells get a value."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.arrays import Floats, Integers, located
from ...engine.geometry.grid import Bounds, Grid, padded_hull
from ...engine.geometry.ground import unwrapped
from ...engine.geometry.outlines import Outlines, read_outlines
from ...engine.messages import InputError
from ..frame.gdal_calls import checked_gdal, memory_layer
from ..frame.job import Job
from ..kinds.destinations import RasterOutput
from ..parameters.grids import CELL_SIZE, EXTENT, MASK, REFERENCE_RASTER, SURFACE_OUTPUTS
from .features import Features
from .rasters import grid_of
from .ruler import Ruler


class Stencil:
    """Polygons, to be drawn onto tiles of a grid."""

    def __init__(self, polygons: Sequence[bytes | None]) -> None:
        self._layer, self._dataset = memory_layer(ogr.wkbMultiPolygon, "row")
        for row, wkb in enumerate(polygons):
            if wkb:
                feature = ogr.Feature(self._layer.GetLayerDefn())
                feature.SetField(0, row + 1)
                feature.SetGeometry(ogr.CreateGeometryFromWkb(wkb))
                self._layer.CreateFeature(feature)

    def owners(self, grid: Grid) -> Integers:
        """The polygon that holds the centre of each cell, or -1."""
        image = gdal.GetDriverByName("MEM").Create("", grid.columns, grid.rows, 1, gdal.GDT_Int32)
        image.SetGeoTransform(grid.geotransform)
        self._layer.SetSpatialFilterRect(*grid.bounds)
        with checked_gdal():  # which also silences its warning that neither has a CRS
            gdal.RasterizeLayer(image, [1], self._layer, options=["ATTRIBUTE=row"])
        return np.frombuffer(image.ReadRaster(), np.int32).astype(np.intp) - 1


@dataclass(frozen=True)
class Canvas:
    grid: Grid
    crs: QgsCoordinateReferenceSystem
    mask: Stencil | None
    areas: Stencil | None
    """The input's polygons, if it has any."""

    def cells(self, tile: Grid) -> tuple[Integers, Integers]:
        """The cells of a tile that get a value, and the input polygon that holds each, or -1."""
        owners = self.areas.owners(tile) if self.areas else np.full(tile.columns * tile.rows, -1)
        if self.mask is None:
            return np.arange(len(owners)), owners
        inside = np.flatnonzero(
            (owners if self.mask is self.areas else self.mask.owners(tile)) >= 0
        )
        return inside, owners[inside]


def plan_canvas(job: Job, ruler: Ruler, *more_outputs: RasterOutput) -> Canvas | None:
    """None where no raster is wanted. Call it before the fit, so that a bad grid fails at once."""
    if not job.wants(*SURFACE_OUTPUTS, *more_outputs):
        return None
    reference = job[REFERENCE_RASTER]
    crs = ruler.crs_of(reference.crs(), REFERENCE_RASTER.label) if reference else ruler.crs
    extent = EXTENT.bounds(job.call, ruler.crs, crs)

    def moved(outlines: Outlines, source: QgsCoordinateReferenceSystem) -> Floats:
        vertices = ruler.reproject(outlines.vertices, source, crs)
        if not located(vertices).all():
            raise InputError(
                "The map lies outside the area that the CRS of the grid covers. Check the CRS of "
                "“Mask” and of “Align with raster”."
            )
        return unwrapped(vertices) if crs.isGeographic() and not (reference or extent) else vertices

    outlines = ruler.input.outlines
    vertices = moved(outlines, ruler.crs)
    mask = areas = Stencil(outlines.polygons(vertices)) if outlines.has_polygons else None
    if job[MASK] is not None:
        features = Features(job, MASK, job.heed_cancel)
        outlines = ruler.locate(features).outlines
        if not outlines.has_polygons:
            raise InputError("“{setting}” must be a layer of polygons.", setting=MASK.label)
        vertices = moved(outlines, ruler.crs_of(features.crs, MASK.label))
        mask = Stencil(outlines.polygons(vertices))
    elif areas is None and extent is None:
        hull = padded_hull(vertices)
        mask, vertices = Stencil([hull]), read_outlines([hull]).vertices

    size = job[CELL_SIZE]
    if reference is None:
        grid = Grid.covering(Bounds(*extent) if extent else Bounds.of(vertices), size)
    else:
        grid = grid_of(reference)
        bounds = Bounds(*extent) if extent else grid.bounds
        grid = (replace(grid, cell_width=size, cell_height=size) if size else grid).aligned(bounds)
    return Canvas(grid, crs, mask, areas)
