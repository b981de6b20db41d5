"""Reading the first band of a raster layer, a window at a time."""

from __future__ import annotations

import numpy as np
from qgis.core import Qgis, QgsRasterLayer, QgsRectangle

from ...engine.arrays import Floats
from ...engine.geometry.grid import TILE, Bounds, Grid
from ...engine.messages import InputError
from ...engine.progress import Progress


class RasterReader:
    def __init__(self, layer: QgsRasterLayer) -> None:
        self.name, self.crs, self.grid = layer.name(), layer.crs(), grid_of(layer)
        # A provider belongs to one thread, and the layer's own is in use for drawing.
        self._provider = layer.dataProvider().clone()

    def part_within(self, bounds: Bounds) -> Grid | None:
        """The raster's cells that reach into `bounds`; None if there are none."""
        whole = self.grid.bounds
        overlap = Bounds(*np.maximum(whole[:2], bounds[:2]), *np.minimum(whole[2:], bounds[2:]))
        if overlap.west >= overlap.east or overlap.south >= overlap.north:
            return None
        return self.grid.aligned(overlap, most_cells=None)

    def sample(self, points: Floats, progress: Progress) -> Floats:
        """The value of the cell that holds each point; NaN outside the raster."""
        grid, values = self.grid, np.full(len(points), np.nan)
        cells = (points - (grid.west, grid.north)) / (grid.cell_width, -grid.cell_height)
        inside = np.flatnonzero(((cells >= 0) & (cells < (grid.columns, grid.rows))).all(axis=1))
        cells = cells[inside].astype(np.intp)
        tiles = cells // TILE @ (1, grid.columns)
        order = np.argsort(tiles, kind="stable")
        for group in np.split(order, np.unique(tiles[order], return_index=True)[1])[1:]:
            progress(0)
            corner = cells[group].min(axis=0)
            offsets = cells[group] - corner
            window = grid.window(*corner.tolist(), *(offsets.max(axis=0) + 1).tolist())
            values[inside[group]] = self.read(window)[offsets @ (1, window.columns)]
        return values

    def read(self, window: Grid) -> Floats:
        """Row by row from the north, with NaN for no data."""
        block = self._provider.block(1, QgsRectangle(*window.bounds), window.columns, window.rows)
        if not block.isValid() or not block.convert(Qgis.DataType.Float64):
            raise InputError("The cells of “{name}” could not be read.", name=self.name)
        values = np.frombuffer(block.data().data()).copy()
        if block.hasNoDataValue():
            values[np.isclose(values, block.noDataValue(), rtol=1e-7, atol=0)] = np.nan
        elif block.hasNoData():
            values[[block.isNoData(cell) for cell in range(len(values))]] = np.nan
        return np.where(np.isfinite(values), values, np.nan)


def grid_of(raster: QgsRasterLayer) -> Grid:
    extent, columns, rows = raster.extent(), raster.width(), raster.height()
    if not columns:
        raise InputError(
            "“{name}” has no cells of its own. Choose a raster file, such as a GeoTIFF.",
            name=raster.name(),
        )
    width, height = extent.width() / columns, extent.height() / rows
    return Grid(extent.xMinimum(), extent.yMaximum(), width, height, columns, rows)
