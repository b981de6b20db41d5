"""The interval study: whether 95% intervals hold where people act, for every model that has one."""

from collections.abc import Callable
from functools import partial

from . import exposures, kriging, latent, rates, surveys, survival
from .maps import BRIEF, FULL, over_designs

PARTS: dict[str, Callable[[], None]] = {
    "intervals-centroids": partial(over_designs, kriging.centroids),
    "intervals-areas": partial(
        over_designs, kriging.areas, effort=FULL._replace(rounds_if_clustered=4)
    ),
    "intervals-covariate": partial(over_designs, kriging.adjusted),
    "intervals-bym": partial(over_designs, latent.bym, effort=FULL._replace(rounds_if_clustered=8)),
    "intervals-riskmap": partial(over_designs, latent.blend, effort=BRIEF),
    "intervals-rates": partial(over_designs, rates.rates),
    "intervals-fay-herriot": partial(over_designs, surveys.known_variances),
    "intervals-survey": partial(
        over_designs, surveys.prevalence, effort=FULL._replace(rounds_if_clustered=8)
    ),
    "intervals-ordinary": exposures.exposures,
    "intervals-survival": survival.coverage,
    "intervals-survival-areas": survival.over_maps,
}
