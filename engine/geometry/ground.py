"""The one distance rule: straight lines, in kilometres, between places on the WGS 84 ellipsoid.

A chord is 0.1% shorter than the path on the ground at 1,000 km. In return every covariance model
stays valid, and neither a projection nor the 180th meridian has any effect.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, as_column, as_numbers, located
from ..messages import InputError, Rows

EQUATORIAL_RADIUS = 6378.137
_POLAR_RADIUS = 6356.752314245
_RADII = np.array([EQUATORIAL_RADIUS, EQUATORIAL_RADIUS, _POLAR_RADIUS])


def geocentric(longitude: ArrayLike, latitude: ArrayLike) -> Floats:
    """Earth-centred coordinates, in kilometres."""
    east, north = np.radians(longitude), np.radians(latitude)
    normal = np.column_stack(
        [np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)]
    )
    return normal * _RADII**2 / np.linalg.norm(normal * _RADII, axis=1, keepdims=True)


def on_surface(points: Floats) -> Floats:
    """Lift Earth-centred points, such as the centroid of a curved area, onto the ellipsoid."""
    return points / np.linalg.norm(points / _RADII, axis=1, keepdims=True)


@dataclass(frozen=True)
class GroundFrame:
    """Axes that point east, north and up at the middle of a map, to give directions a meaning."""

    origin: Floats
    axes: Floats

    @classmethod
    def around(cls, points: Floats) -> GroundFrame:
        """The frame for some Earth-centred points."""
        present = points[located(points)]
        middle = present.mean(axis=0) if len(present) else np.zeros(3)
        origin = on_surface(middle[None] if middle.any() else np.eye(1, 3))[0]
        up = origin / _RADII**2
        up /= np.linalg.norm(up)
        longitude = np.arctan2(up[1], up[0])
        east = np.array([-np.sin(longitude), np.cos(longitude), 0.0])
        return cls(origin, np.array([east, np.cross(up, east), up]))

    def local(self, points: Floats) -> Floats:
        # einsum, unlike BLAS, rounds a row alike wherever it stands, so equal places stay equal.
        return np.einsum("pj,aj->pa", points - self.origin, self.axes)


def ground_coordinates(longitude: ArrayLike, latitude: ArrayLike) -> Floats:
    """Kilometres east, north and up from the middle of the places, given in degrees.

    Convert data and targets in one call, so that they share the frame.

    >>> west, east = ground_coordinates([179.5, -179.5], [0, 0])
    >>> round(float(np.linalg.norm(east - west)), 1)
    111.3
    """
    longitudes = as_column(np.atleast_1d(as_numbers(longitude, "longitude")), "longitude")
    latitudes = np.atleast_1d(as_numbers(latitude, "latitude"))
    as_column(latitudes, "latitude", len(longitudes))
    beyond = np.flatnonzero(np.abs(latitudes) > 90)
    if beyond.size:
        raise InputError(
            "The latitude {value} ({rows}) is beyond the poles. Check that longitude and latitude "
            "are in degrees and not swapped.",
            value=float(latitudes[beyond[0]]),
            rows=Rows(beyond),
        )
    points = geocentric(longitudes, latitudes)
    return GroundFrame.around(points).local(points)


def unwrapped(degrees: Floats) -> Floats:
    """Longitudes from 0 to 360 for a map across the 180th meridian; any other map as it is."""
    shifted = np.column_stack([degrees[:, 0] % 360, degrees[:, 1]])
    return shifted if np.ptp(shifted[:, 0]) < np.ptp(degrees[:, 0]) - 90 else degrees
