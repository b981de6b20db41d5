"""A quick, valid call of each algorithm, for the tests that hold for all of them."""

from qgis.core import QgsApplication

from . import SIDS

EXAMPLES = {
    "poissonkriging": SIDS,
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
