"""Charts of a variogram and its model."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..engine.messages import DISTANCE_UNITS, Message
from ..engine.variograms.empirical import EmpiricalVariogram
from ..engine.variograms.models import Variogram
from .charts import BLUE, RED, SERIES, Panel

_FEWEST_PAIRS = 15


def draw_overall(panel: Panel, empirical: EmpiricalVariogram, model: Variogram, unit: str) -> None:
    draw_lags(panel, empirical)
    draw_model(panel, empirical, model, RED, Message("Model"))
    finish(panel, empirical, unit)


def draw_lags(panel: Panel, empirical: EmpiricalVariogram) -> None:
    lags = empirical.overall
    if len(lags.pairs):
        sizes = 10 + 50 * lags.pairs / lags.pairs.max()
        name = panel.text(Message("Data"))
        panel.axes.scatter(lags.distance, lags.semivariance, sizes, BLUE, label=name)


def draw_model(
    panel: Panel, empirical: EmpiricalVariogram, model: Variogram, colour: str, name: Any
) -> None:
    """Under anisotropy the curve is the model's mean over all directions."""
    distances = curve_distances(empirical)
    curves = [model.semivariance(distances, angle) for angle in range(0, 180, 10)]
    panel.line(distances, np.mean(curves, axis=0), colour, name)


def draw_directions(
    panel: Panel, empirical: EmpiricalVariogram, model: Variogram, unit: str
) -> None:
    distances = curve_distances(empirical)
    for index, lags in enumerate(empirical.directional):
        colour, marker = SERIES[index % len(SERIES)], "os^Dv"[index % 5]
        name = panel.text(Message("{angle}°", angle=lags.direction))
        # A lag of a few pairs can be so far out that it flattens the rest.
        firm = lags.pairs >= min(_FEWEST_PAIRS, lags.pairs.max(initial=0) / 4)
        points = lags.distance[firm], lags.semivariance[firm]
        panel.axes.plot(*points, marker, color=colour, markersize=4, label=name)
        if model.ratio != 1:
            panel.line(distances, model.semivariance(distances, lags.direction), colour)
    if model.ratio == 1:
        panel.line(distances, model.semivariance(distances), "#333")
    finish(panel, empirical, unit)


def curve_distances(empirical: EmpiricalVariogram) -> np.ndarray:
    return np.linspace(1e-6, 1, 150) * empirical.max_distance


def finish(panel: Panel, empirical: EmpiricalVariogram, unit: str) -> None:
    panel.axes.set_xlim(0, empirical.max_distance)
    panel.axes.set_ylim(bottom=0 if panel.axes.dataLim.y0 >= 0 else None)
    panel.label(Message("Distance ({unit})", unit=DISTANCE_UNITS[unit]), Message("Semivariance"))
