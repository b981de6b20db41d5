"""Prevalence by area from a clustered survey, by a binomial model of the clusters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq
from scipy.special import expit

from ..arguments import checked
from ..arrays import Floats, Integers, as_column, as_counts, as_indices, require_positive
from ..counts import Counts
from ..design import Covariates, Design, as_covariates, require_complete
from ..estimates import Estimates, Term
from ..geometry.neighbours import Graph
from ..latent.approximate import approximate_bayes
from ..latent.bym import Convolution, require_neighbours
from ..latent.draws import joint_draws
from ..latent.families import Binomial
from ..latent.gaussian import Field
from ..latent.geostatistical import Priors
from ..latent.hyperparameters import variance_parameter
from ..latent.marginals import Sampled
from ..latent.nested import NestedField, Nesting
from ..latent.response import Response
from ..messages import InputError, Message, Rows
from ..progress import Progress, silent, span
from ..tabular import Tabular
from ..thresholds import check_share_threshold, threshold_notes
from .direct import DirectEstimates, SampleDesign, direct_estimates
from .sampling_classes import Mixes, SamplingClasses, regions_of

_DRAWS, _MOST_VALUES = 4000, 6_000_000
_TYPICAL_DEVIATION = 0.5


@dataclass(frozen=True)
class SurveyPrevalence(Tabular):
    estimates: Estimates
    terms: tuple[Term, ...]
    threshold: float
    direct: DirectEstimates
    """As proportions, whatever `per` is."""
    per: float
    overall: float
    """The mean of the estimates over the people, which a benchmark makes the direct estimate."""
    clusters: Integers
    """In each area; zero if no clusters were named."""
    design: Design
    """Of the areas' covariates, whose terms follow the intercept."""
    classes: int
    """Of records with like chances of selection."""
    notes: tuple[Message, ...]


class _Cells(NamedTuple):
    """Records that share their area, cluster and class, as one binomial count of effective size."""

    areas: Integers
    regions: Integers
    codes: Integers
    sites: Integers
    people: Floats
    cases: Floats
    size: Floats


class _Effects:
    """The sites are the clusters, and then one for each area that has its effects alone."""

    def __init__(self, graph: Graph, areas: Integers, has_clusters: bool) -> None:
        self._areas = Convolution(graph, _TYPICAL_DEVIATION)
        self._nesting = Nesting(np.r_[areas, np.arange(len(graph))], len(graph))
        self._is_cluster = np.r_[np.ones(len(areas)), np.zeros(len(graph))]
        self.free = [*self._areas.free]
        self.free += [variance_parameter("cluster_variance", _TYPICAL_DEVIATION)] * has_clusters
        self.cost = self._areas.cost

    def effects(self, point: Floats) -> tuple[Field, Floats]:
        field = NestedField(self._nesting, *self._areas.effects(point))
        return field, self.cluster_variance(point) * self._is_cluster

    def cluster_variance(self, point: Floats) -> float:
        return float(np.exp(point[2:]).sum())


