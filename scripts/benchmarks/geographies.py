"""Real geographies to simulate on, and simulated layers of any size."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr, osr

from ...engine.arrays import Floats
from ...engine.geometry.centroids import centroids
from ...engine.geometry.ground import GroundFrame, geocentric
from ...engine.geometry.outlines import read_outlines
from .measure import SCRIPTS

DATA = Path(os.environ.get("PAHNEH_DATA", SCRIPTS.parent.parent / "shared" / "data"))
_SOURCES = {
    "North Carolina": (SCRIPTS.parent / "samples/nc_sids.gpkg", "nc_sids", "BIR74"),
    "Scotland": (DATA / "scotland_lip/scotland_lip.gpkg", "districts", "person_years"),
    "Iran": (DATA / "iran/iran_2016.gpkg", "counties", "population"),
}
ogr.UseExceptions()


@dataclass(frozen=True)
class Geography:
    shapes: list[bytes]
    """In degrees."""
    population: Floats

    def measure(self, degrees: Floats) -> Floats:
        frame = GroundFrame.around(geocentric(*centroids(read_outlines(self.shapes)).T))
        return frame.local(geocentric(*degrees.T))

    @property
    def centres(self) -> Floats:
        return self.measure(centroids(read_outlines(self.shapes)))


def available(path: Path) -> bool:
    if not path.exists():
        print(f"skipped: {path.name} is not there (set PAHNEH_DATA)")
    return path.exists()


def real_geographies() -> dict[str, Geography]:
    return {name: read(*source) for name, source in _SOURCES.items() if available(source[0])}


def read(path: Path, layer: str, field: str) -> Geography:
    dataset = ogr.Open(str(path))
    shapes, population, features = [], [], dataset.GetLayerByName(layer)
    to_degrees = osr.CoordinateTransformation(features.GetSpatialRef(), _crs(4326))
    for feature in features:
        geometry = feature.GetGeometryRef()
        geometry.Transform(to_degrees)
        shapes.append(bytes(geometry.ExportToWkb(ogr.wkbNDR)))
        population.append(feature[field])
    return Geography(shapes, np.array(population, dtype=float))


def gaussian_field(covariance: Floats, rng: np.random.Generator, count: int) -> Floats:
    """`count` simulated fields, one to a row."""
    factor = np.linalg.cholesky(covariance + 1e-9 * np.eye(len(covariance)))
    return rng.standard_normal((count, len(covariance))) @ factor.T


def waves(points: Floats, reach: float, rng: np.random.Generator, count: int = 300) -> Floats:
    """A simulated field of variance 1 and covariance exp(-h / reach), at any number of points."""
    frequencies = rng.standard_normal((count, points.shape[1])) / rng.standard_normal((count, 1))
    total = np.zeros(len(points))
    for frequency, phase in zip(frequencies / reach, rng.uniform(0, 2 * np.pi, count)):
        total += np.cos(points @ frequency + phase)
    return total * np.sqrt(2 / count)


def simulated_areas(count: int) -> tuple[Floats, dict[str, Floats]]:
    """The centres in metres of a jittered grid of areas, with cases and populations."""
    rng = np.random.default_rng(count)
    cells = np.column_stack(np.divmod(np.arange(count), np.ceil(np.sqrt(count))))
    centres = (cells + rng.uniform(0.3, 0.7, (count, 2))) * 2000 + (200_000, 3_500_000)
    population = np.ceil(rng.lognormal(8.5, 1, count))
    risk = 1e-3 * np.exp(0.4 * waves(centres, 20_000, rng))
    return centres, {"cases": rng.poisson(risk * population) * 1.0, "population": population}


def write_layer(path: Path, centres: Floats, fields: dict[str, Floats], radius: float = 0) -> Path:
    """Points in UTM metres, or with a radius, twelve-sided polygons round them."""
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer(
        "simulated", _crs(32639), ogr.wkbPolygon if radius else ogr.wkbPoint
    )
    for name in fields:
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTReal))
    layer.StartTransaction()
    rows: Sequence[Any] = np.column_stack([centres, *fields.values()]).tolist()
    for x, y, *values in rows:
        feature = ogr.Feature(layer.GetLayerDefn())
        point = ogr.CreateGeometryFromWkt(f"POINT ({x} {y})")
        feature.SetGeometry(point.Buffer(radius, 3) if radius else point)
        for index, value in enumerate(values):
            feature.SetField(index, value)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def _crs(code: int) -> Any:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(code)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs
