"""The one raster grid. A cell's value is that at its centre."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from shapely.geometry import MultiPoint

from ..arrays import Floats
from ..messages import InputError
from .places import outermost

TILE = 256
MOST_CELLS = 400_000_000
_CELLS_ALONG = 500
_ROUNDING = 1e-6


class Bounds(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    @classmethod
    def of(cls, points: Floats) -> Bounds:
        return cls(*np.nanmin(points, axis=0).tolist(), *np.nanmax(points, axis=0).tolist())


class Tile(NamedTuple):
    column: int
    row: int
    grid: Grid


@dataclass(frozen=True)
class Grid:
    west: float
    north: float
    cell_width: float
    cell_height: float
    columns: int
    rows: int

    @classmethod
    def covering(cls, bounds: Bounds, cell_size: float | None = None) -> Grid:
        """From the north-west corner. By default cells have a round size, about 500 to a side.

        >>> Grid.covering(Bounds(0, 0, 10, 4), 3)
        Grid(west=0, north=4, cell_width=3, cell_height=3, columns=4, rows=2)
        """
        longest = max(bounds.east - bounds.west, bounds.north - bounds.south)
        size = cell_size or round_step(longest / _CELLS_ALONG)
        return cls(bounds.west, bounds.north, size, size, 1, 1).aligned(bounds)

    def aligned(self, bounds: Bounds, most_cells: int | None = MOST_CELLS) -> Grid:
        """The smallest grid that covers `bounds` and whose cells line up with these."""
        left = math.floor((bounds.west - self.west) / self.cell_width + _ROUNDING)
        top = math.floor((self.north - bounds.north) / self.cell_height + _ROUNDING)
        right = math.ceil((bounds.east - self.west) / self.cell_width - _ROUNDING)
        bottom = math.ceil((self.north - bounds.south) / self.cell_height - _ROUNDING)
        grid = self.window(left, top, max(right - left, 1), max(bottom - top, 1))
        if most_cells and grid.columns * grid.rows > most_cells:
            raise InputError(
                "The grid would have {columns} by {rows} cells, and the limit is {most}. Raise "
                "“Cell size”, which is {size} in the units of the layer's CRS, or shrink “Extent”.",
                columns=grid.columns,
                rows=grid.rows,
                most=most_cells,
                size=self.cell_width,
            )
        return grid

    def window(self, column: int, row: int, columns: int, rows: int) -> Grid:
        west, north = self.west + column * self.cell_width, self.north - row * self.cell_height
        return replace(self, west=west, north=north, columns=columns, rows=rows)

    @property
    def bounds(self) -> Bounds:
        corner = self.window(self.columns, self.rows, 0, 0)
        return Bounds(self.west, corner.north, corner.west, self.north)

    @property
    def geotransform(self) -> tuple[float, ...]:
        return self.west, self.cell_width, 0, self.north, 0, -self.cell_height

    def centres(self) -> Floats:
        """Row by row from the north."""
        x = self.west + (np.arange(self.columns) + 0.5) * self.cell_width
        y = self.north - (np.arange(self.rows) + 0.5) * self.cell_height
        return np.column_stack([np.tile(x, self.rows), np.repeat(y, self.columns)])

    def tiles(self) -> list[Tile]:
        return [
            Tile(x, y, self.window(x, y, min(TILE, self.columns - x), min(TILE, self.rows - y)))
            for y in range(0, self.rows, TILE)
            for x in range(0, self.columns, TILE)
        ]


def round_step(size: float) -> float:
    """The nearest of 1, 2, 2.5 and 5 times a power of ten."""
    power = math.floor(math.log10(size or 1))
    steps = [float(f"{mantissa}e{power}") for mantissa in (1, 2, 2.5, 5, 10)]
    return min(steps, key=lambda step: abs(math.log(step / (size or 1))))


def padded_hull(points: Floats) -> bytes:
    """The convex hull as WKB, grown by a twentieth of its width, which also gives a line area."""
    margin = np.ptp(points, axis=0).max() / 20 or 1.0
    return bytes(MultiPoint(outermost(points).tolist()).convex_hull.buffer(margin).wkb)
