"""The steps of studying a variogram by itself."""

from __future__ import annotations

import re
from dataclasses import replace

from ...engine.kriging.checks import LeaveOneOut
from ...engine.kriging.ordinary import LOCAL_NEIGHBOURS, MOST_BY_DEFAULT
from ...engine.kriging.points import PointKriging
from ...engine.messages import Message
from ...engine.observations import Observations
from ...engine.tables.numbers import parse_numbers, plain_text
from ...engine.variograms.empirical import EmpiricalVariogram
from ...engine.variograms.fitting import fit_variogram, study_variogram
from ...engine.variograms.models import Variogram
from ...engine.variograms.options import VariogramFit
from ..frame import stages
from ..frame.job import Job
from ..parameters import checks
from ..parameters.common import REPORT
from ..parameters.variograms import DIRECTIONS, ESTIMATOR, OUTPUT_LAGS, TOLERANCE
from ..reading.options import fit_options
from ..writing.columns import Column
from ..writing.results import write_table


def study(job: Job, data: Observations) -> tuple[VariogramFit, EmpiricalVariogram | None]:
    """There are no lags where neither the fit nor an output needs them."""
    options = fit_options(job)
    lags = replace(
        options.lags,
        estimator=job[ESTIMATOR],
        tolerance=job[TOLERANCE],
        directions=_directions(job) or options.lags.directions,
    )
    options, progress = replace(options, lags=lags), job.stage(stages.FITTING_VARIOGRAM)
    if options.method == "likelihood" and not job.wants(OUTPUT_LAGS, REPORT):
        return fit_variogram(data, options, progress), None
    return study_variogram(data, options, progress)


def check_model(job: Job, data: Observations, model: Variogram) -> LeaveOneOut | None:
    """With the neighbours that the kriging algorithm for these data takes by default."""
    uses_all = not data.are_rates and len(data) <= MOST_BY_DEFAULT
    kriging = PointKriging(data, model, 0 if uses_all else LOCAL_NEIGHBOURS)
    found = kriging.leave_one_out(job.stage(stages.CHECKING_MODEL))
    if found is None:
        job.warn(Message("There is nothing to check: that needs two places whose values vary."))
        return None
    numbers = {
        checks.PLACES: len(found.observed),
        checks.MEAN_ERROR: found.mean_error,
        checks.RMSE: found.root_mean_square_error,
        checks.RMSSE: found.root_mean_square_standardised,
        checks.COVERAGE: found.coverage,
    }
    job.results.update({name: number for (name, _), number in numbers.items()})
    return found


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
