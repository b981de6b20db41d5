"""`pahneh:ordinarykriging`"""

from __future__ import annotations

from dataclasses import replace

from ..engine.messages import Message
from .frame.algorithm import Algorithm
from .frame.job import Job
from .parameters import common, grids
from .parameters import variograms as model

NEIGHBOURS = replace(
    model.NEIGHBOURS,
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
    )
    declared = (
        common.INPUT,
        common.VALUE,
        *grids.GRID,
        grids.TARGETS,
        common.THRESHOLD,
        NEIGHBOURS,
        common.DISTANCE,
        model.VARIOGRAM,
        *model.VARIOGRAM_FIT,
        *common.READING_AND_LANGUAGE,
        *grids.SURFACE_OUTPUTS,
        grids.OUTPUT_TARGETS,
        common.OUTPUT_AT_INPUT,
        common.OUTPUT_PARAMETERS,
        common.REPORT,
    )
    headline = (*model.VARIOGRAM_HEADLINE, common.MEAN)

    def execute(self, job: Job) -> None:
        from ..engine.kriging.ordinary import ordinary_kriging
        from ..ui.quantities import Quantity
        from .reading.canvas import plan_canvas
        from .reading.features import read_input
        from .reading.ruler import Ruler
        from .writing import results
        from .writing.surfaces import read_targets, write_surface

        features = read_input(job)
        field = job[common.VALUE]
        values, quantity = features.numbers(field), Quantity(field)
        ruler = Ruler(job, features)
        canvas, targets = plan_canvas(job, ruler), read_targets(job, ruler)
        options = model.saved_or_fit_options(job, ruler.unit, field=field)
        centres = ruler.input.centres
        surface = ordinary_kriging(
            centres,
            values,
            variogram=options,
            neighbours=job[NEIGHBOURS],
            threshold=job[common.THRESHOLD],
            progress=job.stage(Message("Fitting the variogram"), 10, 45),
        )
        job.warn_all(surface.notes)
        data = surface.kriging.observations
        results.write_fit(job, surface.fit, data.mean)
        variance = job.wants(grids.OUTPUT_VARIANCE_RASTER, grids.OUTPUT_EXCEEDANCE_RASTER)
        drawn = write_surface(
            job,
            ruler,
            canvas,
            lambda cells, progress: surface.at(cells.points, progress, variance=variance),
            quantity,
            surface.threshold,
        )
        if targets:
            found = surface.at(targets.centres, job.stage(None, 80, 83))
            results.write_targets(job, targets.features, found, quantity)
        if job.wants(common.OUTPUT):
            found = surface.at(data.snapped(centres), job.stage(None, 83, 85))
            found = replace(found, flags=data.row_flags(centres))
            results.write_estimates(job, features, found, quantity, outputs=[common.OUTPUT])
        if job.wants(common.REPORT):
            from ..ui.reports.ordinary import ordinary_sections

            progress = job.stage(Message("Checking the model"), 90, 93)
            sections = ordinary_sections(
                surface, quantity, drawn, ruler.unit, options.lags, progress
            )
            results.write_report(job, sections)
