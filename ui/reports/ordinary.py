"""The report of ordinary kriging."""

from __future__ import annotations

from dataclasses import replace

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
    data = surface.data
    summary = Message(
        "“{field}” is known at {count} places. It runs from {low} to {high}, with a mean of "
        "{mean}.",
        field=quantity.name,
        count=len(data),
        low=data.values.min(),
        high=data.values.max(),
        mean=data.mean,
    )
    kriging = Message("The surface was estimated by ordinary kriging (Cressie 1993).")
    errors = Message(
        "Intervals, and probabilities of exceeding {threshold}, take the kriging error to be "
        "normal and the variogram to be known.",
        threshold=surface.threshold,
    )
    if surface.untransformed:
        kriging = Message(
            "The surface was estimated by ordinary kriging of natural logarithms, with the "
            "unbiased back-transform (Cressie 1993)."
        )
        errors = Message(
            "Intervals, and probabilities of exceeding {threshold}, take the value at each place "
            "to be log-normal, with Student's t for its logarithm where the variogram was fitted.",
            threshold=surface.threshold,
        )
    methods = [
        kriging,
        *variogram_methods(surface.fit, unit),
        neighbourhood_methods(surface.kriging.neighbours, len(data)),
        errors,
    ]
    kriged = surface.kriging.observations
    empirical = lags_to_chart(surface.fit, kriged, lags, span(progress, 0, 0.7))
    model = [
        variogram_section(surface.fit, empirical, unit),
        *checks_sections(surface.kriging.leave_one_out(span(progress, 0.7, 1))),
    ]
    return [
        Section(RESULT, [[summary, *grid_summary(drawn, quantity)]]),
        *(of_logarithms(model) if surface.untransformed else model),
        Section(METHODS, [methods]),
    ]


def of_logarithms(sections: list[Section]) -> list[Section]:
    """Each begins by saying so, since a reader may look at only one."""
    scale = Message("This section concerns the natural logarithms of the values.")
    return [replace(section, blocks=[scale, *section.blocks]) for section in sections]
