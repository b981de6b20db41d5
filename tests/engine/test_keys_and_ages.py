import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pahneh.engine import STANDARDS, InputError, match_keys, parse_ages

PERSIAN = str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")
STYLES = (
    ("{}-{}", "{}+"),
    ("{:02} – {:02} years", "{} and over"),
    ("{} تا {} ساله", "{} سال و بیشتر"),
    ("{1}-{0}", "+{}"),
    ("Age {} to {}", ">={}"),
)


@given(
    st.lists(st.integers(1, 99), min_size=1, unique=True),
    st.sampled_from(STYLES),
    st.booleans(),
    st.randoms(),
)
def test_age_labels_in_any_style_and_order(cuts, style, persian, random):
    starts = [0, *sorted(cuts)]
    labels = [
        *(style[0].format(low, high - 1) for low, high in zip(starts, starts[1:])),
        style[1].format(starts[-1]),
    ]
    pairs = list(zip([label.translate(PERSIAN) if persian else label for label in labels], starts))
    random.shuffle(pairs)
    found, end = parse_ages([label for label, _ in pairs])
    assert found.tolist() == [start for _, start in pairs] and end == np.inf


@pytest.mark.parametrize(
    ("labels", "words"),
    [
        (["0-4", "0-14", "15+"], "overlap"),
        (["0-4", "10+"], "gap"),
        (["0-4", "5-Sep"], "“5-Sep”"),
        ([1, 2, 18], "codes"),
    ],
)
def test_doubtful_ages_are_refused(labels, words):
    with pytest.raises(InputError, match=words):
        parse_ages(labels)


@given(
    st.lists(st.integers(0, 10**9), min_size=1, unique=True),
    st.sampled_from(["{:012}", "{}.0", " {} "]),
)
def test_codes_match_however_they_are_stored(codes, form):
    typed = [form.format(code).translate(PERSIAN) for code in reversed(codes)]
    assert match_keys(codes, typed, "code").areas.tolist() == list(range(len(codes)))[::-1]


@given(
    st.lists(st.text("abیکرمن", min_size=1), min_size=1, unique=True),
    st.sampled_from([" ", "\u200c", "\u00a0", "\u0640"]),
)
def test_names_match_only_their_own_variants(names, gap):
    typed = [gap.join(name).upper().replace("ی", "ي").replace("ک", "ك") for name in names]
    assert match_keys(names, [*typed, "z"], "name").areas.tolist() == [*range(len(names)), -1]


def test_the_standards_add_up_to_their_published_totals():
    assert [standard.weights.sum() for standard in STANDARDS.values()] == [10_003, 1000, 1000]


@pytest.mark.parametrize("labels", [["0-84", ">84"], ["0-85", ">85"], ["0-84", "85+"]])
def test_the_open_group_begins_where_the_one_before_it_ends(labels):
    assert parse_ages(labels)[0].tolist() == [0, 85]
