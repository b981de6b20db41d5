"""Ordinary kriging to a grid."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from ...engine import Variogram, ordinary_kriging
from ...engine.arrays import Floats
from ...engine.geometry.grid import Bounds, Grid
from .geographies import waves, write_layer
from .measure import compare, in_python, in_r, seconds, whole_job

_GSTAT = """
library(gstat)
data <- data.frame(x = places[, 1], y = places[, 2], z = values)
cells <- expand.grid(x = seq(cell / 2, 1e5, cell), y = rev(seq(cell / 2, 1e5, cell)))
work <- function() found <<- krige(z ~ 1, ~x + y, data, cells, vgm(1, "Exp", 15000, 0.1),
                                   nmax = if (neighbours) neighbours else Inf, debug.level = 0)
taken <- seconds(work, if (neighbours) 2 else 1)
answer(seconds = taken, variance = found$var1.var)
"""
_PYKRIGE = """
from pykrige.ok import OrdinaryKriging
axis, (x, y) = np.arange(100, 1e5, 200), np.transpose(places)
start = time.perf_counter()
model = OrdinaryKriging(x, y, values, "exponential", {"psill": 1, "range": 45000, "nugget": 0.1})
model.execute("grid", axis, axis)
answer(seconds=time.perf_counter() - start)
"""


def speed() -> None:
    places, values = _sites(500)
    cells = Grid.covering(Bounds(0, 0, 1e5, 1e5), 200).centres()
    model = Variogram("exponential", 0.1, 1, 15_000)

    def krige(neighbours: int) -> Floats:
        return (
            ordinary_kriging(places, values, variogram=model, neighbours=neighbours)
            .at(cells)
            .variance
        )

    for neighbours in (0, 32):
        title = f"500 points to 500 x 500 cells with variance, {neighbours or 'all'} neighbours"
        ours = seconds(partial(krige, neighbours))
        gstat = in_r(_GSTAT, places=places, values=values, neighbours=neighbours, cell=200)
        compare(title, ours, "gstat", gstat["seconds"])
        print(f"Largest difference: {np.abs(krige(neighbours) - gstat['variance']).max():.1g}")
        if not neighbours:
            peer = in_python("pykrige", _PYKRIGE, places=places, values=values)
            compare(title, ours, "PyKrige", peer["seconds"])


def gstat_seconds(count: int) -> float:
    places, values = _sites(count)
    return float(
        in_r(_GSTAT, places=places, values=values, neighbours=0, cell=1e5 / 300)["seconds"]
    )


def written_surface(count: int) -> Callable[[], Any]:
    """From a file to two rasters, with gstat's variogram. It needs a running QGIS."""
    folder, (places, values) = tempfile.TemporaryDirectory(), _sites(count)
    layer = write_layer(Path(folder.name, "sites.gpkg"), places, {"z": values})
    given = {
        "INPUT": str(layer),
        "VALUE": "z",
        "EXTENT": "0,100000,0,100000",
        "CELL_SIZE": 1e5 / 300,
    }
    given |= {"DISTANCE": 1, "MODEL": 2, "NUGGET": 0.1, "PARTIAL_SILL": 1, "RANGE": 15_000}

    def work() -> None:
        files = {
            name: f"{folder.name}/{name}.tif"
            for name in ("OUTPUT_RASTER", "OUTPUT_VARIANCE_RASTER")
        }
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(
            "pahneh:ordinarykriging"
        )
        if not algorithm.run(given | files, QgsProcessingContext(), QgsProcessingFeedback())[1]:
            raise RuntimeError("the kriging failed")

    return work


def memory() -> None:
    for count, cell in ((500, 200), (500, 20), (500_000, 200)):
        places, values = _sites(count)
        with tempfile.TemporaryDirectory() as folder:
            whole_job(
                f"Whole job, {count:,} points to {100_000 // cell:,} cells square",
                "ordinarykriging",
                INPUT=write_layer(Path(folder, "sites.gpkg"), places, {"z": values}),
                VALUE="z",
                EXTENT="0,100000,0,100000",
                CELL_SIZE=cell,
                OUTPUT_RASTER="estimate.tif",
                OUTPUT_VARIANCE_RASTER="variance.tif",
                OUTPUT_CONTOURS="contours.gpkg",
                REPORT="report.html",
            )


def _sites(count: int) -> tuple[Floats, Floats]:
    rng = np.random.default_rng(count)
    places = rng.uniform(0, 1e5, (count, 2))
    return places, waves(places, 15_000, rng) + rng.normal(0, 0.3, count)
