import csv
import sqlite3
from contextlib import closing
from functools import partial

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.linalg import block_diag
from scipy.special import expit

from pahneh.engine import FitOptions, Graph, InputError, Priors, Sampling, Variogram, bym, sglmm
from pahneh.engine.latent import geostatistical
from pahneh.engine.latent.chains import diagnose
from pahneh.engine.latent.fullscale import Blocks, FullScaleBasis, FullScaleField
from pahneh.engine.latent.gaussian import Layout, Prior
from pahneh.engine.latent.intrinsic import Intrinsic, IntrinsicField
from pahneh.engine.latent.lowrank import Basis, KnotField
from support import reference, shared
from support.jags import assert_near_jags

EXPONENTIAL = FitOptions(model="exponential")
both_methods = pytest.mark.parametrize("method", ["approximate", "mcmc"])


def long_run():
    return Sampling(4, 6000, np.random.default_rng(1))


def with_unsampled(column):
    return np.r_[column, [np.nan] * 3]


@both_methods
def test_twenty_stations_under_the_papers_priors_agree_with_jags(method):
    data = reference("jags")["stations"]
    fit = sglmm(
        data["places"],
        with_unsampled(data["y"]),
        with_unsampled(data["n"]),
        family="binomial",
        covariance=FitOptions(model="exponential", nugget=0),
        priors=Priors(1, 5, 5, 0.5, 8, 5),
        method=method,
        sampling=long_run(),
    )
    assert_near_jags(fit, data, fit.estimates)
    assert_near_jags(fit, data, fit.at(data["places"]))
    assert not any("converged" in str(note) for note in fit.notes)


@both_methods
def test_small_poisson_counts_agree_with_jags(method):
    data = reference("jags")["small"]
    counts = with_unsampled(data["y"]), with_unsampled(data["n"])
    settings = {"covariance": EXPONENTIAL, "method": method, "sampling": long_run()}
    fit = sglmm(data["places"], *counts, covariates={"x": data["x"]}, **settings)
    assert_near_jags(fit, data, fit.estimates)


@both_methods
def test_bym_on_scottish_lip_cancer_agrees_with_jags(method):
    with closing(sqlite3.connect(shared("scotland_lip/scotland_lip.gpkg"))) as package:
        (layer,) = package.execute("SELECT table_name FROM gpkg_contents").fetchone()
        rows = package.execute(f'SELECT id, cases, expected, aff FROM "{layer}"').fetchall()
    ids, cases, expected, aff = np.transpose(rows)
    with open(shared("scotland_lip/adjacency_clayton_kaldor.csv")) as file:  # noqa: PTH123
        pairs = [
            [ids.tolist().index(int(key)) for key in row] for row in list(csv.reader(file))[1:]
        ]
    graph = Graph.of_pairs(*np.transpose(pairs), 56)
    fit = bym(graph, cases, expected, covariates={"x": aff}, method=method, sampling=long_run())
    assert_near_jags(fit, reference("jags")["lips"], fit.estimates)


def knot_field(rng):
    sites, unit = rng.random((12, 2)), Variogram("matern32", 0, 1, 0.3)
    return KnotField(Basis(unit, sites, sites, True), 0.8), 0.64 * unit.covariance(sites, sites)


def full_scale_field(rng):
    sites, knots, unit = rng.random((12, 2)), rng.random((4, 2)), Variogram("matern32", 0, 1, 0.3)
    block, cross = rng.permutation([0] * 5 + [1] * 4 + [2] * 3), unit.covariance(knots, sites)
    broad = cross.T @ np.linalg.solve(unit.covariance(knots, knots), cross)
    covariance = np.where(block == block[:, None], unit.covariance(sites, sites), broad)
    blocks = Blocks([np.flatnonzero(block == index) for index in range(3)])
    return FullScaleField(FullScaleBasis(unit, sites, knots, blocks), 0.8), 0.64 * covariance


