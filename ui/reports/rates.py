"""The reports of joining a table, of standardising, and of crude and empirical Bayes rates."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...engine.arrays import Floats, spread_sample
from ...engine.messages import Message
from ...engine.rates.autocorrelation import PERMUTATIONS, Moran
from ...engine.rates.intervals import control_limits
from ...engine.rates.smoothing import Rates
from ...i18n import Decimals
from ..charts import BLUE, GREY, Panel
from ..quantities import SMR, Quantity, span
from .document import Chart, Section
from .estimates import (
    CONFIDENCE,
    CREDIBLE,
    METHODS,
    MOST_DOTS,
    RESULT,
    Namer,
    count_columns,
    decimals_of,
    extremes,
    overview,
    percent,
    ranked,
    totals,
)


def funnel(expected: Floats, values: Floats, mean: float, label: Any) -> Section:
    rows = np.flatnonzero(np.isfinite(values) & (expected > 0))
    rows = rows[spread_sample(len(rows), MOST_DOTS)]

    def draw(panel: Panel) -> None:
        panel.dots(expected[rows], values[rows], BLUE)
        if len(rows):
            sizes = np.geomspace(0.9 * expected[rows].min(), 1.1 * expected[rows].max(), 200)
            for level, colour, style in ((0.95, "#333", "-"), (0.998, GREY, "--")):
                low, high = control_limits(sizes, level)
                panel.line(sizes, mean * low, colour, percent(level), style)
                panel.line(sizes, mean * high, colour, None, style)
            panel.axes.set(xscale="log", ylim=(0, 1.15 * max(values[rows].max(), 1.5 * mean)))
        panel.level(mean)
        panel.label(Message("Expected cases"), label)

    caption = Message(
        "If risk were the same everywhere, only 5% of places would fall outside the solid lines."
    )
    return Section(Message("Funnel plot"), [Chart(draw, caption)])


def rates_sections(
    found: Rates,
    quantity: Quantity,
    name: Namer,
    method: Message,
    moran: Moran | None,
    is_crude: bool = False,
) -> list[Section]:
    counts, estimates = found.counts, found.estimates
    summary = [
        totals(counts, ~estimates.flags["no_data"], found.mean, quantity),
        *overview(estimates, found.threshold, quantity, name),
    ]
    methods = [
        Message(
            "Method: {method}. Crude rates have exact Poisson intervals; empirical Bayes rates "
            "follow Marshall (1991), with intervals from a Poisson log-normal model.",
            method=method,
        )
    ]
    if moran:
        verdict = Message("Neighbouring places are more alike than chance would make them.")
        if moran.p_value > 0.05:
            verdict = Message("There is no clear sign that neighbouring places are alike.")
        summary += [
            Message(
                "Moran's I is {value}, with a p-value of {p}.",
                value=moran.statistic,
                p=moran.p_value,
            ),
            verdict,
        ]
        methods.append(
            Message(
                "Spatial autocorrelation was tested by the empirical Bayes Moran's I (Assunção and "
                "Reis 1999), one-sided, with {count} permutations.",
                count=PERMUTATIONS,
            )
        )
    return [
        Section(RESULT, [summary]),
        extremes(
            estimates, quantity, name, count_columns(counts), CONFIDENCE if is_crude else CREDIBLE
        ),
        funnel(found.mean * counts.exposure, counts.crude, found.mean, Message("Crude rate")),
        Section(METHODS, [methods]),
    ]


def standardisation_sections(
    fields: Mapping[str, Floats],
    name: Namer,
    strata: Sequence[str],
    reference: str | None,
    standard: Any,
) -> list[Section]:
    smr, known = fields["smr"], np.flatnonzero(np.isfinite(fields["smr"]))
    summary = Message(
        "Of {count} areas with an SMR, {above} have an interval wholly above 1, and {below} "
        "wholly below.",
        count=len(known),
        above=int((fields["smr_low"] > 1).sum()),
        below=int((fields["smr_high"] < 1).sum()),
    )
    header = (
        Message("Place"),
        Message("Observed cases"),
        Message("Expected cases"),
        SMR.name,
        CONFIDENCE,
        Message("Standardised rate"),
        CONFIDENCE,
    )
    decimals = {
        key: decimals_of(fields[f"{key}_high"] - fields[f"{key}_low"]) for key in ("smr", "asr")
    }

    def row(index: int) -> list[Any]:
        cells = [name(index), fields["observed"][index], fields["expected"][index]]
        for key, count in decimals.items():
            middle, *ends = (
                Decimals(fields[key + end][index], count) for end in ("", "_low", "_high")
            )
            cells += [middle, span(*ends) if np.isfinite(middle.number) else None]
        return cells

    methods = [
        Message(
            "Expected counts were standardised indirectly for {strata}, with the rates of "
            "{reference}. The SMR has an exact Poisson interval.",
            strata=list(strata),
            reference=reference or Message("all the areas together"),
        )
    ]
    if np.isfinite(fields["asr"]).any():
        methods.append(
            Message(
                "Rates were standardised directly by age to “{standard}”, with the gamma "
                "interval of Fay and Feuer (1997).",
                standard=standard,
            )
        )
    return [
        Section(RESULT, [summary]),
        ranked(smr, header, row),
        funnel(fields["expected"], smr, 1, SMR.name),
        Section(METHODS, [methods]),
    ]
