import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import sparse
from scipy.spatial.distance import cdist

from pahneh.engine.sparse.banded import Band
from pahneh.engine.sparse.fronts import Fronts
from pahneh.engine.sparse.systems import sparse_system


def laplacian_of(links):
    np.fill_diagonal(links, 0)
    return sparse.csr_matrix(np.diag(links.sum(axis=1)) - links)


def random_map(kind, count, rng):
    places = rng.random((count, 2))
    reach = {"map": 1.6, "islands": 0.9, "hub": 1.6, "complete": count, "no links": 0}[kind]
    links = 1.0 * (cdist(places, places) < reach / np.sqrt(count))
    if kind == "hub":
        links[0] = links[:, 0] = 1
    return laplacian_of(links)


def assert_factor_of(factor, matrix, rng):
    inverse = np.linalg.inv(matrix)
    assert factor.logdet == pytest.approx(np.linalg.slogdet(matrix)[1])
    assert_allclose(factor.inverse_diagonal(), inverse.diagonal())
    for columns in (1, 3):
        sides = rng.normal(size=(len(matrix), columns))
        given = sides.copy()
        assert_allclose(factor.solve(sides), inverse @ given, atol=1e-11)
        assert (sides == given).all()
    root = factor.root(np.eye(len(matrix)))
    assert_allclose(root @ root.T, inverse, atol=1e-11)


@pytest.mark.parametrize("kind", ["map", "islands", "hub", "complete", "no links"])
@pytest.mark.parametrize(("count", "size"), [(1, 1), (400, 1), (90, 5), (23, 25)])
def test_fronts_equal_a_dense_solve(kind, count, size):
    rng = np.random.default_rng(count)
    laplacian, own = random_map(kind, count, rng), sparse.identity(count)
    blocks = [np.cov(rng.normal(size=(size, 3 * size))).reshape(size, size) for _ in range(2)]
    diagonal = rng.random(count * size)
    matrix = sparse.kron(laplacian, blocks[0]) + sparse.kron(own, blocks[1]) + np.diag(diagonal)
    factor = Fronts(laplacian, own, size=size).factor(blocks, diagonal)
    assert_factor_of(factor, np.asarray(matrix), rng)


@pytest.mark.parametrize("kind", ["map", "islands", "hub"])
def test_a_band_equals_a_dense_solve(kind):
    rng = np.random.default_rng(1)
    laplacian, diagonal = random_map(kind, 150, rng), rng.random(150)
    factor = Band(laplacian).factor([2.0], diagonal)
    assert_factor_of(factor, 2 * laplacian.toarray() + np.diag(diagonal), rng)


def test_a_large_map_gets_a_factor_far_smaller_than_its_band():
    line = sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], (160, 160))
    grid = sparse.kronsum(line, line).tocsr()
    assert sparse_system(grid).entries < 160**3 / 1.5


def test_a_matrix_that_is_not_positive_definite_is_refused():
    laplacian = random_map("map", 200, np.random.default_rng(1))
    with pytest.raises(np.linalg.LinAlgError):
        Fronts(laplacian).factor([1.0], np.full(200, -0.5))
