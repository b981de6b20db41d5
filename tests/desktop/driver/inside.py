"""What `qgis --code` runs: installs the ZIP, then runs each test that the launcher names."""

import faulthandler
import json
import os
import signal
import socket
import sys
import traceback

from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface

ORDERS = json.loads(os.environ["PAHNEH_DESKTOP"])
# Last, so that QGIS's own libraries come first.
sys.path.append(ORDERS["pytest"])
import pytest  # noqa: E402


class Relay:
    def __init__(self):
        self._channel = socket.socket(fileno=ORDERS["channel"]).makefile("rw", encoding="utf-8")

    def pytest_runtestloop(self, session):
        self._config = session.config
        items = {item.nodeid: item for item in session.items}
        while test := self._channel.readline().strip():
            self._config.hook.pytest_runtest_protocol(item=items[test], nextitem=None)
        return True

    def pytest_runtest_logreport(self, report):
        data = self._config.hook.pytest_report_to_serializable(config=self._config, report=report)
        print(json.dumps(data), file=self._channel, flush=True)


def serve():
    # QGIS's own crash handler waits for a person; Python's prints where it happened.
    for number in (signal.SIGSEGV, signal.SIGABRT, signal.SIGBUS, signal.SIGFPE, signal.SIGILL):
        signal.signal(number, signal.SIG_DFL)
    faulthandler.enable(2)
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    folder = f"{ORDERS['root']}/tests/desktop"
    # These would take errors and warnings away from QGIS, and tests/conftest.py would put the
    # checkout in place of the installed plugin.
    unwanted = ("faulthandler", "warnings", "unraisableexception", "threadexception")
    options = [f"-pno:{name}" for name in (*unwanted, "cacheprovider")]
    options += [f"--confcutdir={folder}", f"--rootdir={ORDERS['root']}", "--capture=no"]
    options += ["-o", "addopts=", "--import-mode=importlib"]
    try:
        status = pytest.main([folder, "--tb=short", "--no-summary", *options], [Relay()])
    except BaseException:
        traceback.print_exc()
        status = pytest.ExitCode.INTERNAL_ERROR
    if status not in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED):
        sys.stdout.flush()
        os._exit(status)
    iface.actionExit().trigger()


QTimer.singleShot(0, serve)
