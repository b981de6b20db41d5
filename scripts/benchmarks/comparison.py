"""The accuracy of all the methods for counts, side by side."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np

from ... import engine
from ...engine.arrays import Floats
from ...engine.geometry.places import diameter, spacing
from ...engine.geometry.polygons import even_supports
from .geographies import real_geographies, waves
from .measure import covers

_METHODS = ("crude", "global EB", "local EB", "centroids", "area-to-area", "BYM2", "SGLMM")
_PATTERNS = ("smooth", "clustered", "none")
_CASES_PER_AREA = {"rare": 5, "common": 100}
_AREAS_TO_SCORE = 500


def accuracy() -> None:
    """Relative risks within the areas, averaged over them; every method runs with its defaults."""
    print(f"MSE as a share of the crude rates' (coverage): {', '.join(_METHODS)}")
    for name, geography in real_geographies().items():
        even = even_supports(geography.shapes, 16)
        supports = even.moved(geography.measure(even.points))
        graph = engine.contiguity(geography.shapes)
        for pattern, (disease, cases) in product(_PATTERNS, _CASES_PER_AREA.items()):
            rng, scores = np.random.default_rng([cases, len(pattern)]), []
            expected = cases * geography.population / geography.population.mean()
            for _ in range(-(-_AREAS_TO_SCORE // len(expected))):
                risk = _risk(pattern, supports, rng)
                found = _estimates(supports, graph, rng.poisson(risk * expected), expected)
                scores.append(
                    [
                        (np.mean((one.estimate - risk) ** 2), covers(one, risk).mean())
                        for one in found
                    ]
                )
            errors, covered = np.mean(scores, axis=0).T
            cells = [
                f"{error / errors[0]:.2f} ({share:.0%})" for error, share in zip(errors, covered)
            ]
            print(f"{name}, {pattern}, {disease}: {' | '.join(cells)}", flush=True)


def _risk(pattern: str, supports: engine.Supports, rng: np.random.Generator) -> Floats:
    if pattern == "none":
        return rng.lognormal(-0.03, 0.25, supports.count)
    points, width = supports.points, diameter(supports.points)
    if pattern == "smooth":
        at_points = np.exp(0.35 * waves(points, width / 8, rng) - 0.06)
    else:  # three discs in which risk doubles
        middles = supports.centres[rng.choice(supports.count, 3, replace=False)]
        nearest = np.linalg.norm(points[:, None] - middles, axis=2).min(axis=1)
        at_points = 1.0 + (nearest < 2 * spacing(supports.centres))
    return np.bincount(supports.owners, supports.weights * at_points).astype(float)


def _estimates(
    supports: engine.Supports, graph: engine.Graph, cases: Any, expected: Floats
) -> Iterator[engine.Estimates]:
    for method in ("crude", "global", "local"):
        yield engine.smoothed_rates(cases, expected, method=method, graph=graph, per=1).estimates
    yield engine.poisson_kriging(supports.centres, cases, expected, per=1).estimates
    yield engine.areal_poisson_kriging(supports, cases, expected, per=1).estimates
    yield engine.bym(graph, cases, expected).estimates
    yield engine.sglmm(supports.centres, cases, expected).estimates
