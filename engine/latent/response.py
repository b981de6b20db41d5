"""From counts and covariates to the parts of a model, and from its posterior to estimates."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Booleans, Floats, Integers, expand
from ..counts import Counts, check_trials
from ..design import Covariates, Design, as_covariates, complete_rows, filled, incomplete_notes
from ..estimates import Estimates
from ..messages import InputError, Message
from ..observations import left_out_notes, no_cases, no_rows
from ..thresholds import check_rate_threshold, check_share_threshold
from .families import FAMILIES, Binomial, Family
from .gaussian import Layout, Prior
from .geostatistical import Priors
from .laplace import laplace
from .lowrank import NoField
from .model import Model, Structure

_INTERCEPT_SD, _SLOPE_SD, _FLAT_SD = 10.0, 2.5, 1e3
_SEPARATED = 25.0
MOST_ROWS = 200_000


@dataclass(frozen=True)
class Response:
    counts: Counts
    present: Booleans
    """The rows that are in the model, with data or without. The arrays below are of these."""
    family: Family
    design: Design
    matrix: Floats
    flags: dict[str, Booleans]
    notes: tuple[Message, ...]

    @classmethod
    def of(
        cls, counts: Counts, family: str, covariates: Covariates | None, located: Booleans
    ) -> Response:
        if len(located) > MOST_ROWS:
            raise InputError(
                "There are {count} rows, and this model's limit is {most}. Add up the rows that "
                "share a place, and give their number as “Population”.",
                count=len(located),
                most=MOST_ROWS,
            )
        covariates = as_covariates(covariates, len(located))
        complete = complete_rows(covariates, len(located))
        used = counts.usable & complete & located
        _check_counts(counts, used, family == "binomial")
        design = Design.of(covariates, used)
        matrix = design.matrix(filled(covariates, design), len(used))
        size = counts.population * (1 if family == "binomial" else counts.years)
        data = (np.where(used, column, 0)[located] for column in (counts.cases, size))
        notes = left_out_notes(counts.usable, located)
        notes += incomplete_notes(~complete & located)
        flags = {
            "no_data": ~counts.usable & located,
            "no_covariate": ~complete & located,
            "no_geometry": ~located,
        }
        return cls(
            counts, located, FAMILIES[family](*data), design, matrix[located], flags, tuple(notes)
        )

    def subset(self, rows: Booleans) -> Response:
        """Only for fitting: some of the rows that are present."""
        family = type(self.family)(self.family.cases[rows], self.family.size[rows])
        return replace(self, family=family, matrix=self.matrix[rows])

    def typical_deviation(self, sites: Integers) -> float:
        """How much the link of the sites' crude rates varies, and at least 0.5."""
        pooled = type(self.family)(
            *(
                np.bincount(sites, column).astype(float)
                for column in (self.family.cases, self.family.size)
            )
        )
        return max(float(pooled.empirical()[pooled.size > 0].std()), 0.5)

    def model(
        self, sites: Integers, count: int, structure: Structure, priors: Priors | None
    ) -> Model:
        """`priors` of None makes the coefficients' flat."""
        layout, mean = self._layout(sites, count, priors)
        return Model(
            self.family, layout, structure, self.design.terms, mean, self.design.to_original
        )

    def separated(self) -> list[str]:
        """The covariates whose estimate runs off to infinity without a prior."""
        count = len(self.matrix)
        layout = self._layout(np.zeros(count, np.intp), 1, None)[0]
        found = laplace(
            self.family, Prior(layout, NoField(1), np.zeros(1)), self.family.empirical()
        )
        errors = np.sqrt((found.gaussian.coefficient_root**2).sum(axis=1))
        return [
            term for term, error in zip(self.design.terms[1:], errors[1:]) if error > _SEPARATED
        ]

    def check_threshold(self, given: float | None) -> None:
        if isinstance(self.family, Binomial):
            check_share_threshold(given, self.counts.per)
        else:
            check_rate_threshold(given)

    def threshold(self, given: float | None) -> float:
        return self.counts.per * self.family.overall if given is None else given

    def link_of(self, threshold: float) -> float:
        return float(self.family.link(threshold / self.counts.per))

    def estimates(
        self, summary: Floats, present: Booleans, flags: dict[str, Booleans]
    ) -> Estimates:
        """From the rows of a summary, on the scale of `per` and back among all the rows."""
        per = self.counts.per
        mean, variance, low, high, above = expand(
            summary[:5].T * (per, per**2, per, per, 1), present
        ).T
        return Estimates(mean, variance, low, high, above, flags)

    def _layout(self, sites: Integers, count: int, priors: Priors | None) -> tuple[Layout, Floats]:
        first = np.arange(len(self.design.terms)) == 0
        mean = first * float(self.family.link(self.family.overall))
        deviations = (
            np.where(first, _INTERCEPT_SD, _SLOPE_SD) if priors else np.full(len(first), _FLAT_SD)
        )
        precision = np.diag(deviations**-2.0)
        if priors and priors.intercept_mean is not None:
            mean = first * priors.intercept_mean
        if priors and priors.coefficient_variance:
            precision = (
                self.design.to_original.T @ self.design.to_original / priors.coefficient_variance
            )
            mean = first * (priors.intercept_mean or 0.0)
        return Layout(self.matrix @ mean, self.matrix, precision, sites, count), mean


def _check_counts(counts: Counts, used: Booleans, binomial: bool) -> None:
    if binomial:
        check_trials(counts)
    if not counts.cases[used].any():
        raise no_cases() if used.any() else no_rows()
    if binomial and (counts.cases == counts.population)[used].all():
        raise InputError(
            "Every trial is a case, so the prevalence is 100% wherever it was measured and there "
            "is nothing to map. Check the fields of cases and population."
        )
