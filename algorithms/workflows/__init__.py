"""The shipped models. `scripts/build_workflows.py` makes their files."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingModelAlgorithm

from ...engine.messages import Message
from ...i18n import interface_language
from ...ui.icons import icon, icon_path
from ..frame.algorithm import help_html, search_tags

GROUP = Message("Workflows")
WORKFLOWS = {
    "spreadsheettomap": (
        Message("From a spreadsheet to a risk map"),
        Message(
            "Reads a spreadsheet of cases and population by area and age, standardises it, smooths "
            "the relative risk by Poisson kriging, and exports the map beside its variance. Type "
            "the columns' headings, with a semicolon between strata."
        ),
    ),
    "surveytomap": (
        Message("From survey records to a small-area map"),
        Message(
            "Turns weighted survey records into direct estimates, improves them with the "
            "Fay-Herriot model, and exports a map of every area, sampled or not, beside its mean "
            "squared error."
        ),
    ),
    "prevalencetomap": (
        Message("From a prevalence survey to an exceedance map"),
        Message(
            "Fits a binomial spatial GLMM to the numbers tested and positive at each site, and "
            "exports the map of prevalence beside the probability that it exceeds the threshold, "
            "which is a proportion."
        ),
    ),
}
_TAGS = Message("model, workflow, map, PDF")


class Workflow(QgsProcessingModelAlgorithm):
    """A model whose id stays the same, while its words follow the interface."""

    def __init__(self, key: str) -> None:
        super().__init__()
        path = str(Path(__file__).with_name(f"{key}.model3"))
        self.fromFile(path)
        self.setSourceFilePath(path)
        self._key, language = key, interface_language()
        for definition in self.parameterDefinitions():
            step, _, output = definition.name().rpartition(":")
            if step:
                made_by = self.childAlgorithms()[step]
                definition.setDescription(
                    made_by.algorithm().parameterDefinition(output).description()
                )
            else:
                template = definition.description()
                definition.setDescription(language.label(Message(template)))

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        # The layout needs its layers even where the user does not want to keep them.
        layout = self.childAlgorithms()["maplayout"].parameterSources()
        names = (
            f"{layout[name][0].outputChildId()}:{layout[name][0].outputName()}"
            for name in ("INPUT", "UNCERTAINTY")
        )
        needed = {
            name: QgsProcessing.TEMPORARY_OUTPUT for name in names if not parameters.get(name)
        }
        return super().processAlgorithm({**parameters, **needed}, context, feedback)

    def createInstance(self) -> Workflow:
        return Workflow(self._key)

    def displayName(self) -> str:
        return interface_language().text(WORKFLOWS[self._key][0])

    def group(self) -> str:
        return interface_language().text(GROUP)

    def groupId(self) -> str:
        return "workflows"

    def shortHelpString(self) -> str:
        return help_html(WORKFLOWS[self._key][1:])

    def tags(self) -> list[str]:
        return search_tags(WORKFLOWS[self._key][0], _TAGS)

    def icon(self) -> Any:
        return icon("workflow")

    def svgIconPath(self) -> str:
        return icon_path("workflow")
