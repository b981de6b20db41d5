"""Every method at a usual size and at ten times that: beside a peer, and as a whole job."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
from scipy.spatial import Delaunay

from ... import engine
from . import latent
from .geographies import simulated_areas, waves, write_layer
from .measure import compare, in_r, seconds, whole_job

_SIZES = (400, 4000)
_COUNTS = {"CASES": "cases", "POPULATION": "population"}
_RASTER = {"OUTPUT_RASTER": "r.tif", "OUTPUT_VARIANCE_RASTER": "v.tif"}
_KEYS = {"INPUT_KEY": "id", "TABLE_KEY": "id"}
_JOBS: dict[str, dict[str, Any]] = {
    "poissonkriging": _COUNTS,
    "poissonsurface": {**_COUNTS, **_RASTER},
    "ordinarykriging": {"VALUE": "cases", **_RASTER},
    "variogram": _COUNTS,
    "sglmm": {**_COUNTS, **_RASTER},
    "bym": _COUNTS,
    "fayherriot": {"DIRECT": "cases", "SAMPLING_VARIANCE": "population"},
    "survival": {"TIME": "population", "EVENT": "event", "MODEL": 2, **_RASTER},
    "rates": {**_COUNTS, "METHOD": 2},
    "directestimates": {**_KEYS, "VALUE": "cases"},
    "standardize": {**_KEYS, **_COUNTS, "STRATA": "event"},
}
_R_DATA = """
library(%s)
data <- data.frame(x = places[, 1], y = places[, 2], z = 1e5 * cases / people, id = factor(ids))
near <- structure(lapply(split(links[, 2], links[, 1]), as.integer), class = "nb", region.id = ids)
answer(seconds = seconds(function() { %s }, 1))
"""
_GSTAT_FIT = 'model <- fit.variogram(variogram(z ~ 1, ~x + y, data), vgm(c("Sph", "Exp", "Gau")))\n'
_GSTAT_POISSON = (
    _GSTAT_FIT
    + """predict(gstat(formula = z ~ 1, locations = ~x + y, data = data, model = model, nmax = 32,
      weights = people / (1e10 * sum(cases) / sum(people))), data, block = %s)"""
)
# For each method, the R package and what it is asked to do.
_PEERS = {
    "Variogram by least squares": ("gstat", _GSTAT_FIT),
    "Poisson kriging, with its fit": ("gstat", _GSTAT_POISSON % "numeric(0)"),
    "Area-to-area kriging, beside point-to-block": ("gstat", _GSTAT_POISSON % "c(2000, 2000)"),
    "Ordinary kriging to 40,000 places, with its fit": (
        "gstat",
        _GSTAT_FIT + "krige(z ~ 1, ~x + y, data, as.data.frame(targets), model, nmax = 32)",
    ),
    "BYM2": (
        "mgcv",
        """predict(gam(cases ~ s(id, bs = "mrf", k = 100, xt = list(nb = unclass(near))) +
          offset(log(people)), poisson, data, method = "REML"), se.fit = TRUE)""",
    ),
    "Fay-Herriot, independent": ("metafor", "blup(rma(data$z, 1e7 / people))"),
    "Survival, Gaussian field": (
        "mgcv",
        'gam(time ~ dose + s(x, y, bs = "gp", k = 100, m = c(2, 2e4, 1)), cox.ph, data)',
    ),
    "Local empirical Bayes and Moran's I": (
        "spdep",
        "EBlocal(cases, people, near); EBImoran.mc(cases, people, nb2listw(near), 999)",
    ),
    "Direct estimates from 10 records an area": (
        "survey",
        "svyby(~value, ~area, svydesign(~1, weights = ~weight, data = data.frame(rows)), svymean)",
    ),
    "Standardised rates from 10 ages an area": (
        "epitools",
        """with(rows, lapply(split(seq_along(area), area), function(i)
          ageadjust.direct(value[i], weight[i], stdpop = 10:1)))""",
    ),
}


def whole_jobs() -> None:
    """With a report, on touching simulated polygons."""
    for (name, given), count in product(_JOBS.items(), _SIZES):
        centres, fields = simulated_areas(count)
        fields.update(id=np.arange(count) * 1.0, event=(np.arange(count) % 5 > 0) * 1.0)
        with tempfile.TemporaryDirectory() as folder:
            layer = write_layer(Path(folder, "areas.gpkg"), centres, fields, 1350)
            files = {"INPUT": layer, "OUTPUT": "r.gpkg", "REPORT": "r.html"}
            table = {"TABLE": layer} if "TABLE_KEY" in given else {}
            whole_job(f"{name}, {count:,} rows", name, **files, **table, **given)


def beside_peers() -> None:
    """The statistics alone. A peer that lacks the method does the nearest thing that it can."""
    for count in _SIZES:
        works, inputs = _works(count)
        for work, (title, peer) in zip(works, _PEERS.items()):
            theirs = in_r(_R_DATA % peer, **inputs)["seconds"]
            compare(f"{title}, {count:,}", seconds(work, 1), peer[0], theirs)
    latent.speed(_SIZES)


def _works(count: int) -> tuple[list[Callable[[], Any]], dict[str, Any]]:
    """Our side of each of `_PEERS`, in that order, and the same data for R."""
    rng, (places, fields) = np.random.default_rng(1), simulated_areas(count)
    cases, people = fields["cases"], fields["population"]
    rates, corners = 1e5 * cases / people, Delaunay(places).simplices
    graph = engine.Graph.of_pairs(corners.ravel(), np.roll(corners, 1, axis=1).ravel(), count)
    targets = rng.uniform(places.min(axis=0), places.max(axis=0), (40_000, 2))
    points = (places[:, None] + 500 * (np.indices((4, 4)).reshape(2, -1).T - 1.5)).reshape(-1, 2)
    squares = engine.Supports.of(points, people.repeat(16) / 16, np.arange(count).repeat(16), count)
    dose = rng.standard_normal(count)
    time = rng.exponential(np.exp(-dose - waves(places, 2e4, rng)))
    area, ages = np.divmod(np.arange(10 * count), 10)
    value, weight = rng.poisson(5, len(area)) * 1.0, rng.uniform(500, 5000, len(area))

    def local_rates() -> None:
        found = engine.smoothed_rates(cases, people, method="local", graph=graph)
        engine.empirical_bayes_moran(found.counts, graph, rng)

    def standardise() -> None:
        table = engine.Strata.of(area, count, value, weight)
        engine.standardised_rate(table, 10.0 * ages, np.inf, engine.STANDARDS["who"])

    exponential = engine.FitOptions(model="exponential")
    works: list[Callable[[], Any]] = [
        lambda: engine.fit_variogram(
            engine.observed_values(places, rates), engine.FitOptions("wls")
        ),
        lambda: engine.poisson_kriging(places, cases, people),
        lambda: engine.areal_poisson_kriging(squares, cases, people),
        lambda: engine.ordinary_kriging(places, rates, neighbours=32).at(targets),
        lambda: engine.bym(graph, cases, people),
        lambda: engine.fay_herriot(rates, 1e7 / people),
        lambda: engine.spatial_survival(
            places, time, np.ones(count), covariates={"dose": dose}, covariance=exponential
        ),
        local_rates,
        lambda: engine.direct_estimates(area, count, value, weight),
        standardise,
    ]
    inputs = {"places": places, "cases": cases, "people": people, "time": time, "dose": dose}
    return works, {
        **inputs,
        "ids": np.arange(count) + 1,
        "links": np.transpose(graph.matrix.nonzero()) + 1,
        "targets": dict(zip("xy", targets.T)),
        "rows": {"area": area, "value": value, "weight": weight},
    }
