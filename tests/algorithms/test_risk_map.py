import numpy as np
import pytest

from support import SIDS
from support.layers import changed, counties, county_columns, points
from support.running import MEMORY, refusal


def test_one_run_gives_the_scores_the_agreement_the_cluster_and_the_page(
    run, qgis_new_project, tmp_path
):
    files = {"REPORT": tmp_path / "report.html", "OUTPUT_MAP": tmp_path / "map.pdf"}
    found = run("riskmap", SIDS, PER=1000, OUTPUT_COMPARISON=MEMORY, **files)
    methods = found.cells("method", "OUTPUT_COMPARISON")
    scores, weights = (found.column(name, "OUTPUT_COMPARISON") for name in ("score", "weight"))
    assert methods[0] == found["BEST"] and methods[-1] == "empirical_bayes"
    assert sorted(scores) == list(scores) and weights.sum() == pytest.approx(1)
    high = dict(zip(found.cells("NAME"), found.cells("high_under")))
    assert high["Anson"] == high["Halifax"] == 4 and high["Wake"] == 0
    assert found["MEAN"] == pytest.approx(1000 * 667 / 329_962)
    assert "Significant clusters of high risk: 2" in found.report
    assert files["OUTPUT_MAP"].stat().st_size


def test_published_rates_and_expected_counts_give_the_map_of_the_counts(run):
    cases, people = (np.array(county_columns()[name]) for name in ("cases", "people"))
    given = counties(rate=1e5 * cases / people, expected=people / 1000)
    counted = run("riskmap", given).column()
    assert run("riskmap", given, CASES=None, RATE="rate").column() == pytest.approx(counted)
    relative = run("riskmap", given, POPULATION="expected", PER=1).column()
    assert 100 * relative == pytest.approx(counted, rel=0.005)


def test_points_with_a_covariate_and_a_gap_get_the_methods_that_apply(run, tmp_path):
    places = np.random.default_rng(1).uniform(0, 60_000, (36, 2)) + np.array([5e5, 3.9e6])
    given = counties(points(places), cases=changed("cases", {3: None}), north=np.arange(36) // 6)
    found = run(
        "riskmap", given, COVARIATES=["north"], OUTPUT_COMPARISON=MEMORY, REPORT=tmp_path / "r.html"
    )
    assert set(found.cells("method", "OUTPUT_COMPARISON")) == {"poisson_kriging", "sglmm"}
    assert found.cells("flag")[3] == "no_data" and np.isfinite(found.column()).all()
    assert "It takes no covariates." in found.report


def test_a_map_with_no_cases_is_refused(plugin):
    assert "case" in refusal("riskmap", counties(cases=[0] * 36))
