"""Past a limit the engine refuses at once. It runs under a memory cap, so trying would fail."""

import subprocess
import sys

import pytest

from support import ROOT

PROLOGUE = """
import resource, numpy as np
from pahneh.engine import *
from pahneh.engine.geometry.grid import Bounds, Grid
resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9, 2 * 10**9))
rng = np.random.default_rng(0)
places, ones = rng.random((250_000, 2)), np.ones(250_000)
def linked(count):
    return Graph.of_pairs(np.arange(3 * count) % count, rng.integers(0, count, 3 * count), count)
"""
CALLS = {
    "Grid.covering(Bounds(0, 0, 1e6, 1e6), 1)": "Raise “Cell size”",
    "poisson_kriging(places, ones, ones, neighbours=0)": "“Neighbours” is 0",
    "ordinary_kriging(places, places[:, 0], neighbours=9000)": "“Neighbours” is 9000",
    "LagOptions(10**9)": "number of lags",
    "sglmm(places, ones, ones)": "limit is 200000",
    "sglmm(places[:60_000], ones[:60_000], ones[:60_000])": "to 50000 distinct places",
    "bym(linked(100_000), ones[:100_000], ones[:100_000])": "Use fewer areas",
    "fay_herriot(places[:, 0], ones, effects='car', graph=linked(250_000))": "independent effects",
    "spatial_survival(places, ones, ones)": "limit is 200000",
    "simulate_survival(places, Variogram('exponential', 0, 1, 1), rng)": "“Patients”",
}


@pytest.mark.parametrize("call", CALLS)
def test_the_refusal_names_what_to_change(tmp_path, call):
    (tmp_path / "pahneh").symlink_to(ROOT)
    environment = {"OPENBLAS_NUM_THREADS": "1", "PYTHONUTF8": "1"}
    command = [sys.executable, "-c", PROLOGUE + call]
    done = subprocess.run(
        command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8"
    )
    last = done.stderr.splitlines()[-1]
    assert "InputError" in last and CALLS[call] in last
