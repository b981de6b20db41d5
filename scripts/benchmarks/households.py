"""Simulated household surveys over Iran's counties, and the routes from them to districts."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from scipy.special import expit, logit

from ... import engine
from ...engine.arrays import Floats
from ...engine.geometry.places import diameter
from ...engine.latent.families import Binomial
from .geographies import waves
from .intervals.maps import Map, real_maps
from .intervals.tally import HEADER, Run, study
from .measure import seconds

_AREA_SD, _CLUSTER_SD, _TOWNS, _OVERSAMPLED = 0.5, 0.4, -0.8, 3


class Design(NamedTuple):
    prevalence: float
    informative: bool
    pattern: str

    def __str__(self) -> str:
        sampling = "towns oversampled" if self.informative else "equal chances"
        return f"{self.prevalence:.0%}, {sampling}, {self.pattern}"


DESIGNS = [Design(*parts) for parts in product((0.04, 0.3), (False, True), ("smooth", "none"))]


def simulate(
    place: Map, design: Design, rng: np.random.Generator, size: int = 25
) -> tuple[Floats, dict[str, Any]]:
    """The truth, and records from about three clusters an area. Towns have lower odds."""
    centres, count = place.supports.centres, len(place.population)
    effects = rng.normal(size=count)
    if design.pattern == "smooth":
        effects = np.sqrt(0.8) * waves(centres, diameter(centres) / 8, rng) + np.sqrt(0.2) * effects
    logits, urban = logit(design.prevalence) + _AREA_SD * effects, rng.beta(2, 4, count)
    town, country = (
        Binomial.mean_response(logits + _TOWNS * (is_town - 1 / 3), _CLUSTER_SD**2)
        for is_town in (1, 0)
    )
    chance = _OVERSAMPLED if design.informative else 1
    numbers = rng.poisson(9 / (chance + 2) * np.r_[1 - urban, chance * urban])
    in_town, areas = np.divmod(np.repeat(np.arange(2 * count), numbers), count)
    own = logits[areas] + _TOWNS * (in_town - 1 / 3) + rng.normal(0, _CLUSTER_SD, len(areas))
    clusters = np.repeat(np.arange(len(areas)), size)
    records = {
        "areas": areas[clusters],
        "values": 1.0 * (rng.random(len(clusters)) < expit(own)[clusters]),
        "weights": np.where(in_town, 100 / chance, 100)[clusters],
        "strata": in_town[clusters].tolist(),
        "clusters": clusters.tolist(),
    }
    return urban * town + (1 - urban) * country, records


def _routes(place: Map, records: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    yield "Survey prevalence", engine.survey_prevalence(place.graph, **records)
    for kind, effects, transform in (
        ("raw", "car", "none"),
        ("smoothed", "car", "none"),
        ("smoothed", "car", "arcsine"),
        ("smoothed", "car", "logit"),
    ):
        smooth = kind == "smoothed"
        direct = engine.direct_estimates(count=len(place.graph), smooth_all=smooth, **records).mean
        name = f"Fay-Herriot, {kind} variances, transform {transform}"
        settings: dict[str, Any] = {
            "effects": effects,
            "graph": place.graph,
            "transform": transform,
            "variance_kind": kind,
        }
        yield name, engine.fay_herriot(direct.estimate, direct.variance, **settings)


def accuracy() -> None:
    place, errors = real_maps()[-1], dict[str, list[Floats]]()

    def one_round(design: Design, number: int) -> Iterator[tuple[str, Run]]:
        for run in range(3):
            rng = np.random.default_rng([DESIGNS.index(design), number, run])
            truth, records = simulate(place, design, rng)
            size = np.bincount(records["areas"], minlength=len(truth)) * 1.0
            for name, fit in _routes(place, records):
                wrong = fit.estimates.estimate - truth
                sums = wrong.mean(), truth.mean(), (wrong**2).mean()
                errors.setdefault(name, []).append(np.array(sums))
                yield name, Run(fit.estimates, truth, size, fit.threshold)

    print(HEADER)
    for design in DESIGNS:
        errors.clear()
        study(str(design), partial(one_round, design), 4)
        totals = {name: np.sum(runs, axis=0) for name, runs in errors.items()}
        usual = list(totals.values())[1][2]
        for name, (bias, level, squares) in totals.items():
            print(f"{name}: bias {bias / level:+.1%}, squared error {squares / usual:.2f}")


def speed() -> None:
    place = real_maps()[-1]
    records = simulate(place, DESIGNS[2], np.random.default_rng(1), 39)[1]
    taken = seconds(lambda: engine.survey_prevalence(place.graph, **records), 1)
    print(f"{len(records['areas'])} records in {len(place.graph)} areas: {taken:.1f} s")
