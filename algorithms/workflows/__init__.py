"""The shipped models. `scripts/build_workflows.py` makes their files."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
)
from qgis.PyQt.QtGui import QIcon

from ...engine.messages import Message
from ...i18n import Language, interface_language
from ...ui.icons import icon, icon_path
from ...ui.manual import help_url
from ...ui.pickers.hints import Hints
from ..frame.algorithm import help_html, search_tags
from ..kinds.tables import with_files_unchecked
from ..kinds.values import use_picker

GROUP = Message("Workflows")
WORKFLOWS = {
    "spreadsheettomap": (
        Message("From a spreadsheet to a risk map"),
        Message(
            "Reads a spreadsheet of cases and population by area and age, standardises it, smooths "
            "the relative risk by Poisson kriging, and exports the map beside its variance. Choose "
            "the file first, and its columns are offered."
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
    "householdstomap": (
        Message("From a household survey to a prevalence map"),
        Message(
            "Estimates the prevalence in every district from yes-or-no records with their weights, "
            "strata and clusters, and exports the map beside its variance. Districts with no "
            "sample get an estimate too."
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
    "yearstomaps": (
        Message("From a spreadsheet of years to a page of maps"),
        Message(
            "Reads a spreadsheet of cases and population by area and period, estimates the risk "
            "over space and time, and exports a small map of every period with one legend. To "
            "adjust for age, run Standardise rates with a period first, and give its table."
        ),
    ),
    "casestoalerts": (
        Message("From a list of cases to this week's alerts"),
        Message(
            "Counts a list of cases by area and week, and maps the clusters that are still going "
            "on in the last week. It needs no population. Give a few months of cases, so that the "
            "scan learns what is usual in each area."
        ),
    ),
}
OWN_HELP = {
    "yearstomaps": {"CASES": Message("The number of cases in each row.")},
    "casestoalerts": {
        "DATE": Message("Of each case, Gregorian or Solar Hijri."),
        "TABLE_KEY": Message("The area that each row belongs to."),
    },
    "spreadsheettomap": {"CASES": Message("The number of cases in each row.")},
    "prevalencetomap": {
        "CASES": Message("The number who tested positive at each site."),
        "POPULATION": Message("The number tested. Leave it empty if each row is one person."),
    },
}
"""Help for the inputs whose steps' own help speaks of settings that the workflow lacks."""
_TAGS = Message("model, workflow, map, PDF")


class Workflow(QgsProcessingModelAlgorithm):
    """A model whose id stays the same, while its words follow the interface."""

    def __init__(self, key: str) -> None:
        super().__init__()
        path = str(Path(__file__).with_name(f"{key}.model3"))
        self.fromFile(path)
        self.setSourceFilePath(path)
        self._key = key
        language = interface_language()
        for definition in self.parameterDefinitions():
            if not definition.isDestination():
                _adapt(definition, language)
        for name in self.childAlgorithms():
            _translate_step(self.childAlgorithm(name))
        self.updateDestinationParameters()
        self.setHelpContent({"ALG_DESC": language.label(WORKFLOWS[key][1])})

    def checkParameterValues(
        self, parameters: dict[str, object], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        # A step would suggest an alternative that the workflow does not have.
        for definition in self.parameterDefinitions():
            if Hints.of(definition).instead and not parameters.get(definition.name()):
                missing = Message(
                    "Choose a field for “{setting}”.", setting=definition.description()
                )
                return False, interface_language().label(missing)
        return super().checkParameterValues(with_files_unchecked(self, parameters), context)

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

    def helpUrl(self) -> str:
        return help_url("workflows")

    def tags(self) -> list[str]:
        return search_tags(WORKFLOWS[self._key][0], _TAGS)

    def icon(self) -> QIcon:
        return icon("workflow")

    def svgIconPath(self) -> str:
        return icon_path("workflow")


def _adapt(definition: QgsProcessingParameterDefinition, language: Language) -> None:
    """The file is in English, and names the pickers as they are in a folder called pahneh."""

    def translated(template: str) -> str:
        return template and language.label(Message(template))

    definition.setDescription(translated(definition.description()))
    definition.setHelp(translated(definition.help()))
    if isinstance(definition, QgsProcessingParameterEnum):
        definition.setOptions([translated(option) for option in definition.options()])
    if "class" in definition.metadata().get("widget_wrapper", {}):
        use_picker(definition, Hints.of(definition))


def _translate_step(step: QgsProcessingModelChildAlgorithm) -> None:
    algorithm, outputs = step.algorithm(), step.modelOutputs()
    step.setDescription(algorithm.displayName())
    for name, output in outputs.items():
        output.setDescription(algorithm.parameterDefinition(name).description())
    step.setModelOutputs(outputs)
