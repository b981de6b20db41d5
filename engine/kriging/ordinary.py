"""Ordinary kriging of a measured value."""

from __future__ import annotations

from dataclasses import dataclass

from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import as_column, as_coordinates, located
from ..estimates import Estimates, normal_estimates
from ..messages import Message, require_choice
from ..observations import Observations, observed_values
from ..progress import Progress, silent
from ..thresholds import check_rate_threshold, far_threshold_notes
from ..variograms.fitting import fit_variogram
from ..variograms.models import Variogram
from ..variograms.options import FitOptions, VariogramFit
from ..variograms.storage import TRANSFORMS
from .log_normal import (
    back_transformed,
    logarithms,
    logs_predict_better,
    require_logarithms,
    sill_notes,
)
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
    untransformed: Observations | None = None
    """The values themselves, where `kriging` and `fit` are of their logarithms."""

    @property
    def data(self) -> Observations:
        """In the values' own units."""
        return self.untransformed or self.kriging.observations

    @checked
    def at(
        self, targets: ArrayLike, progress: Progress = silent, *, variance: bool = True
    ) -> Estimates:
        """With `variance=False`, only `estimate` is sure to be filled in."""
        points = as_coordinates(targets)
        flags = {"no_geometry": ~located(points)}
        if self.untransformed:
            degrees = None if self.fit.method == "fixed" else len(self.data) - 1
            found = self.kriging.predict(points, progress)
            return back_transformed(found, self.threshold, flags, degrees)
        found = self.kriging.predict(points, progress, variance=variance)
        return normal_estimates(found.estimate, found.variance, self.threshold, flags)

    def advice(self, progress: Progress = silent) -> tuple[Message, ...]:
        """A note if the leave-one-out checks call for the log transform."""
        if self.untransformed or not logs_predict_better(self.kriging, progress):
            return ()
        note = Message(
            "The values are skewed, and their logarithms do clearly better in the leave-one-out "
            "checks. As it stands, intervals are too narrow where values are high and too wide "
            "where they are low. Set “Transform” to Log."
        )
        return (note,)


@checked
def ordinary_kriging(
    coordinates: ArrayLike,
    values: ArrayLike,
    *,
    variogram: FitOptions | Variogram | None = None,
    neighbours: int | None = None,
    threshold: float | None = None,
    progress: Progress = silent,
    transform: str = "none",
) -> ValueSurface:
    """The best linear unbiased predictor of a value with an unknown constant mean.

    Solves `sum_j w_j C(u_i - u_j) + mu = C(u_i - u_0)` with `sum_j w_j = 1`. At an observed place
    it gives the observation, with no variance. With `transform="log"` it kriges natural logarithms,
    which `variogram` then describes; `threshold` and the results stay in the values' units.

    >>> model = Variogram("spherical", 0, 1, 5)
    >>> surface = ordinary_kriging([[0, 0], [2, 0]], [1, 3], variogram=model)
    >>> surface.at([[0, 0], [1, 0]]).estimate.round(6).tolist()
    [1.0, 2.0]
    """
    require_choice(transform, TRANSFORMS)
    data = measured = observed_values(coordinates, values)
    if logged := transform == "log":
        require_logarithms(as_column(values, "values"), "values")
        check_rate_threshold(threshold)
        data = logarithms(measured)
    if neighbours is None:
        neighbours = 0 if len(data) <= MOST_BY_DEFAULT else LOCAL_NEIGHBOURS
    neighbourhood_size(neighbours, len(data))
    fit = fit_variogram(data, variogram, progress)
    kriging = PointKriging(data, fit.variogram, neighbours)
    notes = (*data.notes, *fit.notes, *far_threshold_notes(threshold, measured.values))
    if logged:
        notes += tuple(sill_notes(data, fit.variogram))
    if kriging.predict(data.coordinates[:: 1 + len(data) // 200]).stabilised:
        notes += (STABILISED,)
    level = measured.mean if threshold is None else threshold
    return ValueSurface(kriging, fit, level, notes, measured if logged else None)
