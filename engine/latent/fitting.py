"""The choice among the three methods, and the result that the spatial GLMM and BYM2 share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..arrays import Floats
from ..counts import Counts
from ..estimates import Estimates, Term
from ..messages import InputError, Message, require_choice
from ..progress import Progress, span
from ..tabular import Tabular
from ..thresholds import threshold_notes
from .approximate import approximate_bayes
from .families import Binomial
from .hyperparameters import Hyperparameter, Peak
from .maximum import maximum_likelihood
from .mcmc import Sampling, sample
from .model import Model, Posterior
from .response import Response

METHODS = ("approximate", "mcmc", "likelihood")


@dataclass(frozen=True)
class LatentFit(Tabular):
    estimates: Estimates
    terms: tuple[Term, ...]
    threshold: float
    method: str
    response: Response
    free: Sequence[Hyperparameter]
    posterior: Posterior
    approximate: Posterior | None
    """After MCMC, the approximate posterior, to compare with."""
    notes: tuple[Message, ...]

    @property
    def counts(self) -> Counts:
        return self.response.counts

    @property
    def is_binomial(self) -> bool:
        return isinstance(self.response.family, Binomial)

    def predicted_counts(self, found: Estimates, population: Floats) -> tuple[Floats, Floats]:
        """The mean and the variance of new counts, with their own chance variation."""
        size, per = population * self.counts.years, self.counts.per
        rate, variance = found.estimate / per, found.variance / per**2
        chance = rate - (variance + rate**2) * self.is_binomial
        return size * rate, size * chance + size**2 * variance


def check_method(method: str, response: Response) -> list[Message]:
    require_choice(method, METHODS)
    if not (separated := response.separated()):
        return []
    if method == "likelihood":
        raise InputError(
            "There is separation: {terms} can single out rows that have no cases, or only cases, "
            "so maximum likelihood has no finite estimate. Use a Bayesian method, or merge "
            "categories.",
            terms=separated,
        )
    note = Message(
        "There is separation: {terms} can single out rows that have no cases, or only cases. The "
        "size of that effect comes from its prior, not from the data.",
        terms=separated,
    )
    return [note]


def fit_model(
    response: Response,
    model: Model,
    peak: Peak,
    method: str,
    sampling: Sampling | None,
    threshold: float | None,
    notes: Sequence[Message],
    progress: Progress,
) -> LatentFit:
    approximate = None
    if method == "likelihood":
        posterior = maximum_likelihood(model, peak, progress)
    elif method == "mcmc":
        approximate = approximate_bayes(model, peak, span(progress, 0, 0.1))
        posterior = sample(model, peak, sampling or Sampling(), span(progress, 0.1, 1))
    else:
        posterior = approximate_bayes(model, peak, progress)
    level = response.threshold(threshold)
    summary = posterior.rows.summary(response.family.response, response.link_of(level))
    if (summary[0] > summary[3]).any():
        vague = Message(
            "The data say so little about some places that the mean there lies above the 95% "
            "interval. Go by the interval and by p_exceed."
        )
        notes = [*notes, vague]
    estimates = response.estimates(summary, response.present, response.flags)
    return LatentFit(
        estimates,
        posterior.terms,
        level,
        method,
        response,
        model.structure.free,
        posterior,
        approximate,
        (*response.notes, *notes, *posterior.notes, *threshold_notes(threshold, estimates)),
    )
