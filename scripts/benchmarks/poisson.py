"""Poisson kriging at centroids."""

from __future__ import annotations

import tempfile
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np

from ...engine import FitOptions, PointKriging, Variogram, observed_rates, poisson_kriging
from ...engine.arrays import Floats
from ...engine.geometry.places import diameter
from .geographies import Geography, gaussian_field, real_geographies, simulated_areas, write_layer
from .measure import compare, covers, in_qgis, in_r, seconds, whole_job

_GSTAT = """
library(gstat)
data <- data.frame(x = places[, 1], y = places[, 2], z = rates)
model <- gstat(formula = z ~ 1, locations = ~x + y, data = data, nmax = 32, weights = 1 / noise,
               model = vgm(1500, "Exp", 20000))
taken <- seconds(function() found <<- predict(model, data, debug.level = 0))
answer(seconds = taken, estimate = found$var1.pred)
"""
_JOB = """
algorithm = QgsApplication.processingRegistry().createAlgorithmById("pahneh:poissonkriging")
assert algorithm.run(given, QgsProcessingContext(), QgsProcessingFeedback())[1]
answer()
"""
_SF = """
library(sf); library(gstat)
areas <- st_read(path, quiet = TRUE)
data <- data.frame(st_coordinates(st_centroid(st_geometry(areas))))
data$z <- 1e5 * areas$cases / areas$population
noise <- 1e10 * sum(areas$cases) / sum(areas$population) / areas$population
model <- fit.variogram(variogram(z ~ 1, ~X + Y, data), vgm(c("Sph", "Exp", "Gau")))
model$psill[1] <- max(model$psill[1] - mean(noise), 0)
found <- predict(gstat(formula = z ~ 1, locations = ~X + Y, data = data, model = model, nmax = 32,
                       weights = 1 / noise), data, debug.level = 0)
st_write(cbind(areas, found[3:4]), tempfile(fileext = ".gpkg"), quiet = TRUE)
answer(done = TRUE)
"""
_REPLICATES = 50
# Model, practical range as a share of the map's width, and nugget as a share of the sill.
_TRUTHS = (("exponential", 0.4, 0.0), ("spherical", 0.2, 0.2), ("matern52", 0.3, 0.1))
_CASES_PER_AREA = (5, 50)


def speed() -> None:
    centres, fields = simulated_areas(30_000)
    rates = observed_rates(centres, fields["cases"], fields["population"])
    model = Variogram("exponential", 0, 1500, 20_000)
    places = rates.coordinates
    ours = seconds(lambda: PointKriging(rates, model).predict(places))
    gstat = in_r(_GSTAT, places=places, rates=rates.values, noise=rates.error_variance)
    compare("Kriging 30,000 areas, 32 neighbours", ours, "gstat", gstat["seconds"])
    found = PointKriging(rates, model).predict(places)
    print(
        f"Largest difference: {np.abs(found.estimate - gstat['estimate'])[~found.mended].max():.1g}"
    )
    for count in (10_000, 100_000):
        with tempfile.TemporaryDirectory() as folder:
            whole_job(
                f"Whole job with report, {count:,} areas",
                "poissonkriging",
                INPUT=write_layer(Path(folder, "areas.gpkg"), *simulated_areas(count), 500),
                CASES="cases",
                POPULATION="population",
                OUTPUT="risk.gpkg",
                REPORT="report.html",
            )


def beside_sf() -> None:
    """From a GeoPackage to a GeoPackage, with the start of QGIS and of R included."""
    with tempfile.TemporaryDirectory() as folder:
        layer = write_layer(Path(folder, "areas.gpkg"), *simulated_areas(30_000), 500)
        given = {"INPUT": str(layer), "CASES": "cases", "POPULATION": "population"}
        given["OUTPUT"] = str(Path(folder, "risk.gpkg"))
        jobs = partial(in_qgis, _JOB, given=given), partial(in_r, _SF, path=str(layer))
        # In turns, so that a slow spell of the machine falls on both.
        ours, theirs = np.median([[seconds(job, 1) for job in jobs] for _ in range(5)], axis=0)
    compare("Whole job", ours, "sf with gstat", theirs)


def accuracy() -> None:
    """Log-normal risks with a coefficient of variation of 0.42, and Poisson counts from them."""
    print("Geography, cases per area: MSE above the true covariance's (coverage), by fit")
    for (name, geography), cases in product(real_geographies().items(), _CASES_PER_AREA):
        scores = np.mean([_scores(geography, truth, cases) for truth in _TRUTHS], axis=0)
        cells = [
            f"{fit} {excess:.1%} ({covered:.1%})" for fit, (excess, covered) in zip(_FITS, scores)
        ]
        print(f"{name}, {cases}: {'; '.join(cells)}", flush=True)


_FITS = ("likelihood", "wls")


def _scores(geography: Geography, truth: tuple[str, float, float], cases_per_area: int) -> Floats:
    rng = np.random.default_rng(cases_per_area)
    places, population = geography.centres, geography.population
    model, reach, nugget = truth
    scale = reach * diameter(places) / Variogram(model, 0, 1, 1).practical_range
    logs = 0.16 * Variogram(model, nugget, 1 - nugget, scale).covariance(places, places)
    mean = cases_per_area / population.mean()
    errors, covered = np.zeros(len(_FITS) + 1), np.zeros(len(_FITS))
    for field in gaussian_field(logs, rng, _REPLICATES):
        risk = mean * np.exp(field - 0.08)
        cases = rng.poisson(risk * population)
        ideal = _dense_kriging(mean**2 * np.expm1(logs), cases, population)
        errors[-1] += np.mean((ideal - risk) ** 2)
        for index, fit in enumerate(_FITS):
            options = FitOptions(fit)
            found = poisson_kriging(places, cases, population, per=1, variogram=options).estimates
            errors[index] += np.mean((found.estimate - risk) ** 2)
            covered[index] += covers(found, risk).mean() / _REPLICATES
    return np.column_stack([errors[:-1] / errors[-1] - 1, covered])


def _dense_kriging(covariance: Floats, cases: Floats, population: Floats) -> Floats:
    matrix = covariance + np.diag(cases.sum() / population.sum() / population)
    ones, rates = np.linalg.solve(matrix, np.c_[np.ones(len(cases)), cases / population]).T
    mean = rates.sum() / ones.sum()
    return mean + covariance @ (rates - mean * ones)
