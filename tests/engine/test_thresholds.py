import inspect

import pytest

from pahneh.engine import InputError
from support.calls import CALLS, call, function_named

METHODS = [
    name for name in CALLS if "threshold" in inspect.signature(function_named(name)).parameters
]
SHARES = ["sglmm", "bym", "direct_estimates", "fay_herriot"]
POISSON = {"family": "poisson"}


def refusal(name, **changes):
    def progress(fraction):
        raise AssertionError("the work began")

    if "progress" in inspect.signature(function_named(name)).parameters:
        changes["progress"] = progress
    with pytest.raises(InputError) as caught:
        call(name, **changes)
    return str(caught.value)


def far_notes(name, **changes):
    return [str(note) for note in call(name, **changes).notes if "far outside" in str(note)]


@pytest.mark.parametrize("name", SHARES)
def test_a_percentage_for_a_proportion_is_refused_at_once_with_the_fix(name):
    message = refusal(name, threshold=20)
    assert "“Threshold” is 20," in message and "for 20% give 0.2." in message


@pytest.mark.parametrize(
    ("per", "threshold", "fix"),
    [(1, 1, "for 1% give 0.01."), (100, 120, "for 20% give 20."), (1000, 2000, "give 200.")],
)
def test_the_limit_and_the_fix_follow_the_scale(per, threshold, fix):
    assert fix in refusal("bym", per=per, threshold=threshold)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        *((name, {}) for name in METHODS if name != "ordinary_kriging"),
        ("sglmm", POISSON),
        ("bym", POISSON),
        ("fay_herriot", {"transform": "log"}),
    ],
)
def test_a_negative_threshold_is_refused_at_once(name, changes):
    assert "is -2, but" in refusal(name, threshold=-2, **changes)


@pytest.mark.parametrize("name", METHODS)
def test_only_a_threshold_far_from_the_estimates_gets_a_note(name):
    assert not far_notes(name)
    assert not far_notes(name, threshold=1.2 if name == "spatial_survival" else 0.3)
    changes = {"values": [1, 0, 1] * 66 + [1, 1]} if name == "direct_estimates" else {}
    (note,) = far_notes(name, threshold=0.002, **changes)
    assert "“Threshold” is 0.002," in note


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("ordinary_kriging", {"threshold": -20}),
        ("poisson_kriging", {"threshold": 20}),
        ("smoothed_rates", {"threshold": 20, "method": "crude"}),
        ("bym", {"threshold": 20, **POISSON}),
        ("bym", {"threshold": 0.2, "per": 100}),
        ("fay_herriot", {"threshold": 20, "transform": "none"}),
        ("direct_estimates", {"threshold": 1e6, "statistic": None}),
    ],
)
def test_a_threshold_that_can_occur_but_is_in_other_units_gets_a_note(name, changes):
    assert len(far_notes(name, **changes)) == 1


@pytest.mark.parametrize("statistic", ["total", None])
def test_a_total_of_zeros_and_ones_may_exceed_one(statistic):
    assert not far_notes("direct_estimates", threshold=150, statistic=statistic)
