"""Nelder and Mead's (1965) search within bounds, which scipy ignores before version 1.7."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .arrays import Floats

_STEPS_PER_DIMENSION = 200
_SMALLEST_WIDTH, _SMALLEST_GAIN = 1e-6, 1e-12


def lowest_point(
    depth: Callable[[Floats], float], corners: Floats, lower: Floats, upper: Floats
) -> Floats:
    """From the simplex with a row of `corners` for each vertex. Every trial is kept in bounds.

    >>> corners, lower, upper = np.array([[0.0], [0.2]]), np.array([-1.0]), np.array([1.0])
    >>> lowest_point(lambda point: (point[0] - 5) ** 2, corners, lower, upper).tolist()
    [1.0]
    """
    budget = _STEPS_PER_DIMENSION * len(lower)

    def tried(point: Floats) -> tuple[float, Floats]:
        nonlocal budget
        budget -= 1
        inside = np.clip(point, lower, upper)
        return depth(inside), inside

    def beyond_worst(reach: float) -> tuple[float, Floats]:
        centre = np.mean([point for _, point in vertices[:-1]], axis=0)
        return tried((1 + reach) * centre - reach * vertices[-1][1])

    vertices = [tried(corner) for corner in corners]
    while True:
        vertices.sort(key=lambda vertex: vertex[0])
        (least, best), most = vertices[0], vertices[-1][0]
        width = max(np.abs(point - best).max() for _, point in vertices)
        if budget <= 0 or (width <= _SMALLEST_WIDTH and most - least <= _SMALLEST_GAIN):
            return best
        mirrored = beyond_worst(1)
        if mirrored[0] < least:
            vertices[-1] = min(mirrored, beyond_worst(2), key=lambda vertex: vertex[0])
        elif mirrored[0] < vertices[-2][0]:
            vertices[-1] = mirrored
        else:
            is_outside = mirrored[0] < most
            nearer = beyond_worst(0.5 if is_outside else -0.5)
            if nearer[0] <= mirrored[0] if is_outside else nearer[0] < most:
                vertices[-1] = nearer
            else:
                vertices[1:] = [tried(best + (point - best) / 2) for _, point in vertices[1:]]
