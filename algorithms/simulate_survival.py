"""`pahneh:simulatesurvival`"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsPointXY, QgsWkbTypes

from ..engine.messages import InputError, Message
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.inputs import POINTS, POLYGONS, Source
from .kinds.values import Number
from .parameters import common
from .parameters import variograms as model

if TYPE_CHECKING:
    from ..engine.arrays import Floats

REGION = Source(
    "REGION",
    Message("Region"),
    Message(
        "Patients are scattered at random inside it. Empty puts them on a grid, one unit apart."
    ),
    optional=True,
    types=(POLYGONS,),
)
PATIENTS = Number("PATIENTS", Message("Patients"), default=225, whole=True, least=2)
BETA = Number("BETA", Message("Log hazard ratio of x"), default=1, decimals=3)
MODEL = replace(
    model.MODEL,
    help=Message("With nothing to fit, “Best fit” means exponential."),
    default=2,
)
PARTIAL_SILL = Number(
    "PARTIAL_SILL", Message("Variance of the field"), default=1, least=0, decimals=3
)
RANGE = replace(
    model.RANGE,
    help=Message("Empty means 3 on a grid, and a seventh of a region's width."),
    advanced=False,
)
DELTA = Number(
    "DELTA",
    Message("Skewness (delta)"),
    Message("0 gives a Gaussian field."),
    default=0,
    decimals=2,
)
CENSORED = Number("CENSORED", Message("Share censored"), default=0.2, least=0, decimals=2)
OUTPUT = replace(common.OUTPUT, label=Message("Simulated patients"), type=POINTS)


class SimulateSurvival(Algorithm):
    key = "simulatesurvival"
    group_key = "survival"
    title = Message("Simulate survival data")
    tag_text = Message("simulation, power, frailty, skew-Gaussian, sample size")
    help_text = (
        Message("Simulates patients whose hazard depends on a covariate and on a spatial field."),
        Message(
            "Choose it to find out how many patients a study needs, or to try Spatial survival on "
            "a known truth. The fields are time, event, the covariate x, and true_field, the log "
            "frailty. The defaults are the design of Motarjem (2021)."
        ),
    )
    declared = (
        REGION,
        PATIENTS,
        BETA,
        PARTIAL_SILL,
        RANGE,
        DELTA,
        CENSORED,
        MODEL,
        common.DISTANCE,
        common.SEED,
        OUTPUT,
    )

    def execute(self, job: Job) -> None:
        import numpy as np

        from ..engine.survival.simulation import check_simulation, simulate_survival
        from ..engine.variograms.models import Variogram
        from .writing.columns import Column
        from .writing.vectors import Base, write_layer

        check_simulation(job[PATIENTS], job[CENSORED])
        if not job.wants(OUTPUT):
            return
        rng = np.random.default_rng(job[common.SEED])
        positions, places, reach, crs = _places(job, rng)
        data = simulate_survival(
            places,
            Variogram(job[MODEL] or "exponential", 0, job[PARTIAL_SILL], job[RANGE] or reach),
            rng,
            beta=job[BETA],
            delta=job[DELTA],
            censored=job[CENSORED],
            progress=job.stage(Message("Simulating"), 20, 85),
        )
        rows = [QgsFeature() for _ in positions]
        for row, position in zip(rows, positions.tolist()):
            row.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*position)))
        columns = [
            Column("time", data.time),
            Column("event", data.event, int),
            Column("x", data.x),
            Column("true_field", data.field),
        ]
        base = Base(rows, wkb_type=QgsWkbTypes.Type.Point, crs=crs)
        write_layer(job, OUTPUT, columns, base, job.stage(None, 86, 95))
        job.present(OUTPUT, OUTPUT.label)


def _places(job: Job, rng: Any) -> tuple[Floats, Floats, float, Any]:
    """In the output's CRS and as distances are measured; then the default range, and that CRS."""
    import numpy as np

    from ..engine.geometry.places import diameter
    from ..engine.geometry.polygons import scatter
    from .reading.features import Features
    from .reading.ruler import Ruler

    count = job[PATIENTS]
    if job[REGION] is None:
        grid = np.column_stack(np.divmod(np.arange(count), np.ceil(np.sqrt(count))))[:, ::-1] + 1
        return grid, grid, 3.0, QgsCoordinateReferenceSystem()
    ruler = Ruler(job, Features(job, REGION, job.stage(Message("Reading the layer"), 0, 5)))
    if not ruler.input.outlines.has_polygons:
        raise InputError("“{setting}” must be a layer of polygons.", setting=REGION.label)
    positions = scatter(ruler.flatten(ruler.input)[0], count, rng, job.stage(None, 10, 20))
    places = ruler.measure(positions)
    return positions, places, diameter(places) / 7, ruler.crs
