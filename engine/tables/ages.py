"""Age groups as people label them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any, Optional

import numpy as np

from ..arrays import Floats, as_cells
from ..messages import InputError
from .keys import persian_letters
from .labels import is_total, is_unknown, without_accents
from .numbers import plain_text

_PREFIX = re.compile(r"^(?:[tfm]|both)_(?=\d)")
_FILLER = re.compile(
    r"(?<![a-z])(?:aged?|ages|years?|yrs?|old|of age|ans?|anos?|de|entre|from|idade|edad"
    r"|y(?! ?m))(?![a-z])_?"
    r"|سالگی|ساله|سال|سنوات|سنین|سنة|سنه|عاما?|^از|^من|[\[\]()]"
)
_ONE = re.compile(r"(?<![^\W\d])(?:one|un|um|یک|واحدة?)(?![^\W\d])|(?<=^اقل من )(?=سنة$|عام$)")
_FORMS = {
    "between": re.compile(r"(\d+)(?:-+|to|t|a|ate|تا|الی|[_.,/])(\d+)"),
    "over": re.compile(
        r"(\d+)(?:_?\+|-|_?plus|,inf|(?:and|or|&)(?:over|older|above|more|up)|(?:et|ou)plus|(?:e|ou)mais"
        r"|[yo]mas|(?:et|ou|[eyo])\+|و(?:بیشتر|بالاتر)|بهبالا|ف?اکثر|واکثر|فمافوق)"
        r"|(?:\+|>=?|≥|g[et]|over|above|plus|mais|mas|بالای|بیشاز|اکثرمن)\.?(\d+)"
    ),
    "under": re.compile(
        r"(?:<|lt|under|below|lessthan|moins|menor(?:es)?|menos|زیر|کمتراز|اقلمن)\.?(\d+)"
    ),
    "up to": re.compile(r"(?:<=|≤|le|upto|ate|hasta)(\d+)"),
    "exact": re.compile(r"(\d+)"),
}
Span = tuple[float, Optional[float]]
"""The first and the last age; None for the last of a bare number."""
_LEAST_OLDEST_AGE, _GREATEST_AGE = 30, 130


def parse_ages(labels: Sequence[Any], name: str = "age") -> tuple[Floats, float]:
    """The first age of each of some distinct labels, and the age at which the last group ends.

    A bare number is the first age of its group. Groups must follow one another without overlap.

    >>> starts, end = parse_ages(["85+", "<1", "۱ تا ۸۴"])
    >>> starts.tolist(), end
    ([85.0, 0.0, 1.0], inf)
    """
    labels = as_cells(labels, name)
    if not labels:
        raise InputError("“{field}” holds no age group.", field=name)
    spans = [required_span(label, name) for label in labels]
    order = sorted(range(len(spans)), key=lambda index: spans[index][0])
    for this, following in zip(order, order[1:]):
        (start, last), later = spans[this], spans[following][0]
        # "0-5, 5-10" is as common as "0-4, 5-9".
        if later == start or (last is not None and later - last not in (0, 1)):
            raise _overlap(name, labels[this], labels[following])
    start, last = spans[order[-1]]
    if len(order) > 1 and last == np.inf and start == spans[order[-2]][1] and start % 5 == 4:
        spans[order[-1]] = start + 1, last  # "80-84, >84"
    if all(span[1] is None for span in spans) and start < _LEAST_OLDEST_AGE:
        raise InputError(
            "“{field}” holds bare numbers up to {value}, which look like codes and not ages. Label "
            "the groups like 0-4 and 85+.",
            field=name,
            value=int(start),
        )
    return np.array([span[0] for span in spans]), np.inf if last is None else last + (last % 5 != 0)


def age_span(label: Any, coded: bool = True) -> Span | None:
    """None if the label is no age. A `coded` one may begin with the letter of a sex."""
    text = str(int(label) if isinstance(label, float) and label % 1 == 0 else label)
    text = without_accents(
        persian_letters(plain_text(text.replace("'", " ").replace("’", " "))).lower()
    )
    text = _ONE.sub("1", (_PREFIX.sub("", text) if coded else text).replace("moins d ", "moins "))
    text = "".join(_FILLER.sub("", text).split())
    for form, pattern in _FORMS.items():
        if not (found := pattern.fullmatch(text)):
            continue
        ages = sorted(
            float(age) for age in found.groups() if age
        )  # right-to-left typing swaps them
        if ages[-1] <= _GREATEST_AGE:
            spans: dict[str, Span] = {
                "between": (ages[0], ages[-1]),
                "over": (ages[0], np.inf),
                "under": (0.0, ages[0] - 1),
                "up to": (0.0, ages[0]),
            }
            return spans.get(form, (ages[0], None))
    return None


def are_ages(labels: Sequence[Any]) -> bool:
    """Whether some distinct labels are mostly ranges of ages, leaving aside totals and unknowns."""
    spans = [age_span(one) for one in labels[:200] if not (is_total(one) or is_unknown(one))]
    return any(span and span[1] is not None for span in spans) and 2 * sum(map(bool, spans)) > len(
        spans
    )


def nested_ages(labels: Sequence[Any], name: str) -> list[int]:
    """Which of some distinct labels hold people that others hold too.

    A group goes if finer ones make it up; otherwise the finer ones, which are a part of it, go.

    >>> nested_ages(["0-4", "<1", "1-4", "5+", "65+"], "age")
    [0, 4]
    """
    found = {index: span for index, label in enumerate(labels) if (span := age_span(label))}
    starts = {first for first, _ in found.values()}
    lasts = [last for first, last in found.values() if last is not None and first < last < np.inf]
    # "0-5, 5-10" is as common as "0-4, 5-9".
    step = int(sum(last + 1 in starts for last in lasts) >= sum(last in starts for last in lasts))
    spans = {
        index: (first, first + 1 if last is None or last == first else last + step)
        for index, (first, last) in found.items()
    }
    for index, (first, end) in spans.items():
        if (
            end == np.inf
            and first % 5 == 4
            and any(other == first + 1 for _, other in spans.values())
        ):
            spans[index] = first + 1, end  # "80-84, >84"

    def is_made_up(whole: tuple[float, float]) -> bool:
        reached = {whole[0]}
        for part in sorted(set(spans.values()) - {whole}):
            if part[0] in reached:
                reached.add(part[1])
        return whole[1] in reached

    def is_within(part: tuple[float, float], others: Iterable[tuple[float, float]]) -> bool:
        return any(one != part and one[0] <= part[0] and part[1] <= one[1] for one in others)

    finest = {index: span for index, span in spans.items() if not is_made_up(span)}
    kept = sorted(
        (span, index) for index, span in finest.items() if not is_within(span, finest.values())
    )
    for (span, this), (later, following) in zip(kept, kept[1:]):
        if span != later and later[0] < span[1] - 1:
            raise _overlap(name, labels[this], labels[following])
    return sorted(set(spans) - {index for _, index in kept})


def required_span(label: Any, name: str) -> Span:
    if span := age_span(label):
        return span
    raise InputError(
        "“{field}” holds “{value}”, which is not an age group. Write groups like 0-4 and 85+; a "
        "spreadsheet may have turned some into dates.",
        field=name,
        value=str(label),
    )


def _overlap(name: str, first: Any, second: Any) -> InputError:
    return InputError(
        "In “{field}”, the age groups “{first}” and “{second}” overlap or leave a gap. "
        "Remove any subtotal, and give every age once.",
        field=name,
        first=str(first),
        second=str(second),
    )
