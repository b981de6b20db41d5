"""The parameters that the spatial GLMM and BYM2 share."""

from __future__ import annotations

from dataclasses import replace

from ...engine.messages import Message
from ...ui.pickers.hints import Hints
from ..kinds.values import Choice, Number
from . import common, variograms

FAMILY = Choice(
    "FAMILY",
    Message("Kind of data"),
    options=(
        ("poisson", Message("Poisson: cases in a population")),
        ("binomial", Message("Binomial: positives among those tested")),
    ),
)
POPULATION = replace(
    common.POPULATION,
    help=Message(
        "The people at risk, expected counts, or the number tested. Leave it empty if each row is "
        "one person."
    ),
    hints=Hints("exposure", needed=True),
)
PER = replace(
    common.PER,
    help=Message("Empty means 100,000 for Poisson data with a population, and otherwise 1."),
    optional=True,
    default=None,
)
COUNTS = (FAMILY, common.CASES, POPULATION, common.COVARIATES, common.YEARS, PER, common.RATE)
BAYESIAN_METHODS = (("approximate", Message("Approximate Bayes")), ("mcmc", Message("MCMC")))
METHOD = Choice(
    "METHOD",
    Message("Fitting method"),
    Message("MCMC is exact but slower; its report compares it with approximate Bayes."),
    options=(*BAYESIAN_METHODS, ("likelihood", Message("Maximum likelihood"))),
)
CHAINS = Number("CHAINS", Message("MCMC chains"), advanced=True, default=4, whole=True, least=1)
DRAWS = Number(
    "DRAWS",
    Message("Draws in each chain"),
    Message("Kept after a third as many to warm up."),
    advanced=True,
    default=1500,
    whole=True,
    least=20,
)
SAMPLING = (CHAINS, DRAWS, common.SEED)
_ON_THE_LINK = Message(
    "On the log or logit scale. A value is held fixed, so 0 removes it; empty is estimated."
)
NUGGET = replace(variograms.NUGGET, help=_ON_THE_LINK)
PARTIAL_SILL = replace(variograms.PARTIAL_SILL, help=_ON_THE_LINK)
INTERCEPT = ("INTERCEPT", Message("Intercept"))
AREA_HEADLINE = (
    ("AREA_VARIANCE", Message("Variance between areas")),
    ("RHO", Message("Spatial dependence (rho)")),
)
LIKELIHOOD_HEADLINE = (("LOGLIK", Message("Log-likelihood")), ("AIC", Message("AIC")))
