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
from .geographies import DATA, available, read
from .intervals.maps import real_maps
from .intervals.tally import HEADER, Run, study
from .measure import compare, in_r, seconds, whole_job
from .panels import Truth

_YEARS, _RUNS, _ROUNDS, _SLOW, _FAST = Truth.years, 24, 8, 0.03, 0.1
_DESIGNS = [
    *product(("smooth", "none"), (0.35, 0.8), (5, 100), [_SLOW]),
    *product(["smooth"], [0.35], (5, 100), [_FAST]),
    ("mixed", 0.35, 5, _SLOW),
]
_COMPARED = (
    ("ours", "yearly BYM2's"),
    ("the oracle's", "yearly BYM2's"),
    ("our forecast", "BYM2's last map"),
    ("our forecast", "our last map"),
    ("the oracle's forecast", "its last map"),
    ("our forecast", "the oracle's forecast"),
)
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


def _round(
    truth: Truth, mean: int, scores: dict[str, list[float]], number: int
) -> Iterator[tuple[str, Run]]:
    for run in range(_RUNS):
        place = real_maps()[run % 2]
        rng = np.random.default_rng([number, run, mean, len(truth.pattern)])
        risk = truth.risks(place.supports.centres, rng)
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
        years = [run // 2 % _YEARS, -1]
        yearly = [engine.bym(place.graph, cases[:, year], sizes).estimates for year in years]
        ours = fit.estimates.estimate.reshape(risk.shape)
        oracle = truth.oracle(place.supports.centres, cases, expected)
        for name, found, year in (
            ("ours", ours[:, years[0]], years[0]),
            ("the oracle's", oracle[:, years[0]], years[0]),
            ("yearly BYM2's", yearly[0].estimate, years[0]),
            ("our forecast", ours[:, -1], -1),
            ("our last map", ours[:, -2], -1),
            ("the oracle's forecast", oracle[:, -1], -1),
            ("its last map", oracle[:, -2], -1),
            ("BYM2's last map", yearly[1].estimate, -1),
        ):
            scores.setdefault(name, []).append(float(np.mean((found - risk[:, year]) ** 2)))


def accuracy() -> None:
    """Eight years over North Carolina and Scotland. Yearly BYM2 is scored on one, in turn."""
    print(HEADER)
    for pattern, deviation, mean, rise in _DESIGNS:
        scores: dict[str, list[float]] = {}
        design = f"{pattern}, log SD {deviation}, {mean} cases, rising {rise:.0%}"
        study(design, partial(_round, Truth(pattern, deviation, rise), mean, scores), _ROUNDS)
        for first, second in _COMPARED:
            ratio = _ratio(np.array(scores[first]), np.array(scores[second]))
            print(f"Squared error, {first} over {second}: {ratio}")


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
    risk = Truth("smooth", 0.35, _SLOW, 9).risks(counties.centres, rng)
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
