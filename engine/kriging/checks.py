"""Leave-one-out checks of a model."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Integers
from ..estimates import Z95
from ..tabular import Tabular

MOST_CHECKS = 5000


@dataclass(frozen=True)
class LeaveOneOut(Tabular):
    """Observations beside their predictions from the others; on large maps, a spread sample."""

    places: Integers
    observed: Floats
    predicted: Floats
    variance: Floats
    """Of observed less predicted, so the observation's own noise is included."""

    @property
    def standardised(self) -> Floats:
        error = self.observed - self.predicted
        return np.divide(
            error, np.sqrt(self.variance), np.zeros(len(error)), where=self.variance > 0
        )

    @property
    def mean_error(self) -> float:
        return float(np.mean(self.observed - self.predicted))

    @property
    def root_mean_square_error(self) -> float:
        return float(np.sqrt(np.mean((self.observed - self.predicted) ** 2)))

    @property
    def root_mean_square_standardised(self) -> float:
        """Near 1 where the variances are right; above where they are too small."""
        return float(np.sqrt(np.mean(self.standardised**2)))

    @property
    def coverage(self) -> float:
        """The share of observations inside their 95% prediction interval."""
        return float(np.mean(np.abs(self.standardised) <= Z95))
