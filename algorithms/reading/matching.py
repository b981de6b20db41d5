"""Matching the rows of a table to the input's areas, by one key or by two."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.arrays import Floats, Integers
from ...engine.messages import ROWS_QUOTED, InputError, Message
from ...engine.tables.joining import Join, match_keys
from ...engine.tables.keys import normal_key, shown_key
from ...engine.tables.subtotals import counted_twice
from ..frame.job import Job
from ..parameters.formats import SUBTOTALS
from ..parameters.tables import INPUT_KEY, INPUT_KEY_2, TABLE_KEY, TABLE_KEY_2
from .features import Features
from .tables import Table

REASONS = {
    "no_match": Message("Its key matches no area"),
    "no_key": Message("No key"),
    "total": Message("Total of the areas"),
    "note": Message("Note below the table"),
}
_SAMPLED, _LISTED = 2000, 10


def key_fields(job: Job) -> list[str]:
    return [field for field in (job[TABLE_KEY], job[TABLE_KEY_2]) if field]


def match_rows(job: Job, features: Features, table: Table, fields: Sequence[str]) -> Join:
    """Rows of no area are left out of the table, and named in a warning."""
    own = [field for field in (job[INPUT_KEY], job[INPUT_KEY_2]) if field]
    if not own:
        raise InputError("Choose a field for “{setting}”.", setting=INPUT_KEY.label)
    if len(own) != len(fields):
        raise InputError(
            "A second key is needed both for the areas and in the table, or for neither."
        )
    table.keys = list(fields)
    areas, keys = _paired(list(map(features.cells, own))), _paired(list(map(table.cells, fields)))
    join = match_keys(areas, keys, own[0], job.heed_cancel)
    notes = table.sheet.footnotes
    listed = [
        replace(one, reason="note")
        if one.side == "table" and one.reason != "total" and notes[one.row]
        else one
        for one in join.unmatched
    ]
    join = replace(join, unmatched=listed)
    if (join.areas < 0).all():
        raise _no_match(features, table, join, (keys[0], areas[0]), (fields[0], own[0]))
    job.warn_all(join.notes)
    table.totals = join.totals
    lone = [one for one in listed if one.side == "table"]
    for reason, label in REASONS.items():
        rows = np.zeros(len(table), dtype=bool)
        rows[[one.row for one in lone if one.reason == reason]] = True
        table.leave_out(rows, label)
    if lost := [one.key for one in lone if one.reason in ("no_match", "no_key")]:
        job.warn(
            Message(
                "Rows of the table whose “{field}” matches no area: {count}, with keys such as "
                "{keys}. They count towards no area.",
                field=fields[0],
                count=len(lost),
                keys=[f"“{key}”" for key in dict.fromkeys(lost)][:ROWS_QUOTED],
            )
        )
    return join


def leave_out_subtotals(
    job: Job,
    table: Table,
    areas: Integers,
    numbers: dict[str, Floats],
    needed: Collection[str] = (),
    *,
    may_use_totals: bool = True,
) -> None:
    """`numbers` are the columns that will be added up; the parts of a `needed` one must stay."""
    if job[SUBTOTALS] == "none":
        return
    others = table.frame.drop(columns=[table.column(one).name for one in {*table.keys, *numbers}])
    with table.naming_rows():
        found = counted_twice(
            np.where(table.kept, areas, -1),
            others,
            list(numbers.values()),
            [str(table.column(field).name) for field in needed],
            may_use_totals=may_use_totals,
        )
    for repeated in found:
        table.leave_out(repeated.rows, repeated.reason)
        job.warn(repeated.note)


def _paired(columns: list[list[Any]]) -> list[Any]:
    return columns[0] if len(columns) == 1 else list(zip(*columns))


def _no_match(
    features: Features, table: Table, join: Join, examples: tuple[Any, Any], fields: tuple[str, str]
) -> InputError:
    lone = {one.key: one.suggestion for one in join.unmatched if one.side == "table"}
    return InputError(
        "No key of the table, such as “{row}”, matches a key of the areas, such as “{area}”. "
        "{cause} The table's keys begin: {keys}.",
        row=shown_key(examples[0]),
        area=shown_key(examples[1]),
        cause=_cause(features, table, examples, fields),
        keys=[
            Message("“{key}” (nearest: “{name}”)", key=key, name=near) if near else f"“{key}”"
            for key, near in list(lone.items())[:_LISTED]
        ],
    )


def _cause(
    features: Features, table: Table, examples: tuple[Any, Any], fields: tuple[str, str]
) -> Message:
    ours = {
        name: set(map(normal_key, features.cells(name))) - {""} for name in features.fields.names()
    }
    theirs = {
        name: set(map(normal_key, table.frame[name].head(_SAMPLED))) - {""} for name in table.frame
    }
    chosen = table.column(fields[0]).name
    pairs = [
        (name, other) for name in theirs for other in ours if name == chosen or other == fields[1]
    ]
    name, other = max(pairs, key=lambda pair: len(theirs[pair[0]] & ours[pair[1]]))
    if 2 * len(theirs[name] & ours[other]) > min(len(theirs[name]), len(features)) and (
        name,
        other,
    ) != (chosen, fields[1]):
        return Message(
            "“{field}” of the table does match “{other}” of the areas: choose those.",
            field=name,
            other=other,
        )
    row, area = (normal_key(key).partition("|")[0] for key in examples)
    if row.isdigit() != area.isdigit():
        return Message("One key holds codes and the other names: choose two of one kind.")
    if row.isdigit():
        return Message(
            "The codes have {first} and {second} digits. Check that they are of the same level and "
            "the same year's boundaries.",
            first=len(row),
            second=len(area),
        )
    if row.isascii() and area.isascii():
        return Message("Check the two key fields, and that the names are written in the same way.")
    return Message("Check that the names are in the same language, and “Encoding”.")
