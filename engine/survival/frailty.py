"""The marginal likelihood of a Cox model under a Gaussian prior on the sites' log frailties."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..latent.gaussian import Field, Layout, Prior
from ..latent.laplace import laplace
from ..progress import Progress
from .conditional import CoxGaussian
from .cox import Cox

MANY_SITES = 500


@dataclass(frozen=True)
class Evaluation:
    loglik: float
    """With the frailties integrated out and the coefficients at their best."""
    gaussian: CoxGaussian
    predictor: Floats
    coefficients: Floats
    effects: Floats
    level: float = 0.0
    """The field's prior mean at the average patient's place. Only a skew field has one."""
    sill_share: float = 1.0
    """What truncation leaves of the variance of a place, given the others."""


class Frailties:
    def __init__(self, cox: Cox, layout: Layout, progress: Progress) -> None:
        self.cox, self.layout, self.progress = cox, layout, progress
        self._latest = cox.empirical()
        # The error in the log-likelihood is far smaller, and a large fit saves a factorisation.
        self._tolerance = 1e-3 if len(layout.sites) > MANY_SITES else 1e-6

    def evaluate(
        self, field: Field, variance: float = 0.0, mean: Floats | None = None
    ) -> Evaluation:
        """`variance` is that of independent effects, and `mean` that of the field."""
        layout, mean = self.layout, np.zeros(self.layout.site_count) if mean is None else mean
        prior = Prior(
            replace(layout, offset=mean[layout.sites]), field, np.full(len(mean), variance)
        )
        found = laplace(self.cox, prior, self._latest, self.progress, self._tolerance)
        self._latest, gaussian = found.predictor, found.gaussian
        # The core integrates the coefficients out too, under a flat prior. Undo that.
        spread = np.linalg.slogdet(gaussian.coefficient_covariance @ layout.precision)[1]
        coefficients, effects = gaussian.means(found.sides)
        return Evaluation(
            found.log_evidence - spread / 2, gaussian, found.predictor, coefficients, mean + effects
        )
