"""Every algorithm that reads a layer, against every kind of awkward input, and its invariances."""

import csv

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis import processing
from qgis.core import QgsProcessingException

from support.examples import algorithm_named
from support.layers import changed, counties, county_columns, county_shapes, square
from support.rasters import warm_share
from support.running import MEMORY, cells, refusal

COUNTS = {"CASES": "cases", "POPULATION": "people"}
FIXED = {"MODEL": 2, "RANGE": 20}
KEYS = {"INPUT_KEY": "name", "TABLE_KEY": "name"}
# The parameters, and the field that holds the result.
CALLS = {
    "poissonkriging": (COUNTS, "estimate"),
    "poissonsurface": ({**COUNTS, **FIXED}, "estimate"),
    "ordinarykriging": ({"VALUE": "cases"}, "estimate"),
    "variogram": (COUNTS, None),
    "sglmm": ({**COUNTS, **FIXED, "NUGGET": 0}, "estimate"),
    "bym": (COUNTS, "estimate"),
    "rates": ({**COUNTS, "METHOD": 2}, "estimate"),
    "scan": ({**COUNTS, "REPLICATES": 99}, None),
    "hotspots": (COUNTS, "statistic"),
    "fayherriot": ({"DIRECT": "cases", "SAMPLING_VARIANCE": "noise"}, "estimate"),
    "survival": ({"TIME": "cases", "EVENT": "event", **FIXED}, "estimate"),
    "directestimates": (
        {**KEYS, "VALUE": "cases", "WEIGHT": "people", "DECIMAL_SEPARATOR": 1},
        "estimate",
    ),
    "standardize": ({**KEYS, **COUNTS, "STRATA": ["age"]}, "smr"),
    "jointable": (KEYS, "cases_2"),
}
# These take the counties only as shapes, to fill with patients or to draw.
SHAPE_READERS = {"simulatesurvival": "shp", "maplayout": "png"}
TAKE_ANY_NUMBER = ("ordinarykriging", "fayherriot", "directestimates", "jointable")
PERSIAN = str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")


def with_shapes(changes):
    return {
        "shapes": [changes.get(row, shape) for row, shape in enumerate(county_shapes())],
        "kind": "MultiSurface",
    }


