"""How many points stand for an area, and which. All in the plane of the polygons."""

from __future__ import annotations

import numpy as np

from ..arrays import Booleans, Floats, Integers
from ..messages import InputError, Message, Rows
from ..progress import Progress, silent, span
from .polygons import Polygons, containing, even_supports, owners_of
from .supports import Supports

# An area's covariances with its 65 or so partners cost the square of its points.
_PAIRS_OF_POINTS = 25_000_000
_FEWEST_FOR_A_TARGET = 8


def even_points(areas: int) -> int:
    return int(np.clip(100_000 // areas, 16, 64))


def most_points(areas: int) -> int:
    return int(np.clip(np.sqrt(_PAIRS_OF_POINTS / areas), 16, 1000))


def populated_supports(
    polygons: Polygons, points: Floats, people: Floats, progress: Progress = silent
) -> tuple[Supports, Booleans]:
    """The population points of each polygon, and which of the points lie in none."""
    areas, members = containing(polygons, points, progress)
    outside = np.ones(len(points), dtype=bool)
    outside[members] = False
    return Supports.of(points[members], people[members], areas, len(polygons)), outside


def discretise(
    polygons: Polygons,
    centres: Floats,
    population: Floats,
    populated: Supports | None = None,
    progress: Progress = silent,
) -> tuple[Supports, list[Message]]:
    """Points for every row that has a location: its `populated` ones, or else an even spread.

    A row that is not a polygon is its centre. The people of a row without populated points come
    from `population`, so that points can be weighed against those of other rows.
    """
    count, notes = len(polygons), []
    known = population[population > 0]
    people = np.where(population > 0, population, np.median(known) if len(known) else 1.0)
    has_polygon = np.array([bool(polygon) for polygon in polygons])
    supports = Supports.of(np.empty((0, 2)), [], [], count)
    if populated is not None:
        notes = _population_notes(populated, has_polygon)
        supports = populated.coarsened(most_points(count))
        people = people * supports.totals.sum() / people[supports.sizes > 0].sum()
    bare = [None if size else polygon for polygon, size in zip(polygons, supports.sizes)]
    even = even_supports(bare, even_points(count), progress)
    supports = supports.joined(
        Supports(even.points, even.people * people[even.owners], even.owners, count)
    )
    rest = np.flatnonzero(supports.sizes == 0)
    return supports.joined(Supports.of(centres[rest], people[rest], rest, count)), notes


def target_supports(
    polygons: Polygons,
    centres: Floats,
    source: Supports,
    source_polygons: Polygons,
    is_even: bool,
    progress: Progress = silent,
) -> tuple[Supports, Integers]:
    """Points for new areas or places, and the source area that each point lies in, or -1.

    A new area takes the source's points that it holds, so that a merger of old areas is their
    population-weighted mean. One that holds too few gets an even spread of its own.
    """
    count = len(polygons)
    areas, members = containing(polygons, source.points, span(progress, 0, 0.4))
    enough = np.bincount(areas, minlength=count) >= (_FEWEST_FOR_A_TARGET if is_even else 1)
    enough &= any(source_polygons)
    areas, members = areas[enough[areas]], members[enough[areas]]
    bare = [None if done else polygon for polygon, done in zip(polygons, enough)]
    centres = np.where(enough[:, None], np.nan, centres)
    own = discretise(bare, centres, np.ones(count), progress=span(progress, 0.4, 0.7))[0]
    homes = owners_of(source_polygons, own.points, span(progress, 0.7, 1))
    owners = np.r_[areas, own.owners]
    order = np.argsort(owners, kind="stable")
    points = np.vstack([source.points[members], own.points])[order]
    people = np.r_[source.people[members], own.people][order]
    return Supports(points, people, owners[order], count), np.r_[source.owners[members], homes][
        order
    ]


def _population_notes(populated: Supports, has_polygon: Booleans) -> list[Message]:
    if not len(populated.points):
        raise InputError(
            "None of the population lies inside the areas. Check that both layers have the right "
            "CRS, and that the population is not empty or zero."
        )
    notes, most = [], most_points(populated.count)
    if (empty := np.flatnonzero((populated.sizes == 0) & has_polygon)).size:
        notes.append(
            Message(
                "Areas that hold no populated point or cell: {count} ({rows}). Their people were "
                "spread evenly.",
                count=empty.size,
                rows=Rows(empty),
            )
        )
    if (crowded := np.flatnonzero(populated.sizes > most)).size:
        notes.append(
            Message(
                "Areas with more than {most} populated points or cells: {count} ({rows}). In "
                "these, neighbouring points were merged.",
                most=most,
                count=crowded.size,
                rows=Rows(crowded),
            )
        )
    return notes
