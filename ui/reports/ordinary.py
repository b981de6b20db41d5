"""The report of ordinary kriging."""

from __future__ import annotations

from ...engine.arrays import Floats
from ...engine.geometry.grid import Grid
from ...engine.kriging.ordinary import ValueSurface
from ...engine.messages import Message
from ...engine.progress import Progress, span
from ...engine.variograms.empirical import LagOptions
from ..quantities import Quantity
from .document import Section
from .estimates import METHODS, RESULT, grid_summary
from .variogram import (
    checks_sections,
    lags_to_chart,
    neighbourhood_methods,
    variogram_methods,
    variogram_section,
)


def ordinary_sections(
    surface: ValueSurface,
    quantity: Quantity,
    drawn: tuple[Grid, Floats] | None,
    unit: str,
    lags: LagOptions,
    progress: Progress,
) -> list[Section]:
    data = surface.kriging.observations
    summary = Message(
        "“{field}” is known at {count} places. It runs from {low} to {high}, with a mean of "
        "{mean}.",
        field=quantity.name,
        count=len(data),
        low=data.values.min(),
        high=data.values.max(),
        mean=data.mean,
    )
    methods = [
        Message("The surface was estimated by ordinary kriging (Cressie 1993)."),
        *variogram_methods(surface.fit, unit),
        neighbourhood_methods(surface.kriging.neighbours, len(data)),
        Message(
            "Intervals, and probabilities of exceeding {threshold}, take the kriging error to be "
            "normal and the variogram to be known.",
            threshold=surface.threshold,
        ),
    ]
    empirical = lags_to_chart(surface.fit, data, lags, span(progress, 0, 0.7))
    return [
        Section(RESULT, [[summary, *grid_summary(drawn, quantity)]]),
        variogram_section(surface.fit, empirical, unit),
        *checks_sections(surface.kriging.leave_one_out(span(progress, 0.7, 1))),
        Section(METHODS, [methods]),
    ]
