import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.special import expit

from pahneh.engine import Graph, InputError, direct_estimates, fay_herriot, survey_prevalence
from pahneh.engine.latent.families import Binomial
from support import reference
from support.jags import assert_near_jags

SIDE = 10
COUNT = SIDE**2
CORNERS = np.indices((SIDE, SIDE)).reshape(2, -1).T
GRID = Graph.of_pairs(*np.nonzero(np.abs(CORNERS[:, None] - CORNERS).sum(axis=2) == 1), COUNT)


def survey(seed, oversampled=4, level=-2.0):
    """A quarter of the people live in towns, where the odds are a third as high."""
    rng = np.random.default_rng(seed)
    logits = level + 0.6 * np.sin(CORNERS[:, 0] / 2) + rng.normal(0, 0.2, COUNT)
    means = [Binomial.mean_response(logits - 1.1 * town, 0.16) for town in (0, 1)]
    areas = np.repeat(np.arange(COUNT), rng.poisson(4, COUNT))
    town = rng.random(len(areas)) < oversampled / (oversampled + 3)
    chances = expit(logits[areas] - 1.1 * town + rng.normal(0, 0.4, len(areas)))
    clusters = np.repeat(np.arange(len(areas)), 30)
    return 0.75 * means[0] + 0.25 * means[1], {
        "areas": areas[clusters],
        "values": rng.random(len(clusters)) < chances[clusters],
        "weights": np.where(town, 1, oversampled)[clusters],
        "strata": town[clusters].tolist(),
        "clusters": clusters.tolist(),
    }


def test_it_agrees_with_jags():
    data = reference("prevalence")
    clusters = np.repeat(np.arange(len(data["y"])), 25)
    found = survey_prevalence(
        Graph.of_pairs(*np.transpose(data["pairs"]), len(data["x"])),
        np.array(data["area"])[clusters],
        np.arange(len(clusters)) % 25 < np.array(data["y"])[clusters],
        np.ones(len(clusters)),
        clusters=clusters,
        covariates={"x": data["x"]},
    )
    assert_near_jags(found, data, found.estimates)


@pytest.mark.parametrize("strata", ["towns", "none", "towns of each province"])
def test_oversampled_towns_do_not_bias_it(strata):
    truth, records = survey(1)
    provinces = (records["areas"] // 20).tolist()
    records["strata"] = {
        "towns": records["strata"],
        "none": None,
        "towns of each province": list(zip(provinces, records["strata"])),
    }[strata]
    found = survey_prevalence(GRID, **records).estimates
    direct = direct_estimates(count=COUNT, **records)
    assert records["values"].mean() < 0.8 * truth.mean()
    assert found.estimate.mean() == pytest.approx(direct.overall_mean, rel=0.04)
    assert found.estimate.mean() == pytest.approx(truth.mean(), rel=0.06)
    assert ((found.low95 < truth) & (truth < found.high95)).mean() > 0.9


def test_it_beats_the_car_route_and_stays_within_bounds():
    truth, records = survey(2, level=-3)
    found = survey_prevalence(GRID, **records).estimates
    direct = direct_estimates(count=COUNT, **records).mean
    car = fay_herriot(direct.estimate, direct.variance, effects="car", graph=GRID)
    errors = [((one.estimate - truth) ** 2).mean() for one in (found, car.estimates)]
    assert errors[0] < 0.8 * errors[1] and found.low95.min() > 0
    assert car.estimates.low95.min() >= 0 and "raw variances" in str(car.notes)


def test_a_benchmark_gives_the_direct_estimate_over_the_people():
    records, people = survey(3)[1], np.arange(1.0, COUNT + 1)
    found = survey_prevalence(GRID, **records, population=people, benchmark=True, per=100)
    expected = 100 * np.average(records["values"], weights=records["weights"])
    assert np.average(found.estimates.estimate, weights=people) == pytest.approx(expected)
    assert found.overall == pytest.approx(expected)


def test_the_scale_of_the_weights_does_not_matter():
    records = {**survey(4)[1], "clusters": None}
    one = survey_prevalence(GRID, **records)
    other = survey_prevalence(GRID, **{**records, "weights": records["weights"] * 1e6})
    assert_allclose(one.estimates.estimate, other.estimates.estimate, rtol=0.01)
    assert "No cluster was named" in str(one.notes)


def test_an_answer_that_is_not_yes_or_no_is_quoted():
    with pytest.raises(InputError, match=r"holds 2 \(row 1\)"):
        survey_prevalence(GRID, [0, 1, 2], [1, 2, 0], [1, 1, 1])


@pytest.mark.parametrize("transform", ["arcsine", "logit"])
def test_a_transform_costs_a_rare_condition_no_accuracy(transform):
    errors = np.zeros(2)
    for seed in range(3):
        truth, records = survey(seed, oversampled=1, level=-3)
        direct = direct_estimates(count=COUNT, smooth_all=True, **records).mean
        for index, name in enumerate(("none", transform)):
            fit = fay_herriot(
                direct.estimate, direct.variance, effects="car", graph=GRID, transform=name
            )
            errors[index] += ((fit.estimates.estimate - truth) ** 2).sum()
            assert "raw variances" not in str(fit.notes)
    assert errors[1] < 1.1 * errors[0]
