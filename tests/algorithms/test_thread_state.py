import threading

from qgis.PyQt.QtCore import QRunnable, QThreadPool

from pahneh.algorithms.kinds.call import Call
from support.examples import algorithm_named
from support.running import new_context


def test_runs_on_one_worker_thread_share_its_python_state(plugin):
    algorithm, context = algorithm_named("rates"), new_context()
    state, counts, done = threading.local(), [], threading.Semaphore(0)

    class Run(QRunnable):
        def run(self):
            Call(algorithm, {}, context, {})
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
