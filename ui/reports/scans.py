"""The report of a scan, in space or in space and time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.clusters.scan import Cluster, Scan, ScanOptions
from ...engine.messages import DISTANCE_UNITS, Message
from ...i18n import Decimals, Period
from ..charts import GREY, RED, Panel
from ..findings import HIGH, PLAIN
from ..quantities import span
from .document import Block, Chart, Section, Table
from .estimates import METHODS, RESULT, Namer, p_value, percent, some_names

_TOLD, _LISTED, _NAMED, _MOST_NAMED = 3, 30, 5, 300
_LONGEST_RECURRENCE = 10_000
_MODELS = {
    "poisson": Message("Cases were Poisson, in proportion to the population."),
    "bernoulli": Message("Cases and controls followed the Bernoulli model."),
    "permutation": Message(
        "With no population, cases were compared with what is usual for their place and their "
        "period, by the space-time permutation model (Kulldorff et al. 2005)."
    ),
}


@dataclass(frozen=True)
class ScanSetting:
    options: ScanOptions
    significance: float
    unit: str
    name: Namer | None
    """None where the rows are people."""
    centre: Namer
    is_focused: bool = False
    periods: Sequence[Period] = ()
    is_prospective: bool = False
    is_adjusted: bool = False

    def when(self, cluster: Cluster) -> Any:
        first, last = self.periods[cluster.start], self.periods[cluster.end]
        return first if first == last else span(first, last)


def scan_sections(found: Scan, setting: ScanSetting, kinds: Sequence[str]) -> list[Section]:
    """`kinds` are the clusters' findings. NaN is a count that is too small to show."""
    numbered = list(enumerate(zip(found.clusters, kinds), 1))
    real = [(number, one, kind) for number, (one, kind) in numbered if kind != PLAIN]
    sections = [Section(RESULT, _findings(found, real, setting))]
    if found.clusters:
        sections.append(Section(Message("Clusters"), _listing(found, kinds, setting)))
    if real and (name := setting.name):
        members = [
            Message(
                "{subject}: {title}",
                subject=_title(number),
                title=some_names(one.rows, name, _MOST_NAMED),
            )
            for number, one, _ in real[:_LISTED]
        ]
        sections.append(Section(Message("Members"), members))
    return [*sections, _chance(found), Section(METHODS, [_methods(found, setting)])]


def _title(number: int) -> Message:
    return Message("Cluster {number}", number=number)


def _findings(
    found: Scan, real: list[tuple[int, Cluster, str]], setting: ScanSetting
) -> list[Block]:
    level = percent(setting.significance)
    if not real:
        none = Message(
            "No cluster was found at the {level} level: chance could well have made this map. That "
            "does not rule out a small excess, or one that is not round.",
            level=level,
        )
        return [none]
    blocks: list[Block] = [
        Message("Significant clusters at the {level} level: {count}.", level=level, count=len(real))
    ]
    blocks += [_told(number, one, kind, setting) for number, one, kind in real[:_TOLD]]
    caution = [
        Message(
            "A cluster's edge is uncertain. Places just inside it may be ordinary, and places just "
            "outside may share its risk. The scan does not say what the cause is."
        )
    ]
    if found.family == "permutation":
        caution.append(
            Message("A local change in population or in reporting can make a cluster too.")
        )
    return [*blocks, caution]


def _told(number: int, cluster: Cluster, kind: str, setting: ScanSetting) -> list[Message]:
    where: Any = Message("{count} people", count=len(cluster.rows))
    if setting.name:
        where = some_names(cluster.rows, setting.name, _NAMED)
    template = (
        Message("{cluster} has high risk, and takes in: {places}.")
        if kind == HIGH
        else Message("{cluster} has low risk, and takes in: {places}.")
    )
    sentences = [Message(template.template, cluster=_title(number), places=where)]
    if setting.is_focused:
        sentences.append(Message("It lies about {place}.", place=setting.centre(cluster.centre)))
    if setting.periods:
        sentences.append(Message("Its time is {period}.", period=setting.when(cluster)))
    if np.isfinite(cluster.observed):
        sentences.append(
            Message(
                "It has {observed} cases where {expected} were expected.",
                observed=cluster.observed,
                expected=Decimals(cluster.expected, int(cluster.expected < 100)),
            )
        )
    sentences.append(Message("Its p-value is {p}.", p=p_value(cluster.p_value)))
    if setting.is_prospective:
        sentences.append(
            Message(
                "Chance alone would give such an alert once in {count} periods.",
                count=_recurrence(cluster),
            )
        )
    return sentences


