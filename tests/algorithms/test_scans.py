import csv
import json
from pathlib import Path

import numpy as np
import pytest
from qgis import processing
from qgis.core import QgsProject, QgsVectorLayer

from support import SIDS, shared
from support.examples import OUTBREAK, WORKFLOWS, YEARS
from support.layers import changed, counties, make_layer, points
from support.running import MEMORY, cells, new_context, refusal

CLUSTERS = "OUTPUT_CLUSTERS"


def table_of(name):
    rows = list(csv.DictReader(Path(shared(name)).read_text(encoding="utf-8").splitlines()))
    return {key: [row[key] for row in rows] for key in rows[0]}


def places_of(name, key, x, y):
    columns = table_of(name)
    shapes = points(np.array([columns[x], columns[y]], dtype=float).T)
    layer = make_layer(shapes, "EPSG:4326" if x == "lon" else "", **columns)
    return {"INPUT": layer, "LABEL": key, "INPUT_KEY": key, "TABLE_KEY": key, "CASES": "cases"}


def call_for(data, analysis):
    if data == "humberside":
        given = places_of("humberside/locations.csv", "id", "x", "y")
        return "scan", {**given, "FAMILY": 1, "CONTROLS": "controls"}
    if data == "neast_breast":
        given = places_of("neast_breast/counties.csv", "id", "x", "y")
        return "scan", {**given, "POPULATION": "population"}
    if data == "nyc_fever":
        given = places_of("nyc_fever/zips.csv", "zip", "lon", "lat")
        given |= {"TABLE": shared("nyc_fever/cases.csv"), "PERIOD": "date"}
        return "spacetimescan", {**given, "MAX_RADIUS": 3, "MAX_PERIODS": 7}
    given = places_of("nm_brain/centroids.csv", "county", "lon", "lat") | {"POPULATION": "expected"}
    given |= {"TABLE": shared("nm_brain/county_year.csv"), "PERIOD": "year"}
    if analysis.endswith("spective"):
        return "spacetimescan", given
    joined = processing.run(
        "pahneh:jointable", {**given, "SUM_DUPLICATES": True, "REPEATED": 1, "OUTPUT": MEMORY}
    )
    return "scan", {**given, "INPUT": joined["OUTPUT"]}


@pytest.mark.parametrize(
    ("data", "analysis"),
    [
        *(("nm_brain", one) for one in ("spatial", "spatial_low", "retrospective", "prospective")),
        ("humberside", "spatial"),
        *(("nyc_fever", one) for one in ("prospective", "retrospective")),
        *(("neast_breast", one) for one in ("spatial", "spatial_10pct", "spatial_low")),
    ],
)
def test_the_clusters_are_satscans(run, data, analysis):
    expected = json.loads(Path(shared(f"{data}/expected_satscan.json")).read_text())
    settings, theirs = (expected["analyses"][analysis][key] for key in ("settings", "clusters"))
    name, given = call_for(data, analysis)
    outcome = run(
        name,
        given,
        DIRECTION=int(settings["ScanAreas"]) - 1,
        MAX_SHARE=float(settings["MaxSpatialSizeInPopulationAtRisk"]),
        PROSPECTIVE=analysis == "prospective",
        REPLICATES=2999,
        OUTPUT_CLUSTERS=MEMORY,
    )
    ours = list(outcome.layer(CLUSTERS).getFeatures())
    keys, numbers = outcome.cells(given["LABEL"]), outcome.cells("cluster")
    for cluster in theirs:
        if cluster["p"] > 0.995:  # whether it is listed at all is down to chance
            continue
        (row,) = (
            row
            for row in ours
            if abs(row["llr"] - cluster["llr"]) < 1e-6
            and row["members"].split(", ")[0] in cluster["locations"]
            and ("start" not in cluster or cluster["start"].startswith(row["start"]))
        )
        members = {key for key, number in zip(keys, numbers) if number == row["cluster"]}
        if "start" in cluster:
            members = set(row["members"].split(", "))
            assert cluster["end"].startswith(row["end"])
        assert members == set(cluster["locations"]) and row["observed"] == cluster["observed"]
        assert row["expected"] == pytest.approx(cluster["expected"], abs=0.00501)
        error = np.sqrt(cluster["p"] * (1 - cluster["p"]) * (1 / 2999 + 1 / 9999))
        assert row["p_value"] == pytest.approx(cluster["p"], abs=3.5 * error + 1e-4)
    assert sum(row["p_value"] < 0.99 for row in ours) <= len(theirs)


def test_only_significant_clusters_are_drawn_and_members_keep_their_fields(run, tmp_path):
    outcome = run("scan", SIDS, OUTPUT_CLUSTERS=tmp_path / "c.gpkg", REPORT=tmp_path / "r.html")
    outlines, drawn = outcome.layer(CLUSTERS), outcome["CLUSTERS"]
    kinds, first = cells(outlines, "class"), next(outlines.getFeatures())
    assert 0 < drawn < len(kinds) and kinds[drawn:] == ["Not significant"] * (len(kinds) - drawn)
    assert [one.value() for one in outlines.renderer().categories()] == ["High risk"]
    assert outlines.labelsEnabled() and "edge is uncertain" in outcome.report
    members = [row for row in outcome.layer().getFeatures() if row["cluster"] == 1]
    assert sum(row["SID74"] for row in members) == first["observed"]
    assert first.geometry().area() == pytest.approx(
        sum(row.geometry().area() for row in members), rel=1e-3
    )


