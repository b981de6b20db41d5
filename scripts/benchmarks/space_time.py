"""The space-time model: accuracy on simulated panels, and speed beside mgcv."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd

from ... import engine
from ...engine.arrays import Floats
from ...engine.geometry.places import diameter
from .geographies import DATA, available, read, waves
from .intervals.maps import real_maps
from .intervals.tally import HEADER, Run, study
from .measure import compare, in_r, seconds, whole_job

_YEARS, _RUNS, _ROUNDS, _SLOW, _FAST = 8, 10, 8, 0.03, 0.1
_DESIGNS = [
    *product(("smooth", "none"), (0.35, 0.8), (5, 100), [_SLOW]),
    *product(["smooth"], [0.35], (5, 100), [_FAST]),
]
_MGCV = """
library(mgcv)
data <- data.frame(cases, expected, year, id = factor(area))
near <- lapply(split(links[, 2], links[, 1]), as.integer)
taken <- seconds(function() {
  fit <- gam(cases ~ s(id, bs = "mrf", xt = list(nb = near)) + s(year) + offset(log(expected)) +
    ti(id, year, bs = c("mrf", "cr"), k = c(88, 5), xt = list(nb = near)), poisson, data,
    method = "REML")
  logs <<- predict(fit, se.fit = TRUE)$fit - log(expected) }, 1)
answer(seconds = taken, logs = as.vector(logs))
"""


def _logs(
    centres: Floats,
    pattern: str,
    deviation: float,
    rng: np.random.Generator,
    years: int = _YEARS,
    rise: float = _SLOW,
) -> Floats:
    """A lasting field, a bending trend, each area's own slope, and a field that drifts."""

    def field() -> Floats:
        smooth = pattern == "smooth"
        return (
            waves(centres, diameter(centres) / 8, rng) if smooth else rng.normal(size=len(centres))
        )

    time, drift = np.arange(years + 1) - (years - 1) / 2, [field()]
    for _ in range(years):
        drift.append(0.7 * drift[-1] + np.sqrt(0.51) * field())
    trend = (
        rise * time + 0.05 * np.sin(time / 2 + rng.uniform(0, 6)) + rng.normal(0, 0.02, len(time))
    )
    own = field()[:, None] + 0.08 * np.outer(field(), time) + 0.3 * np.transpose(drift)
    return np.asarray(trend + deviation * own - deviation**2 / 2)


