"""Poisson kriging: at centroids, between areas, at points, on new boundaries, and adjusted."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from .... import engine
from ....engine.arrays import Floats
from ....engine.geometry.places import compact_blocks, diameter
from ..geographies import waves
from .maps import Simulated
from .tally import Run

_LOG_RATIO = 0.3


def centroids(data: Simulated) -> Iterator[tuple[str, Run]]:
    risk = engine.poisson_kriging(data.map.supports.centres, data.cases, data.expected, per=1)
    yield "Centroids", Run(risk.estimates, data.risk, data.expected, risk.threshold)


def areas(data: Simulated) -> Iterator[tuple[str, Run]]:
    supports = data.map.supports
    risk = engine.areal_poisson_kriging(supports, data.cases, data.expected, per=1)
    yield "Area-to-area", Run(risk.estimates, data.risk, data.expected, risk.threshold)

    surface, some = engine.RiskSurface(risk), slice(None, None, 3)
    at_points = surface.at(supports.points[some], supports.owners[some])
    size = data.expected[supports.owners]

    # New boundaries that cut across the old, with about as many areas.
    owners = np.empty(len(size), np.intp)
    for index, members in enumerate(
        compact_blocks(supports.points, len(size) / supports.count * 1.5)
    ):
        owners[members] = index
    order, people = np.argsort(owners, kind="stable"), size * supports.weights
    targets = engine.Supports.of(supports.points[order], people[order], owners[order], index + 1)
    found = surface.over(targets, supports.owners[order])

    surface_run = Run(at_points, data.at_points[some], size[some], risk.threshold)
    target_run = Run(found, targets.means(data.at_points[order]), targets.totals, risk.threshold)
    yield from (("Surface", surface_run), ("Targets", target_run))
    if data.design.pattern == "none":
        rough, level = _roughened(data), risk.estimates.at_rows(supports.owners[some])
        for name, run in (
            ("The area's interval", replace(surface_run, found=level, truth=rough[some])),
            ("Surface", replace(surface_run, truth=rough[some])),
            ("Targets", replace(target_run, truth=targets.means(rough[order]))),
        ):
            yield f"{name}, rough within areas", replace(run, is_aside=True)


def _roughened(data: Simulated) -> Floats:
    """Another truth behind the same counts, in which the points are as unrelated as the areas."""
    supports = data.map.supports
    variance = np.log1p(np.expm1(data.design.log_sd**2) / supports.concentration)
    rough = data.rng.lognormal(0, np.sqrt(variance)[supports.owners])
    return np.asarray(rough * (data.risk / supports.means(rough))[supports.owners])


def adjusted(data: Simulated) -> Iterator[tuple[str, Run]]:
    """With a covariate that is half smooth and half noise."""
    centres = data.map.supports.centres
    covariate = waves(centres, diameter(centres) / 8, data.rng) + data.rng.normal(size=len(centres))
    truth = data.risk * np.exp(_LOG_RATIO * covariate / np.sqrt(2))
    cases = data.rng.poisson(truth * data.expected)
    covariates = {"x": covariate / np.sqrt(2)}
    risk = engine.poisson_kriging(centres, cases, data.expected, covariates=covariates, per=1)
    run = Run(risk.estimates, truth, data.expected, risk.threshold)
    yield "With a covariate", replace(run, terms=((risk.terms[0], _LOG_RATIO),))
