"""The report of Poisson kriging."""

from __future__ import annotations

from ...engine.kriging.poisson import RiskMap
from ...engine.messages import Message
from ...engine.progress import Progress, span
from ...engine.variograms.empirical import LagOptions
from ..quantities import risk_per
from .document import Section
from .estimates import METHODS, RESULT, Namer, count_columns, extremes, overview, smoothing
from .variogram import (
    checks_sections,
    lags_to_chart,
    neighbourhood_methods,
    variogram_methods,
    variogram_section,
)


def poisson_sections(
    risk: RiskMap, name: Namer, unit: str, lags: LagOptions, progress: Progress
) -> list[Section]:
    counts, rates = risk.counts, risk.kriging.observations
    quantity = risk_per(counts.per)
    used = rates.place_of_row >= 0
    totals = Message(
        "The {count} places with data have {cases} cases in all, and the overall mean is {mean}.",
        count=int(used.sum()),
        cases=counts.cases[used].sum(),
        mean=quantity.amount(rates.mean),
    )
    methods = [
        Message(
            "Risk was estimated by Poisson kriging (Monestiez et al. 2006; Goovaerts 2005), which "
            "weights each observed rate by its population and its distance."
        ),
        *variogram_methods(risk.fit, unit),
        neighbourhood_methods(risk.kriging.neighbours, len(rates)),
        Message(
            "Intervals and exceedance probabilities take the kriging error to be normal and the "
            "variogram to be known; intervals are cut off at zero."
        ),
    ]
    empirical = lags_to_chart(risk.fit, rates, lags, span(progress, 0, 0.7))
    return [
        Section(RESULT, [[totals, *overview(risk.estimates, risk.threshold, quantity, name)]]),
        extremes(risk.estimates, quantity, name, count_columns(counts)),
        smoothing(counts, risk.estimates.estimate, rates.mean, quantity),
        variogram_section(risk.fit, empirical, unit),
        *checks_sections(risk.kriging.leave_one_out(span(progress, 0.7, 1))),
        Section(METHODS, [methods]),
    ]
