"""A picker that starts on a likely choice or on none, and then yields to whoever chooses."""

from __future__ import annotations

from collections.abc import Iterable

from processing.gui.wrappers import WidgetWrapper
from qgis.core import QgsProcessingContext, QgsProcessingParameterDefinition
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper as Wrapper
from qgis.gui import (
    QgsGui,
    QgsProcessingModelerParameterWidget,
)
from qgis.PyQt.QtWidgets import QDialog, QLabel

from .hints import Hints
from .likely import KEY, is_expected, likely_field, likely_key


class Picker(WidgetWrapper):
    """Processing makes one from the class that a parameter's metadata name.

    It is of Processing's Python kind: with the C++ kind, PyQt loses hold of the widget.
    """

    def __new__(  # type: ignore[misc]
        cls, definition: QgsProcessingParameterDefinition, dialog: QDialog, *cell: int
    ) -> Picker | QgsProcessingModelerParameterWidget:
        if type(dialog).__name__ == "ModelerParametersDialog":
            return _for_step(definition, dialog)
        return super().__new__(cls)

    def __init__(
        self, definition: QgsProcessingParameterDefinition, dialog: QDialog, *cell: int
    ) -> None:
        self.hints = Hints.of(definition)
        self.names: list[str] = []
        self.others: dict[str, Wrapper] = {}
        self._chosen: str | None = None
        """By the user or a caller, who may choose nothing; None until then."""
        self._was_expected = self._has_set_scale = False
        super().__init__(definition, dialog, *cell)

    def sources(self) -> tuple[str, ...]:
        """The parameters on which the names depend."""
        raise NotImplementedError

    def offer(self) -> list[str]:
        """Fill the widget with the names as they are now, and give them."""
        raise NotImplementedError

    def display(self, name: str) -> None:
        raise NotImplementedError

    def createLabel(self) -> QLabel | None:
        label = super().createLabel()
        if label is not None and self.hints.needed:
            label.setText(self.parameterDefinition().description())
        return label

    def postInitialize(self, wrappers: Iterable[Wrapper]) -> None:
        self.others = {one.parameterDefinition().name(): one for one in wrappers if one is not self}
        for source in self._present(self.sources()):
            source.widgetValueHasChanged.connect(self._renew)
        for alternative in self._present(self.hints.instead):
            alternative.widgetValueHasChanged.connect(self._settle)
        self._renew()

    def setWidgetValue(self, value: object, context: QgsProcessingContext) -> None:
        self.choose(";".join(value) if isinstance(value, list) else str(value or ""))
        self._settle()

    def choose(self, name: str) -> None:
        self._chosen = name
        self._announce()

    def _renew(self) -> None:
        self.names = self.offer()
        for picker in (self, *self._other_keys()):
            picker._settle()

    def _settle(self) -> None:
        self.display(self._guess() if self._chosen is None else self._chosen)
        self._announce()

    def _guess(self) -> str:
        if any(one.parameterValue() for one in self._present(self.hints.instead)):
            return ""
        if self.hints.role == KEY:
            theirs = [name for other in self._other_keys() for name in other.names]
            return likely_key(self.names, theirs) or ""
        return likely_field(self.hints.role, self.names) or ""

    def _announce(self) -> None:
        if self.hints.role == "exposure" and "PER" in self.others:
            self._match_scale(self.others["PER"])
        self.widgetValueHasChanged.emit(self)

    def _match_scale(self, per: Wrapper) -> None:
        """Expected counts need “Rate per” at 1. A scale that someone has set stays."""
        expected = is_expected(self.widgetValue() or "")
        if expected == self._was_expected:
            return
        default = per.parameterDefinition().defaultValue()
        if expected and (per.parameterValue() or None) == (default or None):
            per.setParameterValue(1, QgsProcessingContext())
            self._has_set_scale = True
        elif not expected and self._has_set_scale:
            if per.parameterValue() == 1:
                per.setParameterValue(default, QgsProcessingContext())
            self._has_set_scale = False
        self._was_expected = expected

    def _other_keys(self) -> list[Picker]:
        pickers = [one for one in self.others.values() if isinstance(one, Picker)]
        return [one for one in pickers if one.hints.role == self.hints.role == KEY]

    def _present(self, names: Iterable[str]) -> list[Wrapper]:
        return [self.others[name] for name in names if name in self.others]


def _for_step(
    definition: QgsProcessingParameterDefinition, dialog: QDialog
) -> QgsProcessingModelerParameterWidget:
    """A step of a model has no data to look at yet, so it gets QGIS's own widget."""
    shown = definition.clone()
    if Hints.of(shown).needed:
        shown.setFlags(shown.flags() & ~QgsProcessingParameterDefinition.Flag.FlagOptional)
    widget = QgsGui.processingGuiRegistry().createModelerParameterWidget(
        dialog.model, dialog.childId, shown, dialog.context
    )
    widget.setDialog(dialog)
    widget.definition = shown  # the widget only points to it
    return widget
