"""`pahneh:sampledata`"""

from __future__ import annotations

import shutil
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputMapLayer,
    QgsProcessingParameterDefinition,
)

from ..engine.messages import Message
from ..i18n import Language, interface_language
from ..ui.sample_view import SampleView
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .frame.staging import writing
from .kinds.destinations import FolderOutput
from .kinds.values import Choices

_FOLDER = Path(__file__).parent.parent / "samples"
_TUTORIAL = ("nc_sids.gpkg", "simulated_registry.csv")


class _Samples(Choices):
    def definition(self, language: Language) -> QgsProcessingParameterDefinition:
        definition, names = super().definition(language), [name for name, _ in self.options]
        definition.setDefaultValue([names.index(name) for name in _TUTORIAL])
        return definition


SAMPLES = _Samples(
    "SAMPLES",
    Message("Samples"),
    options=(
        ("nc_sids.gpkg", Message("Sudden infant deaths, North Carolina")),
        ("china_cancer.gpkg", Message("Cancer mortality, rural China")),
        ("ningdu.gpkg", Message("Ningdu, a place to predict at in China")),
        ("simulated_survey.gpkg", Message("Simulated prevalence survey")),
        ("simulated_wetness.tif", Message("Simulated wetness, a covariate of the survey")),
        ("simulated_households.csv", Message("Simulated household survey, North Carolina")),
        ("simulated_patients.gpkg", Message("Simulated patients, North Carolina")),
        ("simulated_registry.csv", Message("Simulated cases by age, North Carolina")),
        ("simulated_outbreak.csv", Message("Simulated list of cases, North Carolina")),
        ("simulated_years.csv", Message("Simulated cases by year, North Carolina")),
    ),
)
OUTPUT = FolderOutput("OUTPUT", Message("Folder for the copies"))


class SampleData(Algorithm):
    key = "sampledata"
    group_key = "data"
    manual_page = "tutorial"
    title = Message("Load sample data")
    tag_text = Message("example, demo, tutorial")
    help_text = (
        Message("Adds copies of the plugin's sample layers to the project."),
        Message("The tutorial's two samples are chosen already. Tick others under “Samples”."),
        Message(
            "North Carolina: try Poisson kriging with SID74 as cases and BIR74 as population. The "
            "data are from Cressie (1991), through the R package spData."
        ),
        Message(
            "China: try ordinary kriging of total, the deaths per 100,000 in 1975. The figures are "
            "from Chen and others (1990), as tabulated by Lai."
        ),
        Message(
            "The survey is simulated: try the binomial spatial GLMM with positive as cases, tested "
            "as population, and wetness as a covariate raster."
        ),
        Message(
            "The households are simulated too: try direct estimates of uninsured for North "
            "Carolina, with FIPS as both keys, and then the Fay-Herriot model."
        ),
        Message("The patients are simulated as well: try Spatial survival with time, event and x."),
        Message(
            "So are the cases by age: try Standardise rates, with NAME and county as the keys."
        ),
        Message(
            "The same keys serve for the simulated list of cases, in the workflow for alerts, and "
            "for the simulated cases by year, in Risk over space and time."
        ),
    )
    declared = (SAMPLES, OUTPUT)

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(config)
        for name, label in SAMPLES.options:
            self.addOutput(
                QgsProcessingOutputMapLayer(_key(name), interface_language().text(label))
            )

    def execute(self, job: Job) -> None:
        folder, context = OUTPUT.folder(job.call), job.call.context
        job.results[OUTPUT.name] = str(folder)
        chosen = [option for option in SAMPLES.options if option[0] in job[SAMPLES]]
        # A script that names no samples may read any of the outputs.
        copied = chosen if SAMPLES.is_given(job.call) else SAMPLES.options
        for index, (name, _) in enumerate(copied):
            copy = _unused(folder / name)
            with writing(copy):
                shutil.copyfile(_FOLDER / name, job.staging.reserve(copy))
            job.results[_key(name)] = str(copy)
            job.stage(stages.COPYING)((index + 1) / len(copied))

        def load() -> None:
            view = SampleView(context.project(), [job.results[_key(name)] for name, _ in chosen])
            for name, label in chosen:
                title = job.interface.label(label)
                details = QgsProcessingContext.LayerDetails(title, context.project(), _key(name))
                details.forceName = True
                details.setPostProcessor(view.post_processor())
                context.addLayerToLoadOnCompletion(job.results[_key(name)], details)

        if context.project():
            job.at_commit(load)


def _key(name: str) -> str:
    return Path(name).stem.upper()


def _unused(path: Path) -> Path:
    """An earlier copy may hold the user's edits."""
    names = (path.with_stem(f"{path.stem}_{number}") if number > 1 else path for number in count(1))
    return next(name for name in names if not name.exists())
