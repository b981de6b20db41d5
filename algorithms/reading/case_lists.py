"""Reading a list of cases: each row's area, period and strata."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.arrays import Booleans, Floats, Integers, located
from ...engine.geometry.outlines import read_outlines
from ...engine.geometry.polygons import owners_of
from ...engine.messages import InputError, Message, Rows
from ...engine.tables.counting import FIVE_YEARS, Levels
from ...engine.tables.frames import where
from ...engine.tables.joining import Unmatched
from ...engine.tables.keys import normal_key, shown_key
from ...engine.tables.labels import without_accents
from ...engine.tables.numbers import is_numeric, plain_text
from ...engine.tables.periods import Calendar, parse_periods
from ..frame import stages
from ..frame.job import Job
from ..kinds.values import Text
from ..parameters import counting as declared
from .crs import on_earth, reproject
from .features import Features
from .matching import key_fields, leave_out_subtotals, match_rows
from .shapes import read_shapes
from .tables import Table

_AGE = re.compile(
    r"(?:patient_?)?(?:age|edad|idade|سن|عمر|العمر)(?:_?(?:in_?)?(?:years?|yrs?|y)|_?at_?\w+|\(years\))?"
)
_REASONS = {
    "no_point": Message("No location"),
    "outside": Message("Outside every area"),
    "no_date": Message("No date"),
    "other_date": Message("Before the first date, or after the last"),
}


class CaseList:
    def __init__(self, job: Job, features: Features) -> None:
        self._job, self._features = job, features
        keys, degrees = key_fields(job), [job[declared.LONGITUDE], job[declared.LATITUDE]]
        self._strata = list(dict.fromkeys(filter(None, [*job[declared.STRATA], job[declared.AGE]])))
        fields = [*(keys or degrees), job[declared.DATE], *self._strata, job[declared.CASES]]
        by_geometry = not (keys or all(degrees))
        progress = job.stage(stages.READING_TABLE)
        self.table = table = Table(job, declared.TABLE, progress, fields, points=by_geometry)
        self.unmatched: list[Unmatched] = []
        if keys:
            join = match_rows(job, features, table, keys)
            self.unmatched = [one for one in join.unmatched if one.side == "table"]
            self._areas = join.areas
            self.countable = np.array(
                [bool(normal_key(key)) for key in features.cells(job[declared.INPUT_KEY])]
            )
        else:
            self._areas, self.countable = self._by_points(degrees)
        self._cases: Floats = np.ones(len(table))
        if field := job[declared.CASES]:
            self._cases = table.counts(field)
            before = table.kept
            leave_out_subtotals(job, table, self._areas, {field: self._cases}, self._strata)
            self._list(before & ~table.kept, "total")
        self._periods = self._read_periods() if job[declared.DATE] else None
        table.account({field: self._cases} if field else {}, [field])

    @property
    def cases(self) -> Floats:
        return self._cases[self.table.kept]

    @property
    def areas(self) -> Levels:
        return Levels(self._areas[self.table.kept], range(len(self._features)))

    @property
    def periods(self) -> Levels | None:
        return self._periods and Levels(self._periods.codes[self.table.kept], self._periods.labels)

    def strata(self) -> dict[str, Levels]:
        return {
            field: self._ages(field)
            if self._is_age(field)
            else Levels.of(self.table.column(field)[self.table.kept])
            for field in self._strata
        }

    def _by_points(self, degrees: list[str]) -> tuple[Integers, Booleans]:
        job, table = self._job, self.table
        points, crs = table.points, QgsCoordinateReferenceSystem("EPSG:4326")
        if all(degrees):
            points = np.column_stack([table.numbers(field) for field in degrees])
        elif table.source is not None:
            crs = on_earth(table.source.sourceCrs())
        if points is None or not located(points).any():
            raise InputError(
                "“{setting}” has no points. Choose “Key in the table”, or “Longitude” and "
                "“Latitude”.",
                setting=table.title,
            )
        outlines = read_outlines(read_shapes(job, self._features, job.heed_cancel))
        if not outlines.has_polygons:
            raise InputError(
                "“{setting}” must be a layer of polygons.", setting=self._features.title
            )
        present, polygons = located(points), outlines.polygons()
        context, areas = job.call.context.transformContext(), np.full(len(points), -1)
        moved = reproject(points[present], crs, on_earth(self._features.crs), context)
        areas[present] = owners_of(polygons, moved, job.stage(stages.MATCHING_KEYS))
        if (areas < 0).all():
            raise InputError(
                "No point of “{setting}” lies in an area. Check the CRS of both layers.",
                setting=table.title,
            )
        self._leave_out(~present, "no_point")
        self._leave_out(areas < 0, "outside")
        return areas, np.array([bool(polygon) for polygon in polygons])

    def _read_periods(self) -> Levels:
        job, field = self._job, self._job[declared.DATE]
        solar = job[declared.CALENDAR] and job[declared.CALENDAR] == "solar"
        with self.table.naming_rows():
            calendar, numbers = parse_periods(
                self.table.cells(field), field, job[declared.PERIOD_LENGTH], solar
            )
        self._leave_out(np.isnan(numbers), "no_date")
        if not self.table.kept.any():
            raise InputError("“{field}” is empty in every row. Choose another field.", field=field)
        first = self._limit(declared.FIRST_DATE, calendar, float(np.nanmin(numbers)))
        last = self._limit(declared.LAST_DATE, calendar, float(np.nanmax(numbers)))
        self._leave_out((numbers < first) | (numbers > last), "other_date")
        if not self.table.kept.any():
            raise InputError("No case lies between “First date” and “Last date”. Correct them.")
        labels = [calendar.label(number) for number in range(first, last + 1)]
        return Levels(np.nan_to_num(numbers - first).astype(np.intp), labels)

    def _limit(self, parameter: Text, calendar: Calendar, otherwise: float) -> int:
        if not (typed := self._job[parameter].strip()):
            return int(otherwise)
        try:
            return int(
                parse_periods([typed], parameter.name, calendar.length, calendar.solar).numbers[0]
            )
        except ValueError:
            raise InputError(
                "“{setting}” is “{value}”. Give a date such as 2021-03-25 or 1400/01/05.",
                setting=parameter.label,
                value=typed,
            ) from None

    def _is_age(self, field: str) -> bool:
        if chosen := self._job[declared.AGE]:
            return field == chosen
        cells = self.table.column(field)[self.table.kept].dropna().unique()
        is_named = _AGE.fullmatch(without_accents(normal_key(field)))
        return bool(is_named) and all(is_numeric(str(cell)) for cell in cells)

    def _ages(self, field: str) -> Levels:
        typed = plain_text(self._job[declared.AGE_GROUPS])
        if not re.fullmatch(r"[\d\s,;؛]*", typed, re.ASCII):
            raise InputError(
                "“{setting}” is “{value}”. Give whole years, such as 0, 15, 45, 65.",
                setting=declared.AGE_GROUPS.label,
                value=typed,
            )
        starts = sorted({0, *map(int, re.findall(r"\d+", typed))}) if typed else FIVE_YEARS
        kept, ages = self.table.kept, self.table.numbers(field)
        ages[where(self.table.column(field), lambda cell: normal_key(cell) == "<1")] = 0
        with self.table.naming_rows():
            codes, labels = Levels.of_ages(np.where(kept, ages, 0), starts, field)
        self._job.log(
            Message(
                "“{field}” was taken as age in years, and grouped as {values}.",
                field=field,
                values=labels,
            )
        )
        return Levels(codes[kept], labels)

    def _leave_out(self, rows: Booleans, reason: str) -> None:
        if not (rows := rows & self.table.kept).any():
            return
        self._list(rows, reason)
        self.table.leave_out(rows, _REASONS[reason])
        self.table.warn(
            Message(
                "Rows that were not counted ({reason}): {count} ({rows}).",
                reason=_REASONS[reason],
                count=int(rows.sum()),
                rows=Rows(np.flatnonzero(rows)),
            )
        )

    def _list(self, rows: Booleans, reason: str) -> None:
        keys = self.table.column(self.table.keys[0]).to_numpy() if self.table.keys else None
        for row in np.flatnonzero(rows).tolist():
            self.unmatched.append(
                Unmatched(
                    "table", row, shown_key(keys[row]) if keys is not None else "", reason, None
                )
            )
