"""Maximum likelihood, with the random effects integrated out by Laplace's method."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..estimates import Term
from ..progress import Progress
from .geostatistical import Geostatistical
from .hyperparameters import Peak, find_peak, wald_term
from .laplace import Approximation
from .marginals import Gridded
from .model import Model, Posterior, waiting
from .propagation import propagate

_STEP = 1e-2


class _Profile:
    """The likelihood at the best coefficients. They are parameters here, not latent values."""

    def __init__(self, model: Model, peak: Peak, progress: Progress) -> None:
        self._model, self._progress = model, waiting(progress)
        joint = model.at_mode(model.prior(peak.point), self._progress)
        self.coefficients = joint.gaussian.coefficients(joint.sides)

    def given(self, point: Floats, coefficients: Floats) -> tuple[Approximation, Floats]:
        """The approximation, and the gradient of its log-likelihood in the coefficients."""
        layout, family = self._model.layout, self._model.family
        offset = layout.offset + layout.design @ coefficients
        bare = replace(layout, offset=offset, design=layout.design[:, :0], precision=np.eye(0))
        found = self._model.at_mode(self._model.prior(point, bare), self._progress)
        # The determinant moves with the predictor, of which the effects take up a part.
        pull = -family.curvature_slope(found.predictor) * found.gaussian.variances() / 2
        pull -= found.gaussian.weights * found.gaussian.times(pull)
        return found, layout.design.T @ (family.gradient(found.predictor) + pull)

    def __call__(self, point: Floats) -> float:
        design = self._model.layout.design
        for _ in range(50):
            found, gradient = self.given(point, self.coefficients)
            weighted = found.gaussian.weights[:, None] * design
            absorbed = np.column_stack([found.gaussian.times(column) for column in weighted.T])
            step = np.linalg.solve(weighted.T @ (design - absorbed), gradient)
            self.coefficients = self.coefficients + step / max(np.abs(step).max(), 1)
            if gradient @ step < 1e-7:
                break
        return found.log_evidence + float(gradient @ step) / 2


def maximum_likelihood(model: Model, start: Peak, progress: Progress) -> Posterior:
    """Predictions hold the covariance at its estimate, but allow for the coefficients' error."""
    structure, profile = model.structure, _Profile(model, start, progress)
    peak = find_peak(profile, structure.free, start.point, 1e-5, progress)
    profile(peak.point)
    best = profile.coefficients
    covariance = model.to_original @ _coefficient_covariance(profile, peak) @ model.to_original.T
    estimates = model.to_original @ (model.prior_mean + best)
    errors = np.sqrt(covariance.diagonal())
    terms = list(map(Term.normal, model.terms, estimates.tolist(), errors.tolist()))
    terms += map(wald_term, structure.free, peak.point, peak.covariance.diagonal())
    terms += [Term("loglik", peak.height), Term("aic", 2 * len(terms) - 2 * peak.height)]

    corrected = propagate(
        model.family, model.at_mode(model.prior(peak.point)), 0.01, waiting(progress)
    )
    found, mixture = corrected.approximation, None
    rows = Gridded(found.predictor, np.sqrt(corrected.variance))
    rows.add(0, found.predictor, corrected.variance, corrected.log_tilt(model.family, rows.points))
    if isinstance(structure, Geostatistical):
        builder = structure.mixture_builder(model.prior_mean)
        builder.add(0, found.gaussian, found.sides, structure.variogram(peak.point).nugget)
        mixture = builder.finish()
    return Posterior(tuple(terms), rows, mixture=mixture)


def _coefficient_covariance(profile: _Profile, peak: Peak) -> Floats:
    """Their block of the inverse of the whole information, the covariance's parameters included."""
    best = profile.coefficients

    def slopes(point_steps: Floats, coefficient_steps: Floats) -> Floats:
        ends = [
            profile.given(peak.point + sign * point_steps, best + sign * coefficient_steps)[1]
            for sign in (1, -1)
        ]
        return (ends[0] - ends[1]) / (2 * _STEP)

    own = np.array([slopes(0 * peak.point, step) for step in _STEP * np.eye(len(best))])
    cross = np.array([slopes(step, 0 * best) for step in _STEP * np.eye(len(peak.point))])
    given = np.linalg.inv(-(own + own.T) / 2)
    drift = given @ cross.reshape(-1, len(best)).T
    return given + drift @ peak.covariance @ drift.T
