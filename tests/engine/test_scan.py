import csv
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from pahneh.engine import Graph, InputError, ScanOptions, hot_spots, scan, space_time_scan
from pahneh.engine.clusters.circles import Circles
from pahneh.engine.clusters.null_models import NullModel
from pahneh.engine.clusters.search import Search
from support import shared


def rows_of(name):
    return list(csv.DictReader(Path(shared(name)).read_text(encoding="utf-8").splitlines()))


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("mean", [0.3, 20, 40_000, 2e6])
@pytest.mark.parametrize("family", ["poisson", "bernoulli", "permutation"])
def test_the_quick_maxima_are_those_of_a_plain_pass(family, mean, sign):
    rng = np.random.default_rng(1)
    mean = min(mean, 500) if family == "permutation" else mean
    places, people = rng.random((70, 2)), np.ceil(mean * rng.lognormal(0, 1, (70, 3)))
    null = NullModel(family, rng.binomial(people.astype(int), 0.3) * 1.0, people, False)
    circles = Circles(places, places, null.expected.sum(axis=1) / null.cases.sum(), 0.5, 0.6)
    windows, batch = [(1, 2), (1, 3), (2, 3)], circles.about(np.arange(70))
    quick = Search(circles, windows, (sign,), 25).maxima(null, np.random.default_rng(2), float)
    rng = np.random.default_rng(2)
    for found in quick:
        tables = null.simulate(rng), null.expected
        sums = ([batch.sums(one[:, a:b].sum(axis=1)) for one in tables] for a, b in windows)
        plain = max(null.ratio.of(*pair, sign)[batch.allowed].max() for pair in sums)
        assert found == pytest.approx(plain, abs=1e-6)


def test_a_place_with_no_data_is_no_cluster_of_low_risk():
    line, cases = np.column_stack([np.arange(9), np.zeros(9)]), np.full(9, 50.0)
    cases[[2, 6]] = np.nan, 45
    found = scan(line, cases, np.ones(9), options=ScanOptions(direction="low"))
    assert found.clusters[0].rows.tolist() == [6] and found.clusters[0].p_value > 0.5
    assert "no data" in str(found.notes)


def test_adjusting_for_the_trend_leaves_only_the_place_that_rose_more():
    rng = np.random.default_rng(1)
    places, means = rng.random((40, 2)), np.tile(20 * 1.25 ** np.arange(6), (40, 1))
    means[7, 1] *= 2.5
    cases, people = rng.poisson(means), np.ones((40, 6))
    plain, adjusted = (
        space_time_scan(places, cases, people, adjust_trend=one) for one in (False, True)
    )
    assert len(plain.clusters[0].rows) > 10 and "overall trend" in str(plain.notes)
    best = adjusted.clusters[0]
    assert (best.rows.tolist(), best.start, best.end, adjusted.notes) == ([7], 1, 1, ())


def test_a_job_past_the_limit_is_refused_with_the_setting_to_change():
    places = np.random.default_rng(1).random((20_000, 2))
    with pytest.raises(InputError, match="Largest radius"):
        scan(places, np.ones(20_000), np.ones(20_000), options=ScanOptions(replicates=9999))


def test_the_local_statistics_equal_spdeps():
    counties, expected = (
        rows_of(f"neast_breast/{one}.csv") for one in ("counties", "expected_local")
    )
    index = {row["id"]: number for number, row in enumerate(counties)}
    pairs = [[index[row[end]] for row in rows_of("neast_breast/adjacency.csv")] for end in "ab"]
    graph = Graph.of_pairs(*pairs, len(index))
    cases, people = (
        np.array([float(row[one]) for row in counties]) for one in ("cases", "population")
    )
    moran, getis = (
        hot_spots(graph, cases, people),
        hot_spots(graph, cases / people, statistic="getis"),
    )
    assert_allclose(moran.statistic, [float(row["Ii"]) for row in expected], atol=1e-10)
    assert_allclose(getis.statistic, [float(row["Gi_star_z"]) for row in expected], atol=1e-10)
    assert np.corrcoef(moran.p_value, [float(row["p"]) for row in expected])[0, 1] > 0.98
    assert (moran.q_value >= moran.p_value).all()


def test_the_permutations_hold_each_areas_own_value():
    # The hub's two neighbours are the highest of the four others: 1 of 6 pairs.
    graph = Graph.of_pairs([0, 0, 3], [1, 2, 4], 6)
    found = hot_spots(graph, [100, 9, 8, 1, 2, np.nan], replicates=20_000, statistic="getis")
    assert found.p_value[0] == pytest.approx(2 / 6, abs=0.02)
    assert found.classes[5] is None and found.flags["no_data"][5]
