"""Geometry as short SVG paths."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.arrays import Floats, located
from ...engine.geometry.centroids import centroids
from ...engine.geometry.grid import Bounds
from ...engine.geometry.outlines import Outlines

MOST_PLACES = 10_000
"""Beyond it, places are dots that have no names."""
_SIDE, _MOST_VERTICES, _MARGIN = 1600, 120_000, 14


@dataclass(frozen=True)
class Sheet:
    """From a map's coordinates to the picture's, whose y runs down."""

    bounds: Bounds
    scales: tuple[float, float]

    @classmethod
    def over(cls, bounds: Bounds, in_degrees: bool) -> Sheet:
        narrowing = np.cos(np.radians((bounds.south + bounds.north) / 2)) if in_degrees else 1
        narrowing = max(float(narrowing), 0.1)
        longer = max((bounds.east - bounds.west) * narrowing, bounds.north - bounds.south) or 1
        return cls(bounds, (narrowing * _SIDE / longer, -_SIDE / longer))

    @property
    def size(self) -> tuple[int, int]:
        width, height = self.placed(np.array([self.bounds.east, self.bounds.south]))
        return round(width), round(height)

    @property
    def view(self) -> str:
        width, height = self.size
        return f"{-_MARGIN} {-_MARGIN} {width + 2 * _MARGIN} {height + 2 * _MARGIN}"

    def placed(self, points: Floats) -> Floats:
        return np.asarray((points - (self.bounds.west, self.bounds.north)) * self.scales)

    def paths(self, outlines: Outlines) -> list[str]:
        """One for each geometry. Vertices snap to a grid, so shared borders stay shared."""
        if not outlines.has_polygons or outlines.count > MOST_PLACES:
            return self.dots(centroids(outlines), 11 if outlines.count < 600 else 5)
        rings = np.repeat(np.arange(len(outlines.path_sizes)), outlines.path_sizes)
        placed = self.placed(outlines.vertices)
        for step in (1, 2, 3, 4, 6, 8):
            snapped = np.rint(placed / step).astype(np.int64) * step
            kept = np.r_[True, np.diff(snapped, axis=0).any(axis=1) | (np.diff(rings) > 0)]
            if kept.sum() <= _MOST_VERTICES:
                break
        parts = np.split(snapped[kept], np.flatnonzero(np.diff(rings[kept])) + 1)
        paths = [""] * outlines.count
        for ring, owner in zip(parts, outlines.path_owners.tolist()):
            if len(ring) > 3:
                moves = " ".join(map(str, np.diff(ring[:-1], axis=0).ravel().tolist()))
                paths[owner] += f"M{ring[0, 0]} {ring[0, 1]}l{moves.replace(' -', '-')}z"
        # An area too small to draw must still be seen.
        return [path or dot for path, dot in zip(paths, self.dots(centroids(outlines), 3))]

    def dots(self, points: Floats, radius: int) -> list[str]:
        placed, across = np.rint(np.nan_to_num(self.placed(points))).astype(np.int64), 2 * radius
        arcs = f"a{radius} {radius} 0 1 0 {across} 0a{radius} {radius} 0 1 0-{across} 0"
        return [
            f"M{x - radius} {y}{arcs}" if is_placed else ""
            for (x, y), is_placed in zip(placed.tolist(), located(points))
        ]
