"""Windows that stay open while the language changes or the plugin goes, and what they preselect."""

import sys

import pytest
from desktop.driver.seeing import assert_on_canvas, main_map
from desktop.driver.waiting import delete_closed, pause
from qgis import utils
from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QAction

from support import SIDS
from support.examples import REGISTRY, WORKFLOWS


def fill_and_run(form, values):
    form.fill(values)
    run = form.run()
    assert run.succeeded, run.log
    return run


def test_a_dialog_runs_after_the_language_has_changed(desktop):
    values = desktop.with_layers("surveytomap", WORKFLOWS["surveytomap"])

    def use(form):
        desktop.speak("فارسی")
        return fill_and_run(form, values)

    assert_on_canvas(main_map(desktop.from_menu("surveytomap", use).layers))


def test_disabling_the_plugin_closes_its_dialogs(desktop):
    def use(form):
        assert utils.unloadPlugin("pahneh")
        return sip.isdeleted(form.dialog) or not form.dialog.isVisible()

    assert desktop.from_toolbox("poissonkriging", use)


def test_disabling_the_plugin_leaves_none_of_its_code_behind(desktop):
    desktop.run("poissonkriging", SIDS)
    assert utils.unloadPlugin("pahneh")
    assert not [name for name in sys.modules if name.startswith("pahneh.")]


def test_the_designer_outlives_a_change_of_language_and_of_plugin(desktop):
    values = desktop.with_layers("surveytomap", WORKFLOWS["surveytomap"])

    def use(designer):
        desktop.speak("فارسی")
        assert utils.unloadPlugin("pahneh")
        delete_closed()
        pause()
        assert not any(step.algorithm() for step in designer.model().childAlgorithms().values())
        desktop.enable_plugin()
        press_run = designer.findChild(QAction, "mActionRun").trigger
        return desktop.in_dialog(press_run, lambda form: fill_and_run(form, values))

    assert_on_canvas(main_map(desktop.in_designer("surveytomap", use).layers))


@pytest.mark.parametrize("language", ["English", "فارسی"])
def test_a_spreadsheet_is_mapped_and_smoothed_again_with_few_choices(desktop, language):
    desktop.speak(language)
    values = desktop.with_layers("spreadsheettomap", {**REGISTRY, "STRATA": "age"})
    opener = desktop.from_menu if language == "English" else desktop.from_designer
    shown = main_map(opener("spreadsheettomap", lambda form: fill_and_run(form, values)).layers)
    assert_on_canvas(shown)

    again = desktop.run("poissonkriging", {"INPUT": shown}).layer()
    expected = [row["estimate"] for row in shown.getFeatures()]
    assert [row["estimate_2"] for row in again.getFeatures()] == pytest.approx(expected)


def test_removing_the_layer_under_an_open_dialog_empties_its_fields(desktop):
    values = desktop.with_layers("rates", SIDS)

    def use(form):
        form.fill(values)
        QgsProject.instance().removeAllMapLayers()
        return form.value("CASES")

    assert desktop.from_menu("rates", use) is None
