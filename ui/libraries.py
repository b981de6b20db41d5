"""What to tell a user whose QGIS lacks a library."""

from ..engine.messages import Message

_LIBRARIES = ("numpy", "scipy", "shapely", "matplotlib", "jinja2")


def missing_library(error: Exception) -> Message:
    """Raises the error again if it is about anything else, which would be a fault of ours."""
    library = str(getattr(error, "name", "")).partition(".")[0]
    if library not in _LIBRARIES:
        raise error
    return Message(
        "This QGIS lacks the Python library {library}. On Windows, add python3-{library} in the "
        "OSGeo4W setup; on Debian or Ubuntu, run “sudo apt install python3-{library}”; on macOS, "
        "use the official QGIS installer. Then restart QGIS.",
        library=library,
    )
