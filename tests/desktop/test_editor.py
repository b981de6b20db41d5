"""The variogram editor, from the menu to a kriged map."""

import pytest
from desktop.driver.forms import button_named, click, project_layers
from desktop.driver.seeing import assert_on_canvas, main_map, plain, reports
from desktop.driver.waiting import end_idle_threads, in_window, pause, wait_for
from qgis.PyQt.QtWidgets import QDialog

from support import SIDS


def wait_for_the(editor):
    pause()
    wait_for(lambda: not editor.is_busy, "the editor")
    end_idle_threads()


def test_it_checks_the_model_shown_and_kriges_with_it(desktop):
    counties = desktop.add(SIDS["INPUT"])

    def checks(editor):
        return {name: plain(label.text()) for name, label in editor.checks.values.items()}

    def use(editor):
        editor.data.layers.setLayer(counties)
        for name in ("CASES", "POPULATION"):
            editor.data.fields[name].setField(SIDS[name])
        wait_for_the(editor)
        fitted = checks(editor)
        assert float(fitted["RMSSE"]) == pytest.approx(1, abs=0.3)
        editor.model.controls["range"].box.setValue(150)
        wait_for_the(editor)
        assert all(checks(editor).values()) and checks(editor) != fitted
        click(button_named(editor, "Krige"))
        wait_for_the(editor)
        desktop.photograph(editor, "editor")
        return editor.model.fixed()

    earlier = len(reports())
    shown = in_window(QDialog, desktop.menu_entry("Variogram editor").trigger, use)
    assert shown["RANGE"] == 150 and len(reports()) == earlier + 1
    kriged = main_map([one for one in project_layers() if one is not counties])
    assert_on_canvas(kriged, "estimate")
    rounded = {name: round(value, 4) for name, value in shown.items()}
    typed = desktop.run("poissonkriging", {**SIDS, **rounded}).layer()
    ours, theirs = ([row["estimate"] for row in one.getFeatures()] for one in (kriged, typed))
    assert ours == pytest.approx(theirs, rel=1e-4)
