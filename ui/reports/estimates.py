"""Parts of a report that suit any method's estimates."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ...engine.arrays import Booleans, Floats, Integers, spread_sample
from ...engine.counts import Counts
from ...engine.design import Design
from ...engine.estimates import Estimates, Term
from ...engine.geometry.grid import Grid
from ...engine.messages import Message
from ...i18n import Decimals
from ..charts import BLUE, ORANGE, Panel
from ..quantities import Quantity, span
from .document import Block, Chart, Section, Table
from .sketches import MOST_PLACES

Namer = Callable[[int], Any]
RESULT, METHODS = Message("Result"), Message("Methods, for a paper")
CREDIBLE, CONFIDENCE = Message("95% credible interval"), Message("95% confidence interval")
MOST_DOTS = 5000
CRUDE, DIRECT = Message("Crude rate"), Message("Direct estimate")
_LISTED = 10
_SURE = 0.95
_TERMS = {
    "intercept": Message("Intercept"),
    "area_variance": Message("Variance between areas"),
    "cluster_variance": Message("Variance between clusters"),
    "rho": Message("Spatial dependence (rho)"),
    "interaction_variance": Message("Variance of the interaction"),
    "interaction_rho": Message("Its spatial dependence"),
    "time_rho": Message("Its correlation from one period to the next"),
    "slope_variance": Message("Variance of the areas' own trends"),
    "trend_variance": Message("Variance of the shared trend about a line"),
    "period_variance": Message("Variance between periods"),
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


def decimals_of(widths: Floats) -> int:
    """Enough for two digits of a typical interval's width."""
    known = widths[np.isfinite(widths) & (widths > 0)]
    return int(np.clip(1 - np.floor(np.log10(np.median(known))), 0, 12)) if len(known) else 3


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
    decimals = decimals_of(quantity.factor * (estimates.high95 - estimates.low95))
    lowest, highest = int(np.nanargmin(estimates.estimate)), int(np.nanargmax(estimates.estimate))
    return [
        Message(
            "The estimates run from {low} in {lowest} to {high} in {highest}.",
            low=quantity.amount(estimates.estimate[lowest], decimals),
            lowest=name(lowest),
            high=quantity.amount(estimates.estimate[highest], decimals),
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
    decimals = decimals_of(quantity.factor * np.ptp(estimates, keepdims=True) / 5)
    sentence = Message(
        "On a grid of {columns} by {rows} cells, each {size} wide in the units of its CRS, the "
        "estimates run from {low} to {high}.",
        columns=grid.columns,
        rows=grid.rows,
        size=grid.cell_width,
        low=quantity.number(estimates.min(), decimals),
        high=quantity.amount(estimates.max(), decimals),
    )
    return [sentence]


def extremes(
    estimates: Estimates,
    quantity: Quantity,
    name: Namer,
    beside: Mapping[Message, Floats],
    interval: Message = CREDIBLE,
) -> Section:
    """The highest and lowest places, and then all. A rate among `beside` is shown as they are."""
    decimals = decimals_of(quantity.factor * (estimates.high95 - estimates.low95))
    shown = partial(quantity.number, decimals=decimals)
    header = (Message("Place"), quantity.title, interval, Message("Probability above threshold"))

    def row(index: int) -> tuple[Any, ...]:
        low, high = estimates.low95[index], estimates.high95[index]
        return (
            name(index),
            shown(estimates.estimate[index]),
            span(shown(low), shown(high)) if low == low else None,
            probability(estimates.p_exceed[index]),
            *(
                shown(column[index]) if title in (CRUDE, DIRECT) else column[index]
                for title, column in beside.items()
            ),
        )

    return ranked(estimates.estimate, (*header, *beside), row)


def ranked(values: Floats, header: Sequence[Any], row: Callable[[int], Sequence[Any]]) -> Section:
    title, known = Message("Highest and lowest places"), np.flatnonzero(np.isfinite(values))
    if not known.size:
        return Section(title, [Message("No data")])
    if len(values) == 1:
        return Section(title, [Table(header, [row(0)])])
    order = known[np.argsort(-values[known], kind="stable")].tolist()
    listed = min(_LISTED, (len(order) + 1) // 2)
    blocks: list[Block] = [
        Message("Where intervals overlap widely, the order of the places is not certain."),
        Table(header, list(map(row, order[:listed])), Message("Highest")),
        Table(header, list(map(row, order[::-1][:listed])), Message("Lowest")),
    ]
    return Section(title, [*blocks, *all_places(header, row, len(values))])


def all_places(
    header: Sequence[Any], row: Callable[[int], Sequence[Any]], count: int
) -> list[Table]:
    if count > MOST_PLACES:
        return []
    return [Table(header, list(map(row, range(count))), Message("All places"), is_searchable=True)]


def some_names(rows: Integers, name: Namer, most: int) -> list[Any]:
    more = [Message("and {count} more", count=len(rows) - most)] if len(rows) > most else []
    return [*map(name, rows[:most].tolist()), *more]


def probability(value: float) -> Message | None:
    if np.isnan(value):
        return None
    if 0.005 < value < 0.995:
        return Message("{number}%", number=round(100 * value))
    if value > 0.5:
        return Message("above {value}", value=percent(0.99))
    return Message("below {value}", value=percent(0.01))


def count_columns(counts: Counts) -> dict[Message, Floats]:
    return {
        CRUDE: counts.crude,
        Message("Cases"): counts.cases,
        Message("Population"): counts.population,
    }


def smoothing(counts: Counts, estimate: Floats, mean: float, quantity: Quantity) -> Section:
    rows = np.flatnonzero(counts.usable & np.isfinite(estimate))
    rows = rows[spread_sample(len(rows), MOST_DOTS)]
    crude, smooth = quantity.factor * counts.crude[rows], quantity.factor * estimate[rows]

    def draw(panel: Panel) -> None:
        panel.dots(counts.population[rows], crude, ORANGE, CRUDE)
        panel.dots(counts.population[rows], smooth, BLUE, Message("Estimate"))
        panel.level(quantity.factor * mean, Message("Overall mean"))
        panel.axes.set_xscale("log" if len(rows) else "linear")
        panel.label(Message("Population (log scale)"), quantity.axis_title)

    caption = Message(
        "The estimates nearly coincide with the crude rates: the counts are large enough to need "
        "little smoothing."
    )
    if len(rows) < 2:
        caption = Message("No data")
    elif smooth.std() < 0.9 * crude.std() or (crude - smooth).std() > 0.3 * crude.std():
        caption = Message(
            "The estimates have {share} of the spread of the crude rates. The model puts the rest "
            "down to chance.",
            share=percent(round(smooth.std() / (crude.std() or 1), 2)),
        )
    return Section(Message("Crude and estimated rates"), [Chart(draw, caption)])


def term_label(name: str) -> Any:
    return _TERMS.get(name, name)


def term_table(terms: Sequence[Term], interval: Message = CONFIDENCE) -> Table:
    """Each parameter has its own units, and so the decimals that its own interval warrants."""

    def row(term: Term) -> tuple[Any, ...]:
        if term.low95 is None or term.high95 is None:
            return term_label(term.name), [term.estimate], None, None
        width = term.high95 - term.low95
        decimals = decimals_of(np.array([min(width, term.estimate) if term.low95 > 0 else width]))
        numbers = (term.estimate, term.se, term.low95, term.high95)
        estimate, error, low, high = (
            one if one is None else Decimals(one, decimals) for one in numbers
        )
        return term_label(term.name), estimate, error, span(low, high)

    header = (Message("Parameter"), Message("Estimate"), Message("Standard error"), interval)
    return Table(header, list(map(row, terms)))


def ratio_table(terms: Sequence[Term], kind: Message, interval: Message) -> Table:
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
    return Table((Message("Covariate"), kind, interval), rows)


def ratio_blocks(
    design: Design, terms: Sequence[Term], kind: Message, interval: Message
) -> list[Block]:
    if not terms:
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
    return [sentences, ratio_table(terms, kind, interval)]
