import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_array_equal

from pahneh.engine import InputError, parse_numbers

PERSIAN = str.maketrans("0123456789.,", "۰۱۲۳۴۵۶۷۸۹٫٬")
STYLES = (
    str,
    lambda text: text.replace(",", ""),
    lambda text: text.replace(",", "\u00a0").replace(".", ","),
    lambda text: text.translate(str.maketrans(",.", ".,")),
    lambda text: "\u200f" + text.translate(PERSIAN),
    lambda text: text.replace(",", "").translate(PERSIAN).replace("٫", "/"),
)


@given(st.lists(st.integers(-(10**10), 10**10), min_size=1, max_size=8), st.sampled_from(STYLES))
def test_every_notation_gives_the_number_back(hundredths, style):
    numbers = [value / 100 for value in hundredths]
    assert parse_numbers([style(f"{value:,.2f}") for value in numbers])[0].tolist() == numbers


@pytest.mark.parametrize(
    ("cells", "numbers"),
    [
        (["1,234", "56"], [1234, 56]),
        (["1 234", "١٢٣"], [1234, 123]),
        (["1,234", "12,5"], [1.234, 12.5]),
        (["1.234.567", "1.234"], [1234567, 1234]),
        (["NA", "", "-", "<5", "*", None, "0"], [np.nan] * 6 + [0]),
    ],
)
def test_one_rule_serves_the_column(cells, numbers):
    assert_array_equal(parse_numbers(cells)[0], numbers)


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        (["1,234", "5,678"], "ambiguous: in “1,234”"),
        (["1.5", "2,5"], "mixes two ways"),
        (["3", "many"], "“many”, which is not a number"),
        (["1/2"], "not a number"),
    ],
)
def test_doubt_is_an_error_that_quotes_a_value(cells, words):
    with pytest.raises(InputError, match=words):
        parse_numbers(cells)
