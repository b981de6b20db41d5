"""Writes the shipped models. Run it as `python3 -m pahneh.scripts.build_workflows`."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterString,
)
from qgis.PyQt.QtCore import QPointF

from ..algorithms.kinds.values import use_picker
from ..algorithms.provider import Provider
from ..algorithms.workflows import OWN_HELP, WORKFLOWS
from ..ui.pickers.hints import Hints

FOLDER = Path(__file__).parent.parent / "algorithms" / "workflows"
Source = QgsProcessingModelChildParameterSource


class Asked(NamedTuple):
    """An input of the model, defined as its first user defines it."""

    name: str
    column: Hints | None = None
    """For a column of the spreadsheet, which is not a layer yet."""
    is_needed: bool = False
    """Although the step could do without it."""


class Made(NamedTuple):
    child: str
    output: str


def _asked(*names: str) -> dict[str, Asked]:
    return {name: Asked(name) for name in names}


def _layout(estimate: Made, **more: Made | Asked) -> tuple[str, dict[str, Any], list[str]]:
    asked = _asked("TITLE", "SOURCE", "LANGUAGE")
    return "maplayout", {"INPUT": estimate, **more, **asked}, ["OUTPUT"]


_KEYS = _asked("INPUT", "INPUT_KEY", "TABLE", "TABLE_KEY")
_SUBJECT = {"SUBJECT": Asked("SUBJECT")}
_RESULTS = ["OUTPUT", "OUTPUT_VARIANCE", "REPORT"]
# Each step is an algorithm, its inputs, and those of its outputs that are the model's too.
STEPS: dict[str, list[tuple[str, dict[str, Any], list[str]]]] = {
    "spreadsheettomap": [
        ("jointable", {**_KEYS, **_SUBJECT}, ["OUTPUT_UNMATCHED"]),
        (
            "standardize",
            {
                **_KEYS,
                "TABLE": Made("jointable", "OUTPUT_TABLE"),
                "STRATA": Asked("STRATA", Hints(file="TABLE", several=True)),
                "CASES": Asked("CASES", Hints("cases", file="TABLE")),
                "POPULATION": Asked("POPULATION", Hints("population", file="TABLE")),
                **_SUBJECT,
            },
            [],
        ),
        (
            "poissonkriging",
            {
                "INPUT": Made("standardize", "OUTPUT"),
                "CASES": Made("standardize", "OBSERVED_FIELD"),
                "POPULATION": Made("standardize", "EXPECTED_FIELD"),
                "PER": 1,
                "LANGUAGE": Asked("LANGUAGE"),
                **_SUBJECT,
            },
            _RESULTS,
        ),
        _layout(
            Made("poissonkriging", "OUTPUT"), UNCERTAINTY=Made("poissonkriging", "OUTPUT_VARIANCE")
        ),
    ],
    "surveytomap": [
        (
            "directestimates",
            {
                **_KEYS,
                **_asked("VALUE", "WEIGHT", "CLUSTER"),
                "SMOOTH_VARIANCES": True,
                **_SUBJECT,
            },
            [],
        ),
        (
            "fayherriot",
            {
                "INPUT": Made("directestimates", "OUTPUT"),
                "DIRECT": Made("directestimates", "ESTIMATE_FIELD"),
                "SAMPLING_VARIANCE": Made("directestimates", "VARIANCE_FIELD"),
                **_asked("COVARIATES", "TRANSFORM", "LANGUAGE"),
                **_SUBJECT,
            },
            _RESULTS,
        ),
        _layout(Made("fayherriot", "OUTPUT"), UNCERTAINTY=Made("fayherriot", "OUTPUT_VARIANCE")),
    ],
    "householdstomap": [
        (
            "surveyprevalence",
            {
                **_KEYS,
                **_asked("VALUE", "WEIGHT", "CLUSTER", "STRATUM", "COVARIATES", "LANGUAGE"),
                **_SUBJECT,
            },
            _RESULTS,
        ),
        _layout(
            Made("surveyprevalence", "OUTPUT"),
            UNCERTAINTY=Made("surveyprevalence", "OUTPUT_VARIANCE"),
        ),
    ],
    "prevalencetomap": [
        (
            "sglmm",
            {
                "FAMILY": 1,
                **_asked(
                    "INPUT",
                    "CASES",
                    "POPULATION",
                    "COVARIATE_RASTERS",
                    "THRESHOLD",
                    "MASK",
                    "CELL_SIZE",
                    "LANGUAGE",
                    "SUBJECT",
                ),
            },
            ["OUTPUT_RASTER", "OUTPUT_VARIANCE_RASTER", "OUTPUT_EXCEEDANCE_RASTER", "REPORT"],
        ),
        _layout(
            Made("sglmm", "OUTPUT_RASTER"),
            UNCERTAINTY=Made("sglmm", "OUTPUT_EXCEEDANCE_RASTER"),
            SITES=Made("sglmm", "OUTPUT"),
            BOUNDARIES=Asked("BOUNDARIES"),
        ),
    ],
    "yearstomaps": [
        (
            "spacetime",
            {
                **_KEYS,
                **_asked("PERIOD", "CASES", "POPULATION", "FORECAST", "LANGUAGE"),
                **_SUBJECT,
            },
            ["OUTPUT", "OUTPUT_TRENDS", "REPORT"],
        ),
        _layout(Made("spacetime", "OUTPUT")),
    ],
    "casestoalerts": [
        (
            "countcases",
            {
                **_KEYS,
                **{
                    name: Asked(name, is_needed=True) for name in ("INPUT_KEY", "TABLE_KEY", "DATE")
                },
                "PERIOD_LENGTH": 2,
                **_asked("FIRST_DATE", "LAST_DATE"),
            },
            ["OUTPUT_UNMATCHED"],
        ),
        (
            "spacetimescan",
            {
                **_asked("INPUT", "INPUT_KEY", "MAX_RADIUS", "MINIMUM_COUNT", "LANGUAGE"),
                "TABLE": Made("countcases", "OUTPUT_TABLE"),
                "TABLE_KEY": Asked("INPUT_KEY"),
                "PERIOD": "period",
                "CASES": "cases",
                "PROSPECTIVE": True,
                "MAX_PERIODS": 4,
                **_SUBJECT,
            },
            ["OUTPUT", "OUTPUT_CLUSTERS", "REPORT"],
        ),
        _layout(Made("spacetimescan", "OUTPUT"), CLUSTERS=Made("spacetimescan", "OUTPUT_CLUSTERS")),
    ],
}


def build(key: str) -> None:
    model = QgsProcessingModelAlgorithm(key, "Pahneh")
    for index, (name, inputs, outputs) in enumerate(STEPS[key]):
        child = QgsProcessingModelChildAlgorithm(f"pahneh:{name}")
        algorithm = child.algorithm()
        child.setChildId(name)
        child.setDescription(algorithm.displayName())
        child.setPosition(QPointF(520, 80 + 170 * index))
        # The designer marks a step as invalid if a parameter has no source, default or not.
        defaults = {one.name(): one.defaultValue() for one in algorithm.parameterDefinitions()}
        for parameter, given in {
            **{k: v for k, v in defaults.items() if v is not None},
            **inputs,
        }.items():
            child.addParameterSources(
                parameter, [_source(model, algorithm.parameterDefinition(parameter), given)]
            )
        handed_on = {}
        for row, output in enumerate(outputs):
            definition = algorithm.parameterDefinition(output)
            handed_on[output] = final = QgsProcessingModelOutput(output, definition.description())
            if not definition.createByDefault():
                final.setDefaultValue(QgsProcessing.TEMPORARY_OUTPUT)
            final.setChildId(name)
            final.setChildOutputName(output)
            final.setPosition(QPointF(860, 80 + 170 * index + 50 * row))
        child.setModelOutputs(handed_on)
        model.addChildAlgorithm(child)
    asked = [one.name() for one in model.parameterDefinitions() if not one.isDestination()]
    model.setParameterOrder(sorted(asked, key=lambda name: name in _SUBJECT))
    for name, text in OWN_HELP.get(key, {}).items():
        model.parameterDefinition(name).setHelp(str(text))
    model.updateDestinationParameters()
    model.setHelpContent({"ALG_DESC": str(WORKFLOWS[key][1])})
    model.toFile(str(FOLDER / f"{key}.model3"))


def _source(
    model: QgsProcessingModelAlgorithm, definition: QgsProcessingParameterDefinition, given: object
) -> QgsProcessingModelChildParameterSource:
    if isinstance(given, Made):
        return Source.fromChildOutput(*given)
    if not isinstance(given, Asked):
        return Source.fromStaticValue(given)
    if model.parameterDefinition(given.name) is None:
        component = QgsProcessingModelParameter(given.name)
        component.setPosition(QPointF(140, 50 + 60 * len(model.parameterComponents())))
        asked = definition.clone()
        if given.column:
            asked = QgsProcessingParameterString(given.name, definition.description())
            asked.setHelp(definition.help())
            use_picker(asked, given.column)
        if given.is_needed:
            asked.setFlags(asked.flags() & ~QgsProcessingParameterDefinition.Flag.FlagOptional)
        model.addModelParameter(asked, component)
    return Source.fromModelParameter(given.name)


if __name__ == "__main__":
    os.environ.update(QT_QPA_PLATFORM="offscreen", PAHNEH_LANG="en")
    application, provider = QgsApplication([], False), Provider()
    application.initQgis()
    application.processingRegistry().addProvider(provider)
    for workflow in WORKFLOWS:
        build(workflow)
    application.exitQgis()
