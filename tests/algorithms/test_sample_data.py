from pathlib import Path

import pytest
from qgis import processing
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer

from support import ROOT
from support.running import Feedback

SHIPPED = [path for path in (ROOT / "samples").iterdir() if path.suffix not in (".md", ".xml")]


@pytest.fixture
def project(plugin, qgis_new_project):
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def load(*samples):
    """Gives the warnings."""
    feedback = Feedback()
    parameters = {"SAMPLES": list(samples)} if samples else {}
    processing.runAndLoadResults("pahneh:sampledata", parameters, feedback=feedback)
    return feedback.warnings


def files(project):
    """From the top of the Layers panel down."""
    nodes = project.layerTreeRoot().findLayers()
    return [Path(node.layer().source().split("|")[0]) for node in nodes]


def test_the_tutorials_samples_are_loaded_by_default(project):
    assert not load()
    assert {path.name for path in files(project)} == {"nc_sids.gpkg", "simulated_registry.csv"}
    assert project.crs().authid() == "EPSG:32617"


def test_a_script_that_names_no_samples_gets_them_all(run):
    outcome = run("sampledata")
    assert all(Path(outcome[path.stem.upper()]).is_file() for path in SHIPPED)
    assert outcome.layer("CHINA_CANCER").featureCount() == 65


def test_every_sample_is_loaded_as_a_copy_with_points_on_top(project):
    load(*range(len(SHIPPED)))
    names = [path.name for path in files(project)]
    assert sorted(names) == sorted(path.name for path in SHIPPED)
    assert all(layer.isValid() for layer in project.mapLayers().values())
    assert not set(files(project)) & set(SHIPPED)
    assert names.index("simulated_survey.gpkg") < names.index("simulated_wetness.tif")
    assert names.index("simulated_patients.gpkg") < names.index("nc_sids.gpkg")


@pytest.mark.parametrize(
    ("runs", "crs"),
    [([(3, 4)], 32639), ([(0, 4)], 4326), ([(0,), (6,)], 32617), ([(0,), (1,)], 4326)],
)
def test_the_project_gets_a_crs_in_which_all_samples_are_upright(project, runs, crs):
    for samples in runs:
        assert not load(*samples)
    assert project.crs().authid() == f"EPSG:{crs}"


@pytest.mark.parametrize(("crs", "is_turned"), [("EPSG:32639", True), ("EPSG:3857", False)])
@pytest.mark.parametrize("has_layers", [True, False])
def test_the_users_own_crs_is_kept(project, crs, is_turned, has_layers):
    if has_layers:
        project.addMapLayer(QgsVectorLayer(f"Point?crs={crs}", "clinics", "memory"))
    project.setCrs(QgsCoordinateReferenceSystem(crs))
    assert ["upright" in warning for warning in load()] == [True] * is_turned
    assert project.crs().authid() == crs


def test_an_earlier_copy_is_kept(run, tmp_path):
    (tmp_path / "nc_sids.gpkg").write_text("edited")
    assert run("sampledata", SAMPLES=[0], OUTPUT=tmp_path).layer("NC_SIDS").featureCount() == 100
    assert (tmp_path / "nc_sids.gpkg").read_text() == "edited"
