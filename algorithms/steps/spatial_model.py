"""Predicting from the spatial GLMM at target places."""

from __future__ import annotations

from ...engine.geometry.polygons import owners_of
from ...engine.latent.sglmm import SpatialFit
from ...ui.quantities import Quantity
from ..frame import stages
from ..frame.job import Job
from ..parameters import common
from ..reading.explanatory import PlaceCovariates
from ..reading.ruler import Places, Ruler
from ..writing.columns import Column
from ..writing.results import write_targets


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
