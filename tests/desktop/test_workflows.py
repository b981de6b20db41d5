"""Each workflow from the toolbox and from the model designer, to a map on screen and on paper."""

from pathlib import Path

import pytest
from desktop.driver.forms import project_layers
from desktop.driver.seeing import (
    Page,
    assert_on_canvas,
    assert_page_has_colours,
    assert_same_picture,
    canvas_picture,
    main_map,
    share_of_colour,
)
from desktop.driver.user import algorithm
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtWidgets import QComboBox
from qgis.utils import iface

from support.examples import WITH_UNCERTAINTY, WORKFLOWS


def assert_mapped(desktop, run):
    shown = main_map(run.layers)
    desktop.zoom_to(shown)
    assert_on_canvas(shown)
    page = Page()
    desktop.photograph(page.picture, "page")
    page.assert_shows(shown)
    (pdf,) = {one for one in run.results.values() if isinstance(one, str) and one.endswith(".pdf")}
    assert_page_has_colours(pdf, page.legend())
    assert_page_has_colours(pdf, page.legend("uncertainty"))
    assert run.reports


def files_for(name, folder):
    return {
        output.name(): folder / f"نقشه {number}.{output.defaultFileExtension()}"
        for number, output in enumerate(algorithm(name).destinationParameterDefinitions())
    }


def test_the_alerts_are_outlined_on_the_canvas_and_the_page(desktop):
    for start in (desktop.from_toolbox, desktop.from_designer):
        run = desktop.run("casestoalerts", WORKFLOWS["casestoalerts"], start)
        outlines = main_map(run.layers)
        desktop.zoom_to(outlines)
        assert outlines.labelsEnabled() and run.reports
        for picture in (canvas_picture(), Page().picture()):
            assert share_of_colour(picture, "#d7191c") > 0.002


@pytest.mark.parametrize("start", ["from_toolbox", "from_designer"])
def test_the_years_are_ready_to_play_and_are_printed_as_small_maps(desktop, start):
    values = {**WORKFLOWS["yearstomaps"], **files_for("yearstomaps", desktop.folder)}
    years = main_map(desktop.run("yearstomaps", values, getattr(desktop, start)).layers)
    desktop.zoom_to(years)
    assert_on_canvas(years)
    assert years.temporalProperties().isActive() and Page().text("estimate caption") == "2014"
    again = iface.addVectorLayer(
        f"{years.source()}|layername={Path(years.source()).stem}", "", "ogr"
    )
    assert again.temporalProperties().isActive()


@pytest.mark.parametrize("name", WITH_UNCERTAINTY)
def test_it_runs_from_the_model_designer(desktop, name):
    assert_mapped(desktop, desktop.run(name, WORKFLOWS[name], desktop.from_designer))


@pytest.mark.parametrize("name", WITH_UNCERTAINTY)
def test_it_runs_from_the_toolbox_to_files_and_looks_the_same_after_reopening(desktop, name):
    values = {**WORKFLOWS[name], **files_for(name, desktop.folder)}
    run = desktop.run(name, values, desktop.from_toolbox)
    assert_mapped(desktop, run)
    shown, picture = main_map(run.layers).id(), Page().picture()
    desktop.save_and_reopen()
    assert_on_canvas(QgsProject.instance().mapLayer(shown))
    assert_same_picture(Page().picture(), picture)
    # A temporary file outlives the project, but not QGIS.
    attached = set(map(Path, QgsProject.instance().attachedFiles()))
    for layer in project_layers():
        if layer.providerType() in ("ogr", "gdal"):
            file = Path(layer.source().split("|")[0])
            assert file.parent == desktop.folder or file in attached, layer.name()


@pytest.mark.parametrize("name", ["spreadsheettomap", "prevalencetomap"])
def test_a_saved_copy_runs_with_its_layers_skipped(desktop, name):
    models = QgsApplication.processingRegistry().providerById("model")
    path = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models", "mine.model3")

    def save(designer):
        copy = designer.model().create()
        copy.setName(f"my {name}")
        path.parent.mkdir(parents=True, exist_ok=True)
        assert copy.toFile(str(path))

    desktop.in_designer(name, save)
    models.refreshAlgorithms()
    try:
        (mine,) = models.algorithms()
        optional = mine.parameterDefinitions()[0].Flag.FlagOptional
        skipped = {
            output.name(): None
            for output in mine.destinationParameterDefinitions()
            if output.flags() & optional and output.type() != "fileDestination"
        }
        desktop.run(mine.id(), {**WORKFLOWS[name], **skipped}, desktop.from_toolbox)
        assert Page().legend() and Page().legend("uncertainty")
    finally:
        path.unlink()
        models.refreshAlgorithms()


def test_the_spreadsheet_workflow_offers_the_columns_of_the_file(desktop):
    values = desktop.with_layers("spreadsheettomap", WORKFLOWS["spreadsheettomap"])

    def offered(form):
        form.fill({"TABLE": values["TABLE"]})
        for name in ("TABLE_KEY", "CASES", "POPULATION"):
            widget = form.widget(name)
            box = widget if isinstance(widget, QComboBox) else widget.findChild(QComboBox)
            assert box is not None, f"“{form.label(name)}” must be typed"
            choices = {box.itemText(row) for row in range(box.count())}
            assert choices >= {"county", "age", "cases", "population"}

    desktop.from_menu("spreadsheettomap", offered)


def test_a_prevalence_threshold_of_20_is_refused(desktop):
    run = desktop.attempt("prevalencetomap", {**WORKFLOWS["prevalencetomap"], "THRESHOLD": 20})
    assert not run.succeeded and not run.layers
    assert "20" in run.said and "0.2" in run.said
