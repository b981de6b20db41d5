"""Doing something on the main thread, from whichever thread a run is on."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, TimeoutError
from typing import TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

Result = TypeVar("Result")
_PATIENCE_SECONDS = 10


class _Errands(QObject):
    sent = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.sent.connect(self._run, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot(object)
    def _run(self, errand: Callable[[], None]) -> None:
        errand()


# The plugin is imported on the main thread, so that is where this lives.
_ERRANDS = _Errands()


def is_main_thread() -> bool:
    return bool(QThread.currentThread() == QCoreApplication.instance().thread())


def soon_on_main_thread(work: Callable[[], None]) -> None:
    """Does not wait."""
    _ERRANDS.sent.emit(work)


def on_main_thread(work: Callable[[], Result]) -> Result:
    """Waits for the result.

    A script may block the main thread until the run ends. The work is then done on this one.
    """
    if is_main_thread():
        return work()
    future: Future[Result] = Future()

    def errand() -> None:
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(work())
            except BaseException as error:  # raised again on the thread that waits
                future.set_exception(error)

    soon_on_main_thread(errand)
    try:
        return future.result(_PATIENCE_SECONDS)
    except TimeoutError:
        return work() if future.cancel() else future.result()
