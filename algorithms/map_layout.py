"""`pahneh:maplayout`"""

from __future__ import annotations

from dataclasses import replace
from tempfile import gettempdir

from qgis.core import QgsProcessingAlgorithm, QgsProject

from ..engine.messages import InputError, Message, no_such_field
from ..i18n import Language
from ..ui import layouts
from . import reading
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .frame.staging import unwritable, writing
from .kinds.destinations import FileOutput
from .kinds.inputs import MapLayer, VectorLayer
from .kinds.values import Field, Number, Text
from .parameters import common

INPUT = MapLayer("INPUT", Message("Result to map"))
UNCERTAINTY = MapLayer(
    "UNCERTAINTY",
    Message("Uncertainty"),
    Message("A variance or exceedance layer, for a second map."),
    optional=True,
)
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
    title = Message("Print layout")
    tag_text = Message("map, figure, export, PDF, PNG, SVG, publish")
    help_text = (
        Message(
            "Turns a result into a page with a title, legends, a scale and a note, and exports it."
        ),
        Message(
            "Choose it for a figure in a paper or a report. Give the variance or the exceedance "
            "layer too, so that readers see how sure the map is."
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
        TITLE,
        SOURCE,
        BOUNDARIES,
        LABEL,
        CONTOURS,
        CLUSTERS,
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
        for drawn in (INPUT, UNCERTAINTY, BOUNDARIES, CONTOURS, CLUSTERS):
            if job[drawn] is not None:
                reading.check_extent(job, drawn.label, job[drawn])
        language, progress = job.language, job.stage(stages.DRAWING_PAGE)
        given = ((job[INPUT], "estimate"), (job[UNCERTAINTY], "variance"))
        results = [
            layouts.result_copy(layer, field, language)
            for layer, field in given
            if layer is not None
        ]
        clusters = [] if job[CLUSTERS] is None else [layouts.clusters_copy(job[CLUSTERS], language)]
        overlays = [*clusters]
        if (boundaries := job[BOUNDARIES]) is not None:
            if job[LABEL] and boundaries.fields().lookupField(job[LABEL]) < 0:
                raise no_such_field(BOUNDARIES.label, job[LABEL], boundaries.fields().names())
            overlays.append(layouts.boundaries_copy(boundaries, job[LABEL], language))
        # The contours are those of the estimate, and would mislead on the other map.
        contours = [] if job[CONTOURS] is None else [layouts.contours_copy(job[CONTOURS], language)]
        project, is_placed = (
            job.call.context.project(),
            reading.on_earth(results[0].crs()).isValid(),
        )
        if not is_placed:
            job.warn(
                Message("The layer has no CRS, so the map has no scale bar and no north arrow.")
            )
        scratch = None if project else QgsProject()
        figure = layouts.make_figure(
            project or scratch,
            results,
            [contours + overlays, overlays],
            job[TITLE],
            job[SOURCE],
            language,
            is_placed,
            clusters,
        )
        progress(0.6)
        if (path := job.staged(OUTPUT)) and not layouts.export(figure.layout, path, job[DPI]):
            raise unwritable(
                job.results[OUTPUT.name], job.interface.text(Message("the export did not finish"))
            )
        progress(1)
        if project:
            job.at_commit(lambda: job.results.update(LAYOUT=_keep(project, figure, language)))
        else:
            del figure  # before the project that it points to


def _keep(project: QgsProject, figure: layouts.Figure, language: Language) -> str:
    with writing(gettempdir()):
        return layouts.keep(project, figure.layout, figure.layers, language)
