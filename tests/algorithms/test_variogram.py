import json
import re

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support import ROOT, SIDS, reference
from support.layers import make_layer, points
from support.running import MEMORY, refusal

GSTAT = reference("gstat")
STORED = ROOT / "tests/references/variogram_format_1.json"


def sites():
    data = GSTAT["data"]
    layer = make_layer(points(np.c_[data["x"], data["y"]]), z=np.array(data["rate"], float))
    return {"INPUT": layer, "VALUE": "z", "DISTANCE": 1, "LAGS": 10, "MAX_DISTANCE": 50}


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("matheron", {}),
        ("cressie", {"ESTIMATOR": 2}),
        ("directional", {"DIRECTIONS": "0, 45،۹۰ 135", "TOLERANCE": 30}),
    ],
)
def test_lags_equal_gstat(run, name, settings):
    outcome = run("variogram", sites(), OUTPUT_LAGS=MEMORY, **settings)
    rows = slice(10 if name == "directional" else 0, None)
    for ours, theirs in (("pairs", "np"), ("distance", "dist"), ("semivariance", "gamma")):
        assert_allclose(
            outcome.column(ours, "OUTPUT_LAGS")[rows], GSTAT[name][theirs], rtol=0, atol=1e-6
        )


def test_ordinary_least_squares_fits_as_closely_as_gstat(run):
    outcome = run("variogram", sites(), FIT=2, MODEL=1)
    h = np.minimum(np.array(GSTAT["matheron"]["dist"]) / outcome["RANGE"], 1)
    curve = outcome["NUGGET"] + outcome["PARTIAL_SILL"] * (1.5 * h - 0.5 * h**3)
    assert np.sum((curve - GSTAT["matheron"]["gamma"]) ** 2) <= GSTAT["ols"]["squares"] * (1 + 1e-9)


def test_a_saved_model_gives_the_map_of_the_fit(run, tmp_path):
    saved = run("variogram", SIDS, ANISOTROPY=True, OUTPUT_VARIOGRAM=tmp_path / "مدل.json")
    again = run("poissonkriging", SIDS, VARIOGRAM=saved["OUTPUT_VARIOGRAM"])
    assert_allclose(again.column(), run("poissonkriging", SIDS, ANISOTROPY=True).column())
    assert not again.warnings


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_of_format_1_opens_and_a_given_value_overrules_it(run, tmp_path, encoding):
    path = tmp_path / "saved.json"
    path.write_text(STORED.read_text(), encoding=encoding)
    outcome = run("poissonkriging", SIDS, VARIOGRAM=path, NUGGET=5, OUTPUT_PARAMETERS=MEMORY)
    assert outcome.terms() == {
        "nugget": 5,
        "partial_sill": 9000,
        "range": 60,
        "angle": 45,
        "ratio": 0.5,
    }
    assert run("ordinarykriging", SIDS, VALUE="SID74", VARIOGRAM=path).warned("same units")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"format_version": 3}, "Upgrade the plugin"),
        ({"format_version": 2}, "“transform” is missing"),
        ({"transform": "root"}, "“transform” is missing or wrong"),
        ({"format": "other"}, "not a variogram saved by Pahneh"),
        ({"range": "far"}, "“range” is missing or wrong"),
        ({"range": float("nan")}, "“Range” must be greater than zero"),
        ({"model": "cubic"}, "In “saved.json”: “cubic”"),
        ({"distance_unit": "degrees"}, "distances in degrees"),
        ({"per": 1000}, "rates per 1,000"),
        (None, "damaged"),
    ],
)
def test_a_damaged_newer_or_mismatched_file_is_refused(plugin, tmp_path, change, words):
    text = STORED.read_text()
    path = tmp_path / "saved.json"
    path.write_text(json.dumps({**json.loads(text), **change}) if change else text[:70])
    assert words in refusal("poissonkriging", SIDS, VARIOGRAM=path)


@pytest.mark.parametrize("data", [SIDS, {"INPUT": SIDS["INPUT"], "VALUE": "SID74"}])
def test_the_checks_are_those_in_the_report_of_kriging(run, tmp_path, data):
    def checks_in(algorithm, **settings):
        outcome = run(algorithm, data, MODEL=2, REPORT=tmp_path / "r.html", **settings)
        return re.search(r"Each of 100 places.*?</table>", outcome.report, re.S)[0]

    method = "ordinarykriging" if "VALUE" in data else "poissonkriging"
    assert checks_in("variogram", CHECK=True) == checks_in(method)


def test_a_pure_nugget_is_checked_against_the_mean_of_the_others(run):
    values = np.array(GSTAT["data"]["rate"], float)
    count, nugget = len(values), float(values.var())
    errors = values - (values.sum() - values) / (count - 1)
    standardised = errors / np.sqrt(nugget * count / (count - 1))
    found = run("variogram", sites(), MODEL=1, NUGGET=nugget, PARTIAL_SILL=0, RANGE=1, CHECK=True)
    assert found["CHECKED_PLACES"] == count and found["MEAN_ERROR"] == pytest.approx(0, abs=1e-9)
    assert found["RMSE"] == pytest.approx(np.sqrt(np.mean(errors**2)))
    assert found["RMSSE"] == pytest.approx(np.sqrt(np.mean(standardised**2)))
    assert found["COVERAGE"] == np.mean(np.abs(standardised) < 1.96)


def test_there_are_no_checks_unless_they_are_asked_for(run):
    assert "RMSE" not in run("variogram", SIDS).results


def test_the_report_ranks_the_models(run, tmp_path):
    report = run("variogram", SIDS, FIT=1, REPORT=tmp_path / "r.html").report
    assert all(word in report for word in ("best first", "Matérn 5/2", "Poisson estimator"))
