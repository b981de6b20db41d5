"""A small valid call of each public function of the engine, on simulated data. Needs no QGIS."""

from functools import cache

import numpy as np
from shapely.geometry import box

from pahneh import engine

_rng = np.random.default_rng(3)
SIDE = 5
COUNT = SIDE**2
CORNERS = np.indices((SIDE, SIDE)).reshape(2, -1).T
PLACES = CORNERS + _rng.uniform(0.2, 0.8, (COUNT, 2))
SQUARES = [box(x, y, x + 1, y + 1).wkb for x, y in CORNERS]
GRAPH = engine.contiguity(SQUARES)
PEOPLE = _rng.integers(80, 200, COUNT).astype(float)
X = _rng.normal(size=COUNT)
CASES = _rng.binomial(PEOPLE.astype(int), 0.2 + 0.1 * np.sin(PLACES[:, 0])).astype(float)
OWNERS = np.repeat(np.arange(COUNT), 2)
POINTS = CORNERS[OWNERS] + _rng.uniform(0, 1, (2 * COUNT, 2))
SUPPORTS = engine.Supports.of(POINTS, np.ones(2 * COUNT), OWNERS, COUNT)
MODEL = engine.Variogram("exponential", 0.0, 0.004, 2.0)
FIXED = engine.FitOptions(model="exponential", nugget=0.0, partial_sill=0.3, range=2.0)
RATES = engine.observed_rates(PLACES, CASES, PEOPLE, per=1)
TABLE = engine.Strata.of([0, 0, 1, 1], 2, [1, 8, 3, 4], [100, 100, 300, 50])

QUICK_SCAN = engine.ScanOptions(replicates=99)
PANEL = {
    "cases": np.random.default_rng(4).poisson(np.outer(CASES, [1, 1, 1.1, 1.2, 1.3])) * 1.0,
    "population": np.outer(PEOPLE, np.ones(5)),
}
_COUNTS = {"cases": CASES, "population": PEOPLE, "per": 1.0}
_LATENT = {**_COUNTS, "family": "binomial", "covariates": {"x": X}}
CALLS = {
    "FitOptions": {},
    "LagOptions": {},
    "Priors": {},
    "Sampling": {},
    "ScanOptions": {},
    "Variogram": vars(MODEL),
    "SavedVariogram": {"variogram": MODEL, "distance_unit": "km"},
    "SavedVariogram.from_json": {"text": engine.SavedVariogram(MODEL, "km").to_json()},
    "Standard": {"starts": [0, 40], "weights": [3, 2]},
    "Graph": {"matrix": GRAPH.matrix},
    "Graph.of_pairs": {"first": [0, 1], "second": [1, 2], "count": 3, "weights": [1, 2]},
    "Supports.of": {"points": PLACES, "people": PEOPLE, "owners": range(COUNT), "count": COUNT},
    "Strata.of": {"areas": [0, 1], "count": 2, "cases": [1, 2], "person_years": [9, 9]},
    "PointKriging": {"observations": RATES, "variogram": MODEL},
    "areal_poisson_kriging": {"supports": SUPPORTS, **_COUNTS, "variogram": MODEL},
    "blended_risk": {"coordinates": PLACES, **_COUNTS, "graph": GRAPH},
    "bym": {"graph": GRAPH, **_LATENT},
    "closed_skew_normal": {"coordinates": PLACES, "variogram": MODEL, "delta": 1.0, "rng": _rng},
    "contiguity": {"polygons": SQUARES, "rook": True},
    "direct_estimates": {
        "areas": np.arange(200) % COUNT,
        "count": COUNT,
        "values": _rng.binomial(1, 0.3, 200),
        "weights": _rng.uniform(50, 90, 200),
        "strata": np.arange(200) % 2,
        "clusters": np.arange(200) // 10,
        "statistic": "mean",
    },
    "empirical_bayes_moran": {
        "counts": engine.Counts(CASES, PEOPLE, 1, 1),
        "graph": GRAPH,
        "rng": _rng,
    },
    "empirical_variogram": {"observations": RATES},
    "expected_counts": {"table": TABLE, "strata": [0, 1, 0, 1], "rates": [0.01, 0.1]},
    "fay_herriot": {
        "direct": CASES / PEOPLE,
        "sampling_variance": 0.16 / PEOPLE,
        "covariates": {"x": X},
        "effects": "car",
        "graph": GRAPH,
        "transform": "arcsine",
    },
    "fit_variogram": {"observations": RATES, "options": engine.FitOptions("ols", "spherical")},
    "ground_coordinates": {"longitude": PLACES[:, 0], "latitude": PLACES[:, 1]},
    "hot_spots": {"graph": GRAPH, "values": CASES, "population": PEOPLE, "replicates": 999},
    "internal_rates": {"table": TABLE, "strata": [0, 1, 0, 1]},
    "match_keys": {"area_keys": ["Qom", "Yazd"], "row_keys": ["yazd", "Qum"], "field": "name"},
    "observed_rates": {"coordinates": PLACES, **_COUNTS},
    "observed_values": {"coordinates": PLACES, "values": CASES / PEOPLE},
    "ordinary_kriging": {"coordinates": PLACES, "values": CASES / PEOPLE, "variogram": MODEL},
    "parse_ages": {"labels": ["0-39", "40+"]},
    "parse_dates": {"cells": ["2021-03-25", None]},
    "parse_numbers": {"cells": ["1,5", 2]},
    "poisson_kriging": {
        "coordinates": PLACES,
        **_COUNTS,
        "variogram": MODEL,
        "covariates": _LATENT["covariates"],
    },
    "scan": {"coordinates": PLACES, "cases": CASES, "population": PEOPLE, "options": QUICK_SCAN},
    "space_time_scan": {"coordinates": PLACES, **PANEL, "options": QUICK_SCAN, "prospective": True},
    "sglmm": {"coordinates": PLACES, **_LATENT, "covariance": FIXED},
    "simulate_survival": {"coordinates": PLACES, "variogram": MODEL, "rng": _rng},
    "smoothed_rates": {**_COUNTS, "method": "local", "graph": GRAPH},
    "space_time_model": {"graph": GRAPH, **PANEL, "interaction": "none", "forecast": 1},
    "spatial_survival": {
        "coordinates": PLACES,
        "time": _rng.exponential(np.exp(-X / 2)),
        "event": np.arange(COUNT) % 5 > 0,
        "covariates": {"x": X},
        "covariance": FIXED,
    },
    "standardised_rate": {
        "table": TABLE,
        "ages": [0, 40, 0, 40],
        "end": np.inf,
        "standard": engine.STANDARDS["who"],
    },
    "standardised_ratio": {"observed": [3, 0], "expected": [2.5, 1]},
}
_RECORDS = {name: CALLS["direct_estimates"][name] for name in ("areas", "values", "weights")}
CALLS["survey_prevalence"] = {"graph": GRAPH, **_RECORDS, "covariates": {"x": X}}


def function_named(name):
    owner, _, method = name.partition(".")
    return getattr(getattr(engine, owner), method) if method else getattr(engine, owner)


def call(name, /, **changes):
    return function_named(name)(**{**CALLS[name], **changes})


@cache
def result_of(name):
    return call(name)
