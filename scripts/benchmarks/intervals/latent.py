"""BYM2 and the spatial GLMM, with their defaults."""

from __future__ import annotations

from collections.abc import Iterator

from .... import engine
from .maps import Simulated
from .tally import Run


def bym(data: Simulated) -> Iterator[tuple[str, Run]]:
    fit = engine.bym(data.map.graph, data.cases, data.expected)
    yield "BYM2", Run(fit.estimates, data.risk, data.expected, fit.threshold)


def sglmm(data: Simulated) -> Iterator[tuple[str, Run]]:
    fit = engine.sglmm(data.map.supports.centres, data.cases, data.expected)
    yield "Spatial GLMM", Run(fit.estimates, data.risk, data.expected, fit.threshold)
