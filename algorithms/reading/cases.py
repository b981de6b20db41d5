"""Reading cases and populations."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...engine.arrays import Floats
from ...engine.counts import Counts, check_trials
from ...engine.messages import InputError, Message, Rows
from ...ui.pickers.likely import is_expected
from ...ui.quantities import Quantity, prevalence_per, risk_per
from ..frame.job import Job
from ..parameters import latent
from ..parameters.common import CASES, PER, POPULATION, RATE, YEARS
from .features import Features


def read_counts(
    job: Job,
    features: Features,
    fallback: Floats | None = None,
    *,
    per: float | None = None,
    trials: bool = False,
) -> Counts:
    """A published rate is turned back into the cases that it implies.

    `fallback` is the population where no field is chosen. With `trials` it is the number tested.
    """
    if bool(job[CASES]) == bool(job[RATE]):
        raise InputError("Choose a field for either “Cases” or “Rate”, but not for both.")
    years, per = 1 if trials else job[YEARS], per or job[PER]
    if job[POPULATION]:
        # With PER = 1 the population is expected counts, in which 1,234 may well have decimals.
        population = features.counts(job[POPULATION], whole=trials or per != 1)
    elif fallback is not None:
        population = fallback
    else:
        raise InputError("Choose a field for “Population”.")
    if job[RATE]:
        cases = features.counts(job[RATE], whole=False) * population * years / per
    else:
        cases = features.counts(job[CASES])
    excess = np.flatnonzero((cases > population * years) & (population > 0))
    if per != 1 and not trials and excess.size:
        job.warn(
            Message(
                "Rows with more cases than people: {count} ({rows}). Check that the fields are "
                "not swapped. If “{field}” holds expected counts, set “Rate per” to 1.",
                count=excess.size,
                rows=Rows(excess),
                field=job[POPULATION],
            )
        )
    counts = Counts(cases, population, years, per)
    if trials:
        check_trials(counts, job[CASES] or job[RATE])
    return counts


def quantity_of(field: str, counts: Counts, binomial: bool = False) -> Quantity:
    """With `PER` = 1, a rate is a relative risk only if `field` holds expected counts."""
    if binomial:
        return prevalence_per(counts.per)
    people, cases = counts.population[counts.usable], counts.cases[counts.usable]
    look_expected = (people % 1).any() and 0.5 * people.sum() <= cases.sum() <= 2 * people.sum()
    if counts.per != 1 or is_expected(field) or look_expected:
        return risk_per(counts.per)
    if not field:
        return Quantity(Message("Mean count"))
    return Quantity(Message("Cases"), Message("per unit of “{field}”", field=field))


def read_quantity(job: Job, counts: Counts) -> Quantity:
    return quantity_of(job[POPULATION], counts)


class LatentData(NamedTuple):
    counts: Counts
    family: str
    quantity: Quantity


def read_latent_data(job: Job, features: Features, people: Floats | None = None) -> LatentData:
    """For the models of either family, in which a row with no population is one person.

    `people` stand in for a field of population, unless that is the number tested.
    """
    family = job[latent.FAMILY]
    binomial = family == "binomial"
    people = None if binomial else people
    has_population = bool(job[POPULATION]) or people is not None
    per = job[latent.PER] or (100_000 if has_population and not binomial else 1)
    one_each = people if has_population else np.ones(len(features))
    counts = read_counts(job, features, one_each, per=per, trials=binomial)
    return LatentData(counts, family, quantity_of(job[POPULATION], counts, binomial))
