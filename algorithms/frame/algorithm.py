"""The base of every algorithm: all that Processing asks for, from a few class attributes."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from html import escape
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)
from qgis.PyQt.QtGui import QIcon

from ...engine.messages import InputError, Message
from ...i18n import ENGLISH, PERSIAN, interface_language
from ...ui.dressing import Dressing
from ...ui.icons import icon, icon_path
from ...ui.libraries import IMPORT_FAILURES, missing_library
from ...ui.manual import help_url
from ..kinds.inputs import Data
from ..kinds.tables import with_files_unchecked
from ..kinds.values import Call, Number, Parameter
from . import restyle
from .job import Cancelled, Job
from .lasting_crs import outlive_this_thread
from .subjects import about_input
from .thread_state import keep_thread_state

_GROUPS = {
    "kriging": Message("Kriging"),
    "models": Message("Spatial models"),
    "clusters": Message("Clusters and hot spots"),
    "surveys": Message("Small-area estimation"),
    "survival": Message("Survival"),
    "publishing": Message("Publishing"),
    "data": Message("Data and rates"),
}


class Algorithm(QgsProcessingAlgorithm):
    """`execute` reads, computes and writes, through packages that load only when it runs."""

    key: ClassVar[str]
    group_key: ClassVar[str]
    manual_page: ClassVar[str]
    title: ClassVar[Message]
    tag_text: ClassVar[Message]
    help_text: ClassVar[tuple[Message, ...]]
    """Paragraphs; the first says in one sentence what the algorithm does."""
    declared: ClassVar[tuple[Parameter, ...]]
    headline: ClassVar[tuple[tuple[str, Message], ...]] = ()
    """The names and labels of the numbers that are outputs too."""
    named: ClassVar[tuple[tuple[str, Message], ...]] = ()
    """Likewise for text, such as the name that a field got, which a model can pass on."""

    def execute(self, job: Job) -> None:
        raise NotImplementedError

    def createInstance(self) -> Algorithm:
        return type(self)()

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return interface_language().text(self.title)

    def groupId(self) -> str:
        return self.group_key

    def group(self) -> str:
        return interface_language().text(_GROUPS.get(self.group_key))

    def tags(self) -> list[str]:
        return search_tags(self.title, self.tag_text)

    def icon(self) -> QIcon:
        return icon(self.key)

    def svgIconPath(self) -> str:
        return icon_path(self.key)

    def shortDescription(self) -> str:
        return interface_language().label(self.help_text[0])

    def shortHelpString(self) -> str:
        return help_html(self.help_text)

    def helpUrl(self) -> str:
        return help_url(self.manual_page)

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        language = interface_language()
        for parameter in self.declared:
            self.addParameter(parameter.definition(language))
        for name, label in self.headline:
            self.addOutput(QgsProcessingOutputNumber(name, language.text(label)))
        for name, label in self.named:
            self.addOutput(QgsProcessingOutputString(name, language.text(label)))

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        # QGIS's own check of a number says only that it is incorrect.
        try:
            for parameter in self.declared:
                if isinstance(parameter, Number):
                    parameter.read(Call(self, parameters, context, {}))
        except InputError as error:
            return False, interface_language().label(error.message)
        return super().checkParameterValues(with_files_unchecked(self, parameters), context)

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        # Layers are opened here, on the thread that they belong to.
        self._opened: dict[str, Any] = {}
        for parameter in self.declared:
            if isinstance(parameter, Data):
                with suppress(InputError):  # it comes again in the run, where QGIS shows it
                    parameter.read(Call(self, parameters, context, self._opened))
        restyle.before_run(Call(self, parameters, context, self._opened), self.declared)
        self._earlier = about_input(Call(self, parameters, context, self._opened))
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        keep_thread_state()
        self._dressings: dict[str, Dressing] = {}
        job = Job(
            Call(self, parameters, context, self._opened), self.declared, feedback, self._earlier
        )
        try:
            job.begin()
            self.execute(job)
            job.commit()
        except Cancelled:
            return {}
        except (InputError, MemoryError, *IMPORT_FAILURES) as error:
            text = job.interface.label(job.name_rows(_explain(error)))
        else:
            self._dressings = job.dressings
            return job.results
        finally:
            job.close()
            outlive_this_thread()
        # Raised out here, as QGIS never frees an exception, nor the layers in its history.
        raise QgsProcessingException(text)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        # A temporary layer keeps a style only if it is set here, with the writers closed.
        restyle.put_on_outputs(self._dressings, context)
        outlive_this_thread()  # the steps of a model end on its worker
        return {}


def search_tags(*lists: Message) -> list[str]:
    """In both languages, whichever the interface speaks."""
    text = ",".join(language.text(lists) for language in (ENGLISH, PERSIAN))
    return [tag.strip() for tag in text.replace("،", ",").split(",")]


def help_html(paragraphs: Iterable[Message]) -> str:
    language = interface_language()
    texts = [escape(language.text(paragraph), quote=False) for paragraph in paragraphs]
    return (
        "".join(f'<p dir="rtl">{text}</p>' for text in texts)
        if language.right_to_left
        else "\n".join(texts)
    )


def _explain(error: Exception) -> Message:
    if isinstance(error, InputError):
        return error.message
    if isinstance(error, MemoryError):
        return Message(
            "The computer ran out of memory. Close other programs, or use fewer features, fewer "
            "neighbours or larger cells."
        )
    return missing_library(error)
