"""Running again into a file whose layer is on the canvas, and perhaps in a layout."""

import pytest
from desktop.driver.forms import project_layers
from desktop.driver.seeing import (
    Page,
    assert_on_canvas,
    assert_same_picture,
    canvas_legend,
    node_of,
)
from qgis.core import QgsVectorLayer

from support import SIDS
from support.examples import EXAMPLES

LATER = {"CASES": "SID79", "POPULATION": "BIR79", "PER": 1000}
RUNS = {
    "r.gpkg": ("poissonkriging", SIDS, "OUTPUT"),
    "r.shp": ("poissonkriging", SIDS, "OUTPUT"),
    "r.tif": ("poissonsurface", EXAMPLES["poissonsurface"], "OUTPUT_RASTER"),
}


def krige_to(desktop, file, **changes):
    name, values, output = RUNS[file]
    return desktop.run(name, {**values, **changes, output: desktop.folder / file})


def assert_all_show_the_later_run(desktop, file, others=()):
    path = str(desktop.folder / file)
    layers = [one for one in project_layers() if one.source().split("|")[0] == path]
    layers = [one for one in layers if one not in others]
    assert layers
    assert any(node_of(one).isVisible() for one in layers)
    # First as the run left the canvas, since ticking a layer draws it again.
    assert_on_canvas(next(one for one in layers if node_of(one).isVisible()))
    for layer in layers:
        desktop.show_only(layer)
        assert_on_canvas(layer)
        assert canvas_legend(layer)[-1].high < 10
        assert "100,000" not in layer.name() and "SID74" not in layer.name()


@pytest.mark.parametrize("file", RUNS)
def test_the_canvas_shows_the_new_values_under_their_own_legend(desktop, file):
    first = krige_to(desktop, file).layer(RUNS[file][2])
    assert_on_canvas(first)
    assert canvas_legend(first)[-1].high > 100
    krige_to(desktop, file, **LATER)
    assert_all_show_the_later_run(desktop, file)


@pytest.mark.parametrize("file", ["r.gpkg", "r.tif"])
def test_an_earlier_layout_stays_as_it_was(desktop, file):
    first = krige_to(desktop, file).layer(RUNS[file][2])
    copies = desktop.run("maplayout", {"INPUT": first, "DPI": 72}).layers
    page = Page()
    page.assert_shows(first)

    def words():
        legend = [entry.label for entry in page.legend()]
        return page.text("title"), page.text("estimate legend title"), legend

    picture, said = page.picture(), words()
    krige_to(desktop, file, **LATER)
    desktop.photograph(page.picture, "page")
    assert words() == said
    assert_same_picture(page.picture(), picture)
    assert_all_show_the_later_run(desktop, file, copies)
    desktop.save_and_reopen()
    page = Page()
    assert words() == said
    assert_same_picture(page.picture(), picture)


def test_a_layer_that_the_person_loaded_is_renewed_too(desktop):
    krige_to(desktop, "r.gpkg")
    own = desktop.add(f"{desktop.folder}/r.gpkg|layername=r")
    krige_to(desktop, "r.gpkg", **LATER)
    stored = QgsVectorLayer(own.source())
    held, now = ([row["estimate"] for row in one.getFeatures()] for one in (own, stored))
    assert held == now
    assert_all_show_the_later_run(desktop, "r.gpkg")
