"""The manual: its commands run, its links lead somewhere, and each dialog's Help opens a page."""

import re
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl

from pahneh import engine
from pahneh.scripts.manual_commands import blocks_of, run_block
from pahneh.ui.manual import help_url
from support import ROOT, SAMPLES

DOCS = ROOT / "docs"
ENGLISH = [page for page in sorted(DOCS.glob("*.md")) if ".fa" not in page.suffixes]


def opened(url):
    assert QUrl(url).isLocalFile(), url
    return Path(QUrl(url).toLocalFile())


@pytest.mark.parametrize("page", [one for one in ENGLISH if blocks_of(one)], ids=lambda p: p.stem)
def test_a_pages_commands_write_their_files(plugin, qgis_new_project, tmp_path, monkeypatch, page):
    monkeypatch.chdir(shutil.copytree(SAMPLES, tmp_path / "samples").parent)
    for block in blocks_of(page):
        run_block(block)
        written = re.findall(r"(?:OUTPUT\w*|REPORT)=(\S+)", block)
        assert written and all(Path(name).stat().st_size for name in written)


def test_a_persian_page_has_the_command_of_the_english_one():
    for page in DOCS.glob("*.fa.md"):
        assert blocks_of(page) == blocks_of(DOCS / page.name.replace(".fa", ""))[:1], page.name


def test_the_engines_example_runs_and_every_public_name_is_described(capsys):
    manual = (DOCS / "engine.md").read_text(encoding="utf-8")
    (example,) = re.findall(r"```python\n(.*?)```", manual, re.S)
    exec(example, {})
    assert capsys.readouterr().out
    assert not [name for name in engine.__all__ if f"`{name}`" not in manual]


def test_every_link_and_picture_is_there_offline(plugin):
    broken, shown = [], set()
    for page in opened(help_url("tutorial")).parent.parent.rglob("*.html"):
        text = page.read_text(encoding="utf-8")
        for path, anchor in re.findall(r'(?:href|src)="([^"#]*)#?([^"]*)"', text):
            target = page.parent / path if path else page
            shown.add(target.name)
            if not target.exists() or (
                anchor and f'id="{anchor}"' not in target.read_text("utf-8")
            ):
                broken.append((page.name, path, anchor))
    assert not broken
    assert {one.name for one in (DOCS / "images").iterdir()} <= shown


@pytest.mark.parametrize("language", ["en", "fa"])
def test_help_opens_a_page_in_the_language_of_the_interface(plugin, monkeypatch, language):
    monkeypatch.setenv("PAHNEH_LANG", language)
    for algorithm in QgsApplication.processingRegistry().providerById("pahneh").algorithms():
        page = opened(algorithm.helpUrl())
        assert f'<html lang="{language}"' in page.read_text(encoding="utf-8"), algorithm.id()
        english = (DOCS / f"{page.name.partition('.')[0]}.md").read_text(encoding="utf-8")
        assert algorithm.name() in english or algorithm.name() == "sampledata", algorithm.id()
