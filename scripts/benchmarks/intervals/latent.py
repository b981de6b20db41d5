"""BYM2, the spatial GLMM and the blend, with their defaults."""

from __future__ import annotations

from collections.abc import Iterator

from .... import engine
from .maps import Simulated
from .tally import Run


def bym(data: Simulated) -> Iterator[tuple[str, Run]]:
    fit = engine.bym(data.map.graph, data.cases, data.expected)
    yield "BYM2", Run(fit.estimates, data.risk, data.expected, fit.threshold)


def blend(data: Simulated) -> Iterator[tuple[str, Run]]:
    """The spatial GLMM is among its methods, so that is scored too."""
    place = data.map
    found = engine.blended_risk(
        place.supports.centres, data.cases, data.expected, graph=place.graph, per=1
    )
    for name, one in (("Map disease risk", found), ("Spatial GLMM", found.candidates["sglmm"])):
        yield name, Run(one.estimates, data.risk, data.expected, found.threshold)
