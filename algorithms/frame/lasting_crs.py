"""Keeping CRSs alive past the end of the worker thread that made them.

Qt ends a worker about 30 s after its last task. QGIS then blanks each CRS that this thread made
and that is still in its cache, along with every copy of it, such as a temporary layer's. A blank
CRS still calls itself valid, but converts nothing.
"""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from .main_thread import is_main_thread, soon_on_main_thread


def outlive_this_thread() -> None:
    """Call it after any work that may have made a CRS."""
    if not is_main_thread():
        QgsCoordinateReferenceSystem.invalidateCache()
        soon_on_main_thread(_refill_cache)


def restored(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Another provider's result may have gone blank before it reaches us."""
    if crs.isValid() and crs.authid() and not crs.toWkt():
        QgsCoordinateReferenceSystem.invalidateCache()
        return QgsCoordinateReferenceSystem(crs.authid())
    return crs


def _refill_cache() -> None:
    """So that other providers' workers find the project's CRSs ready, as they would have."""
    QgsCoordinateReferenceSystem.invalidateCache()
    project = QgsProject.instance()
    in_use = [project.crs(), *(layer.crs() for layer in project.mapLayers().values())]
    for code in {"EPSG:4326", *(crs.authid() for crs in in_use)} - {""}:
        # Using it on this thread stops the end of any other from dropping it.
        QgsCoordinateReferenceSystem(code).toWkt()
