"""The field that a name, in English or Persian, marks out for a role. A doubt gives none."""

from __future__ import annotations

import re
from collections.abc import Sequence

KEY = "key"
_ARABIC_LETTERS = str.maketrans("\u064a\u0643", "\u06cc\u06a9")
_COUNTING = re.compile("^(?:numberof|total|num|تعداد|شمار)")
_KEY_LIKE = re.compile(
    "code|fips|name|geoid|key|zip|county|district|province|region|کد|نام|شهرستان|استان|منطقه"
)


def _stem(name: str) -> str:
    """Without a year or a suffix, so that deaths_1399 and deaths_1400 are seen to be rivals."""
    letters = re.sub(r"[\W\d_]", "", name.casefold().translate(_ARABIC_LETTERS))
    return _COUNTING.sub("", letters)


_STEMS = {
    role: {_stem(name) for name in names.split()}
    for role, names in {
        "cases": "cases n_cases case_count deaths observed obs positive positives infected موارد "
        "مورد موارد_ابتلا مبتلایان مرگ مرگ_و_میر فوت فوتی متوفیان مشاهده_شده موارد_مشاهده_شده "
        "مثبت موارد_مثبت",
        "population": "population pop person_years births tested examined جمعیت جمعیت_کل "
        "جمعیت_در_معرض_خطر شخص_سال تولد تولدها موالید آزمایش_شده معاینه_شده",
        "observed": "observed obs مشاهده_شده موارد_مشاهده_شده",
        "expected": "expected expected_cases مورد_انتظار موارد_مورد_انتظار",
        "time": "time survival_time follow_up follow_up_time زمان زمان_بقا مدت_پیگیری",
        "event": "event died dead death رخداد پیشامد رویداد فوت مرگ",
        "estimate": "estimate direct direct_estimate برآورد برآورد_مستقیم",
        "variance": "variance sampling_variance vardir واریانس واریانس_نمونه_گیری",
        "smoothed": "smooth_var",
        "value": "value مقدار",
        "period": "period year month week date دوره سال ماه هفته تاریخ",
        # A plain "weight" may well be in kilograms.
        "weight": "sampling_weight sample_weight survey_weight pweight وزن_نمونه_گیری وزن_نمونه",
    }.items()
}


def likely_field(role: str, names: Sequence[str]) -> str | None:
    """`exposure` is a population or expected counts. A smoothed `variance` beats a raw one.

    >>> likely_field("cases", ["fid", "Deaths_1399"])
    'Deaths_1399'
    >>> likely_field("cases", ["deaths_1399", "deaths_1400"])
    """
    expected = _named("expected", names)
    is_standardised = bool(expected and _named("observed", names))
    if role == "exposure":
        found = expected if is_standardised else _named("population", names) or expected
    elif role == "variance":
        found = _named("smoothed", names) or _named(role, names)
    else:
        found = _named("observed" if role == "cases" and is_standardised else role, names)
    return found[0] if len(found) == 1 else None


def likely_key(names: Sequence[str], others: Sequence[str]) -> str | None:
    """The one name of a code or a place that both tables have."""
    shared = {_plain(name) for name in others}
    found = [name for name in names if _plain(name) in shared and _KEY_LIKE.search(_plain(name))]
    return found[0] if len(found) == 1 else None


def is_expected(name: str) -> bool:
    return _stem(name) in _STEMS["expected"]


def _named(role: str, names: Sequence[str]) -> list[str]:
    return [name for name in names if _stem(name) in _STEMS.get(role, ())]


def _plain(name: str) -> str:
    return name.casefold().translate(_ARABIC_LETTERS).strip()
