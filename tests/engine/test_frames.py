import numpy as np
import pytest

from support.calls import COUNT, result_of


@pytest.mark.parametrize(
    "name", ["bym", "fay_herriot", "poisson_kriging", "smoothed_rates", "spatial_survival"]
)
def test_a_result_is_a_frame_with_the_fields_of_its_layer(name):
    found = result_of(name)
    frame = found.to_frame()
    assert len(frame) == COUNT
    assert {"estimate", "variance", "low95", "high95", "p_exceed", "flag"} <= set(frame)
    np.testing.assert_array_equal(frame["high95"], found.estimates.high95)


def test_other_results_give_their_own_columns():
    assert result_of("direct_estimates").to_frame()["n"].sum() == 200
    assert list(result_of("empirical_variogram").to_frame()) == [
        "distance",
        "semivariance",
        "pairs",
    ]
    assert result_of("standardised_ratio").to_frame()["estimate"].tolist() == [1.2, 0]
