"""One run of an algorithm: its settings, progress, warnings and outputs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import QgsProcessingFeedback

from ...engine.messages import Message
from ...engine.progress import Progress
from ...i18n import Language, interface_language
from ...ui.about import About, Origin
from ...ui.accounts import Account
from ...ui.dressing import Dressing
from ...ui.quantities import Quantity
from ...ui.subject import Subject
from ..kinds.destinations import Destination
from ..kinds.values import Call, Number, Parameter, Value
from ..parameters.common import LANGUAGE, LEGEND_TITLE, OUTPUT, OUTPUT_EXCEEDANCE, OUTPUT_VARIANCE
from . import open_layers, restyle, stages
from .clashes import output_places
from .loading import load_on_completion
from .main_thread import on_main_thread
from .places import Place
from .staging import Staging
from .subjects import subject_of

if TYPE_CHECKING:
    from ...ui.reports import Map
    from ...ui.styles import Style


class Cancelled(Exception):
    """Raised through the engine by the progress callback."""


class _Presented(NamedTuple):
    output: Destination
    shown: Quantity | Message
    style: Style | None
    hidden: bool


class Job:
    def __init__(
        self,
        call: Call,
        declared: Sequence[Parameter],
        feedback: QgsProcessingFeedback,
        earlier: About | None,
    ) -> None:
        """`earlier` is what the input says of itself."""
        self.call, self._declared = call, declared
        self.method: Message = call.algorithm.title
        """As layers and the report name it."""
        self._earlier = earlier
        self.interface = interface_language()
        chosen = self[LANGUAGE] if self.declares(LANGUAGE) else None
        self.language: Language = chosen or self.interface
        """Of what is published: legends and the report."""
        self.results: dict[str, Any] = {}
        self.warnings: list[Message] = []
        self.accounts: list[Account] = []
        self.added_fields: dict[str, dict[str, str]] = {}
        """For each output, the names that its new fields got."""
        self.dressings: dict[str, Dressing] = {}
        """By the id or path of an output layer."""
        self.name_rows: Callable[[Message], Message] = lambda message: message
        """Puts the names of the input's features into a message about its rows."""
        self.pictures: list[Callable[[], Sequence[Map]]] = []
        """Each makes some maps for the report."""
        self.staging = Staging()
        self._feedback = feedback
        self._files: dict[str, Path] = {}
        self._places: list[Place] = []
        self._last_steps: list[Callable[[], None]] = []
        self._to_load: list[_Presented] = []

    def __getitem__(self, parameter: Parameter[Value]) -> Value:
        return parameter.read(self.call)

    @property
    def is_cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())

    @cached_property
    def subject(self) -> Subject:
        return subject_of(self.call, self._declared, self._earlier)

    def declares(self, parameter: Parameter[Any]) -> bool:
        return any(one.name == parameter.name for one in self._declared)

    def label_of(self, parameter: Parameter[Any]) -> Message:
        """An algorithm may give a shared parameter words of its own."""
        return next(one.label for one in self._declared if one.name == parameter.name)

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
        self._places = output_places(self.call, self._declared)
        self._clear_the_way()
        for path in self._files.values():
            self.staging.reserve(path)

    def heed_cancel(self, fraction: float = 0) -> None:
        """The progress callback of work that has no stage of its own."""
        if self.is_cancelled:
            raise Cancelled

    def stage(self, stage: stages.Stage) -> Progress:
        """Announce a stage, and give its progress callback."""

        def progress(fraction: float) -> None:
            self.heed_cancel()
            percent = stage.start + (stage.stop - stage.start) * fraction
            if percent >= self._feedback.progress() + 0.5:
                self._feedback.setProgress(percent)

        if stage.title:
            self._feedback.setProgressText(self.interface.label(stage.title))
        progress(0)
        return progress

    def log(self, message: Message | str) -> None:
        self._feedback.pushInfo(self.interface.label(message))

    def add_account(self, account: Account) -> None:
        self.accounts.append(account)
        lines = [
            Message("{subject}: {title}", subject=what, title=number)
            for what, number in account.lines
        ]
        for line in (
            *account.how,
            Message("{subject}: {title}", subject=account.title, title=lines),
        ):
            self.log(line)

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
        self,
        output: Destination,
        shown: Quantity | Message,
        style: Style | None = None,
        *,
        hidden: bool = False,
    ) -> None:
        """Say how an output layer is named and drawn. A hidden one does not cover the main map."""
        self._to_load.append(_Presented(output, shown, style, hidden))

    def commit(self) -> None:
        self.stage(stages.COMMITTING)
        self.staging.check()
        self._clear_the_way()  # again, as the user has been free to work in the meantime
        for step in self._last_steps:
            step()
        for presented in self._to_load:
            self.dressings[self.results[presented.output.name]] = self._dressing(presented)
        if self._places or self._files:
            on_main_thread(self._put_in_place)
        else:
            self.staging.commit()
        for presented in self._to_load:
            self._hand_over(presented)
        self._feedback.setProgress(100)

    def close(self) -> None:
        """Remove what was not committed, and let go of the features, which refer back here."""
        self.staging.discard()
        self._last_steps.clear()
        self.pictures.clear()
        self.call.opened.clear()
        self.name_rows = lambda message: message

    def _clear_the_way(self) -> None:
        if self._places:
            on_main_thread(lambda: open_layers.clear_the_way(self._places, self.call.context))

    def _put_in_place(self) -> None:
        """In one turn of the main thread, so that no map has new values under an old legend."""
        layers = open_layers.to_reopen(self._places, self.call.context)
        with open_layers.uncounted(layers):
            with open_layers.released(layers, self._places):
                self.staging.commit()
                restyle.store_styles(self.dressings)
            restyle.renew(layers, self.dressings)

    def legend_title(self, shown: Quantity | Message, is_main: bool) -> Message | str:
        typed = is_main and self.declares(LEGEND_TITLE) and self[LEGEND_TITLE].strip()
        return typed or self.subject.legend_title(shown)

    def about(self, shown: Quantity | Message, is_main: bool) -> About:
        subject, is_percent = self.subject, isinstance(shown, Quantity) and shown.is_percent
        title, heading = self.legend_title(shown, is_main), subject.heading(subject.measure(shown))
        return About(title, self.method, heading, subject, is_percent=is_percent)

    def _dressing(self, presented: _Presented) -> Dressing:
        output, shown, style, hidden = presented
        added = self.added_fields.get(output.name, {})
        fields = {given: Origin(role, self.method) for role, given in added.items()}
        if self._earlier and output.name in (
            OUTPUT.name,
            OUTPUT_VARIANCE.name,
            OUTPUT_EXCEEDANCE.name,
        ):
            fields = {**self._earlier.fields, **fields}
        is_main = isinstance(shown, Quantity) and not hidden
        about = replace(self.about(shown, is_main), fields=fields)
        name = self.language.label(self.subject.layer_name(shown, self.method))
        return Dressing(name, about, style, self.language)

    def _hand_over(self, presented: _Presented) -> None:
        output, _, style, hidden = presented
        layer = self.results[output.name]
        name, group = self.dressings[layer].name, self.dressings[layer].group
        load_on_completion(
            self.call, output, layer, name=name, group=group, style=style, hidden=hidden
        )
