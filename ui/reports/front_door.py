"""The report of Map disease risk."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.blending.blend import FOLDS, Blend
from ...engine.blending.blend import METHODS as NAMES
from ...engine.clusters.scan import Scan
from ...engine.messages import Message
from ...i18n import Decimals
from ..findings import PLAIN
from ..quantities import Quantity
from .document import Block, Section, Table
from .estimates import (
    CREDIBLE,
    METHODS,
    RESULT,
    Namer,
    count_columns,
    extremes,
    overview,
    percent,
    ratio_table,
    smoothing,
    some_names,
    totals,
)
from .scans import ScanSetting, scan_sections

_NAMED, _MOST_NAMED = 5, 25


def risk_map_sections(
    found: Blend,
    quantity: Quantity,
    setting: ScanSetting,
    tested: Scan | None,
    kinds: Sequence[str],
) -> list[Section]:
    """`kinds` are the findings of the clusters that were `tested`."""
    estimates, name = found.estimates, setting.centre
    order = np.argsort(-np.nan_to_num(estimates.estimate), kind="stable")
    high = found.high_under[order]
    every, some = (
        order[high == len(found.candidates)],
        order[(high > 0) & (high < len(found.candidates))],
    )
    summary: list[Block] = [
        [
            totals(found.counts, found.counts.usable, found.mean, quantity),
            *overview(estimates, found.threshold, quantity, name),
        ],
        _agreement(every, some, name),
    ]
    scanned, methods = [], _methods(found)
    if tested:
        summary.append(_clusters(kinds))
        finding, *listing, _, how = scan_sections(tested, setting, kinds)
        caveat = Message(
            "The scan compares each place with the overall rate, and ignores any covariates."
        )
        blocks = [
            *finding.blocks,
            *(listing[0].blocks if listing else ()),
            *[caveat] * bool(found.ratios),
        ]
        scanned, methods = [Section(Message("Clusters"), blocks)], [*methods, *how.blocks]
    lists = [
        Message("{subject}: {title}", subject=title, title=some_names(rows, name, _MOST_NAMED))
        for title, rows in (
            (Message("Under every method"), every),
            (Message("Under only some"), some),
        )
        if len(rows)
    ]
    ratios = [ratio_table(found.ratios, Message("Rate ratio"), CREDIBLE)] if found.ratios else []
    return [
        Section(RESULT, summary),
        *([Section(Message("Places that are high"), lists)] if lists else []),
        extremes(
            estimates,
            quantity,
            name,
            {
                **count_columns(found.counts),
                Message("Methods under which it is high"): found.high_under,
            },
        ),
        *scanned,
        *([Section(Message("Covariates"), ratios)] if ratios else []),
        _choice(found),
        smoothing(found.counts, estimates.estimate, found.mean, quantity),
        Section(METHODS, methods),
    ]


def _agreement(every: Any, some: Any, name: Namer) -> list[Message]:
    first = Message("No place is high under every method.")
    if len(every):
        first = Message(
            "Places that are high under every method: {count}, led by {places}.",
            count=len(every),
            places=list(map(name, every[:_NAMED].tolist())),
        )
    return [first, Message("Places that are high under only some: {count}.", count=len(some))]


def _clusters(kinds: Sequence[str]) -> Message:
    if count := len(kinds) - kinds.count(PLAIN):
        return Message(
            "Significant clusters of high risk: {count}. They are outlined on the second map.",
            count=count,
        )
    return Message("There is no significant cluster of high risk.")


def _choice(found: Blend) -> Section:
    (best, leader), *others = found.candidates.items()
    sentences = [
        Message(
            "The cases were dealt at random into {count} parts. Each method was fitted without "
            "each "
            "part in turn, and scored on how well it predicted that part. A lower deviance is "
            "better, and the best was that of {method}.",
            count=FOLDS,
            method=NAMES[best],
        )
    ]
    if others and leader.weight < 0.95:
        sentences.append(
            Message(
                "No one method was best beyond doubt, so the map blends them with the weights that "
                "predicted best. Where they disagree, its intervals are wider."
            )
        )
    rows = [
        (NAMES[name], Decimals(one.score, 1), percent(round(one.weight, 2)))
        for name, one in found.candidates.items()
    ]
    table = Table((Message("Method"), Message("Held-out deviance"), Message("Weight")), rows)
    unused = [
        Message("{method} was not used. {note}", method=NAMES[name], note=why)
        for name, why in found.left_out.items()
    ]
    return Section(Message("Why these methods"), [sentences, table, *unused])


def _methods(found: Blend) -> list[Block]:
    return [
        Message(
            "Risk was estimated by a weighted average of these methods: {methods}. The weights "
            "came "
            "from stacking (Yao et al. 2018), with Poisson deviance on counts held out by binomial "
            "thinning. Credible intervals are those of the mixture of the methods' posteriors.",
            methods=[NAMES[name] for name in found.candidates],
        )
    ]
