"""Numbers stored as text, read by one rule for a whole column."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..arguments import checked
from ..arrays import Floats, as_cells
from ..messages import InputError, Message, Rows, require_choice
from .marks import FLAG, MISSING, PERCENT

_INVISIBLE = "\u061c\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\ufeff"
_ISOLATES = "\u2066\u2067\u2068\u2069"
_PLAIN = str.maketrans(
    {
        **{chr(zero + digit): str(digit) for zero in (0x6F0, 0x660, 0xFF10) for digit in range(10)},
        **dict.fromkeys(_INVISIBLE + _ISOLATES, ""),
        **dict.fromkeys("\u00a0\u2009\u202f'\u2019\u066c", " "),
        **dict.fromkeys("\u2212\u2013\u2014", "-"),
        "\u060c": ",",
        "\uff0e": ".",
    }
)
_PERSIAN_DECIMAL = "\u066b"
# Persian typists use the slash as a decimal mark; among Latin digits it is a fraction or a date.
_PERSIAN_SLASH = re.compile("(?<=[\u06f0-\u06f9\u0660-\u0669])/")


def _notation(decimal: str, group: str) -> re.Pattern[str]:
    mark = f"[{decimal}{_PERSIAN_DECIMAL}]"
    thousands = rf"[1-9]\d{{0,2}}(?:[{group} ]\d{{3}})+"
    lakhs = rf"[1-9]\d?(?:[{group}]\d\d)+[{group}]\d{{3}}"
    number = rf"(?:\d+|{thousands}|{lakhs})(?:{mark}\d*)?|{mark}\d+"
    return re.compile(rf"[-+]?(?:{number})(?:[eE][-+]?\d+)?", re.ASCII)


_GROUP_MARK = {".": ",", ",": "."}
_NOTATIONS = {decimal: _notation(decimal, group) for decimal, group in _GROUP_MARK.items()}


def plain_text(text: str) -> str:
    """Latin digits, ordinary spaces and hyphens, and none of the invisible direction marks."""
    return text.translate(_PLAIN).strip()


def is_missing(text: str) -> bool:
    """Whether the text is empty or says plainly that it is unknown. `<5` may be a category."""
    return plain_text(text).lower() in ("", "-", "na", "n/a", "#n/a", "nan", "null")


def is_numeric(text: str) -> bool:
    """Whether the text is a number in some notation, or a mark for a missing one."""
    return is_number(text) or bool(MISSING.fullmatch(plain_text(text)))


def is_number(text: str) -> bool:
    plain = _plain_number(text)
    return any(pattern.fullmatch(plain) for pattern in _NOTATIONS.values())


def proven_mark(cells: Iterable[Any]) -> str | None:
    """The decimal mark of a column of numbers, if its text can be read in one way only."""
    texts = [cell for cell in cells if isinstance(cell, str) and not cell.isdigit()]
    if not all(map(is_numeric, texts)):
        return None
    numbers = [_plain_number(text) for text in texts if is_number(text)]
    fits = [mark for mark, form in _NOTATIONS.items() if all(map(form.fullmatch, numbers))]
    return fits[0] if len(fits) == 1 else None


@checked
def parse_numbers(
    cells: Sequence[Any],
    name: str = "values",
    *,
    whole: bool = False,
    decimal: str | None = None,
    suggested: str | None = None,
    zeros: Sequence[str] = (),
) -> tuple[Floats, tuple[Message, ...]]:
    """Read a column of numbers and text. Missing and suppressed cells become NaN, never 0.

    `decimal` is "." or ",", or None to infer it; `suggested` is taken where the column allows both.
    `whole` says that the column counts things, which settles `1,234` as a thousand and more.
    `zeros` may hold "-" and "", if a dash or a blank means zero. Returns the numbers, and notes on
    any inference made.

    >>> parse_numbers(["12,5", "۱۲۳۴", "<5", 7, "214 p"])[0].tolist()
    [12.5, 1234.0, nan, 7.0, 214.0]
    """
    for mark in (decimal, suggested):
        if mark is not None:
            require_choice(mark, ("", *_NOTATIONS))
    cells = as_cells(cells, name)
    distinct, rule = list(dict.fromkeys(cells)), _Rule(whole, decimal, suggested, tuple(zeros))
    try:
        numbers, notes = _parse(distinct, name, rule)
    except InputError:
        return _parse(cells, name, rule)  # which raises again, naming the real rows
    read = dict(zip(distinct, numbers.tolist()))
    return np.array([read.get(cell, np.nan) for cell in cells], dtype=float), notes


class _Rule(NamedTuple):
    whole: bool
    decimal: str | None
    suggested: str | None
    zeros: tuple[str, ...]


def _parse(cells: Sequence[Any], name: str, rule: _Rule) -> tuple[Floats, tuple[Message, ...]]:
    numbers = np.full(len(cells), np.nan)
    texts: dict[int, str] = {}
    for row, cell in enumerate(cells):
        if isinstance(cell, (int, float, np.number)):
            numbers[row] = cell
            continue
        text = "" if cell is None else _plain_number(str(cell))
        if text in rule.zeros:
            numbers[row] = 0
        elif not MISSING.fullmatch(text):
            texts[row] = text
    if not texts:
        return numbers, ()
    notes: tuple[Message, ...] = ()
    marks = _marks_that_fit(texts, cells, name, rule.decimal)
    doubtful = next((row for row, text in texts.items() if "," in text or "." in text), None)
    mark = rule.suggested if len(marks) == 2 and rule.suggested else marks[0]
    if len(marks) == 2 and doubtful is not None and not rule.suggested:
        mark, notes = _settle_mark(texts, doubtful, str(cells[doubtful]), name, rule.whole)
    numbers[list(texts)] = [_read(text, mark) for text in texts.values()]
    return numbers, (*notes, *_sign_notes(cells, texts, numbers, name))


def _sign_notes(
    cells: Sequence[Any], texts: Iterable[int], numbers: Floats, name: str
) -> Iterator[Message]:
    """On flags and percent signs, which were dropped."""
    typed = {row: plain_text(text) for row in texts if not (text := str(cells[row])).isdigit()}
    if flagged := [row for row, text in typed.items() if FLAG.search(text)]:
        yield Message(
            "In “{field}”, flags after numbers were ignored, so “{value}” is {number}.",
            field=name,
            value=str(cells[flagged[0]]),
            number=numbers[flagged[0]],
        )
    if not (percents := [row for row, text in typed.items() if PERCENT.search(FLAG.sub("", text))]):
        return
    others = np.abs(np.delete(numbers, percents))
    if (others > 0).any() and not (others > 1).any():
        raise InputError(
            "“{field}” mixes percentages, such as “{value}” ({rows}), with numbers that may be "
            "proportions. Write them all in one way.",
            field=name,
            value=str(cells[percents[0]]),
            rows=Rows(percents),
        )
    yield Message(
        "“{field}” was read in percent, so “{value}” is {number}.",
        field=name,
        value=str(cells[percents[0]]),
        number=numbers[percents[0]],
    )


def _plain_number(text: str) -> str:
    if text.isascii() and text.isdigit():
        return text
    plain = plain_text(_PERSIAN_SLASH.sub(_PERSIAN_DECIMAL, text))
    return plain if MISSING.fullmatch(plain) else PERCENT.sub("", FLAG.sub("", plain))


def _read(text: str, decimal: str) -> float:
    digits = text.replace(_GROUP_MARK[decimal], "").replace(" ", "")
    return float(digits.replace(decimal, ".").replace(_PERSIAN_DECIMAL, "."))


def _marks_that_fit(
    texts: dict[int, str], cells: Sequence[Any], name: str, decimal: str | None
) -> list[str]:
    misfits = {
        mark: [row for row, text in texts.items() if not notation.fullmatch(text)]
        for mark, notation in _NOTATIONS.items()
    }
    words = sorted(set(misfits["."]) & set(misfits[","]))
    if words:
        raise InputError(
            "“{field}” holds “{value}”, which is not a number ({rows}). Correct the value, or "
            "leave it empty if it is missing.",
            field=name,
            value=str(cells[words[0]]),
            rows=Rows(words),
        )
    if decimal and misfits[decimal]:
        raise InputError(
            "“{field}” holds “{value}” ({rows}), which does not use the decimal separator that "
            "was chosen. Correct the value, or change “Decimal separator”.",
            field=name,
            value=str(cells[misfits[decimal][0]]),
            rows=Rows(misfits[decimal]),
        )
    marks = [decimal] if decimal else [mark for mark, rows in misfits.items() if not rows]
    if not marks:
        first, second = misfits[","][0], misfits["."][0]
        raise InputError(
            "“{field}” mixes two ways of writing numbers: “{first}” and “{second}” ({rows}). "
            "Use one decimal separator throughout.",
            field=name,
            first=str(cells[first]),
            second=str(cells[second]),
            rows=Rows([first, second]),
        )
    return marks


def _settle_mark(
    texts: dict[int, str], row: int, typed: str, name: str, whole: bool
) -> tuple[str, tuple[Message, ...]]:
    """Choose the decimal mark where every separator is followed by exactly three digits."""
    separators = {mark for mark in ".," if any(mark in text for text in texts.values())}
    bare = [text.lstrip("+-") for text in texts.values() if text.lstrip("+-").isdigit()]
    # Grouping leaves small numbers bare and no large one; three fixed decimals leave none bare.
    small_bare = any(len(text) <= 3 and int(text) > 0 for text in bare)
    large_bare = any(len(text) > 3 for text in bare)
    if separators == {"."} and (large_bare or not (whole or small_bare)):
        return ".", ()
    if separators == {","} and not large_bare and (whole or small_bare):
        note = Message(
            "In “{field}” the comma was read as a thousands separator, so “{value}” is {number}. "
            "If it marks decimals, set “Decimal separator”.",
            field=name,
            value=typed,
            number=str(int(_read(texts[row], "."))),
        )
        return ".", (note,)
    raise InputError(
        "“{field}” is ambiguous: in “{value}” ({rows}) the separator could mark thousands or "
        "decimals. Set “Decimal separator” under the advanced parameters.",
        field=name,
        value=typed,
        rows=Rows([row]),
    )
