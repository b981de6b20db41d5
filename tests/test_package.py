"""The shape of the code, and the ways in which it is installed."""

import ast
import configparser
import json
import os
import shutil
import subprocess
import sys
import zipfile
from graphlib import TopologicalSorter
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

import pytest
import tomllib

import pahneh
from support import ROOT, SIDS

MAY_IMPORT = {
    "engine": {"engine"},
    "i18n": {"i18n", "engine"},
    "ui": {"ui", "i18n", "engine"},
    "algorithms": {"algorithms", "ui", "i18n", "engine"},
}


def imported(path):
    """Our own folders as `.name`, and libraries by their name."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            first = (node.module or node.names[0].name).partition(".")[0]
            base = package[: len(package) - node.level + 1]
            yield "." + (*base, first)[0] if node.level else first


def in_python(code, folder):
    environment = {**os.environ, "PYTHONPATH": str(folder)}
    done = subprocess.run(
        [sys.executable, "-c", code], env=environment, cwd=folder, capture_output=True
    )
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode().strip()


@pytest.fixture
def installed(tmp_path):
    archive = tmp_path / "pahneh.zip"
    subprocess.run([sys.executable, ROOT / "scripts/package", "--output", archive], check=True)
    zipfile.ZipFile(archive).extractall(tmp_path)
    return tmp_path


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_imports_point_one_way(folder):
    for path in (ROOT / folder).rglob("*.py"):
        names = set(imported(path))
        ours = {name[1:] for name in names if name.startswith(".")} - {"__version__"}
        assert ours <= MAY_IMPORT[folder], path
        assert not names & {"PyQt5", "pahneh", "multiprocessing"}, path
        assert folder != "engine" or not names & {"qgis", "osgeo", "matplotlib"}, path


def modules():
    """Each source file's tree, by its dotted name."""
    paths = [
        ROOT / "plugin.py",
        *(path for folder in MAY_IMPORT for path in (ROOT / folder).rglob("*.py")),
    ]
    return {
        ".".join(path.relative_to(ROOT).with_suffix("").parts): ast.parse(
            path.read_text(encoding="utf-8")
        )
        for path in paths
    }


def dependencies(name, tree, known):
    """A name taken from a lazy package counts as that package, and so as all that it lists."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.level:
            source = [*name.split(".")[: -node.level], *filter(None, [node.module])]
            for alias in node.names:
                tried = (
                    [*source, alias.name],
                    [*source, alias.name, "__init__"],
                    source,
                    [*source, "__init__"],
                )
                yield from [one for one in map(".".join, tried) if one in known][:1]


def test_no_modules_import_each_other():
    trees = modules()
    graph = {name: set(dependencies(name, tree, trees)) - {name} for name, tree in trees.items()}
    assert "algorithms.reading.__init__" in graph["algorithms.bym"]
    TopologicalSorter(graph).prepare()


def test_the_shared_packages_of_the_algorithms_build_on_each_other():
    order, trees = ["kinds", "parameters", "frame", "reading", "writing", "steps"], modules()

    def level(name):
        top, package = [*name.split("."), ""][:2]
        return (
            -1 if top != "algorithms" else order.index(package) if package in order else len(order)
        )

    for name, tree in trees.items():
        if name != "plugin":
            assert all(level(one) <= level(name) for one in dependencies(name, tree, trees)), name


def test_no_import_hides_in_a_function():
    hidden = [
        f"{name}:{node.lineno}"
        for name, tree in modules().items()
        for function in ast.walk(tree)
        if isinstance(function, ast.FunctionDef)
        for node in ast.walk(function)
        if isinstance(node, (ast.Import, ast.ImportFrom))
    ]
    assert not hidden


def test_every_name_of_a_lazy_package_loads(plugin):
    packages = [
        name.removesuffix(".__init__")
        for name, tree in modules().items()
        if "attach(__name__)" in ast.unparse(tree) and name.endswith("__init__")
    ]
    assert "engine" in packages
    for package in map(import_module, (f"pahneh.{name}" for name in packages)):
        # A module of the same name would take the function's place once it was imported.
        assert not set(package.__all__) & {one.name for one in iter_modules(package.__path__)}
        assert all(getattr(package, name) is not None for name in package.__all__)


def test_the_zip_loads_without_the_heavy_libraries(installed):
    code = (
        "import sys, qgis.core; app = qgis.core.QgsApplication([], False); app.initQgis();"
        "import qgis.gui; before = set(sys.modules);"
        "import pahneh.ui.menu; plugin = pahneh.classFactory(None); plugin.initProcessing();"
        "heavy = {'numpy', 'scipy', 'shapely', 'matplotlib', 'jinja2', 'pandas'};"
        "print(sorted(heavy & set(sys.modules) - before));"
        "plugin.unload()"
    )
    assert in_python(code, installed) == "[]"
    assert not (installed / "pahneh/tests").exists()
    metadata = configparser.ConfigParser()
    metadata.read(installed / "pahneh/metadata.txt", encoding="utf-8")
    assert metadata["general"]["version"] == pahneh.__version__


def test_a_missing_library_says_how_to_get_it(plugin, monkeypatch, tmp_path):
    from support.running import refusal

    monkeypatch.setitem(sys.modules, "jinja2", None)
    monkeypatch.delitem(sys.modules, "pahneh.ui.reports.document", raising=False)
    assert "apt install python3-jinja2" in refusal(
        "poissonkriging", SIDS, REPORT=tmp_path / "r.html"
    )


def test_the_wheel_lists_every_package_of_the_engine_and_needs_no_qgis(tmp_path):
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    for package in listed:
        folder = Path(*package.split(".")[1:])
        (tmp_path / "pahneh" / folder).mkdir(parents=True)
        for module in (ROOT / folder).glob("*.py"):
            shutil.copy(module, tmp_path / "pahneh" / folder)
    code = (
        "import sys; sys.modules['qgis'] = None; from pahneh.engine import *; print(Term.__name__)"
    )
    assert in_python(code, tmp_path) == "Term"


def test_qgis_process_runs_the_zip(tmp_path):
    settings = [f"{name}={value}" for name, value in SIDS.items()]
    command = [
        "--json",
        "run",
        "pahneh:poissonkriging",
        "--",
        *settings,
        f"OUTPUT={tmp_path}/r.gpkg",
    ]
    done = subprocess.run([ROOT / "scripts/qgis_process", *command], capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    assert json.loads(done.stdout)["results"]["MEAN"] == pytest.approx(1e5 * 667 / 329_962)
