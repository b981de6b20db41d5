"""Every report, in both languages, straight from the engine's results. Needs no QGIS."""

import os
import re
import subprocess
import sys
from functools import cache
from xml.etree import ElementTree

import numpy as np
import pytest

from pahneh import engine
from pahneh.engine import LagOptions, Message
from pahneh.engine.geometry.grid import Bounds, Grid
from pahneh.engine.progress import silent
from pahneh.i18n import ENGLISH, PERSIAN, Period
from pahneh.ui import reports
from pahneh.ui.accounts import Account
from pahneh.ui.charts import BLUE, draw_svg
from pahneh.ui.quantities import Quantity, risk_per
from pahneh.ui.reports import (
    latent,
    ordinary,
    poisson,
    rates,
    small_areas,
    survival,
    tables,
    variogram,
)
from pahneh.ui.reports.document import Chart, render
from pahneh.ui.reports.estimates import METHODS
from support import ROOT
from support.calls import CASES, COUNT, PEOPLE, QUICK_SCAN, call, result_of

RISK, LABEL = risk_per(1), Message("Estimate")
DRAWN = Grid.covering(Bounds(0, 0, 5, 5), 1), CASES / PEOPLE
PERIODS = [Period(year) for year in range(2001, 2008)]
SEX = ["f", "m", "f", "m", "m"] * (COUNT // 5)


def name(row):
    return f"<place {row}>"


def of_poisson(method):
    setting = poisson.Setting(name, "km", LagOptions(), False, DRAWN)
    return poisson.poisson_sections(result_of(method), RISK, setting, silent)


def of_direct():
    found = result_of("direct_estimates")
    return small_areas.direct_sections(found, found.mean, RISK, name)


def of_survival():
    fit = call("spatial_survival", covariates={"sex": SEX}, frailty="skew", compare=True)
    labels = dict.fromkeys(("gaussian", "skew", "independent", "none"), LABEL)
    return survival.survival_sections(fit, ("sex", SEX), labels, LABEL, "km", DRAWN)


def of_scan():
    found = result_of("space_time_scan")
    setting = reports.ScanSetting(QUICK_SCAN, 0.05, "km", name, name, True, PERIODS, True, True)
    return reports.scan_sections(found, setting, ["High risk"] * len(found.clusters))


def of_standardisation():
    ratio = engine.standardised_ratio(CASES, PEOPLE / 5)
    fields = {"observed": CASES, "expected": PEOPLE / 5}
    for key in ("smr", "asr"):
        fields |= {key: ratio.estimate, f"{key}_low": ratio.low95, f"{key}_high": ratio.high95}
    return rates.standardisation_sections(fields, name, ["age"], None, "WHO")


REPORTS = {
    "poisson": lambda: of_poisson("poisson_kriging"),
    "poisson over areas": lambda: of_poisson("areal_poisson_kriging"),
    "ordinary": lambda: ordinary.ordinary_sections(
        result_of("ordinary_kriging"), Quantity("x"), DRAWN, "km", LagOptions(), silent
    ),
    "study": lambda: variogram.study_sections(
        result_of("fit_variogram"), result_of("empirical_variogram"), "km"
    ),
    "sglmm": lambda: latent.sglmm_sections(
        call("sglmm", covariance=engine.FitOptions(model="exponential", nugget=0, range=2)),
        *(RISK, name, "km", False, DRAWN),
    ),
    "bym": lambda: latent.bym_sections(
        call("bym", method="mcmc", sampling=engine.Sampling(2, 30)), RISK, name
    ),
    "direct": of_direct,
    "model": lambda: small_areas.model_sections(
        result_of("fay_herriot"),
        *(
            RISK,
            name,
            small_areas.Choices({"car": LABEL}, LABEL, LABEL, 0, None),
            np.full(COUNT, 0.2),
        ),
    ),
    "prevalence": lambda: reports.prevalence_sections(
        result_of("survey_prevalence"), RISK, name, True
    ),
    "scan": of_scan,
    "space_time": lambda: reports.space_time_sections(
        call("space_time_model", check=True), RISK, name, PERIODS[:6], {"none": LABEL}
    ),
    "risk_map": lambda: reports.risk_map_sections(
        result_of("blended_risk"),
        RISK,
        reports.ScanSetting(QUICK_SCAN, 0.05, "km", name, name),
        result_of("scan"),
        ["High risk"] * len(result_of("scan").clusters),
    ),
    "hot_spot": lambda: reports.hot_spot_sections(
        call("hot_spots", false_discovery=False),
        *(name, LABEL),
        of_rates=True,
        replicates=999,
        significance=0.05,
        false_discovery=False,
    ),
    "survival": of_survival,
    "rates": lambda: rates.rates_sections(
        result_of("smoothed_rates"), RISK, name, LABEL, result_of("empirical_bayes_moran")
    ),
    "standardisation": of_standardisation,
    "join": lambda: tables.join_sections([METHODS], result_of("match_keys").unmatched),
    "count": lambda: [
        *tables.count_sections(
            np.arange(4.0), name, ["2021-01", "2021-02"], np.array([2.0, 4]), []
        ),
        *tables.account_sections([Account(METHODS, [], 3, {METHODS: 1}, {"cases": 6.0})]),
    ],
}
both_languages = pytest.mark.parametrize("language", [ENGLISH, PERSIAN], ids=["en", "fa"])


@cache
def sections_of(report):
    return REPORTS[report]()


def texts_of(svg):
    labels = ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")
    return ["".join(label.itertext()).strip("\u202b\u202c") for label in labels]


def test_every_report_is_tried():
    for maker in set(reports.__all__) - {"account_sections", "checks_sections"}:  # parts of others
        assert not maker.endswith("_sections") or maker.removesuffix("_sections") in REPORTS


@both_languages
@pytest.mark.parametrize("report", REPORTS)
def test_a_report_is_whole_and_in_its_language(report, language):
    sections = sections_of(report)
    page = render(LABEL, sections, [], [("PER", "Rate per", "1")], language)
    charts = re.findall(r"<svg.*?</svg>", page, re.S)
    assert len(charts) == sum(isinstance(b, Chart) for part in sections for b in part.blocks)
    assert language.text(METHODS) in page and ("Methods" in page) == (language == ENGLISH)
    assert "<place" not in page and not re.search(r">[^<]*\b(nan|None)\b", page)
    for svg in charts:
        ticks = [text for text in texts_of(svg) if re.fullmatch(r"\W*\d[\d.,/]*", text)]
        assert ticks and all(text.isascii() == (language == ENGLISH) for text in ticks)


@both_languages
def test_dollar_signs_stay_text_and_many_dots_become_a_picture(language):
    label = r"cost $\x_$ & <b>"

    def draw(panel):
        panel.dots(np.arange(1000), np.arange(1000), BLUE, label)
        panel.label(label, "US$")

    svg = draw_svg(draw, language, (4, 3))
    assert texts_of(svg).count(label) == 2 and "US$" in texts_of(svg)
    assert svg.count("data:image/png") == 1


def test_a_persian_report_needs_neither_qgis_nor_qt(tmp_path):
    (tmp_path / "pahneh").symlink_to(ROOT)
    modules = [f"pahneh.ui.reports.{path.stem}" for path in (ROOT / "ui/reports").glob("[a-z]*.py")]
    code = (
        "import sys; sys.modules.update(qgis=None, PyQt5=None, PyQt6=None, osgeo=None);"
        f"import {', '.join(modules)}; from pahneh.i18n import PERSIAN;"
        "from pahneh.ui.reports import document, estimates;"
        "print(document.render(estimates.METHODS, [], [], [], PERSIAN))"
    )
    done = subprocess.run(
        [sys.executable, "-c", code],
        cwd=tmp_path,
        env={**os.environ, "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )
    assert PERSIAN.text(METHODS) in done.stdout and "QGIS" not in done.stdout, done.stderr
