"""Inside QGIS: the `desktop` fixture, and the rule that any Python error fails the test."""

import faulthandler
import json
import os
import re
from functools import cache
from pathlib import Path

import pyplugin_installer
import pytest
from qgis.utils import iface, isPluginLoaded

from .launcher import HANG, INSIDE
from .user import Desktop
from .waiting import settle
from .watch import Watch

_ORDERS = json.loads(os.environ[INSIDE])
_WATCH = Watch()


@cache
def _install():
    iface.mainWindow().setGeometry(0, 0, 1400, 900)
    pyplugin_installer.instance().installFromZipFile(_ORDERS["zip"])
    assert isPluginLoaded("pahneh"), _WATCH.take()


@pytest.fixture(autouse=True)
def desktop(request, tmp_path):
    faulthandler.dump_traceback_later(HANG, exit=True, file=2)
    _install()
    pictures = _ORDERS["screenshots"] and Path(
        _ORDERS["screenshots"], re.sub(r"\W+", "-", request.node.name[5:]).strip("-")
    )
    opened = Desktop(tmp_path, _WATCH, pictures)
    opened.start_afresh()
    yield opened
    opened.clear_away()
    faulthandler.cancel_dump_traceback_later()
    _fail_on_errors()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    try:
        return (yield)
    finally:
        settle()
        _fail_on_errors()


def _fail_on_errors():
    if errors := _WATCH.take():
        pytest.fail("\n".join(dict.fromkeys(errors)))
