"""Approximate Bayes: corrected Gaussians, mixed over a design of hyperparameters."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np
from scipy.special import softmax

from ..progress import Progress
from .geostatistical import Geostatistical
from .hyperparameters import Lattice, Peak, Star
from .marginals import Density, Gridded
from .model import Model, Posterior, waiting
from .propagation import propagate


def approximate_bayes(model: Model, peak: Peak, progress: Progress) -> Posterior:
    structure, family = model.structure, model.family
    design = _design(model, peak)
    tolerance = 0.005 if structure.cost <= 100 else 0.02 if isinstance(design, Lattice) else 0.1
    builder = (
        structure.mixture_builder(model.prior_mean)
        if isinstance(structure, Geostatistical)
        else None
    )
    rows, points, log_weights, means, variances = None, [], [], [], []
    for done, (point, log_volume) in enumerate(design):
        progress(min(done / design.expected, 1))
        at_mode = model.at_mode(model.prior(point), waiting(progress))
        corrected = propagate(family, at_mode, tolerance, waiting(progress))
        found = corrected.approximation
        design.report(log_density := found.log_evidence + model.log_prior(point))
        log_weight = log_density + log_volume
        rows = rows or Gridded(found.predictor, np.sqrt(corrected.variance))
        rows.add(
            log_weight, found.predictor, corrected.variance, corrected.log_tilt(family, rows.points)
        )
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
    return Posterior(
        tuple(terms), cast(Gridded, rows), densities, builder.finish() if builder else None
    )


def _design(model: Model, peak: Peak) -> Lattice | Star:
    free, cost = model.structure.free, max(model.structure.cost, len(model.family.cases) / 15)
    if cost <= 100:
        return Lattice(peak, free, 1.0 if len(free) > 2 else 0.7, 10)
    if cost <= (300 if len(free) > 2 else 600):
        return Lattice(peak, free, 1.4 if len(free) > 2 else 1.0, 7)
    return Star(peak)
