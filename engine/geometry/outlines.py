"""Many geometries as flat arrays, from WKB and back."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Integers

_POINT, _LINE, _POLYGON, _MULTIPOLYGON = 1, 2, 3, 6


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

    @property
    def has_polygons(self) -> bool:
        return bool(self.path_signs.any())

    def polygons(self, vertices: Floats | None = None) -> list[bytes | None]:
        """Each geometry's polygons as WKB, or None; `vertices` replaces the outlines' own."""
        points = (self.vertices if vertices is None else vertices).astype("<f8")
        parts: list[list[list[bytes]]] = [[] for _ in range(self.count)]
        ends = np.cumsum(self.path_sizes)
        for end, size, owner, sign in zip(ends, self.path_sizes, self.path_owners, self.path_signs):
            if sign > 0:
                parts[owner].append([])
            if sign:
                parts[owner][-1].append(
                    struct.pack("<I", size) + points[end - size : end].tobytes()
                )
        return [
            _wkb(_MULTIPOLYGON, [_wkb(_POLYGON, rings) for rings in polygons]) if polygons else None
            for polygons in parts
        ]


def _wkb(kind: int, members: list[bytes]) -> bytes:
    return struct.pack("<BII", 1, kind, len(members)) + b"".join(members)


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
