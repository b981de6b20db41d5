"""`pahneh:sglmm`"""

from __future__ import annotations

from dataclasses import replace

from .. import engine
from ..engine.messages import Message
from ..engine.progress import Progress
from ..ui import quantities, reports
from . import reading, steps, writing
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.destinations import RasterOutput
from .kinds.inputs import Rasters
from .kinds.values import Number
from .parameters import common, grids, latent, populations, variograms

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
INTERCEPT_MEAN, COEFFICIENT_VARIANCE, SIGMA_SHAPE, SIGMA_SCALE, RANGE_SHAPE, RANGE_SCALE = PRIORS
OUTPUT_FIELD_RASTER = RasterOutput(
    "OUTPUT_FIELD_RASTER", Message("Spatial field raster"), by_default=False
)


class Sglmm(Algorithm):
    key = "sglmm"
    group_key = "models"
    manual_page = "spatial-models"
    title = Message("Spatial GLMM")
    tag_text = Message("SGLMM, prevalence, model-based geostatistics, Bayesian, MCMC, raster")
    help_text = (
        Message("Maps risk or prevalence from counts and covariates, with a spatial mixed model."),
        Message(
            "Choose it for surveys at villages or clinics, for very small counts, or when "
            "covariates such as elevation explain part of the pattern. Rows may be single people "
            "who share a location. For polygons, choose whole areas if a covariate raster varies "
            "within them."
        ),
        Message(
            "Programmes treat districts, not cells. Give the districts and a population layer, and "
            "each gets its mean, its interval and the number of people affected."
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
        populations.AREAS,
        populations.AREAS_POPULATION,
        populations.SUPPORT,
        *populations.WHERE_PEOPLE_LIVE,
        common.DISTANCE,
        variograms.MODEL,
        latent.NUGGET,
        latent.PARTIAL_SILL,
        variograms.RANGE,
        *PRIORS,
        *latent.SAMPLING,
        common.MINIMUM_COUNT,
        *common.READING_AND_LANGUAGE,
        *common.LEGEND,
        *grids.SURFACE_OUTPUTS,
        OUTPUT_FIELD_RASTER,
        grids.OUTPUT_TARGETS,
        populations.OUTPUT_AREAS,
        *common.SURFACE_TABLES,
    )
    headline = (
        latent.INTERCEPT,
        *variograms.VARIOGRAM_HEADLINE,
        common.MEAN,
        *latent.LIKELIHOOD_HEADLINE,
    )

    def execute(self, job: Job) -> None:
        features = reading.input_layer(job)
        ruler = reading.Ruler(job, features)
        data, spread = steps.model_data(job, ruler)
        supports = spread and spread.moved(ruler.measure(spread.points))
        is_whole = job[populations.SUPPORT] == "areas"
        districts = reading.targets(job, ruler, populations.AREAS, populations.OUTPUT_AREAS)
        canvas = reading.plan_canvas(job, ruler, OUTPUT_FIELD_RASTER)
        targets, quantity = reading.targets(job, ruler), data.quantity
        covariates = reading.PlaceCovariates(
            job,
            ruler,
            job[common.COVARIATES],
            job[COVARIATE_RASTERS] or (),
            spread if is_whole else None,
        )
        priors = engine.Priors(
            intercept_mean=job[INTERCEPT_MEAN],
            coefficient_variance=job[COEFFICIENT_VARIANCE],
            sigma_shape=job[SIGMA_SHAPE],
            sigma_scale=job[SIGMA_SCALE],
            range_shape=job[RANGE_SHAPE],
            range_scale=job[RANGE_SCALE],
        )

        fit = engine.sglmm(
            supports.centres if supports else ruler.input.centres,
            data.counts.cases,
            data.counts.population,
            family=data.family,
            covariates=covariates.of_input,
            supports=supports if is_whole else None,
            point_covariates=covariates.of_points,
            years=data.counts.years,
            per=data.counts.per,
            covariance=reading.covariance_options(job),
            method=job[latent.METHOD],
            priors=priors,
            sampling=reading.sampling(job),
            threshold=job[common.THRESHOLD],
            progress=job.stage(stages.FITTING_MODEL.until(stages.PREDICTING_CELLS)),
        )
        job.warn_all(fit.notes)

        def predict(cells: writing.Cells, progress: Progress) -> engine.Estimates:
            values = covariates.at(cells.positions, cells.crs, cells.owners, job.heed_cancel)
            return fit.at(cells.points, values, progress, intervals=False)

        job.results["PRACTICAL_RANGE"] = float(fit.practical_range)
        field = writing.Band(OUTPUT_FIELD_RASTER, "field", quantities.SPATIAL_FIELD)
        drawn = writing.surface(job, ruler, canvas, predict, quantity, fit.threshold, [field])
        if targets:
            steps.write_model_targets(job, ruler, targets, covariates, fit, quantity)
        averaged = []
        if districts:
            found = steps.write_districts(job, ruler, districts, covariates, fit, quantity)
            averaged = [(found, districts.features.name)]
        features.anonymous = fit.has_shared_sites
        shown = writing.latent_fit(job, features, fit, quantity)
        if job.wants(common.REPORT):
            own_priors = priors != engine.Priors()
            writing.report(
                job,
                reports.sglmm_sections(
                    shown, quantity, features.name, ruler.unit, own_priors, drawn, *averaged
                ),
            )
