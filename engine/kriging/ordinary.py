"""Ordinary kriging of a measured value."""

from __future__ import annotations

from dataclasses import dataclass

from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import as_coordinates, located
from ..estimates import Estimates, normal_estimates
from ..messages import Message
from ..observations import observed_values
from ..progress import Progress, silent
from ..thresholds import far_threshold_notes
from ..variograms.fitting import fit_variogram
from ..variograms.models import Variogram
from ..variograms.options import FitOptions, VariogramFit
from .points import STABILISED, PointKriging, neighbourhood_size

MOST_BY_DEFAULT = 1000
"""Up to this many places, all are used unless a neighbourhood is asked for."""
LOCAL_NEIGHBOURS = 32


@dataclass(frozen=True)
class ValueSurface:
    kriging: PointKriging
    fit: VariogramFit
    threshold: float
    notes: tuple[Message, ...]

    @checked
    def at(
        self, targets: ArrayLike, progress: Progress = silent, *, variance: bool = True
    ) -> Estimates:
        """With `variance=False`, only `estimate` is sure to be filled in."""
        points = as_coordinates(targets)
        found = self.kriging.predict(points, progress, variance=variance)
        flags = {"no_geometry": ~located(points)}
        return normal_estimates(found.estimate, found.variance, self.threshold, flags)


@checked
def ordinary_kriging(
    coordinates: ArrayLike,
    values: ArrayLike,
    *,
    variogram: FitOptions | Variogram | None = None,
    neighbours: int | None = None,
    threshold: float | None = None,
    progress: Progress = silent,
) -> ValueSurface:
    """The best linear unbiased predictor of a value with an unknown constant mean.

    Solves `sum_j w_j C(u_i - u_j) + mu = C(u_i - u_0)` with `sum_j w_j = 1`. At an observed place
    it gives the observation, with no variance.

    >>> model = Variogram("spherical", 0, 1, 5)
    >>> surface = ordinary_kriging([[0, 0], [2, 0]], [1, 3], variogram=model)
    >>> surface.at([[0, 0], [1, 0]]).estimate.round(6).tolist()
    [1.0, 2.0]
    """
    data = observed_values(coordinates, values)
    if neighbours is None:
        neighbours = 0 if len(data) <= MOST_BY_DEFAULT else LOCAL_NEIGHBOURS
    neighbourhood_size(neighbours, len(data))
    fit = fit_variogram(data, variogram, progress)
    kriging = PointKriging(data, fit.variogram, neighbours)
    notes = (*data.notes, *fit.notes, *far_threshold_notes(threshold, data.values))
    if kriging.predict(data.coordinates[:: 1 + len(data) // 200]).stabilised:
        notes += (STABILISED,)
    return ValueSurface(kriging, fit, data.mean if threshold is None else threshold, notes)
