"""The tests of this folder run inside the real QGIS desktop, on the plugin as its ZIP installs it.

A second pytest runs in QGIS. This one hands it each test in turn and relays the reports, and
starts QGIS again after a failure, crash or hang. PAHNEH_ZIP names another ZIP to test, and
PAHNEH_SCREENSHOTS a folder in which to keep pictures of the dialogs, maps and pages.
"""

import os
import shutil
import sys
from pathlib import Path

import pytest
from desktop.driver.launcher import INSIDE, Launcher

_HERE = Path(__file__).parent
_LAUNCHER = pytest.StashKey[Launcher]()

if os.environ.get(INSIDE):
    pytest.register_assert_rewrite("desktop.driver")
    from desktop.driver.fixtures import desktop, pytest_runtest_call  # noqa: F401
else:

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_protocol(item, nextitem):
        if not _is_ours(item):
            return None
        item.ihook.pytest_runtest_logstart(nodeid=item.nodeid, location=item.location)
        for report in _reports(item, is_last=not _is_ours(nextitem)):
            item.ihook.pytest_runtest_logreport(report=report)
        item.ihook.pytest_runtest_logfinish(nodeid=item.nodeid, location=item.location)
        return True

    def pytest_unconfigure(config):
        if _LAUNCHER in config.stash:
            config.stash[_LAUNCHER].close()


def _is_ours(item):
    return item is not None and _HERE in item.path.parents


def _reports(item, is_last):
    if missing := [name for name in ("Xvfb", "qgis") if not shutil.which(name)]:
        reason = f"The desktop tests need {' and '.join(missing)}."
        # scripts/test installs both, so in its environment their absence is a fault.
        if Path(sys.prefix).name == ".venv":
            return [_report(item, "setup", "failed", reason)]
        return [_report(item, "setup", "skipped", (str(item.path), 0, reason))]
    config = item.config
    if _LAUNCHER not in config.stash:
        config.stash[_LAUNCHER] = Launcher(config.rootpath)
    launcher = config.stash[_LAUNCHER]
    sent, accident = launcher.run(item.nodeid)
    reports = [config.hook.pytest_report_from_serializable(config=config, data=one) for one in sent]
    for report in reports:
        if report.skipped and isinstance(report.longrepr, list):
            report.longrepr = tuple(report.longrepr)
    if accident:
        return [*reports, _report(item, "call", "failed", accident)]
    # A failure may leave QGIS in a state that would fail every later test.
    if (is_last or any(one.failed for one in reports)) and (accident := launcher.quit()):
        reports.append(_report(item, "teardown", "failed", accident))
    return reports


def _report(item, when, outcome, why):
    return pytest.TestReport(item.nodeid, item.location, {}, outcome, why, when)
