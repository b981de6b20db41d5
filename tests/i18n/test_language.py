import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from pahneh.engine import Message
from pahneh.i18n import ENGLISH, PERSIAN
from support import ROOT


def test_the_catalogue_has_every_message_and_no_other():
    done = subprocess.run(
        [sys.executable, ROOT / "scripts/translate", "--check"], capture_output=True
    )
    assert done.returncode == 0, done.stderr.decode()


def test_the_compiled_catalogue_is_current_and_keeps_every_gap():
    for message in ElementTree.parse(ROOT / "i18n/pahneh_fa.ts").iter("message"):
        source, persian = message.findtext("source"), message.findtext("translation")
        gaps = {name: f"{{{name}}}" for name in re.findall(r"\{(\w+)\}", source)}
        assert set(re.findall(r"\{(\w+)\}", persian)) == set(gaps), source
        assert PERSIAN.text(Message(source, **gaps)) == persian
        assert not set("يك") & set(persian), "Arabic letters in place of Persian ones"


@pytest.mark.parametrize(
    ("value", "english", "persian"),
    [
        (1234567, "1,234,567", "۱\u202f۲۳۴\u202f۵۶۷"),
        (1500.0, "1,500", "۱۵۰۰"),
        (-0.012345678, "-0.01235", "\u200e-۰/۰۱۲۳۵"),
        (2.5e-9, "2.5×10⁻⁹", "۲/۵\u200e×۱۰⁻⁹"),
    ],
)
def test_numbers(value, english, persian):
    assert (ENGLISH.text(value), PERSIAN.text(value)) == (english, persian)
