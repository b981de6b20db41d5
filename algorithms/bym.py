"""`pahneh:bym`"""

from __future__ import annotations

from dataclasses import replace

from ..engine.messages import Message
from .frame.algorithm import Algorithm
from .frame.job import Job
from .parameters import common, latent, tables
from .parameters.neighbours import NEIGHBOUR_GRAPH

METHOD = replace(latent.METHOD, options=latent.BAYESIAN_METHODS, advanced=True)


class Bym(Algorithm):
    key = "bym"
    group_key = "models"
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
        *common.AREA_OUTPUTS,
    )
    headline = (
        latent.INTERCEPT,
        *latent.AREA_HEADLINE,
        common.MEAN,
    )

    def execute(self, job: Job) -> None:
        from ..engine.latent.bym import bym
        from .reading.covariates import read_covariates
        from .reading.features import read_input
        from .reading.neighbours import read_graph
        from .steps.latent import read_arguments, write_latent
        from .writing.results import write_report

        features = read_input(job)
        arguments, quantity = read_arguments(job, features)
        covariates = read_covariates(features, job[common.COVARIATES])
        graph = read_graph(job, features)
        if graph.weights is not None:
            job.warn(Message("BYM2 counts all neighbours alike, so their weights were not used."))
        fit = bym(
            graph,
            covariates=covariates,
            method=job[METHOD],
            progress=job.stage(Message("Fitting the model"), 15, 80),
            **arguments,
        )
        job.warn_all(fit.notes)
        fit = write_latent(job, features, fit, quantity)
        if job.wants(common.REPORT):
            from ..ui.reports.latent import bym_sections

            write_report(job, bym_sections(fit, quantity, features.name))
