"""The steps of studying a variogram by itself."""

from __future__ import annotations

import re
from dataclasses import replace

from ...engine.observations import Observations
from ...engine.tables.numbers import parse_numbers, plain_text
from ...engine.variograms.empirical import EmpiricalVariogram
from ...engine.variograms.fitting import study_variogram
from ...engine.variograms.options import VariogramFit
from ..frame import stages
from ..frame.job import Job
from ..parameters.variograms import DIRECTIONS, ESTIMATOR, OUTPUT_LAGS, TOLERANCE
from ..reading.options import fit_options
from ..writing.columns import Column
from ..writing.results import write_table


def study(job: Job, data: Observations) -> tuple[VariogramFit, EmpiricalVariogram]:
    options = fit_options(job)
    lags = replace(
        options.lags,
        estimator=job[ESTIMATOR],
        tolerance=job[TOLERANCE],
        directions=_directions(job) or options.lags.directions,
    )
    return study_variogram(data, replace(options, lags=lags), job.stage(stages.FITTING_VARIOGRAM))


def write_lags(job: Job, empirical: EmpiricalVariogram) -> None:
    series = [empirical.overall, *(empirical.directional if _directions(job) else ())]
    columns = [Column("direction", [lags.direction for lags in series for _ in lags.pairs])]
    for name, kind in (("distance", float), ("semivariance", float), ("pairs", int)):
        columns.append(
            Column(name, [cell for lags in series for cell in getattr(lags, name)], kind)
        )
    write_table(job, OUTPUT_LAGS, columns)


def _directions(job: Job) -> list[float]:
    words = re.findall(r"[^\s,;؛°]+", plain_text(job[DIRECTIONS]))
    numbers = parse_numbers(words, DIRECTIONS.name, decimal=".")[0]
    return sorted({angle % 180 for angle in numbers.tolist() if angle == angle})
