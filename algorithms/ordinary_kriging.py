"""`pahneh:ordinarykriging`"""

from __future__ import annotations

from dataclasses import replace

from .. import engine
from ..engine.messages import Message
from ..engine.progress import span
from ..ui import reports
from . import reading, writing
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .parameters import common, grids, variograms
from .parameters.transform import TRANSFORM

NEIGHBOURS = replace(
    variograms.NEIGHBOURS,
    help=Message(
        "How many of the nearest observations each estimate uses. 0 means all. Empty means all "
        "up to 1,000 places, and 32 beyond that."
    ),
    optional=True,
    default=None,
)


class OrdinaryKriging(Algorithm):
    key = "ordinarykriging"
    group_key = "kriging"
    manual_page = "ordinary-kriging"
    title = Message("Ordinary kriging")
    tag_text = Message("interpolation, surface, raster, contours, geostatistics")
    help_text = (
        Message("Interpolates a measured value to a continuous surface, with its variance."),
        Message(
            "Choose it for values that are about equally precise everywhere, such as a pollutant "
            "or rates from large populations. For cases among small populations, choose Poisson "
            "kriging. Polygons are represented by their centroids."
        ),
        Message(
            "The surface passes through the observations. Its variance grows with distance from "
            "them, so trust the map least where the variance raster is darkest."
        ),
        Message(
            "For positive values with a long upper tail, set “Transform” to Log under the advanced "
            "parameters. The results stay in the values' own units, and the report says when the "
            "data call for it."
        ),
    )
    declared = (
        common.INPUT,
        common.VALUE,
        *grids.GRID,
        grids.TARGETS,
        common.THRESHOLD,
        NEIGHBOURS,
        common.DISTANCE,
        variograms.VARIOGRAM,
        *variograms.VARIOGRAM_FIT,
        *common.READING_AND_LANGUAGE,
        *common.LEGEND,
        *grids.SURFACE_OUTPUTS,
        grids.OUTPUT_TARGETS,
        common.OUTPUT_AT_INPUT,
        common.OUTPUT_EXCEEDANCE,
        common.OUTPUT_PARAMETERS,
        common.REPORT,
        TRANSFORM,
    )
    headline = (*variograms.VARIOGRAM_HEADLINE, common.MEAN)

    def execute(self, job: Job) -> None:
        features, field = reading.input_layer(job), job[common.VALUE]
        values, quantity = reading.measured_values(job, features, field), job.subject.quantity
        ruler = reading.Ruler(job, features)
        canvas, targets = reading.plan_canvas(job, ruler), reading.targets(job, ruler)
        options = reading.saved_or_fit_options(
            job, ruler.unit, field=field, transform=job[TRANSFORM]
        )
        centres = ruler.input.centres

        surface = engine.ordinary_kriging(
            centres,
            values,
            variogram=options,
            neighbours=job[NEIGHBOURS],
            threshold=job[common.THRESHOLD],
            progress=job.stage(stages.FITTING_VARIOGRAM.until(stages.PREDICTING_CELLS)),
            transform=job[TRANSFORM],
        )
        job.warn_all(surface.notes)

        data = surface.data
        writing.fit(job, surface.fit, data.mean)
        variance = job.wants(
            grids.OUTPUT_VARIANCE_RASTER, grids.OUTPUT_EXCEEDANCE_RASTER, common.REPORT
        )
        drawn = writing.surface(
            job,
            ruler,
            canvas,
            lambda cells, progress: surface.at(cells.points, progress, variance=variance),
            quantity,
            surface.threshold,
        )
        if targets:
            found = surface.at(targets.centres, job.stage(stages.PREDICTING_TARGETS))
            writing.targets(job, targets.features, found, quantity)
        if job.wants(common.OUTPUT, common.OUTPUT_EXCEEDANCE) or (
            job.wants(common.REPORT) and not drawn
        ):
            found = surface.at(data.snapped(centres), job.stage(stages.PREDICTING_INPUT))
            found = replace(found, flags=data.row_flags(centres))
            writing.estimates(job, features, found, quantity, surface.threshold)
        if job.wants(common.REPORT):
            progress = job.stage(stages.CHECKING_MODEL)
            job.warn_all(surface.advice(span(progress, 0, 0.3)))
            sections = reports.ordinary_sections(
                surface, quantity, drawn, ruler.unit, options.lags, span(progress, 0.3, 1)
            )
            writing.report(job, sections)
