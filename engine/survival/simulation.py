"""Simulated survival data, as in Motarjem (2021)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import Booleans, Floats, as_coordinates
from ..messages import InputError
from ..progress import Progress, silent
from ..tabular import Tabular
from ..variograms.models import Variogram
from .skew import closed_skew_normal

MOST_SIMULATED = 5000
_LARGEST_LOG_HAZARD = 600


@dataclass(frozen=True)
class SimulatedSurvival(Tabular):
    time: Floats
    event: Booleans
    x: Floats
    field: Floats


def check_simulation(patients: int, censored: float) -> None:
    if not 2 <= patients <= MOST_SIMULATED:
        raise InputError(
            "“Patients” must be from 2 to {most}, but is {value}.",
            most=MOST_SIMULATED,
            value=patients,
        )
    if not 0 <= censored < 1:
        raise InputError(
            "“Share censored” must be at least 0 and below 1, but is {value}.", value=censored
        )


@checked
def simulate_survival(
    coordinates: ArrayLike,
    variogram: Variogram,
    rng: np.random.Generator,
    *,
    beta: float = 1.0,
    delta: float = 0.0,
    censored: float = 0.2,
    progress: Progress = silent,
) -> SimulatedSurvival:
    """Times `-log(U) / exp(beta x + Y)`, for a standard normal `x` and the skew-normal field `Y`.

    Censoring times are exponential and independent, scaled so that the share `censored` come first.

    >>> rng, model = np.random.default_rng(1), Variogram("exponential", 0, 1, 3)
    >>> int(simulate_survival(np.indices((5, 4)).reshape(2, -1).T, model, rng).event.sum())
    16
    """
    points = as_coordinates(coordinates)
    check_simulation(len(points), censored)
    field = closed_skew_normal(points, variogram, delta, rng, progress=progress)[0]
    x = rng.standard_normal(len(points))
    if np.abs(beta * x + field).max() > _LARGEST_LOG_HAZARD:
        raise InputError(
            "The coefficient {value} makes the simulated times too long or too short to store. "
            "Choose one nearer to zero, or a smaller partial sill.",
            value=beta,
        )
    lives, leaves = rng.exponential(np.exp(-beta * x - field)), rng.exponential(size=len(points))
    ratios = np.r_[0, np.sort(lives / leaves), np.inf]
    events = len(points) - round(censored * len(points))
    leaves *= (ratios[events] + ratios[events + 1]) / 2
    return SimulatedSurvival(np.minimum(lives, leaves), lives <= leaves, x, field)
