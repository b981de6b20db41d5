"""Keys that differ by a rule: a footnote, a code joined to a name, accents, or a check digit."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Integers
from ..messages import Message
from .keys import normal_key, shown_key
from .labels import without_accents
from .numbers import plain_text

_FOOTNOTE = re.compile(
    r"(?<=\D)(?:\s*[(\[]\d\d?(?:[, ]+\d\d?)*[)\]]|\s*[*†‡§¶#^¹²³⁰⁴-⁹]+|\s+\d/)+$"
)
_CODE = r"(?P<code>[A-Za-z]{0,3}\d[\d.]*)"
_CODE_AND_NAME = (
    re.compile(rf"{_CODE}[-\s:_]+(?P<name>\D.*)"),
    re.compile(rf"(?P<name>.*\D)\s*[(\[]{_CODE}[)\]]"),
)
_SHORTEST_CHECKED = 5


class _Rule(NamedTuple):
    cause: Message
    of_table: Callable[[str], str]
    of_areas: Callable[[str], str]
    least_share: float
    """Of the table's keys that it must match, for it not to be a coincidence."""


def _same(text: str) -> str:
    return text


def _no_footnote(text: str) -> str:
    return _FOOTNOTE.sub("", text)


def _bare(text: str) -> str:
    return without_accents(_no_footnote(text))


def _part(which: str) -> Callable[[str], str]:
    def take(text: str) -> str:
        found = next(filter(None, (one.fullmatch(text) for one in _CODE_AND_NAME)), None)
        return _bare(found[which] if found else text)

    return take


def _no_last_digit(text: str) -> str:
    code = _part("code")(text).removesuffix(".0")
    return code[:-1] if code.isdigit() and len(code) >= _SHORTEST_CHECKED else ""


_JOINED, _DIGIT = (
    Message("a code that is joined to a name"),
    Message("a last digit, taken for a check digit"),
)
_RULES = (
    _Rule(Message("a footnote"), _no_footnote, _no_footnote, 0),
    _Rule(Message("accents"), _bare, _bare, 0),
    _Rule(_JOINED, _part("code"), _part("code"), 0.5),
    _Rule(_JOINED, _part("name"), _part("name"), 0.5),
    _Rule(_DIGIT, _part("code"), _no_last_digit, 0.75),
    _Rule(_DIGIT, _no_last_digit, _same, 0.75),
)


def loosely_matched(
    area_keys: Sequence[Any], keys: Sequence[Any], found: Integers
) -> tuple[Integers, list[Message]]:
    """`found` is the area of each of the distinct `keys`, or -1. Only areas left over are tried."""
    found, notes = found.copy(), []
    for rule in _RULES:
        lone, taken = np.flatnonzero(found < 0).tolist(), set(found.tolist())
        if not lone or len(taken - {-1}) == len(area_keys):
            break
        theirs = [_changed(key, rule.of_areas) for key in area_keys]
        uses = Counter(theirs)
        free = {
            key: area
            for area, key in enumerate(theirs)
            if key and uses[key] == 1 and area not in taken
        }
        pairs = {
            row: free[key] for row in lone if (key := _changed(keys[row], rule.of_table)) in free
        }
        # Several keys to one area would be its parts, and not its name written otherwise.
        is_one_to_one = len({normal_key(keys[row]) for row in pairs}) == len(set(pairs.values()))
        enough = len(pairs) >= rule.least_share * min(len(keys), len(area_keys))
        if pairs and (not rule.least_share or (enough and is_one_to_one)):
            found[list(pairs)] = list(pairs.values())
            row, area = next(iter(pairs.items()))
            note = Message(
                "Keys that match but for {cause}: {count}. So “{row}” was taken for “{area}”.",
                cause=rule.cause,
                count=len(pairs),
                row=shown_key(keys[row]),
                area=shown_key(area_keys[area]),
            )
            notes.append(note)
    return found, notes


def _changed(key: Any, change: Callable[[str], str]) -> str:
    parts = key if isinstance(key, tuple) else (key,)
    texts = ("" if part is None else plain_text(str(part)) for part in parts)
    return normal_key(tuple(map(change, texts)))
