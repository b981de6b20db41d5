"""What every method returns: estimates for rows, and for the parameters of its model."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import ndtr, ndtri, stdtr, stdtrit

from .arrays import Booleans, Floats
from .tabular import Tabular

Z95 = float(ndtri(0.975))


@dataclass(frozen=True)
class Estimates(Tabular):
    """One entry a row; NaN only where a flag says why."""

    estimate: Floats
    variance: Floats
    low95: Floats
    high95: Floats
    p_exceed: Floats
    flags: Mapping[str, Booleans]
    """For each kind of caveat, the rows that it applies to."""
    se: Floats | None = None
    """The error behind the interval, where that is not the root of `variance`."""

    def columns(self) -> dict[str, Any]:
        return {**super().columns(), "flag": self.flag_text()}

    def at_rows(self, rows: Any) -> Estimates:
        numbers = (self.estimate, self.variance, self.low95, self.high95, self.p_exceed)
        estimate, variance, low, high, above = (values[rows] for values in numbers)
        flags = {name: applies[rows] for name, applies in self.flags.items()}
        return Estimates(estimate, variance, low, high, above, flags)

    def flag_text(self) -> list[str]:
        """Each row's caveats joined by semicolons; empty where there is none."""
        return flag_text(self.flags, len(self.estimate))


def flag_text(flags: Mapping[str, Booleans], count: int) -> list[str]:
    text = [""] * count
    for name, applies in flags.items():
        for row in np.flatnonzero(applies):
            text[row] += f";{name}" if text[row] else name
    return text


@dataclass(frozen=True)
class Term:
    """A parameter of a model. One that was fixed, or fitted by least squares, has no `se`."""

    name: str
    estimate: float
    se: float | None = None
    low95: float | None = None
    high95: float | None = None

    @classmethod
    def normal(cls, name: str, estimate: float, se: float) -> Term:
        return cls(name, estimate, se, estimate - Z95 * se, estimate + Z95 * se)


def normal_estimates(
    estimate: Floats,
    variance: Floats,
    threshold: float,
    flags: Mapping[str, Booleans],
    floor: float = -np.inf,
    degrees: Floats | None = None,
) -> Estimates:
    """Add the interval and the exceedance probability of a normal error, cut off at `floor`.

    A variance that is itself uncertain has `degrees` of freedom, and gives Student's t.
    """
    deviation = np.sqrt(variance)
    with np.errstate(divide="ignore", invalid="ignore"):
        score = (estimate - threshold) / deviation
    probability = ndtr(score) if degrees is None else stdtr(degrees, score)
    reach = deviation * (Z95 if degrees is None else stdtrit(degrees, 0.975))
    certain = (deviation == 0) | ((threshold < floor) & np.isfinite(estimate))
    return Estimates(
        estimate,
        variance,
        np.maximum(estimate - reach, floor),
        estimate + reach,
        np.where(certain, estimate > threshold, probability),
        flags,
    )
