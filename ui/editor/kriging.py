"""Kriging with the editor's model, and loading the results as the toolbox does."""

from __future__ import annotations

import time

from processing.core.ProcessingResults import resultsList
from processing.gui.Postprocessing import handleAlgorithmResults
from qgis.core import QgsProcessing, QgsProcessingOutputLayerDefinition, QgsProject

from .runs import Parameters, Run, algorithm_by_id

_REPORT = "REPORT"


class Kriging(Run):
    """Ordinary kriging of a value, or Poisson kriging of counts, to the usual outputs."""

    def __init__(self, parameters: Parameters) -> None:
        method = "ordinarykriging" if parameters["VALUE"] else "poissonkriging"
        algorithm, temporary = algorithm_by_id(f"pahneh:{method}"), QgsProcessing.TEMPORARY_OUTPUT
        given = {key: parameters[key] for key in parameters if algorithm.parameterDefinition(key)}
        for output in algorithm.destinationParameterDefinitions():
            if output.createByDefault():
                loaded = QgsProcessingOutputLayerDefinition(temporary, QgsProject.instance())
                given[output.name()] = temporary if output.name() == _REPORT else loaded
        super().__init__(algorithm, given)

    def collect(self) -> None:
        label = self.algorithm.parameterDefinition(_REPORT).description()
        resultsList.addResult(self.algorithm.icon(), label, time.localtime(), self.results[_REPORT])
        handleAlgorithmResults(self.algorithm, self.context, self.feedback)
