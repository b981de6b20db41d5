"""Reports on tables: what was read, what was joined, and what was counted."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np
from matplotlib.ticker import MaxNLocator

from ...engine.arrays import Floats
from ...engine.messages import Message
from ...engine.tables.joining import Unmatched
from ...i18n import Period
from ..accounts import Account
from ..charts import BLUE, Panel
from .document import Block, Chart, Section, Table
from .estimates import RESULT, Namer, all_places

_MOST_LISTED, _HIGHEST = 200, 10


def account_sections(accounts: Sequence[Account]) -> list[Section]:
    blocks: list[Block] = []
    for account in accounts:
        blocks += [list(account.how)] if account.how else []
        blocks.append(Table((account.title, Message("Number")), account.lines))
    return [Section(Message("What was read"), blocks)] if blocks else []


def join_sections(summary: list[Message], unmatched: Sequence[Unmatched]) -> list[Section]:
    return [Section(RESULT, [summary]), *_unmatched_sections(unmatched)]


def count_sections(
    by_area: Floats,
    name: Namer,
    periods: Sequence[int | str],
    by_period: Floats,
    unmatched: Sequence[Unmatched],
) -> list[Section]:
    """NaN is a count that is missing, or too small to show."""
    known = np.flatnonzero(np.isfinite(by_area))
    summary = [
        Message(
            "The {count} areas whose count is shown have {cases} cases in all, and {none} of them "
            "have none.",
            count=len(known),
            cases=by_area[known].sum(),
            none=int((by_area == 0).sum()),
        )
    ]
    if len(periods) > 1 and np.isfinite(by_period).any():
        summary.append(
            Message(
                "The periods run from {first} to {last}, and {peak} has the most cases: {cases}.",
                first=Period(periods[0]),
                last=Period(periods[-1]),
                peak=Period(periods[int(np.nanargmax(by_period))]),
                cases=np.nanmax(by_period),
            )
        )
    highest = known[np.argsort(-by_area[known], kind="stable")][:_HIGHEST]
    most: list[Block] = [
        Message("Many cases may only mean many people. To compare areas, map rates."),
        Table((Message("Place"), Message("Cases")), [(name(row), by_area[row]) for row in highest]),
        *all_places(
            (Message("Place"), Message("Cases")),
            lambda row: (name(row), by_area[row]),
            len(by_area),
        ),
    ]
    curve = (
        [Section(Message("Cases over time"), [_curve(periods, by_period)])]
        if len(periods) > 1
        else []
    )
    return [
        Section(RESULT, [summary]),
        *curve,
        Section(Message("Places with the most cases"), most),
        *_unmatched_sections(unmatched),
    ]


def _curve(periods: Sequence[int | str], cases: Floats) -> Chart:
    def draw(panel: Panel) -> None:
        edges, heights = np.arange(len(cases) + 1) - 0.5, np.nan_to_num(np.r_[cases, 0])
        panel.axes.fill_between(edges, heights, step="post", color=BLUE, linewidth=0)
        panel.axes.set_ylim(bottom=0)
        panel.axes.yaxis.set_major_locator(MaxNLocator(integer=True))
        panel.label(Message("Period"), Message("Cases"))
        panel.mark_periods([Period(one) for one in periods])

    return Chart(draw, Message("The first and the last period may be incomplete."))


def _unmatched_sections(unmatched: Sequence[Unmatched]) -> list[Section]:
    sections = []
    for side, title in (
        ("table", Message("Rows with no area")),
        ("areas", Message("Areas with no row")),
    ):
        lone = (
            one for one in unmatched if one.side == side and one.reason in ("no_match", "no_key")
        )
        if keys := Counter((one.key, one.suggestion) for one in lone):
            header = (Message("Key"), Message("Nearest name"), Message("Rows"))
            rows = [(*key, count) for key, count in keys.most_common(_MOST_LISTED)]
            sections.append(Section(title, [Table(header, rows)]))
    return sections
