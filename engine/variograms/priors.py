"""Weak priors on a variogram, scaled to the data and the map, and the space it is fitted in."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..geometry.places import diameter, spacing
from .models import SHAPES, Variogram
from .options import SMALLEST_RATIO, FitOptions

RANGE_SHARE = 0.25
RANGE_LOG_SD = 1.25
_RATIO_LOG_SD = 0.8
SMALLEST_SILL = 1e-7


@dataclass(frozen=True)
class Scales:
    """The sizes that make a fit independent of the units of value and distance."""

    variance: float
    diameter: float
    spacing: float

    @classmethod
    def of(cls, coordinates: Floats, variance: float) -> Scales:
        return cls(variance, diameter(coordinates), spacing(coordinates))


class ParameterSpace:
    """The free parameters of one model as a vector: radians for the angle, else log of a ratio."""

    def __init__(self, model: str, options: FitOptions, scales: Scales) -> None:
        self.model = model
        self.names = options.free
        self.fixed = options.fixed
        self.scales = scales
        self.units = {
            "nugget": scales.variance,
            "partial_sill": scales.variance,
            "range": RANGE_SHARE * scales.diameter / SHAPES[model].practical_range,
            "ratio": 1.0,
        }

    @property
    def bounds(self) -> list[tuple[float, float]]:
        shortest = self.scales.spacing / self.scales.diameter / RANGE_SHARE / 10
        limits = {
            "nugget": np.log([SMALLEST_SILL, 1e4]),
            "partial_sill": np.log([SMALLEST_SILL, 1e4]),
            "range": np.log([shortest, 100]),
            "angle": np.array([-2 * np.pi, 2 * np.pi]),
            "ratio": np.log([SMALLEST_RATIO, 1]),
        }
        return [(limits[name][0], limits[name][1]) for name in self.names]

    def value(self, name: str, coordinate: float) -> float:
        if name == "angle":
            return float(np.degrees(coordinate))
        return float(self.units[name] * np.exp(coordinate))

    def variogram(self, point: Floats) -> Variogram:
        values = {name: self.value(name, at) for name, at in zip(self.names, point)}
        values = {**self.fixed, **values}
        if values["ratio"] > 1:  # a difference step past the bound: the axes change places
            values["range"] *= values["ratio"]
            values["angle"] += 90
            values["ratio"] = 1 / values["ratio"]
        values["angle"] %= 180
        return Variogram(self.model, **values)

    def log_prior(self, point: Floats) -> tuple[float, Floats, Floats]:
        """The log density up to a constant, its gradient, and minus its second derivatives."""
        parts = np.zeros((3, len(point)))
        for index, (name, at) in enumerate(zip(self.names, point)):
            if name in ("nugget", "partial_sill"):
                # An exponential prior on the deviation. On the log scale its density is zero at
                # zero, so the mode never claims that there is no variation, as plain REML can.
                root = np.exp(at / 2)
                parts[:, index] = at / 2 - root, (1 - root) / 2, root / 4
            elif name != "angle":
                precision = (RANGE_LOG_SD if name == "range" else _RATIO_LOG_SD) ** -2
                parts[:, index] = -precision * at**2 / 2, -precision * at, precision
        return float(parts[0].sum()), parts[1], parts[2]
