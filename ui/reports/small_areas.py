"""The reports of direct estimates and of the Fay-Herriot model."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from ...engine.arrays import Floats
from ...engine.estimates import Estimates
from ...engine.messages import Message
from ...engine.small_areas.direct import DirectEstimates
from ...engine.small_areas.fay_herriot import SmallAreas, variation
from ...i18n import Decimals
from ..charts import BLUE, GREY, ORANGE, Panel
from ..quantities import Quantity
from .document import Block, Chart, Section, Table
from .estimates import (
    CONFIDENCE,
    CREDIBLE,
    DIRECT,
    METHODS,
    RESULT,
    Namer,
    extremes,
    overview,
    percent,
    term_table,
)

_MOST_LISTED = 100


class Choices(NamedTuple):
    effects: Mapping[str, Message]
    """The label of each kind."""
    method: Message
    transform: Message
    replicates: int
    total: float | None


def direct_sections(
    found: DirectEstimates, chosen: Estimates, quantity: Quantity, name: Namer
) -> list[Section]:
    sampled = found.records > 0
    summary = Message(
        "{records} records fall in {sampled} of the {count} areas, and their weighted mean is "
        "{mean}.",
        records=int(found.records.sum()),
        sampled=int(sampled.sum()),
        count=len(sampled),
        mean=quantity.number(found.overall_mean),
    )

    def draw(panel: Panel) -> None:
        for rows, colour, label in (
            (sampled & ~chosen.flags["smoothed"], BLUE, Message("From the sample")),
            (chosen.flags["smoothed"], ORANGE, Message("Smoothed")),
        ):
            panel.dots(found.records[rows], np.sqrt(chosen.variance[rows]), colour, label)
        panel.axes.set_ylim(bottom=0)
        panel.label(Message("Records"), Message("Standard error"))

    methods = Message(
        "Totals were estimated by the Horvitz-Thompson estimator and means by Hájek's. Variances "
        "were found by linearisation, with first-stage units taken as drawn with replacement and "
        "each area as a domain of the whole sample. Where an area had no usable variance, a "
        "generalised variance function of the effective sample size supplied one."
    )
    intervals = (
        Message(
            "Intervals of proportions are exact binomial ones for the effective sample size "
            "(Korn and Graubard 1998)."
        )
        if found.is_proportion
        else Message("Intervals of means use Student's t where the variance is the area's own.")
    )
    return [
        Section(RESULT, [summary]),
        extremes(
            chosen, quantity, name, {Message("Records"): found.records.astype(float)}, CONFIDENCE
        ),
        Section(
            Message("Precision"),
            [Chart(draw, Message("Each sampled area, by the size of its sample."))],
        ),
        Section(METHODS, [[methods, intervals] if chosen is found.mean else methods]),
    ]


def model_sections(
    found: SmallAreas, quantity: Quantity, name: Namer, choices: Choices, truth: Floats | None
) -> list[Section]:
    grades = found.reliability
    summary = Message(
        "{sampled} of the {count} areas have a sample. The estimate is reliable in {reliable} "
        "areas, needs caution in {caution}, and is unreliable in {unreliable}.",
        sampled=int(found.sampled.sum()),
        count=len(grades),
        **{grade: grades.count(grade) for grade in ("reliable", "caution", "unreliable")},
    )
    methods = [
        Message(
            "Each area's value was estimated by its empirical best linear unbiased predictor under "
            "the Fay-Herriot model (Fay and Herriot 1979), extended to areas with no sample. Area "
            "effects: {effects}. Fitting method: {method}. Transform: {transform}.",
            effects=choices.effects[found.effects],
            method=choices.method,
            transform=choices.transform,
        ),
        Message(
            "Mean squared errors came from {count} parametric bootstrap replicates.",
            count=choices.replicates,
        )
        if choices.replicates
        else Message("Mean squared errors came from the second-order approximation."),
        Message(
            "The values were taken for proportions. Intervals came from the same model on the "
            "logit scale, with a binomial likelihood for each area's effective sample, averaged "
            "over the posterior of its parameters."
        )
        if found.has_share_intervals
        else Message("Intervals use Student's t, with Satterthwaite's degrees of freedom."),
    ]
    interval = CREDIBLE if found.has_share_intervals else CONFIDENCE
    compared = []
    if found.compared:
        rows = [(choices.effects[kind], Decimals(score, 1)) for kind, score in found.compared]
        caption = Message("The effects with the lowest AIC were used")
        compared = [Table((Message("Area effects"), Message("AIC")), rows, caption)]
    if choices.total is not None:
        methods.append(
            Message("The estimates were scaled to a total of {total}.", total=choices.total)
        )
    return [
        Section(RESULT, [[summary, *overview(found.estimates, found.threshold, quantity, name)]]),
        Section(Message("Model parameters"), [term_table(found.terms), *compared]),
        extremes(found.estimates, quantity, name, {DIRECT: found.direct}, interval),
        _comparison(found),
        _residuals(found),
        *([] if truth is None else [_relative_errors(found, truth, name)]),
        Section(METHODS, [methods]),
    ]


def _comparison(found: SmallAreas) -> Section:
    rows = np.flatnonzero(found.sampled)
    rows = rows[np.argsort(found.sampling_variance[rows], kind="stable")]
    direct, variance = found.direct[rows], found.sampling_variance[rows]
    mse = found.estimates.variance[rows]

    def against(panel: Panel) -> None:
        panel.line([direct.min(), direct.max()], [direct.min(), direct.max()], GREY, style="--")
        panel.dots(direct, found.estimates.estimate[rows], BLUE)
        panel.label(Message("Direct estimate"), Message("Model estimate"))

    def gain(panel: Panel) -> None:
        order = np.arange(1, len(rows) + 1)
        panel.dots(order, np.sqrt(variance), ORANGE, Message("Direct estimate"))
        panel.dots(order, np.sqrt(mse), BLUE, Message("Model estimate"))
        panel.axes.set_ylim(bottom=0)
        panel.label(Message("Sampled areas, from the most precise"), Message("Standard error"))

    medians = [
        np.ma.median(np.ma.masked_invalid(cv))
        for cv in (variation(direct, variance), found.cv[rows])
    ]
    direct_cv, model_cv = (percent(float(np.ma.filled(median, 0))) for median in medians)
    sentence = Message(
        "In the sampled areas, the median coefficient of variation is {direct} for the direct "
        "estimates and {model} for the model's.",
        direct=direct_cv,
        model=model_cv,
    )
    return Section(
        Message("Direct and model estimates"),
        [
            sentence,
            Chart(against, Message("On the dashed line, the two estimates of an area agree.")),
            Chart(gain, Message("The model's gain in an area is the gap between its two dots.")),
        ],
    )


def _residuals(found: SmallAreas) -> Section:
    known = np.isfinite(found.residuals)
    residuals = found.residuals[known]

    def quantiles(panel: Panel) -> None:
        expected = ndtri((np.arange(len(residuals)) + 0.5) / max(len(residuals), 1))
        panel.line(expected, expected, GREY, style="--")
        panel.dots(expected, np.sort(residuals), BLUE)
        panel.label(Message("Normal quantile"), Message("Standardised error"))

    def against_fit(panel: Panel) -> None:
        panel.dots(found.estimates.estimate[known], residuals, BLUE)
        for level in (-1.96, 1.96):
            panel.level(level)
        panel.label(Message("Model estimate"), Message("Standardised error"))

    return Section(
        Message("Residual checks"),
        [
            Chart(quantiles, Message("If the errors are normal, the dots follow the line."), 2.8),
            Chart(
                against_fit,
                Message("About 95% of the dots should lie between the dashed lines."),
                2.8,
            ),
        ],
    )


def _relative_errors(found: SmallAreas, truth: Floats, name: Namer) -> Section:
    known = np.isfinite(truth) & (truth != 0)
    size = np.where(known, np.abs(truth), np.nan)
    direct, model = (
        np.abs(values - truth) / size for values in (found.direct, found.estimates.estimate)
    )

    def shown(errors: Floats) -> Message | None:
        return percent(errors.mean()) if errors.size and np.isfinite(errors).all() else None

    labels = (Message("Direct estimate"), Message("Model estimate"))
    groups = (
        (Message("Sampled"), known & found.sampled),
        (Message("Unsampled"), known & ~found.sampled),
    )
    means = [
        (label, int(rows.sum()), shown(direct[rows]), shown(model[rows])) for label, rows in groups
    ]
    blocks: list[Block] = [
        Message(
            "The absolute relative error is the distance from the true value, as a share of it."
        ),
        Table((None, Message("Areas"), *labels), means, Message("Mean absolute relative error")),
    ]
    if known.sum() <= _MOST_LISTED:
        rows = [
            (name(row), truth[row], shown(direct[[row]]), shown(model[[row]]))
            for row in np.flatnonzero(known).tolist()
        ]
        blocks.append(Table((Message("Place"), Message("True values"), *labels), rows))
    return Section(Message("Errors against the true values"), blocks)
