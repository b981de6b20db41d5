"""Keeping Python's record of a worker thread from one run to the next."""

import ctypes


def keep_thread_state() -> None:
    """Call it before a run loads any library.

    Python drops its state for one of Qt's threads whenever a call from QGIS returns. pybind11, on
    which scipy and matplotlib are built, remembers the state under which it was first loaded, and
    aborts QGIS if a later run on that thread has another. A hold that is never released keeps it.
    """
    ctypes.pythonapi.PyGILState_Ensure()
