"""Kriging the logarithms of skewed, positive values, and the way back from them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..arrays import Booleans, Floats, spread_sample
from ..estimates import Estimates, normal_estimates
from ..messages import InputError, Message, Rows
from ..observations import Observations
from ..progress import Progress, span
from ..small_areas.transforms import Log
from ..variograms.models import Variogram
from .checks import LeaveOneOut
from .points import PointKriging
from .systems import Prediction

# In log score: the first rules out chance, and the second a gain too small to matter.
_LEAST_GAIN, _LEAST_GAIN_A_PLACE = 5.0, 0.02
_FEWEST_TO_JUDGE, _MOST_TO_COMPARE = 10, 300
_TIMES_OFF = 5


def require_logarithms(values: Floats, field: str) -> None:
    if (wrong := np.flatnonzero(values <= 0)).size:
        raise InputError(
            "The log transform needs values above zero, but “{field}” is {value} for {rows}. If "
            "that stands for less than a detection limit, enter half the limit; if for no "
            "measurement, leave it empty. Otherwise set “Transform” to None.",
            field=field,
            value=float(values[wrong[0]]),
            rows=Rows(wrong),
        )


def logarithms(data: Observations) -> Observations:
    logs = np.log(data.values)
    # Averaging offsets keeps a constant exactly constant.
    return replace(data, values=logs, mean=float(logs[0] + np.mean(logs - logs[0])))


def back_transformed(
    logs: Prediction, threshold: float, flags: Mapping[str, Booleans], degrees: int | None
) -> Estimates:
    """The unbiased `exp(y + s2 / 2 + mu)`, from the kriged log, its variance and the multiplier.

    `variance` is the mean squared error given the data, so it grows with the local level. A sill
    that was estimated has `degrees` of freedom, and makes the logarithm Student's t.
    """
    assert logs.multiplier is not None
    level = np.log(threshold) if threshold else -np.inf
    freedom = np.array(float(degrees)) if degrees else None
    normal = normal_estimates(logs.estimate, logs.variance, level, flags, degrees=freedom)
    with np.errstate(over="ignore", invalid="ignore"):
        mean, variance = Log().moments(logs.estimate, logs.variance)
        estimate = mean * np.exp(logs.multiplier)
        variance += (estimate - mean) ** 2
    if not np.isfinite(variance[np.isfinite(logs.estimate)]).all():
        raise InputError(
            "The variance of the logarithms reaches {value}, too much to transform back. Give any "
            "nugget and partial sill in squared natural logarithms, and predict nearer the data.",
            value=float(np.nanmax(logs.variance)),
        )
    low, high = np.exp([normal.low95, normal.high95])
    return Estimates(estimate, variance, low, high, normal.p_exceed, flags)


def sill_notes(logs: Observations, model: Variogram) -> list[Message]:
    """The sill enters the estimates, so one given in the values' own units would bias them."""
    if len(logs) < _FEWEST_TO_JUDGE or logs.are_constant:
        return []
    some = logs.coordinates[spread_sample(len(logs), _MOST_TO_COMPARE)]
    expected, found = model.sill - model.covariance(some, some).mean(), logs.values.var()
    if found / _TIMES_OFF <= expected <= found * _TIMES_OFF:
        return []
    note = Message(
        "The variogram implies a variance of {expected} among the logarithms, but theirs is "
        "{found}, so the estimates may be biased. Give any nugget and partial sill in squared "
        "natural logarithms, or leave them empty.",
        expected=float(expected),
        found=float(found),
    )
    return [note]


def logs_predict_better(kriging: PointKriging, progress: Progress) -> bool:
    """Whether left-out values are clearly likelier when their logs are kriged, weights alike."""
    data = kriging.observations
    if len(data) < _FEWEST_TO_JUDGE or data.values.min() <= 0 or data.are_constant:
        return False
    plain = kriging.leave_one_out(span(progress, 0, 0.5))
    logged = kriging.of_other(logarithms(data)).leave_one_out(span(progress, 0.5, 1))
    if plain is None or logged is None:
        return False
    # The mean logarithm is the Jacobian, which puts both scores on the values' scale.
    gain = _log_score(logged) - logged.observed.mean() - _log_score(plain)
    return bool(gain > max(_LEAST_GAIN / len(plain.observed), _LEAST_GAIN_A_PLACE))


def _log_score(checks: LeaveOneOut) -> float:
    """For each place, with the sill that suits the errors best, less what both scales share."""
    return -float(np.log(max(checks.root_mean_square_standardised, 1e-300)))