def _round(
    pattern: str, deviation: float, mean: int, rise: float, scores: list[list[float]], number: int
) -> Iterator[tuple[str, Run]]:
    for run in range(_RUNS):
        place, rng = real_maps()[run % 2], np.random.default_rng([number, run, mean, len(pattern)])
        risk = np.exp(_logs(place.supports.centres, pattern, deviation, rng, rise=rise))
        sizes = mean * place.population / place.population.mean()
        expected = np.outer(sizes, np.ones(_YEARS))
        cases = rng.poisson(risk[:, :-1] * expected) * 1.0
        fit = engine.space_time_model(place.graph, cases, expected, forecast=1)
        past, ahead = fit.estimates.at_rows(~fit.estimates.flags["forecast"]), fit.in_period(_YEARS)
        yield "Estimates", Run(past, risk[:, :-1].ravel(), expected.ravel(), fit.threshold)
        yield "Forecasts", Run(ahead, risk[:, -1], sizes, fit.threshold)
        slopes = np.polyfit(np.arange(_YEARS), np.log(risk[:, :-1]).T, 1)[0]
        of = fit.course.trends
        trends = engine.Estimates(
            of.change, of.change, of.change_low, of.change_high, of.p_rising, {}
        )
        yield "Trends", Run(trends, 100 * np.expm1(slopes), sizes, 0)
        years = [run % _YEARS, (run + _YEARS // 2) % _YEARS]
        yearly = [engine.bym(place.graph, cases[:, year], sizes).estimates for year in years]
        pairs = [
            ([fit.in_period(year).estimate for year in years], risk[:, years].T),
            ([one.estimate for one in yearly], risk[:, years].T),
            (ahead.estimate, risk[:, -1]),
            (last := fit.in_period(_YEARS - 1).estimate, risk[:, -1]),
            (last * np.exp(rise), risk[:, -1]),
        ]
        scores.append([float(np.mean((np.array(found) - truth) ** 2)) for found, truth in pairs])


def accuracy() -> None:
    """Eight years over North Carolina and Scotland. Yearly BYM2 is fitted to two of them."""
    print(HEADER)
    for pattern, deviation, mean, rise in _DESIGNS:
        scores: list[list[float]] = []
        design = f"{pattern}, log SD {deviation}, {mean} cases, rising {rise:.0%}"
        study(design, partial(_round, pattern, deviation, mean, rise, scores), _ROUNDS)
        ours, yearly, forecast, carried, told = np.transpose(scores)
        print(
            f"Squared error: {_ratio(ours, yearly)} of yearly BYM2's; forecast "
            f"{_ratio(forecast, carried)} of the last map's, and {_ratio(told, carried)} if "
            "that is told the true rise"
        )


def _ratio(first: Floats, second: Floats) -> str:
    """Of their means, with its Monte Carlo error."""
    ratio = first.mean() / second.mean()
    error = np.std(first - ratio * second) / np.sqrt(len(first)) / second.mean()
    return f"{ratio:.2f} ({error:.2f})"


def _panel(name: str) -> tuple[engine.Graph, pd.DataFrame]:
    """The table's first column is the area's key."""
    rows, pairs = pd.read_csv(DATA / name), pd.read_csv((DATA / name).with_name("adjacency.csv"))
    rows = rows.sort_values([rows.columns[0], "year"])
    codes = rows.iloc[:, 0].unique()
    first, second = np.searchsorted(codes, pairs.to_numpy().T)
    return engine.Graph.of_pairs(first, second, len(codes)), rows


def forecasts() -> None:
    """Real years, each forecast from at most the eight before it."""
    for name, field, lasts in (
        ("ohio_lung/county_year.csv", "deaths", range(1976, 1989, 2)),
        ("glasgow_respiratory/zone_year.csv", "observed", (2010, 2011)),
    ):
        if not available(DATA / name):
            continue
        graph, rows = _panel(name)
        for last in lasts:
            some = rows.loc[rows["year"].between(last - _YEARS, last), [field, "expected"]]
            cases, expected = some.to_numpy(float).T.reshape(2, len(graph), -1)
            print(name, last, engine.space_time_model(graph, cases, expected, check=True).check)


def speed() -> None:
    if not available(DATA / "ohio_lung/county_year.csv"):
        return
    graph, rows = _panel("ohio_lung/county_year.csv")
    cases, expected = (rows[name].to_numpy(float) for name in ("deaths", "expected"))
    work = partial(engine.space_time_model, graph, cases.reshape(88, -1), expected.reshape(88, -1))
    peer = in_r(
        _MGCV,
        cases=cases,
        expected=expected,
        year=rows["year"].to_numpy(),
        area=pd.factorize(rows["FIPS"])[0] + 1,
        links=np.transpose(graph.matrix.nonzero()) + 1,
    )
    compare("Ohio, 88 counties by 21 years", seconds(work, 1), "mgcv", peer["seconds"])
    fit = work()
    differences = np.log(fit.estimates.estimate) - peer["logs"]
    print(
        f"{fit.course.change}; log risks differ by SD {differences.std():.3f}, "
        f"at most {np.abs(differences).max():.3f}"
    )
    _whole("iran/iran_2016.gpkg", "population")


def memory() -> None:
    _whole("us_homicide/us_homicide.gpkg", "pop90")


def _whole(name: str, people: str) -> None:
    """Ten simulated years over a real map."""
    if not available(path := DATA / name):
        return
    counties, rng = read(path, "counties", people), np.random.default_rng(1)
    risk = np.exp(_logs(counties.centres, "smooth", 0.35, rng, 9))
    table = pd.DataFrame(
        {
            "id": np.repeat(np.arange(len(risk)) + 1, 10),
            "year": np.tile(np.arange(2011, 2021), len(risk)),
            "cases": rng.poisson(2e-4 * counties.population[:, None] * risk).ravel(),
        }
    )
    with tempfile.TemporaryDirectory() as folder:
        table.to_csv(file := Path(folder, "years.csv"), index=False)
        given = {
            "INPUT": f"{path}|layername=counties",
            "INPUT_KEY": "fid",
            "TABLE": file,
            "TABLE_KEY": "id",
        }
        given |= {"PERIOD": "year", "CASES": "cases", "AREA_POPULATION": people, "OUTPUT": "r.gpkg"}
        whole_job(f"{len(risk):,} counties by 10 years", "spacetime", **given)
