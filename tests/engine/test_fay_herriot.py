import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.stats import t

from pahneh.engine import Graph, InputError, direct_estimates, fay_herriot
from pahneh.engine.small_areas.transforms import TRANSFORMS

SIDE, COUNT = 10, 100
CELLS = np.arange(COUNT).reshape(SIDE, SIDE)
GRAPH = Graph.of_pairs(
    np.r_[CELLS[1:].ravel(), CELLS[:, 1:].ravel()],
    np.r_[CELLS[:-1].ravel(), CELLS[:, :-1].ravel()],
    COUNT,
)
LINKS = GRAPH.matrix.toarray()


def simulate(seed, size=None, rho=0.24):
    rng = np.random.default_rng(seed)
    x, noise = rng.normal(size=COUNT), rng.uniform(0.3, 2, COUNT)
    effects = np.linalg.cholesky(np.linalg.inv(np.eye(COUNT) - rho * LINKS)) @ rng.standard_normal(
        COUNT
    )
    truth = 20 + x + effects / np.sqrt(1 if size is None else size)
    direct = truth + rng.normal(0, np.sqrt(noise))
    direct[rng.permutation(COUNT)[:20]] = np.nan
    return direct, noise, {"x": x}, truth


def terms_of(found):
    return {term.name: term.estimate for term in found.terms}


def test_car_equals_a_dense_solve_of_the_papers_equation():
    size = np.random.default_rng(0).uniform(0.3, 3, COUNT)
    direct, noise, covariates, _ = simulate(1, size)
    found = fay_herriot(direct, noise, covariates=covariates, effects="car", graph=GRAPH, size=size)
    picks, design = np.eye(COUNT)[found.sampled], np.c_[np.ones(COUNT), covariates["x"]]

    def dense(variance, rho):
        spread = (
            variance
            * np.linalg.inv(np.eye(COUNT) - rho * LINKS * np.sqrt(size / size[:, None]))
            / size
        )
        inverse = np.linalg.inv(picks @ spread @ picks.T + np.diag(picks @ noise))
        x, y = picks @ design, direct[found.sampled]
        beta = np.linalg.solve(x.T @ inverse @ x, x.T @ inverse @ y)
        restricted = (
            np.linalg.slogdet(inverse)[1]
            - np.linalg.slogdet(x.T @ inverse @ x)[1]
            - y @ inverse @ (y - x @ beta)
        )
        return design @ beta + spread @ picks.T @ inverse @ (y - x @ beta), restricted

    best = np.array([terms_of(found)[name] for name in ("area_variance", "rho")])
    assert_allclose(found.estimates.estimate, dense(*best)[0], rtol=1e-9)
    assert all(
        dense(*best)[1] > dense(*(best + step))[1] for step in 1e-3 * np.r_[np.eye(2), -np.eye(2)]
    )


def test_car_beats_direct_and_independent_estimates_with_honest_intervals():
    squares, covered = np.zeros(3), np.zeros(2)
    for seed in range(40):
        direct, noise, covariates, truth = simulate(seed)
        car, plain = (
            fay_herriot(direct, noise, covariates=covariates, effects=kind, graph=GRAPH)
            for kind in ("car", "independent")
        )
        squares += [
            np.nanmean((values - truth) ** 2)
            for values in (car.estimates.estimate, plain.estimates.estimate, direct)
        ]
        inside = (car.estimates.low95 <= truth) & (truth <= car.estimates.high95)
        covered += inside[car.sampled].mean() / 40, inside[~car.sampled].mean() / 40
    assert squares[0] < min(squares[1:])
    assert ((covered > 0.92) & (covered < 0.98)).all()


def test_intervals_stay_honest_with_few_areas():
    rng, covered = np.random.default_rng(1), np.zeros(30)
    for _ in range(300):
        truth, noise = rng.normal(size=30), rng.uniform(0.3, 2, 30)
        direct = np.where(np.arange(30) < 24, rng.normal(truth, np.sqrt(noise)), np.nan)
        found = fay_herriot(direct, noise).estimates
        covered += ((found.low95 <= truth) & (truth <= found.high95)) / 300
    assert 0.92 < covered[:24].mean() < 0.98 and 0.92 < covered[24:].mean() < 0.98


def test_car_intervals_have_satterthwaites_degrees_of_freedom():
    direct, noise, _, _ = simulate(1)
    found = fay_herriot(direct, noise, effects="car", graph=GRAPH, threshold=20)
    picks, best = np.eye(COUNT)[found.sampled], terms_of(found)

    def dense(variance=best["area_variance"], rho=best["rho"]):
        """The covariance of the data, the error given the mean, and the weight left on the mean."""
        spread = variance * np.linalg.inv(np.eye(COUNT) - rho * LINKS)
        data = picks @ (spread + np.diag(noise)) @ picks.T
        weights = spread @ picks.T @ np.linalg.inv(data)
        return data, (spread - weights @ picks @ spread).diagonal(), 1 - weights.sum(axis=1)

    data, error, left = dense()
    moved = dense(variance=best["area_variance"] + 1e-7), dense(rho=best["rho"] + 1e-7)
    inverse = np.linalg.inv(data)
    residual = inverse - np.outer(inverse.sum(0), inverse.sum(0)) / inverse.sum()
    changes = [residual @ (near[0] - data) / 1e-7 for near in moved]
    information = np.einsum("kij,lji->kl", changes, changes) / 2
    slopes = np.array([near[1] - error for near in moved]) / 1e-7
    doubt = (slopes * np.linalg.solve(information, slopes)).sum(axis=0)
    degrees = 2 * (error + left**2 / inverse.sum()) ** 2 / doubt
    ours = found.estimates
    expected = t(degrees, ours.estimate, np.sqrt(ours.variance))
    assert_allclose([ours.low95, ours.high95], expected.interval(0.95), atol=1e-5)
    assert_allclose(ours.p_exceed, expected.sf(20), atol=1e-5)


