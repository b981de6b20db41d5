"""The spatial GLMM's areas: those of its data, and the places and districts that it predicts."""

from __future__ import annotations

import numpy as np

from ...engine.geometry.polygons import owners_of
from ...engine.geometry.supports import Supports
from ...engine.latent.districts import DistrictEstimates
from ...engine.latent.sglmm import SpatialFit
from ...engine.messages import InputError, Message
from ...engine.progress import span
from ...ui.quantities import Quantity
from ..frame import stages
from ..frame.job import Job
from ..parameters import common, populations
from ..reading.cases import LatentData, read_latent_data
from ..reading.explanatory import PlaceCovariates
from ..reading.options import random_generator
from ..reading.population import counts_people, has_population_layer, read_people, spread_people
from ..reading.ruler import Places, Ruler
from ..writing.columns import Column
from ..writing.results import write_estimates, write_targets


def model_data(job: Job, ruler: Ruler) -> tuple[LatentData, Supports | None]:
    """With the input's points in its own plane, if it matters where in a polygon people live."""
    features = ruler.input.features
    is_spread = job[populations.SUPPORT] == "areas" or has_population_layer(job)
    if not (is_spread and ruler.input.outlines.has_polygons):
        if is_spread and job[populations.AREAS] is None:
            job.warn(
                Message(
                    "The input has no polygons, so “Treat areas as” and any population layer were "
                    "not used."
                )
            )
        return read_latent_data(job, features), None
    progress = job.stage(stages.PLACING_PEOPLE)
    populated = read_people(job, ruler, ruler.input, span(progress, 0, 0.7))
    data = read_latent_data(
        job, features, populated.totals if populated and counts_people(job) else None
    )
    people = data.counts.population
    return data, spread_people(ruler, ruler.input, people, populated, span(progress, 0.7, 1))


def write_districts(
    job: Job,
    ruler: Ruler,
    districts: Places,
    covariates: PlaceCovariates,
    fit: SpatialFit,
    quantity: Quantity,
) -> DistrictEstimates:
    progress, features = job.stage(stages.AVERAGING_DISTRICTS), districts.features
    if not districts.outlines.has_polygons:
        raise InputError("“{setting}” must be a layer of polygons.", setting=features.title)
    populated = read_people(job, ruler, districts, span(progress, 0, 0.2))
    people = features.optional_counts(job[populations.AREAS_POPULATION])
    if people is None and populated and counts_people(job):
        people = populated.totals
    if populated is None:
        job.warn(
            Message(
                "With no population layer, the people of each district were taken to be spread "
                "evenly over it."
            )
        )
    flat = spread_people(
        ruler, districts, np.ones(len(features)), populated, span(progress, 0.2, 0.3)
    )
    owners = owners_of(ruler.flatten(ruler.input)[0], flat.points)
    values = covariates.at(flat.points, ruler.crs, owners, job.heed_cancel, features, flat.owners)
    found = fit.over(
        flat.moved(ruler.measure(flat.points)),
        values,
        span(progress, 0.3, 1),
        groups=owners,
        rng=random_generator(job),
    )
    extra = []
    if people is not None:
        ends = {
            "affected": found.estimate,
            "affected_low": found.low95,
            "affected_high": found.high95,
        }
        extra = [Column(name, people * rate / fit.counts.per) for name, rate in ends.items()]
        extra.insert(0, Column("people", people))
    write_estimates(job, features, found, quantity, fit.threshold, extra, populations.OUTPUT_AREAS)
    return found


def write_model_targets(
    job: Job,
    ruler: Ruler,
    targets: Places,
    covariates: PlaceCovariates,
    fit: SpatialFit,
    quantity: Quantity,
) -> None:
    """With predicted counts, where the targets have the input's field of population."""
    progress = job.stage(stages.PREDICTING_TARGETS)
    features = targets.features
    centres, population = ruler.flatten(targets)[1], job[common.POPULATION]
    owners = owners_of(ruler.flatten(ruler.input)[0], centres)
    with features.naming_rows():
        found = fit.at(
            targets.centres, covariates.at(centres, ruler.crs, owners, progress, features), progress
        )
    extra = []
    if population and features.fields.lookupField(population) >= 0:
        counts = fit.predicted_counts(
            found, features.counts(population, whole=fit.counts.per != 1 or fit.is_binomial)
        )
        extra = [Column("count", counts[0]), Column("count_var", counts[1])]
    write_targets(job, features, found, quantity, extra)
