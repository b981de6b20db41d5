import json
import shutil
import subprocess

import pytest
from qgis import processing
from qgis.core import QgsProcessingException, QgsProject

from pahneh.ui.windows import open_in_designer
from support import ROOT, SIDS
from support.examples import REGISTRY, WITH_UNCERTAINTY, WORKFLOWS, algorithm_named
from support.running import MEMORY, Feedback, new_context, released_copy


def pdf_text(path):
    return subprocess.run(
        ["pdftotext", path, "-"], capture_output=True, text=True, check=True
    ).stdout


@pytest.mark.parametrize("name", WORKFLOWS)
def test_each_workflow_runs_through_qgis_process(tmp_path, name):
    settings = [f"{key}={value}" for key, value in {**WORKFLOWS[name], "TITLE": "Our map"}.items()]
    command = [
        "--json",
        "run",
        f"pahneh:{name}",
        "--",
        *settings,
        f"maplayout:OUTPUT={tmp_path}/map.pdf",
    ]
    done = subprocess.run([ROOT / "scripts/qgis_process", *command], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout)["results"]["maplayout:OUTPUT"] == f"{tmp_path}/map.pdf"
    assert all(words in pdf_text(tmp_path / "map.pdf") for words in ("Our map", "Method:"))


@pytest.mark.parametrize("name", WORKFLOWS)
def test_each_workflow_opens_in_the_designer_and_speaks_persian(plugin, persian, name):
    model = algorithm_named(name)
    assert model.validate() == (True, [])
    assert not any(
        definition.description().isascii() for definition in model.parameterDefinitions()
    )
    dialog = open_in_designer(model.id())
    assert dialog.model().create().provider().id() == "model"
    assert not any(one.description().isascii() for one in dialog.model().parameterDefinitions())
    assert len(dialog.model().childAlgorithms()) >= 2 and not dialog.model().sourceFilePath()
    dialog.setDirty(False)
    dialog.close()


def test_a_workflow_is_not_misled_by_a_field_of_the_same_name(run, qgis_new_project, tmp_path):
    taken = shutil.copy(SIDS["INPUT"], tmp_path / "taken.gpkg")
    settings = {"INPUT": str(taken), "FIELD": "BIR79", "NEW_NAME": "expected", "OUTPUT": MEMORY}
    layer = processing.run("native:renametablefield", settings)["OUTPUT"]
    given = {
        **WORKFLOWS["spreadsheettomap"],
        **REGISTRY,
        "INPUT": layer,
        "poissonkriging:OUTPUT": MEMORY,
    }
    result = processing.run("pahneh:spreadsheettomap", given, context=new_context())[
        "poissonkriging:OUTPUT"
    ]
    assert all(0.3 < row["estimate"] < 3 for row in result.getFeatures())


def page_of(model, name, tmp_path, **more):
    given = {**WORKFLOWS[name], "maplayout:OUTPUT": str(tmp_path / "map.pdf"), **more}
    processing.run(model, given, context=new_context())
    return pdf_text(tmp_path / "map.pdf")


@pytest.mark.parametrize("name", ["spreadsheettomap", "surveytomap", "prevalencetomap"])
def test_a_saved_copy_draws_both_maps_when_their_layers_are_skipped(
    plugin, qgis_new_project, tmp_path, name
):
    assert "Method:" in page_of(released_copy(name), name, tmp_path)
    (layout,) = QgsProject.instance().layoutManager().layouts()
    assert layout.itemById("estimate").layers() and layout.itemById("uncertainty").layers()


def test_a_model_that_its_steps_cannot_find_says_what_to_keep(plugin, tmp_path):
    said, feedback = [], Feedback()
    feedback.reportError = lambda text, fatal=False: said.append(text)
    with pytest.raises(QgsProcessingException) as raised:
        processing.run(
            released_copy("surveytomap", False),
            WORKFLOWS["surveytomap"],
            None,
            feedback,
            new_context(),
        )
    assert "“Result to map” got nothing" in " ".join([*said, str(raised.value)])


@pytest.mark.parametrize("name", WITH_UNCERTAINTY)
def test_the_subject_reaches_the_page_and_the_variance_can_be_saved(
    plugin, qgis_new_project, tmp_path, name
):
    model = algorithm_named(name)
    (variance,) = (
        one for one in model.destinationParameterDefinitions() if "VARIANCE" in one.name()
    )
    path = tmp_path / f"variance.{variance.defaultFileExtension()}"
    more = {"SUBJECT": "Our illness", variance.name(): str(path)}
    assert "Our illness" in page_of(f"pahneh:{name}", name, tmp_path, **more)
    assert path.exists()


def test_a_workflow_asks_for_its_cases_and_not_for_a_rate_that_it_lacks(plugin):
    given = {**WORKFLOWS["prevalencetomap"], "CASES": None}
    checked = algorithm_named("prevalencetomap").checkParameterValues(given, new_context())
    assert checked == (False, "Choose a field for “Cases”.")
