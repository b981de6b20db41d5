"""Whether a threshold can occur at all, and whether it is anywhere near the estimates."""

from __future__ import annotations

import numpy as np

from .arrays import Floats
from .estimates import Estimates
from .messages import InputError, Message

_TIMES_SMALLER = 5


def check_rate_threshold(threshold: float | None) -> None:
    """For a rate, a ratio or anything else that cannot be negative."""
    if threshold is not None and threshold < 0:
        raise InputError(
            "“Threshold” is {value}, but what is estimated cannot be negative. Give a value of "
            "zero or more, in the units of the estimates.",
            value=float(threshold),
        )


def check_share_threshold(threshold: float | None, per: float = 1.0) -> None:
    """For a proportion, given per `per`. Nothing exceeds 100%, so that is refused too."""
    check_rate_threshold(threshold)
    if threshold is None or threshold < per:
        return
    percent = float(threshold) if threshold < 100 else 20.0
    raise InputError(
        "“Threshold” is {value}, but the estimates are proportions from 0 to {most}, so none can "
        "exceed it. Give it on that scale: for {percent}% give {fix}.",
        value=float(threshold),
        most=float(per),
        percent=percent,
        fix=percent * per / 100,
    )


def threshold_notes(threshold: float | None, estimates: Estimates) -> list[Message]:
    """A note if a threshold that was given lies far outside all the estimates."""
    known = np.isfinite(estimates.estimate)
    if threshold is None or not known.any():
        return []
    doubt = float(np.median((estimates.high95 - estimates.low95)[known]))
    return far_threshold_notes(threshold, estimates.estimate[known], doubt)


def far_threshold_notes(threshold: float | None, values: Floats, doubt: float = 0) -> list[Message]:
    """Far is beyond the values by more than their spread plus `doubt`, or many times smaller.

    >>> [len(far_threshold_notes(level, np.array([10, 30]))) for level in (0.2, 5, 45, 2000)]
    [1, 0, 0, 1]
    """
    low, high = float(values.min()), float(values.max())
    reach = high - low + doubt + 1e-9 * abs(high)
    if threshold is None or (
        low - reach <= threshold <= high + reach and not 0 <= _TIMES_SMALLER * threshold < low
    ):
        return []
    note = Message(
        "“Threshold” is {value}, far outside the estimates, which run from {low} to {high}. Check "
        "that it is in their units; as it stands, p_exceed says little.",
        value=float(threshold),
        low=low,
        high=high,
    )
    return [note]
