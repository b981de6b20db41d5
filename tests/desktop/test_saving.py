"""Save the project, open it again, and look."""

from desktop.driver.forms import project_layers
from desktop.driver.seeing import (
    Page,
    assert_on_canvas,
    assert_same_picture,
    canvas_legend,
    node_of,
)
from qgis.core import QgsProject

from support import SIDS


def panel():
    return [(one.name(), node_of(one).isVisible()) for one in project_layers()]


def test_maps_legends_and_the_layout_come_back(desktop):
    desktop.speak("فارسی")
    files = {name: desktop.folder / f"{name} خطر.gpkg" for name in ("OUTPUT", "OUTPUT_VARIANCE")}
    run = desktop.run("poissonkriging", {**SIDS, **files})
    risk, variance = map(run.layer, files)
    desktop.run("maplayout", {"INPUT": risk, "UNCERTAINTY": variance, "DPI": 72})
    legends = {one.id(): canvas_legend(one) for one in (risk, variance)}
    listed, picture = panel(), Page().picture()

    desktop.save_and_reopen()
    risk, variance = map(QgsProject.instance().mapLayer, legends)
    assert panel() == listed
    assert {one.id(): canvas_legend(one) for one in (risk, variance)} == legends
    assert_on_canvas(risk, "estimate")
    assert_same_picture(Page().picture(), picture)
    Page().assert_shows(variance, "uncertainty", "variance")