@pytest.mark.parametrize("effects", ["independent", "car"])
def test_the_bootstrap_agrees_with_the_formula(effects):
    direct, noise, covariates, _ = simulate(2)
    given = {"covariates": covariates, "effects": effects, "graph": GRAPH}
    formula, drawn = (fay_herriot(direct, noise, replicates=count, **given) for count in (0, 200))
    for rows in (formula.sampled, ~formula.sampled):
        assert drawn.estimates.variance[rows].mean() == pytest.approx(
            formula.estimates.variance[rows].mean(), rel=0.08
        )


@pytest.mark.parametrize(
    ("effects", "method"),
    [("independent", "moments"), ("independent", "ml"), ("car", "reml"), ("sar", "reml")],
)
def test_a_variance_estimated_at_zero_is_adjusted(effects, method):
    direct = 5 + np.random.default_rng(0).normal(0, 0.3, COUNT)
    found = fay_herriot(direct, np.ones(COUNT), effects=effects, graph=GRAPH, method=method)
    assert terms_of(found)["area_variance"] > 1e-4 and (found.estimates.variance > 0).all()
    assert (found.estimates.variance < 1).all()
    assert any("Adjusted likelihood" in str(note) for note in found.notes)


@pytest.mark.parametrize("effects", ["independent", "car", "sar"])
def test_a_sampling_variance_of_zero_keeps_the_direct_estimate(effects):
    direct, noise, _, _ = simulate(3)
    row = np.flatnonzero(np.isfinite(direct))[0]
    exact, nearly = (
        fay_herriot(
            direct, np.where(np.arange(COUNT) == row, tiny, noise), effects=effects, graph=GRAPH
        )
        for tiny in (0, 1e-7)
    )
    assert (
        exact.estimates.estimate[row] == pytest.approx(direct[row])
        and exact.estimates.variance[row] == 0
    )
    assert_allclose(exact.estimates.estimate, nearly.estimates.estimate, rtol=1e-5)
    assert any("taken as exact" in str(note) for note in exact.notes)


def test_rho_at_its_bound_and_an_island_give_notes_and_finite_errors():
    pairs = np.transpose(np.nonzero(LINKS[:99, :99]))
    graph = Graph.of_pairs(*pairs.T, COUNT)
    checkers = 10.0 * (np.indices((SIDE, SIDE)).sum(axis=0) % 2)
    direct = np.r_[checkers.ravel()[:99], 5] + np.random.default_rng(0).normal(0, 0.1, COUNT)
    found = fay_herriot(direct, np.full(COUNT, 0.01), effects="sar", graph=graph)
    assert (found.estimates.variance > 0).all() and (found.estimates.variance < 0.02).all()
    assert all(
        any(words in str(note) for note in found.notes)
        for words in ("edge of its range", "no neighbour: 1")
    )


@pytest.mark.parametrize("name", ["log", "arcsine"])
def test_the_way_back_gives_the_moments_of_the_untransformed_value(name):
    draws = TRANSFORMS[name].backward(np.random.default_rng(0).normal(0.7, 0.15, 400_000))
    assert_allclose(
        np.ravel(TRANSFORMS[name].moments(np.array([0.7]), np.array([0.0225]))),
        (draws.mean(), draws.var()),
        rtol=0.006,
    )


def test_benchmarking_reaches_the_total_and_adds_to_the_error():
    direct, noise, _, _ = simulate(4)
    people = np.arange(1.0, COUNT + 1)
    plain, scaled = (
        fay_herriot(direct, noise, transform="log", total=total, total_weights=people)
        for total in (None, 105_000)
    )
    assert people @ scaled.estimates.estimate == pytest.approx(105_000)
    assert (scaled.estimates.variance > plain.estimates.variance).all()


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"transform": "arcsine"}, "Divide percentages"),
        ({"method": "moments", "effects": "car"}, "needs independent effects"),
        ({"effects": "car"}, "No area has a neighbour"),
        ({"intercept": False}, "at least one covariate"),
    ],
)
def test_an_impossible_model_names_the_cause(settings, words):
    with pytest.raises(InputError, match=words):
        fay_herriot(*simulate(0)[:2], **settings)


def test_one_record_or_all_zeros_get_a_smoothed_variance():
    rng = np.random.default_rng(0)
    areas = np.r_[0, 1, 1, 1, 1, np.repeat(np.arange(2, 32), rng.integers(20, 200, 30))]
    values = np.r_[1, 0, 0, 0, 0, rng.random(len(areas) - 5) < 0.3]
    found = direct_estimates(areas, 33, values, np.ones(len(areas))).mean
    assert (
        found.flag_text()[:3] == ["smoothed", "smoothed", ""] and found.flag_text()[32] == "no_data"
    )
    assert_allclose(found.variance[:2], [0.21, 0.21 / 4], rtol=0.2)
