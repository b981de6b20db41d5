"""Makes the simulated samples. Run it as `python3 -m pahneh.scripts.simulate_samples`."""

from __future__ import annotations

from datetime import date, timedelta

import numpy as np
from osgeo import gdal
from scipy.special import expit

from ..engine.geometry.grid import Bounds, Grid
from .benchmarks.geographies import read, waves, write_layer
from .benchmarks.measure import SCRIPTS

SAMPLES = SCRIPTS.parent / "samples"
COUNTIES = SAMPLES / "nc_sids.gpkg"


def survey() -> None:
    """logit(prevalence) = -1.5 + 0.8 wetness + a field of variance 0.5 and range 15 km."""
    rng, grid = np.random.default_rng(1), Grid.covering(Bounds(6e5, 3.7e6, 7.6e5, 3.82e6), 2000)
    wetness = waves(grid.centres(), 60_000, rng).round(2)
    path = str(SAMPLES / "simulated_wetness.tif")
    image = gdal.GetDriverByName("GTiff").Create(path, grid.columns, grid.rows, 1, gdal.GDT_Float32)
    image.SetGeoTransform(grid.geotransform)
    image.SetProjection("EPSG:32639")
    image.WriteRaster(0, 0, grid.columns, grid.rows, wetness.astype(np.float32).tobytes())
    cells = rng.choice(len(wetness), 120, replace=False)
    places = grid.centres()[cells] + rng.uniform(-900, 900, (120, 2))
    tested = rng.integers(20, 90, 120)
    prevalence = expit(-1.5 + 0.8 * wetness[cells] + np.sqrt(0.5) * waves(places, 15_000, rng))
    fields = {"positive": rng.binomial(tested, prevalence) * 1.0, "tested": tested * 1.0}
    (SAMPLES / "simulated_survey.gpkg").unlink(missing_ok=True)
    write_layer(SAMPLES / "simulated_survey.gpkg", places, fields)


def households() -> None:
    """The share uninsured has log odds -1.5 + a field of variance 0.3 and range 100 km.

    Every fifth county is unsampled, and the others have from 3 to 60 records.
    """
    rng, path = np.random.default_rng(2), SAMPLES / "nc_sids.gpkg"
    counties, codes = read(path, "nc_sids", "BIR74"), read(path, "nc_sids", "FIPS").population
    shares = expit(-1.5 + np.sqrt(0.3) * waves(counties.centres, 100, rng))
    lines = ["FIPS,uninsured,weight"]
    for row in np.flatnonzero(np.arange(100) % 5):
        count = int(np.clip(counties.population[row] / 100, 3, 60))
        weights = 5 * counties.population[row] / count * rng.uniform(0.7, 1.3, count)
        lines += [f"{codes[row]:.0f},{int(rng.random() < shares[row])},{w:.0f}" for w in weights]
    (SAMPLES / "simulated_households.csv").write_text("\n".join(lines) + "\n")


def registry() -> None:
    """Rates that rise with age, times a field of variance 0.06 and range 100 km on the log scale.

    The west is older, so crude rates there are high for that reason alone.
    """
    rng, path = np.random.default_rng(3), SAMPLES / "nc_sids.gpkg"
    counties, dataset = read(path, "nc_sids", "BIR74"), gdal.OpenEx(str(path))
    risks = np.exp(np.sqrt(0.06) * waves(counties.centres, 100, rng))
    lines = ["county,age,cases,population"]
    for feature, births, risk, east in zip(
        dataset.GetLayer(0), counties.population, risks, counties.centres[:, 0]
    ):
        shares = np.array([0.45, 0.35, 0.15, 0.05]) * np.exp(-east / 1000 * np.arange(4))
        people = np.rint(15 * births * shares / shares.sum())
        cases = rng.poisson(risk * people * [2e-5, 2e-4, 1.5e-3, 4e-3])
        for row in zip(("0-29", "30-54", "55-74", "75+"), cases, people.astype(int)):
            lines.append(",".join(map(str, (feature["NAME"], *row))))
    (SAMPLES / "simulated_registry.csv").write_text("\n".join(lines) + "\n")


def outbreak() -> None:
    """Cases in proportion to births, with a season, over the first 20 ISO weeks of 2024.

    In the last two weeks, the risk is five times as high within 55 km of Robeson.
    """
    rng, names, counties = np.random.default_rng(4), _names(), read(COUNTIES, "nc_sids", "BIR74")
    distances = np.linalg.norm(counties.centres - counties.centres[names.index("Robeson")], axis=1)
    lines = ["date,county"]
    for day in range(140):
        risks = (1 + 0.4 * np.cos(day / 30)) * np.where((day >= 126) & (distances < 55), 5, 1)
        cases = rng.poisson(16 * risks * counties.population / counties.population.sum())
        lines += [f"{date(2024, 1, 1) + timedelta(day)},{one}" for one in np.repeat(names, cases)]
    (SAMPLES / "simulated_outbreak.csv").write_text("\n".join(lines) + "\n")


def years() -> None:
    """Ten years of a risk that rises by 2% a year, faster in the east and slower in the west.

    On the log scale it has a lasting field of variance 0.06 and range 100 km.
    """
    rng, names, counties = np.random.default_rng(5), _names(), read(COUNTIES, "nc_sids", "BIR74")
    lasting, slopes = waves(counties.centres, 100, rng) * 0.06**0.5, counties.centres[:, 0] / 7000
    lines = ["county,year,cases,population"]
    for year in range(10):
        people = np.rint(15 * counties.population * 1.01**year).astype(int)
        cases = rng.poisson(6e-4 * people * np.exp(lasting + (0.02 + slopes) * (year - 4.5)))
        lines += [f"{name},{2014 + year},{a},{b}" for name, a, b in zip(names, cases, people)]
    (SAMPLES / "simulated_years.csv").write_text("\n".join(lines) + "\n")


def _names() -> list[str]:
    dataset = gdal.OpenEx(str(COUNTIES))
    return [feature["NAME"] for feature in dataset.GetLayer(0)]


if __name__ == "__main__":
    survey()
    households()
    registry()
    outbreak()
    years()
