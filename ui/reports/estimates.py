"""Parts of a report that suit any method's estimates."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from ...engine.arrays import Booleans, Floats, spread_sample
from ...engine.counts import Counts
from ...engine.design import Design
from ...engine.estimates import Estimates, Term
from ...engine.geometry.grid import Grid
from ...engine.messages import Message
from ...i18n import Decimals
from ..charts import BLUE, ORANGE, Panel
from ..quantities import Quantity, span
from .document import Block, Chart, Section, Table

Namer = Callable[[int], Any]
RESULT, METHODS = Message("Result"), Message("Methods, for a paper")
MOST_DOTS = 5000
_LISTED = 10
_SURE = 0.95
_TERMS = {
    "intercept": Message("Intercept"),
    "area_variance": Message("Variance between areas"),
    "cluster_variance": Message("Variance between clusters"),
    "rho": Message("Spatial dependence (rho)"),
    "delta": Message("Skewness (delta)"),
    "nugget": Message("Nugget"),
    "partial_sill": Message("Partial sill"),
    "range": Message("Range"),
    "angle": Message("Direction of the longest range"),
    "ratio": Message("Shortest range divided by longest"),
    "loglik": Message("Log-likelihood"),
    "aic": Message("AIC"),
}


def percent(share: float) -> Message:
    return Message("{number}%", number=round(100 * share, 1))


def p_value(value: float) -> Any:
    if value < 0.0001:
        return Message("below {value}", value=0.0001)
    return Decimals(value, 4 if value < 0.01 else 3)


def totals(counts: Counts, used: Booleans, mean: float, quantity: Quantity) -> Message:
    if np.isnan(counts.cases[used]).any():  # a total would give the blanked counts away
        return Message("The overall mean is {mean}.", mean=quantity.amount(mean))
    return Message(
        "The {count} places with data have {cases} cases in all, and the overall mean is {mean}.",
        count=int(used.sum()),
        cases=counts.cases[used].sum(),
        mean=quantity.amount(mean),
    )


def overview(
    estimates: Estimates, threshold: float, quantity: Quantity, name: Namer
) -> list[Message]:
    if np.isnan(estimates.estimate).all():
        return []
    lowest, highest = int(np.nanargmin(estimates.estimate)), int(np.nanargmax(estimates.estimate))
    return [
        Message(
            "The estimates run from {low} in {lowest} to {high} in {highest}.",
            low=quantity.amount(estimates.estimate[lowest]),
            lowest=name(lowest),
            high=quantity.amount(estimates.estimate[highest]),
            highest=name(highest),
        ),
        Message(
            "With a probability of 95% or more, the true value is above {threshold} in {above} of "
            "the {count} places, and below it in {below}.",
            threshold=quantity.amount(threshold),
            above=int((estimates.p_exceed >= _SURE).sum()),
            below=int((estimates.p_exceed <= 1 - _SURE).sum()),
            count=int(np.isfinite(estimates.estimate).sum()),
        ),
    ]


def grid_summary(drawn: tuple[Grid, Floats] | None, quantity: Quantity) -> list[Message]:
    if drawn is None:
        return []
    grid, estimates = drawn
    sentence = Message(
        "On a grid of {columns} by {rows} cells, each {size} wide in the units of its CRS, the "
        "estimates run from {low} to {high}.",
        columns=grid.columns,
        rows=grid.rows,
        size=grid.cell_width,
        low=estimates.min(),
        high=quantity.amount(estimates.max()),
    )
    return [sentence]


def extremes(
    estimates: Estimates, quantity: Quantity, name: Namer, beside: Mapping[Message, Floats]
) -> Section:
    """The highest and lowest places, with the columns in `beside`."""
    known = np.flatnonzero(np.isfinite(estimates.estimate))
    if not known.size:
        return Section(Message("Highest and lowest places"), [Message("No data")])
    order = known[np.argsort(-estimates.estimate[known], kind="stable")]
    listed = min(_LISTED, (len(order) + 1) // 2)
    header = (
        Message("Place"),
        quantity.title,
        Message("95% interval"),
        Message("Probability above threshold"),
        *beside,
    )

    typical = (
        np.median(np.sqrt(estimates.variance[known])) or np.abs(estimates.estimate[known]).max()
    )
    decimals = max(1 - int(np.floor(np.log10(typical or 1))), 0)

    def shown(values: Floats, index: int) -> Decimals:
        return Decimals(values[index], decimals)

    def row(index: int) -> tuple[Any, ...]:
        return (
            name(index),
            shown(estimates.estimate, index),
            span(shown(estimates.low95, index), shown(estimates.high95, index)),
            _probability(estimates.p_exceed[index]),
            *(column[index] for column in beside.values()),
        )

    return Section(
        Message("Highest and lowest places"),
        [
            Message("Where intervals overlap widely, the order of the places is not certain."),
            Table(header, [row(index) for index in order[:listed]], Message("Highest")),
            Table(header, [row(index) for index in order[::-1][:listed]], Message("Lowest")),
        ],
    )


def _probability(value: float) -> Message:
    if 0.001 <= value <= 0.999:
        return percent(value)
    if value > 0.5:
        return Message("above {value}", value=percent(0.999))
    return Message("below {value}", value=percent(0.001))


def count_columns(counts: Counts) -> dict[Message, Floats]:
    return {
        Message("Crude rate"): counts.crude,
        Message("Cases"): counts.cases,
        Message("Population"): counts.population,
    }


def smoothing(counts: Counts, estimate: Floats, mean: float, quantity: Quantity) -> Section:
    rows = np.flatnonzero(counts.usable & np.isfinite(estimate))
    rows = rows[spread_sample(len(rows), MOST_DOTS)]

    def draw(panel: Panel) -> None:
        panel.dots(counts.population[rows], counts.crude[rows], ORANGE, Message("Crude rate"))
        panel.dots(counts.population[rows], estimate[rows], BLUE, Message("Estimate"))
        panel.level(mean, Message("Overall mean"))
        panel.axes.set_xscale("log" if len(rows) else "linear")
        panel.label(Message("Population (log scale)"), quantity.title)

    caption = Message(
        "Crude rates scatter widely where few people live, mostly by chance. The estimates take "
        "that scatter out, and stay nearer to the crude rate where the population is large."
    )
    return Section(Message("Crude and estimated rates"), [Chart(draw, caption)])


def term_label(name: str) -> Any:
    return _TERMS.get(name, name)


def term_table(terms: Sequence[Term]) -> Table:
    header = (
        Message("Parameter"),
        Message("Estimate"),
        Message("Standard error"),
        Message("95% interval"),
    )
    return Table(
        header,
        [
            (
                term_label(term.name),
                term.estimate,
                term.se,
                None if term.low95 is None else span(term.low95, term.high95),
            )
            for term in terms
        ],
    )


def ratio_blocks(design: Design, terms: Sequence[Term], kind: Message) -> list[Block]:
    """The exponentials of the covariates' coefficients."""
    rows = []
    for term in terms:
        ratio, low, high = np.exp(
            np.minimum(np.array([term.estimate, term.low95, term.high95]), 700)
        )
        places = int(np.clip(1 - np.floor(np.log10(min(high - low, low) or 1)), 2, 8))
        rows.append(
            (
                term.name,
                Decimals(ratio, places),
                span(Decimals(low, places), Decimals(high, places)),
            )
        )
    if not rows:
        return []
    sentences = [Message("Each ratio is for one more unit of the covariate, with the others held.")]
    for field, levels in design.levels.items():
        if levels:
            sentences.append(
                Message(
                    "Categories of “{field}” are compared with “{value}”.",
                    field=field,
                    value=levels[0],
                )
            )
    return [sentences, Table((Message("Covariate"), kind, Message("95% interval")), rows)]
