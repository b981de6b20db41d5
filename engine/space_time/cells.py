"""From arrays by area and period to the rows of a model, with the periods to forecast added."""

from __future__ import annotations

from dataclasses import replace
from numbers import Real
from typing import Any

import numpy as np

from ..arrays import Floats, Integers
from ..counts import Counts
from ..design import Covariates
from ..latent.response import MOST_ROWS, Response
from ..messages import InputError, Message, Rows


class Cells:
    def __init__(
        self, cases: Floats, population: Floats, covariates: Covariates | None, forecast: int
    ) -> None:
        self._areas, self._given = cases.shape
        self.periods = self._given + forecast
        self.size = self._areas * self.periods
        if self.size > MOST_ROWS or forecast > self._given:
            raise InputError(
                "There may be at most {most} cells of area and period, and no more periods of "
                "“Forecast” than of data. Use longer periods, or a shorter forecast.",
                most=MOST_ROWS,
            )
        self.cases, self.population = (
            self._extended(one, np.nan).ravel() for one in (cases, population)
        )
        self._is_empty = self._extended(np.isnan(cases) | ~(population > 0), True)
        given = () if covariates is None else covariates.items()
        self._covariates = {str(name): self._filled(name, column) for name, column in given}

    def response(self, counts: Counts, family: str) -> Response:
        """Its notes and errors name areas, where the rows are cells."""
        try:
            response = Response.of(counts, family, self._covariates, np.ones(self.size, bool))
        except InputError as error:
            error.message = self._by_area(error.message)
            raise
        is_ahead = np.arange(self.size) % self.periods >= self._given
        flags = {**response.flags, "forecast": is_ahead}
        flags["no_data"] = flags["no_data"] & ~is_ahead
        templates = {
            "no_data": Message(
                "Cells of area and period with a missing or suppressed value, or no population: "
                "{count} (in {rows}). They are predicted from the rest, and flagged no_data."
            ),
            "no_covariate": Message(
                "Cells of area and period with a missing covariate: {count} (in {rows}). They are "
                "left out of the fit, predicted with its typical value, and flagged no_covariate."
            ),
        }
        notes = [
            self._by_area(Message(note.template, count=rows.size, rows=Rows(rows)))
            for name, note in templates.items()
            if (rows := np.flatnonzero(flags[name])).size
        ]
        return replace(response, flags=flags, notes=tuple(notes))

    def with_data(self, response: Response) -> Integers:
        """The periods that have any."""
        return np.flatnonzero(response.family.size.reshape(self._areas, -1).any(axis=0))

    def shares(self, response: Response) -> Floats:
        """Of the population, by each area's average over the periods that give one."""
        people = np.nan_to_num(response.counts.population).reshape(self._areas, -1)
        means = people.sum(axis=1) / np.maximum((people > 0).sum(axis=1), 1)
        return np.asarray(means / means.sum())

    def _extended(self, values: Any, fill: Any) -> Any:
        ahead = np.full((self._areas, self.periods - self._given), fill, dtype=values.dtype)
        return np.hstack([values, ahead])

    def _filled(self, name: str, column: Any) -> list[Any]:
        """A cell with no data takes a missing covariate from the area's nearest period."""
        given = np.array(column, dtype=object)
        if given.shape != (self._areas, self._given):
            raise InputError(
                "“{field}” needs a row for each of the {count} places and a column for each "
                "period, but its shape is {shape}.",
                field=name,
                count=self._areas,
                shape=str(given.shape),
            )
        cells, steps = self._extended(given, None), np.arange(self.periods)
        is_known = np.array([isinstance(one, (str, Real)) and one == one for one in cells.flat])
        for row, known, empty in zip(cells, is_known.reshape(cells.shape), self._is_empty):
            if known.any() and (gaps := empty & ~known).any():
                row[gaps] = row[known][np.abs(steps[gaps, None] - steps[known]).argmin(axis=1)]
        return [np.nan if cell is None else cell for cell in cells.flat]

    def _by_area(self, message: Message) -> Message:
        values = {
            key: Rows(np.unique(np.array(value.indices) // self.periods))
            if isinstance(value, Rows)
            else value
            for key, value in message.values.items()
        }
        return Message(message.template, **values)
