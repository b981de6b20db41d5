"""The jobs that people run most, of a few hundred places: each in QGIS, and beside a peer."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy.spatial import Delaunay

from ... import engine
from . import latent, ordinary, survival
from .geographies import simulated_areas
from .measure import compare, in_python, in_qgis, in_r

_OURS = """
from pahneh.scripts.benchmarks import everyday, measure
answer(seconds=measure.seconds(everyday.job(name, count), times))
"""
_R = """
library(%s)
data <- data.frame(x = places[, 1], y = places[, 2], z = 1e5 * cases / people)
data$id <- factor(seq_along(cases))
near <- lapply(split(links[, 2], links[, 1]), as.integer)
answer(seconds = seconds(function() { %s }))
"""
_GAM = """predict(gam(cases ~ s(%s) + offset(log(people)), poisson, data,
  method = "REML"), se.fit = TRUE)"""
_KRIGING = """model <- fit.variogram(variogram(z ~ 1, ~x + y, data), vgm(c("Sph", "Exp", "Gau")))
predict(gstat(formula = z ~ 1, locations = ~x + y, data = data, model = model, nmax = 32,
  weights = people / (1e10 * sum(cases) / sum(people))), data)"""
_PEERS = {
    "sglmm": (281, "mgcv", _GAM % 'x, y, bs = "gp", k = 200'),
    "bym": (400, "mgcv", _GAM % 'id, bs = "mrf", k = 100, xt = list(nb = near)'),
    "poisson": (400, "gstat", _KRIGING),
}


def _areas(count: int) -> tuple[Any, Any, Any, engine.Graph]:
    places, fields = simulated_areas(count)
    corners = Delaunay(places).simplices
    first, second = corners.ravel(), np.roll(corners, 1, axis=1).ravel()
    # The long sides of the hull's slivers are no borders.
    near = np.linalg.norm(places[first] - places[second], axis=1) < 4500
    graph = engine.Graph.of_pairs(first[near], second[near], count)
    return places, fields["cases"], fields["population"], graph


def job(name: str, count: int) -> Callable[[], Any]:
    """With the defaults."""
    if name == "sites":
        sites, counts, _ = latent.survey(count)
        return lambda: engine.sglmm(sites, counts, np.ones(count)).at(latent.CELLS, intervals=False)
    if name in ("gaussian", "skew"):
        return partial(survival.leukaemia(), frailty=name)
    if name == "ordinary":
        return ordinary.written_surface(count)
    places, cases, people, graph = _areas(count)
    if name == "bym":
        return partial(engine.bym, graph, cases, people)
    method: Any = engine.sglmm if name == "sglmm" else engine.poisson_kriging
    return partial(method, places, cases, people)


def _ours(name: str, count: int = 0, times: int = 3) -> float:
    return float(in_qgis(_OURS, name=name, count=count, times=times)["seconds"])


def speed() -> None:
    for name, (count, package, script) in _PEERS.items():
        places, cases, people, graph = _areas(count)
        links = np.transpose(graph.matrix.nonzero()) + 1
        peer = in_r(_R % (package, script), places=places, cases=cases, people=people, links=links)
        compare(f"{name}, {count} areas", _ours(name, count), package, peer["seconds"])
    sites, counts, _ = latent.survey(400)
    peer = in_python("gpboost", latent.GPBOOST, places=sites, cases=counts, cells=latent.CELLS)
    compare(
        "sglmm, 400 sites and 40,000 predictions", _ours("sites", 400), "GPBoost", peer["seconds"]
    )
    if theirs := survival.mgcv_seconds():
        compare("Leukaemia", gaussian := _ours("gaussian", times=2), "mgcv at rank 100", theirs)
        compare("Skew field", _ours("skew", times=1), "the Gaussian field", gaussian)
    compare(
        "500 points to 300 x 300 cells, written",
        _ours("ordinary", 500),
        "gstat",
        ordinary.gstat_seconds(500),
    )


def growth() -> None:
    for name, counts in (
        ("sglmm", (100, 200, 400, 1000)),
        ("bym", (100, 400, 3000, 30_000)),
        ("poisson", (100, 400, 1000, 4000)),
    ):
        times = (
            f"{count:,}: {_ours(name, count, 2 if count < 1000 else 1):.2g} s" for count in counts
        )
        print(f"{name}: {'; '.join(times)}", flush=True)
