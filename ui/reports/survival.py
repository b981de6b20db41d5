"""The report of a survival model. It holds nothing about any one patient."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from ...engine.arrays import Booleans, Floats
from ...engine.geometry.grid import Grid
from ...engine.messages import DISTANCE_UNITS, Message
from ...engine.survival.curves import adjusted_survival, kaplan_meier, proportional_hazards
from ...engine.survival.fitting import DELTAS
from ...engine.survival.model import SurvivalFit
from ...engine.variograms.models import SHAPES
from ...i18n import Decimals
from ..charts import BLUE, SERIES, Panel
from ..quantities import RELATIVE_HAZARD
from .document import Block, Chart, Section, Table
from .estimates import CONFIDENCE, CREDIBLE, METHODS, RESULT, grid_summary, ratio_blocks, term_table


def survival_sections(
    fit: SurvivalFit,
    groups: tuple[str, Sequence[str | None]] | None,
    labels: Mapping[str, Message],
    ties: Message,
    unit: str,
    drawn: tuple[Grid, Floats] | None,
    stratified_by: str | None = None,
) -> list[Section]:
    summary = Message(
        "Of {count} patients, {events} had the event.",
        count=len(fit.cox.time),
        events=len(fit.cox.failed),
    )
    strata = _strata(fit, stratified_by)
    interval = CONFIDENCE if fit.fit.kind == "none" else CREDIBLE
    ratios = ratio_blocks(
        fit.design, fit.terms[: fit.matrix.shape[1]], Message("Hazard ratio"), interval
    )
    return [
        Section(RESULT, [[summary, *strata, *grid_summary(drawn, RELATIVE_HAZARD)]]),
        Section(
            Message("Model parameters"),
            [*ratios, term_table(fit.terms[fit.matrix.shape[1] :]), *_profile(fit)],
        ),
        *_comparison(fit, labels),
        _curves(fit, groups),
        *_proportionality(fit),
        Section(METHODS, [[*_methods(fit, labels, ties, unit), *strata]]),
    ]


def _strata(fit: SurvivalFit, field: str | None) -> list[Message]:
    if not field:
        return []
    sentence = Message(
        "The model was stratified by “{field}”, with a baseline hazard for each of its {count} "
        "values, so hazards are compared within a stratum.",
        field=field,
        count=len(np.unique(fit.cox.strata)),
    )
    return [sentence]


def _profile(fit: SurvivalFit) -> list[Block]:
    if (profile := fit.fit.profile) is None:
        return []

    def draw(panel: Panel) -> None:
        panel.line(DELTAS, profile - profile.max(), BLUE, style="o-")
        panel.level(-1.92)
        panel.label(Message("Skewness (delta)"), Message("Log-likelihood"))

    return [
        Chart(draw, Message("Every delta above the dashed line is inside the 95% interval."), 2.4)
    ]


def _comparison(fit: SurvivalFit, labels: Mapping[str, Message]) -> list[Section]:
    if not fit.compared:
        return []
    header = (Message("Frailty"), Message("Log-likelihood"), Message("AIC"))
    rows = [
        (labels[other.kind], Decimals(other.found.loglik, 2), Decimals(other.aic, 2))
        for other in fit.compared
    ]
    advice = Message("A lower AIC is better, and a difference under 2 means little.")
    return [Section(Message("Models compared, best first"), [advice, Table(header, rows)])]


def _curves(fit: SurvivalFit, groups: tuple[str, Sequence[str | None]] | None) -> Section:
    time, event, predictor = fit.cox.time, fit.cox.event, fit.fit.found.predictor
    # Evenly spaced times, rather than a step for each patient.
    at = np.linspace(0, np.quantile(time, 0.98), 121)
    members: dict[Any, Booleans] = {Message("All patients"): np.ones(len(time), dtype=bool)}
    if groups:
        field, labels = groups[0], np.array(groups[1], dtype=object)[fit.used]
        members = {
            Message("{field}: {value}", field=field, value=label): labels == label
            for label in sorted(set(labels) - {None})
        }
        own = [term.partition("=")[0] == field for term in fit.design.terms[1:]]
        predictor = predictor - fit.matrix @ (fit.fit.found.coefficients * own)

    def chart(curve: Callable[[Booleans], Floats], caption: Message) -> Chart:
        def draw(panel: Panel) -> None:
            for colour, (name, rows) in zip(SERIES, members.items()):
                followed = at <= time[rows].max()
                panel.line(at[followed], curve(rows)[followed], colour, name)
            panel.axes.set(xlim=(0, None), ylim=(0, 1.02))
            panel.label(Message("Time"), Message("Share surviving"))

        return Chart(draw, caption)

    adjusted = Message(
        "Adjusted: as if each group had the covariates and the places of all the patients."
    )
    strata = fit.cox.strata
    crossed = all(set(strata[rows]) == set(strata) for rows in members.values())
    if not crossed:
        adjusted = Message(
            "Adjusted: as if each group had the covariates and the places of all the patients, "
            "but kept its own strata."
        )
    shared = strata if crossed else None
    return Section(
        Message("Survival curves"),
        [
            chart(lambda rows: kaplan_meier(time[rows], event[rows], at), Message("Kaplan-Meier.")),
            chart(
                lambda rows: adjusted_survival(time, event, predictor, rows, at, shared), adjusted
            ),
        ],
    )


def _proportionality(fit: SurvivalFit) -> list[Section]:
    if not fit.matrix.shape[1]:
        return []
    p_values = proportional_hazards(fit.cox, fit.fit.found.predictor, fit.matrix)
    rows = [
        (term, Decimals(p, 3) if p >= 0.001 else Message("below {value}", value=0.001))
        for term, p in zip(fit.design.terms[1:], p_values)
    ]
    advice = Message(
        "A p-value below 0.05 suggests that the covariate's effect changes with time, so that its "
        "hazard ratio is only an average."
    )
    remedy = Message("The usual remedy is to choose that field, in groups, as “Stratify by”.")
    return [
        Section(
            Message("Check of proportional hazards"),
            [[advice, remedy], Table((Message("Covariate"), Message("p-value")), rows)],
        )
    ]


def _methods(
    fit: SurvivalFit, labels: Mapping[str, Message], ties: Message, unit: str
) -> list[Message]:
    sentences = [
        Message(
            "Survival was modelled by Cox regression, with the method of {ties} for ties. "
            "Frailty: {frailty}.",
            ties=ties,
            frailty=labels[fit.fit.kind],
        )
    ]
    if fit.fit.kind != "none":
        sentences.append(
            Message(
                "Frailties were integrated out by Laplace's method, and parameters estimated by "
                "maximum likelihood. Hazard ratios and relative hazards and their intervals were "
                "averaged over the posterior of the frailty's variance and any "
                "range, under weak priors."
            )
        )
    if model := fit.fit.variogram:
        sentences.append(
            Message(
                "The field had the {model} covariance, with a practical range of {distance} "
                "{unit}.",
                model=SHAPES[model.model].label,
                distance=model.practical_range,
                unit=DISTANCE_UNITS[unit],
            )
        )
    if fit.fit.kind == "skew":
        sentences.append(
            Message(
                "It was closed skew-normal (Motarjem 2021), with the truncation handled by "
                "expectation propagation."
            )
        )
    return sentences
