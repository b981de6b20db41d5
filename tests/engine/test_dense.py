import numpy as np
import pytest
from numpy.testing import assert_allclose

from pahneh.engine.dense import matmul, outer_square

LAYOUTS = [np.ascontiguousarray, np.asfortranarray, lambda array: array.repeat(2, -1)[..., ::2]]


@pytest.mark.parametrize("first", LAYOUTS)
@pytest.mark.parametrize("second", LAYOUTS)
@pytest.mark.parametrize("stack", [(), (3,)])
def test_matmul_equals_numpys_whatever_the_shape_and_layout(first, second, stack):
    rng = np.random.default_rng(0)
    for rows, inner, columns in np.ndindex(4, 4, 4):
        left, right = rng.random((*stack, rows, inner)), rng.random((*stack, inner, columns))
        assert_allclose(matmul(first(left), second(right)), left @ right)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_outer_square_is_the_product_with_the_transpose(layout):
    root = np.random.default_rng(0).random((4, 7))
    assert_allclose(outer_square(layout(root)), root @ root.T)
