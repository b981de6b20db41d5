"""Reading where people live, and turning the input's areas into weighted points."""

from __future__ import annotations

import numpy as np

from ...engine.arrays import Floats, located
from ...engine.counts import Counts
from ...engine.geometry.discretisation import discretise, populated_supports
from ...engine.geometry.grid import Bounds
from ...engine.geometry.supports import Supports
from ...engine.messages import InputError, Message, Rows
from ...engine.progress import Progress, span
from ..frame import stages
from ..frame.job import Job
from ..parameters.common import POPULATION
from ..parameters.populations import (
    POPULATION_POINTS,
    POPULATION_POINTS_FIELD,
    POPULATION_RASTER,
)
from .canvas import Stencil
from .cases import read_counts
from .features import Features
from .rasters import RasterReader
from .ruler import Places, Ruler

_CELLS_KEPT = 2_000_000


def has_population_layer(job: Job) -> bool:
    return job[POPULATION_POINTS] is not None or job[POPULATION_RASTER] is not None


def counts_people(job: Job) -> bool:
    """Whether the population layer says how many live at each place, and not only where."""
    return bool(
        job[POPULATION_RASTER] or (has_population_layer(job) and job[POPULATION_POINTS_FIELD])
    )


def read_people(job: Job, ruler: Ruler, places: Places, progress: Progress) -> Supports | None:
    """The population layer within each polygon, in the plane of the input layer."""
    if job[POPULATION_POINTS] is not None and job[POPULATION_RASTER] is not None:
        raise InputError("Give either “Population points” or “Population raster”, but not both.")
    if job[POPULATION_RASTER] is not None:
        return _from_raster(job, ruler, places, progress)
    if job[POPULATION_POINTS] is not None:
        return _from_points(job, ruler, ruler.flatten(places)[0], progress)
    return None


def spread_people(
    ruler: Ruler, places: Places, population: Floats, populated: Supports | None, progress: Progress
) -> Supports:
    """Points for every feature, spread evenly where `populated` has none."""
    supports, notes = discretise(*ruler.flatten(places), population, populated, progress)
    for note in notes:
        places.features.warn(note)
    return supports


def read_supports(job: Job, ruler: Ruler) -> tuple[Counts, Supports]:
    """The counts, and the areas' points in the plane of the input layer.

    With no field of population, an area's population is that of its points or cells.
    """
    progress = job.stage(stages.PLACING_PEOPLE)
    if has_population_layer(job) and not ruler.input.outlines.has_polygons:
        raise InputError("A population layer needs an input of polygons. Leave it empty.")
    populated, summed = read_people(job, ruler, ruler.input, span(progress, 0, 0.7)), None
    if populated is not None and counts_people(job):
        summed = populated.totals
        if not job[POPULATION]:
            job.log(Message("Each area's population is the sum of the population layer within it."))
    counts = read_counts(job, ruler.input.features, summed)
    return counts, spread_people(
        ruler, ruler.input, counts.population, populated, span(progress, 0.7, 1)
    )


def _from_points(
    job: Job, ruler: Ruler, polygons: list[bytes | None], progress: Progress
) -> Supports:
    features = Features(job, POPULATION_POINTS, span(progress, 0, 0.3))
    field = job[POPULATION_POINTS_FIELD]
    people = features.counts(field) if field else np.ones(len(features))
    points = ruler.flatten(ruler.locate(features))[1]
    if (unusable := np.flatnonzero(np.isnan(people) | ~located(points))).size:
        note = Message(
            "Population points with no number or no location: {count} ({rows}). They were left "
            "out.",
            count=unusable.size,
            rows=Rows(unusable),
        )
        features.warn(note)
    supports, outside = populated_supports(polygons, points, people, span(progress, 0.3, 1))
    if (stray := np.flatnonzero(outside & located(points))).size and len(supports.points):
        note = Message(
            "Population points outside every area: {count} ({rows}), with {share}% of the people. "
            "They were left out.",
            count=stray.size,
            rows=Rows(stray),
            share=round(100 * np.nansum(people[stray]) / np.nansum(people), 1),
        )
        features.warn(note)
    inside = np.nansum(people[~outside])
    if supports.people.sum() > inside * (1 + 1e-9):
        job.warn(
            Message(
                "Some areas overlap and share population points, so {people} people are counted "
                "as {counted}. Remove the overlaps, or any area that is made of others.",
                people=round(inside),
                counted=round(supports.people.sum()),
            )
        )
    return supports


def _from_raster(job: Job, ruler: Ruler, places: Places, progress: Progress) -> Supports:
    raster, outlines = RasterReader(job[POPULATION_RASTER]), places.outlines
    crs = ruler.crs_of(raster.crs, POPULATION_RASTER.label)
    own = ruler.crs_of(places.features.crs, places.features.title)
    vertices = ruler.reproject(outlines.vertices, own, crs)
    grid = raster.part_within(Bounds.of(vertices)) if located(vertices).all() else None
    parts = [Supports.of(np.empty((0, 2)), [], [], outlines.count)]
    if grid is None:
        return parts[0]
    stencil, tiles = Stencil(outlines.polygons(vertices)), grid.tiles()
    # The cells of a fine raster are merged as they are read, so that memory stays small.
    block = int(np.ceil(np.sqrt(grid.columns * grid.rows / _CELLS_KEPT)))
    for index, tile in enumerate(tiles):
        progress(index / len(tiles))
        owners = stencil.owners(tile.grid)
        if (owners < 0).all():
            continue
        people = np.where(owners >= 0, raster.read(tile.grid), np.nan)
        if (people < 0).any():
            raise InputError(
                "“{name}” holds {value}, and a population cannot be negative. If that is its code "
                "for no data, set it as such in the layer's transparency properties.",
                name=raster.name,
                value=np.nanmin(people),
            )
        part = Supports.of(tile.grid.centres(), people, owners, outlines.count)
        cell = (part.points - tile.grid.bounds[:2]) // (
            block * grid.cell_width,
            block * grid.cell_height,
        )
        parts.append(part.merged(cell.astype(np.intp) @ (1, 1024)) if block > 1 else part)
    whole = parts[0].joined(*parts[1:])
    return whole.moved(ruler.in_plane(whole.points, crs))
