"""Every public function gives a result or an `InputError`, whatever it is given."""

import inspect
from contextlib import suppress

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal
from shapely import wkt
from shapely.geometry import box

from pahneh import engine
from pahneh.engine import InputError, contiguity
from pahneh.engine.geometry.shapes import valid_shape
from support.calls import CALLS, COUNT, OWNERS, PLACES, SUPPORTS, X, call, function_named, result_of

ANYWHERE = [
    *(None, "text", b"\x01\x03", -1, 0, 2.5, np.nan, np.inf, 1e-300, object()),
    *([], ["a", "b"], [None], [[1, 2], [3]], {"x": 1}, np.ones(3), np.ones((2, 2, 2))),
    np.empty((0, 2)),
]
CELLS = [None, pd.NA, "text", b"\x01\x03", np.nan, np.inf, -np.inf, -2, 0, 0.5, 1e6, -3.4e38, [1]]
TRIED_FOR_EACH_ARGUMENT = 6


def spoilt(good):
    """Wrong values that are near to a good one."""
    if isinstance(good, dict):
        return [{name: wrong} for name, column in good.items() for wrong in spoilt(column)]
    if not isinstance(good, (list, range, np.ndarray)):
        return []
    array = np.array(good, dtype=object)
    wrong = [array[1:], array[:1], array[..., None], np.concatenate([array, array], axis=-1)]
    wrong.append(np.concatenate([array, array[..., :1]], axis=-1))
    for cell in CELLS:
        one, every = array.copy(), array.copy()
        one[(0,) * array.ndim] = cell
        every.fill(cell)
        wrong += [one, every]
    return [array.tolist() for array in wrong]


def bad_calls(function, good, most=TRIED_FOR_EACH_ARGUMENT):
    rng = np.random.default_rng(1)
    for name in inspect.signature(function).parameters:
        choices = [*ANYWHERE, *spoilt(good.get(name))]
        for index in rng.permutation(len(choices))[:most]:
            yield {name: choices[index]}


def predictors():
    surface = engine.RiskSurface(result_of("areal_poisson_kriging"))
    at_places = {"targets": PLACES}
    return [
        (engine.RiskSurface, {"risk": result_of("poisson_kriging")}),
        (surface.at, {**at_places, "areas": range(COUNT)}),
        (surface.over, {"targets": SUPPORTS, "areas": OWNERS}),
        (result_of("PointKriging").predict, at_places),
        (result_of("ordinary_kriging").at, at_places),
        (result_of("sglmm").at, {**at_places, "covariates": {"x": X}}),
        (result_of("sglmm").over, {"districts": SUPPORTS, "groups": OWNERS}),
        (result_of("spatial_survival").surface.at, at_places),
    ]


def test_every_public_function_is_tried():
    functions = {name for name in engine.__all__ if inspect.isfunction(getattr(engine, name))}
    assert functions <= set(CALLS)


@pytest.mark.parametrize("name", CALLS)
def test_a_bad_argument_gives_a_result_or_an_input_error(name):
    assert result_of(name) is not None
    for change in bad_calls(function_named(name), CALLS[name]):
        with suppress(InputError):
            call(name, **change)


def test_a_bad_target_gives_a_prediction_or_an_input_error():
    for function, good in predictors():
        for change in bad_calls(function, good, None):
            with suppress(InputError):
                assert function(**{**good, **change}) is not None


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        ("poisson_kriging", {"neighbours": 2.5}, "“neighbours” must be a whole number, but is 2.5"),
        ("poisson_kriging", {"threshold": np.nan}, "“threshold” must be a finite number"),
        ("poisson_kriging", {"cases": ["many"] * COUNT}, "“cases” must hold only numbers.*many"),
        ("ordinary_kriging", {"values": [-3.4e38, *X[1:]]}, r"-3.4e\+38 \(row 0\)"),
        ("bym", {"graph": None}, "“graph” must be of the type Graph"),
        ("smoothed_rates", {"cases": [1], "population": [9]}, "25 areas, but the data have 1"),
        ("direct_estimates", {"count": 24}, r"from -1 to 23, but holds 24 \(row 24"),
        ("Graph.of_pairs", {"first": [0, 0.5]}, "whole numbers"),
        ("contiguity", {"polygons": [None, b"\x01\x03"]}, "geometry of row 1 cannot be read"),
    ],
)
def test_the_error_names_the_argument_and_its_value(name, change, words):
    with pytest.raises(InputError, match=words):
        call(name, **change)


def test_pandas_columns_are_read_by_position_and_their_gaps_are_missing():
    kinds = [None, *"ab" * (COUNT // 2)]
    frame = pd.DataFrame({"kind": [np.nan, *kinds[1:]], "x": X}, index=range(COUNT, 0, -1))
    plain, framed = (call("sglmm", covariates=one) for one in ({"kind": kinds, "x": X}, frame))
    assert framed.estimates.flag_text()[0] == "no_covariate"
    assert_array_equal(framed.estimates.estimate, plain.estimates.estimate)


@pytest.mark.parametrize(
    ("text", "area"),
    [
        ("POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))", 2),
        ("POLYGON((0 0, 2 0, 2 2, 3 3, 2 2, 0 2, 0 0))", 4),
        ("POLYGON((0 0, 2 0, 2 2, 0 2, 0 0), (1 1, 3 1, 3 3, 1 3, 1 1))", 3),
        ("POLYGON((0 0, 1 0, 0.5 1, 1.5 1, 1 0, 2 0, 2 2, 0 2, 0 0))", 3.5),
        ("MULTIPOLYGON(((0 0, 2 0, 2 2, 0 2, 0 0)), ((0 0, 1 0, 1 1, 0 1, 0 0)))", 4),
        ("GEOMETRYCOLLECTION(POLYGON((0 0, 2 0, 2 2, 0 2, 0 0)), LINESTRING(5 5, 6 6))", 4),
    ],
)
@pytest.mark.parametrize("rook", [False, True])
def test_an_invalid_polygon_is_repaired_whole_and_keeps_its_neighbours(text, area, rook):
    broken = wkt.loads(text).wkb
    assert valid_shape(broken, 0).area == pytest.approx(area)
    graph = contiguity([box(-1, 0, 0, 2).wkb, broken, box(2, 0, 3, 2).wkb], rook=rook)
    assert graph.degrees.tolist() == [1, 2, 1]


@pytest.mark.parametrize(
    "text", ["POLYGON EMPTY", "POLYGON((5 5, 6 6, 7 7, 5 5))", "POLYGON((5 5, 5 5, 5 5, 5 5))"]
)
def test_a_polygon_with_no_area_is_an_island(text):
    shapes = [box(0, 0, 1, 1).wkb, wkt.loads(text).wkb, box(1, 0, 2, 1).wkb]
    assert contiguity(shapes, rook=True).islands.tolist() == [1]
