"""The algebra of area-to-point kriging."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, located
from ..geometry.supports import Supports
from ..messages import InputError, Rows
from ..progress import Progress, chunks, in_threads, span
from ..variograms.models import SAME_PLACE
from .areas import AreaKriging
from .covariances import AreaCovariances
from .points import MOST_SHARED
from .systems import Prediction, SharedSystem

_PAIRS_AT_ONCE = 10_000_000


class AreaToPoint:
    """`inside` is the area that holds each point; for -1, the nearest lends its neighbours."""

    def __init__(self, kriging: AreaKriging) -> None:
        self._kriging = kriging
        self._shifts: dict[int, float] = {}

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self._kriging.supports.points)

    def homes(self, points: Floats, inside: Integers) -> Integers:
        homes = np.where(located(points), inside, -1)
        if len(stray := np.flatnonzero((inside < 0) & located(points))):
            homes[stray] = self._kriging.supports.owners[self._tree.query(points[stray])[1]]
        return homes

    def predict(
        self, points: Floats, inside: Integers, progress: Progress
    ) -> tuple[Prediction, Floats]:
        """Also returns what mending added to each estimate."""
        kriging, homes = self._kriging, self.homes(points, inside)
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
            cross += np.outer(
                inherited[rows] + kriging.area_nugget, kriging.rows[kriging.places(area)] == area
            )
            found = system.predict(cross, kriging.variogram.sill + kriging.area_nugget)
            estimate[rows] = found.estimate
            if kriging.observations.are_nonnegative:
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

    def variance_of_means(
        self, targets: Supports, inside: Integers, of_points: Floats, progress: Progress
    ) -> Floats:
        """Of the weighted mean over each target, given the variances `of_points`."""
        variance = targets.means(of_points)
        if len(several := np.flatnonzero(targets.sizes > 1)):
            variance[several] = self._variances(targets, several, inside, progress)
        return variance

    def _variances(
        self, targets: Supports, chosen: Integers, inside: Integers, progress: Progress
    ) -> Floats:
        """`C(t, t) - 2 w'c + w'K w`, where `w` is the mean of the points' kriging weights."""
        kriging = self._kriging
        homes = self.homes(targets.points, inside)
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
                with_own = shares @ (inherited[part] + kriging.area_nugget)
                summed += with_own * (kriging.rows[places] == area)
                itself += shares.sum() ** 2 * kriging.area_nugget
                itself += (shares * inherited[part]) @ (shares.sum() - shares)
                cross += summed
                weights[slots] += shares.sum() * kriging.system(area).weights(
                    summed[slots] / shares.sum()
                )
            matrix = kriging.covariances.between(kriging.rows[places], kriging.rows[places])
            noise = weights**2 @ (kriging.observations.error_variance[places] + kriging.area_nugget)
            variances[index] = itself - 2 * weights @ cross + weights @ matrix @ weights + noise
        return np.maximum(variances, 0)
