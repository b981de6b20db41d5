"""Letting QGIS work, as it does while a person waits."""

import time

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QEventLoop, QThreadPool, QTimer
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface

from .launcher import HANG


def pause(milliseconds=10):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def wait_for(condition, what):
    deadline = time.monotonic() + HANG / 2
    while not (found := condition()):
        assert time.monotonic() < deadline, f"Waited in vain for {what}"
        pause()
    return found


def settle():
    """Until no task runs and the canvas is drawn."""
    tasks, canvas = QgsApplication.taskManager(), iface.mapCanvas()
    pause(30)
    wait_for(lambda: not tasks.countActiveTasks(), "the tasks to end")
    wait_for(lambda: not canvas.isDrawing(), "the canvas")


def end_idle_threads():
    """Qt ends a pool's threads after 30 idle seconds, and `waitForDone` ends them at once."""
    settle()
    QThreadPool.globalInstance().waitForDone()
    if hasattr(tasks := QgsApplication.taskManager(), "threadPool"):
        tasks.threadPool().waitForDone()


def delete_closed():
    """Qt would do it in the main loop, to which no test returns."""
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def windows(kind):
    return [
        one for one in QApplication.topLevelWidgets() if isinstance(one, kind) and one.isVisible()
    ]


def in_window(kind, open_it, use):
    """Call `use` on the window that `open_it` opens, then close it. Gives what `use` gave.

    Opening a dialog returns only when it has closed, so `use` is called from a timer.
    """
    before, outcome = windows(kind), {}

    def look():
        opened = [one for one in windows(kind) if one not in before]
        if not opened:
            return
        timer.stop()
        try:
            outcome["value"] = use(opened[0])
        except BaseException as error:
            outcome["error"] = error
        if not sip.isdeleted(opened[0]):
            opened[0].close()

    timer = QTimer(interval=10, timeout=look)
    timer.start()
    try:
        open_it()
        if timer.isActive():
            pause()
            look()
    finally:
        timer.stop()
    assert outcome, f"No {kind.__name__} opened"
    if "error" in outcome:
        raise outcome.pop("error")
    return outcome["value"]
