"""Direct estimates and the Fay-Herriot model, with the workflow's defaults."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .... import engine
from .maps import Simulated
from .tally import Run

_PREVALENCE = 0.2
_LOG_SD_OF_WEIGHTS = 0.3


def known_variances(data: Simulated) -> Iterator[tuple[str, Run]]:
    """The sampling model that Fay and Herriot assume: normal errors of known variance."""
    truth, variance = np.log(data.risk), 1 / data.expected
    direct = data.rng.normal(truth, np.sqrt(variance))
    fit = engine.fay_herriot(direct, variance, effects="car", graph=data.map.graph)
    yield "Fay-Herriot, known variances", Run(fit.estimates, truth, data.expected, fit.threshold)


def prevalence(data: Simulated) -> Iterator[tuple[str, Run]]:
    """A weighted yes-or-no survey, in which risk multiplies the odds.

    It is large enough to find the expected cases: 25 or 500 records in the average area.
    """
    odds = data.risk * _PREVALENCE / (1 - _PREVALENCE)
    truth, sizes = odds / (1 + odds), np.ceil(data.expected / _PREVALENCE)
    areas = np.repeat(np.arange(len(truth)), sizes.astype(int))
    answers = 1.0 * (data.rng.random(len(areas)) < truth[areas])
    weights = data.rng.lognormal(0, _LOG_SD_OF_WEIGHTS, len(areas))
    direct = engine.direct_estimates(areas, len(truth), answers, weights)
    yield "Direct estimates", Run(direct.mean, truth, sizes, direct.overall_mean)
    direct = engine.direct_estimates(areas, len(truth), answers, weights, smooth_all=True)
    for transform, kind, name in (
        ("none", "smoothed", "Fay-Herriot"),
        ("logit", "smoothed", "Fay-Herriot, logit"),
        ("logit", "unknown", "Fay-Herriot, logit, judging the kind of variance"),
    ):
        fit = engine.fay_herriot(
            direct.mean.estimate,
            direct.mean.variance,
            effects="car",
            graph=data.map.graph,
            transform=transform,
            variance_kind=kind,
        )
        yield name, Run(fit.estimates, truth, sizes, fit.threshold, is_aside=kind == "unknown")
