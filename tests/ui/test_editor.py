import time

import pytest
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer

from pahneh.engine import SavedVariogram
from pahneh.ui.editor.dialog import VariogramEditor
from support import SIDS


def settle(editor):
    deadline = time.monotonic() + 60
    QgsApplication.processEvents()
    while editor.is_fitting and time.monotonic() < deadline:
        time.sleep(0.01)
        QgsApplication.processEvents()
    QgsApplication.processEvents()


@pytest.fixture
def editor(plugin, qgis_new_project):
    QgsProject.instance().addMapLayer(QgsVectorLayer(SIDS["INPUT"], "counties"))
    dialog = VariogramEditor()
    for name in ("CASES", "POPULATION"):
        dialog.data.fields[name].setField(SIDS[name])
    settle(dialog)
    yield dialog
    dialog.reject()


def test_choosing_fields_shows_the_algorithms_fit(editor, run):
    assert editor.variogram().range == pytest.approx(run("variogram", SIDS)["RANGE"])
    assert "Semivariance" in editor.chart.svg


def test_the_curve_follows_a_slider_and_a_held_value_survives_a_refit(editor, tmp_path):
    before, control = editor.chart.svg, editor.controls["range"]
    control.slider.setValue(80)
    editor.model.setCurrentIndex(2)
    settle(editor)
    assert editor.chart.svg != before
    by_eye = editor.variogram()
    control.held.setChecked(True)
    editor.refit_button.click()
    settle(editor)
    assert (editor.variogram().model, editor.variogram().range) == ("exponential", by_eye.range)
    assert editor.variogram().nugget != by_eye.nugget
    editor.save(str(tmp_path / "model.json"))
    saved = SavedVariogram.from_json((tmp_path / "model.json").read_bytes())
    assert saved == SavedVariogram(editor.variogram(), "km", 100_000)


def test_a_failed_fit_shows_its_message_and_leaves_nothing_to_save(editor):
    editor.data.fields["VALUE"].setField("NAME")
    settle(editor)
    assert "not a number" in editor.status.text() and "Traceback" not in editor.status.text()
    assert not editor.save_button.isEnabled() and not editor.chart.svg
