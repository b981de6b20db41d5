import time

import pytest
from numpy.testing import assert_allclose
from osgeo import gdal
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer

from pahneh.engine import SavedVariogram
from pahneh.ui import editor as editors
from support import ROOT, SIDS
from support.running import MEMORY, cells

STORED = ROOT / "tests/references/variogram_format_1.json"


def settle(editor):
    deadline = time.monotonic() + 60
    QgsApplication.processEvents()
    while editor.is_busy and time.monotonic() < deadline:
        time.sleep(0.01)
        QgsApplication.processEvents()
    QgsApplication.processEvents()


@pytest.fixture
def editor(plugin, qgis_new_project):
    QgsProject.instance().addMapLayer(QgsVectorLayer(SIDS["INPUT"], "counties"))
    dialog = editors.VariogramEditor()
    for name in ("CASES", "POPULATION"):
        dialog.data.fields[name].setField(SIDS[name])
    settle(dialog)
    yield dialog
    dialog.reject()


def test_choosing_fields_shows_the_algorithms_fit(editor, run):
    assert editor.variogram().range == pytest.approx(run("variogram", SIDS)["RANGE"])
    assert "Semivariance" in editor.chart.svg


def test_the_curve_follows_a_slider_and_a_held_value_survives_a_refit(editor, tmp_path):
    before, control = editor.chart.svg, editor.model.controls["range"]
    control.slider.setValue(80)
    editor.model.shapes.setCurrentIndex(2)
    settle(editor)
    assert editor.chart.svg != before
    chosen = editor.variogram()
    control.held.setChecked(True)
    editor.refit_button.click()
    settle(editor)
    assert (editor.variogram().model, editor.variogram().range) == ("exponential", chosen.range)
    assert editor.variogram().nugget != chosen.nugget
    editor.save(str(tmp_path / "model.json"))
    saved = SavedVariogram.from_json((tmp_path / "model.json").read_bytes())
    assert saved == SavedVariogram(editor.variogram(), "km", 100_000)


def test_a_failed_fit_shows_its_message_and_leaves_nothing_to_save(editor):
    editor.data.fields["VALUE"].setField("NAME")
    settle(editor)
    assert "not a number" in editor.status.text() and "Traceback" not in editor.status.text()
    assert not editor.save_button.isEnabled() and not editor.chart.svg
    assert not editor.krige_button.isEnabled() and not editor.checks.values["RMSE"].text()


def by_eye(editor):
    """Changes every parameter, and gives them as an algorithm takes them."""
    editor.model.shapes.setCurrentIndex(2)
    editor.model.anisotropic.setChecked(True)
    values = {"nugget": 5, "partial_sill": 9000, "range": 60, "angle": 45, "ratio": 0.5}
    for name, value in values.items():
        editor.model.controls[name].box.setValue(value)
        QgsApplication.processEvents()
    return {"VARIOGRAM": STORED, "NUGGET": 5}


def loaded(name):
    (layer,) = QgsProject.instance().mapLayersByName(name)
    return layer


def test_the_checks_end_on_the_last_model_of_a_burst_and_are_grey_till_then(editor, run):
    shown = editor.checks.values["RMSSE"]
    assert float(shown.text()) == pytest.approx(run("variogram", SIDS, CHECK=True)["RMSSE"], 1e-3)
    by_eye(editor)
    assert not shown.isEnabled()
    settle(editor)
    model = {"MODEL": 2, "NUGGET": 5, "PARTIAL_SILL": 9000, "RANGE": 60}
    model.update(ANISOTROPY_ANGLE=45, ANISOTROPY_RATIO=0.5)
    expected = run("variogram", SIDS, CHECK=True, **model)["RMSSE"]
    assert shown.isEnabled() and float(shown.text()) == pytest.approx(expected, 1e-3)


def test_counts_are_kriged_with_the_model_shown_which_stays_in_the_editor(editor, run):
    same_model = by_eye(editor)
    before = editor.variogram()
    editor.subject.setText("Cot deaths")
    editor.krige_button.click()
    settle(editor)
    risk = loaded("Cot deaths: Risk per 100,000 – Poisson kriging")
    assert_allclose(cells(risk, "estimate"), run("poissonkriging", SIDS, **same_model).column())
    assert risk.renderer().classAttribute() == "estimate"
    assert editor.variogram() == before and editor.krige_button.isEnabled()


def test_a_value_is_kriged_to_a_raster_even_if_the_editor_is_closed(editor, run):
    editor.data.fields["VALUE"].setField("SID74")
    settle(editor)
    editor.krige_button.click()
    editor.reject()
    while QgsApplication.taskManager().countActiveTasks():
        time.sleep(0.01)
        QgsApplication.processEvents()
    QgsApplication.processEvents()
    surface = loaded("SID74: Estimate – Ordinary kriging")
    assert surface.renderer().type() == "singlebandpseudocolor"
    fitted = run("ordinarykriging", SIDS, VALUE="SID74", OUTPUT_RASTER=MEMORY)["OUTPUT_RASTER"]
    assert_allclose(*(gdal.Open(path).ReadAsArray() for path in (surface.source(), fitted)))


def test_removing_the_layer_empties_the_editor(editor):
    QgsProject.instance().removeAllMapLayers()
    settle(editor)
    assert not editor.chart.svg and not editor.krige_button.isEnabled()
