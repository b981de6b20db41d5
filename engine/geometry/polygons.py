"""Points in polygons. Polygons are given as WKB, with None for a row that has none."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from shapely import wkb

from ..arrays import Booleans, Floats, Integers
from ..progress import Progress, silent
from .supports import Supports

_IS_SHAPELY_2 = hasattr(shapely, "contains_xy")
if not _IS_SHAPELY_2:
    from shapely import vectorized

Polygons = Sequence["bytes | None"]
_MOST_LATTICE_POINTS = 40_000


def _holds(shape: Any, points: Floats, *, border: bool = False) -> Booleans:
    x, y = np.ascontiguousarray(points.T)
    if _IS_SHAPELY_2:
        shapely.prepare(shape)
        return np.asarray((shapely.intersects_xy if border else shapely.contains_xy)(shape, x, y))
    return np.asarray((vectorized.touches if border else vectorized.contains)(shape, x, y))


def containing(
    polygons: Polygons, points: Floats, progress: Progress = silent
) -> tuple[Integers, Integers]:
    """Pairs of a polygon and a point in it. A point on a border goes to one polygon only."""
    by_x = np.argsort(points[:, 0], kind="stable")
    x, y = points[by_x].T
    placed = np.zeros(len(points), dtype=bool)
    areas, members, doubtful = [np.empty(0, np.intp)], [np.empty(0, np.intp)], []

    def place(row: int, found: Integers) -> None:
        areas.append(np.full(len(found), row))
        members.append(found)
        placed[found] = True

    for row, polygon in enumerate(polygons):
        progress(row / len(polygons))
        if not polygon:
            continue
        shape = wkb.loads(polygon)
        west, south, east, north = shape.bounds
        strip = slice(np.searchsorted(x, west), np.searchsorted(x, east, "right"))
        near = by_x[strip][(y[strip] >= south) & (y[strip] <= north)]
        if len(near):
            inside = _holds(shape, points[near])
            place(row, near[inside])
            doubtful.append((row, shape, near[~inside]))
    for row, shape, near in doubtful:
        progress(1)
        if len(left := near[~placed[near]]):
            place(row, left[_holds(shape, points[left], border=True)])
    return np.concatenate(areas), np.concatenate(members)


def owners_of(polygons: Polygons, points: Floats, progress: Progress = silent) -> Integers:
    """The polygon that holds each point, or -1. Where polygons overlap, the last one."""
    areas, members = containing(polygons, points, progress)
    owners = np.full(len(points), -1)
    owners[members] = areas
    return owners


def even_supports(polygons: Polygons, most: int, progress: Progress = silent) -> Supports:
    """Up to `most` points spread evenly over each polygon, with a weight of 1 in all.

    Every part of a multipolygon counts by its area, however small it is.
    """
    points: list[Floats] = [np.empty((0, 2))]
    people, owners = [np.empty(0)], [np.empty(0, np.intp)]
    for row, polygon in enumerate(polygons):
        progress(row / len(polygons))
        shape = wkb.loads(polygon) if polygon else None
        if shape is None or not (area := shape.area):
            continue
        for part in getattr(shape, "geoms", [shape]):
            # Finer than needed: merged, the points then sit at the centres of what they stand for.
            inside = _lattice(part, np.sqrt(area / (5 * most)))
            points.append(inside)
            people.append(np.full(len(inside), part.area / area / len(inside)))
            owners.append(np.full(len(inside), row))
    joined = np.concatenate(points), np.concatenate(people), np.concatenate(owners)
    return Supports.of(*joined, len(polygons)).coarsened(most)


def scatter(
    polygons: Polygons, count: int, rng: np.random.Generator, progress: Progress = silent
) -> Floats:
    """Points at random, evenly by area in the polygons' plane."""
    shapes = [wkb.loads(polygon) for polygon in polygons if polygon]
    parts = [part for shape in shapes for part in getattr(shape, "geoms", [shape])]
    areas, points = np.array([part.area for part in parts]), []
    for part, wanted in zip(parts, rng.multinomial(count, areas / areas.sum())):
        while wanted:
            progress(0)
            tried = rng.uniform(part.bounds[:2], part.bounds[2:], (4 * wanted + 20, 2))
            points.append(tried[_holds(part, tried)][:wanted])
            wanted -= len(points[-1])
    return np.vstack(points)


def _lattice(polygon: Any, step: float) -> Floats:
    west, south, east, north = polygon.bounds
    spans = np.array([east - west, north - south])
    step = max(step, np.sqrt(spans.prod() / _MOST_LATTICE_POINTS), spans.max() / 2000)
    columns, rows = np.maximum(np.rint(spans / step), 1)
    shares = np.meshgrid((np.arange(columns) + 0.5) / columns, (np.arange(rows) + 0.5) / rows)
    points = (west, south) + spans * np.stack(shares, axis=-1).reshape(-1, 2)
    inside = points[_holds(polygon, points)]
    return inside if len(inside) else np.array(polygon.representative_point().coords)
