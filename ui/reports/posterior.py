"""Parts of a Bayesian report: priors against posteriors, and the health of Markov chains."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...engine.latent.chains import Chains
from ...engine.latent.fitting import LatentFit
from ...engine.latent.hyperparameters import Hyperparameter
from ...engine.messages import Message
from ...i18n import Decimals
from ..charts import BLUE, GREY, ORANGE, SERIES, Panel
from .document import Block, Chart, Section, Table
from .estimates import term_label

_LOW = 2.2
_TRACED = 300


def prior_sections(fit: LatentFit) -> list[Section]:
    if not fit.posterior.densities or not fit.free:
        return []
    introduction = Message(
        "Where a posterior is hardly narrower than its prior, the data say little about that "
        "parameter."
    )
    charts = [Chart(partial(_draw_densities, fit, free), None, _LOW) for free in fit.free]
    return [Section(Message("Priors and posteriors"), [introduction, *charts])]


def _draw_densities(fit: LatentFit, free: Hyperparameter, panel: Panel) -> None:
    """Each is the density of the coordinate, over an axis that is scaled to match."""
    posterior = fit.posterior.densities[free.name]
    shown = posterior.points[posterior.heights > posterior.heights.max() / 500]
    points = np.linspace(shown[0] - 1, shown[-1] + 1, 200)
    everywhere = np.linspace(-30, 30, 6001) + free.start
    top = free.log_prior(everywhere).max()
    prior = np.exp(free.log_prior(points) - top) / (
        0.01 * np.exp(free.log_prior(everywhere) - top).sum()
    )
    panel.line(free.value(points), prior, GREY, Message("Prior"), "--")
    for result, name, colour in (
        (fit.approximate or fit.posterior, Message("Approximate Bayes"), BLUE),
        (fit.approximate and fit.posterior, Message("MCMC"), ORANGE),
    ):
        if result:
            density = result.densities[free.name]
            panel.line(
                free.value(points),
                np.interp(points, density.points, density.heights, 0, 0),
                colour,
                name,
            )
    panel.axes.set_xscale("logit" if free.is_share else "log")
    panel.axes.set_ylim(bottom=0)
    panel.label(term_label(free.name), Message("Density"))


def chain_sections(chains: Chains | None) -> list[Section]:
    if chains is None:
        return []
    header = (Message("Parameter"), Message("R-hat"), Message("Effective sample size"))
    rows = [
        (term_label(name), Decimals(chains.r_hat[name], 3), round(chains.effective[name]))
        for name in chains.draws
    ]
    blocks: list[Block] = [
        Message(
            "R-hat should be near 1, and the traces of the chains should overlap with no drift."
        ),
        Table(header, rows),
    ]
    for name in sorted(chains.draws, key=chains.effective.__getitem__)[:4]:
        blocks.append(Chart(partial(_draw_traces, chains, name), term_label(name), _LOW))
    return [Section(Message("Convergence"), blocks)]


def _draw_traces(chains: Chains, name: str, panel: Panel) -> None:
    draws = chains.draws[name]
    kept = np.arange(0, draws.shape[1], 1 + draws.shape[1] // _TRACED)
    for index, chain in enumerate(draws):
        panel.axes.plot(
            kept, chain[kept], color=SERIES[index % len(SERIES)], linewidth=0.5, alpha=0.8
        )
    panel.label(Message("Draw"), term_label(name))
