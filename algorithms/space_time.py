"""`pahneh:spacetime`"""

from __future__ import annotations

from dataclasses import replace
from typing import Any, cast

from .. import engine
from ..engine.messages import InputError, Message
from ..ui import reports
from ..ui.pickers.likely import is_expected
from . import reading, steps, writing
from .frame import stages
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.values import Choice, Number, Switch
from .parameters import common, formats, latent, neighbours, panels, tables

COVARIATES = replace(common.COVARIATES, parent=tables.TABLE.name)
YEARS = replace(
    common.YEARS,
    label=Message("Years in each period"),
    help=Message(
        "With 1, rates are for one period, or for a year if the population is person-years."
    ),
    advanced=True,
    decimals=4,
)
PER = replace(
    latent.PER, help=Message("Empty means 100,000, or 1 for binomial data and for expected counts.")
)
FORECAST = Number("FORECAST", Message("Periods to forecast"), default=0, whole=True, least=0)
INTERACTION = Choice(
    "INTERACTION",
    Message("Areas depart from the shared trend"),
    advanced=True,
    options=(
        ("both", Message("Smoothly in space and in time")),
        ("time", Message("Smoothly in time")),
        ("space", Message("Smoothly in space")),
        ("independent", Message("At random")),
        ("none", Message("Not at all")),
    ),
)
COMPARE = Switch("COMPARE", Message("Also fit the other four, and rank them"), advanced=True)


class SpaceTime(Algorithm):
    key = "spacetime"
    group_key = "models"
    manual_page = "space-time"
    title = Message("Risk over space and time")
    tag_text = Message("spatio-temporal, trend, forecast, INLA, CARBayesST, Knorr-Held, years")
    help_text = (
        Message("Estimates the risk in each area and period, and whether it is rising."),
        Message(
            "Choose it when you have counts for three periods or more. Each estimate borrows from "
            "the neighbours and from the periods before and after, so it is far steadier than a "
            "map of one year. Missing counts and future periods are predicted."
        ),
        Message(
            "The layer has every period, in one set of classes. It shows the last with data: turn "
            "on the temporal controller to see the others, or make a print layout of them all. "
            "The trends give each area's change a year, in percent."
        ),
    )
    declared = (
        *tables.KEYS,
        panels.PERIOD,
        latent.FAMILY,
        panels.CASES,
        panels.POPULATION,
        panels.AREA_POPULATION,
        COVARIATES,
        PER,
        YEARS,
        FORECAST,
        INTERACTION,
        COMPARE,
        common.THRESHOLD,
        neighbours.CONTIGUITY,
        neighbours.ADJACENCY,
        common.SEED,
        *formats.CLEANING,
        common.MINIMUM_COUNT,
        *common.READING_AND_LANGUAGE,
        *common.LEGEND,
        common.OUTPUT,
        replace(common.OUTPUT_VARIANCE, by_default=False),
        common.OUTPUT_EXCEEDANCE,
        panels.OUTPUT_TRENDS,
        common.OUTPUT_PARAMETERS,
        common.REPORT,
    )
    headline = (common.MEAN, ("CHANGE", Message("Change a year (%)")), *latent.AREA_HEADLINE)

    def execute(self, job: Job) -> None:
        if not (field := job[panels.POPULATION] or job[panels.AREA_POPULATION]):
            raise InputError("Choose a field for “Population”.")
        features, is_binomial = reading.input_layer(job), job[latent.FAMILY] == "binomial"
        graph = reading.graph(job, features)
        table = reading.PeriodTable(job, features, job[COVARIATES], trials=is_binomial)
        if table.timeline.years is None:
            job.warn(Message("The periods are only numbered, so each counts as one year."))
        is_relative = is_binomial or is_expected(field)
        fit = engine.space_time_model(
            graph,
            table.cases,
            cast(Any, table.population),
            family=job[latent.FAMILY],
            covariates=table.covariates(),
            years=job[YEARS],
            per=job[PER] or (1 if is_relative else 100_000),
            step=table.timeline.years or 1,
            interaction=job[INTERACTION],
            forecast=job[FORECAST],
            compare=job[COMPARE],
            check=job.wants(common.REPORT),
            threshold=job[common.THRESHOLD],
            rng=reading.random_generator(job),
            progress=job.stage(stages.FITTING_MODEL.after(stages.READING_TABLE)),
        )
        job.warn_all(fit.notes)
        quantity = reading.quantity_of(field, fit.counts, is_binomial)
        shown = steps.write_space_time(job, features, fit, table.timeline, quantity)
        if job.wants(common.REPORT):
            periods, labels = table.labels(fit.periods), dict(INTERACTION.options)
            writing.report(
                job, reports.space_time_sections(shown, quantity, features.name, periods, labels)
            )
