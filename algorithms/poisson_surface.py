"""`pahneh:poissonsurface`"""

from __future__ import annotations

from .. import engine
from ..engine.messages import Message
from . import reading, steps, writing
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .parameters import common, grids, variograms
from .parameters.populations import WHERE_PEOPLE_LIVE


class PoissonSurface(Algorithm):
    key = "poissonsurface"
    group_key = "kriging"
    manual_page = "poisson-kriging"
    title = Message("Poisson kriging to a surface")
    tag_text = Message("area-to-point, disaggregation, downscaling, new boundaries, raster")
    help_text = (
        Message("Turns cases and populations by area into a continuous map of risk."),
        Message(
            "Choose it when large, thinly peopled areas dominate a map, or to carry risk over to "
            "other boundaries: give those as the places to predict at. A population raster or "
            "population points, under the advanced parameters, make it more accurate."
        ),
        Message(
            "Weighted by population, the surface averages to each area's estimate. Detail within "
            "an area comes from the model and not from data, so always show the variance too."
        ),
    )
    declared = (
        common.INPUT,
        *common.COUNTS,
        common.COVARIATES,
        *grids.GRID,
        grids.TARGETS,
        *WHERE_PEOPLE_LIVE,
        *variograms.KRIGING,
        common.MINIMUM_COUNT,
        *common.READING_AND_LANGUAGE,
        *common.LEGEND,
        *grids.SURFACE_OUTPUTS,
        grids.OUTPUT_TARGETS,
        *common.SURFACE_TABLES,
    )
    headline = (*variograms.VARIOGRAM_HEADLINE, common.MEAN)

    def execute(self, job: Job) -> None:
        ruler = reading.Ruler(job, reading.input_layer(job))
        canvas, targets = reading.plan_canvas(job, ruler), reading.targets(job, ruler)
        counts, supports = reading.supports(job, ruler)

        measured = supports.moved(ruler.measure(supports.points))
        stage = stages.KRIGING.until(stages.PREDICTING_CELLS)
        risk = steps.krige_risk(job, ruler, counts, measured, stage)
        surface, quantity = engine.RiskSurface(risk), reading.quantity(job, counts)

        exceedance = job.wants(grids.OUTPUT_EXCEEDANCE_RASTER, common.REPORT)
        drawn = writing.surface(
            job,
            ruler,
            canvas,
            lambda cells, progress: surface.at(
                cells.points, cells.owners, progress, intervals=exceedance
            ),
            quantity,
            risk.threshold,
        )
        if targets:
            steps.write_risk_targets(job, ruler, targets, surface, supports, quantity)
        steps.write_risk(job, ruler, risk, drawn)