@checked
def survey_prevalence(
    graph: Graph,
    areas: ArrayLike,
    values: ArrayLike,
    weights: ArrayLike,
    *,
    strata: Sequence[Any] | None = None,
    clusters: Sequence[Any] | None = None,
    covariates: Covariates | None = None,
    population: ArrayLike | None = None,
    benchmark: bool = False,
    per: float = 1.0,
    threshold: float | None = None,
    rng: np.random.Generator | None = None,
    progress: Progress = silent,
) -> SurveyPrevalence:
    """`logit(p) = x'beta + BYM2(area) + cluster + class`, averaged over clusters and classes.

    The records are as in `direct_estimates`, with values of 0 and 1; a class is a set of them
    with like chances of selection. `covariates` and `population` are of the areas. `benchmark`
    shifts the log odds so that the mean over the people is the survey's own direct estimate.

    >>> chain = Graph.of_pairs(range(3), range(1, 4), 4)
    >>> answers = np.arange(300) % 100 < np.repeat([10, 20, 40], 100)
    >>> found = survey_prevalence(chain, np.repeat([0, 1, 2], 100), answers, np.ones(300))
    >>> found.estimates.estimate[:3].round(1).tolist(), found.estimates.flag_text()[3]
    ([0.1, 0.2, 0.4], 'no_data')
    """
    count = len(graph)
    require_neighbours(graph)
    require_positive(per, "per")
    check_share_threshold(threshold, per)
    owners = as_indices(areas, "areas", count)
    answers = as_column(values, "values", len(owners))
    require_yes_or_no(answers, "values")
    direct = direct_estimates(owners, count, answers, weights, strata=strata, clusters=clusters)
    sample = SampleDesign(strata, clusters, len(owners))
    cells, classes = _cells(
        sample, count, owners, answers, np.asarray(weights, float), clusters is not None
    )
    sampled = direct.records > 0
    covariates = as_covariates(covariates, count)
    require_complete(covariates, count)
    design = Design.of(covariates, sampled)
    response, of_classes = _response(cells, classes, design, design.matrix(covariates, count))
    site_areas = cells.areas[np.unique(cells.sites, return_index=True)[1]]
    effects = _Effects(graph, site_areas, clusters is not None)
    sites = np.r_[cells.sites, len(site_areas) + np.arange(count)]
    model = response.model(sites, len(site_areas) + count, effects, Priors())
    peak = model.peak(0.02, span(progress, 0, 0.2))
    posterior = approximate_bayes(model, peak, span(progress, 0.2, 0.7), by_row=False)

    rng, shares = rng or np.random.default_rng(1), []
    mixes = Mixes.of(count, cells.areas, cells.regions, cells.codes, cells.people)
    wanted = int(np.clip(_MOST_VALUES // (count * len(of_classes)), _DRAWS // 4, _DRAWS))
    for point, coefficients, predictors in joint_draws(
        model, posterior, wanted, rng, span(progress, 0.7, 1)
    ):
        by_class = predictors[-count:] + (of_classes @ coefficients[len(design.terms) :])[:, None]
        means = Binomial.mean_response(by_class, effects.cluster_variance(point))
        shares.append((mixes.draws(predictors.shape[1], rng) * means).sum(axis=0))
    logits = Binomial.link(np.hstack(shares).T)
    people = np.bincount(cells.areas, cells.people, count).astype(float)
    if population is not None:
        people = _population(population, count)

    def overall(shift: float) -> float:
        return float(np.average(expit(logits + shift).mean(axis=0), weights=people))

    shift = brentq(lambda at: overall(at) - direct.overall_mean, -30, 30) if benchmark else 0.0
    level = per * direct.overall_mean if threshold is None else threshold
    summary = Sampled(logits + shift).summary(expit, float(Binomial.link(level / per)))
    mean, variance, low, high, above = summary * np.array([[per], [per**2], [per], [per], [1]])
    estimates = Estimates(mean, variance, low, high, above, {"no_data": ~sampled})
    notes = [
        *graph.notes(),
        *_notes(clusters is None, shift),
        *threshold_notes(threshold, estimates),
    ]
    return SurveyPrevalence(
        estimates,
        tuple(term for term in posterior.terms if term.name),
        level,
        direct,
        per,
        per * overall(shift),
        np.bincount(site_areas, minlength=count) * (clusters is not None),
        design,
        len(of_classes),
        tuple(notes),
    )


def require_yes_or_no(values: Floats, name: str) -> None:
    if (wrong := np.flatnonzero(np.isfinite(values) & (values != 0) & (values != 1))).size:
        raise InputError(
            "“{field}” must be 1 for yes and 0 for no, but holds {value} ({rows}). Recode it, and "
            "leave unknown answers empty. For a mean, use Direct estimates and Fay-Herriot.",
            field=name,
            value=float(values[wrong[0]]),
            rows=Rows(wrong),
        )


def _cells(
    sample: SampleDesign,
    count: int,
    owners: Integers,
    answers: Floats,
    weights: Floats,
    has_clusters: bool,
) -> tuple[_Cells, SamplingClasses]:
    used = (owners >= 0) & np.isfinite(answers) & (weights > 0)
    owners, answers, weights = owners[used], answers[used], weights[used]
    strata, regions = sample.stratum[used], regions_of(owners, sample.stratum[used], count)
    sites = np.unique(sample.unit[used] * count * has_clusters + owners, return_inverse=True)[1]
    # A cluster is in one class; weights that differ within it make its count a weighted one.
    typical = (np.bincount(sites, weights) / np.bincount(sites))[sites] if has_clusters else weights
    classes = SamplingClasses.of(strata, regions, typical)
    _, first, cell = np.unique(
        sites * len(classes.columns) + classes.codes, return_index=True, return_inverse=True
    )
    people = np.bincount(cell, weights).astype(float)
    size = people**2 / np.bincount(cell, weights**2)
    cases = size * np.minimum(np.bincount(cell, weights * answers) / people, 1)
    places = owners[first], regions[first], classes.codes[first], sites[first]
    return _Cells(*places, people, cases, size), classes


def _response(
    cells: _Cells, classes: SamplingClasses, design: Design, of_areas: Floats
) -> tuple[Response, Floats]:
    """With a row of no data for each area. Also gives each class's row of the design."""
    cases, size = (np.r_[column, np.zeros(len(of_areas))] for column in (cells.cases, cells.size))
    plain = Response.of(Counts(cases, size, 1, 1), "binomial", None, np.ones(len(size), bool))
    of_classes = classes.columns - np.average(classes.columns[cells.codes], 0, cells.people)
    extra = of_classes.shape[1]
    matrix = np.block(
        [
            [of_areas[cells.areas], of_classes[cells.codes]],
            [of_areas, np.zeros((len(of_areas), extra))],
        ]
    )
    back = np.eye(matrix.shape[1])
    back[: len(design.terms), : len(design.terms)] = design.to_original
    whole = replace(design, terms=(*design.terms, *[""] * extra), to_original=back)
    return replace(plain, design=whole, matrix=matrix), of_classes


def _population(population: ArrayLike, count: int) -> Floats:
    people = as_counts(population, "population", count)
    if (lacking := np.flatnonzero(np.isnan(people) | (not people.any()))).size:
        raise InputError(
            "The population is missing for {rows}. Fill it in, or choose no field for it.",
            rows=Rows(lacking),
        )
    return people


def _notes(lacks_clusters: bool, shift: float) -> list[Message]:
    notes = []
    if lacks_clusters:
        notes.append(
            Message(
                "No cluster was named, so the records count as independent. If people were sampled "
                "by village or block, choose “Sampling cluster”, or the intervals are too narrow."
            )
        )
    if abs(shift) > 0.2:
        notes.append(
            Message(
                "Reaching the overall direct estimate multiplied the odds by {ratio}. Check the "
                "weights and the populations.",
                ratio=float(np.exp(shift)),
            )
        )
    return notes
