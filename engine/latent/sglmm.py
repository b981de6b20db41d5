"""The spatial generalised linear mixed model (Diggle, Tawn and Moyeed 1998)."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass, replace
from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import (
    Floats,
    Integers,
    as_coordinates,
    as_indices,
    as_targets,
    expand,
    located,
    spread_sample,
)
from ..counts import Counts
from ..design import Covariates, as_covariates
from ..estimates import Estimates, Term
from ..geometry.places import compact_blocks, distinct_places
from ..geometry.supports import Supports
from ..messages import InputError, Message, require_choice
from ..progress import Progress, share, silent, span
from ..variograms.fitting import FEWEST_PLACES
from ..variograms.likelihood import EVIDENCE_OF_PATTERN
from ..variograms.models import Variogram
from ..variograms.options import NO_PATTERN, FitOptions
from .averaged import Averaged
from .districts import DistrictEstimates, over_districts
from .families import FAMILIES
from .fitting import LatentFit, check_method, fit_model
from .geostatistical import MOST_SITES, Geostatistical, Independent, Priors
from .hyperparameters import Peak
from .mcmc import Sampling
from .model import Model, waiting
from .prediction import Mixture
from .response import Response
from .whole_areas import WholeAreas

_SITES_TO_CHOOSE = 300
# Each of these is tried only if the one that it stands beside has done better than the exponential.
_RIVAL_BEFORE = {"spherical": "matern32", "matern52": "matern32", "gaussian": "matern52"}
_PROMISING, _CLEARLY = 0.5, 2.0


@dataclass(frozen=True)
class SurfaceEstimates(Estimates):
    field: Floats = dataclasses.field(default_factory=lambda: np.empty(0))
    """The mean of the spatial field alone, on the scale of the link."""


@dataclass(frozen=True)
class SpatialFit(LatentFit):
    variogram: Variogram
    """On the scale of the link, at the posterior mode."""
    sites: int
    is_averaged: bool = False
    """Whether the rows were whole areas."""

    @property
    def has_shared_sites(self) -> bool:
        """Rows that share a site may be single people, who have no place in a report."""
        return bool(self.sites < (self.response.family.size > 0).sum())

    @property
    def practical_range(self) -> float:
        """From the estimate of the range among `terms`."""
        estimate = next(term.estimate for term in self.terms if term.name == "range")
        return replace(self.variogram, range=estimate).practical_range

    @checked
    def at(
        self,
        targets: ArrayLike,
        covariates: Covariates | None = None,
        progress: Progress = silent,
        *,
        intervals: bool = True,
    ) -> SurfaceEstimates:
        """A covariate that is not given is held at its typical value. The nugget is drawn anew."""
        mixture, response = cast(Mixture, self.posterior.mixture), self.response
        points = as_targets(targets, mixture.knots.shape[1])
        design = response.design.matrix(as_covariates(covariates, len(points)), len(points))
        known = located(points) & located(design)
        summary = mixture.predict(
            points[known],
            design[known],
            response.family,
            response.link_of(self.threshold),
            intervals,
            progress,
        )
        flags = {"no_geometry": ~located(points), "no_covariate": located(points) & ~known}
        return SurfaceEstimates(
            **vars(response.estimates(summary, known, flags)), field=expand(summary[5], known)
        )

    @checked
    def over(
        self,
        districts: Supports,
        covariates: Covariates | None = None,
        progress: Progress = silent,
        *,
        groups: ArrayLike | None = None,
        rng: np.random.Generator | None = None,
    ) -> DistrictEstimates:
        """The mean over the people of each district, from the joint posterior of its points.

        `covariates` are of the points. Points that are in one of `groups` share their nugget, as
        those of one area of the data do; otherwise each has its own.
        """
        mixture, count = cast(Mixture, self.posterior.mixture), len(districts.points)
        as_targets(districts.points, mixture.knots.shape[1])
        design = self.response.design.matrix(as_covariates(covariates, count), count)
        shared = (
            np.full(count, -1) if groups is None else as_indices(groups, "groups", 2**31, count)
        )
        rng = rng or np.random.default_rng(1)
        return over_districts(
            mixture, self.response, self.threshold, districts, design, shared, rng, progress
        )


@checked
def sglmm(
    coordinates: ArrayLike,
    cases: ArrayLike,
    population: ArrayLike,
    *,
    family: str = "poisson",
    covariates: Covariates | None = None,
    supports: Supports | None = None,
    point_covariates: Covariates | None = None,
    years: float = 1.0,
    per: float = 1.0,
    covariance: FitOptions | None = None,
    method: str = "approximate",
    priors: Priors | None = None,
    sampling: Sampling | None = None,
    threshold: float | None = None,
    progress: Progress = silent,
) -> SpatialFit:
    """`link(rate) = x'beta + S(place) + nugget(place)`, with `S` a stationary Gaussian field.

    `population` is exposure under "poisson" and trials under "binomial". `method` is "approximate",
    "mcmc" or "likelihood". `covariance` names the model and fixes any of its parameters.
    With `supports` the rows are whole areas: the field and the `point_covariates`, which have a
    value for each of the supports' points, are averaged over their people.

    >>> rng = np.random.default_rng(1)
    >>> places = rng.uniform(0, 100, (40, 2))
    >>> cases = rng.binomial(50, 0.1 + places[:, 0] / 200)
    >>> options = FitOptions(model="exponential", nugget=0)
    >>> fit = sglmm(places, cases, np.full(40, 50), family="binomial", covariance=options)
    >>> fit.at([[20, 50], [80, 50]]).estimate.round(1).tolist()
    [0.2, 0.5]
    """
    points = as_coordinates(coordinates)
    require_choice(family, FAMILIES)
    whole = None if supports is None else WholeAreas.of(supports, len(points), point_covariates)
    if whole:
        points = whole.supports.centres
        covariates = {**as_covariates(covariates, len(points)), **whole.means}
    elif point_covariates is not None:
        raise InputError("Covariates at points need the supports that those points belong to.")
    counts = Counts.checked(
        len(points), cases, population, 1 if family == "binomial" else years, per
    )
    response = Response.of(counts, family, covariates, located(points))
    response.check_threshold(threshold)
    problem = _Problem(
        response, points[response.present], covariance or FitOptions(), priors or Priors()
    )
    notes = check_method(method, response)
    name, start = problem.choose(span(progress, 0, 0.15))
    model = problem.model(name, flat=method == "likelihood", whole=whole)
    structure = cast(Geostatistical, model.structure)
    peak = model.peak(
        0.3 if structure.cost > _SITES_TO_CHOOSE else 0.02, span(progress, 0.15, 0.4), start
    )
    if whole:
        peak = whole.settle(
            model, peak, response.design, response.present, span(progress, 0.4, 0.5)
        )
    notes += [*structure.notes, *problem.pattern_notes(model, peak)]
    fit = fit_model(
        response, model, peak, method, sampling, threshold, notes, span(progress, 0.5, 1)
    )
    structure.basis.cache_clear()
    variogram, terms = structure.variogram(peak.point), {term.name: term for term in fit.terms}
    last = [
        terms.pop(name, Term(name, getattr(variogram, name)))
        for name in ("nugget", "partial_sill", "range")
    ]
    if method == "likelihood":
        variogram = replace(variogram, **{term.name: term.estimate for term in last})  # type: ignore[arg-type]
        last += [terms.pop("loglik"), terms.pop("aic")]
    parts = {**vars(fit), "terms": (*terms.values(), *last)}
    return SpatialFit(**parts, variogram=variogram, sites=problem.observed, is_averaged=bool(whole))


class _Problem:
    def __init__(
        self, response: Response, points: Floats, options: FitOptions, priors: Priors
    ) -> None:
        self._response = response
        self._points = points
        self._options = options
        self._priors = priors
        places, sites = distinct_places(points)
        has_data = np.bincount(sites, response.family.size) > 0
        order = np.argsort(~has_data, kind="stable")
        self._places, self.observed = places[order], int(has_data.sum())
        self._sites: Integers = np.argsort(order)[sites]
        if self.observed < FEWEST_PLACES or len(places) > MOST_SITES:
            raise InputError(
                "A spatial GLMM needs from {fewest} to {most} distinct places, but there are "
                "{count}. For more, pool near places or use Poisson kriging.",
                fewest=FEWEST_PLACES,
                most=MOST_SITES,
                count=self.observed if self.observed < FEWEST_PLACES else len(places),
            )
        self._typical = response.typical_deviation(self._sites)

    def model(self, name: str, *, flat: bool = False, whole: WholeAreas | None = None) -> Model:
        settings = self._places, self.observed, name, self._options, self._priors, self._typical
        structure = (
            Averaged(*settings).over(whole.by_site(self._response.present, self._sites))
            if whole
            else Geostatistical(*settings)
        )
        return self._response.model(
            self._sites, len(self._places), structure, None if flat else self._priors
        )

    def choose(self, progress: Progress) -> tuple[str, Floats | None]:
        """The covariance model, and its posterior mode as a start.

        The exponential is kept unless another's mode is clearly higher: a smoother model that wins
        by chance makes the intervals too narrow away from the sites.

        On a large map the modes come from a sample of small clusters, which shows near and far
        alike, and all the data then judge between them.
        """
        problem, given = self, self._options.model
        names = [given] if given else ["exponential", "matern32", *_RIVAL_BEFORE]
        if self.observed > _SITES_TO_CHOOSE:
            clusters = compact_blocks(self._places[: self.observed], 6)
            picked = [
                clusters[index] for index in spread_sample(len(clusters), _SITES_TO_CHOOSE // 6)
            ]
            rows = np.isin(self._sites, np.concatenate(picked))
            few = self._response.subset(rows)
            if not few.family.cases.any() or (few.family.cases == few.family.size).all():
                return self._options.model or "exponential", None
            problem = _Problem(few, self._points[rows], self._options, self._priors)
        heights: dict[str, float] = {}
        points, moved, stand_in = {}, 0.0, None
        for index, name in enumerate(names):
            if index > 1 and heights[_RIVAL_BEFORE[name]] < heights[names[0]] + _PROMISING:
                heights[name] = -np.inf
                continue
            model = replace(problem.model(name), stand_in=stand_in)
            usual = np.array([parameter.start for parameter in model.structure.free])
            peak = model.peak(0.3, share(progress, index, len(names)), usual + moved)
            points[name], heights[name] = peak.point, peak.height
            if problem is not self and len(names) > 1:
                heights[name] = self.model(name).height(peak.point, waiting(progress))
            # The next model's mode will lie nearby.
            moved, stand_in = peak.point - usual, model.stand_in
        best = max(points, key=lambda name: heights[name] + _CLEARLY * (name == names[0]))
        return best, points[best]

    def pattern_notes(self, model: Model, peak: Peak) -> list[Message]:
        if self._options.partial_sill is not None:
            return []
        plain = replace(model, structure=Independent(len(self._places), self._typical))
        other = plain.peak(0.01, silent)
        gain = (
            peak.height - model.log_prior(peak.point) - other.height + plain.log_prior(other.point)
        )
        return [] if gain > EVIDENCE_OF_PATTERN else [NO_PATTERN]
