"""`pahneh:variogram`"""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from ..engine.messages import InputError, Message
from .frame.algorithm import Algorithm
from .frame.job import Job
from .kinds.destinations import FileOutput, Sink
from .kinds.inputs import TABLES
from .kinds.values import Choice, Number, Text
from .parameters import common
from .parameters import variograms as model

if TYPE_CHECKING:
    from ..engine.variograms.empirical import Lags

VALUE = replace(
    common.VALUE,
    help=Message("A measured value. Leave it empty to use cases and population instead."),
    optional=True,
)
ESTIMATOR = Choice(
    "ESTIMATOR",
    Message("Estimator"),
    Message("Automatic is Poisson for cases and population, and Matheron's for a value."),
    advanced=True,
    options=(
        (None, Message("Automatic")),
        ("matheron", Message("Matheron")),
        ("cressie", Message("Cressie, robust to outliers")),
        ("poisson", Message("Poisson")),
    ),
)
DIRECTIONS = Text(
    "DIRECTIONS",
    Message("Directions"),
    Message("Degrees clockwise from north, such as 0, 45, 90, 135, to add to the table of lags."),
    optional=True,
    advanced=True,
)
TOLERANCE = Number(
    "TOLERANCE",
    Message("Direction tolerance"),
    Message("A pair counts for a direction if it lies within this many degrees of it."),
    advanced=True,
    default=22.5,
    positive=True,
    decimals=2,
)
OUTPUT_VARIOGRAM = FileOutput("OUTPUT_VARIOGRAM", Message("Saved variogram"), extension="json")
OUTPUT_LAGS = Sink("OUTPUT_LAGS", Message("Table of lags"), type=TABLES)


class VariogramAlgorithm(Algorithm):
    key = "variogram"
    group_key = "kriging"
    title = Message("Variogram")
    tag_text = Message("semivariogram, covariance, spatial correlation, anisotropy")
    help_text = (
        Message("Measures how quickly places become unlike with distance, and fits a model to it."),
        Message(
            "The kriging algorithms fit a variogram by themselves. Choose this one to study it "
            "first, or to save one model for several maps. To fit by eye, open the variogram "
            "editor from the Plugins menu."
        ),
        Message(
            "The nugget is variation between the very nearest places, the partial sill is the "
            "variation that grows with distance, and the practical range is where it levels off."
        ),
    )
    declared = (
        common.INPUT,
        VALUE,
        *common.COUNTS,
        common.DISTANCE,
        ESTIMATOR,
        DIRECTIONS,
        TOLERANCE,
        *model.VARIOGRAM_FIT,
        *common.READING_AND_LANGUAGE,
        OUTPUT_VARIOGRAM,
        OUTPUT_LAGS,
        common.OUTPUT_PARAMETERS,
        common.REPORT,
    )
    headline = (*model.VARIOGRAM_HEADLINE, common.MEAN)

    def execute(self, job: Job) -> None:
        from ..engine.observations import observed_rates, observed_values
        from ..engine.variograms.fitting import study_variogram
        from ..engine.variograms.storage import SavedVariogram
        from .reading.counts import read_counts
        from .reading.features import read_input
        from .reading.ruler import Ruler
        from .writing import results

        field = job[VALUE] or None
        if bool(field) == bool(job[common.CASES] or job[common.RATE]):
            raise InputError("Choose either “Value”, or “Cases” and “Population”, but not both.")
        features = read_input(job)
        ruler = Ruler(job, features)
        if field:
            per, data = None, observed_values(ruler.input.centres, features.numbers(field))
        else:
            counts = read_counts(job, features)
            per, numbers = counts.per, (counts.cases, counts.population)
            data = observed_rates(ruler.input.centres, *numbers, years=counts.years, per=per)
        options, directions = model.fit_options(job), _directions(job[DIRECTIONS])
        lags = replace(options.lags, estimator=job[ESTIMATOR], tolerance=job[TOLERANCE])
        options = replace(options, lags=replace(lags, directions=directions or lags.directions))
        progress = job.stage(Message("Fitting the variogram"), 10, 85)
        fit, empirical = study_variogram(data, options, progress)
        job.warn(*data.notes, *fit.notes)
        results.write_fit(job, fit, data.mean)
        saved = SavedVariogram(fit.variogram, ruler.unit, per, field)
        results.write_text(job, OUTPUT_VARIOGRAM, saved.to_json())
        if job.wants(OUTPUT_LAGS):
            by_direction = empirical.directional if directions else ()
            _write_lags(job, [empirical.overall, *by_direction])
        if job.wants(common.REPORT):
            from ..ui.reports.variogram import study_sections

            results.write_report(job, study_sections(fit, empirical, ruler.unit))


def _directions(text: str) -> list[float]:
    from ..engine.tables.numbers import parse_numbers, plain_text

    words = re.findall(r"[^\s,;؛°]+", plain_text(text))
    numbers = parse_numbers(words, DIRECTIONS.name, decimal=".")[0]
    return sorted({angle % 180 for angle in numbers.tolist() if angle == angle})


def _write_lags(job: Job, series: list[Lags]) -> None:
    from .writing.columns import Column
    from .writing.vectors import write_layer

    columns = [Column("direction", [lags.direction for lags in series for _ in lags.pairs])]
    for name, kind in (("distance", float), ("semivariance", float), ("pairs", int)):
        columns.append(
            Column(name, [cell for lags in series for cell in getattr(lags, name)], kind)
        )
    write_layer(job, OUTPUT_LAGS, columns)
    job.present(OUTPUT_LAGS, OUTPUT_LAGS.label)
