"""The error of a kriged risk: it follows the local risk, and is skewed as a rate's is.

The kriging variance is an average over the map, too small where risk is high and too large where
it is low. So the counts are kriged once more, with log risk as the Gaussian field:

1. The covariance is scaled to that of the logarithm, `log(1 + C / m^2)` at distance zero.
2. Each count is replaced by the normal observation of log risk that says the same, given what
   the first kriging tells of its place from the other places (expectation propagation).
3. At a place with data, that stand-in is taken out again and the Poisson likelihood put in. With
   many cases the interval is thus the exact Poisson one.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr, softmax, wrightomega

from ..arrays import Booleans, Floats
from ..estimates import Z95, Estimates
from ..latent.families import Poisson
from ..latent.marginals import Gridded
from ..progress import Progress, chunks, in_threads, silent
from .rows import KrigedRows
from .systems import Prediction

# An interval loses more by too small a sill than it gains by too large a one, so the sill is
# raised by this many of its standard errors. The interval study is the evidence.
_CAUTION = 0.4
# Without these, the normal prior's thin tails would overrule a count that is far from it.
_OUTLIER_CHANCE, _OUTLIER_VARIANCE = 1e-5, 2.0
_VAGUEST = 9.0
_LEAST_RISK, _LEAST_SPATIAL = 0.1, 0.1
_NODES, _WEIGHTS = (part[:, None] for part in np.polynomial.hermite_e.hermegauss(11))
_ROWS_AT_ONCE = 1000


class Posterior(NamedTuple):
    mean: Floats
    variance: Floats
    low95: Floats
    high95: Floats
    p_exceed: Floats

    @classmethod
    def log_normal(cls, mean: Floats, log_variance: Floats, threshold: float) -> Posterior:
        deviation = np.sqrt(np.maximum(log_variance, 1e-30))
        centre = np.log(mean) - log_variance / 2
        return cls(
            mean,
            mean**2 * np.expm1(log_variance),
            np.exp(centre - Z95 * deviation),
            np.exp(centre + Z95 * deviation),
            ndtr((centre - Poisson.link(threshold)) / deviation),
        )

    def beside(self, kriged: Prediction, flags: dict[str, Booleans]) -> Estimates:
        """The interval is stretched in the rare case that it leaves out the kriged estimate."""
        return Estimates(
            kriged.estimate,
            kriged.variance,
            np.minimum(self.low95, kriged.estimate),
            np.maximum(self.high95, kriged.estimate),
            self.p_exceed,
            flags,
            np.sqrt(self.variance),
        )


@dataclass(frozen=True)
class StandIns:
    """Normal observations of the field, one for each place with data."""

    values: Floats
    variances: Floats
    scale: float
    """Turns the variogram's variances into those of the field."""
    offsets: Floats
    """Of each row's log risk from the field. They give risk the same mean in every area."""
    area_nugget: float
    """In the variogram's units. The nugget that an areal fit left out is the areas' own effect."""

    @classmethod
    def of(cls, risks: KrigedRows) -> StandIns:
        rates, found = risks.kriging.observations, risks.found
        rows, noise = rates.rows, rates.error_variance
        relative = risks.prior_variance / rates.mean**2
        typical = max(float(relative[rows].mean()), 1e-12)
        # The weights that places have in their own estimates add up to the degrees of freedom.
        freedom = max(float(np.sum(found.variance[rows] / noise)), 1)
        scale = (
            np.log1p(typical) / typical / rates.mean**2 * np.exp(_CAUTION * np.sqrt(2 / freedom))
        )
        mean, variance = _without_own(
            found.estimate[rows], found.variance[rows], rates.values, noise, _VAGUEST / scale
        )
        variance = scale * variance
        centre = np.log(np.maximum(mean, _LEAST_RISK * rates.mean)) - variance / 2
        counts = Poisson(rates.values * rates.exposure, rates.exposure)
        values, variances = normal_stand_ins(counts, centre, variance)
        offsets = -np.log1p(relative) / 2
        spatial = max(1 - risks.doubted_nugget / rates.mean**2 / typical, _LEAST_SPATIAL)
        area_nugget = risks.doubted_nugget / spatial
        return cls(values - offsets[rows], variances, float(scale * spatial), offsets, area_nugget)

    def kriged(
        self, risks: KrigedRows, progress: Progress, values: Floats | None = None
    ) -> KrigedRows:
        """These, or other `values` with the same weights."""
        chosen = self.values if values is None else values
        return risks.of_other(chosen, self.variances / self.scale, self.area_nugget, progress)


