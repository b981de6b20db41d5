"""Counting and standardising a large table."""

from __future__ import annotations

import tempfile
from itertools import product
from pathlib import Path

import numpy as np
from osgeo import gdal

from .geographies import simulated_areas, write_layer
from .measure import compare, in_qgis, whole_job

_TIMED = """
table = QgsVectorLayer(given["TABLE"])
start = time.perf_counter()
for feature in table.getFeatures():
    feature.attributes()
middle = time.perf_counter()
algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"pahneh:{name}")
given["OUTPUT"] = given["OUTPUT_TABLE"] = "memory:"
assert algorithm.run(given, QgsProcessingContext(), QgsProcessingFeedback())[1]
answer(iterating=middle - start, seconds=time.perf_counter() - middle)
"""


def speed() -> None:
    """5,000 areas by 20 age groups, 2 sexes and 5 years."""
    rng = np.random.default_rng(1)
    ages = [*(f"{start}-{start + 4}" for start in range(0, 95, 5)), "95+"]
    sexes = ("female", "male")
    with tempfile.TemporaryDirectory() as folder:
        text, table = Path(folder, "strata.csv"), Path(folder, "strata.gpkg")
        with text.open("w") as file:
            file.write("area,age,sex,year,cases,people\n")
            numbers = zip(rng.poisson(2, 10**6).tolist(), rng.integers(500, 5000, 10**6).tolist())
            for (area, age, sex, year), (cases, people) in zip(np.ndindex(5000, 20, 2, 5), numbers):
                file.write(f"{area},{ages[age]},{sexes[sex]},{2015 + year},{cases},{people}\n")
        gdal.VectorTranslate(
            str(table), gdal.OpenEx(str(text), open_options=["AUTODETECT_TYPE=YES"])
        )
        areas = write_layer(
            Path(folder, "areas.gpkg"), simulated_areas(5000)[0], {"area": np.arange(5000.0)}, 500
        )
        given = {"INPUT": str(areas), "INPUT_KEY": "area", "TABLE": str(table), "TABLE_KEY": "area"}
        jobs = {
            "standardize": {"STRATA": "age;sex;year", "CASES": "cases", "POPULATION": "people"},
            "countcases": {"STRATA": "sex", "DATE": "year"},
        }
        for (name, settings), source in product(jobs.items(), (table, text)):
            title, chosen = f"{name}, {source.suffix}", {**given, **settings, "TABLE": str(source)}
            found = in_qgis(_TIMED, given=chosen, name=name)
            compare(title, found["seconds"], "QGIS iterating over the rows", found["iterating"])
            whole_job("Whole job", name, OUTPUT="r.gpkg", **chosen)
