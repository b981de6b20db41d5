"""`pahneh:bym`"""

from __future__ import annotations

from dataclasses import replace

from .. import engine
from ..engine.messages import Message
from ..ui import reports
from . import reading, writing
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .parameters import common, latent, tables
from .parameters.neighbours import NEIGHBOUR_GRAPH

METHOD = replace(latent.METHOD, options=latent.BAYESIAN_METHODS, advanced=True)


class Bym(Algorithm):
    key = "bym"
    group_key = "models"
    manual_page = "spatial-models"
    title = Message("BYM2 disease mapping")
    tag_text = Message("Besag, York, Mollié, Bayesian, CAR, relative risk, smoothing")
    help_text = (
        Message(
            "Estimates the risk in each area with the Bayesian model of Besag, York and Mollié."
        ),
        Message(
            "Choose it when reviewers expect the standard model of disease mapping, when counts "
            "are very small, or to adjust for covariates. Areas borrow from those that they touch."
        ),
        Message(
            "The fields are those of Poisson kriging, with the posterior mean as the estimate. The "
            "parameter rho is the share of the variation between areas that has a spatial pattern."
        ),
    )
    declared = (
        tables.AREAS,
        *latent.COUNTS,
        common.THRESHOLD,
        *NEIGHBOUR_GRAPH,
        METHOD,
        *latent.SAMPLING,
        common.MINIMUM_COUNT,
        *common.READING_AND_LANGUAGE,
        *common.LEGEND,
        *common.AREA_OUTPUTS,
    )
    headline = (
        latent.INTERCEPT,
        *latent.AREA_HEADLINE,
        common.MEAN,
    )

    def execute(self, job: Job) -> None:
        features = reading.input_layer(job)
        data = reading.latent_data(job, features)
        covariates = reading.covariates(features, job[common.COVARIATES])
        graph = reading.graph(job, features)
        if graph.weights is not None:
            job.warn(Message("BYM2 counts all neighbours alike, so their weights were not used."))

        fit = engine.bym(
            graph,
            data.counts.cases,
            data.counts.population,
            family=data.family,
            covariates=covariates,
            years=data.counts.years,
            per=data.counts.per,
            method=job[METHOD],
            sampling=reading.sampling(job),
            threshold=job[common.THRESHOLD],
            progress=job.stage(stages.FITTING_MODEL),
        )
        job.warn_all(fit.notes)

        fit = writing.latent_fit(job, features, fit, data.quantity)
        if job.wants(common.REPORT):
            writing.report(job, reports.bym_sections(fit, data.quantity, features.name))