def _recurrence(cluster: Cluster) -> Any:
    if cluster.p_value < 1 / _LONGEST_RECURRENCE:
        return Message("more than {value}", value=_LONGEST_RECURRENCE)
    return round(1 / cluster.p_value)


def _listing(found: Scan, kinds: Sequence[str], setting: ScanSetting) -> list[Block]:
    listed = found.clusters[: max(_LISTED, len(kinds) - kinds.count(PLAIN))]
    radius = Message("Radius ({unit})", unit=DISTANCE_UNITS[setting.unit])
    columns: dict[Message, Sequence[Any]] = {
        Message("Cluster"): range(1, len(listed) + 1),
        Message("Centre"): [setting.centre(one.centre) for one in listed],
        Message("Places"): [len(one.rows) for one in listed],
        radius: [Decimals(one.radius, 1) for one in listed],
    }
    if setting.periods:
        columns[Message("Period")] = list(map(setting.when, listed))
    columns |= {
        Message("Observed cases"): [one.observed for one in listed],
        Message("Expected cases"): [Decimals(one.expected, 1) for one in listed],
        Message("Relative risk"): [Decimals(one.relative_risk, 2) for one in listed],
        Message("p-value"): [p_value(one.p_value) for one in listed],
    }
    if setting.is_prospective:
        columns[Message("Recurrence interval")] = list(map(_recurrence, listed))
    blocks: list[Block] = [
        Message(
            "A cluster was picked for being extreme, so its relative risk overstates the true one."
        )
    ]
    for is_plain, caption in ((False, Message("Significant")), (True, Message("Not significant"))):
        rows = [
            row for row, kind in zip(zip(*columns.values()), kinds) if (kind == PLAIN) == is_plain
        ]
        blocks += [Table(list(columns), rows, caption)] if rows else []
    return blocks


def _chance(found: Scan) -> Section:
    def draw(panel: Panel) -> None:
        panel.axes.hist(found.maxima, 30, color=GREY, label=panel.text(Message("Chance maps")))
        if found.clusters and np.isfinite(best := found.clusters[0].llr):
            panel.axes.axvline(best, color=RED, label=panel.text(_title(1)))
        panel.label(Message("Log likelihood ratio"), Message("Chance maps"))

    caption = Message(
        "The strongest cluster of each map that was simulated with none. A real cluster lies to "
        "the right of nearly all of them."
    )
    return Section(Message("Against chance"), [Chart(draw, caption, 2.6)])


def _methods(found: Scan, setting: ScanSetting) -> list[Message]:
    options = setting.options
    sentences = [
        Message(
            "Clusters were sought with the circular scan statistic (Kulldorff 1997), in circles "
            "that held up to {share} of the expected cases.",
            share=percent(options.max_share / 100),
        ),
        _MODELS[found.family],
    ]
    if options.max_radius:
        sentences.append(
            Message(
                "The radius was at most {value} {unit}.",
                value=options.max_radius,
                unit=DISTANCE_UNITS[setting.unit],
            )
        )
    if setting.is_focused:
        sentences.append(Message("Only circles about the suspected sources were tried."))
    if periods := setting.periods:
        sentences.append(
            Message(
                "Each circle was tried over runs of the {count} periods from {first} to {last}.",
                count=len(periods),
                first=periods[0],
                last=periods[-1],
            )
        )
    if setting.is_prospective:
        sentences.append(
            Message("Only runs that reach the last period were tried (Kulldorff 2001).")
        )
    if setting.is_adjusted:
        sentences.append(Message("Each period's total was taken as given."))
    sentences.append(
        Message(
            "P-values came from {count} Monte Carlo replicates, or from Gumbel's distribution "
            "beyond their reach. Secondary clusters do not overlap stronger ones.",
            count=options.replicates,
        )
    )
    return sentences
