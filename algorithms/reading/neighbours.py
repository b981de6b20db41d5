"""Reading the neighbour graph, from a table or from the polygons."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...engine.arrays import Integers
from ...engine.geometry.ground import unwrapped
from ...engine.geometry.neighbours import Graph, contiguity
from ...engine.geometry.outlines import read_outlines
from ...engine.messages import InputError, Rows
from ...engine.tables.keys import KeyIndex
from ..frame import stages
from ..frame.job import Job
from ..parameters.neighbours import ADJACENCY, CONTIGUITY, INPUT_KEY
from .features import Features
from .shapes import read_shapes
from .tables import Table

_ENDS = ("from_id", "to_id")


def can_have_neighbours(job: Job, features: Features) -> bool:
    kind = QgsWkbTypes.geometryType(features.wkb_type)
    return kind == QgsWkbTypes.GeometryType.PolygonGeometry or job[ADJACENCY] is not None


def read_graph(job: Job, features: Features) -> Graph:
    progress = job.stage(stages.FINDING_NEIGHBOURS)
    if job[ADJACENCY] is not None:
        return _from_table(job, features, Table(job, ADJACENCY, progress))
    outlines = read_outlines(read_shapes(job, features, job.heed_cancel))
    if not outlines.has_polygons:
        raise InputError("Neighbours need a layer of polygons, or a “Table of neighbours”.")
    vertices = unwrapped(outlines.vertices) if features.crs.isGeographic() else None
    return contiguity(
        outlines.polygons(vertices), rook=job[CONTIGUITY] == "rook", progress=progress
    )


def _from_table(job: Job, features: Features, table: Table) -> Graph:
    if not job[INPUT_KEY]:
        raise InputError("With a table of neighbours, choose the field “Key of the areas” too.")
    index = KeyIndex(features.cells(job[INPUT_KEY]), job[INPUT_KEY])
    ends = list(_ENDS)
    others = [name for name in table.frame if name.lower() not in ("fid", "weight")]
    if not table.has(ends[0]) and len(others) == 2:
        ends = others

    def rows(field: str) -> Integers:
        keys = table.cells(field)
        found = index.find(keys)
        if (unknown := np.flatnonzero(found < 0)).size:
            with table.naming_rows():
                raise InputError(
                    "In the table of neighbours, “{field}” holds “{value}” ({rows}), which no area "
                    "has in “{key}”. Correct it, or remove the pair.",
                    field=field,
                    value=str(keys[unknown[0]]),
                    rows=Rows(unknown),
                    key=job[INPUT_KEY],
                )
        return found

    weights = table.counts("weight", whole=False) if table.has("weight") else None
    if weights is not None and (empty := np.flatnonzero(np.isnan(weights))).size:
        with table.naming_rows():
            raise InputError(
                "“{field}” is empty for {rows}. Fill it in for every record.",
                field="weight",
                rows=Rows(empty),
            )
    table.account()
    return Graph.of_pairs(rows(ends[0]), rows(ends[1]), len(features), weights)
