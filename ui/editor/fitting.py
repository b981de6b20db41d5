"""Fitting a variogram for the editor, and reading what the algorithm wrote."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import numpy as np
from qgis.core import QgsProcessing, QgsVectorLayer

from ...engine.variograms.empirical import FOUR_DIRECTIONS, EmpiricalVariogram, Lags
from ...engine.variograms.storage import SavedVariogram
from .runs import VARIOGRAM, Parameters, Run, algorithm_by_id


class Fitted(NamedTuple):
    saved: SavedVariogram
    empirical: EmpiricalVariogram


class Fit(Run):
    fitted: Fitted | None = None

    def __init__(self, parameters: Parameters) -> None:
        outputs = dict.fromkeys(("OUTPUT_LAGS", "OUTPUT_VARIOGRAM"), QgsProcessing.TEMPORARY_OUTPUT)
        given = {**parameters, **outputs, "DIRECTIONS": " ".join(map(str, FOUR_DIRECTIONS))}
        super().__init__(algorithm_by_id(VARIOGRAM), given)

    def collect(self) -> None:
        saved = SavedVariogram.from_json(Path(str(self.results["OUTPUT_VARIOGRAM"])).read_bytes())
        table = self.context.getMapLayer(self.results["OUTPUT_LAGS"])
        self.fitted = Fitted(saved, _read_lags(table))


def _read_lags(table: QgsVectorLayer) -> EmpiricalVariogram:
    rows = [feature.attributes() for feature in table.getFeatures()]
    series = []
    for direction in (None, *FOUR_DIRECTIONS):
        chosen = [
            row[1:] for row in rows if (row[0] if type(row[0]) is float else None) == direction
        ]
        distance, semivariance, pairs = np.array(chosen, dtype=float).reshape(-1, 3).T
        series.append(Lags(direction, distance, semivariance, pairs.astype(np.intp)))
    reach = 1.05 * series[0].distance.max(initial=0) or 1.0
    return EmpiricalVariogram("", series[0], tuple(series[1:]), reach, 0)
