from datetime import date

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsDateTimeRange, QgsProject, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from support.layers import counties, county_columns
from support.running import MEMORY, refusal

YEARS = range(2016, 2021)


@pytest.fixture
def rows():
    """The first county's risk rises by a fifth a year, and the others stay level."""
    columns, rng = county_columns(), np.random.default_rng(3)
    table = pd.DataFrame(
        [(name, year, 200_000) for name in columns["name"] for year in YEARS],
        columns=["county", "year", "people"],
    )
    rise = np.where(table["county"] == "County 0", 1.2, 1) ** (table["year"] - 2018)
    return table.assign(cases=rng.poisson(200 * rise))


@pytest.fixture
def given(plugin, tmp_path):
    def parameters(table):
        table.to_csv(tmp_path / "years.csv", index=False)
        keys = {"INPUT_KEY": "name", "TABLE": tmp_path / "years.csv", "TABLE_KEY": "county"}
        return {**counties(), **keys, "PERIOD": "year", "INTERACTION": 1}

    return parameters


def test_rows_in_any_order_give_the_rising_area_and_its_rate(run, given, rows):
    found = run("spacetime", given(rows), OUTPUT_TRENDS=MEMORY)
    shuffled = run("spacetime", given(rows.sample(frac=1, random_state=1)))
    assert shuffled.column() == pytest.approx(found.column())
    assert found.column("crude") == pytest.approx(rows["cases"] / 2)
    low, high, faster = (
        found.column(name, "OUTPUT_TRENDS") for name in ("change_low", "change_high", "p_faster")
    )
    assert 10 < low[0] < 20 < high[0] and faster[0] > 0.99 and (low[1:] < 0).mean() > 0.9


def test_gaps_are_predicted_and_small_counts_are_hidden(run, given, rows, tmp_path):
    rows["cases"] = rows["cases"].astype(object)
    rows.loc[5, ["cases", "people"]], rows.loc[6, "cases"] = (3, 3000), "Suppressed"
    kept = rows[rows["year"] != 2018].drop(index=8)
    found = run("spacetime", given(kept), MINIMUM_COUNT=5, FORECAST=1, REPORT=tmp_path / "r.html")
    second = slice(6, 12)
    assert found.cells("flag")[second] == ["small_count", *["no_data"] * 3, "", "forecast"]
    assert np.isnan(found.column("crude")[6:10]).all()
    assert found.column()[second] == pytest.approx([100] * 6, rel=0.2)


def test_a_repeated_cell_is_named(given, rows):
    said = refusal("spacetime", given(pd.concat([rows, rows.iloc[[7]]])))
    assert "County 1" in said and "2018" in said and "more than one row" in said


def test_solar_years_start_at_nowruz(run, given, rows):
    found = run("spacetime", given(rows.assign(year=rows["year"] - 621)))
    assert str(found.cells("period")[4]) == "1399"
    assert found.cells("start")[4].toPyDate() == date(2020, 3, 20)
    assert found.cells("end")[4].toPyDate() == date(2021, 3, 21)


def test_a_saved_layer_plays_over_time_and_prints_as_small_maps(
    run, qgis_new_project, given, rows, tmp_path
):
    layer = run("spacetime", given(rows), FORECAST=1, OUTPUT=tmp_path / "years.gpkg").layer()
    layer.loadDefaultStyle()  # as the desktop does when it adds a file
    moments = (QDateTime(QDate(year, 1, 1), QTime(0, 0)) for year in (2018, 2019))
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    frame = QgsDateTimeRange(*moments, True, False)
    shown = list(layer.getFeatures(layer.temporalProperties().createFilterString(context, frame)))
    assert len(shown) == 36 and {str(row["period"]) for row in shown} == {"2018"}

    name = run("maplayout", INPUT=layer, OUTPUT=None)["LAYOUT"]
    layout = QgsProject.instance().layoutManager().layoutByName(name)
    panels = [layout.itemById(one) for one in ("estimate", *(f"period {n}" for n in range(2, 7)))]
    drawn = [panel.layers()[-1] for panel in panels]
    assert [one.featureCount() for one in drawn] == [36] * 6
    edges = {tuple(one.upperValue() for one in each.renderer().ranges()) for each in drawn}
    assert edges == {tuple(one.upperValue() for one in layer.renderer().ranges())}
