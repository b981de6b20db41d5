"""`pahneh:poissonsurface`"""

from __future__ import annotations

from ..engine.messages import Message
from .frame.algorithm import Algorithm
from .frame.job import Job
from .parameters import common, grids
from .parameters import variograms as model
from .parameters.populations import WHERE_PEOPLE_LIVE


class PoissonSurface(Algorithm):
    key = "poissonsurface"
    group_key = "kriging"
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
        *grids.GRID,
        grids.TARGETS,
        *WHERE_PEOPLE_LIVE,
        *model.KRIGING,
        common.MINIMUM_COUNT,
        *common.READING_AND_LANGUAGE,
        *grids.SURFACE_OUTPUTS,
        grids.OUTPUT_TARGETS,
        *common.SURFACE_TABLES,
    )
    headline = (*model.VARIOGRAM_HEADLINE, common.MEAN)

    def execute(self, job: Job) -> None:
        from ..engine.geometry.discretisation import target_supports
        from ..engine.kriging.disaggregation import RiskSurface
        from ..ui.quantities import risk_per
        from .reading.canvas import plan_canvas
        from .reading.features import read_input
        from .reading.population import has_population_layer, read_supports
        from .reading.ruler import Ruler
        from .steps.risk import krige_risk, write_risk
        from .writing.results import write_targets
        from .writing.surfaces import read_targets, write_surface

        features = read_input(job)
        ruler = Ruler(job, features)
        canvas, targets = plan_canvas(job, ruler), read_targets(job, ruler)
        counts, supports = read_supports(job, ruler)
        risk = krige_risk(job, ruler, counts, supports.moved(ruler.measure(supports.points)), 45)
        surface, quantity = RiskSurface(risk), risk_per(counts.per)
        drawn = write_surface(
            job,
            ruler,
            canvas,
            lambda cells, progress: surface.at(cells.points, cells.owners, progress),
            quantity,
            risk.threshold,
        )
        if targets:
            progress = job.stage(Message("Predicting at the target places"), 80, 81)
            polygons, is_even = ruler.flatten(ruler.input)[0], not has_population_layer(job)
            points, homes = target_supports(
                *ruler.flatten(targets), supports, polygons, is_even, progress
            )
            with targets.features.naming_rows():
                found = surface.over(
                    points.moved(ruler.measure(points.points)), homes, job.stage(None, 81, 86)
                )
            write_targets(job, targets.features, found, quantity)
        write_risk(job, ruler, risk, drawn)