def test_a_map_with_no_cluster_says_so_and_still_lies_on_a_page(run, qgis_new_project, tmp_path):
    flat = counties(cases=[5] * 36, people=[1000] * 36)
    outcome = run("scan", flat, OUTPUT_CLUSTERS=MEMORY, REPORT=tmp_path / "r.html")
    assert "No cluster was found" in outcome.report and outcome["CLUSTERS"] == 0
    page = {"INPUT": outcome.layer(), "CLUSTERS": outcome.layer(CLUSTERS), "DPI": 50}
    assert Path(run("maplayout", page, OUTPUT=tmp_path / "m.png")["OUTPUT"]).exists()


def test_a_focused_test_of_case_and_control_rows(run):
    given = {"INPUT": shared("chorley/chorley.gpkg", "points"), "FAMILY": 1, "CASES": "case"}
    source = QgsVectorLayer(shared("chorley/chorley.gpkg", "source"))
    free, focused = (
        run("scan", given, CENTRES=one, OUTPUT_CLUSTERS=MEMORY) for one in (None, source)
    )
    assert focused["P_VALUE"] < 0.01 < free["P_VALUE"]
    (circle,) = focused.layer(CLUSTERS).getFeatures()
    assert circle.geometry().centroid().distance(next(source.getFeatures()).geometry()) < 5
    assert circle.geometry().area() == pytest.approx(
        np.pi * (1000 * circle["radius"]) ** 2, rel=0.01
    )
    assert circle["observed"] == 4 and "members" not in circle.fields().names()


def test_a_total_does_not_give_a_small_count_away(run, tmp_path):
    cases, people = [30] * 36, [9000] * 36
    cases[0], cases[1], cases[6], people[1] = 90, 3, 90, 100
    given = {**counties(cases=cases, people=people), CLUSTERS: MEMORY}
    assert run("scan", given).cells("observed", CLUSTERS)[0] == 183
    outcome = run("scan", given, MINIMUM_COUNT=5, REPORT=tmp_path / "r.html")
    assert outcome.cells("cases")[1] is None and ">183<" not in outcome.report
    assert {outcome.cells(one, CLUSTERS)[0] for one in ("observed", "llr", "relative_risk")} == {
        None
    }


def test_the_workflow_finds_the_simulated_outbreak(plugin, qgis_new_project):
    given = {**WORKFLOWS["casestoalerts"], "spacetimescan:OUTPUT_CLUSTERS": MEMORY}
    results = processing.run("pahneh:casestoalerts", given, context=new_context())
    alert, *others = results["spacetimescan:OUTPUT_CLUSTERS"].getFeatures()
    assert "Robeson" in alert["members"] and (alert["start"], alert["end"]) == (
        "2024-W19",
        "2024-W20",
    )
    assert alert["recurrence"] > 100 and all(one["p_value"] > 0.05 for one in others)
    (layout,) = QgsProject.instance().layoutManager().layouts()
    assert len(layout.itemById("estimate").layers()) == 2


def test_a_list_of_cases_needs_no_counting_first(run):
    weekly = {**OUTBREAK, "PERIOD": "date", "PERIOD_LENGTH": 2, "MAX_PERIODS": 3, CLUSTERS: MEMORY}
    for people in (None, "BIR74"):
        outcome = run("spacetimescan", weekly, AREA_POPULATION=people, ADJUST_TREND=True)
        assert outcome.cells("start", CLUSTERS)[0] == "2024-W19" and outcome["P_VALUE"] < 0.01


def test_absent_rows_are_no_cluster_of_low_risk_and_a_repeated_one_is_named(run, tmp_path):
    header, *lines = Path(YEARS["TABLE"]).read_text().splitlines()
    path = tmp_path / "t.csv"
    path.write_text("\n".join([header, *(one for one in lines if not one.startswith("Wake,"))]))
    outcome = run("spacetimescan", YEARS, TABLE=path, DIRECTION=1, REPLICATES=99)
    row = outcome.cells("NAME").index("Wake")
    assert (outcome.cells("cluster")[row], outcome.cells("flag")[row]) == (None, "no_data")
    path.write_text("\n".join([header, *lines, lines[0]]))
    assert "Ashe has more than one row for 2014 (row 2, row 1,002)" in refusal(
        "spacetimescan", YEARS, TABLE=path
    )


def test_hot_spots_allow_for_many_tests_and_flag_what_they_cannot_test(run):
    strict, loose = (run("hotspots", SIDS, FALSE_DISCOVERY=one) for one in (True, False))
    assert strict["SIGNIFICANT"] < loose["SIGNIFICANT"] == (loose.column("p_value") <= 0.05).sum()
    gaps = counties(cases=changed("cases", dict.fromkeys((1, 6, 7))))
    outcome = run("hotspots", gaps, STATISTIC=1)
    assert outcome.cells("class")[:2] == ["No neighbours", None]
    assert outcome.cells("flag")[:2] == ["island", "no_data"]
    assert "either “Value”" in refusal("hotspots", SIDS, VALUE="SID79")