# The changes to the counties, and what must come of them: the "same" result as without them, one
# that "runs", a refusal that quotes some words, or "either" a result or a refusal.
INPUTS = {
    "numbers as text": (
        {
            "cases": changed("cases", {}, lambda n: f"{n}".translate(PERSIAN)),
            "people": changed("people", {}, "{:,}".format),
        },
        "same",
    ),
    "missing": (
        {
            "cases": changed("cases", {1: None, 2: "NA", 3: "<5", 4: "*"}, str),
            "people": changed("people", {5: 0, 6: None}),
        },
        "runs",
    ),
    "fractional": ({"cases": changed("cases", {1: 2.5}, float)}, "runs"),
    "negative": ({"cases": changed("cases", {1: -7})}, "-7"),
    "word": ({"cases": changed("cases", {1: "seven"}, str)}, "“seven”"),
    "coincident": (with_shapes({1: county_shapes()[0]}), "runs"),
    "geometry": (
        with_shapes(
            {
                0: "POLYGON((5e5 39e5, 51e4 391e4, 51e4 39e5, 5e5 391e4, 5e5 39e5))",
                1: "CURVEPOLYGON Z(CIRCULARSTRING Z(51e4 3905e3 1, 52e4 3905e3 1, 51e4 3905e3 1))",
                2: None,
                3: "POLYGON EMPTY",
            }
        ),
        "runs",
    ),
    "island and gap": (
        with_shapes({0: square(440_000, 3_900_000, 900), 7: square(510_001, 3_910_001, 9998)}),
        "runs",
    ),
    "too few": ({"cases": [4, 9, *[None] * 33, 0], "people": changed("people", {35: 0})}, "either"),
    "all zero": ({"cases": [0] * 36}, "either"),
    "constant": ({"cases": [5] * 36, "people": [1000] * 36}, "either"),
    "180th meridian": (
        {
            "shapes": [
                square((179.7 + i % 6 / 10 + 180) % 360 - 180, i // 6 / 10, 0.09999)
                for i in range(36)
            ],
            "crs": "EPSG:4326",
        },
        "runs",
    ),
    "wrong CRS": ({"crs": "EPSG:4326"}, "either"),
    "markup": ({"name": changed("name", {}, "<script>'[% {} %]\"".format)}, "same"),
}
# Input that is awkward only with a setting: the changes, that setting, and words of the refusal.
WITH_SETTING = {
    "more cases than trials": (
        {"cases": changed("cases", {1: 99_999})},
        {"FAMILY": 1},
        ("“cases”", "99,999", "County 1"),
    ),
    "collinear": (
        {"a": range(36), "b": range(5, 77, 2)},
        {"COVARIATES": ["a", "b"]},
        ("“b”", "collinear"),
    ),
    "huge grid": ({}, {"CELL_SIZE": 0.01}, ("“Cell size”",)),
}


def layer_of(**changes):
    extra = {"noise": [30.0] * 36, "event": [1] * 36, "age": ["0+"] * 36}
    return counties(**{**extra, **changes})["INPUT"]


def call(run, name, layer, folder, **more):
    given = {"INPUT": layer, "TABLE": layer, **CALLS[name][0], **more}
    if name == "jointable":
        given["TABLE"] = folder / "جدول من.csv"
        with given["TABLE"].open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(
                [("name", "cases"), *zip(cells(layer, "name"), cells(layer, "cases"))]
            )
    return run(name, given)


def result(outcome, name):
    if CALLS[name][1]:
        return outcome.column(CALLS[name][1])
    return np.array([outcome["P_VALUE" if name == "scan" else "RANGE"]])


@pytest.mark.parametrize("kind", INPUTS)
@pytest.mark.parametrize("name", CALLS)
def test_a_right_result_or_a_clear_refusal(run, tmp_path, name, kind):
    changes, expected = INPUTS[kind]
    if (kind == "negative" and name in TAKE_ANY_NUMBER) or (kind, name) == ("word", "jointable"):
        expected = "runs"
    outputs = {"OUTPUT": tmp_path / "خروجی من.shp", "REPORT": tmp_path / "گزارش.html"}
    try:
        outcome = call(run, name, layer_of(**changes), tmp_path, **outputs)
    except QgsProcessingException as error:
        assert "Traceback" not in str(error), error
        assert expected == "either" or (expected in str(error) and "“cases”" in str(error)), error
        assert not any(path.exists() for path in outputs.values())
        return
    assert expected in ("same", "runs", "either")
    assert "<script>" not in outcome.report and "nan" not in outcome.report.split("<svg")[0].split()
    if name == "jointable" and expected != "same":
        assert outcome.layer().featureCount() == 36
        return
    found = result(outcome, name)
    if CALLS[name][1] and name != "jointable":
        assert len(found) == 36
        assert all(
            flag for value, flag in zip(found, outcome.cells("flag")) if not np.isfinite(value)
        )
    if expected == "same":
        assert_allclose(found, result(call(run, name, layer_of(), tmp_path), name), rtol=1e-9)


@pytest.mark.parametrize("kind", WITH_SETTING)
def test_every_algorithm_with_the_setting_refuses_clearly(plugin, tmp_path, kind):
    changes, setting, words = WITH_SETTING[kind]
    names = [name for name in CALLS if algorithm_named(name).parameterDefinition(*setting)]
    outputs = {"OUTPUT": tmp_path / "areas.gpkg", "OUTPUT_RASTER": tmp_path / "surface.tif"}
    assert len(names) > 1
    for name in names:
        message = call(refusal, name, layer_of(**changes), tmp_path, **setting, **outputs)
        assert all(word in message for word in words), (name, message)
        assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("kind", INPUTS)
@pytest.mark.parametrize("name", SHAPE_READERS)
def test_awkward_shapes_are_filled_and_drawn(run, qgis_new_project, tmp_path, name, kind):
    changes, output = INPUTS[kind][0], tmp_path / f"خروجی من.{SHAPE_READERS[name]}"
    layer = layer_of(**changes, estimate=np.linspace(1, 9, 36))
    given = {"INPUT": layer, "BOUNDARIES": layer, "LABEL": "name", "DPI": 50, "REGION": layer}
    if kind == "wrong CRS":
        assert "CRS" in refusal(name, given, OUTPUT=output) and not output.exists()
        return
    outcome = run(name, given, OUTPUT=output)
    if name == "maplayout":
        assert warm_share(output) > 0.15
    else:
        assert (outcome.column("time") > 0).sum() == 225


@pytest.mark.parametrize("name", CALLS)
def test_the_order_of_rows_changes_nothing(run, tmp_path, name):
    order = np.random.default_rng(1).permutation(36)
    columns = {key: np.array(column)[order].tolist() for key, column in county_columns().items()}
    shuffled = layer_of(shapes=np.array(county_shapes())[order].tolist(), **columns)
    found, plain = (
        result(call(run, name, layer, tmp_path), name) for layer in (shuffled, layer_of())
    )
    assert_allclose(found, plain[order] if len(plain) > 1 else plain, rtol=1e-3)


@pytest.mark.parametrize("name", CALLS)
def test_the_crs_changes_nothing(run, tmp_path, name):
    settings = {"INPUT": layer_of(), "TARGET_CRS": "EPSG:3857", "OUTPUT": MEMORY}
    moved = processing.run("native:reprojectlayer", settings)["OUTPUT"]
    found, plain = (
        result(call(run, name, layer, tmp_path, NEIGHBOURS=0), name)
        for layer in (moved, layer_of())
    )
    # The points that stand for an area are laid out in the layer's own plane.
    assert_allclose(found, plain, rtol=1e-2 if name == "poissonsurface" else 1e-4)


@pytest.mark.parametrize("name", ["poissonkriging", "poissonsurface", "sglmm", "bym", "rates"])
def test_the_scale_of_rates_changes_nothing_else(run, tmp_path, name):
    small, large = (call(run, name, layer_of(), tmp_path, PER=per) for per in (10, 1e6))
    assert_allclose(1e5 * small.column(), large.column(), rtol=1e-5)
    assert_allclose(small.column("p_exceed"), large.column("p_exceed"), atol=1e-5)
