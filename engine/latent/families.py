"""Poisson and binomial likelihoods of a linear predictor, row by row.

A predictor may have leading axes; its last one runs over the rows. A row of size 0 has no data.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import expit, gammaln, logit, xlogy

from ..arrays import Floats
from .gaussian import Gaussian, Prior


@dataclass(frozen=True)
class Family:
    cases: Floats
    size: Floats
    """Exposure or trials."""

    @staticmethod
    def response(predictor: Floats) -> Floats:
        raise NotImplementedError

    @staticmethod
    def link(response: Floats | float) -> Floats:
        raise NotImplementedError

    @classmethod
    def mean_response(cls, predictor: Floats, variance: Floats | float) -> Floats:
        """Over a normal effect of this `variance` that is added to the predictor."""
        deviation, total = np.sqrt(variance), np.zeros(predictor.shape)
        nodes, weights = np.polynomial.hermite_e.hermegauss(int(min(3 + 4 * np.max(deviation), 20)))
        for node, weight in zip(nodes, weights / weights.sum()):
            total += weight * cls.response(predictor + node * deviation)
        return total

    def empirical(self) -> Floats:
        """The link of each row's rate, pulled just enough towards the overall one to be finite."""
        raise NotImplementedError

    def pointwise(self, predictor: Floats) -> Floats:
        """The log-likelihood of each row."""
        return self.cases * predictor - self.size * self._cumulant(predictor) + self._constant

    def loglik(self, predictor: Floats) -> float:
        return float(self.pointwise(predictor).sum())

    def deviance(self, rates: Floats) -> float:
        perfect = self.link(self.cases / np.where(self.size > 0, self.size, 1))
        return 2 * (self.loglik(perfect) - self.loglik(self.link(rates)))

    def gradient(self, predictor: Floats) -> Floats:
        return self.cases - self.size * self.response(predictor)

    def condition(self, prior: Prior, predictor: Floats) -> Gaussian:
        return prior.given(self.curvature(predictor))

    def curvature(self, predictor: Floats) -> Floats:
        raise NotImplementedError

    def curvature_slope(self, predictor: Floats) -> Floats:
        raise NotImplementedError

    @property
    def overall(self) -> float:
        return float(self.cases.sum() / self.size.sum())

    def _cumulant(self, predictor: Floats) -> Floats:
        raise NotImplementedError

    @cached_property
    def _constant(self) -> Floats:
        raise NotImplementedError


class Poisson(Family):
    @staticmethod
    def response(predictor: Floats) -> Floats:
        return np.exp(np.minimum(predictor, 200))

    @staticmethod
    def link(response: Floats | float) -> Floats:
        return np.log(np.maximum(response, 1e-300))

    @classmethod
    def mean_response(cls, predictor: Floats, variance: Floats | float) -> Floats:
        return cls.response(predictor + variance / 2)

    def empirical(self) -> Floats:
        return self.link((self.cases + 0.5) / (self.size + 0.5 / self.overall))

    def curvature(self, predictor: Floats) -> Floats:
        return self.size * self.response(predictor)

    curvature_slope = curvature

    def _cumulant(self, predictor: Floats) -> Floats:
        return self.response(predictor)

    @cached_property
    def _constant(self) -> Floats:
        return xlogy(self.cases, self.size) - gammaln(self.cases + 1)


class Binomial(Family):
    @staticmethod
    def response(predictor: Floats) -> Floats:
        return expit(predictor)

    @staticmethod
    def link(response: Floats | float) -> Floats:
        return logit(np.clip(response, 1e-300, 1 - 1e-16))

    def empirical(self) -> Floats:
        weight = 0.5 / min(self.overall, 1 - self.overall)
        return self.link((self.cases + weight * self.overall) / (self.size + weight))

    def curvature(self, predictor: Floats) -> Floats:
        return self.size * expit(predictor) * expit(-predictor)

    def curvature_slope(self, predictor: Floats) -> Floats:
        return self.curvature(predictor) * (1 - 2 * expit(predictor))

    def _cumulant(self, predictor: Floats) -> Floats:
        return np.logaddexp(0, predictor)

    @cached_property
    def _constant(self) -> Floats:
        failures = self.size - self.cases
        return gammaln(self.size + 1) - gammaln(self.cases + 1) - gammaln(failures + 1)


FAMILIES = {"poisson": Poisson, "binomial": Binomial}
