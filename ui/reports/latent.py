"""The reports of the spatial GLMM and of BYM2."""

from __future__ import annotations

import numpy as np

from ...engine.arrays import Floats
from ...engine.estimates import Estimates
from ...engine.geometry.grid import Grid
from ...engine.latent.fitting import LatentFit
from ...engine.latent.sglmm import SpatialFit
from ...engine.messages import DISTANCE_UNITS, Message
from ...engine.variograms.models import SHAPES
from ..quantities import Quantity
from .document import Section
from .estimates import (
    CONFIDENCE,
    CREDIBLE,
    METHODS,
    RESULT,
    Namer,
    count_columns,
    extremes,
    grid_summary,
    overview,
    ratio_blocks,
    smoothing,
    term_table,
    totals,
)
from .posterior import chain_sections, prior_sections

_FITTED_BY = {
    "approximate": Message(
        "The posterior was approximated by a Gaussian for the latent values, corrected by "
        "expectation propagation and integrated numerically over the hyperparameters."
    ),
    "mcmc": Message(
        "The posterior was sampled by Hamiltonian Monte Carlo in whitened coordinates."
    ),
    "likelihood": Message(
        "The model was fitted by maximum likelihood with Laplace's approximation. Intervals hold "
        "the covariance at its estimate."
    ),
}
_DEFAULT_PRIORS = Message(
    "Priors were weak and scaled to the data: normal for coefficients, and exponential for "
    "standard deviations."
)


def sglmm_sections(
    fit: SpatialFit,
    quantity: Quantity,
    name: Namer,
    unit: str,
    own_priors: bool,
    drawn: tuple[Grid, Floats] | None,
    districts: tuple[Estimates, Namer] | None = None,
) -> list[Section]:
    methods = [
        Message(
            "A spatial generalised linear mixed model (Diggle, Tawn and Moyeed 1998) was fitted at "
            "{count} sites. Its field had the {model} covariance, with a practical range of "
            "{distance} {unit}.",
            count=fit.sites,
            model=SHAPES[fit.variogram.model].label,
            distance=fit.practical_range,
            unit=DISTANCE_UNITS[unit],
        )
    ]
    if fit.method != "likelihood":
        given = Message(
            "Priors were as listed in the settings, and otherwise weak and scaled to the data."
        )
        methods.append(given if own_priors else _DEFAULT_PRIORS)
    if fit.is_averaged:
        methods.append(
            Message("The field and any covariate rasters were averaged over each area's people.")
        )
    of_grid = list(grid_summary(drawn, quantity))
    if drawn and fit.variogram.nugget:
        of_grid.append(
            Message(
                "The grid shows the smooth pattern alone. The input's own places also have what "
                "sets each apart from its neighbours, so they can be more extreme and more certain."
            )
        )
    sections = _sections(fit, quantity, None if fit.has_shared_sites else name, of_grid, methods)
    if districts:
        found, names = districts
        summary = overview(found, fit.threshold, quantity, names)
        blocks = [summary, *extremes(found, quantity, names, {}).blocks]
        sections.insert(1, Section(Message("Estimates for the districts"), blocks))
    return sections


def bym_sections(fit: LatentFit, quantity: Quantity, name: Namer) -> list[Section]:
    model = Message(
        "Risk was estimated with the BYM2 model (Besag, York and Mollié 1991; Riebler et al. "
        "2016), with a uniform prior on the spatial share of the variance."
    )
    return _sections(fit, quantity, name, [], [model, _DEFAULT_PRIORS])


def _sections(
    fit: LatentFit,
    quantity: Quantity,
    name: Namer | None,
    more: list[Message],
    methods: list[Message],
) -> list[Section]:
    counts, estimates = fit.counts, fit.estimates
    interval = CONFIDENCE if fit.method == "likelihood" else CREDIBLE
    used = ~np.any(list(estimates.flags.values()), axis=0)
    summary, by_row = [totals(counts, used, fit.response.threshold(None), quantity)], []
    if name:
        summary += overview(estimates, fit.threshold, quantity, name)
        by_row = [
            extremes(estimates, quantity, name, count_columns(counts)),
            smoothing(counts, estimates.estimate, fit.response.threshold(None), quantity),
        ]
    family = (
        Message("Counts were binomial, with a logit link.")
        if fit.is_binomial
        else Message("Counts were Poisson, with a log link.")
    )
    design = fit.response.design
    kind = Message("Odds ratio") if fit.is_binomial else Message("Rate ratio")
    return [
        Section(RESULT, [summary + more]),
        Section(
            Message("Model parameters"),
            [
                *ratio_blocks(design, fit.terms[1 : len(design.terms)], kind, interval),
                term_table(fit.terms, interval),
            ],
        ),
        *by_row,
        *prior_sections(fit),
        *chain_sections(fit.posterior.chains),
        Section(METHODS, [[methods[0], family, *methods[1:], _FITTED_BY[fit.method]]]),
    ]
