"""Centres of points, lines and polygons, in the plane or on the curved ground."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Integers
from .outlines import Outlines


def centroids(outlines: Outlines, vertices: Floats | None = None) -> Floats:
    """The centre of area of each polygon, the mean vertex of anything else, NaN for no geometry.

    `vertices` replaces the outlines' own, to work in three dimensions on the ground.
    """
    points = outlines.vertices if vertices is None else vertices
    dimensions = points.shape[1]
    if not len(points):
        return np.full((outlines.count, dimensions), np.nan)
    points = np.pad(points, ((0, 0), (0, 3 - dimensions)))
    sizes = outlines.path_sizes
    starts = np.cumsum(sizes) - sizes
    # Each ring is a fan of triangles from its first vertex, where the spoke is zero: so the
    # false triangle between one ring and the next has no area.
    apexes = np.repeat(points[starts], sizes, axis=0)
    spokes = points - apexes
    following = np.roll(spokes, -1, axis=0)
    triangles = np.cross(spokes, following)
    normals = np.add.reduceat(triangles, starts)
    lengths = np.maximum(np.linalg.norm(normals, axis=1), np.finfo(float).tiny)
    facing = normals / lengths[:, None] * outlines.path_signs[:, None]
    weights = np.einsum("pa,pa->p", triangles, np.repeat(facing, sizes, axis=0))

    owners = outlines.vertex_owners
    by_area = weighted_centres(apexes + (spokes + following) / 3, weights, owners, outlines.count)
    by_vertex = weighted_centres(points, np.ones(len(points)), owners, outlines.count)
    return np.where(np.isnan(by_area), by_vertex, by_area)[:, :dimensions]


def weighted_centres(points: Floats, weights: Floats, owners: Integers, count: int) -> Floats:
    """The weighted mean point of each owner; NaN for one with no weight."""
    totals = np.bincount(owners, weights, count)
    shares = weights / np.where(totals > 0, totals, np.nan)[owners]
    centres = np.column_stack([np.bincount(owners, shares * axis, count) for axis in points.T])
    return np.where(totals[:, None] > 0, centres, np.nan)
