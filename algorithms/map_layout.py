"""`pahneh:maplayout`"""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingAlgorithm

from ..engine.messages import InputError, Message, no_such_field
from ..ui import layouts
from . import reading, steps
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.destinations import FileOutput
from .kinds.inputs import MapLayer, VectorLayer
from .kinds.values import Choice, Field, Number, Text
from .parameters import common

INPUT = MapLayer("INPUT", Message("Result to map"))
UNCERTAINTY = MapLayer(
    "UNCERTAINTY",
    Message("Uncertainty"),
    Message("A variance or exceedance layer, for a second map."),
    optional=True,
)
UNCERTAINTY_AS = Choice(
    "UNCERTAINTY_AS",
    Message("Show the uncertainty"),
    optional=True,
    options=(
        ("beside", Message("As a second map")),
        ("veil", Message("On one map, by hatching or fading the uncertain places")),
    ),
)
SITES = VectorLayer(
    "SITES", Message("Places with data"), Message("To draw on a surface."), optional=True
)
LEGEND_TITLE = replace(common.LEGEND_TITLE, help=Message("Empty takes that of the result."))
TITLE = Text("TITLE", Message("Title"), Message("Empty takes that of the result."), optional=True)
SOURCE = Text("SOURCE", Message("Note on the data's source"), optional=True)
BOUNDARIES = VectorLayer("BOUNDARIES", Message("Boundaries"), optional=True)
LABEL = Field("LABEL", Message("Label the boundaries with"), optional=True, parent="BOUNDARIES")
CONTOURS = VectorLayer("CONTOURS", Message("Contours"), optional=True)
CLUSTERS = VectorLayer(
    "CLUSTERS", Message("Cluster outlines"), Message("From a scan."), optional=True
)
DPI = Number("DPI", Message("Dots per inch"), advanced=True, default=300, whole=True, least=50)
OUTPUT = FileOutput("OUTPUT", Message("Map"), extension="pdf", others=("png", "svg"))
_MOST_DPI = 1200


class MapLayout(Algorithm):
    key = "maplayout"
    group_key = "publishing"
    manual_page = "publishing"
    title = Message("Print layout")
    tag_text = Message("map, figure, export, PDF, PNG, SVG, publish")
    help_text = (
        Message(
            "Turns a result into a page with a title, legends, a scale and a note, and exports it."
        ),
        Message(
            "Choose it for a figure in a paper or a report. Give the variance or the exceedance "
            "layer too, so that readers see how sure the map is. A result over time becomes a page "
            "of small maps."
        ),
        Message(
            "The layout stays in the project, under Project > Layouts, where you can edit it. It "
            "draws copies of the layers, which are in a group of their own. The project stores "
            "their shapes and mapped values, so a later run does not change the layout."
        ),
    )
    declared = (
        INPUT,
        UNCERTAINTY,
        UNCERTAINTY_AS,
        TITLE,
        LEGEND_TITLE,
        SOURCE,
        BOUNDARIES,
        LABEL,
        CONTOURS,
        CLUSTERS,
        SITES,
        DPI,
        replace(common.LANGUAGE, advanced=False),
        OUTPUT,
    )
    named = (("LAYOUT", Message("Name of the layout")),)

    def flags(self) -> QgsProcessingAlgorithm.Flags:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def execute(self, job: Job) -> None:
        if job[DPI] > _MOST_DPI:
            raise InputError(
                "“{setting}” must be at most {most}, but is {value}.",
                setting=DPI.label,
                most=_MOST_DPI,
                value=job[DPI],
            )
        for drawn in (INPUT, UNCERTAINTY, BOUNDARIES, CONTOURS, CLUSTERS, SITES):
            if job[drawn] is not None:
                reading.check_extent(job, drawn.label, job[drawn])
        boundaries = job[BOUNDARIES]
        if (
            boundaries is not None
            and job[LABEL]
            and boundaries.fields().lookupField(job[LABEL]) < 0
        ):
            raise no_such_field(BOUNDARIES.label, job[LABEL], boundaries.fields().names())
        if job[UNCERTAINTY_AS] == "veil" and job[UNCERTAINTY] is None:
            raise InputError("To hatch or fade the uncertain places, choose “Uncertainty” too.")
        sheets = steps.Sheets(
            job[INPUT],
            job[UNCERTAINTY],
            is_veiled=job[UNCERTAINTY_AS] == "veil",
            boundaries=boundaries,
            label=job[LABEL],
            contours=job[CONTOURS],
            clusters=job[CLUSTERS],
            sites=job[SITES],
        )
        words = layouts.Words(job[TITLE], job[SOURCE], job[LEGEND_TITLE])
        progress = job.stage(stages.DRAWING_PAGE)
        job.at_commit(steps.make_page(job, sheets, words, OUTPUT, job[DPI], progress))
