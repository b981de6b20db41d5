import json
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support import reference, shared
from support.examples import PATIENTS
from support.layers import make_layer, points
from support.rasters import Image
from support.running import MEMORY, refusal

DATA = reference("survival")["data"]
PLAIN = {"COVARIATES": ["x"], "FRAILTY": 3, "OUTPUT_PARAMETERS": MEMORY}


def patients(**columns):
    shapes = points(np.c_[DATA["place"], DATA["place"]] * 1000 + (5e5, 39e5))
    return make_layer(shapes, x=np.array(DATA["x"], float), **columns)


def leukaemia():
    layer = shared("leuk_surv/leuk_surv.gpkg", "patients")
    return {
        "INPUT": layer,
        "TIME": "time",
        "EVENT": "cens",
        "COVARIATES": ["age", "sex", "wbc", "tpi"],
        "OUTPUT_PARAMETERS": MEMORY,
    }


@pytest.mark.parametrize(("ties", "name"), [(0, "efron"), (1, "breslow")])
def test_plain_cox_on_leukaemia_equals_r(run, ties, name):
    expected = json.loads(Path(shared("leuk_surv/expected_coxph.json")).read_text())[name]
    outcome = run("survival", leukaemia(), FRAILTY=3, TIES=ties)
    for field, key in (("estimate", "coef"), ("se", "se")):
        assert_allclose(
            list(outcome.terms(field).values())[:4], list(expected[key].values()), rtol=1e-6
        )
    assert outcome["LOGLIK"] == pytest.approx(expected["loglik"], abs=1e-6)


@pytest.mark.parametrize("given", [{}, {"FRAILTY": 1, "DELTA": 2, "RANGE": 0.2}])
def test_leukaemia_runs_with_both_fields(run, given):
    outcome = run("survival", leukaemia(), MODEL=2, CELL_SIZE=0.02, OUTPUT_RASTER=MEMORY, **given)
    hazard = Image(outcome["OUTPUT_RASTER"]).values
    # The published posterior mean for age is 0.0278 with an SD of 0.0019, from another model.
    assert 0.028 < outcome.terms()["age"] < 0.034 and outcome["LOGLIK"] > -5320
    assert 0.5 < np.nanmin(hazard) < 1 < np.nanmax(hazard) < 2


def test_dates_in_two_calendars_and_a_named_event_give_the_same_fit(run):
    ends = [str(date(2020, 3, 20) + timedelta(days - 1)) for days in DATA["time"]]
    status = ["فوت" if event else "زنده" for event in DATA["event"]]
    layer = patients(
        t=DATA["time"], e=DATA["event"], start=["۱۳۹۹/۰۱/۰۱"] * 300, end=ends, status=status
    )
    dated = {**PLAIN, "INPUT": layer, "START_DATE": "start", "END_DATE": "end", "EVENT": "status"}
    assert (
        run("survival", dated, EVENT_VALUE="فوت").terms()
        == run("survival", PLAIN, INPUT=layer, TIME="t", EVENT="e").terms()
    )
    assert "“زنده”, “فوت”. Set “Value that means the event”" in refusal("survival", dated)
    assert "before the start date" in refusal("survival", dated, START_DATE="end", END_DATE="start")


def test_the_report_has_curves_by_group_and_nothing_of_any_patient(run, tmp_path):
    names, time = [f"Patient{index}" for index in range(300)], [None, *DATA["time"][1:]]
    layer = patients(name=names, t=time, e=DATA["event"], arm=["ab"[code] for code in DATA["g"]])
    given = {"INPUT": layer, "TIME": "t", "EVENT": "e", "COVARIATES": ["x", "arm"], "MODEL": 2}
    outcome = run("survival", given, OUTPUT_COMPARISON=MEMORY, REPORT=tmp_path / "r.html")
    assert all(
        words in outcome.report
        for words in (
            "arm: b",
            "Hazard ratio",
            "Kaplan-Meier",
            "proportional hazards",
            "best first",
        )
    )
    assert "Patient0" not in outcome.report
    assert outcome.cells("flag")[0] == "no_data" and outcome.column()[0] == pytest.approx(
        outcome.column()[1], rel=1e-4
    )
    assert outcome.cells("frailty", "OUTPUT_COMPARISON")[-1] == "none"


def test_the_sample_gives_back_its_truth(run):
    outcome = run("survival", PATIENTS, MODEL=2, OUTPUT_PARAMETERS=MEMORY)
    assert outcome.terms("low95")["x"] < 1 < outcome.terms("high95")["x"]
    assert np.corrcoef(np.log(outcome.column()), outcome.column("true_field"))[0, 1] > 0.6


def test_the_simulator_fills_a_grid_with_the_share_censored(run):
    outcome = run("simulatesurvival", CENSORED=0.8, DELTA=3)
    assert (
        outcome.column("event").sum() == 45
        and outcome.layer().extent().toString(0) == "1,1 : 15,15"
    )
    assert outcome.cells("time") == run("simulatesurvival", CENSORED=0.8, DELTA=3).cells("time")
    assert "“Share censored”" in refusal("simulatesurvival", CENSORED=20)


def test_leukaemia_is_pointed_to_strata_and_told_how_to_group_age(run, tmp_path):
    plain = run("survival", leukaemia(), FRAILTY=3, REPORT=tmp_path / "r.html")
    assert "Hazards are not proportional for" in plain.report and "“Stratify by”" in plain.report
    assert 'floor("age" / 10)' in refusal("survival", leukaemia(), STRATA="age")


def test_strata_in_two_scripts_equal_coxphs_and_split_the_curves(run, tmp_path):
    codes, expected = reference("survival")["stratum"], reference("survival")["stratified"]["efron"]
    stage = [("012", "۰۱۲")[row > 150][code] for row, code in enumerate(codes)]
    layer = patients(t=DATA["time"], e=DATA["event"], g=DATA["g"], stage=stage)
    given = {**PLAIN, "INPUT": layer, "TIME": "t", "EVENT": "e", "COVARIATES": ["x", "g", "stage"]}
    outcome = run("survival", given, STRATA="stage", REPORT=tmp_path / "r.html")
    assert_allclose([outcome.terms()[name] for name in "xg"], expected["coef"], atol=1e-7)
    assert all(words in outcome.report for words in ("stage: 2", "its 3 values", "already adjust"))
