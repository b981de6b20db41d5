"""Rows that are whole areas: their covariates, and the mean of a rate that varies within them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Booleans, Floats, Integers
from ..design import Covariates, Design, as_covariates, is_category
from ..geometry.supports import Supports
from ..messages import InputError
from ..progress import Progress, share
from .averaged import Averaged
from .geostatistical import MOST_EXACT
from .hyperparameters import Peak
from .model import Model

_ROUNDS, _SETTLED = 8, 0.003


@dataclass(frozen=True)
class WholeAreas:
    supports: Supports
    means: dict[str, Floats]
    """Of each covariate that is known at the points, over each area."""
    departures: dict[str, Floats]
    """Of its points from those means; zero where it is missing."""

    @classmethod
    def of(cls, supports: Supports, count: int, covariates: Covariates | None) -> WholeAreas:
        if supports.count != count:
            raise InputError(
                "The supports are of {areas} areas, but the data have {count} rows.",
                areas=supports.count,
                count=count,
            )
        if count > MOST_EXACT:
            raise InputError(
                "The spatial GLMM takes at most {most} whole areas, and there are {count}. Treat "
                "them as their centroids, or use Poisson kriging.",
                most=MOST_EXACT,
                count=count,
            )
        means: dict[str, Floats] = {}
        departures: dict[str, Floats] = {}
        for name, column in as_covariates(covariates, len(supports.points)).items():
            if is_category(column):
                raise InputError("“{field}” must hold numbers, to be averaged.", field=name)
            known = supports.means(np.isfinite(column))
            means[name] = supports.means(np.nan_to_num(column)) / np.where(known > 0, known, np.nan)
            departures[name] = np.nan_to_num(column - means[name][supports.owners])
        return cls(supports, means, departures)

    def by_site(self, present: Booleans, sites: Integers) -> Supports:
        """Rows that share their centre are one site."""
        of_rows = np.full(len(present), -1)
        of_rows[present] = sites
        own = self.supports
        return Supports.of(own.points, own.people, of_rows[own.owners], int(sites.max()) + 1)

    def settle(
        self, model: Model, peak: Peak, design: Design, present: Booleans, progress: Progress
    ) -> Peak:
        """Give each row of the model an offset: the link of its mean rate, less its mean predictor.

        Without it, a surface that varies within areas would add up to more than their cases.
        """
        structure, family, supports = model.structure, model.family, self.supports
        assert isinstance(structure, Averaged)
        plain, offset = model.layout, np.zeros(present.sum())
        rows = np.maximum(np.cumsum(present) - 1, 0)[supports.owners]
        for index in range(_ROUNDS):
            found = model.corrected(peak.point, 0.02, progress, model.stand_in).approximation
            slopes = model.to_original @ found.gaussian.coefficients(found.sides)
            means = found.predictor - offset
            at_points = means[rows] + sum(
                slopes[design.terms.index(name)] * column
                for name, column in self.departures.items()
            )
            rates = family.mean_response(at_points, structure.spread(peak.point)[plain.sites][rows])
            step = family.link(supports.means(rates)[present]) - means - offset
            if np.abs(step).max() < _SETTLED:
                break
            offset += step
            model.layout, model.stand_in = replace(plain, offset=plain.offset + offset), None
            if index < 2:
                peak = model.peak(0.3, share(progress, index, 2), peak.point)
        return peak
