"""Approximate Bayes: corrected Gaussians, mixed over a design of hyperparameters."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import cast

import numpy as np
from scipy.special import softmax

from ..arrays import Floats
from ..progress import Progress
from .geostatistical import Geostatistical
from .hyperparameters import Lattice, Peak, Star
from .marginals import Density, Gridded
from .model import Model, Part, Posterior
from .propagation import StandIn
from .scatter import Scatter

_SCATTER_EFFORT, _SCATTERED = 6e6, (32, 400)
_TOLERANCE = 0.01, 0.05
"""At the mode, and at the other points."""


def approximate_bayes(
    model: Model, peak: Peak, progress: Progress, *, by_row: bool = True
) -> Posterior:
    """Without `by_row`, the rows' marginals are those at the mode alone."""
    structure, family = model.structure, model.family
    design = _design(model, peak, progress)
    builder = (
        structure.mixture_builder(model.prior_mean)
        if isinstance(structure, Geostatistical)
        else None
    )
    rows, log_weights, means, variances = None, [], [], []
    points: list[Floats] = []
    stand_ins: list[StandIn] = []
    for done, (point, log_volume) in enumerate(design):
        progress(min(done / design.expected, 1))
        near = model.stand_in
        if points:
            near = stand_ins[np.abs(np.array(points) - point).sum(axis=1).argmin()]
        corrected = model.corrected(point, _TOLERANCE[bool(points)], progress, near)
        stand_ins.append(corrected.stand_in)
        found = corrected.approximation
        design.report(log_density := found.log_evidence + model.log_prior(point))
        log_weight = log_density + log_volume
        rows = rows or Gridded(found.predictor, np.sqrt(corrected.variance))
        if by_row or not points:
            tilt = corrected.log_tilt(family, rows.points)
            rows.add(log_weight, found.predictor, corrected.variance, tilt)
        if builder and isinstance(structure, Geostatistical):
            builder.add(log_weight, found.gaussian, found.sides, structure.variogram(point).nugget)
        points.append(point)
        log_weights.append(log_weight)
        means.append(
            model.to_original @ (model.prior_mean + found.gaussian.coefficients(found.sides))
        )
        variances.append(((model.to_original @ found.gaussian.coefficient_root) ** 2).sum(axis=1))

    weights, densities, terms = softmax(log_weights), {}, []
    for name, mean, variance in zip(model.terms, np.transpose(means), np.transpose(variances)):
        densities[name] = Density.of_mixture(weights, mean, variance)
        terms.append(densities[name].term(name))
    for parameter, at, smoothing in zip(structure.free, np.transpose(points), design.smoothing):
        densities[parameter.name] = Density.of_points(weights, at, smoothing)
        term = densities[parameter.name].term(parameter.name, parameter.value)
        if isinstance(design, Lattice):  # whose own sums are exact enough, where smoothing is not
            mean = float(weights @ parameter.value(at))
            term = replace(
                term, estimate=mean, se=float(weights @ (parameter.value(at) - mean) ** 2) ** 0.5
            )
        terms.append(term)
    parts = tuple(map(Part, weights.tolist(), points, stand_ins))
    mixture = builder.finish() if builder else None
    return Posterior(tuple(terms), cast(Gridded, rows), densities, mixture, parts=parts)


def _design(model: Model, peak: Peak, progress: Progress) -> Lattice | Star | Scatter:
    free, cost = model.structure.free, max(model.structure.cost, len(model.family.cases) / 15)
    if len(free) > 3:
        count = int(np.clip(_SCATTER_EFFORT / cost**2, *_SCATTERED))
        return Scatter(peak, free, partial(model.held_height, progress=progress), count)
    if cost <= (200 if len(free) > 2 else 600):
        # Many rows make the posterior nearly normal, and then long steps are exact enough.
        is_coarse = len(free) > 2 or len(model.family.cases) > 250
        return Lattice(peak, free, *((1.6, 4.5) if is_coarse else (1.2, 5.5)))
    return Star(peak)
