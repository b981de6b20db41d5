"""Poisson kriging: at centroids, between areas, at points, on new boundaries, and adjusted."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from .... import engine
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
    found = surface.at(supports.points[some], supports.owners[some])
    size = data.expected[supports.owners]
    yield "Surface", Run(found, data.at_points[some], size[some], risk.threshold)

    # New boundaries that cut across the old, with about as many areas.
    owners = np.empty(len(size), np.intp)
    for index, members in enumerate(
        compact_blocks(supports.points, len(size) / supports.count * 1.5)
    ):
        owners[members] = index
    order, people = np.argsort(owners, kind="stable"), size * supports.weights
    targets = engine.Supports.of(supports.points[order], people[order], owners[order], index + 1)
    found = surface.over(targets, supports.owners[order])
    yield (
        "Targets",
        Run(found, targets.means(data.at_points[order]), targets.totals, risk.threshold),
    )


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
