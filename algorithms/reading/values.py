"""Reading a measured value that may be kriged as its logarithm."""

from __future__ import annotations

from ...engine.arrays import Floats
from ...engine.kriging.log_normal import logarithms, require_logarithms
from ...engine.observations import Observations
from ..frame.job import Job
from ..parameters.transform import TRANSFORM
from .features import Features


def measured_values(job: Job, features: Features, field: str) -> Floats:
    values = features.numbers(field)
    if job[TRANSFORM] == "log":
        require_logarithms(values, field)
    return values


def transformed(job: Job, data: Observations) -> Observations:
    return logarithms(data) if job[TRANSFORM] == "log" else data
