"""Age groups as people label them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Floats, as_cells
from ..messages import InputError
from .numbers import plain_text

_FILLER = re.compile(
    r"\b(aged?|ages|years?|yrs?|old|y)\b|سالگی|ساله|سال|[\[\]()]|(?<=\d)y(?:ears?|rs?)?|^y"
)
_FORMS = {
    "between": re.compile(r"(?:از)?(\d+)(?:-+|to|تا|الی|[_.,/])(\d+)"),
    "over": re.compile(
        r"(\d+)(?:\+|-|plus|(?:and|or|&)(?:over|older|above|more)|و(?:بیشتر|بالاتر)|بهبالا)|(?:\+|>=?|≥|over|above|بالای|بیشاز)\.?(\d+)"
    ),
    "under": re.compile(r"(?:<|under|below|lessthan|زیر|کمتراز)\.?(\d+)"),
    "exact": re.compile(r"(\d+)"),
}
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
    spans = [_span(label, name) for label in labels]
    order = sorted(range(len(spans)), key=lambda index: spans[index][0])
    for this, following in zip(order, order[1:]):
        (start, last), later = spans[this], spans[following][0]
        # "0-5, 5-10" is as common as "0-4, 5-9".
        if later == start or (last is not None and later - last not in (0, 1)):
            raise InputError(
                "In “{field}”, the age groups “{first}” and “{second}” overlap or leave a gap. "
                "Remove any subtotal, and give every age once.",
                field=name,
                first=str(labels[this]),
                second=str(labels[following]),
            )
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


def _span(label: Any, name: str) -> tuple[float, float | None]:
    """The first and the last age; None for the last of a bare number."""
    text = plain_text(str(int(label) if isinstance(label, float) and label % 1 == 0 else label))
    text = "".join(
        _FILLER.sub(
            "", text.lower().replace("\u064a", "\u06cc").replace("\u0643", "\u06a9")
        ).split()
    )
    for form, pattern in _FORMS.items():
        if not (found := pattern.fullmatch(text)):
            continue
        ages = sorted(
            float(age) for age in found.groups() if age
        )  # right-to-left typing swaps them
        if ages[-1] <= _GREATEST_AGE:
            spans = {
                "between": (ages[0], ages[-1]),
                "over": (ages[0], np.inf),
                "under": (0.0, ages[0] - 1),
            }
            return spans.get(form, (ages[0], None))
    raise InputError(
        "“{field}” holds “{value}”, which is not an age group. Write groups like 0-4 and 85+; a "
        "spreadsheet may have turned some into dates.",
        field=name,
        value=str(label),
    )
