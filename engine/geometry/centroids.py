"""Centres of points, lines and polygons, in the plane or on the curved ground."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Integers

_POINT, _LINE, _POLYGON = 1, 2, 3


@dataclass(frozen=True)
class Outlines:
    """The vertices of many geometries in one array, cut into paths (rings, lines or points)."""

    count: int
    vertices: Floats
    path_sizes: Integers
    path_owners: Integers
    path_signs: Floats
    """1 for a polygon's shell, -1 for a hole, 0 for a point or a line."""

    @property
    def vertex_owners(self) -> Integers:
        return np.repeat(self.path_owners, self.path_sizes)


def read_outlines(geometries: Sequence[bytes | None]) -> Outlines:
    """Unpack two-dimensional little-endian WKB. Shapely 1.8 is several times slower at this."""
    pieces: list[bytes] = []
    paths: list[tuple[int, int, int]] = []

    def read(wkb: bytes, offset: int, owner: int) -> int:
        (kind,) = struct.unpack_from("<I", wkb, offset + 1)
        if kind == _POINT:
            return read_path(wkb, offset + 5, 1, owner, 0)
        (count,) = struct.unpack_from("<I", wkb, offset + 5)
        offset += 9
        if kind == _LINE:
            return read_path(wkb, offset, count, owner, 0)
        for index in range(count):
            if kind == _POLYGON:
                (size,) = struct.unpack_from("<I", wkb, offset)
                offset = read_path(wkb, offset + 4, size, owner, -1 if index else 1)
            else:
                offset = read(wkb, offset, owner)
        return offset

    def read_path(wkb: bytes, offset: int, size: int, owner: int, sign: int) -> int:
        if size:
            pieces.append(wkb[offset : offset + 16 * size])
            paths.append((size, owner, sign))
        return offset + 16 * size

    for owner, wkb in enumerate(geometries):
        if wkb:
            read(wkb, 0, owner)
    sizes, owners, signs = np.array(paths, dtype=np.intp).reshape(-1, 3).T
    vertices = np.frombuffer(b"".join(pieces), "<f8").reshape(-1, 2)
    return Outlines(len(geometries), vertices, sizes, owners, signs.astype(float))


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
