"""Predictions from knots, with the detail that they miss kriged from the nearby sites."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.spatial import Delaunay, cKDTree

from ..arrays import Floats, Integers
from ..dense import matmul
from ..geometry.places import compact_blocks
from ..variograms.models import Variogram
from .gaussian import Gaussian
from .lowrank import whitener

_GROUP, _NEIGHBOURS, _MOST_LINKED = 32, 20, 200
_LEAST_WEIGHT, _JITTER = 1e-9, 1e-7


@dataclass(frozen=True)
class NearbyData:
    """Each site's counts as one normal value of its predictor, with the precision `weights`.

    Places share a neighbourhood by the group of their nearest site. The neighbourhoods overlap, so
    that the map has no seams.
    """

    sites: Floats
    weights: Floats
    values: Floats
    design: Floats
    tree: cKDTree
    group_of_site: Integers
    neighbourhoods: list[Integers]

    @classmethod
    def of(cls, sites: Floats, gaussian: Gaussian, sides: Floats, prior_mean: Floats) -> NearbyData:
        by_site = gaussian.prior.layout.by_site[: len(sites)]
        weights = np.maximum(by_site @ gaussian.weights, _LEAST_WEIGHT)
        design = gaussian.coupling[: len(sites)] / weights[:, None]
        values = by_site @ sides / weights + design @ prior_mean
        tree, groups = cKDTree(sites), compact_blocks(sites, _GROUP)
        group_of_site = np.empty(len(sites), np.intp)
        for index, members in enumerate(groups):
            group_of_site[members] = index
        return cls(sites, weights, values, design, tree, group_of_site, _around(tree, groups))


def _around(tree: cKDTree, groups: list[Integers]) -> list[Integers]:
    """At the edge of a cluster the nearest sites all lie on one side; triangles reach across."""
    sites, found = tree.data, []
    # The joggle, far below any real distance, lets sites on a line or a circle be triangulated.
    flat = sites[:, :2] - sites[:, :2].mean(axis=0)
    flat += np.random.default_rng(0).normal(0, 1e-6 * np.abs(flat).max(), flat.shape)
    starts, ends = Delaunay(flat).vertex_neighbor_vertices
    links = sparse.csr_matrix((np.ones(len(ends)), ends, starts), (len(sites),) * 2)
    for members in groups:
        linked = np.unique(links[np.unique(links[members].indices)].indices)
        distances = np.linalg.norm(sites[linked] - sites[members].mean(axis=0), axis=1)
        nearest = tree.query(sites[members], _NEIGHBOURS)[1]
        found.append(np.union1d(nearest, linked[np.argsort(distances)[:_MOST_LINKED]]))
    return found


class NearbyComponent:
    """Takes what `Component.of` takes, and the data."""

    def __init__(
        self,
        unit: Variogram,
        knots: Floats,
        weight: float,
        mean: Floats,
        covariance: Floats,
        sills: Floats,
        data: NearbyData,
    ) -> None:
        self.unit, self.weight, self.mean = unit, weight, mean
        self._knots, self._covariance, self.sills, self._data = knots, covariance, sills, data
        self._whiten = whitener(unit, knots).T

    def normal(self, known: Floats, points: Floats) -> tuple[Floats, Floats]:
        """`known` has each place's covariates, and then its correlations with the knots."""
        mean, variance, rows, _ = self._parts(known, points)
        variance += np.einsum("tk,tk->t", matmul(rows, self._covariance), rows)
        return mean, np.maximum(variance, 1e-14)

    def joint(self, known: Floats, points: Floats, shape: tuple[int, int]) -> tuple[Floats, Floats]:
        """As `Component.joint`. The fine detail keeps the correlations that it has in the prior."""
        mean, variance, rows, broad = self._parts(known, points)
        broad, stack = broad.reshape(*shape, -1), rows.reshape(*shape, -1)
        fine = self.unit.stacked_covariance(points.reshape(*shape, -1))
        fine -= matmul(broad, broad.swapaxes(1, 2))
        left = np.maximum(variance - self.sills[1], 0).reshape(shape)
        scales = np.sqrt(left / np.maximum(fine.diagonal(0, 1, 2), _JITTER))
        shared = matmul(matmul(rows, self._covariance).reshape(stack.shape), stack.swapaxes(1, 2))
        return mean.reshape(shape), shared + fine * scales[:, None] * scales[..., None]

    def _parts(self, known: Floats, points: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """The mean; the variance given coefficients and loadings; its slopes in them; the basis."""
        data, (partial_sill, nugget), first = self._data, self.sills, self._data.design.shape[1]
        broad = matmul(known[:, first:], self._whiten)
        rows, mean = np.hstack([known[:, :first], broad]), np.empty(len(points))
        variance = nugget + partial_sill * (1 - np.einsum("tk,tk->t", broad, broad))
        groups = data.group_of_site[data.tree.query(points)[1]]
        needed = np.unique(np.concatenate([data.neighbourhoods[one] for one in np.unique(groups)]))
        at_needed = matmul(self.unit.covariance(data.sites[needed], self._knots), self._whiten)
        for group in np.unique(groups):
            targets, near = np.flatnonzero(groups == group), data.neighbourhoods[group]
            sites, at_sites = data.sites[near], at_needed[np.searchsorted(needed, near)]
            missed = self.unit.covariance(sites, sites) - matmul(at_sites, at_sites.T)
            noise = nugget + 1 / data.weights[near] + _JITTER * partial_sill
            factor = lapack.dpotrf(partial_sill * missed + np.diag(noise), lower=1)[0]
            cross = self.unit.covariance(sites, points[targets]) - matmul(
                at_sites, broad[targets].T
            )
            cross *= partial_sill
            shares = lapack.dpotrs(factor, cross, lower=1)[0]
            mean[targets] = data.values[near] @ shares
            variance[targets] -= np.einsum("st,st->t", shares, cross)
            rows[targets] -= matmul(shares.T, np.hstack([data.design[near], at_sites]))
        return mean + rows @ self.mean, variance, rows, broad
