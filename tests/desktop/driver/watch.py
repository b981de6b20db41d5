"""Notes every Python error and every message box, wherever in QGIS it arises."""

import sys
import threading
import traceback

from qgis.core import Qgis, QgsApplication
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QMessageBox

from .waiting import windows


class Watch:
    def __init__(self):
        self.errors = []
        self.complaints = []
        """Message boxes and critical log entries. A run that is refused takes its own away."""
        sys.excepthook = self._raised
        sys.unraisablehook = threading.excepthook = lambda failure: self._raised(
            failure.exc_type, failure.exc_value, failure.exc_traceback
        )
        QgsApplication.messageLog().messageReceived.connect(self._logged)
        self._timer = QTimer(interval=50, timeout=self._dismiss)
        self._timer.start()

    def take(self):
        found = self.errors + self.complaints
        self.errors, self.complaints = [], []
        return found

    def _raised(self, *error):
        self.errors.append("".join(traceback.format_exception(*error)))

    def _logged(self, text, tag, level):
        # A warning comes with its stack, and QGIS's own Python code causes some.
        is_warning = tag == "Python warning"
        if is_warning and "/plugins/pahneh/" not in text:
            return
        if is_warning or tag == "Python error" or "Traceback" in text:
            self.errors.append(f"The message log, under {tag}: {text}")
        elif level == Qgis.MessageLevel.Critical:
            self.complaints.append(f"The message log, under {tag}: {text}")

    def _dismiss(self):
        for box in windows(QMessageBox):
            self.complaints.append(f"A message box: {box.text()} {box.detailedText()}")
            buttons = QMessageBox.StandardButton
            going_on = box.button(buttons.Discard) or box.button(buttons.Yes)
            (going_on or box.buttons()[0]).click()
