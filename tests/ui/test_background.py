import gc
import threading
import weakref

from qa.screening.kept import Kept
from tests.ui.console.desk import AtDesk
from ui.review.background import BackgroundScreening


def test_a_call_is_screened_as_it_ends_with_no_reviewer_present(open_window, centre, qtbot):
    desk = AtDesk(open_window())
    screening = BackgroundScreening(desk.station)
    desk.press("F4")
    desk.to_compressions()
    desk.press("Return", "F10", "1")
    qtbot.waitUntil(lambda: Kept(centre).mandatory() == [desk.call.stream], timeout=20_000)
    qtbot.waitUntil(lambda: not screening.busy)


def test_garbage_dies_on_the_window_s_thread_and_never_on_a_worker_s(open_window):
    class Loop:
        pass

    driver, died_on = open_window(), []
    loop = Loop()
    loop.itself = loop
    weakref.finalize(loop, lambda: died_on.append(threading.current_thread()))
    del loop
    kept = []
    worker = threading.Thread(target=lambda: kept.extend([] for _ in range(50_000)))
    worker.start()
    worker.join()
    while not driver.station.quiet:
        driver.station.tick()
    assert died_on == [threading.main_thread()]
    driver.station.stop()
    assert not gc.isenabled()
