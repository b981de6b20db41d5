"""Ordinary kriging, plain and of logarithms, of log-normal exposures."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy.spatial import cKDTree

from .... import engine
from .maps import DESIGNS, Design, Effort, round_of
from .tally import HEADER, Run, study

_SITES = {"rare": 50, "common": 150}
_TARGETS = 400
_NUGGET_SHARE = 0.1
_EFFORT = Effort({"North Carolina": 5, "Scotland": 5, "Iran": 5}, 8)


def exposures() -> None:
    """The smallest tenth is that of the places farthest from a site."""
    print(HEADER)
    for design in DESIGNS:
        title = f"{design.pattern}, {design.variation}, {_SITES[design.disease]} sites"
        study(title, partial(_one_round, design), _EFFORT.most_rounds(design))


def _one_round(design: Design, number: int) -> Iterator[tuple[str, Run]]:
    count = _SITES[design.disease]
    for data in round_of(design, number, _EFFORT):
        chosen = data.rng.choice(len(data.at_points), count + _TARGETS, replace=False)
        points, logs = data.map.supports.points[chosen], np.log(data.at_points[chosen])
        share = 1 if design.pattern == "none" else _NUGGET_SHARE
        noise = data.rng.normal(0, design.log_sd, len(logs))
        values = np.exp(np.sqrt(1 - share) * logs + np.sqrt(share) * noise)
        nearness = -cKDTree(points[:count]).query(points[count:])[0]
        for transform, name in (("none", "Ordinary kriging"), ("log", "Ordinary kriging, log")):
            surface = engine.ordinary_kriging(points[:count], values[:count], transform=transform)
            yield name, Run(surface.at(points[count:]), values[count:], nearness, surface.threshold)
