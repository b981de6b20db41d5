"""Weak priors on a variogram, scaled to the data and the map, and the space in which it is fitted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..geometry.places import diameter, spacing
from .models import SHAPES, Variogram
from .options import SMALLEST_RATIO, FitOptions

# On the log scale a variance v has the density v^power * exp(-sqrt(v) / deviation), which is zero
# at v = 0: the mode never claims that there is no variation, as plain REML often does.
_POWER = {"nugget": 0.25, "partial_sill": 0.5}
_RANGE_SHARE = 0.25
_RANGE_LOG_SD = 1.25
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
            "range": _RANGE_SHARE * scales.diameter / SHAPES[model].practical_range,
            "ratio": 1.0,
        }

    @property
    def bounds(self) -> list[tuple[float, float]]:
        shortest = self.scales.spacing / self.scales.diameter / _RANGE_SHARE / 10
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
            if name in _POWER:
                root = np.exp(at / 2)
                parts[:, index] = _POWER[name] * at - root, _POWER[name] - root / 2, root / 4
            elif name != "angle":
                precision = (_RANGE_LOG_SD if name == "range" else _RATIO_LOG_SD) ** -2
                parts[:, index] = -precision * at**2 / 2, -precision * at, precision
        return float(parts[0].sum()), parts[1], parts[2]
