"""The Gaussian algebra that every latent model shares.

The predictor of row `r` is `offset + x'beta + f[site] + e[site]`: coefficients, a structured field,
and independent effects. Given a Gaussian stand-in for the likelihood, `e` is eliminated in closed
form and `beta` by a Schur complement, so a field need only solve for weights at its sites.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Protocol

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from ..arrays import Floats, Integers
from ..dense import matmul


class FieldGiven(Protocol):
    """A field of covariance `K` under weights `w`, so of covariance `(K^-1 + w)^-1 = R R'`."""

    logdet: float
    """Of `I + K w`."""
    size: int
    """The columns of `R`."""

    def root(self, noise: Floats) -> Floats: ...

    def root_transposed(self, sides: Floats) -> Floats: ...

    def variances(self) -> Floats: ...


class Field(Protocol):
    def given(self, weights: Floats) -> FieldGiven: ...


@dataclass(frozen=True)
class Layout:
    """All of a model's prior that does not depend on its hyperparameters."""

    offset: Floats
    """It includes the prior mean of the coefficients."""
    design: Floats
    precision: Floats
    """Of the coefficients."""
    sites: Integers
    site_count: int

    @cached_property
    def precision_logdet(self) -> float:
        return float(np.linalg.slogdet(self.precision)[1])

    @cached_property
    def by_site(self) -> Any:
        """The matrix that sums rows within sites."""
        rows = len(self.sites)
        return sparse.csr_matrix(
            (np.ones(rows), (self.sites, np.arange(rows))), (self.site_count, rows)
        )


@dataclass(frozen=True)
class Prior:
    layout: Layout
    field: Field
    independent: Floats
    """The variance of each site's own effect."""

    def given(self, weights: Floats) -> Gaussian:
        return Gaussian(self, weights)


class Gaussian:
    """The prior times `exp(sides * h - weights * h^2 / 2)`; `h` is predictor less offset."""

    def __init__(self, prior: Prior, weights: Floats) -> None:
        self.prior, self.weights = prior, weights
        self._layout = layout = prior.layout
        at_sites = layout.by_site @ weights
        self.shrink = 1 / (1 + at_sites * prior.independent)
        self.field = prior.field.given(at_sites * self.shrink)
        weighted = weights[:, None] * layout.design
        self.coupling = layout.by_site @ weighted
        # The evidence needs only the first half of the solve for `pull`.
        self._whitened, self._own_pull = self._halfway(self.coupling)
        information = (
            matmul(layout.design.T, weighted)
            - matmul(self._whitened.T, self._whitened)
            - matmul(self.coupling.T, self._own_pull)
        )
        factor = np.linalg.cholesky(layout.precision + information)
        self.coefficient_root = lapack.dtrtri(factor, lower=1)[0].T if len(factor) else factor
        self.logdet = float(
            self.field.logdet
            - np.log(self.shrink).sum()
            + 2 * np.log(factor.diagonal()).sum()
            - layout.precision_logdet
        )

    @property
    def size(self) -> int:
        """How many standard normals make one draw."""
        return len(self.coefficient_root) + self.field.size + self._layout.site_count

    @cached_property
    def pull(self) -> Floats:
        """How far the sites' effects give way to each coefficient."""
        return self._completed(self._whitened, self._own_pull)

    def coefficients(self, sides: Floats) -> Floats:
        """Their mean, less the prior's."""
        root, layout = self.coefficient_root, self._layout
        return root @ (root.T @ (layout.design.T @ sides - self.pull.T @ (layout.by_site @ sides)))

    def weigh(self, latent: Floats) -> Floats:
        return self.weights * latent

    def times(self, sides: Floats) -> Floats:
        """The covariance of the predictors times `sides`, which is also their mean."""
        coefficients, effects = self.parts(sides[:, None])
        return self._layout.design @ coefficients[:, 0] + effects[self._layout.sites, 0]

    def parts(self, sides: Floats) -> tuple[Floats, Floats]:
        """The means of the coefficients and of the sites' effects, for each column of `sides`."""
        root, layout = self.coefficient_root, self._layout
        whitened, own = self._halfway(layout.by_site @ sides)
        explained = self._whitened.T @ whitened + self.coupling.T @ own
        coefficients = root @ (root.T @ (layout.design.T @ sides - explained))
        return coefficients, self._completed(
            whitened - self._whitened @ coefficients, own - self._own_pull @ coefficients
        )

    def site_variances(self) -> Floats:
        """Of the sites' effects, were the coefficients known."""
        return self.shrink**2 * self.field.variances() + self.shrink * self.prior.independent

    def variances(self) -> Floats:
        of_coefficients = ((self._adjusted @ self.coefficient_root) ** 2).sum(axis=1)
        return self.site_variances()[self._layout.sites] + of_coefficients

    def split(self, noise: Floats) -> list[Floats]:
        """The parts of a draw's noise: the coefficients', the field's and the sites' own."""
        first = len(self.coefficient_root)
        return [
            noise[:first],
            noise[first : first + self.field.size],
            noise[first + self.field.size :],
        ]

    def root(self, noise: Floats) -> Floats:
        """A draw of the predictors about their mean, from `size` standard normals."""
        of_coefficients, of_field, own = self.split(noise)
        effects = self.shrink * self.field.root(of_field[:, None])[:, 0] + self._own_deviation * own
        return (
            self._adjusted @ (self.coefficient_root @ of_coefficients) + effects[self._layout.sites]
        )

    def draws(self, count: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
        """Of the coefficients and of the predictors, about their means; a column for each."""
        of_coefficients, of_field, own = self.split(rng.standard_normal((self.size, count)))
        coefficients = self.coefficient_root @ of_coefficients
        effects = self.shrink[:, None] * self.field.root(of_field)
        effects += self._own_deviation[:, None] * own
        return coefficients, matmul(self._adjusted, coefficients) + effects[self._layout.sites]

    def root_transposed(self, sides: Floats) -> Floats:
        at_sites = self._layout.by_site @ sides
        of_field = self.field.root_transposed((self.shrink * at_sites)[:, None])[:, 0]
        return np.concatenate(
            [
                sides @ self._adjusted @ self.coefficient_root,
                of_field,
                self._own_deviation * at_sites,
            ]
        )

    @cached_property
    def _adjusted(self) -> Floats:
        """How the predictors move with the coefficients, once the effects have given way."""
        return self._layout.design - self.pull[self._layout.sites]

    @cached_property
    def _own_deviation(self) -> Floats:
        return np.sqrt(self.shrink * self.prior.independent)

    def site_effects(self, sides: Floats) -> Floats:
        """Their covariance times `sides`, were the coefficients known."""
        return self._completed(*self._halfway(sides))

    def _halfway(self, sides: Floats) -> tuple[Floats, Floats]:
        """Of `site_effects`: the field's part in standard normals, and the sites' own part."""
        if not sides.size:
            return np.empty((self.field.size, 0)), sides
        shrunk = self.shrink[:, None] * sides
        return self.field.root_transposed(shrunk), self.prior.independent[:, None] * shrunk

    def _completed(self, whitened: Floats, own: Floats) -> Floats:
        return self.shrink[:, None] * self.field.root(whitened) + own if own.size else own
