"""The parts of a report about a variogram, and about kriging with it."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from ...engine.kriging.checks import LeaveOneOut
from ...engine.messages import DISTANCE_UNITS, Message
from ...engine.observations import Observations
from ...engine.progress import Progress
from ...engine.variograms.empirical import EmpiricalVariogram, LagOptions, empirical_variogram
from ...engine.variograms.models import SHAPES
from ...engine.variograms.options import VariogramFit
from ..charts import BLUE, Panel
from ..variogram_charts import draw_directions, draw_overall
from .document import Block, Chart, Section, Table
from .estimates import METHODS, RESULT, percent, term_table

_FITTED_BY = {
    "likelihood": Message("It was fitted by restricted maximum likelihood with weak priors."),
    "wls": Message("It was fitted to the empirical variogram by weighted least squares."),
    "ols": Message("It was fitted to the empirical variogram by ordinary least squares."),
    "fixed": Message("Its parameters were given, not estimated."),
}
_ESTIMATED_BY = {
    "matheron": Message("The empirical variogram used Matheron's estimator."),
    "cressie": Message("The empirical variogram used the robust estimator of Cressie and Hawkins."),
    "poisson": Message("The empirical variogram used the Poisson estimator of Monestiez et al."),
}
_PLACES_TO_CHART = 2000


def lags_to_chart(
    fit: VariogramFit, data: Observations, options: LagOptions, progress: Progress
) -> EmpiricalVariogram:
    """Those that the fit used, if any; otherwise a quicker sample is enough for a picture."""
    quick = replace(options, most_places=_PLACES_TO_CHART)
    return fit.empirical or empirical_variogram(data, quick, progress)


def study_sections(fit: VariogramFit, empirical: EmpiricalVariogram, unit: str) -> list[Section]:
    """The whole report of a variogram on its own."""
    lags = empirical.overall
    summary, *details = variogram_section(fit, empirical, unit).blocks
    header = (Message("Distance"), Message("Semivariance"), Message("Pairs"))
    rows = list(zip(lags.distance, lags.semivariance, lags.pairs))
    methods = [_ESTIMATED_BY[empirical.estimator], *variogram_methods(fit, unit)]
    return [
        Section(RESULT, [summary]),
        Section(Message("Variogram"), details),
        Section(Message("Table of lags"), [Table(header, rows)]),
        Section(METHODS, [methods]),
    ]


def variogram_section(fit: VariogramFit, empirical: EmpiricalVariogram, unit: str) -> Section:
    shown: dict[str, Any] = {"empirical": empirical, "model": fit.variogram, "unit": unit}
    caption = Message(
        "How unlike two places are, by the distance between them. Larger dots rest on more pairs. "
        "A likelihood fit uses the data themselves, so its curve need not pass through the dots."
    )
    blocks: list[Block] = [reach(fit, unit), Chart(partial(draw_overall, **shown), caption)]
    if empirical.directional:
        caption = Message(
            "The same by direction, in degrees clockwise from north. Directions that differ "
            "clearly suggest letting the range depend on direction."
        )
        blocks.append(Chart(partial(draw_directions, **shown), caption))
    return Section(Message("Variogram"), [*blocks, *fit_tables(fit)])


def reach(fit: VariogramFit, unit: str) -> Message:
    return Message(
        "The model is {model}. Places more than about {distance} {unit} apart, its practical "
        "range, say little about each other.",
        model=SHAPES[fit.variogram.model].label,
        distance=fit.variogram.practical_range,
        unit=DISTANCE_UNITS[unit],
    )


def fit_tables(fit: VariogramFit) -> list[Table]:
    if len(fit.candidates) < 2:
        return [term_table(fit.terms)]
    score = Message("−2 log posterior") if fit.method == "likelihood" else Message("Sum of squares")
    if fit.areal:
        score = Message("Mean relative difference")
    header = (
        Message("Model"),
        Message("Nugget"),
        Message("Partial sill"),
        Message("Range"),
        Message("Practical range"),
        score,
    )
    rows = []
    for candidate in fit.candidates:
        model = candidate.variogram
        numbers = (model.nugget, model.partial_sill, model.range, model.practical_range)
        rows.append((SHAPES[model.model].label, *numbers, candidate.score))
    return [term_table(fit.terms), Table(header, rows, Message("Models compared, best first"))]


def variogram_methods(fit: VariogramFit, unit: str) -> list[Message]:
    model = fit.variogram
    sentences = [
        Message(
            "The variogram model was {model}, with nugget {nugget}, partial sill {partial_sill} "
            "and range {range} {unit}.",
            model=SHAPES[model.model].label,
            nugget=model.nugget,
            partial_sill=model.partial_sill,
            range=model.range,
            unit=DISTANCE_UNITS[unit],
        ),
        _FITTED_BY[fit.method],
    ]
    if model.ratio != 1:
        sentences.append(
            Message(
                "The range was longest at {angle}° from north, and {ratio} times as long across.",
                angle=model.angle,
                ratio=model.ratio,
            )
        )
    if fit.block_size:
        sentences.append(
            Message(
                "The likelihood was approximated by independent blocks of up to {size} places.",
                size=fit.block_size,
            )
        )
    if len(fit.candidates) > 1:
        sentences.append(Message("It was the best of {count} models.", count=len(fit.candidates)))
    return sentences


def neighbourhood_methods(neighbours: int, places: int) -> Message:
    if neighbours >= places:
        return Message("Each estimate used all {count} observations.", count=places)
    return Message("Each estimate used the {count} nearest observations.", count=neighbours)


def checks_sections(checks: LeaveOneOut | None) -> list[Section]:
    if checks is None:
        return []

    def draw(panel: Panel) -> None:
        panel.dots(checks.predicted, checks.standardised, BLUE)
        for level in (-1.96, 1.96):
            panel.level(level)
        panel.label(Message("Predicted from the other places"), Message("Standardised error"))

    rows = [
        (Message("Mean error"), checks.mean_error, 0),
        (Message("Root mean square error"), checks.root_mean_square_error, Message("small")),
        (Message("Root mean square standardised error"), checks.root_mean_square_standardised, 1),
        (Message("Inside the 95% interval"), percent(checks.coverage), percent(0.95)),
    ]
    introduction = Message(
        "Each of {count} places was left out in turn and predicted from the others.",
        count=len(checks.observed),
    )
    blocks: list[Block] = [
        [introduction, _verdict(checks.root_mean_square_standardised)],
        Table((Message("Check"), Message("Value"), Message("Ideal")), rows),
        Chart(draw, Message("About 95% of the dots should lie between the dashed lines.")),
    ]
    return [Section(Message("Leave-one-out checks"), blocks)]


def _verdict(spread: float) -> Message:
    if spread > 1.25:
        return Message(
            "The errors are larger than the model expects: its intervals are too narrow."
        )
    if spread < 0.8:
        return Message("The errors are smaller than the model expects: its intervals are cautious.")
    return Message("The errors are about as large as the model expects.")