def intrinsic_field(rng):
    graph = Graph.of_pairs([0, 1, 2, 3, 0, 5, 6, 7, 8, 9], [1, 2, 3, 4, 2, 6, 7, 8, 9, 10], 12)
    inverse = np.linalg.pinv(np.diag(graph.degrees) - graph.matrix.toarray())
    blocks = [inverse[part, part] for part in (slice(5), slice(5, 11))]
    scaled = [block / np.exp(np.log(block.diagonal()).mean()) for block in blocks]
    return IntrinsicField(Intrinsic(graph), 0.8), 0.64 * block_diag(*scaled, 0)


@pytest.mark.parametrize("make", [knot_field, full_scale_field, intrinsic_field])
def test_the_gaussian_algebra_equals_dense_algebra(make):
    rng = np.random.default_rng(0)
    (field, covariance), sites = make(rng), rng.integers(0, 12, 30)
    design, own, weights = rng.normal(size=(30, 2)), rng.random(12), rng.random(30)
    gaussian = Prior(Layout(np.zeros(30), design, 0.3 * np.eye(2), sites, 12), field, own).given(
        weights
    )
    prior = design @ design.T / 0.3 + (covariance + np.diag(own))[np.ix_(sites, sites)]
    posterior = np.linalg.solve(np.eye(30) + prior * weights, prior)
    root = np.column_stack([gaussian.root(column) for column in np.eye(gaussian.size)])
    assert_allclose(root @ root.T, posterior, atol=1e-6)
    assert_allclose(gaussian.root_transposed(weights), root.T @ weights, atol=1e-9)
    assert_allclose(gaussian.times(weights), posterior @ weights, atol=1e-6)
    assert_allclose(gaussian.variances(), posterior.diagonal(), atol=1e-6)
    assert gaussian.logdet == pytest.approx(
        np.linalg.slogdet(np.eye(30) + prior * weights)[1], abs=1e-5
    )


def test_intrinsic_variances_are_right_across_many_blocks():
    cells = np.arange(400).reshape(20, 20)
    graph = Graph.of_pairs(
        np.r_[cells[1:].ravel(), cells[:, 1:].ravel()],
        np.r_[cells[:-1].ravel(), cells[:, :-1].ravel()],
        400,
    )
    dense = np.linalg.pinv(np.diag(graph.degrees) - graph.matrix.toarray()).diagonal()
    found = IntrinsicField(Intrinsic(graph), 1.0).given(np.zeros(400)).variances()
    assert_allclose(found, dense / np.exp(np.log(dense).mean()), rtol=1e-4)


def survey(count, seed=0, deviation=0.7):
    rng = np.random.default_rng(seed)
    places = rng.random((count, 2))
    root = np.linalg.cholesky(Variogram("exponential", 0, 1, 0.2).covariance(places, places))
    truth = expit(deviation * root @ rng.standard_normal(count) - 1)
    return places, rng.binomial(30, truth), np.full(count, 30), truth


def test_intervals_cover_the_simulated_truth():
    covered = []
    for seed in range(12):
        places, cases, trials, truth = survey(90, seed)
        fit = sglmm(
            places[:45],
            cases[:45],
            trials[:45],
            family="binomial",
            covariance=FitOptions(model="exponential", nugget=0),
        )
        found = fit.at(places)
        covered.append((found.low95 <= truth) & (truth <= found.high95))
    assert 0.92 < np.mean(covered) < 0.98


@pytest.mark.parametrize("method", ["approximate", "likelihood", "mcmc"])
def test_the_approximation_for_many_sites_is_near_the_exact_fit_and_says_so(monkeypatch, method):
    places, cases, trials, _ = survey(320)
    rng = np.random.default_rng(0)
    x, targets = rng.normal(size=320) + cases / trials, rng.random((100, 2))
    cases = np.where(np.arange(320) < 5, np.nan, cases)
    fit = partial(
        sglmm, places, cases, trials, family="binomial", covariates={"x": x}, covariance=EXPONENTIAL
    )
    exact = fit(method=method.replace("mcmc", "approximate"))
    monkeypatch.setattr(geostatistical, "MOST_EXACT", 300)
    monkeypatch.setattr(geostatistical, "KNOTS", (40, 40))
    rough = fit(method=method, sampling=Sampling(2, 500))
    assert any("40 knots" in str(note) for note in rough.notes)
    assert not any("knots" in str(note) for note in exact.notes)
    at_targets = [one.at(targets, {"x": x[:100]}) for one in (rough, exact)]
    for found, expected in ((rough.estimates, exact.estimates), at_targets):
        gaps = (found.estimate - expected.estimate) / np.sqrt(expected.variance)
        assert np.sqrt(np.mean(gaps**2)) < 0.15
        assert np.median(found.variance / expected.variance) == pytest.approx(1, abs=0.1)
    alone = rough.at(targets[7:8], {"x": x[7:8]})
    assert alone.estimate[0] == pytest.approx(at_targets[0].estimate[7], rel=1e-9)


