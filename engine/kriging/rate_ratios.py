"""Covariates in Poisson kriging. They multiply the mean: `risk = exp(x'b) * the kriged risk`."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.linalg import solve_triangular

from ..arrays import Booleans, Floats
from ..counts import Counts
from ..design import Covariates, Design, filled
from ..estimates import Term
from ..geometry.places import compact_blocks
from ..messages import Message
from ..observations import Observations
from ..progress import Progress, share, span
from ..variograms.areal import block_maker
from ..variograms.likelihood import EXACT_PLACES
from ..variograms.reml import BlockMaker, PointBlock
from .areas import AreaKriging
from .log_risk import StandIns
from .rows import KrigedRows
from .systems import stable_cholesky

# Per standard deviation of a covariate. It matters only for a category that has no case.
_PRIOR_SD = 2.5
_LONGEST_STEP = 3.0


@dataclass(frozen=True)
class RateRatios:
    design: Design
    matrix: Floats
    """Of every row, standardised, without the intercept."""
    used: Booleans
    counts: Counts
    coefficients: Floats
    covariance: Floats

    @classmethod
    def start(cls, covariates: Covariates, used: Booleans, counts: Counts) -> RateRatios:
        design = Design.of(covariates, used)
        matrix = design.matrix(filled(covariates, design), len(used))[:, 1:]
        size = matrix.shape[1]
        return cls(design, matrix, used, counts, np.zeros(size), _PRIOR_SD**2 * np.eye(size))

    @property
    def factors(self) -> Floats:
        """What each row's risk is multiplied by. Weighted by population, they average 1."""
        factors = np.exp(self.matrix @ self.coefficients)
        return factors / np.average(factors[self.used], weights=self.counts.population[self.used])

    @property
    def terms(self) -> tuple[Term, ...]:
        """The log rate ratios, for one unit of each covariate."""
        units = self.design.to_original.diagonal()[1:]
        values, errors = units * self.coefficients, units * np.sqrt(self.covariance.diagonal())
        return tuple(map(Term.normal, self.design.terms[1:], values.tolist(), errors.tolist()))

    @property
    def notes(self) -> list[Message]:
        vague = self.covariance.diagonal() > (_PRIOR_SD / 3) ** 2
        if not vague.any():
            return []
        note = Message(
            "The data say next to nothing about the rate ratio of {terms}. Look for a category "
            "with no cases, or for covariates that are nearly alike.",
            terms=[term for term, flagged in zip(self.design.terms[1:], vague) if flagged],
        )
        return [note]

    def improved(self, risks: KrigedRows, stand_ins: StandIns, progress: Progress) -> RateRatios:
        """One step of generalised least squares on the log scale, under the fitted covariance.

        A large map is cut into blocks. Each has a level of its own, so that their being taken as
        independent does not make the standard errors too small.
        """
        rates, model = risks.kriging.observations, risks.kriging.variogram
        information, score = self._within_places(rates)
        information += np.eye(len(score)) / _PRIOR_SD**2
        score -= self.coefficients / _PRIOR_SD**2
        columns = np.column_stack([np.ones(len(rates)), self._by_place(rates), stand_ins.values])
        make_block: BlockMaker = partial(PointBlock, rates.coordinates)
        if isinstance(risks.kriging, AreaKriging):
            areas = risks.kriging.supports.subset(rates.rows)
            make_block = block_maker(areas, model.angle, model.ratio, span(progress, 0, 0))
        groups = compact_blocks(rates.coordinates, EXACT_PLACES)
        for index, members in enumerate(groups):
            progress(index / len(groups))
            block = make_block(members)
            matrix = stand_ins.scale * model.partial_sill * block.correlation(model)
            nugget = stand_ins.scale * (model.nugget * block.nugget_share() + stand_ins.area_nugget)
            matrix[np.diag_indices_from(matrix)] += nugget + stand_ins.variances[members]
            white = solve_triangular(stable_cholesky(matrix)[0], columns[members], lower=True)
            sums = white.T @ white
            sums = sums[1:, 1:] - np.outer(sums[1:, 0], sums[1:, 0]) / sums[0, 0]
            information += sums[:-1, :-1]
            score += sums[:-1, -1]
        covariance = np.linalg.inv(information)
        change = covariance @ score
        change /= max(1, np.abs(self.matrix[self.used] @ change).max() / _LONGEST_STEP)
        return replace(self, coefficients=self.coefficients + change, covariance=covariance)

    def doubts(self, risks: KrigedRows, stand_ins: StandIns, progress: Progress) -> Floats:
        """A row's squares add up to the variance that the coefficients give its log risk.

        Only that part of a row's covariates counts which its neighbours' do not predict.
        """
        columns = self._by_place(risks.kriging.observations).T
        kriged = [
            stand_ins.kriged(risks, share(progress, index, len(columns)), column).found.estimate
            for index, column in enumerate(columns)
        ]
        return (self.matrix - np.column_stack(kriged)) @ np.linalg.cholesky(self.covariance)

    def _shares(self, rates: Observations) -> Floats:
        """Of each used row in the expected cases of its place."""
        expected = (self.counts.exposure * self.factors)[self.used]
        places = rates.place_of_row[self.used]
        return expected / np.bincount(places, expected)[places]

    def _by_place(self, rates: Observations) -> Floats:
        weighted = self._shares(rates) * self.matrix[self.used].T
        return np.column_stack(
            [np.bincount(rates.place_of_row[self.used], one) for one in weighted]
        )

    def _within_places(self, rates: Observations) -> tuple[Floats, Floats]:
        """The information and the score in how rows at one place divide its cases."""
        places, cases = rates.place_of_row[self.used], self.counts.cases[self.used]
        offsets = self.matrix[self.used] - self._by_place(rates)[places]
        expected = self._shares(rates) * np.bincount(places, cases)[places]
        return offsets.T @ (expected[:, None] * offsets), offsets.T @ (cases - expected)
