"""Outside QGIS: starts it on a display of its own, in a clean profile, and hands it tests."""

import json
import os
import signal
import socket
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import pytest
from qgis.core import QgsNewsFeedParser
from qgis.PyQt.QtCore import QSettings

INSIDE = "PAHNEH_DESKTOP"
"""The variable that holds the orders for the pytest in QGIS, and is set only there."""
HANG = 120
"""Seconds after which one test is taken to hang."""
_FEED = QgsNewsFeedParser.keyForFeed("https://feed.qgis.org/")
_SETTINGS = {
    f"core/{_FEED}/disabled": True,
    "app/plugin_installer/checkOnStart": False,
    "plugin-manager/automatically-check-for-updates": False,
    "locale/overrideFlag": True,
    "locale/userLocale": "en_US",
    "locale/globalLocale": "en_US",
}


class Launcher:
    def __init__(self, root):
        self._root = root
        self._scratch = tempfile.TemporaryDirectory(prefix="pahneh-desktop-")
        self._qgis = self._display = None
        self._zip = os.environ.get("PAHNEH_ZIP") or Path(self._scratch.name, "pahneh.zip")
        if not os.environ.get("PAHNEH_ZIP"):
            package = [sys.executable, root / "scripts" / "package", "--output", self._zip]
            subprocess.run(package, check=True, stdout=subprocess.DEVNULL)

    def run(self, test):
        """The test's serialised reports, and what befell QGIS if it did not live to the end."""
        if self._qgis is None:
            self._start()
        reports = []
        try:
            print(test, file=self._channel, flush=True)
            while line := self._channel.readline():
                reports.append(json.loads(line))
                if reports[-1]["when"] == "teardown":
                    return reports, None
        except socket.timeout:
            return reports, self._end(0)
        except ConnectionError:
            pass
        return reports, self._end(30) or "QGIS closed during the test.\n" + self._last_words()

    def quit(self):
        """Close QGIS from its menu. Gives what went wrong, if anything."""
        self._socket.shutdown(socket.SHUT_WR)
        return self._end(HANG)

    def close(self):
        if self._qgis is not None:
            self._end(0)
        self._scratch.cleanup()

    def _start(self):
        home = Path(tempfile.mkdtemp(dir=self._scratch.name))
        ini = home / "profiles" / "default" / "QGIS" / "QGIS3.ini"
        settings = QSettings(str(ini), QSettings.Format.IniFormat)
        for key, value in _SETTINGS.items():
            settings.setValue(key, value)
        settings.sync()
        self._log = home / "log.txt"
        self._socket, theirs = socket.socketpair()
        self._socket.settimeout(HANG + 60)
        self._channel = self._socket.makefile("rw", encoding="utf-8")
        pictures = os.environ.get("PAHNEH_SCREENSHOTS")
        orders = {
            "channel": theirs.fileno(),
            "root": str(self._root),
            "zip": str(Path(self._zip).resolve()),
            "pytest": str(Path(pytest.__file__).parent.parent),
            "screenshots": pictures and str(Path(pictures).resolve()),
        }
        kept = ("PATH", "OPENBLAS_NUM_THREADS", "LD_LIBRARY_PATH")
        with theirs, self._log.open("w") as log:
            environment = {
                **{name: os.environ[name] for name in kept if name in os.environ},
                **dict.fromkeys(("HOME", "TMPDIR", "XDG_RUNTIME_DIR"), str(home)),
                "LANG": "C.UTF-8",
                "DISPLAY": self._open_display(log),
                INSIDE: json.dumps(orders),
            }
            options = ["--nologo", "--noversioncheck", "--profiles-path", home]
            self._qgis = subprocess.Popen(
                ["qgis", *options, "--code", Path(__file__).with_name("inside.py")],
                env=environment,
                cwd=home,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                pass_fds=[theirs.fileno()],
                start_new_session=True,
            )

    def _open_display(self, log):
        """Xvfb picks a free number itself, and prints it once it is ready."""
        self._display = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp"],
            stdout=subprocess.PIPE,
            stderr=log,
            text=True,
        )
        return ":" + self._display.stdout.readline().strip()

    def _end(self, patience):
        code = None
        with suppress(subprocess.TimeoutExpired):
            code = self._qgis.wait(patience)
        with suppress(ProcessLookupError):
            os.killpg(self._qgis.pid, signal.SIGKILL)
        self._qgis.wait()
        self._display.terminate()
        self._display.communicate()
        with suppress(OSError):
            self._channel.close()
        self._socket.close()
        self._qgis = self._display = None
        if code == 0:
            return None
        if code is None:
            return "QGIS hung.\n" + self._last_words()
        how = signal.Signals(-code).name if code < 0 else f"status {code}"
        return f"QGIS crashed with {how}.\n" + self._last_words()

    def _last_words(self):
        lines = self._log.read_text(errors="replace").splitlines()
        noise = ("/_pytest/", "/pluggy/", "Extension modules:")
        ours = [line for line in lines if not any(word in line for word in noise)]
        return "\n".join(ours[-40:])
