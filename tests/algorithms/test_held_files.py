"""Windows, simulated: a file that some program has open can be neither moved nor replaced."""

import os
import tempfile
from pathlib import Path

import pytest
from qgis.core import QgsProject, QgsVectorLayer

from support import SIDS
from support.running import Feedback, cells, refusal

pytestmark = pytest.mark.usefixtures("plugin", "qgis_new_project")
LATER = {**SIDS, "CASES": "SID79", "PER": 1000}


@pytest.fixture
def forbid(monkeypatch):
    """Makes each move fail for which `is_held(source, target)` is true."""

    def install(is_held):
        for name, real in (("rename", os.rename), ("replace", os.replace)):

            def move(source, target, real=real):
                if is_held(Path(source), Path(target)):
                    raise PermissionError(13, "The file is being used by another process")
                real(source, target)

            monkeypatch.setattr(os, name, move)

    return install


def in_project(*paths):
    sources = {Path(layer.source()) for layer in QgsProject.instance().mapLayers().values()}
    return bool(sources.intersection(paths))


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_file_that_qgis_holds_is_found_before_the_work_and_its_layers_named(
    run, forbid, tmp_path
):
    path, feedback = tmp_path / "r.gpkg", Feedback()
    run("rates", SIDS, OUTPUT=path)
    for name in ("First", "Second"):
        QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), name))
    run("maplayout", INPUT=path, OUTPUT=None)
    forbid(in_project)
    message = refusal("rates", LATER, OUTPUT=path, feedback=feedback)
    assert all(words in message for words in ("Remove", "“First”", "“Second”", str(path)))
    assert feedback.progress() == 0
    for name in ("First", "Second"):
        QgsProject.instance().removeMapLayer(QgsProject.instance().mapLayersByName(name)[0])
    assert max(run("rates", LATER, OUTPUT=path).cells("estimate")) < 50


def test_a_part_that_another_program_holds_is_found_before_the_work(run, forbid, tmp_path):
    run("rates", SIDS, OUTPUT=tmp_path / "r.shp")
    before, feedback = contents(tmp_path), Feedback()
    forbid(lambda *paths: tmp_path / "r.dbf" in paths)
    assert "no other program" in refusal(
        "rates", LATER, OUTPUT=tmp_path / "r.shp", feedback=feedback
    )
    assert feedback.progress() == 0 and contents(tmp_path) == before


def test_whichever_move_fails_every_earlier_file_is_put_back(run, forbid, tmp_path):
    files = {"OUTPUT": tmp_path / "r.shp", "REPORT": tmp_path / "r.html"}
    run("rates", SIDS, OUTPUT=files["OUTPUT"])
    files["REPORT"].write_text("the earlier report")
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(files["OUTPUT"]), "Mine"))
    layer.dataProvider().createSpatialIndex()
    before, values, failing = contents(tmp_path), cells(layer, "estimate"), []
    # A lock that comes after the checks, and is gone by the time that the files are put back.
    forbid(lambda source, target: source != target and failing == [target.name] and failing.pop())
    for name in ("r.qix", "r.dbf", "r.html"):
        failing.append(name)
        assert "could not be written" in refusal("rates", LATER, **files)
        assert contents(tmp_path) == before
        assert (layer.name(), cells(layer, "estimate")) == ("Mine", values)
        assert layer.renderer().ranges()[-1].upperValue() > 100


def test_a_new_file_is_taken_away_if_another_cannot_follow(forbid, tmp_path):
    forbid(lambda source, target: target == tmp_path / "r.html")
    refusal("rates", SIDS, OUTPUT=tmp_path / "r.gpkg", REPORT=tmp_path / "r.html")
    assert not contents(tmp_path)


def test_an_earlier_file_that_cannot_be_put_back_is_kept_and_pointed_to(forbid, tmp_path):
    path = tmp_path / "r.gpkg"
    path.write_text("the earlier result")
    forbid(lambda source, target: source != target == path)
    message = refusal("rates", SIDS, OUTPUT=path)
    (kept,) = tmp_path.glob("*/earlier/r.gpkg")
    assert kept.read_text() == "the earlier result" and str(kept.parent) in message


def test_files_are_staged_in_a_folder_as_open_as_its_parent(run, forbid, monkeypatch, tmp_path):
    (tmp_path / "plain").mkdir()
    modes = set()
    monkeypatch.delattr(tempfile, "mkdtemp")
    forbid(lambda source, target: modes.add(source.parent.stat().st_mode))
    run("rates", SIDS, OUTPUT=tmp_path / "r.gpkg")
    assert modes == {(tmp_path / "plain").stat().st_mode}
