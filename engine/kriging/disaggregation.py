"""Area-to-point kriging, and from the points to new areas."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import Booleans, Floats, Integers, as_indices, as_targets, located
from ..estimates import Estimates
from ..geometry.supports import Supports
from ..messages import InputError
from ..progress import Progress, silent, span
from .area_to_point import AreaToPoint
from .areas import AreaKriging
from .log_risk import Posterior
from .poisson import RiskMap
from .systems import Prediction


class RiskSurface:
    """Risk within the areas of an area-to-area result, coherent with it (Goovaerts 2006).

    The population-weighted mean of an area's point estimates is its own estimate. Negative values
    are raised to zero and the area's other points lowered by one amount, which keeps that mean.

    >>> from pahneh.engine import Variogram, areal_poisson_kriging
    >>> supports = Supports.of([[0, 0], [1, 0], [2, 0], [3, 0]], [1, 1, 1, 1], [0, 0, 1, 1], 2)
    >>> model = Variogram("exponential", 0, 8, 2)
    >>> result = areal_poisson_kriging(supports, [2, 6], [1, 1], per=1, variogram=model)
    >>> points = RiskSurface(result).at([[0, 0], [1, 0]], [0, 0]).estimate
    >>> bool(np.isclose(points.mean(), result.estimates.estimate[0]))
    True
    """

    @checked
    def __init__(self, risk: RiskMap) -> None:
        logs = risk.log_risk
        if not (
            isinstance(risk.kriging, AreaKriging)
            and logs
            and isinstance(logs.field.kriging, AreaKriging)
        ):
            raise InputError("RiskSurface needs the result of areal_poisson_kriging.")
        self._kriging, self._logs, self._threshold = risk.kriging, logs, risk.threshold
        self._risk, self._field = AreaToPoint(risk.kriging), AreaToPoint(logs.field.kriging)
        self._levels = np.full(risk.kriging.supports.count, np.nan)

    @checked
    def at(
        self,
        targets: ArrayLike,
        areas: ArrayLike,
        progress: Progress = silent,
        *,
        intervals: bool = True,
    ) -> Estimates:
        """`areas` is the area that holds each target; for -1, the nearest lends its neighbours.

        Without `intervals` it takes half the time, and only `estimate` and `variance` are given.
        """
        points, inside = self._places(targets, areas)
        homes = self._risk.homes(points, inside)
        doubt = (self._logs.doubts[homes] ** 2).sum(axis=1)
        found = self._risk.predict(points, inside, span(progress, 0, 0.5 if intervals else 1))[0]
        posterior = Posterior(*np.full((5, len(points)), np.nan))
        if intervals:
            means, variances = self._posterior_means(points, inside, homes, span(progress, 0.5, 1))
            posterior = Posterior.log_normal(
                means, self._log_variance(variances) + doubt, self._threshold
            )
        found = found.times(self._logs.factors[homes], doubt)
        return posterior.beside(found, self._flags(found, ~located(points), inside < 0))

    @checked
    def over(self, targets: Supports, areas: ArrayLike, progress: Progress = silent) -> Estimates:
        """The population-weighted mean over each new area. `areas` is as in `at`, by point."""
        points, inside = self._places(targets.points, areas)
        homes, logs = self._risk.homes(points, inside), self._logs

        adjusted = replace(targets, people=targets.people * logs.factors[homes])
        found, change = self._risk.predict(points, inside, span(progress, 0, 0.2))
        unmended = found.variance - change**2
        variance = self._risk.variance_of_means(
            adjusted, inside, unmended, span(progress, 0.2, 0.5)
        )
        variance += adjusted.means(change) ** 2

        # The error of a sum of risks is that of their logarithms, weighted by the areas' risks.
        weighted = replace(targets, people=targets.people * logs.means[homes])
        means, of_points = self._posterior_means(points, inside, homes, span(progress, 0.5, 0.7))
        of_field = self._field.variance_of_means(
            weighted, inside, of_points, span(progress, 0.7, 1)
        )
        doubt = sum(
            (weighted.means(one) ** 2 for one in logs.doubts[homes].T), np.zeros(targets.count)
        )
        posterior = Posterior.log_normal(
            targets.means(means), self._log_variance(of_field) + doubt, self._threshold
        )

        found = Prediction(
            adjusted.means(found.estimate), variance, targets.means(found.mended) > 0
        )
        found = found.times(targets.means(logs.factors[homes]), doubt)
        flags = self._flags(found, targets.sizes == 0, targets.means(inside < 0) > 0.5)
        return posterior.beside(found, flags)

    def _posterior_means(
        self, points: Floats, inside: Integers, homes: Integers, progress: Progress
    ) -> tuple[Floats, Floats]:
        """They average to that of their area. Also returns the field's kriging variances."""
        supports = self._kriging.supports
        needed = np.unique(homes[homes >= 0])
        if len(new := needed[np.isnan(self._levels[needed])]):
            own = supports.subset(new)
            shapes = self._shapes(own.points, new[own.owners], span(progress, 0, 0.3))[0]
            self._levels[new] = self._logs.means[new] / own.means(shapes)
        shapes, variances = self._shapes(points, inside, span(progress, 0.3, 1))
        return self._levels[homes] * shapes, variances

    def _shapes(
        self, points: Floats, inside: Integers, progress: Progress
    ) -> tuple[Floats, Floats]:
        found = self._field.predict(points, inside, progress)[0]
        return np.exp(found.estimate + self._log_variance(found.variance) / 2), found.variance

    def _log_variance(self, variance: Floats) -> Floats:
        """The field is scaled to suit the areas, which would overstate a much larger variance."""
        scaled = self._logs.scale * variance
        return np.minimum(scaled, 1) + np.log(np.maximum(scaled, 1))

    def _places(self, targets: ArrayLike, areas: ArrayLike) -> tuple[Floats, Integers]:
        supports = self._kriging.supports
        points = as_targets(targets, supports.points.shape[1])
        inside = as_indices(areas, "areas", supports.count, len(points))
        return points, np.where(supports.sizes[inside] > 0, inside, -1)

    def _flags(
        self, found: Prediction, nowhere: Booleans, outside: Booleans
    ) -> dict[str, Booleans]:
        # Around points, as opposed to polygons, nothing is inside, so there is nothing to flag.
        outside = outside & ~nowhere & (self._kriging.supports.sizes > 1).any()
        return {"no_geometry": nowhere, "outside": outside, "mended": found.mended}
