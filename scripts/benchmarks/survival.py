"""Spatial survival."""

from __future__ import annotations

import csv
import tempfile
from collections.abc import Callable
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np

from ...engine import FitOptions, SurvivalFit, Variogram, simulate_survival, spatial_survival
from ...engine.progress import silent
from ...engine.survival.posterior import integrate
from .geographies import DATA, available, waves, write_layer
from .measure import in_r, whole_job

_MGCV = """
library(mgcv)
data <- read.csv(path)
answer(seconds = seconds(function() gam(time ~ age + sex + wbc + tpi +
  s(xcoord, ycoord, bs = "gp", k = 100, m = c(2, 0.2, 1)), cox.ph, data, weights = cens)))
"""
_LEUKAEMIA = DATA / "leuk_surv/patients.csv"
_EXPONENTIAL = FitOptions(model="exponential")
_KINDS = ("none", "independent", "gaussian", "skew")
_REPLICATES = 100


def leukaemia() -> Callable[..., SurvivalFit]:
    names, *rows = csv.reader(_LEUKAEMIA.read_text().splitlines())
    data = dict(zip(names, np.array(rows, dtype=float).T))
    covariates = {name: data[name] for name in ("age", "sex", "wbc", "tpi")}
    places = np.c_[data["xcoord"], data["ycoord"]]
    return partial(spatial_survival, places, data["time"], data["cens"], covariates=covariates)


def mgcv_seconds() -> float | None:
    return in_r(_MGCV, path=str(_LEUKAEMIA))["seconds"] if available(_LEUKAEMIA) else None


def memory() -> None:
    rng = np.random.default_rng(1)
    places, x = rng.uniform(0, 1e5, (20_000, 2)), rng.standard_normal(20_000)
    fields = {
        "time": rng.exponential(np.exp(-x - waves(places, 2e4, rng))),
        "event": (rng.random(20_000) < 0.8) * 1.0,
        "x": x,
    }
    with tempfile.TemporaryDirectory() as folder:
        layer = write_layer(Path(folder, "patients.gpkg"), places, fields)
        given = {"TIME": "time", "EVENT": "event", "COVARIATES": "x", "MODEL": 2}
        whole_job(
            "20,000 patients",
            "survival",
            INPUT=layer,
            OUTPUT_RASTER="r.tif",
            REPORT="r.html",
            **given,
        )


def study() -> None:
    """Motarjem's design: a 15 x 15 grid, beta 1, variance 1, range 3."""
    places, truth = np.indices((15, 15)).reshape(2, -1).T * 1.0, Variogram("exponential", 0, 1, 3)
    print(f"delta, censored: mean beta (MSE) for {', '.join(_KINDS)}, and Cox told the true field")
    for delta, censored in product((0, 3), (0.2, 0.8)):
        rng, betas, unidentified = np.random.default_rng([delta, int(10 * censored)]), [], 0
        for _ in range(_REPLICATES):
            data = simulate_survival(places, truth, rng, delta=delta, censored=censored)
            fit = partial(spatial_survival, places, data.time, data.event, covariance=_EXPONENTIAL)
            found = fit(covariates={"x": data.x}, frailty="skew", compare=True)
            scale = found.design.to_original[1, 1]
            by_kind = {
                other.kind: integrate(other, silent).coefficients[0] * scale
                for other in found.compared
            }
            told = fit(covariates={"x": data.x, "field": data.field}, frailty="none")
            betas.append([*(by_kind[kind] for kind in _KINDS), told.terms[0].estimate])
            unidentified += any("cannot tell" in str(note) for note in found.notes)
        cells = [
            f"{column.mean():.3f} ({np.mean((column - 1) ** 2):.3f})"
            for column in np.transpose(betas)
        ]
        print(
            f"{delta}, {censored:.0%}: {'; '.join(cells)}; delta unidentified in {unidentified}",
            flush=True,
        )
