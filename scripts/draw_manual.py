"""Draws the manual's pictures from the samples: `python3 -m pahneh.scripts.draw_manual [PAGE...]`.

Each shows what the first command of its page makes, in English and in Persian.
"""

from __future__ import annotations

import os
import shutil
import sys
import tempfile
from pathlib import Path

from PIL import Image
from qgis.core import QgsApplication, QgsProject

from ..algorithms.provider import Provider
from .browser import browse
from .manual_commands import blocks_of, run_block

ROOT = Path(__file__).resolve().parent.parent
_WIDTH = 1200
_SIDS = ("Sudden infant death, 1974-78", "مرگ ناگهانی شیرخواران")
_SIMULATED = ("Simulated disease", "بیماری شبیه‌سازی‌شده")
# The subject in both languages, and the layout's layers unless the command draws its own page.
PAGES = {
    "risk-map": (_SIDS, ""),
    "poisson-kriging": (_SIDS, "INPUT=risk.gpkg UNCERTAINTY=variance.gpkg"),
    "publishing": (_SIDS, ""),
    "variograms": (_SIDS, ""),
    "clusters": (_SIDS, "INPUT=members.gpkg CLUSTERS=clusters.gpkg"),
    "ordinary-kriging": (
        ("Cancer deaths per 100,000", "مرگ از سرطان در صد هزار"),
        "INPUT=surface.tif UNCERTAINTY=variance.tif SITES=samples/china_cancer.gpkg",
    ),
    "spatial-models": (
        ("Simulated survey", "آمارگیری شبیه‌سازی‌شده"),
        "INPUT=prevalence.tif UNCERTAINTY=above.tif SITES=samples/simulated_survey.gpkg",
    ),
    "small-areas": (
        ("Uninsured, simulated", "نداشتن بیمه، شبیه‌سازی‌شده"),
        "INPUT=districts.gpkg UNCERTAINTY=variance.gpkg",
    ),
    "survival": (
        ("Simulated patients", "بیماران شبیه‌سازی‌شده"),
        "INPUT=hazard.tif UNCERTAINTY=above.tif BOUNDARIES=samples/nc_sids.gpkg",
    ),
    "space-time": (_SIMULATED, "INPUT=years.gpkg"),
    "tables-and-rates": (_SIMULATED, "INPUT=standardised.gpkg"),
    "workflows": (_SIMULATED, ""),
}
# The top of these pages' reports: the picture's name, and its height.
REPORTS = {"risk-map": ("report", 1060), "variograms": ("variograms", 900)}


def draw(page: str, is_persian: bool) -> None:
    (subjects, layers), suffix = PAGES[page], ".fa" * is_persian
    first, _, rest = blocks_of(ROOT / f"docs/{page}.md")[0].partition(" -- ")
    run_block(f"{first} -- SUBJECT='{subjects[is_persian]}' {rest}")
    if layers:
        run_block(f"qgis_process run pahneh:maplayout -- {layers} OUTPUT=map.png")
    if Path("map.png").exists():
        _keep("map.png", page + suffix)
    if page in REPORTS:
        name, height = REPORTS[page]
        flags = f"--window-size=800,{height}", "--force-device-scale-factor=1.5"
        browse(Path("report.html"), f"--screenshot={Path('report.png').resolve()}", *flags)
        _keep("report.png", name + suffix)


def _keep(source: str, name: str) -> None:
    """With a palette, since the pictures ship in the plugin."""
    picture = Image.open(source).convert("RGB")
    picture.thumbnail((_WIDTH, 2 * _WIDTH), Image.Resampling.LANCZOS)
    few = picture.quantize(256, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
    few.save(ROOT / f"docs/images/{name}.png", optimize=True)


if __name__ == "__main__":
    os.environ.update(QT_QPA_PLATFORM="offscreen")
    application, provider = QgsApplication([], False), Provider()
    application.initQgis()
    application.processingRegistry().addProvider(provider)
    provider.load_workflows()
    for page in sys.argv[1:] or PAGES:
        for language in ("en", "fa"):
            os.environ["PAHNEH_LANG"] = language
            with tempfile.TemporaryDirectory() as folder:
                os.chdir(shutil.copytree(ROOT / "samples", Path(folder, "samples")).parent)
                draw(page, language == "fa")
                QgsProject.instance().clear()
                os.chdir(ROOT)
    application.exitQgis()
