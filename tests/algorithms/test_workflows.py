import json
import shutil
import subprocess

import pytest
from qgis import processing

from pahneh.ui.menu import open_in_designer
from support import ROOT, SIDS
from support.examples import REGISTRY, WORKFLOWS, algorithm_named
from support.running import MEMORY, new_context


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
    dialog = open_in_designer(model.sourceFilePath())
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
