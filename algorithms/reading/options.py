"""Reading the settings of a fit into the engine's own types."""

from __future__ import annotations

from dataclasses import asdict, replace

import numpy as np

from ...engine.latent.mcmc import Sampling
from ...engine.messages import InputError
from ...engine.variograms.empirical import LagOptions
from ...engine.variograms.options import FitOptions
from ...engine.variograms.storage import SavedVariogram
from ..frame.job import Job
from ..parameters import common, latent, variograms


def random_generator(job: Job) -> np.random.Generator:
    return np.random.default_rng(job[common.SEED])


def sampling(job: Job) -> Sampling:
    return Sampling(chains=job[latent.CHAINS], draws=job[latent.DRAWS], rng=random_generator(job))


def covariance_options(job: Job) -> FitOptions:
    """The model, and those of its parameters that are held fixed."""
    return FitOptions(
        model=job[variograms.MODEL],
        nugget=job[variograms.NUGGET],
        partial_sill=job[variograms.PARTIAL_SILL],
        range=job[variograms.RANGE],
    )


def fit_options(job: Job) -> FitOptions:
    return replace(
        covariance_options(job),
        method=job[variograms.FIT],
        anisotropic=job[variograms.ANISOTROPY],
        angle=job[variograms.ANISOTROPY_ANGLE],
        ratio=job[variograms.ANISOTROPY_RATIO],
        lags=LagOptions(lags=job[variograms.LAGS], max_distance=job[variograms.MAX_DISTANCE]),
    )


def saved_or_fit_options(
    job: Job,
    unit: str,
    *,
    per: float | None = None,
    field: str | None = None,
    transform: str = "none",
) -> FitOptions:
    """A saved variogram fixes every parameter that the user has not."""
    options, path = fit_options(job), job[variograms.VARIOGRAM]
    if path is None:
        return options
    try:
        with path.open("rb") as file:
            # A real one is tiny, so a large file chosen by mistake need not be read.
            saved = SavedVariogram.from_json(file.read(100_000), path.name)
    except OSError as error:
        raise InputError(
            "“{name}” could not be read ({reason}).", name=path.name, reason=error.strerror
        ) from None
    job.warn_all(saved.check_units(unit, per, field, transform))
    stored = asdict(saved.variogram)
    return replace(options, **{key: stored[key] for key in stored if getattr(options, key) is None})
