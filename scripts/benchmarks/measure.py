"""Timing, peak memory, coverage, and running the peers."""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from ...engine import Estimates
    from ...engine.arrays import Booleans

SCRIPTS = Path(__file__).resolve().parent.parent
_R_PROLOGUE = """
files <- commandArgs(TRUE)
invisible(list2env(jsonlite::read_json(files[1], simplifyVector = TRUE), globalenv()))
seconds <- function(work, times = 3) min(replicate(times, system.time(work())[["elapsed"]]))
answer <- function(...) jsonlite::write_json(list(...), files[2], digits = NA, auto_unbox = TRUE)
"""
_PYTHON_PROLOGUE = """
import json, pathlib, sys, time
import numpy as np
globals().update(json.loads(pathlib.Path(sys.argv[1]).read_text()))
def answer(**results): pathlib.Path(sys.argv[2]).write_text(json.dumps(results))
"""
_QGIS_PROLOGUE = """
import os, qgis.gui
from qgis.core import *
application = QgsApplication([], False)
application.initQgis()
start = time.perf_counter()
import pahneh, pahneh.ui.menu
plugin = pahneh.classFactory(None)
plugin.initProcessing()
loading = time.perf_counter() - start
"""
# A child's peak memory starts at its parent's, so the parent has to be a small process.
_METER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024)
"""
TIMED_RUN = """
algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"pahneh:{name}")
for output in algorithm.destinationParameterDefinitions():
    given.setdefault(output.name(), "TEMPORARY_OUTPUT" if output.createByDefault() else None)
start = time.perf_counter()
assert algorithm.run(given, QgsProcessingContext(), QgsProcessingFeedback())[1]
answer(seconds=time.perf_counter() - start)
"""
"""For `in_qgis`: the algorithm `name`, with what is `given` and the outputs of its dialog."""
_QGIS_EPILOGUE = "\nos._exit(0)"


def seconds(work: Callable[[], Any], times: int = 3) -> float:
    """The best of several runs."""
    taken = []
    for _ in range(times):
        start = time.perf_counter()
        work()
        taken.append(time.perf_counter() - start)
    return min(taken)


def in_r(script: str, **inputs: Any) -> Any:
    """Run R with `inputs` as variables. It times with `seconds()` and replies with `answer()`."""
    return run_peer(["Rscript"], _R_PROLOGUE + script, inputs)


def in_python(package: str, script: str, **inputs: Any) -> Any:
    """Like `in_r`, for a peer from PyPI, which gets an environment of its own."""
    folder = SCRIPTS.parent / f".venv-{package.split()[0]}"
    if not (folder / "ready").exists():
        run_quietly([sys.executable, "-m", "venv", str(folder)])
        run_quietly([str(folder / "bin/pip"), "install", *package.split()])
        (folder / "ready").touch()
    return run_peer([str(folder / "bin/python")], _PYTHON_PROLOGUE + script, inputs)


def in_qgis(script: str, **inputs: Any) -> Any:
    """Like `in_r`, in a fresh QGIS with the plugin loaded, which took `loading` seconds."""
    parts = f"import {__package__}", _PYTHON_PROLOGUE, _QGIS_PROLOGUE, script, _QGIS_EPILOGUE
    return run_peer([sys.executable], "".join(parts), inputs)


def run_peer(program: list[str], script: str, inputs: dict[str, Any]) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        source, question, reply = (Path(folder, name) for name in ("script", "in", "out"))
        source.write_text(script)
        question.write_text(json.dumps(inputs, default=np.ndarray.tolist))
        run_quietly([*program, str(source), str(question), str(reply)])
        return json.loads(reply.read_text())


def run_quietly(command: list[str]) -> str:
    """What a command prints, which is shown only if it fails."""
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(done.stdout + done.stderr)
    return done.stdout


def whole_job(title: str, algorithm: str, **parameters: Any) -> None:
    """Run an algorithm from file to file, QGIS's own start included, and print time and memory."""
    with tempfile.TemporaryDirectory() as folder:
        settings = [
            f"{name}={Path(folder, value) if name.startswith(('OUTPUT', 'REPORT')) else value}"
            for name, value in parameters.items()
        ]
        command = [str(SCRIPTS / "qgis_process"), "run", f"pahneh:{algorithm}", "--", *settings]
        report = run_quietly([sys.executable, "-c", _METER, *command])
    taken, megabytes = map(float, report.split()[-2:])
    print(f"{title}: {taken:.1f} s, peak {megabytes:.0f} MB", flush=True)


def covers(found: Estimates, truth: Any) -> Booleans:
    return (found.low95 <= truth) & (truth <= found.high95)


def compare(title: str, ours: float, peer: str, theirs: float) -> None:
    print(f"{title}: {ours:.3g} s; {peer} {theirs:.3g} s; ratio {theirs / ours:.3g}", flush=True)
