"""Nothing is lost or overwritten, and styles last."""

import shutil

import pytest
from numpy.testing import assert_allclose
from qgis import processing
from qgis.core import QgsProject, QgsVectorLayer

from support import SIDS
from support.layers import changed, counties
from support.running import MEMORY, disk_full_at, new_context, one_step_model, refusal

KRIGE = "poissonkriging"


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson", "csv"])
def test_persian_text_and_every_row_survive_the_format(run, tmp_path, extension):
    names = changed("name", {0: "کرمانشاه، ایران"})
    layer = counties(name=names, **{"جمعیت شهری": range(36), "جمعیت شهرستان": range(36)})
    outcome = run(KRIGE, layer, OUTPUT=tmp_path / "پوشهٔ من" / f"خطر نسبی.{extension}")
    assert outcome.cells("name") == names
    assert_allclose(outcome.column("variance"), run(KRIGE, layer).column("variance"), rtol=1e-12)
    assert sum(name.startswith("جمعی") for name in outcome.layer().fields().names()) == 2
    assert not list(tmp_path.rglob(".pahneh*"))


def test_a_name_that_is_taken_gets_a_suffix_and_the_style_follows(run):
    outcome = run(KRIGE, counties(Estimate=range(36)))
    assert outcome.cells("Estimate") == list(range(36))
    assert outcome.layer().renderer().classAttribute() == "estimate_2"
    assert outcome.warned("“estimate” as “estimate_2”")


@pytest.mark.parametrize("keys", [[7] * 36, list(range(36, 0, -1)), ["a"] * 36])
def test_a_field_called_fid_does_not_drop_or_reorder_rows(run, tmp_path, keys):
    outcome = run(KRIGE, counties(fid=keys, geom=keys), OUTPUT=tmp_path / "out.gpkg")
    assert outcome.cells("fid") == outcome.cells("geom") == keys


def test_text_too_long_for_a_shapefile_is_refused(plugin, tmp_path):
    layer = counties(name=changed("name", {3: "ش" * 200}))
    assert "GeoPackage" in refusal(KRIGE, layer, OUTPUT=tmp_path / "out.shp")
    assert not list(tmp_path.iterdir())


def test_an_output_may_not_replace_the_input_or_another_output(run, tmp_path):
    source = shutil.copy(SIDS["INPUT"], tmp_path / "sids.gpkg")
    assert "would overwrite" in refusal(KRIGE, SIDS, INPUT=source, OUTPUT=source)
    same = tmp_path / "same.gpkg"
    assert "would overwrite" in refusal(KRIGE, SIDS, OUTPUT=same, OUTPUT_VARIANCE=same)
    run(KRIGE, SIDS, INPUT=source, OUTPUT=f"ogr:dbname='{source}' table=\"risk\" (geom)")
    for table in ("nc_sids", "risk"):
        assert QgsVectorLayer(f"{source}|layername={table}").featureCount() == 100


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson"])
def test_a_full_disk_leaves_the_earlier_result_whole(plugin, tmp_path, extension):
    output = tmp_path / f"out.{extension}"
    output.write_text("the earlier result")
    with disk_full_at(110_000 if extension == "gpkg" else 30_000):
        message = refusal(KRIGE, SIDS, OUTPUT=output)
    assert "could not be written" in message
    assert list(tmp_path.iterdir()) == [output]
    assert output.read_text() == "the earlier result"


@pytest.mark.parametrize("extension", ["gpkg", "shp", "csv", "fgb"])
def test_a_file_that_lacks_only_its_last_bytes_is_refused(run, tmp_path, extension):
    run("rates", SIDS, OUTPUT=tmp_path / "whole" / f"out.{extension}")
    with disk_full_at(max(path.stat().st_size for path in (tmp_path / "whole").iterdir()) - 20):
        message = refusal("rates", SIDS, OUTPUT=tmp_path / "short" / f"out.{extension}")
    assert "could not be written" in message and not list((tmp_path / "short").iterdir())


@pytest.mark.parametrize("extension", ["xlsx", "ods"])
def test_a_spreadsheet_with_no_numbers_can_be_written(run, tmp_path, extension):
    table = tmp_path / "table.csv"
    table.write_text("name,cases\nCounty 0,4\nCounty 1,5\n")
    keys = {"TABLE": table, "INPUT_KEY": "name", "TABLE_KEY": "name"}
    outcome = run("jointable", counties(), **keys, OUTPUT_UNMATCHED=tmp_path / f"out.{extension}")
    assert any(
        "County 35" in row.attributes() for row in outcome.layer("OUTPUT_UNMATCHED").getFeatures()
    )


@pytest.mark.parametrize("extension", ["gpkg", "shp"])
def test_the_style_is_there_on_reopening(run, tmp_path, extension):
    files = {name: tmp_path / f"{name}.{extension}" for name in ("OUTPUT", "OUTPUT_VARIANCE")}
    outcome = run(KRIGE, SIDS, PER=1000, **files)
    assert outcome.layer("OUTPUT_VARIANCE").renderer().classAttribute() == "variance"
    assert outcome.layer().renderer().ranges()[0].label().endswith(" per 1,000")


@pytest.mark.parametrize("destination", [MEMORY, "risk.gpkg"])
def test_the_toolbox_loads_the_layer_named_and_styled(
    plugin, qgis_new_project, tmp_path, destination
):
    output = destination if destination == MEMORY else str(tmp_path / destination)
    processing.runAndLoadResults(f"pahneh:{KRIGE}", {**SIDS, "OUTPUT": output})
    (layer,) = QgsProject.instance().mapLayers().values()
    assert layer.name() == "SID74: Risk per 100,000 – Poisson kriging"
    assert layer.renderer().classAttribute() == "estimate"


def test_the_style_survives_a_model(plugin):
    model, name = one_step_model(KRIGE, SIDS)
    results = processing.run(model, {name: MEMORY}, context=new_context())
    assert results[name].renderer().classAttribute() == "estimate"
