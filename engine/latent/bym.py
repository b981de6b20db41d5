"""The BYM2 model (Besag, York and Mollié 1991; Riebler et al. 2016)."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import Floats
from ..counts import Counts
from ..design import Covariates
from ..geometry.neighbours import Graph
from ..messages import InputError, require_choice
from ..progress import Progress, silent, span
from .families import FAMILIES
from .fitting import LatentFit, check_method, fit_model
from .gaussian import Field
from .geostatistical import Priors
from .hyperparameters import share_parameter, variance_parameter
from .intrinsic import Intrinsic, IntrinsicField
from .mcmc import Sampling
from .response import Response


class Convolution:
    def __init__(self, graph: Graph, typical: float) -> None:
        self._intrinsic, self._linked = Intrinsic(graph), graph.degrees > 0
        self.free = [variance_parameter("area_variance", typical), share_parameter("rho")]
        self.cost = len(graph) // 10

    def effects(self, point: Floats) -> tuple[Field, Floats]:
        variance, rho = (float(parameter.value(at)) for parameter, at in zip(self.free, point))
        field = IntrinsicField(self._intrinsic, np.sqrt(variance * rho))
        return field, variance * (1 - rho * self._linked)


def require_neighbours(graph: Graph) -> None:
    if not graph.degrees.any():
        raise InputError(
            "No area has a neighbour. Choose a layer of polygons that touch, or give a table of "
            "neighbours."
        )


@checked
def bym(
    graph: Graph,
    cases: ArrayLike,
    population: ArrayLike,
    *,
    family: str = "poisson",
    covariates: Covariates | None = None,
    years: float = 1.0,
    per: float = 1.0,
    method: str = "approximate",
    sampling: Sampling | None = None,
    threshold: float | None = None,
    progress: Progress = silent,
) -> LatentFit:
    """`link(rate) = x'beta + sqrt(area_variance) (sqrt(rho) u + sqrt(1 - rho) v)`.

    `u` is a scaled intrinsic autoregression on `graph` and `v` is independent; an island's whole
    effect is independent. `rho` has a uniform prior. `method` is "approximate" or "mcmc".

    >>> chain = Graph.of_pairs(range(5), range(1, 6), 6)
    >>> fit = bym(chain, [2, 4, np.nan, 20, 35, 30], np.full(6, 10))
    >>> fit.estimates.flag_text()[2], bool(fit.estimates.low95[2] < 1 < fit.estimates.high95[2])
    ('no_data', True)
    """
    require_neighbours(graph)
    require_choice(family, FAMILIES)
    counts = Counts.checked(
        len(graph), cases, population, 1 if family == "binomial" else years, per
    )
    response = Response.of(counts, family, covariates, np.ones(len(graph), dtype=bool))
    response.check_threshold(threshold)
    notes = [*graph.notes(), *check_method(method, response)]
    areas = np.arange(len(graph))
    structure = Convolution(graph, response.typical_deviation(areas))
    model = response.model(areas, len(graph), structure, Priors())
    peak = model.peak(0.02, span(progress, 0, 0.3))
    return fit_model(
        response, model, peak, method, sampling, threshold, notes, span(progress, 0.3, 1)
    )
