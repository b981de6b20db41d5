import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from pahneh.engine import Graph, InputError, space_time_model
from pahneh.engine.tables.timeline import read_timeline
from support import reference, shared
from support.calls import GRAPH, PANEL, X
from support.jags import assert_near_jags


def panel(folder, table, key):
    rows = pd.read_csv(shared(f"{folder}/{table}.csv")).pivot(index=key, columns="year")
    pairs = pd.read_csv(shared(f"{folder}/adjacency.csv"))
    return Graph.of_pairs(*map(rows.index.get_indexer, pairs.to_numpy().T), len(rows)), rows


def test_it_agrees_with_a_long_run_of_jags():
    jags = reference("space_time")
    graph, cases = Graph.of_pairs(*np.transpose(jags["pairs"]), 16), np.array(jags["y"], float)
    fit = space_time_model(graph, cases, jags["expected"], covariates={"x": jags["x"]})
    assert_near_jags(fit, jags, fit.estimates)
    trends, (middle, low, high) = fit.course.trends, np.array(jags["change"])
    assert np.abs((trends.change - middle) / ((high - low) / 3.92)).max() < 0.1
    assert_allclose(trends.change_high - trends.change_low, high - low, rtol=0.1)


def test_glasgows_covariates_lie_within_the_published_intervals():
    graph, rows = panel("glasgow_respiratory", "zone_year", "IZ")
    published = {"jsa": (0.0570, 0.0773), "price": (-0.2357, -0.1538), "pm10": (0.0217, 0.0445)}
    covariates = {name: rows[name].to_numpy() for name in published}
    fit = space_time_model(graph, rows["observed"], rows["expected"], covariates=covariates)
    for term in fit.terms[1:4]:
        assert published[term.name][0] < term.estimate < published[term.name][1], term


def test_ohio_is_close_to_mgcv():
    graph, rows = panel("ohio_lung", "county_year", "FIPS")
    fit = space_time_model(graph, rows["deaths"], rows["expected"])
    mgcv = pd.read_csv(shared("ohio_lung/expected_linear_trend.csv")).sort_values(["FIPS", "year"])
    assert fit.course.change.estimate == pytest.approx(100 * np.expm1(0.037239), abs=0.3)
    differences = np.log(fit.estimates.estimate) - mgcv["log_rr"].to_numpy()
    assert differences.std() < 0.05 and abs(differences.mean()) < 0.01


def test_gaps_and_forecasts_are_flagged_and_less_sure():
    cases = PANEL["cases"].copy()
    cases[:, 2] = cases[4] = np.nan
    covariates = {"x": np.where(np.isnan(cases), np.nan, X[::-1, None])}
    fit = space_time_model(GRAPH, cases, PANEL["population"], covariates=covariates, forecast=3)
    widths = np.log(fit.estimates.high95 / fit.estimates.low95).reshape(-1, 8)
    assert (np.diff(widths[:, 4:]) > 0).all() and (widths[4, 1] > widths[:4, 1]).all()
    assert fit.estimates.flag_text()[:8] == ["", "", "no_data", "", "", *["forecast"] * 3]
    assert "29 (in row 0, row 1" in str(fit.notes[0])


def test_the_comparison_finds_an_interaction_and_the_check_beats_standing_still():
    rng, slopes = np.random.default_rng(1), np.linspace(-0.1, 0.2, 25)
    cases = rng.binomial(900, 0.1 * np.exp(np.outer(slopes, np.arange(6))))
    fit = space_time_model(
        GRAPH, cases, np.full((25, 6), 900), family="binomial", step=0.5, compare=True, check=True
    )
    assert fit.scores["both"] + 20 < fit.scores["independent"] < fit.scores["none"]
    assert fit.check.deviance < fit.check.carried_deviance and fit.check.inside > 0.85
    trends = fit.course.trends
    assert_allclose(trends.change, 100 * np.expm1(2 * slopes), atol=9)
    assert trends.p_rising[0] < 0.01 < 0.99 < trends.p_faster[-1]


def test_a_job_past_the_limit_is_refused_with_the_periods_that_fit():
    with pytest.raises(InputError, match=r"at most \d+ periods"):
        space_time_model(GRAPH, np.ones((25, 900)), np.ones((25, 900)))


@pytest.mark.parametrize(
    ("cells", "periods", "following"),
    [
        ([1399, 1397, 1400], [2, 0, 3], 1401),
        (["1399/12", "1400/01"], [0, 1], "1400-02"),
        (["2020-W52", "2021-W01", "2020-W53"], [0, 2, 1], "2021-W02"),
        (["2021-01-31", "2021-02-28", "2021-03-31"], [0, 1, 2], "2021-04"),
        (["2021-01-03", "2021-01-17", None], [0, 1, -1], "2021-01-31"),
        ([2000, 2005, 2015], [0, 1, 3], 2020),
        ([1, 2, 3], [0, 1, 2], 4),
    ],
)
def test_periods_are_numbered_evenly(cells, periods, following):
    timeline, found = read_timeline(cells, "when")
    assert found.tolist() == periods and timeline.label(timeline.count) == following


def test_uneven_periods_are_refused_by_name():
    with pytest.raises(InputError, match=r"“when”.*between 2003 and 2040"):
        read_timeline([2001, 2002, 2003, 2040], "when")
