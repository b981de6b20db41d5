"""The steps that the spatial GLMM and BYM2 share."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from ...engine.latent.fitting import LatentFit
from ...engine.latent.mcmc import Sampling
from ...ui.quantities import Quantity, rate_of
from ..frame.job import Job
from ..parameters import common
from ..parameters.latent import CHAINS, DRAWS, FAMILY, PER
from ..reading.counts import read_counts
from ..reading.features import Features
from ..writing import results

Fit = TypeVar("Fit", bound=LatentFit)


def read_arguments(job: Job, features: Features) -> tuple[dict[str, Any], Quantity]:
    """The arguments that both engine functions take, and what their result is."""
    binomial, has_population = job[FAMILY] == "binomial", bool(job[common.POPULATION])
    per = job[PER] or (100_000 if has_population and not binomial else 1)
    one_each = None if has_population else np.ones(len(features))
    counts = read_counts(job, features, one_each, per=per, trials=binomial)
    arguments = {
        **vars(counts),
        "family": job[FAMILY],
        "sampling": Sampling(job[CHAINS], job[DRAWS], np.random.default_rng(job[common.SEED])),
        "threshold": job[common.THRESHOLD],
    }
    return arguments, rate_of(counts, binomial)


def write_latent(job: Job, features: Features, fit: Fit, quantity: Quantity) -> Fit:
    """Returns the fit as the report may show it."""
    job.results["MEAN"] = fit.response.threshold(None)
    results.write_terms(job, fit.terms)
    shown = results.write_risks(job, features, fit.estimates, fit.counts, quantity)[0]
    return replace(fit, response=replace(fit.response, counts=shown))
