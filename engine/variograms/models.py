"""The one family of covariance models."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial.distance import cdist

from ..arguments import require_kind
from ..arrays import Floats, as_numbers, require_positive
from ..messages import InputError, Message

# In ranges. A target this near to an observation differs from it by rounding error alone.
SAME_PLACE = 1e-10

# The correlation functions overwrite their argument, distance / range: they are the inner loop of
# every method, and a fresh array costs as much as the arithmetic.


def _spherical(h: Floats) -> Floats:
    np.minimum(h, 1.0, out=h)
    factor = 0.5 * h
    factor += 1
    h -= 1
    h *= h
    h *= factor
    return h


def _spherical_decay(h: Floats) -> Floats:
    return 3 * h * (1 + h) / np.maximum((1 - h) * (2 + h), 1e-16)


def _exponential(h: Floats) -> Floats:
    # The cap keeps products of correlations from becoming denormal, and a hundred times slower.
    np.minimum(h, 70.0, out=h)
    return np.exp(np.negative(h, out=h), out=h)


def _gaussian(h: Floats) -> Floats:
    h *= h
    return _exponential(h)


def _matern32(h: Floats) -> Floats:
    factor = h + 1
    factor *= _exponential(h)
    return factor


def _matern52(h: Floats) -> Floats:
    factor = h / 3
    factor += 1
    factor *= h
    factor += 1
    factor *= _exponential(h)
    return factor


def _matern52_decay(h: Floats) -> Floats:
    rising = h * (1 + h)
    return h * rising / (rising + 2 * h + 3)


@dataclass(frozen=True)
class Shape:
    label: Message
    correlation: Callable[[Floats], Floats]
    decay: Callable[[Floats], Floats]
    """`-d log(correlation) / d log(h)`, which gives the slope without a second exponential."""
    practical_range: float
    """In ranges: where the correlation falls to 5%, or for the spherical model to zero."""
    is_smooth: bool = True

    def with_range_slope(self, h: Floats) -> tuple[Floats, Floats]:
        """The correlation, in place of `h`, and its derivative in the logarithm of the range."""
        slope = self.decay(h)
        correlation = self.correlation(h)
        slope *= correlation
        return correlation, slope


SHAPES = {
    "spherical": Shape(Message("Spherical"), _spherical, _spherical_decay, 1.0, is_smooth=False),
    "exponential": Shape(Message("Exponential"), _exponential, np.copy, 2.995732, is_smooth=False),
    "gaussian": Shape(Message("Gaussian"), _gaussian, lambda h: 2 * h * h, 1.730818),
    "matern32": Shape(Message("Matérn 3/2"), _matern32, lambda h: h * h / (1 + h), 4.743865),
    "matern52": Shape(Message("Matérn 5/2"), _matern52, _matern52_decay, 5.918649),
}


def check_parameters(
    model: str | None,
    nugget: float | None,
    partial_sill: float | None,
    range: float | None,
    angle: float | None,
    ratio: float | None,
) -> None:
    """Check those parameters of a variogram that are given."""
    if model is not None and str(model) not in SHAPES:
        raise InputError(
            "“{value}” is not a variogram model. Use one of: {choices}.",
            value=str(model),
            choices=", ".join(SHAPES),
        )
    for name, value in ((Message("Nugget"), nugget), (Message("Partial sill"), partial_sill)):
        if value is not None and not 0 <= value < np.inf:
            raise InputError(
                "“{setting}” must be zero or more, but is {value}.", setting=name, value=value
            )
    if range is not None:
        require_positive(range, Message("Range"))
    if angle is not None and not np.isfinite(angle):
        raise InputError("The anisotropy angle must be in degrees, but is {value}.", value=angle)
    if ratio is not None and not 0 < ratio <= 1:
        raise InputError(
            "The anisotropy ratio is the shortest range divided by the longest, so it must be "
            "above 0 and at most 1, but is {value}.",
            value=ratio,
        )


@dataclass(frozen=True)
class Variogram:
    """Covariance `partial_sill * correlation(h / range)`, plus `nugget` where `h` is zero.

    `range` holds along the direction `angle`, in degrees clockwise from north; across that
    direction it is `ratio` times as long. The conventions are gstat's.

    >>> Variogram("spherical", nugget=1, partial_sill=4, range=10).semivariance([0, 5, 20]).tolist()
    [0.0, 3.75, 5.0]
    """

    model: str
    nugget: float
    partial_sill: float
    range: float
    angle: float = 0.0
    ratio: float = 1.0

    def __post_init__(self) -> None:
        for name in ("nugget", "partial_sill", "range", "angle", "ratio"):
            if not isinstance(value := getattr(self, name), float):
                require_kind(value, name, "Limit")
        check_parameters(
            str(self.model), self.nugget, self.partial_sill, self.range, self.angle, self.ratio
        )

    @property
    def sill(self) -> float:
        return self.nugget + self.partial_sill

    @property
    def practical_range(self) -> float:
        return self.range * SHAPES[self.model].practical_range

    def reduce(self, coordinates: Floats) -> Floats:
        """Coordinates in which the model is isotropic with a range of 1."""
        reduced = coordinates / self.range
        if self.ratio != 1:
            sine, cosine = np.sin(np.radians(self.angle)), np.cos(np.radians(self.angle))
            east, north = reduced[..., 0].copy(), reduced[..., 1].copy()
            reduced[..., 0] = (east * cosine - north * sine) / self.ratio
            reduced[..., 1] = east * sine + north * cosine
        return reduced

    def reduced_covariance(self, distances: Floats) -> Floats:
        """The covariance at distances between reduced coordinates, which it overwrites."""
        same_place = distances <= SAME_PLACE if self.nugget else None
        covariance = SHAPES[self.model].correlation(distances)
        covariance *= self.partial_sill
        if same_place is not None:
            covariance[same_place] = self.sill
        return covariance

    def covariance(self, first: Floats, second: Floats) -> Floats:
        """The matrix of covariances between two sets of places."""
        squares = cdist(self.reduce(first), self.reduce(second), "sqeuclidean")
        return self.reduced_covariance(np.sqrt(squares, out=squares))  # numpy's root is quicker

    def stacked_covariance(self, groups: Floats) -> Floats:
        """A matrix for each of several groups of as many places."""
        return self.reduced_covariance(np.array([cdist(one, one) for one in self.reduce(groups)]))

    def semivariance(self, distances: ArrayLike, direction: ArrayLike | None = None) -> Floats:
        """The variogram along `direction`, by default that of the longest range."""
        reduced = np.atleast_1d(as_numbers(distances, "distances")) / self.range
        if direction is not None:
            offset = np.radians(np.asarray(direction) - self.angle)
            reduced = reduced * np.hypot(np.cos(offset), np.sin(offset) / self.ratio)
        return self.sill - self.reduced_covariance(reduced)
