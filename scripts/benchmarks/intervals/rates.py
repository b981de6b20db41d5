"""Crude and empirical Bayes rates. The SMR has the crude rate's interval."""

from __future__ import annotations

from collections.abc import Iterator

from .... import engine
from .maps import Simulated
from .tally import Run

_METHODS = {"crude": "Crude rate or SMR", "global": "Global EB", "local": "Local EB"}


def rates(data: Simulated) -> Iterator[tuple[str, Run]]:
    for method, name in _METHODS.items():
        found = engine.smoothed_rates(
            data.cases, data.expected, method=method, graph=data.map.graph, per=1
        )
        yield name, Run(found.estimates, data.risk, data.expected, found.threshold)
