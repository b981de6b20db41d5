"""`pahneh:sglmm`"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ..engine.messages import Message
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.destinations import RasterOutput
from .kinds.inputs import Rasters
from .kinds.values import Number
from .parameters import common, grids, latent
from .parameters import variograms as model

if TYPE_CHECKING:
    from ..engine.latent.sglmm import SpatialFit
    from ..ui.quantities import Quantity
    from .reading.covariates import PlaceCovariates
    from .reading.ruler import Places, Ruler

COVARIATE_RASTERS = Rasters(
    "COVARIATE_RASTERS",
    Message("Covariate rasters"),
    Message("Read at each place and each cell. Where one has no data, so has the result."),
    optional=True,
)
PRIORS = tuple(
    Number(f"PRIOR_{name}", label, optional=True, advanced=True, positive=name != "INTERCEPT_MEAN")
    for name, label in (
        ("INTERCEPT_MEAN", Message("Normal prior of the intercept: mean")),
        ("COEFFICIENT_VARIANCE", Message("Normal prior of the coefficients: variance")),
        ("SIGMA_SHAPE", Message("Inverse gamma prior of the field's deviation: shape")),
        ("SIGMA_SCALE", Message("Inverse gamma prior of the field's deviation: scale")),
        ("RANGE_SHAPE", Message("Gamma prior of the range: shape")),
        ("RANGE_SCALE", Message("Gamma prior of the range: scale")),
    )
)
OUTPUT_FIELD_RASTER = RasterOutput(
    "OUTPUT_FIELD_RASTER", Message("Spatial field raster"), by_default=False
)


class Sglmm(Algorithm):
    key = "sglmm"
    group_key = "models"
    title = Message("Spatial GLMM")
    tag_text = Message("SGLMM, prevalence, model-based geostatistics, Bayesian, MCMC, raster")
    help_text = (
        Message("Maps risk or prevalence from counts and covariates, with a spatial mixed model."),
        Message(
            "Choose it for surveys at villages or clinics, for very small counts, or when "
            "covariates such as elevation explain part of the pattern. Rows may be single people "
            "who share a location. Polygons are represented by their centroids."
        ),
        Message(
            "The rasters give the mean, its variance, and the probability of exceeding the "
            "threshold. The report gives each covariate's rate ratio or odds ratio."
        ),
    )
    declared = (
        common.INPUT,
        *latent.COUNTS,
        COVARIATE_RASTERS,
        latent.METHOD,
        replace(common.THRESHOLD, advanced=False),
        *grids.GRID,
        grids.TARGETS,
        common.DISTANCE,
        model.MODEL,
        latent.NUGGET,
        latent.PARTIAL_SILL,
        model.RANGE,
        *PRIORS,
        *latent.SAMPLING,
        common.MINIMUM_COUNT,
        *common.READING_AND_LANGUAGE,
        *grids.SURFACE_OUTPUTS,
        OUTPUT_FIELD_RASTER,
        grids.OUTPUT_TARGETS,
        *common.SURFACE_TABLES,
    )
    headline = (
        latent.INTERCEPT,
        *model.VARIOGRAM_HEADLINE,
        common.MEAN,
        *latent.LIKELIHOOD_HEADLINE,
    )

    def execute(self, job: Job) -> None:
        from ..engine.latent.geostatistical import Priors
        from ..engine.latent.sglmm import SurfaceEstimates, sglmm
        from ..engine.progress import Progress, span
        from ..engine.variograms.options import FitOptions
        from ..ui.quantities import SPATIAL_FIELD
        from .reading.canvas import plan_canvas
        from .reading.covariates import PlaceCovariates
        from .reading.features import read_input
        from .reading.ruler import Ruler
        from .steps.latent import read_arguments, write_latent
        from .writing.results import write_report
        from .writing.surfaces import Band, Cells, read_targets, write_surface

        features = read_input(job)
        arguments, quantity = read_arguments(job, features)
        ruler = Ruler(job, features)
        canvas, targets = plan_canvas(job, ruler, OUTPUT_FIELD_RASTER), read_targets(job, ruler)
        covariates = PlaceCovariates(
            job, ruler, job[common.COVARIATES], job[COVARIATE_RASTERS] or ()
        )
        priors = Priors(*(job[parameter] for parameter in PRIORS))
        fit = sglmm(
            ruler.input.centres,
            covariates=covariates.of_input,
            covariance=FitOptions("likelihood", *(job[given] for given in model.COVARIANCE)),
            method=job[latent.METHOD],
            priors=priors,
            progress=job.stage(Message("Fitting the model"), 10, 45),
            **arguments,
        )
        job.warn_all(fit.notes)
        job.results["PRACTICAL_RANGE"] = float(fit.practical_range)

        def predict(cells: Cells, progress: Progress) -> SurfaceEstimates:
            values = covariates.at(cells.positions, cells.crs, cells.owners, span(progress, 0, 0))
            return fit.at(cells.points, values, progress, intervals=False)

        field = Band(OUTPUT_FIELD_RASTER, "field", SPATIAL_FIELD)
        drawn = write_surface(job, ruler, canvas, predict, quantity, fit.threshold, [field])
        if targets:
            _write_targets(job, ruler, targets, covariates, fit, quantity)
        fit = write_latent(job, features, fit, quantity)
        if job.wants(common.REPORT):
            from ..ui.reports.latent import sglmm_sections

            write_report(
                job,
                sglmm_sections(fit, quantity, features.name, ruler.unit, priors != Priors(), drawn),
            )


def _write_targets(
    job: Job,
    ruler: Ruler,
    targets: Places,
    covariates: PlaceCovariates,
    fit: SpatialFit,
    quantity: Quantity,
) -> None:
    """With predicted counts, where the targets have the input's field of population."""
    from ..engine.geometry.polygons import owners_of
    from .writing.columns import Column
    from .writing.results import write_targets

    progress = job.stage(Message("Predicting at the target places"), 80, 84)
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
