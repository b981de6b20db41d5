"""The manual as web pages on this computer, for the dialogs' Help buttons."""

from __future__ import annotations

import re
import shutil
from pathlib import Path

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QTextDocument

from ..i18n import interface_language

_ROOT = Path(__file__).parent.parent
_STYLE = """
body { font: 17px/1.6 Vazirmatn, "Noto Sans", "Segoe UI", Tahoma, sans-serif; color: #222;
  max-width: 52em; margin: 2em auto; padding: 0 1em }
img { max-width: 100% }
table { border-collapse: collapse; margin: 1em 0 }
td { border-bottom: 1px solid #ccc; padding: .3em .6em; vertical-align: top }
tr:first-child { font-weight: bold }
td p { margin: 0 }
pre, code { font-size: 85%; background: #f3f3f3; direction: ltr; unicode-bidi: isolate }
pre { margin: 0; padding: .1em .6em; white-space: pre-wrap; text-align: left }
"""


def help_url(page: str) -> str:
    """Of `docs/PAGE.md`, in the interface's language if it is there."""
    folder = Path(QgsProcessingUtils.tempFolder(), "pahneh-manual")
    translated = f"docs/{page}.{interface_language().code}.html"
    try:
        if not (folder / "README.html").exists():
            _publish(folder)
    except OSError:
        return ""  # QGIS then shows no button, and the dialog still opens
    name = translated if (folder / translated).exists() else f"docs/{page}.html"
    return QUrl.fromLocalFile(str(folder / name)).toString()


def _publish(folder: Path) -> None:
    shutil.copytree(_ROOT / "docs/images", folder / "docs/images", dirs_exist_ok=True)
    shutil.copyfile(_ROOT / "LICENSE", folder / "LICENSE")
    # The README comes last, as the sign that all is there.
    for page in (*_ROOT.glob("docs/*.md"), _ROOT / "samples/README.md", _ROOT / "README.md"):
        target = folder / page.relative_to(_ROOT).with_suffix(".html")
        target.parent.mkdir(exist_ok=True)
        target.write_text(_web_page(page.read_text(encoding="utf-8")), encoding="utf-8")


def _web_page(markdown: str) -> str:
    markdown, marks = re.subn(r'^(<div dir="rtl">|</div>)$', "", markdown, flags=re.M)
    document = QTextDocument()
    # Qt reads Markdown from 5.14 on.
    getattr(document, "setMarkdown", document.setPlainText)(markdown)
    body = re.split(r"</?body[^>]*>", document.toHtml())[1]
    body = re.sub(r'<span style="([^"]*)">(.*?)</span>', _meaning, body, flags=re.S)
    body = re.sub(r' (style|border|cellspacing|cellpadding)="[^"]*"| dir=.rtl.', "", body)
    body = re.sub(r'(href="[^"#]*)\.md\b', r"\1.html", body)
    body = re.sub(r"<(h\d)>(.*?)</\1>", _heading, body)
    title = markdown.split("# ", 1)[1].partition("\n")[0]
    language = 'lang="fa" dir="rtl"' if marks else 'lang="en"'
    return (
        f'<!DOCTYPE html><html {language}><meta charset="utf-8"><title>{title}</title>'
        f"<style>{_STYLE}</style><body>{body}</body></html>"
    )


def _meaning(span: re.Match[str]) -> str:
    """Qt writes its own fonts into every span."""
    for sign, tag in (("font-family", "code"), ("font-weight", "b"), ("italic", "i")):
        if sign in span[1]:
            return f"<{tag}>{span[2]}</{tag}>"
    return span[2]


def _heading(heading: re.Match[str]) -> str:
    anchor = re.sub(r"<.*?>|[^\w -]", "", heading[2].lower()).replace(" ", "-")
    return f'<{heading[1]} id="{anchor}">{heading[2]}</{heading[1]}>'
