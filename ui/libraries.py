"""What to tell a user whose QGIS lacks a library, or has one that does not load."""

from __future__ import annotations

from traceback import walk_tb

from ..engine.messages import Message

_LIBRARIES = ("numpy", "scipy", "pandas", "shapely", "matplotlib", "jinja2")
IMPORT_FAILURES = (ImportError, ValueError, AttributeError, OSError, RuntimeError)
"""What an import can raise: a library built for another numpy, or short of a DLL, has its ways."""


def missing_library(error: Exception) -> Message:
    """Raises the error again if it is about anything else, which would be a fault of ours."""
    module = (error.name or "") if isinstance(error, ImportError) else ""
    if isinstance(error, ModuleNotFoundError) and module in _LIBRARIES:
        return Message(
            "This QGIS lacks the Python library {library}. On Windows, add python3-{library} in "
            "the OSGeo4W setup; on Debian or Ubuntu, run “sudo apt install python3-{library}”; on "
            "macOS, use the official QGIS installer. Then restart QGIS.",
            library=module,
        )
    packages = [name.partition(".")[0] for name in (*_being_imported(error), module)]
    libraries = [package for package in packages if package in _LIBRARIES]
    if not libraries:
        raise error
    return Message(
        "This QGIS cannot load the Python library {library} ({reason}). If pip has installed "
        "another copy of it or of numpy, remove that. Otherwise, on Windows, reinstall "
        "python3-{library} in the OSGeo4W setup; on Debian or Ubuntu, run “sudo apt install "
        "--reinstall python3-{library}”; on macOS, use the newest official QGIS installer. Then "
        "restart QGIS.",
        library=libraries[-1],
        reason=str(error).strip().partition("\n")[0] or type(error).__name__,
    )


def _being_imported(error: Exception) -> list[str]:
    """The modules whose import the error cut short, outermost first."""
    frames = (frame for frame, _ in walk_tb(error.__traceback__))
    return [one.f_globals.get("__name__", "") for one in frames if one.f_code.co_name == "<module>"]
