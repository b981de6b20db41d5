"""The report of hot spots."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...engine.arrays import spread_sample
from ...engine.clusters.hot_spots import HotSpots
from ...engine.messages import Message
from ...i18n import Decimals
from ..charts import GREY, Panel
from ..findings import FINDINGS, PLAIN, among
from .document import Chart, Section, Table
from .estimates import METHODS, MOST_DOTS, RESULT, Namer, p_value, percent

_LISTED = 30


def hot_spot_sections(
    found: HotSpots,
    name: Namer,
    method: Message,
    *,
    of_rates: bool,
    replicates: int,
    significance: float,
    false_discovery: bool,
) -> list[Section]:
    level, rows = percent(significance), found.significant
    tested = int(np.isfinite(found.p_value).sum())
    summary = [
        Message(
            "Of the {count} areas tested, {found} stand out. Each marks a neighbourhood, whose "
            "edge is uncertain.",
            count=tested,
            found=len(rows),
        )
        if rows
        else Message("None of the {count} areas tested is a hot or a cold spot.", count=tested)
    ]
    methods = [
        Message(
            "Each area was tested by {method} (Anselin 1995; Ord and Getis 1995), two-sided, with "
            "{count} conditional permutations.",
            method=method,
            count=replicates,
        )
    ]
    if of_rates:
        methods.append(
            Message("Rates were first standardised by empirical Bayes (Assunção and Reis 1999).")
        )
    if false_discovery:
        methods.append(
            Message(
                "The false discovery rate was held at {level} (Benjamini and Hochberg 1995).",
                level=level,
            )
        )
    else:
        summary.append(
            Message(
                "No allowance was made for testing so many, so chance alone would mark up to "
                "{count}.",
                count=round(tested * significance),
            )
        )
    counts = Counter(found.classes)
    totals = [(FINDINGS[kind].label, counts[kind]) for kind in among(counts)]
    return [
        Section(RESULT, [summary, Table((Message("Finding"), Message("Areas")), totals)]),
        *([_clearest(found, rows[:_LISTED], name)] if rows else []),
        _scatter(found),
        Section(METHODS, [methods]),
    ]


def _clearest(found: HotSpots, rows: list[int], name: Namer) -> Section:
    header = (
        Message("Place"),
        Message("Finding"),
        Message("Statistic"),
        Message("p-value"),
        Message("False discovery rate"),
    )
    cells = [
        (
            name(row),
            FINDINGS[found.classes[row]].label,
            Decimals(found.statistic[row], 2),
            p_value(found.p_value[row]),
            p_value(found.q_value[row]),
        )
        for row in rows
    ]
    return Section(Message("The clearest findings"), [Table(header, cells)])


def _scatter(found: HotSpots) -> Section:
    known = np.flatnonzero(np.isfinite(found.scores + found.lags))
    known, classes = known[spread_sample(len(known), MOST_DOTS)], np.array(found.classes, object)

    def draw(panel: Panel) -> None:
        for kind in reversed(among(classes[known])):
            rows, (label, colour) = known[classes[known] == kind], FINDINGS[kind]
            panel.dots(
                found.scores[rows], found.lags[rows], GREY if kind == PLAIN else colour, label
            )
        panel.level(0)
        panel.label(Message("The area's own value"), Message("The mean of its neighbours"))

    caption = Message("Both axes are in standard deviations from the mean of the map.")
    return Section(Message("Each area against its neighbours"), [Chart(draw, caption)])
