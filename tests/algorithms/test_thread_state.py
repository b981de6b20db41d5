import threading

from qgis.PyQt.QtCore import QRunnable, QThreadPool

from support.examples import algorithm_named
from support.running import Feedback, new_context


def test_runs_on_one_worker_thread_share_its_python_state(plugin):
    state, counts, done = threading.local(), [], threading.Semaphore(0)

    class Run(QRunnable):
        def run(self):
            algorithm_named("simulatesurvival").run({}, new_context(), Feedback())
            state.runs = getattr(state, "runs", 0) + 1
            counts.append(state.runs)
            done.release()

    pool = QThreadPool()
    pool.setMaxThreadCount(1)
    for _ in range(2):
        pool.start(Run())
        assert done.acquire(timeout=60)
    pool.waitForDone()
    assert counts == [1, 2]
