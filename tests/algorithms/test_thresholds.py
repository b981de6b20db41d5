import pytest

from support import SIDS
from support.examples import EXAMPLES, WORKFLOWS
from support.running import refusal

SURVEY = {**WORKFLOWS["prevalencetomap"], "FAMILY": 1}


@pytest.mark.parametrize(
    ("algorithm", "given"),
    [
        ("sglmm", SURVEY),
        ("bym", {**SIDS, "FAMILY": 1}),
        ("directestimates", EXAMPLES["directestimates"]),
    ],
)
def test_a_percentage_for_a_prevalence_is_refused(plugin, algorithm, given):
    assert "for 20% give 0.2." in refusal(algorithm, given, THRESHOLD=20)


@pytest.mark.parametrize("algorithm", ["poissonkriging", "poissonsurface", "rates", "survival"])
def test_a_negative_rate_or_ratio_is_refused(plugin, algorithm):
    assert "cannot be negative" in refusal(algorithm, EXAMPLES[algorithm], THRESHOLD=-1)


def test_a_threshold_in_other_units_is_a_warning_in_the_log_and_the_report(run, tmp_path):
    outcome = run("rates", SIDS, METHOD=1, THRESHOLD=2, REPORT=tmp_path / "report.html")
    assert outcome.warned("“Threshold” is 2, far outside") and "far outside" in outcome.report
