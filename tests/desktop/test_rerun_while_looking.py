"""Running again while the earlier result's table and counts are on the screen."""

import pytest
from desktop.driver.forms import button_named, click, enter
from desktop.driver.seeing import assert_on_canvas, node_of
from desktop.driver.waiting import pause, settle, wait_for
from qgis import processing
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAbstractButton, QTableView
from qgis.utils import iface

from support import SIDS
from support.examples import CHINA

LATER = {"INPUT": CHINA, "VALUE": "total", "MODEL": 2, "SUBJECT": "Later"}


def by_script(desktop, output):
    processing.run("pahneh:ordinarykriging", {**LATER, "OUTPUT": output})


def by_dialog_without_opening(desktop, output):
    values = desktop.with_layers("ordinarykriging", {**LATER, "OUTPUT": output})

    def untick_and_run(form):
        form.fill(values)
        for box in form.dialog.findChildren(QAbstractButton):
            if box.text().startswith("Open output") and box.isChecked():
                box.click()
        return form.run()

    run = desktop.from_menu("ordinarykriging", untick_and_run)
    assert run.succeeded and not run.layers, run.log


def by_batch(desktop, output):
    values = desktop.with_layers("ordinarykriging", LATER)

    def run_batch(form):
        panel = form.dialog.mainWidget()
        for name, value in values.items():
            wrapper = panel.wrappers[0][panel.parameter_to_column[name]]
            enter(wrapper, value, panel.processing_context)
        panel.tblParameters.cellWidget(1, panel.parameter_to_column["OUTPUT"]).setValue(output)
        panel.checkLoadLayersOnCompletion.setChecked(True)
        click(button_named(form.dialog, "Run"))
        wait_for(lambda: "Batch execution completed" in form.log(), "the batch to end")

    desktop.from_menu(
        "ordinarykriging",
        lambda form: desktop.in_dialog(button_named(form.dialog, "Run as Batch").click, run_batch),
    )


@pytest.mark.parametrize(
    ("again", "output"),
    [
        (by_script, "{}/r.shp"),
        (by_batch, "{}/r.gpkg"),
        (by_dialog_without_opening, "ogr:dbname='{}/r.gpkg' table=\"risk\" (geom)"),
    ],
    ids=["script", "batch", "dialog"],
)
def test_the_table_the_counts_and_the_map_follow(desktop, again, output):
    output = output.format(desktop.folder)
    source = processing.run("pahneh:rates", {**SIDS, "OUTPUT": output})["OUTPUT"]
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(source, "Mine"))
    node_of(layer).setCustomProperty("showFeatureCount", 1)
    window = iface.showAttributeTable(layer)
    settle()
    again(desktop, output)
    settle()
    pause()
    stored, table = QgsVectorLayer(source), window.findChild(QTableView, "mTableView").model()
    headers = [table.headerData(at, Qt.Orientation.Horizontal) for at in range(table.columnCount())]
    assert "total" in headers and "SID74" not in headers
    shown = [table.index(row, headers.index("estimate")) for row in range(table.rowCount())]
    assert sorted(cell.data(Qt.ItemDataRole.EditRole) for cell in shown) == sorted(
        row["estimate"] for row in stored.getFeatures()
    )
    window.close()
    keys = [item.ruleKey() for item in layer.renderer().legendSymbolItems()]
    assert sum(map(layer.featureCount, keys)) == stored.featureCount() != 100
    assert layer.name().startswith("Later")
    desktop.show_only(layer)
    iface.mapCanvas().setDestinationCrs(layer.crs())
    desktop.zoom_to(layer)
    assert_on_canvas(layer, "estimate")
