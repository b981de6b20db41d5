"""Ages or years across the columns, turned into a row for each."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

import pandas as pd

from ..messages import InputError, Message
from .ages import age_span
from .dates import YEAR
from .names import free_name
from .numbers import plain_text
from .sheet import Sheet

ACROSS = ("age", "year")
_VALUE = "value"
_EDGES = " _.:-"
_BREAK = re.compile(r"(?<=\D)(?=\d)|(?<=\d)(?=[^\W\d])|(?<=[ _.:])|(?=[<>])")


def stacked_names(names: Iterable[str], across: str) -> list[str]:
    """The columns that stacking would make."""
    return [across, *found] if (found := _families(names, across)) else []


def stacked(sheet: Sheet, across: str) -> Sheet:
    """`deaths 0-44` and `deaths 45+` become `deaths` and `age`; bare headings become `value`."""
    frame, families = sheet.frame, _families(sheet.frame.columns, across)
    if not families:
        raise InputError(
            "The table has no columns to stack. Their headings must end or begin with an age group "
            "or a year, such as “deaths 0-4”, but they are: {choices}.",
            choices=list(frame.columns)[:15],
        )
    members = {name for family in families.values() for name in family.values()}
    # A column that has a family's own name is its total.
    fixed = [name for name in frame if name not in members and name not in families]
    label, parts = free_name(across, [*fixed, *families]), []
    for value in dict.fromkeys(one for family in families.values() for one in family):
        columns = {
            stem: frame[family[value]] if value in family else None
            for stem, family in families.items()
        }
        parts.append(frame[fixed].assign(**{label: value}, **columns).astype(object))
    note = Message(
        "{count} columns were stacked into {fields}, with a row for each “{field}”.",
        count=len(members),
        fields=[f"“{stem}”" for stem in families],
        field=label,
    )
    return replace(
        sheet, frame=pd.concat(parts).sort_index(kind="mergesort"), how=(*sheet.how, note)
    )


def _families(names: Iterable[str], across: str) -> dict[str, dict[str, str]]:
    """For each stem, the heading of each of its labels."""
    found: dict[str, dict[str, str]] = defaultdict(dict)
    for name in names:
        if parts := _split(plain_text(name), across):
            found[parts[0] or _VALUE].setdefault(parts[1], name)
    if across == "age":  # a bare number after a word is more often a serial number
        found = {
            stem: one
            for stem, one in found.items()
            if not all(map(str.isdigit, one)) or len(one) > 30
        }
    return {stem: family for stem, family in found.items() if len(family) > 1}


def _split(name: str, across: str) -> tuple[str, str] | None:
    """The stem, and the longest label that begins or ends the name."""
    cuts = [0, *(found.start() for found in _BREAK.finditer(name)), len(name)]
    pairs = [pair for at in cuts for pair in ((name[:at], name[at:]), (name[at:], name[:at]))]
    for stem, label in sorted(pairs, key=lambda pair: -len(pair[1])):
        label = label.strip(_EDGES)
        if YEAR.fullmatch(label) if across == "year" else age_span(label, coded=False):
            return stem.strip(_EDGES), label
    return None
