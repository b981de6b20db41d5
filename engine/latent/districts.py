"""From a surface to districts: means over their people, drawn from the joint posterior."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats, Integers, located
from ..dense import matmul
from ..estimates import Estimates
from ..geometry.supports import Supports
from ..progress import Progress, chunks
from .draws import allot
from .marginals import Sampled
from .prediction import Mixture
from .response import Response

_DRAWS, _POINTS, _AT_ONCE = 2000, 6000, 1500
_JITTER = 1e-6
# With more of its people than this lacking a covariate, a district is flagged.
_FEW_LACKING = 0.1


@dataclass(frozen=True)
class DistrictEstimates(Estimates):
    people: Floats = field(default_factory=lambda: np.empty(0))
    """The sum over each district's points."""


def over_districts(
    mixture: Mixture,
    response: Response,
    threshold: float,
    districts: Supports,
    design: Floats,
    groups: Integers,
    rng: np.random.Generator,
    progress: Progress,
) -> DistrictEstimates:
    """Points that lack a covariate are taken to be like the rest of their district."""
    usable = located(design)
    known = Supports(
        districts.points[usable],
        districts.people[usable],
        districts.owners[usable],
        districts.count,
    )
    present = known.sizes > 0
    summary = np.empty((5, present.sum()))
    if present.any():
        merged = _Merged(known, design[usable], groups[usable], mixture)
        noise = rng.standard_normal((merged.most + 1, _DRAWS // 2))
        areas = np.flatnonzero(present)
        for part in chunks(len(areas), _AT_ONCE // merged.most):
            progress(part.start / len(areas))
            draws = merged.draws(areas[part], response, noise)
            summary[:, part] = Sampled(draws.T).summary(np.asarray, threshold / response.counts.per)
    flags = {
        "no_geometry": districts.sizes == 0,
        "no_covariate": known.totals < (1 - _FEW_LACKING) * districts.totals,
    }
    return DistrictEstimates(
        **vars(response.estimates(summary, present, flags)), people=districts.totals
    )


class _Merged:
    """Each district as a few points, which keep the covariates' spread about their own means."""

    def __init__(self, fine: Supports, design: Floats, groups: Integers, mixture: Mixture) -> None:
        self._mixture, most = mixture, int(np.clip(_POINTS // fine.count, 16, 48))
        cells = fine.lattice(most)
        self._supports, index = fine.merged(cells), fine.numbered(cells)
        self.most = int(self._supports.sizes.max())

        def means(values: Floats) -> Floats:
            return np.bincount(index, fine.people * values) / self._supports.people

        self._design = np.column_stack([means(column) for column in design.T])
        slopes = sum(one.weight * one.mean[: design.shape[1]] for one in mixture.components)
        self._spread = means(((design - self._design[index]) @ slopes) ** 2)
        own = groups.max() + 1 + np.arange(len(groups))
        self._nugget_share = fine.merged(np.where(groups >= 0, groups, own)).concentration

    def draws(self, areas: Integers, response: Response, noise: Floats) -> Floats:
        """A row for each area. Those with fewer points repeat their last, with no weight."""
        supports, slots = self._supports, np.arange(self.most)
        sizes, kept = supports.sizes[areas, None], self._nugget_share[areas, None, None]
        members = supports.starts[areas, None] + np.minimum(slots, sizes - 1)
        weights, points = (
            supports.weights[members] * (slots < sizes),
            supports.points[members.ravel()],
        )
        counts = allot([one.weight for one in self._mixture.components], noise.shape[1])
        noises, found = np.split(noise, np.cumsum(counts)[:-1], axis=1), []
        pairs = self._mixture.with_known(points, self._design[members.ravel()])
        for (component, known), half in zip(pairs, noises):
            if half.size:
                means, covariances = component.joint(known, points, members.shape)
                both, nugget = np.hstack([half, -half]), component.sills[1]
                moves = matmul(_roots(covariances).reshape(-1, self.most), both[1:])
                predictors = means[..., None] + moves.reshape(*members.shape, -1)
                predictors += np.sqrt(nugget * kept) * both[0]
                variances = self._spread[members][..., None] + nugget * np.maximum(1 - kept, 0)
                values = response.family.mean_response(predictors, variances)
                found.append(np.einsum("ap,apd->ad", weights, values))
        return np.hstack(found)


def _roots(covariances: Floats) -> Floats:
    try:
        return np.linalg.cholesky(covariances + _JITTER * np.eye(covariances.shape[1]))
    except np.linalg.LinAlgError:  # a very smooth field, or pooled draws of MCMC
        values, vectors = np.linalg.eigh(covariances)
        return np.asarray(vectors * np.sqrt(np.maximum(values, 0))[:, None])
