"""Area-to-area and area-to-point kriging."""

from __future__ import annotations

from itertools import product

import numpy as np

from ...engine import RiskSurface, Supports, areal_poisson_kriging, poisson_kriging
from ...engine.arrays import Floats
from ...engine.geometry.centroids import centroids
from ...engine.geometry.discretisation import discretise, populated_supports
from ...engine.geometry.outlines import read_outlines
from ...engine.geometry.places import diameter
from ...engine.geometry.polygons import even_supports
from .geographies import DATA, Geography, available, read, real_geographies, waves
from .measure import compare, covers, in_python, seconds, whole_job

_NORTH_EAST = DATA / "ne_breast_cancer/ne_breast_cancer.gpkg"
_HOMICIDE = DATA / "us_homicide/us_homicide.gpkg"
_REPLICATES = 12
_PYINTERPOLATE = """
import geopandas
from pyinterpolate import Blocks, Deconvolution, PointSupport, area_to_point_pk
areas, people = (geopandas.read_file(path, layer=name) for name in ("counties", "population"))
start = time.perf_counter()
blocks = Blocks(areas[["FIPS", "rate", "geometry"]], value_column_name="rate",
                geometry_column_name="geometry", index_column_name="FIPS")
support = PointSupport(points=people[people.POP10 > 0][["POP10", "geometry"]], blocks=blocks,
                       points_value_column="POP10", points_geometry_column="geometry")
fit = Deconvolution(verbose=False)
fit.fit_transform(blocks=blocks, point_support=support, step_size=40000, max_range=300001)
fitted = time.perf_counter()
for block in support.unique_blocks:
    area_to_point_pk(fit.final_theoretical_model, support, block, 32,
                     raise_when_negative_prediction=False, raise_when_negative_error=False)
answer(fit=fitted - start, seconds=time.perf_counter() - start)
"""


def speed(with_peer: bool = False) -> None:
    if available(_NORTH_EAST):
        areas, rates = read(_NORTH_EAST, "counties", "POP10"), read(_NORTH_EAST, "counties", "rate")
        cases = rates.population * areas.population / 1e5
        people = read(_NORTH_EAST, "population", "POP10")

        def fit_and_krige() -> None:
            supports = _north_east(areas, people)
            risk = areal_poisson_kriging(supports, cases, areas.population)
            RiskSurface(risk).at(supports.points, supports.owners)

        title, ours = "North-east, fit and kriging to areas and points", seconds(fit_and_krige)
        print(f"{title}: {ours:.2f} s")
        if with_peer:
            peer = in_python("pyinterpolate", _PYINTERPOLATE, path=str(_NORTH_EAST))
            compare(title, ours, "pyinterpolate's deconvolution alone", peer["fit"])
            compare(title, ours, "its deconvolution and kriging", peer["seconds"])


def scaling() -> None:
    if not available(_HOMICIDE):
        return
    quarter = "|subset=FIPS < '20000'"
    for name, subset, size, cells in (
        ("all", "", 0.0572, "a quarter of a million"),
        ("all", "", 0.0286, "a million"),
        ("a quarter", quarter, 0.0572, "a quarter as many"),
    ):
        whole_job(
            f"US homicides, {name} of the counties to {cells} cells with values",
            "poissonsurface",
            INPUT=f"{_HOMICIDE}{subset}",
            CASES="homicides90",
            POPULATION="person_years90",
            CELL_SIZE=size,
            OUTPUT_RASTER="risk.tif",
            OUTPUT_VARIANCE_RASTER="variance.tif",
        )


def accuracy() -> None:
    """Log-normal point risks, with a practical range of a tenth or a third of the map's width."""
    maps = {}
    if iran := real_geographies().get("Iran"):
        maps["Iran, simulated settlements"] = _settled(iran)
    if available(_NORTH_EAST):
        maps["North-east"] = _north_east(
            *(read(_NORTH_EAST, layer, "POP10") for layer in ("counties", "population"))
        )
    print("Map, cases per area: MSE of areas / centroids, of points / flat; coverage of each")
    for (name, supports), cases in product(maps.items(), (10, 100)):
        rng = np.random.default_rng(cases)
        reaches = np.resize([0.1 / 3, 0.33 / 3], _REPLICATES) * diameter(supports.points)
        scores = np.mean([_score(supports, reach, cases, rng) for reach in reaches], axis=0)
        ratios = f"{scores[0] / scores[1]:.3f}, {scores[2] / scores[3]:.3f}"
        print(f"{name}, {cases}: {ratios}; {scores[4]:.1%}, {scores[5]:.1%}", flush=True)


def _score(supports: Supports, reach: float, per_area: int, rng: np.random.Generator) -> Floats:
    people, owners = supports.totals, supports.owners
    at_points = (
        np.exp(0.4 * waves(supports.points, reach, rng, 1000) - 0.08) * per_area / people.mean()
    )
    in_areas = np.bincount(owners, supports.weights * at_points)
    cases = rng.poisson(in_areas * people)
    risk = areal_poisson_kriging(supports, cases, people, per=1)
    areas, points = risk.estimates, RiskSurface(risk).at(supports.points, owners)
    centred = poisson_kriging(supports.centres, cases, people, per=1).estimates.estimate
    pairs = (
        (areas.estimate, in_areas),
        (centred, in_areas),
        (points.estimate, at_points),
        (areas.estimate[owners], at_points),
    )
    errors = [np.mean((found - truth) ** 2) for found, truth in pairs]
    covered = [
        covers(found, truth).mean() for found, truth in ((areas, in_areas), (points, at_points))
    ]
    return np.array(errors + covered)


def _north_east(areas: Geography, people: Geography) -> Supports:
    places, centres = (centroids(read_outlines(layer.shapes)) for layer in (people, areas))
    populated = populated_supports(areas.shapes, places, people.population)[0]
    supports = discretise(areas.shapes, centres, areas.population, populated)[0]
    return supports.moved(areas.measure(supports.points))


def _settled(areas: Geography) -> Supports:
    """The real populations, placed unevenly on about 20 points in each area."""
    even = even_supports(areas.shapes, 20)
    points = areas.measure(even.points)
    uneven = Supports.of(
        points, np.exp(1.5 * waves(points, 30, np.random.default_rng(0))), even.owners, even.count
    )
    return Supports.of(
        points, uneven.weights * areas.population[even.owners], even.owners, even.count
    )
