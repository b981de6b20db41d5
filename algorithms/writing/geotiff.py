"""A compressed GeoTIFF, written a tile at a time."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.arrays import Floats, Integers, spread_sample
from ...engine.geometry.grid import TILE, Grid, Tile
from ..frame.gdal_calls import checked_gdal, close_dataset
from ..frame.staging import writing

NODATA = float(np.finfo(np.float32).min)
_OPTIONS = (
    "TILED=YES",
    f"BLOCKXSIZE={TILE}",
    f"BLOCKYSIZE={TILE}",
    "COMPRESS=DEFLATE",
    "ZLEVEL=1",
    "PREDICTOR=3",
    "BIGTIFF=IF_SAFER",
)
_SAMPLED = 200_000


class GeoTiff:
    """`final` is the path that errors give, and `name` is that of the band."""

    def __init__(
        self, path: Path, final: str, name: str, grid: Grid, crs: QgsCoordinateReferenceSystem
    ) -> None:
        self.path = path
        self._final = final
        self._share = min(_SAMPLED / (grid.columns * grid.rows), 1)
        self._sample: list[Floats] = [np.empty(0)]
        with self._writing():
            self._dataset = gdal.GetDriverByName("GTiff").Create(
                str(path), grid.columns, grid.rows, 1, gdal.GDT_Float64, list(_OPTIONS)
            )
            self._dataset.SetGeoTransform(grid.geotransform)
            if crs.isValid():
                variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
                self._dataset.SetProjection(crs.toWkt(variant))
            self._dataset.GetRasterBand(1).SetDescription(name)
            self._dataset.GetRasterBand(1).SetNoDataValue(NODATA)

    @property
    def sample(self) -> Floats:
        """Enough of the values to choose a legend by, the least and the greatest among them."""
        return np.concatenate(self._sample)

    def write(self, tile: Tile, cells: Integers, values: Floats) -> None:
        """`values` belong to `cells` of the tile; its other cells, and NaN, get no data."""
        columns, rows = tile.grid.columns, tile.grid.rows
        known = np.isfinite(values)
        block, kept = np.full(columns * rows, NODATA), values[known]
        block[cells[known]] = kept
        if len(kept):
            picked = kept[spread_sample(len(kept), int(self._share * len(kept)) + 1)]
            self._sample.append(np.r_[picked, kept.min(), kept.max()])
        with self._writing():
            self._dataset.WriteRaster(tile.column, tile.row, columns, rows, block.tobytes())
            # Otherwise GDAL's cache would grow with the grid.
            self._dataset.GetRasterBand(1).FlushCache()

    def close(self) -> None:
        with self._writing():
            try:
                if self._dataset is not None:
                    close_dataset(self._dataset)
            finally:
                self._dataset = None

    def __enter__(self) -> GeoTiff:
        return self

    def __exit__(self, failure: type | None, *details: object) -> None:
        with suppress(Exception if failure else ()):  # type: ignore[arg-type]
            self.close()

    @contextmanager
    def _writing(self) -> Iterator[None]:
        with writing(self._final), checked_gdal():
            yield
