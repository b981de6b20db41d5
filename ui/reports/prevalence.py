"""The report of prevalence from a survey."""

from __future__ import annotations

import numpy as np

from ...engine.messages import Message
from ...engine.small_areas.prevalence import SurveyPrevalence
from ..charts import BLUE, GREY, ORANGE, Panel
from ..quantities import Quantity
from .document import Chart, Section
from .estimates import (
    CREDIBLE,
    DIRECT,
    METHODS,
    RESULT,
    Namer,
    extremes,
    overview,
    ratio_blocks,
    term_table,
)


def prevalence_sections(
    found: SurveyPrevalence, quantity: Quantity, name: Namer, is_benchmarked: bool
) -> list[Section]:
    direct, records = found.direct.mean.estimate * found.per, found.direct.records
    summary = Message(
        "{records} records fall in {sampled} of the {count} areas. The overall prevalence is "
        "{direct} by the survey's weights, and {model} by the model.",
        records=int(records.sum()),
        sampled=int((records > 0).sum()),
        count=len(records),
        direct=quantity.amount(found.direct.overall_mean * found.per),
        model=quantity.amount(found.overall),
    )
    beside = {DIRECT: direct, Message("Records"): records.astype(float)}
    slopes = found.terms[1 : len(found.design.terms)]
    return [
        Section(RESULT, [[summary, *overview(found.estimates, found.threshold, quantity, name)]]),
        extremes(found.estimates, quantity, name, beside),
        _beside_direct(found, quantity),
        Section(
            Message("Model parameters"),
            [
                *ratio_blocks(found.design, slopes, Message("Odds ratio"), CREDIBLE),
                term_table(found.terms, CREDIBLE),
            ],
        ),
        Section(METHODS, [_methods(found, is_benchmarked)]),
    ]


def _beside_direct(found: SurveyPrevalence, quantity: Quantity) -> Section:
    rows = found.direct.records > 0
    direct, model = found.direct.mean.estimate[rows] * found.per, found.estimates.estimate[rows]
    direct, model = quantity.factor * direct, quantity.factor * model

    def against(panel: Panel) -> None:
        panel.line([0, direct.max()], [0, direct.max()], GREY, style="--")
        panel.dots(direct, model, BLUE)
        panel.label(Message("Direct estimate"), Message("Model estimate"))

    def by_size(panel: Panel) -> None:
        panel.dots(found.direct.records[rows], direct, ORANGE, Message("Direct estimate"))
        panel.dots(found.direct.records[rows], model, BLUE, Message("Model estimate"))
        panel.label(Message("Records"), quantity.axis_title)

    errors = np.sqrt([found.direct.mean.variance * found.per**2, found.estimates.variance])
    of_direct, of_model = np.median(errors[:, rows], axis=1)
    sentence = Message(
        "In the sampled areas, the median standard error is {direct} for the direct estimates and "
        "{model} for the model's.",
        direct=quantity.amount(of_direct),
        model=quantity.amount(of_model),
    )
    return Section(
        Message("Direct and model estimates"),
        [
            sentence,
            Chart(against, Message("On the dashed line, the two estimates of an area agree.")),
            Chart(by_size, Message("Each sampled area, by the size of its sample.")),
        ],
    )


def _methods(found: SurveyPrevalence, is_benchmarked: bool) -> list[Message]:
    sentences = [
        Message(
            "Prevalence was estimated by a Bayesian binomial model with a logit link and BYM2 area "
            "effects (Riebler et al. 2016), with weak priors."
        )
    ]
    if found.clusters.any():
        sentences.append(
            Message(
                "Each of the {count} clusters had a random effect, which was integrated out of its "
                "area's prevalence.",
                count=int(found.clusters.sum()),
            )
        )
    if found.classes > 1:
        sentences.append(
            Message(
                "To allow for unequal chances of selection, strata and weights made {count} "
                "classes. These entered the model, and each area's prevalence was averaged over "
                "its weighted mix of them.",
                count=found.classes,
            )
        )
    if is_benchmarked:
        sentences.append(Message("The estimates were benchmarked to the overall direct estimate."))
    return sentences
