import numpy as np
import pytest
from numpy.testing import assert_allclose

from pahneh.engine import Graph, fay_herriot
from pahneh.engine.small_areas.dense_effects import DenseEffects
from support import reference

DATA = reference("metafor")
MAP = {"graph": Graph.of_pairs(*np.transpose(DATA["pairs"]), 49), "coordinates": DATA["places"]}


@pytest.mark.parametrize("effects", ["bym2", "distance"])
def test_it_agrees_with_metafor(effects):
    found, expected = fay_herriot(DATA["y"], DATA["v"], effects=effects, **MAP), DATA[effects]
    for term in found.terms:
        assert term.estimate == pytest.approx(expected.get(term.name, term.estimate), rel=0.01)
    assert set(expected) <= {"estimate", *(term.name for term in found.terms)}
    assert_allclose(found.estimates.estimate, expected["estimate"], atol=0.003)


def test_the_logit_of_precise_proportions_agrees_with_metafor():
    expected = DATA["logit"]
    found = fay_herriot(expected["direct"], expected["v"], transform="logit")
    assert found.terms[1].estimate == pytest.approx(expected["area_variance"], rel=0.01)
    assert_allclose(found.estimates.estimate, expected["estimate"], rtol=0.003)


@pytest.mark.parametrize(
    "effects",
    [DenseEffects.bym2(MAP["graph"]), DenseEffects.over_distance(np.array(DATA["places"]))],
)
def test_the_precisions_derivatives_are_its_differences(effects):
    below, here, above = (effects.precisions(2.0, 0.5 + step) for step in (-1e-5, 0, 1e-5))
    for order in (0, 1):
        assert_allclose((above[order] - below[order]) / 2e-5, here[order + 1], atol=1e-6)


@pytest.mark.parametrize("effects", ["bym2", "distance"])
def test_the_formula_gives_about_the_bootstraps_error(effects):
    direct = np.where(np.arange(49) % 6, DATA["y"], np.nan)
    formula, bootstrap = (
        fay_herriot(direct, DATA["v"], effects=effects, replicates=count, **MAP).estimates.variance
        for count in (0, 100)
    )
    assert formula.mean() == pytest.approx(bootstrap.mean(), rel=0.15)


def test_the_best_is_the_fit_of_lowest_aic_among_those_that_apply():
    best = fay_herriot(DATA["y"], DATA["v"], effects="best", **MAP)
    chosen = fay_herriot(DATA["y"], DATA["v"], effects=best.effects, **MAP)
    assert len(best.compared) == 5 and best.compared[0][0] == best.effects != "independent"
    assert_allclose(best.estimates.estimate, chosen.estimates.estimate)
    assert fay_herriot(DATA["y"], DATA["v"], effects="best").effects == "independent"
