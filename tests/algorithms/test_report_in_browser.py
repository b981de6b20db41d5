"""Reports as Chromium shows them."""

import html
import json
import re
import subprocess
from pathlib import Path

import pytest

from pahneh.scripts.browser import PROGRAM, browse
from support import shared
from support.layers import changed, counties

pytestmark = pytest.mark.skipif(not PROGRAM, reason="Chromium is not installed")
MARKUP = "<img src=x onerror='document.title=1'> & </script>"
_LOOK = """
const box = document.querySelector("input[type=search]");
const table = box.parentNode.querySelector("table");
const names = () => [...table.tBodies[0].rows]
  .filter(row => row.offsetHeight).map(row => row.cells[0].textContent);
const pointAt = area => {
  area.scrollIntoView({block: "center"});
  const at = area.getBoundingClientRect();
  return document.elementFromPoint(at.x + at.width / 2, at.y + at.height / 2).textContent;
};
const seen = {
  title: document.querySelector("h1").textContent,
  fetched: document.querySelectorAll("img, link, iframe, [src]").length,
  overflow: document.documentElement.scrollWidth - innerWidth,
  tips: [...document.querySelectorAll(".maps figure:first-child use")].map(pointAt),
};
const heading = [...table.tHead.rows[0].cells].find(one => /Risk|خطر/.test(one.textContent));
heading.click(); seen.rising = names();
heading.click(); seen.falling = names();
box.value = "county 2"; box.dispatchEvent(new Event("input")); seen.found = names();
document.body.innerHTML = "<pre></pre>";
document.body.firstChild.textContent = JSON.stringify(seen);
"""


def used(report):
    page = Path(report).with_name("used.html")
    script = f'<script type="module">{_LOOK}</script></body>'
    page.write_text(Path(report).read_text("utf-8").replace("</body>", script), "utf-8")
    shown = browse(page, "--dump-dom", "--window-size=900,900")
    text = html.unescape(re.search("<pre>(.*)</pre>", shown, re.S)[1])
    return json.loads(re.sub("[\u200e\u200f\u2066-\u2069]", "", text))


@pytest.mark.parametrize("language", [1, 2])
def test_areas_can_be_pointed_at_sorted_and_found_and_text_stays_text(run, tmp_path, language):
    names = changed("name", {0: MARKUP})
    given = {**counties(name=names), "SUBJECT": MARKUP, "LABEL": "name", "LANGUAGE": language}
    outcome = run("poissonkriging", given, PER=100, REPORT=tmp_path / "report.html")
    seen, risks = used(outcome["REPORT"]), dict(zip(names, outcome.column()))
    assert seen["title"] == MARKUP and not seen["fetched"] and seen["overflow"] <= 0
    assert all(any(tip.startswith(f"{name}:") for tip in seen["tips"]) for name in names)
    for order, way in (("rising", 1), ("falling", -1)):
        values = [way * risks[name] for name in seen[order]]
        assert len(values) == 36 and values == pytest.approx(sorted(values), abs=0.01)
    assert sorted(seen["found"]) == ["County 2", *(f"County {n}" for n in range(20, 30))]


def test_three_thousand_counties_stay_within_three_megabytes_and_print(run, tmp_path):
    given = {"INPUT": shared("us_homicide/us_homicide.gpkg", "counties"), "POPULATION": "pop90"}
    report, pdf = tmp_path / "report.html", tmp_path / "report.pdf"
    run("poissonkriging", given, CASES="homicides90", LANGUAGE=2, REPORT=report)
    assert report.stat().st_size < 3e6 and report.read_text("utf-8").count("<use href") > 6000
    browse(report, f"--print-to-pdf={pdf}")
    assert 2 <= subprocess.check_output(["pdftotext", pdf, "-"]).count(b"\f") <= 10
