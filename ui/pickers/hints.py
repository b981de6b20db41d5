"""What a parameter tells its picker. It is plain data, since saved models hold it too."""

from __future__ import annotations

from dataclasses import asdict, dataclass, fields

from qgis.core import QgsProcessingParameterDefinition

_KEY = "pahneh"


@dataclass(frozen=True)
class Hints:
    role: str = ""
    """What the field holds, by which a likely one is found: see `likely`."""
    needed: bool = False
    """It is not called optional, although a run can do without it."""
    instead: tuple[str, ...] = ()
    """The parameters that stand in for it."""
    file: str = ""
    """The parameter whose file has the columns, where it is not a field of a layer."""
    several: bool = False

    @classmethod
    def of(cls, definition: QgsProcessingParameterDefinition) -> Hints:
        stored = definition.metadata().get(_KEY) or {}
        known = {one.name: stored[one.name] for one in fields(cls) if stored.get(one.name)}
        return cls(**{**known, "instead": tuple(known.get("instead", ()))})

    def metadata(self) -> dict[str, object]:
        stored = {**asdict(self), "instead": list(self.instead)}
        return {_KEY: {name: value for name, value in stored.items() if value}}
