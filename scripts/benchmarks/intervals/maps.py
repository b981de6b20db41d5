"""Simulated risks and counts over real maps and populations."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from itertools import product
from typing import NamedTuple

import numpy as np

from .... import engine
from ....engine.arrays import Floats
from ....engine.geometry.places import diameter, spacing
from ....engine.geometry.polygons import even_supports
from ..geographies import real_geographies, waves
from .tally import HEADER, MOST_ROUNDS, Run, study

_CASES_PER_AREA = {"rare": 5, "common": 100}
_LOG_SD = {"weak": 0.35, "strong": 0.8}


class Effort(NamedTuple):
    runs_in_a_round: dict[str, int]
    rounds_if_clustered: int = 16
    """A cluster is found or missed as a whole, so one point of error would take a thousand runs."""

    def most_rounds(self, design: Design) -> int:
        return self.rounds_if_clustered if design.pattern == "clustered" else MOST_ROUNDS


FULL = Effort({"North Carolina": 12, "Scotland": 12, "Iran": 1})
BRIEF = Effort({"North Carolina": 5, "Scotland": 5, "Iran": 1})
"""For the slowest models."""


@dataclass(frozen=True)
class Map:
    name: str
    supports: engine.Supports
    graph: engine.Graph
    population: Floats


class Design(NamedTuple):
    pattern: str
    variation: str
    disease: str

    def __str__(self) -> str:
        return ", ".join(self)

    @property
    def log_sd(self) -> float:
        return _LOG_SD[self.variation]


DESIGNS = [
    Design(*parts) for parts in product(("smooth", "none", "clustered"), _LOG_SD, _CASES_PER_AREA)
]


@dataclass(frozen=True)
class Simulated:
    map: Map
    design: Design
    at_points: Floats
    """The true relative risk at each of the map's points."""
    risk: Floats
    cases: Floats
    expected: Floats
    rng: np.random.Generator


@cache
def real_maps() -> list[Map]:
    maps = []
    for name, geography in real_geographies().items():
        even = even_supports(geography.shapes, 16)
        supports = even.moved(geography.measure(even.points))
        maps.append(Map(name, supports, engine.contiguity(geography.shapes), geography.population))
    return maps


def simulate(place: Map, design: Design, rng: np.random.Generator) -> Simulated:
    supports, deviation = place.supports, design.log_sd
    points = supports.points
    if design.pattern == "none":
        logs = rng.normal(-(deviation**2) / 2, deviation, supports.count)[supports.owners]
    elif design.pattern == "smooth":
        logs = deviation * waves(points, diameter(points) / 8, rng) - deviation**2 / 2
    else:  # three discs, in which risk is twice or five times as high
        middles = supports.centres[rng.choice(supports.count, 3, replace=False)]
        nearest = np.linalg.norm(points[:, None] - middles, axis=2).min(axis=1)
        logs = 2 * deviation * (nearest < 2 * spacing(supports.centres))
    at_points = np.exp(logs)
    risk = supports.means(at_points)
    expected = _CASES_PER_AREA[design.disease] * place.population / place.population.mean()
    cases = rng.poisson(risk * expected) * 1.0
    return Simulated(place, design, at_points, risk, cases, expected, rng)


def round_of(design: Design, number: int, effort: Effort = FULL) -> Iterator[Simulated]:
    """Every model meets the same maps."""
    for index, place in enumerate(real_maps()):
        for run in range(effort.runs_in_a_round[place.name]):
            seed = [DESIGNS.index(design), number, index, run]
            yield simulate(place, design, np.random.default_rng(seed))


def over_designs(
    model: Callable[[Simulated], Iterator[tuple[str, Run]]],
    designs: list[Design] = DESIGNS,
    effort: Effort = FULL,
) -> None:
    def one_round(design: Design, number: int) -> Iterator[tuple[str, Run]]:
        return (run for data in round_of(design, number, effort) for run in model(data))

    print(HEADER)
    for design in designs:
        study(str(design), partial(one_round, design), effort.most_rounds(design))