def test_single_people_give_the_fit_of_their_totals():
    places, cases, trials, _ = survey(25)
    people = (np.arange(30) < cases[:, None]).ravel()
    fit = partial(sglmm, family="binomial", covariance=FitOptions(model="exponential", nugget=0))
    singly = fit(np.repeat(places, 30, axis=0), people, np.ones(750))
    pooled = fit(places, cases, trials)
    assert_allclose(singly.estimates.estimate[::30], pooled.estimates.estimate, rtol=0.01)


@pytest.mark.parametrize("method", ["approximate", "likelihood"])
@pytest.mark.parametrize("cases", [survey(40, 3, 0)[1], np.full(40, 9)])
def test_no_spatial_signal_gives_a_flat_map_and_a_note(method, cases):
    fit = sglmm(survey(40)[0], cases, np.full(40, 30), family="binomial", method=method)
    overall = cases.mean() / 30
    assert (fit.estimates.low95 < overall).all() and (overall < fit.estimates.high95).all()
    assert np.isfinite([term.estimate for term in fit.terms]).all()
    assert any("no clear spatial pattern" in str(note) for note in fit.notes)


def test_separation_is_a_note_under_a_prior_and_an_error_without_one():
    places, cases, trials, _ = survey(30)
    group = ["safe" if row < 6 else "other" for row in range(30)]
    fit = partial(
        sglmm,
        places,
        cases * (np.arange(30) >= 6),
        trials,
        family="binomial",
        covariance=EXPONENTIAL,
        covariates={"g": group},
    )
    assert any("separation: ['g=safe']" in str(note) for note in fit().notes)
    with pytest.raises(InputError, match="no finite estimate"):
        fit(method="likelihood")


@pytest.mark.parametrize(
    ("cases", "covariates", "words"),
    [
        (0, {}, "not one case"),
        (30, {}, "Every trial is a case"),
        (31, {}, "more cases than trials"),
        (5, {"a": np.arange(20), "b": 3 - 2.0 * np.arange(20)}, "“b” is collinear with .*'a'"),
        (5, {"a": np.full(20, 0.1)}, "“a” is the same in every row"),
    ],
)
def test_data_that_cannot_be_fitted_name_the_cause(cases, covariates, words):
    with pytest.raises(InputError, match=words):
        sglmm(
            survey(20)[0],
            np.full(20, cases),
            np.full(20, 30),
            family="binomial",
            covariates=covariates,
        )


def test_diagnostics_know_an_autoregression_and_chains_that_disagree():
    from scipy.signal import lfilter

    chains = lfilter([1], [1, -0.8], np.random.default_rng(0).standard_normal((4, 20_000)))
    r_hat, effective = diagnose(chains)
    assert r_hat < 1.01 and effective == pytest.approx(80_000 * 0.2 / 1.8, rel=0.1)
    assert diagnose(chains + np.array([[0], [0], [0], [2]]))[0] > 1.1


def test_with_few_sites_the_mean_of_a_rate_stays_inside_its_interval():
    fit = sglmm(survey(6)[0], [2, 4, np.nan, 20, 35, 30], np.full(6, 10), covariance=EXPONENTIAL)
    for found in (fit.estimates, fit.at([[3, 3]])):
        assert (found.estimate < found.high95).all()
