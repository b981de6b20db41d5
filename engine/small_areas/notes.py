"""What a user should know of a Fay-Herriot fit."""

from __future__ import annotations

import numpy as np

from ..arrays import Booleans, Floats
from ..geometry.neighbours import Graph
from ..messages import Message, Rows

RAW_VARIANCES = Message(
    "These look like proportions with raw variances, which are small where the proportion is low "
    "by chance. That can pull the estimates down. Use Survey prevalence on the records, or "
    "the field smooth_var of Direct estimates, and the logit."
)
GUESSED_KIND = Message(
    "Whether these variances are raw or smoothed was judged from the data, which can mislead. If "
    "you know, say so in “Kind of sampling variance”."
)


def fit_notes(
    has_value: Booleans,
    sampled: Booleans,
    variances: Floats,
    adjusted: bool,
    at_bound: bool,
    ratio: float,
) -> list[Message]:
    notes = []
    if (bare := np.flatnonzero(has_value & ~sampled)).size:
        notes.append(
            Message(
                "Areas with a direct estimate but no sampling variance: {count} ({rows}). They "
                "were treated as unsampled.",
                count=bare.size,
                rows=Rows(bare),
            )
        )
    if (exact := np.flatnonzero(sampled & (variances == 0))).size:
        notes.append(
            Message(
                "Areas with a sampling variance of zero: {count} ({rows}). Their direct estimates "
                "were taken as exact, as from a census. If the zero comes from a tiny sample, that "
                "is wrong: use the smoothed variances of Direct estimates.",
                count=exact.size,
                rows=Rows(exact),
            )
        )
    if adjusted:
        notes.append(
            Message(
                "The variance between areas was estimated at zero, which would ignore every area's "
                "own data. Adjusted likelihood, which keeps it positive, was used instead."
            )
        )
    if at_bound:
        notes.append(
            Message(
                "The spatial dependence rho is at the edge of its range, and the errors take it as "
                "known. A trend may be missing from the covariates; compare with other effects."
            )
        )
    if not 0.8 < ratio < 1.25:
        notes.append(
            Message(
                "Reaching the known total took a factor of {ratio}. Check the total, and the field "
                "that weights it.",
                ratio=ratio,
            )
        )
    return notes


def share_notes(raw: float, kind: str) -> list[Message]:
    """`raw` is the chance that the variances are raw."""
    return [RAW_VARIANCES] * (raw > 0.5) + [GUESSED_KIND] * (kind == "unknown" and raw > 0.05)


def sign_notes(direct: Floats, low95: Floats) -> list[Message]:
    below_zero = Message(
        "Some intervals reach below zero, though no direct estimate does. If the quantity "
        "cannot be negative, choose a transform."
    )
    return [below_zero] if np.nanmin(direct) >= 0 > low95.min() else []


def graph_notes(graph: Graph | None, effects: str) -> list[Message]:
    if not graph or effects in ("independent", "distance"):
        return []
    notes = list(graph.notes())
    if effects == "car" and graph.weights is not None and not graph.has_symmetric_weights:
        notes.append(Message("CAR effects need symmetric weights, so all neighbours count alike."))
    return notes
