"""The `pahneh` Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from ..engine.messages import Message
from ..i18n import interface_language
from ..ui.icons import icon, icon_path
from .bym import Bym
from .count_cases import CountCases
from .direct_estimates import DirectEstimatesAlgorithm
from .fay_herriot import FayHerriot
from .hot_spots import HotSpotsAlgorithm
from .join_table import JoinTable
from .map_layout import MapLayout
from .ordinary_kriging import OrdinaryKriging
from .poisson_kriging import PoissonKriging
from .poisson_surface import PoissonSurface
from .rates import RatesAlgorithm
from .risk_map import RiskMapAlgorithm
from .sample_data import SampleData
from .scan import ScanAlgorithm
from .sglmm import Sglmm
from .simulate_survival import SimulateSurvival
from .space_time import SpaceTime
from .space_time_scan import SpaceTimeScan
from .standardize import Standardize
from .survey_prevalence import SurveyPrevalenceAlgorithm
from .survival import Survival
from .variogram import VariogramAlgorithm
from .workflows import WORKFLOWS, Workflow

ALGORITHMS = (
    RiskMapAlgorithm,
    PoissonKriging,
    PoissonSurface,
    OrdinaryKriging,
    VariogramAlgorithm,
    Sglmm,
    Bym,
    SpaceTime,
    ScanAlgorithm,
    SpaceTimeScan,
    HotSpotsAlgorithm,
    SurveyPrevalenceAlgorithm,
    DirectEstimatesAlgorithm,
    FayHerriot,
    Survival,
    SimulateSurvival,
    JoinTable,
    CountCases,
    Standardize,
    RatesAlgorithm,
    MapLayout,
    SampleData,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "pahneh"

    def name(self) -> str:
        return interface_language().text(Message("Pahneh"))

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return icon("pahneh")

    def svgIconPath(self) -> str:
        return icon_path("pahneh")

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 asks for instead: GDAL's driver with each extension."""
        return [("GTiff", extension) for extension in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        # A model finds its steps in the registry, so it can be loaded only once they are there.
        if QgsApplication.processingRegistry().providerById(self.id()):
            self.load_workflows()

    def load_workflows(self) -> None:
        self._workflows = [Workflow(key) for key in WORKFLOWS]
        for workflow in self._workflows:
            self.addAlgorithm(workflow)
