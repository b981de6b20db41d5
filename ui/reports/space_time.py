"""The report of the space-time model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ...engine.arrays import Floats
from ...engine.estimates import Estimates
from ...engine.messages import Message
from ...engine.space_time.model import SpaceTimeFit
from ...i18n import Decimals, Period
from ..charts import BLUE, GREY, ORANGE, SERIES, Panel
from ..quantities import CHANGE, Quantity, span
from .document import Block, Chart, Section, Table
from .estimates import (
    CREDIBLE,
    CRUDE,
    METHODS,
    RESULT,
    Namer,
    all_places,
    decimals_of,
    overview,
    percent,
    probability,
    ratio_blocks,
    term_table,
)

_SURE, _CURVES = 0.95, 5


def space_time_sections(
    fit: SpaceTimeFit,
    quantity: Quantity,
    name: Namer,
    periods: Sequence[Period],
    labels: Mapping[str, Message],
) -> list[Section]:
    """`labels` are those of the interactions."""
    latest = [
        Message("The maps are of {period}.", period=periods[fit.latest]),
        *overview(fit.in_period(fit.latest), fit.threshold, quantity, name),
    ]
    design, kind = (
        fit.response.design,
        Message("Odds ratio") if fit.is_binomial else Message("Rate ratio"),
    )
    ratios = ratio_blocks(design, fit.terms[1 : len(design.terms)], kind, CREDIBLE)
    return [
        Section(RESULT, [_findings(fit, periods), latest]),
        _overall(fit, quantity, periods),
        _movers(fit, quantity, name, periods),
        *_check(fit, periods),
        Section(
            Message("Model parameters"),
            [*ratios, term_table(fit.terms, CREDIBLE), *_comparison(fit, labels)],
        ),
        Section(METHODS, [_methods(fit, labels)]),
    ]


def _findings(fit: SpaceTimeFit, periods: Sequence[Period]) -> list[Message]:
    change, trends = fit.course.change, fit.course.trends
    ends = np.array([change.low95, change.high95], float)
    decimals = decimals_of(np.diff(ends))
    middle, low, high = (
        Message("{number}%", number=Decimals(one, decimals)) for one in (change.estimate, *ends)
    )
    verdict = Message("There is no clear overall trend.")
    if ends[0] > 0 or ends[1] < 0:
        verdict = (
            Message("Overall, it is rising.") if ends[0] > 0 else Message("Overall, it is falling.")
        )
    return [
        verdict,
        Message(
            "From {first} to {last} the rate changed by {change} a year ({kind}: {interval}).",
            first=periods[0],
            last=periods[fit.latest],
            change=middle,
            kind=CREDIBLE,
            interval=span(low, high),
        ),
        Message(
            "With a probability of 95% or more, it is rising in {rising} of the {count} areas and "
            "falling in {falling}, and {faster} are doing worse than the overall trend.",
            rising=int((trends.p_rising >= _SURE).sum()),
            falling=int((trends.p_rising <= 1 - _SURE).sum()),
            faster=int((trends.p_faster >= _SURE).sum()),
            count=len(trends.change),
        ),
    ]


def _curve(panel: Panel, fit: SpaceTimeFit, values: Floats, colour: str, label: Any) -> None:
    steps = np.arange(fit.periods)
    panel.line(steps[: fit.latest + 1], values[: fit.latest + 1], colour, label)
    panel.line(steps[fit.latest :], values[fit.latest :], colour, style=":")


def _overall(fit: SpaceTimeFit, quantity: Quantity, periods: Sequence[Period]) -> Section:
    found: Estimates = fit.course.overall
    counts, steps = fit.counts, np.arange(fit.periods)
    cases, exposure = (one.reshape(-1, fit.periods) for one in (counts.cases, counts.exposure))
    # Only where every area is counted, or the dot would not be of the same areas as the line.
    counted = np.isfinite(cases + exposure).any(axis=1)
    crude = cases[counted].sum(axis=0) / np.maximum(exposure[counted].sum(axis=0), 1e-300)

    def draw(panel: Panel) -> None:
        low, high = quantity.factor * found.low95, quantity.factor * found.high95
        panel.axes.fill_between(steps, low, high, color=BLUE, alpha=0.2, linewidth=0)
        _curve(panel, fit, quantity.factor * found.estimate, BLUE, Message("Estimate"))
        if counted.any() and np.isfinite(crude).any():
            panel.dots(steps, quantity.factor * crude, ORANGE, CRUDE)
        panel.label(Message("Period"), quantity.axis_title)
        panel.mark_periods(periods)

    caption = [Message("All the areas together, with the 95% credible interval.")]
    if fit.latest + 1 < fit.periods:
        caption.append(
            Message("The dotted part is a forecast, which assumes that nothing new happens.")
        )
    return Section(Message("The overall trend"), [caption, Chart(draw, None)])


def _movers(
    fit: SpaceTimeFit, quantity: Quantity, name: Namer, periods: Sequence[Period]
) -> Section:
    trends, rates = fit.course.trends, fit.estimates.estimate.reshape(-1, fit.periods)
    shown = partial(Decimals, count=decimals_of(trends.change_high - trends.change_low))
    latest = fit.in_period(fit.latest)
    decimals = decimals_of(quantity.factor * (latest.high95 - latest.low95))
    header = (
        Message("Place"),
        CHANGE.name,
        CREDIBLE,
        Message("Probability of rising"),
        Message("Probability of rising faster than overall"),
        Message("{subject}: {title}", subject=periods[fit.latest], title=quantity.title),
    )

    def row(index: int) -> tuple[Any, ...]:
        return (
            name(index),
            shown(trends.change[index]),
            span(shown(trends.change_low[index]), shown(trends.change_high[index])),
            probability(trends.p_rising[index]),
            probability(trends.p_faster[index]),
            quantity.number(latest.estimate[index], decimals),
        )

    def draw(rows: list[int], panel: Panel) -> None:
        for index, colour in zip(rows, SERIES):
            _curve(panel, fit, quantity.factor * rates[index], colour, name(index))
        _curve(
            panel, fit, quantity.factor * fit.course.overall.estimate, GREY, Message("Overall mean")
        )
        panel.label(Message("Period"), quantity.axis_title)
        panel.mark_periods(periods)

    order, blocks = np.argsort(trends.change, kind="stable").tolist(), []
    for rows, caption in (
        (order[::-1][:_CURVES], Message("Rising fastest, or falling slowest")),
        (order[:_CURVES], Message("Falling fastest, or rising slowest")),
    ):
        parts: list[Block] = [
            Table(header, list(map(row, rows)), caption),
            Chart(partial(draw, rows), None),
        ]
        blocks += parts
    return Section(Message("Trends"), [*blocks, *all_places(header, row, len(order))])


def _check(fit: SpaceTimeFit, periods: Sequence[Period]) -> list[Section]:
    if (check := fit.check) is None:
        return []
    sentences = [
        Message(
            "The model was fitted again without {period}, and made to forecast it. Of the {count} "
            "counts, {share} fell within their 95% prediction intervals.",
            period=periods[check.period],
            count=check.areas,
            share=percent(check.inside),
        ),
        Message("The forecast did better than carrying the last map forward.")
        if check.deviance < check.carried_deviance
        else Message("The forecast did no better than carrying the last map forward."),
    ]
    if check.inside < 0.85:
        sentences.append(Message("That period held a surprise, so treat any forecast with care."))
    rows = [
        (Message("The forecast"), Decimals(check.deviance, 1)),
        (Message("The last map, carried forward"), Decimals(check.carried_deviance, 1)),
    ]
    table = Table((None, Message("Held-out deviance")), rows)
    return [Section(Message("Check of the forecast"), [sentences, table])]


def _comparison(fit: SpaceTimeFit, labels: Mapping[str, Message]) -> list[Block]:
    if len(fit.scores) < 2:
        return []
    rows = [
        (labels[kind], Decimals(fit.scores[kind], 1))
        for kind in sorted(fit.scores, key=fit.scores.__getitem__)
    ]
    header = (Message("Areas depart from the shared trend"), Message("Leave-one-out deviance"))
    return [Table(header, rows, Message("Models compared, best first"))]


def _methods(fit: SpaceTimeFit, labels: Mapping[str, Message]) -> list[Message]:
    return [
        Message(
            "Risk was estimated with a Bayesian space-time model (Knorr-Held 2000; Rushworth, Lee "
            "and Mitchell 2014): a lasting Leroux autoregression over the areas, a smooth shared "
            "trend, and an interaction of area slopes and a first-order autoregression in time."
        ),
        Message(
            "Areas departed from the shared trend as follows: {kind}.", kind=labels[fit.interaction]
        ),
        Message("Counts were binomial, with a logit link.")
        if fit.is_binomial
        else Message("Counts were Poisson, with a log link."),
        Message(
            "Priors were weak, and the posterior was approximated by expectation propagation. An "
            "area's change is the slope of a line through its log rates."
        ),
    ]
