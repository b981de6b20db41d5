import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from pahneh.ui.classes import even_breaks, quantile_breaks


@given(st.lists(st.integers(-(10**6), 10**6), min_size=2, unique=True), st.integers(-12, 6))
def test_breaks_rise_and_hold_every_value(numbers, power):
    values = np.array(numbers) * 10.0**power
    breaks = quantile_breaks(np.r_[values, np.nan])
    assert breaks[0] <= values.min() and values.max() <= breaks[-1]
    assert (np.diff(breaks) > 0).all()


def test_breaks_are_round():
    assert quantile_breaks(np.linspace(1.234, 8.321, 100)) == [
        1.2,
        2.2,
        3.3,
        4.3,
        5.3,
        6.3,
        7.3,
        8.4,
    ]


@given(st.lists(st.integers(-(10**6), 10**6), min_size=2, unique=True), st.integers(-12, 6))
def test_even_breaks_rise_and_fit_the_palette(numbers, power):
    values = np.array(numbers) * 10.0**power
    breaks, slack = even_breaks(values), 1e-12 * np.abs(values).max()
    assert breaks[0] <= values.min() + slack and values.max() - slack <= breaks[-1]
    assert (np.diff(breaks) > 0).all() and len(breaks) <= 10
