"""What users' scripts and models rely on. It may grow, but nothing recorded may change.

To record additions, run this test with PAHNEH_RECORD=1.
"""

import dataclasses
import inspect
import json
import os

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from pahneh import engine
from pahneh.algorithms.provider import ALGORITHMS
from support import ROOT
from support.examples import EXAMPLES, algorithm_named
from support.running import MEMORY

RECORD = ROOT / "tests/references/promises.json"
OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional


def processing_interface(run):
    promises = {}
    for algorithm in QgsApplication.processingRegistry().providerById("pahneh").algorithms():
        facts = promises[algorithm.id()] = []
        for one in algorithm.parameterDefinitions():
            required = not one.flags() & OPTIONAL and one.defaultValue() is None
            facts.append(
                f"{one.name()}: {one.type()}, {'required' if required else 'not required'}"
            )
        facts += [f"gives {one.name()}" for one in algorithm.outputDefinitions()]
    for kind in ALGORITHMS:
        facts = promises[f"pahneh:{kind.key}"]
        for one in kind.declared:
            facts += [
                f"{one.name} {index}: {getattr(key, 'code', key)}"
                for index, (key, _) in enumerate(getattr(one, "options", ()))
            ]
            facts += (
                [f"{one.name} = {one.default}"] if getattr(one, "default", None) is not None else []
            )
        algorithm = algorithm_named(kind.key)
        sinks = [one.name() for one in algorithm.parameterDefinitions() if one.type() == "sink"]
        outcome = run(
            kind.key, EXAMPLES[kind.key], **{"OUTPUT": None, **dict.fromkeys(sinks, MEMORY)}
        )
        facts += [
            f"{sink} has {field}"
            for sink in sinks
            for field in outcome.layer(sink).fields().names()
            if field.islower()
        ]
    return promises


def engine_interface():
    promises = {}
    for name in engine.__all__:
        thing = getattr(engine, name)
        if dataclasses.is_dataclass(thing):
            promises[name] = [
                f"{index}: {field.name}" for index, field in enumerate(dataclasses.fields(thing))
            ]
        elif callable(thing):
            parameters = enumerate(inspect.signature(thing).parameters.values())
            promises[name] = [
                one.name if one.kind == one.KEYWORD_ONLY else f"{index}: {one.name}"
                for index, one in parameters
            ]
        else:
            promises[name] = list(thing)
    return promises


def test_no_promise_is_broken(run):
    current = {**processing_interface(run), **engine_interface()}
    recorded = json.loads(RECORD.read_text())
    # What was required may become optional.
    kept = {
        name: {*facts, *(fact.replace(", not required", ", required") for fact in facts)}
        for name, facts in current.items()
    }
    broken = {name: set(facts) - kept.get(name, set()) for name, facts in recorded.items()}
    assert set(recorded) <= set(current) and not any(broken.values()), broken
    if os.environ.get("PAHNEH_RECORD"):
        RECORD.write_text(json.dumps(current, indent=0, sort_keys=True) + "\n")
    added = {name: set(facts) - set(recorded.get(name, ())) for name, facts in current.items()}
    assert not [fact for name in recorded for fact in added[name] if fact.endswith(", required")]
    # The model designer calls a saved model invalid if it leaves out any that is not optional.
    for algorithm in filter(None, map(QgsApplication.processingRegistry().algorithmById, recorded)):
        known = {fact.partition(":")[0] for fact in recorded[algorithm.id()]}
        new = [one for one in algorithm.parameterDefinitions() if one.name() not in known]
        assert all(one.flags() & OPTIONAL for one in new), algorithm.id()
