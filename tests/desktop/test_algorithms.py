"""Every algorithm from its dialog. A new one needs only its line in `support.examples`."""

import pytest
from desktop.driver.seeing import assert_on_canvas, is_classed, main_map
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProject,
)

from support.examples import EXAMPLES, WORKFLOWS


def test_every_algorithm_has_an_example():
    offered = QgsApplication.processingRegistry().providerById("pahneh").algorithms()
    assert {one.name() for one in offered} == {*EXAMPLES, *WORKFLOWS}


@pytest.mark.parametrize("name", EXAMPLES)
def test_it_runs_from_its_dialog_and_shows_its_map(desktop, name):
    run = desktop.run(name, EXAMPLES[name])
    assert run.layers or run.reports
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    for layer in run.layers:
        assert layer.isValid()
        if layer.isSpatial():
            transform = QgsCoordinateTransform(layer.crs(), degrees, QgsProject.instance())
            assert transform.isValid() and layer.crs().toWkt(), f"“{layer.name()}” lost its CRS"
    classed = [layer for layer in run.layers if is_classed(layer)]
    if classed and name != "maplayout":
        shown = main_map(classed)
        desktop.zoom_to(shown)
        assert_on_canvas(shown)
