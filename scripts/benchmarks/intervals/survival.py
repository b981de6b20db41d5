"""Spatial survival: of patients in the areas of real maps, and on Motarjem's grid of 225.

On the grid, to save time, the covariance is the exponential and the skew field is told `delta`.
The "smallest" tenth is the places farthest from the centre, which have the fewest neighbours.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from .... import engine
from ....engine.arrays import Booleans, Floats
from . import maps
from .tally import HEADER, MOST_ROUNDS, Run, study

_PATIENTS = np.indices((15, 15)).reshape(2, -1).T * 1.0
_PLACES = np.vstack([_PATIENTS, np.indices((8, 8)).reshape(2, -1).T * 2 - 0.5])
_CENTRALITY = -np.linalg.norm(_PLACES - 7, axis=1)
_RANGE, _DELTA, _ROUNDS = 3, 3, 4
_CENSORED = (0.2, 0.8)
# A common disease has over 10,000 patients.
_EFFORTS = {
    "rare": maps.Effort({"North Carolina": 12, "Scotland": 12, "Iran": 0}, 4),
    "common": maps.Effort({"North Carolina": 2, "Scotland": 3, "Iran": 0}, 4),
}


class Design(NamedTuple):
    frailty: str
    pattern: str
    deviation: float
    censored: float
    runs: int
    """The fewest. More follow until the Monte Carlo error is a point, unless risk is clustered."""

    def __str__(self) -> str:
        return f"{self.pattern}, log SD {self.deviation}, {self.censored:.0%} censored"


DESIGNS = [
    *(Design("gaussian", "smooth", 1, censored, 200) for censored in _CENSORED),
    *(Design("skew", "smooth", 1, censored, 40) for censored in _CENSORED),
    *(
        Design(frailty, pattern, deviation, censored, 60)
        for (frailty, pattern), deviation, censored in product(
            (("gaussian", "smooth"), ("independent", "none"), ("gaussian", "none")),
            (0.8, 0.35),
            _CENSORED,
        )
    ),
    *(Design("gaussian", "clustered", 0.8, censored, 60) for censored in _CENSORED),
]


def coverage(designs: Sequence[Design] = DESIGNS) -> None:
    print(HEADER)
    for design in designs:
        most = _ROUNDS if design.pattern == "clustered" else MOST_ROUNDS
        study(str(design), partial(_round, design), most)


def over_maps() -> None:
    for disease, effort in _EFFORTS.items():
        maps.over_designs(
            _in_areas, [one for one in maps.DESIGNS if one.disease == disease], effort
        )


def _in_areas(data: maps.Simulated) -> Iterator[tuple[str, Run]]:
    """With the defaults. Each area has patients enough for its expected events, at its centre."""
    patients = np.ceil(data.expected / (1 - _CENSORED[0])).astype(int)
    areas, logs = np.repeat(np.arange(len(patients)), patients), np.log(data.risk)
    x = data.rng.standard_normal(len(areas))
    outcomes = _outcomes(x + logs[areas], _CENSORED[0], data.rng)
    for frailty in ("gaussian", "independent"):
        fit = engine.spatial_survival(
            data.map.supports.centres[areas], *outcomes, covariates={"x": x}, frailty=frailty
        )
        found, truth = fit.estimates.at_rows(np.cumsum(patients) - 1), logs - logs[areas].mean()
        yield f"Survival, {frailty}", Run(found, np.exp(truth), patients, 1, ((fit.terms[0], 1),))


def _outcomes(logs: Floats, censored: float, rng: np.random.Generator) -> tuple[Floats, Booleans]:
    lives, leaves = rng.exponential(np.exp(-logs)), rng.exponential(size=len(logs))
    leaves *= np.quantile(lives / leaves, 1 - censored)
    return np.minimum(lives, leaves), lives <= leaves


def _field(design: Design, rng: np.random.Generator) -> Floats:
    if design.pattern == "none":
        return rng.normal(0, design.deviation, len(_PLACES))
    if design.pattern == "clustered":  # three discs
        nearest = np.linalg.norm(_PLACES[:, None] - rng.choice(_PATIENTS, 3), axis=2).min(axis=1)
        return 2 * design.deviation * (nearest <= 2)
    model = engine.Variogram("exponential", 0, design.deviation**2, _RANGE)
    return engine.closed_skew_normal(_PLACES, model, _DELTA * (design.frailty == "skew"), rng)[0]


def _round(design: Design, number: int) -> Iterator[tuple[str, Run]]:
    rng, count = np.random.default_rng([DESIGNS.index(design), number]), len(_PATIENTS)
    for _ in range(design.runs // _ROUNDS):
        field, x = _field(design, rng), rng.standard_normal(count)
        fit = engine.spatial_survival(
            _PATIENTS,
            *_outcomes(x + field[:count], design.censored, rng),
            covariates={"x": x},
            frailty=design.frailty,
            covariance=engine.FitOptions(model="exponential"),
            delta=_DELTA,
        )
        name, truth = f"Survival, {design.frailty}", np.exp(field - field[:count].mean())
        yield name, Run(fit.estimates, truth[:count], _CENTRALITY[:count], 1, ((fit.terms[0], 1),))
        if fit.surface:
            found = fit.surface.at(_PLACES[count:])
            yield f"{name}, targets", Run(found, truth[count:], _CENTRALITY[count:], 1)
