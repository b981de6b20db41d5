"""The scans and hot spots: false alarms, speed and memory."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
from scipy.spatial.distance import cdist
from scipy.special import xlogy

from ... import engine
from ...engine.arrays import Floats
from .geographies import DATA, available, read, real_geographies, simulated_areas, write_layer
from .measure import compare, in_python, seconds, whole_job

_MAPS = 4000
_HOMICIDE = DATA / "us_homicide/us_homicide.gpkg"
_ESDA = """
import esda, libpysal
weights = libpysal.weights.W(dict(enumerate(neighbours)), silence_warnings=True)
weights.transform = "r"
taken = []
for _ in range(2):  # the first run compiles
    start = time.perf_counter()
    esda.Moran_Local_Rate(np.array(cases), np.array(people), weights, permutations=9999, seed=1,
                          keep_simulations=False)
    taken.append(time.perf_counter() - start)
answer(seconds=min(taken))
"""


def false_alarms() -> None:
    """Maps with no cluster, over North Carolina's counties, each against 99 chance maps."""
    rng, counties = np.random.default_rng(1), real_geographies()["North Carolina"]
    places, births = counties.centres, counties.population
    people, season = np.outer(births, np.ones(4)), np.array([1, 1.5, 2, 1.2])
    quick, trials = engine.ScanOptions(replicates=99), np.ceil(births / 20).astype(int)
    models: dict[str, Callable[[], engine.Scan]] = {
        "Poisson": lambda: engine.scan(
            places, rng.poisson(births / 500), births, options=quick, rng=rng
        ),
        "Bernoulli, high or low": lambda: engine.scan(
            places,
            rng.binomial(trials, 0.2),
            trials,
            options=engine.ScanOptions("bernoulli", "both", replicates=99),
            rng=rng,
        ),
        "Space-time Poisson, adjusted for a season": lambda: engine.space_time_scan(
            places,
            rng.poisson(people * season / 2000),
            people,
            options=quick,
            max_periods=1,
            adjust_trend=True,
            rng=rng,
        ),
        "Permutation, prospective": lambda: engine.space_time_scan(
            places, rng.poisson(people * season / 2000), options=quick, prospective=True, rng=rng
        ),
    }
    for name, model in models.items():
        alarms = np.mean([model().clusters[0].p_value <= 0.05 for _ in range(_MAPS)])
        print(f"{name}: {alarms:.1%} of {_MAPS} maps", flush=True)
    graph = engine.contiguity(counties.shapes)
    tests = [
        engine.hot_spots(graph, rng.poisson(births / 500), births, replicates=999, rng=rng)
        for _ in range(500)
    ]
    print(
        f"Local Moran: p <= 0.05 in {np.mean([one.p_value <= 0.05 for one in tests]):.1%} of areas"
    )


def speed() -> None:
    if not available(_HOMICIDE):
        return
    counties = read(_HOMICIDE, "counties", "pop90")
    places, people = counties.centres, counties.population
    cases = read(_HOMICIDE, "counties", "homicides90").population
    ours = seconds(lambda: engine.scan(places, cases, people), 2)
    plain = seconds(lambda: _plain_scan(places, cases, people), 1)
    compare("Scan of 3,085 counties", ours, "a plain cumulative-sum scan", plain)
    graph = engine.contiguity(counties.shapes)
    neighbours = graph.matrix.tolil().rows.tolist()
    theirs = in_python("esda numba", _ESDA, neighbours=neighbours, cases=cases, people=people)
    ours = seconds(lambda: engine.hot_spots(graph, cases, people))
    compare("Local Moran, 9,999 permutations", ours, "esda", theirs["seconds"])


def memory() -> None:
    with tempfile.TemporaryDirectory() as folder:
        layer = write_layer(Path(folder, "areas.gpkg"), *simulated_areas(20_000), 1350)
        given = {"INPUT": layer, "CASES": "cases", "POPULATION": "population", "OUTPUT": "r.gpkg"}
        whole_job("Hot spots of 20,000 areas", "hotspots", **given)
        whole_job("Scan of 20,000 areas", "scan", **given, OUTPUT_CLUSTERS="c.gpkg")


def _plain_scan(places: Floats, cases: Floats, people: Floats) -> None:
    """Every circle's ratio for every chance map, a centre at a time."""
    total, shares = round(cases.sum()), people / people.sum()
    maps, best = np.random.default_rng(1).multinomial(total, shares, 999).T.copy(), np.zeros(999)
    for centre in places:
        order = np.argsort(cdist([centre], places)[0])
        order = order[np.cumsum(shares[order]) <= 0.5]
        observed, expected = (
            np.cumsum(maps[order], axis=0),
            total * np.cumsum(shares[order])[:, None],
        )
        ratios = xlogy(observed, observed / expected)
        ratios += xlogy(total - observed, (total - observed) / (total - expected))
        best = np.maximum(best, np.where(observed > expected, ratios, 0).max(axis=0))
