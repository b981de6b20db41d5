import importlib
import sys

import numpy as np
import pytest

from pahneh.ui.libraries import IMPORT_FAILURES, missing_library
from support import SIDS
from support.running import refusal


def help_for(action):
    with pytest.raises(IMPORT_FAILURES) as caught:
        action()
    return str(missing_library(caught.value))


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        ("raise ValueError('numpy.dtype size changed')", "numpy.dtype size changed"),
        ("raise ImportError('\\nDLL load failed\\nand much more')", "(DLL load failed)"),
        ("raise OSError('no libgeos_c')", "no libgeos_c"),
        ("import its_own_dependency", "its_own_dependency"),
    ],
)
def test_a_library_that_fails_to_load_is_named(monkeypatch, tmp_path, source, reason):
    (tmp_path / "pandas.py").write_text(source)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "pandas", raising=False)
    text = help_for(lambda: importlib.import_module("pandas"))
    assert "--reinstall python3-pandas" in text and reason in text


def test_a_missing_library_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    assert "apt install python3-pandas" in help_for(lambda: importlib.import_module("pandas"))


@pytest.mark.parametrize(
    "fault", [lambda: np.stack([]), lambda: np.nothing, lambda: importlib.import_module("pahneh.x")]
)
def test_a_fault_of_ours_is_not_blamed_on_a_library(fault):
    with pytest.raises(IMPORT_FAILURES):
        try:
            fault()
        except IMPORT_FAILURES as error:
            missing_library(error)


def test_an_algorithm_gives_the_help_in_place_of_a_traceback(plugin, monkeypatch, tmp_path):
    (tmp_path / "jinja2.py").write_text("raise ValueError('built for another Python')")
    monkeypatch.syspath_prepend(tmp_path)
    for module in ("jinja2", "pahneh.ui.reports.document"):
        monkeypatch.delitem(sys.modules, module, raising=False)
    assert "--reinstall python3-jinja2" in refusal("rates", SIDS, REPORT=tmp_path / "r.html")
