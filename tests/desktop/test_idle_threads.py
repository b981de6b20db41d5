"""A person is slow, and meanwhile Qt ends the threads that made their results."""

import threading

from desktop.driver.seeing import Page, assert_on_canvas
from desktop.driver.waiting import end_idle_threads
from qgis.core import QgsApplication, QgsTask

from support.examples import EXAMPLES


def test_the_driver_really_ends_the_threads_of_tasks():
    threads = []
    for _ in range(2):
        task = QgsTask.fromFunction("", lambda _: threads.append(threading.get_native_id()))
        QgsApplication.taskManager().addTask(task)
        end_idle_threads()
    assert len(set(threads)) == 2


def test_a_temporary_result_can_be_kriged_later(desktop):
    ratios = desktop.run("standardize", EXAMPLES["standardize"]).layer()
    counts = {"INPUT": ratios, "CASES": "observed", "POPULATION": "expected", "PER": 1}
    risk = desktop.run("poissonkriging", counts).layer()
    assert risk.crs().authid() == "EPSG:32617"
    assert_on_canvas(risk, "estimate")


def test_a_temporary_raster_can_be_laid_out_later(desktop):
    surface = desktop.run("poissonsurface", EXAMPLES["poissonsurface"]).layer("OUTPUT_RASTER")
    desktop.run("maplayout", {"INPUT": surface, "DPI": 72})
    Page().assert_shows(surface)
