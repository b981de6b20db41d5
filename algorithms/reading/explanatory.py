"""Reading covariates, from fields and from rasters."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...engine.arrays import Floats, Integers
from ...engine.design import Covariates
from ...engine.geometry.supports import Supports
from ...engine.messages import InputError, Message
from ...engine.progress import Progress
from ...engine.tables.names import free_name
from ...engine.tables.numbers import is_missing, is_number, is_numeric
from ..frame.job import Job
from .columns import Columns
from .features import Features
from .rasters import RasterReader
from .ruler import Ruler

_MOST_CODES = 5
_RESERVED = (
    "intercept",
    "nugget",
    "partial_sill",
    "range",
    "area_variance",
    "cluster_variance",
    "rho",
    "delta",
    "loglik",
    "aic",
    "angle",
    "ratio",
)


def read_covariate(features: Columns, field: str, is_category: bool | None = None) -> Any:
    """Words make a category, but among many different numbers they are a slip, and so an error."""
    cells = features.cells(field)
    texts = [None if cell is None or is_missing(str(cell)) else str(cell).strip() for cell in cells]
    known = [text for text in texts if text is not None]
    numbers = [text for text in known if is_number(text)]
    words = [text for text in known if not is_numeric(text)]
    if is_category is None:
        is_measured = len(set(numbers)) > _MOST_CODES and len(numbers) > len(words)
        is_category = len(words) > len(known) / 10 and not is_measured
        if is_category and len(numbers) >= len(words):
            features.warn(
                Message(
                    "“{field}” is mostly numbers, but holds “{value}”, so it was taken as "
                    "categories. For one slope, empty or correct such cells.",
                    field=field,
                    value=words[0],
                )
            )
        is_category = is_category or (bool(known) and not numbers)
    if is_category:
        features.refuse_garbled(field)
    return texts if is_category else features.numbers(field)


def read_covariates(features: Columns, fields: Iterable[str]) -> dict[str, Any]:
    """Each field's column, in order, under the name of its term."""
    found: dict[str, Any] = {}
    for field in fields:
        found[free_name(field, [*_RESERVED, *found])] = read_covariate(features, field)
    return found


class PlaceCovariates:
    """The covariates of the input, and their values at other places."""

    def __init__(
        self,
        job: Job,
        ruler: Ruler,
        fields: Sequence[str],
        layers: Sequence[QgsRasterLayer] = (),
        supports: Supports | None = None,
    ) -> None:
        """With `supports`, in the input's plane, rasters are read at those and not at the rows."""
        self._job, self._ruler = job, ruler
        self.of_input = read_covariates(ruler.input.features, fields)
        self._fields = dict(zip(self.of_input, fields))
        self._rasters: dict[str, RasterReader] = {}
        for layer in layers:
            self._rasters[free_name(layer.name(), [*_RESERVED, *self._fields, *self._rasters])] = (
                RasterReader(layer)
            )
        sampled = {}
        if layers:
            points = supports.points if supports else ruler.flatten(ruler.input)[1]
            sampled = self._sampled(points, ruler.crs, job.heed_cancel)
        self.of_points = sampled if supports else None
        self.of_input.update({} if supports else sampled)
        for name, values in sampled.items():
            if np.isnan(values).all():
                raise InputError(
                    "The raster “{name}” has no value at any place of the input. Check the CRS "
                    "and the extent of both.",
                    name=name,
                )

    def at(
        self,
        points: Floats,
        crs: QgsCoordinateReferenceSystem,
        owners: Integers,
        progress: Progress,
        own: Features | None = None,
        rows: Integers | None = None,
    ) -> Covariates:
        """A field comes from `own` if it is there, or else from the input polygon in `owners`.

        Where there is neither, it is left out, so that the model holds it at its typical value.
        `rows` are those of `own` that the points belong to, if they are not one to each.
        """
        values = self._sampled(points, crs, progress)
        for name, field in self._fields.items():
            column = self.of_input[name]
            if own is not None and own.fields.lookupField(field) >= 0:
                cells = read_covariate(own, field, isinstance(column, list))
                values[name] = cells if rows is None else [cells[row] for row in rows.tolist()]
            elif self._ruler.input.outlines.has_polygons:
                missing: Any = None if isinstance(column, list) else np.nan
                values[name] = np.append(
                    np.array(column, dtype=object if missing is None else float), missing
                )[owners]
                self._job.warn(
                    Message(
                        "Away from the input's rows, “{field}” takes the value of the polygon "
                        "there.",
                        field=field,
                    )
                )
            else:
                self._job.warn(
                    Message(
                        "“{field}” is known only at the input's places. Elsewhere it is held at "
                        "its mean, or at its commonest category.",
                        field=field,
                    )
                )
        return values

    def _sampled(
        self, points: Floats, crs: QgsCoordinateReferenceSystem, progress: Progress
    ) -> dict[str, Any]:
        values = {}
        for name, raster in self._rasters.items():
            moved = self._ruler.reproject(points, crs, self._ruler.crs_of(raster.crs, name))
            values[name] = raster.sample(moved, progress)
        return values
