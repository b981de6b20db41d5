"""One run of an algorithm: its settings, progress, warnings and outputs."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
)

from ...engine.messages import Message
from ...engine.progress import Progress
from ...i18n import Language, interface_language
from ...ui.dressing import Dressing
from ..kinds.destinations import Destination
from ..kinds.values import Call, Number, Parameter, Value
from ..parameters.common import LANGUAGE
from .clashes import refuse_clashes
from .staging import Staging

if TYPE_CHECKING:
    from ...ui.styles import Style


class Cancelled(Exception):
    """Raised through the engine by the progress callback."""


class _Unticker(QgsProcessingLayerPostProcessorInterface):
    # QGIS owns the object, but its Python half must be kept alive from this side.
    _recent: ClassVar[deque[_Unticker]] = deque(maxlen=1000)

    @classmethod
    def create(cls) -> _Unticker:
        cls._recent.append(cls())
        return cls._recent[-1]

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if context.project() and (node := context.project().layerTreeRoot().findLayer(layer)):
            node.setItemVisibilityChecked(False)


class Job:
    def __init__(self, call: Call, declared: Sequence[Parameter], feedback: Any) -> None:
        self.call = call
        self.interface = interface_language()
        chosen = self[LANGUAGE] if LANGUAGE.name in (one.name for one in declared) else None
        self.language: Language = chosen or self.interface
        """Of what is published: legends and the report."""
        self.results: dict[str, Any] = {}
        self.warnings: list[Message] = []
        self.added_fields: dict[str, dict[str, str]] = {}
        """For each output, the names that its new fields got."""
        self.dressings: dict[str, Dressing] = {}
        """By the id or path of an output layer."""
        self.name_rows: Callable[[Message], Message] = lambda message: message
        """Puts the names of the input's features into a message about its rows."""
        self.staging = Staging()
        self._declared = declared
        self._feedback = feedback
        self._files: dict[str, Path] = {}
        self._last_steps: list[Callable[[], None]] = []
        self._to_load: list[tuple[Destination, Any, Style | None, bool]] = []

    def __getitem__(self, parameter: Parameter[Value]) -> Value:
        return parameter.read(self.call)

    @property
    def is_cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())

    def wants(self, *outputs: Destination) -> bool:
        return any(self[output] for output in outputs)

    def settings(self, language: Language) -> list[tuple[str, str, str]]:
        """The name, label and value of each input that is set."""
        rows = []
        for parameter in self._declared:
            if (value := parameter.shown(self.call)) is not None:
                exact = isinstance(parameter, Number)
                text = language.number(value, 12) if exact else language.text(value)
                rows.append((parameter.name, language.text(parameter.label), text))
        return rows

    def begin(self) -> None:
        """Echo the settings, and find out now, not after the work, if an output cannot be made."""
        for _, label, value in self.settings(self.interface):
            self.log(f"{label}: {value}")
        for parameter in self._declared:
            if isinstance(parameter, Destination) and (path := parameter.file(self.call)):
                self._files[parameter.name] = path
        refuse_clashes(self.call, self._declared, self._files)
        for path in self._files.values():
            self.staging.reserve(path)

    def stage(self, title: Message | None, start: float, stop: float) -> Progress:
        """Announce a step that covers `start` to `stop` percent, and give its progress callback."""

        def progress(fraction: float) -> None:
            if self.is_cancelled:
                raise Cancelled
            percent = start + (stop - start) * fraction
            if percent >= self._feedback.progress() + 0.5:
                self._feedback.setProgress(percent)

        if title:
            self._feedback.setProgressText(self.interface.label(title))
        progress(0)
        return progress

    def log(self, message: Message | str) -> None:
        self._feedback.pushInfo(self.interface.label(message))

    def warn(self, *messages: Message) -> None:
        self.warn_all(messages)

    def warn_all(self, messages: Iterable[Message]) -> None:
        for message in map(self.name_rows, messages):
            if str(message) not in map(str, self.warnings):
                self.warnings.append(message)
                self._feedback.pushWarning(self.interface.label(message))

    def staged(self, output: Destination) -> Path | None:
        """Where to write an output that is a file of its own."""
        final = self._files.get(output.name)
        if final is None:
            return None
        self.results[output.name] = str(final)
        return self.staging.reserve(final)

    def at_commit(self, step: Callable[[], None]) -> None:
        """Hold back a write that cannot be staged until everything else has succeeded."""
        self._last_steps.append(step)

    def present(
        self, output: Destination, title: Any, style: Style | None = None, *, hidden: bool = False
    ) -> None:
        """Say how an output layer is named and drawn. A hidden one does not cover the main map."""
        self._to_load.append((output, title, style, hidden))

    def commit(self) -> None:
        self.stage(None, 99, 100)
        self.staging.check()
        for step in self._last_steps:
            step()
        self.staging.commit()
        for output, title, style, hidden in self._to_load:
            layer = self.results[output.name]
            fields = self.added_fields.get(output.name, {})
            self.dressings[layer] = Dressing(
                title, self.call.algorithm.title, style, fields, self.language
            )
            self._load_on_completion(output, layer, self.language.label(title), hidden)
        self._feedback.setProgress(100)

    def close(self) -> None:
        """Remove what was not committed, and let go of the features, which refer back here."""
        self.staging.discard()
        self._last_steps.clear()
        self.call.opened.clear()
        self.name_rows = lambda message: message

    def _load_on_completion(
        self, output: Destination, layer: str, title: str, hidden: bool
    ) -> None:
        given = self.call.values[output.name]
        if isinstance(given, QgsProcessingOutputLayerDefinition) and given.destinationProject:
            # A model's output has its parameter's name unless someone has chosen a better one.
            chosen = "" if given.destinationName == output.name else given.destinationName
            name = chosen or title
            details = QgsProcessingContext.LayerDetails(name, given.destinationProject, output.name)
            details.forceName = not chosen
            if hidden:
                details.setPostProcessor(_Unticker.create())
            self.call.context.addLayerToLoadOnCompletion(layer, details)