def row_posterior(
    risks: KrigedRows,
    stand_ins: StandIns,
    field: Prediction,
    log_factors: Floats,
    threshold: float,
    progress: Progress = silent,
) -> Posterior:
    """Of the risk times `exp(log_factors)`. `field` is what the stand-ins give at each row."""
    rates = risks.kriging.observations
    used = np.flatnonzero(rates.place_of_row >= 0)
    places = rates.place_of_row[used]
    mean, variance = field.estimate.copy(), stand_ins.scale * field.variance
    mean[used], variance[used] = _without_own(
        mean[used], variance[used], stand_ins.values[places], stand_ins.variances[places], _VAGUEST
    )
    mean += stand_ins.offsets + log_factors
    cases, exposure = np.zeros((2, len(mean)))
    cases[used] = (rates.values * rates.exposure)[places]
    exposure[used] = rates.exposure[places] / np.exp(log_factors[used])
    known = np.flatnonzero(np.isfinite(mean))
    summary = np.full((5, len(mean)), np.nan)

    def summarise(part: slice) -> None:
        rows = known[part]
        grid = given_counts(Poisson(cases[rows], exposure[rows]), mean[rows], variance[rows])
        summary[:, rows] = grid.summary(np.exp, float(Poisson.link(threshold)))

    list(in_threads(summarise, chunks(len(known), _ROWS_AT_ONCE), progress))
    return Posterior(*summary)


def given_counts(counts: Poisson, mean: Floats, variance: Floats) -> Gridded:
    """The posterior of log risk, with a tiny chance that a place is unlike its neighbours."""
    usual = np.maximum(variance, 1e-18)
    variances = np.array([usual, usual + _OUTLIER_VARIANCE * (counts.size > 0)])

    def log_parts(points: Floats, variances: Floats) -> Floats:
        chances = np.log([1 - _OUTLIER_CHANCE, _OUTLIER_CHANCE]).reshape(
            2, *[1] * (variances.ndim - 1)
        )
        return chances - np.log(variances) / 2 - (points - mean) ** 2 / (2 * variances)

    modes, deviations = _mode(counts, mean, variances)
    evidence = log_parts(modes, variances) + counts.pointwise(modes) + np.log(deviations)
    likelier = evidence.argmax(axis=0), np.arange(len(mean))
    grid = Gridded(modes[likelier], deviations[likelier])
    prior = np.logaddexp(*log_parts(grid.points, variances[:, None]))
    grid.add(0, mean, np.full(len(mean), np.inf), prior + counts.pointwise(grid.points))
    return grid


def _without_own(
    mean: Floats, variance: Floats, own: Floats, noise: Floats, vaguest: float
) -> tuple[Floats, Floats]:
    """What is known of each place from the others alone."""
    precision = np.maximum(1 / np.maximum(variance, 1e-12 * noise) - 1 / noise, 1 / vaguest)
    return mean + (mean - own) / (noise * precision), 1 / precision


def _mode(counts: Poisson, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
    """Of log risk under a normal prior, and the deviation that its curvature gives."""
    pulled = mean + counts.cases * variance
    spread = np.maximum(counts.size * variance, 1e-200)
    omega = wrightomega(np.log(spread) + pulled).real
    mode = np.where(omega > 1, np.log(np.maximum(omega, 1) / spread), pulled - omega)
    return mode, np.sqrt(variance / (1 + omega))


def normal_stand_ins(counts: Poisson, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
    """The normal observations that give the same posterior mean and variance as the counts."""
    mode, deviation = _mode(counts, mean, variance)
    steps = _NODES * deviation
    # What the log posterior has beyond its parabola at the mode.
    skew = -counts.curvature(mode) * (np.expm1(steps) - steps - steps**2 / 2)
    mass = softmax(np.log(_WEIGHTS) + skew, axis=0)
    shift = (mass * steps).sum(axis=0)
    after = (mass * (steps - shift) ** 2).sum(axis=0)
    gained = np.maximum(1 / after - 1 / variance, 1e-9 / variance)
    return mode + shift + (mode + shift - mean) / (variance * gained), 1 / gained
