"""Area-to-point kriging, and from the points to new areas."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..arguments import checked
from ..arrays import Booleans, Floats, Integers, as_indices, as_targets, located
from ..estimates import Estimates, normal_estimates
from ..geometry.supports import Supports
from ..messages import InputError, Rows
from ..progress import Progress, chunks, in_threads, silent, span
from ..variograms.models import SAME_PLACE
from .areas import AreaKriging
from .covariances import AreaCovariances
from .points import MOST_SHARED
from .poisson import RiskMap
from .systems import Prediction, SharedSystem

_PAIRS_AT_ONCE = 10_000_000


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
        if not isinstance(risk.kriging, AreaKriging):
            raise InputError("RiskSurface needs the result of areal_poisson_kriging.")
        self._kriging = risk.kriging
        self._threshold = risk.threshold
        self._shifts: dict[int, float] = {}

    @checked
    def at(self, targets: ArrayLike, areas: ArrayLike, progress: Progress = silent) -> Estimates:
        """`areas` is the area that holds each target; for -1, the nearest lends its neighbours."""
        points, inside = self._places(targets, areas)
        found, _ = self._predict(points, inside, progress)
        return self._estimates(found, ~located(points), inside < 0)

    @checked
    def over(self, targets: Supports, areas: ArrayLike, progress: Progress = silent) -> Estimates:
        """The population-weighted mean over each new area. `areas` is as in `at`, by point."""
        inside = self._places(targets.points, areas)[1]
        found, change = self._predict(targets.points, inside, span(progress, 0, 0.4))

        def mean(values: Floats | Booleans) -> Floats:
            sums = np.bincount(targets.owners, targets.weights * values, targets.count)
            return np.where(targets.sizes > 0, sums, np.nan)

        variance = mean(found.variance)
        several = np.flatnonzero(targets.sizes > 1)
        if len(several):
            exact = self._variances(targets, several, inside, span(progress, 0.4, 1))
            variance[several] = exact + mean(change)[several] ** 2
        result = Prediction(mean(found.estimate), variance, mean(found.mended) > 0)
        return self._estimates(result, targets.sizes == 0, mean(inside < 0) > 0.5)

    def _places(self, targets: ArrayLike, areas: ArrayLike) -> tuple[Floats, Integers]:
        supports = self._kriging.supports
        points = as_targets(targets, supports.points.shape[1])
        inside = as_indices(areas, "areas", supports.count, len(points))
        return points, np.where(supports.sizes[inside] > 0, inside, -1)

    def _estimates(self, found: Prediction, nowhere: Booleans, outside: Booleans) -> Estimates:
        # Around points, as opposed to polygons, nothing is inside, so there is nothing to flag.
        outside = outside & ~nowhere & (self._kriging.supports.sizes > 1).any()
        flags = {"no_geometry": nowhere, "outside": outside, "mended": found.mended}
        return normal_estimates(found.estimate, found.variance, self._threshold, flags, floor=0)

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self._kriging.supports.points)

    def _homes(self, points: Floats, inside: Integers) -> Integers:
        homes = np.where(located(points), inside, -1)
        if len(stray := np.flatnonzero((inside < 0) & located(points))):
            homes[stray] = self._kriging.supports.owners[self._tree.query(points[stray])[1]]
        return homes

    def _predict(
        self, points: Floats, inside: Integers, progress: Progress
    ) -> tuple[Prediction, Floats]:
        """Also returns what mending added to each estimate."""
        kriging, homes = self._kriging, self._homes(points, inside)
        inherited = self._inherited(points, inside)
        order = np.argsort(homes, kind="stable")
        areas, begins = np.unique(homes[order], return_index=True)
        tasks = []
        for area, rows in zip(areas, np.split(order, begins[1:])):
            if area >= 0:
                cost = kriging.supports.sizes[kriging.rows[kriging.places(area)]].sum()
                tasks += [(area, rows[part]) for part in chunks(len(rows), _PAIRS_AT_ONCE // cost)]
        estimate, variance, change = np.full((3, len(points)), np.nan)

        def solve(task: tuple[int, Integers]) -> None:
            area, rows = task
            system = kriging.system(area)
            cross = self._cross(area, points[rows])
            cross += np.outer(inherited[rows], kriging.rows[kriging.places(area)] == area)
            found = system.predict(cross, kriging.variogram.sill)
            shift = self._shift(area, system) * (inside[rows] >= 0)
            estimate[rows] = np.maximum(found.estimate + shift, 0)
            change[rows] = estimate[rows] - found.estimate
            variance[rows] = found.variance + change[rows] ** 2

        list(in_threads(solve, tasks, progress))
        return Prediction(estimate, variance, np.nan_to_num(change) != 0), change

    def _inherited(self, points: Floats, inside: Integers) -> Floats:
        """The covariance that each point has with its own area through the nugget.

        An area's points carry the nugget exactly. A place between them stands for any one of
        them, or else a raster would lose that part of the area's risk.
        """
        model, supports = self._kriging.variogram, self._kriging.supports
        inherited = np.zeros(len(points))
        if model.nugget and len(rows := np.flatnonzero((inside >= 0) & located(points))):
            nearest = supports.points[self._tree.query(points[rows])[1]]
            between = (
                np.linalg.norm(model.reduce(points[rows]) - model.reduce(nearest), axis=1)
                > SAME_PLACE
            )
            inherited[rows] = model.nugget * supports.concentration[inside[rows]] * between
        return inherited

    def _cross(self, area: int, points: Floats) -> Floats:
        kriging = self._kriging
        return kriging.covariances.with_points(points, kriging.rows[kriging.places(area)])

    def _shift(self, area: int, system: SharedSystem) -> float:
        """The `s` for which the weighted mean of `max(estimate + s, 0)` is the area's estimate."""
        if area not in self._shifts:
            supports, whole = self._kriging.supports, self._kriging.areas
            own = supports.members(np.array([area]))[0]
            estimates = system.estimate(self._cross(area, supports.points[own])).estimate
            shift = 0.0
            if estimates.min() < 0 or whole.mended[area]:
                # Each choice of the points that stay positive bounds the shift from above.
                order = np.argsort(-estimates)
                weights = supports.weights[own][order]
                kept = np.cumsum(weights * estimates[order])
                shift = float(np.min((whole.estimate[area] - kept) / np.cumsum(weights)))
            self._shifts[area] = shift
        return self._shifts[area]

    def _variances(
        self, targets: Supports, chosen: Integers, inside: Integers, progress: Progress
    ) -> Floats:
        """`C(t, t) - 2 w'c + w'K w`, where `w` is the mean of the points' kriging weights."""
        kriging = self._kriging
        homes = self._homes(targets.points, inside)
        inherited = self._inherited(targets.points, inside)
        members = [targets.members(np.array([target]))[0] for target in chosen]
        used = [
            np.unique([kriging.places(area) for area in np.unique(homes[own])]) for own in members
        ]
        if len(large := chosen[[len(places) > MOST_SHARED for places in used]]):
            raise InputError(
                "A target polygon can draw on at most {most} areas, and {rows} would need more. "
                "Split it into smaller ones.",
                most=MOST_SHARED,
                rows=Rows(large),
            )
        kriging.covariances.prepare(
            [kriging.rows[places] for places in used], span(progress, 0, 0.4)
        )
        within = AreaCovariances(targets, kriging.variogram)
        within.prepare(list(chosen[:, None]), span(progress, 0.4, 0.5))
        variances = np.empty(len(chosen))
        for index, (own, places) in enumerate(zip(members, used)):
            weights, cross = np.zeros((2, len(places)))
            itself = within.between(chosen[index : index + 1], chosen[index : index + 1])[0, 0]
            for area in np.unique(homes[own]):
                progress(0.5 + 0.5 * index / len(chosen))
                part = own[homes[own] == area]
                shares, slots = targets.weights[part], np.searchsorted(places, kriging.places(area))
                summed = shares @ kriging.covariances.with_points(
                    targets.points[part], kriging.rows[places]
                )
                summed += shares @ inherited[part] * (kriging.rows[places] == area)
                itself += (shares * inherited[part]) @ (shares.sum() - shares)
                cross += summed
                weights[slots] += shares.sum() * kriging.system(area).weights(
                    summed[slots] / shares.sum()
                )
            matrix = kriging.covariances.between(kriging.rows[places], kriging.rows[places])
            noise = weights**2 @ kriging.observations.error_variance[places]
            variances[index] = itself - 2 * weights @ cross + weights @ matrix @ weights + noise
        return np.maximum(variances, 0)
