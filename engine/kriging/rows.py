"""Kriging at the rows of the input, be they points or areas."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, expand
from ..geometry.supports import Supports
from ..observations import Observations
from ..progress import Progress
from ..variograms.options import VariogramFit
from .areas import AreaKriging
from .points import PointKriging
from .systems import Prediction


@dataclass(frozen=True)
class KrigedRows:
    kriging: PointKriging | AreaKriging
    points: Floats
    found: Prediction
    doubted_nugget: float = 0.0
    """As in `VariogramFit`."""

    @classmethod
    def of(
        cls,
        places: Floats | Supports,
        data: Observations,
        fit: VariogramFit,
        neighbours: int,
        progress: Progress,
    ) -> KrigedRows:
        if isinstance(places, Supports):
            areas = AreaKriging(data, places, fit.variogram, neighbours, progress)
            return cls(areas, places.centres, areas.areas, fit.doubted_nugget)
        kriging, points = PointKriging(data, fit.variogram, neighbours), data.snapped(places)
        return cls(kriging, points, kriging.predict(points, progress))

    def of_other(
        self, values: Floats, error_variance: Floats, area_nugget: float, progress: Progress
    ) -> KrigedRows:
        """The same for other values, of either sign, at the same places."""
        data = replace(
            self.kriging.observations, values=values, error_variance=error_variance, signed=True
        )
        if isinstance(self.kriging, AreaKriging):
            areas = self.kriging.of_other(data, area_nugget, progress)
            return KrigedRows(areas, self.points, areas.areas)
        kriging = self.kriging.of_other(data)
        return KrigedRows(kriging, self.points, kriging.predict(self.points, progress))

    @property
    def prior_variance(self) -> Floats:
        """Of each row's risk before any data. Averaging over an area takes it below the sill."""
        if isinstance(self.kriging, PointKriging):
            return np.full(len(self.points), self.kriging.variogram.sill)
        present = self.kriging.supports.sizes > 0
        return expand(self.kriging.covariances.within(np.flatnonzero(present)), present)
