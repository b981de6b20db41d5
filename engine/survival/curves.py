"""Survival curves, and the check of proportional hazards."""

from __future__ import annotations

import numpy as np
from scipy.special import chdtrc

from ..arrays import Booleans, Floats, Integers
from ..messages import Message
from .cox import Cox

_DRIFT = 0.01


def kaplan_meier(time: Floats, event: Booleans, at: Floats) -> Floats:
    """The share surviving beyond each time in `at`.

    >>> kaplan_meier(np.arange(1, 5), np.array([1, 0, 1, 1], bool), np.array([1, 3])).tolist()
    [0.75, 0.375]
    """
    steps, jumps = _hazard_jumps(time, event, np.ones(len(time)))
    return np.r_[1, np.cumprod(1 - jumps)][np.searchsorted(steps, at, "right")]


def adjusted_survival(
    time: Floats,
    event: Booleans,
    predictor: Floats,
    group: Booleans,
    at: Floats,
    strata: Integers | None = None,
) -> Floats:
    """Survival if every patient had the baseline hazard of `group`, by Breslow's estimator.

    `predictor` must not include the effect of the group itself. With `strata`, all of which the
    group must have, every patient takes the group's baseline in his or her own stratum.
    """
    if strata is not None:
        return np.sum(
            [
                rows.mean()
                * adjusted_survival(time[rows], event[rows], predictor[rows], group[rows], at)
                for rows in strata == np.unique(strata)[:, None]
            ],
            axis=0,
        )
    risks = np.exp(predictor - predictor.mean())
    steps, jumps = _hazard_jumps(time[group], event[group], risks[group])
    baseline = np.r_[0, np.cumsum(jumps)][np.searchsorted(steps, at, "right")]
    return np.array([np.exp(-level * risks).mean() for level in baseline])


def _hazard_jumps(time: Floats, event: Booleans, risks: Floats) -> tuple[Floats, Floats]:
    steps, step_of = np.unique(time, return_inverse=True)
    at_risk = np.cumsum(np.bincount(step_of, risks)[::-1])[::-1]
    return steps, np.bincount(step_of, event) / at_risk


def proportional_hazards(cox: Cox, predictor: Floats, matrix: Floats) -> Floats:
    """For each covariate, the p-value of a score test that its effect drifts with time.

    Time is on the Kaplan-Meier scale (Grambsch and Therneau 1994), and frailties are held.
    """
    times = cox.time[cox.failed]
    scale = 1 - kaplan_meier(cox.time, cox.event, np.nextafter(times, -np.inf))
    scale -= scale.mean()
    score = scale @ (matrix[cox.failed] - cox.slot_means(predictor, matrix))
    plain, mixed, timed = (cox.information(predictor, matrix, scale**power) for power in range(3))
    variance = (timed - mixed @ np.linalg.solve(plain, mixed)).diagonal()
    return np.asarray(chdtrc(1, score**2 / np.maximum(variance, 1e-300)))


def drift_notes(
    cox: Cox, predictor: Floats, matrix: Floats, terms: tuple[str, ...]
) -> list[Message]:
    p_values = proportional_hazards(cox, predictor, matrix) if terms else ()
    if not (drifting := [term for term, p in zip(terms, p_values) if p < _DRIFT]):
        return []
    note = Message(
        "Hazards are not proportional for {terms} (p below {level}): the effect changes with "
        "time, and the hazard ratio is only an average. To adjust for such a field without that "
        "assumption, choose it as “Stratify by”, in groups if it is a number.",
        terms=drifting,
        level=_DRIFT,
    )
    return [note]
