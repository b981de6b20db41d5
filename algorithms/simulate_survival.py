"""`pahneh:simulatesurvival`"""

from __future__ import annotations

from dataclasses import replace

from .. import engine
from ..engine.messages import Message
from . import reading, steps, writing
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.inputs import POINTS, POLYGONS, Source
from .kinds.values import Number
from .parameters import common, variograms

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
    variograms.MODEL,
    help=Message("With nothing to fit, “Best fit” means exponential."),
    default=2,
)
PARTIAL_SILL = Number(
    "PARTIAL_SILL", Message("Variance of the field"), default=1, least=0, decimals=3
)
RANGE = replace(
    variograms.RANGE,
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
    manual_page = "survival"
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
        common.SUBJECT,
        OUTPUT,
    )

    def execute(self, job: Job) -> None:
        if not job.wants(OUTPUT):
            return
        rng = reading.random_generator(job)
        places = steps.simulated_places(job, REGION, job[PATIENTS], job[CENSORED], rng)

        field = engine.Variogram(
            model=job[MODEL] or "exponential",
            nugget=0,
            partial_sill=job[PARTIAL_SILL],
            range=job[RANGE] or places.default_range,
        )
        data = engine.simulate_survival(
            places.measured,
            field,
            rng,
            beta=job[BETA],
            delta=job[DELTA],
            censored=job[CENSORED],
            progress=job.stage(stages.SIMULATING),
        )

        columns = [
            writing.Column("time", data.time),
            writing.Column("event", data.event, int),
            writing.Column("x", data.x),
            writing.Column("true_field", data.field),
        ]
        writing.points(job, OUTPUT, places.positions, places.crs, columns)
