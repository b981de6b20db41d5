"""Area-to-area kriging."""

from __future__ import annotations

from copy import copy
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Integers, expand, spread_sample
from ..geometry.supports import Supports
from ..observations import Observations
from ..progress import Progress, silent, span
from ..variograms.models import Variogram
from .checks import MOST_CHECKS, LeaveOneOut
from .covariances import AreaCovariances
from .points import neighbourhood_size
from .systems import Prediction, SharedSystem


class AreaKriging:
    """Each area has one set of neighbours, nearest by centre, for itself and for its points."""

    def __init__(
        self,
        observations: Observations,
        supports: Supports,
        variogram: Variogram,
        neighbours: int = 32,
        progress: Progress = silent,
    ) -> None:
        """`supports` has an area for every row of the input, with data or without."""
        self.observations = observations
        self.supports = supports
        self.variogram = variogram
        self.neighbours = neighbourhood_size(neighbours, len(observations))
        self.covariances = AreaCovariances(supports, variogram)
        self.rows = observations.rows
        self.area_nugget = 0.0
        """The variance of an effect that each area has alone, and alike at all its points."""
        present = supports.sizes > 0
        areas = np.flatnonzero(present)
        if self.uses_all:
            groups = [areas]
        else:
            tree = cKDTree(observations.coordinates)
            nearest = tree.query(supports.centres[areas], self.neighbours)[1].reshape(
                len(areas), -1
            )
            self._nearest = expand(nearest, present, 0)
            groups = list(np.column_stack([self.rows[nearest], areas]))
        self.covariances.prepare(groups, span(progress, 0, 0.7))
        self.areas = self._predict_areas(span(progress, 0.7, 1))

    def of_other(
        self, observations: Observations, area_nugget: float, progress: Progress
    ) -> AreaKriging:
        """The same for other values of the same areas, with the covariances already averaged."""
        other = copy(self)
        vars(other).pop("_whole_system", None)
        other.observations, other.area_nugget = observations, area_nugget
        other.areas = other._predict_areas(progress)
        return other

    @property
    def uses_all(self) -> bool:
        return self.neighbours == len(self.observations)

    def places(self, area: int) -> Integers:
        """The observations that an area is estimated from."""
        return np.arange(self.neighbours) if self.uses_all else self._nearest[area]

    def system(self, area: int) -> SharedSystem:
        return self._whole_system if self.uses_all else self._system_of(self.places(area))

    def leave_one_out(self, progress: Progress = silent) -> LeaveOneOut | None:
        """Each area from the rest of its neighbours; None where it has no others."""
        data = self.observations
        if self.neighbours < 2:
            return None
        if self.uses_all:
            sample, (error, variance) = np.arange(len(data)), self._whole_system.leave_one_out()
        else:
            sample = spread_sample(len(data), MOST_CHECKS)
            found = np.empty((2, len(sample)))
            for index, place in enumerate(sample):
                progress(index / len(sample))
                places = self.places(self.rows[place])
                system = self._system_of(np.r_[place, places[places != place]])
                found[:, index] = np.array(system.leave_one_out())[:, 0]
            error, variance = found
        return LeaveOneOut(sample, data.values[sample], data.values[sample] - error, variance)

    def _predict_areas(self, progress: Progress) -> Prediction:
        present, parts = self.supports.sizes > 0, []
        nonnegative = self.observations.are_nonnegative
        for area in np.flatnonzero(present).tolist():
            progress(area / self.supports.count)
            members = np.r_[area, self.rows[self.places(area)]]
            covariances = self.covariances.between(members[:1], members)
            covariances += self.area_nugget * (members == area)
            parts.append(
                self.system(area).predict(covariances[:, 1:], covariances[0, 0], nonnegative)
            )
        return Prediction.joined(parts).expanded(present)

    @cached_property
    def _whole_system(self) -> SharedSystem:
        return self._system_of(np.arange(self.neighbours))

    def _system_of(self, places: Integers) -> SharedSystem:
        matrix = self.covariances.between(self.rows[places], self.rows[places])
        matrix.flat[:: len(places) + 1] += (
            self.observations.error_variance[places] + self.area_nugget
        )
        return SharedSystem(matrix, self.observations.values[places])
