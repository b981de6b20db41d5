"""A quick, valid call of each algorithm, for the tests that hold for all of them."""

from qgis.core import QgsApplication

from . import SAMPLES, SIDS

CHINA = str(SAMPLES / "china_cancer.gpkg")
HOUSEHOLDS = {
    "INPUT": SIDS["INPUT"],
    "INPUT_KEY": "FIPS",
    "TABLE": str(SAMPLES / "simulated_households.csv"),
    "TABLE_KEY": "FIPS",
    "VALUE": "uninsured",
    "WEIGHT": "weight",
}
PATIENTS = {
    "INPUT": str(SAMPLES / "simulated_patients.gpkg"),
    "TIME": "time",
    "EVENT": "event",
    "COVARIATES": ["x"],
}
REGISTRY = {
    "INPUT": SIDS["INPUT"],
    "INPUT_KEY": "NAME",
    "TABLE": str(SAMPLES / "simulated_registry.csv"),
    "TABLE_KEY": "county",
}
BY_AGE = {"STRATA": ["age"], "CASES": "cases", "POPULATION": "population"}
OUTBREAK = {**REGISTRY, "TABLE": str(SAMPLES / "simulated_outbreak.csv")}
YEARS = {
    **REGISTRY,
    "TABLE": str(SAMPLES / "simulated_years.csv"),
    "PERIOD": "year",
    "CASES": "cases",
    "POPULATION": "population",
}
EXAMPLES = {
    "riskmap": SIDS,
    "spacetime": {**YEARS, "FORECAST": 1, "INTERACTION": 4},
    "poissonkriging": SIDS,
    "ordinarykriging": {"INPUT": CHINA, "VALUE": "total", "CELL_SIZE": 0.5, "TARGETS": CHINA},
    "poissonsurface": {
        **SIDS,
        "CELL_SIZE": 20_000,
        "TARGETS": SIDS["INPUT"],
        "MODEL": 2,
        "RANGE": 99,
    },
    "sglmm": {
        **SIDS,
        "COVARIATES": ["NWBIR74"],
        "CELL_SIZE": 20_000,
        "TARGETS": SIDS["INPUT"],
        "AREAS": SIDS["INPUT"],
        "AREAS_POPULATION": "BIR74",
        "MODEL": 2,
        "NUGGET": 0,
    },
    "bym": {**SIDS, "METHOD": 1, "DRAWS": 40},
    "scan": SIDS,
    "spacetimescan": {**YEARS, "PROSPECTIVE": True, "REPLICATES": 99},
    "hotspots": SIDS,
    "directestimates": HOUSEHOLDS,
    "surveyprevalence": HOUSEHOLDS,
    "fayherriot": {
        "INPUT": SIDS["INPUT"],
        "DIRECT": "SID74",
        "SAMPLING_VARIANCE": "SID79",
        "TRUE_VALUE": "SID79",
    },
    "survival": {
        **PATIENTS,
        "CELL_SIZE": 20_000,
        "TARGETS": SIDS["INPUT"],
        "RANGE": 100,
        "PARTIAL_SILL": 1,
        "MODEL": 2,
        "DELTA": 1,
    },
    "simulatesurvival": {"REGION": SIDS["INPUT"], "DELTA": 3},
    "jointable": {**REGISTRY, "SUM_DUPLICATES": True},
    "countcases": {**REGISTRY, "CASES": "cases", "STRATA": ["age"]},
    "standardize": {**REGISTRY, **BY_AGE},
    "rates": {**SIDS, "METHOD": 2},
    "maplayout": {"INPUT": str(SAMPLES / "simulated_wetness.tif"), "DPI": 72},
    "variogram": SIDS,
    "sampledata": {},
}


def algorithm_named(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"pahneh:{name}")


def with_every_output(name, folder):
    algorithm = algorithm_named(name)
    outputs = {
        output.name(): str(folder / f"{output.name()} نقشه.{output.defaultFileExtension()}")
        for output in algorithm.destinationParameterDefinitions()
    }
    return {**EXAMPLES[name], **outputs}


WITH_UNCERTAINTY = {
    "spreadsheettomap": {**REGISTRY, **BY_AGE, "STRATA": "age"},
    "surveytomap": {**HOUSEHOLDS, "TRANSFORM": 2},
    "householdstomap": HOUSEHOLDS,
    "prevalencetomap": {
        "INPUT": str(SAMPLES / "simulated_survey.gpkg"),
        "CASES": "positive",
        "POPULATION": "tested",
        "COVARIATE_RASTERS": str(SAMPLES / "simulated_wetness.tif"),
        "THRESHOLD": 0.2,
        "CELL_SIZE": 4000,
    },
}
WORKFLOWS = {
    **WITH_UNCERTAINTY,
    "casestoalerts": {**OUTBREAK, "DATE": "date"},
    "yearstomaps": YEARS,
}
