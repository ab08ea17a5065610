"""`python doomed.py JOB edit|save` changes the kerf, says "now" at that stage, and waits to be killed."""

import os
import sys
import threading

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from sawdesk.ui.app import Desk, start_application
from sawdesk.ui.keeping.preferences import data_folder


def wait_to_be_killed(*_):
    print("now", flush=True)
    sys.stdin.read()
    os._exit(1)


def stall_the_save(file, flush=os.fsync):
    if threading.current_thread() is threading.main_thread():
        os.ftruncate(file, 100)
        wait_to_be_killed()
    flush(file)


def main(path, stage):
    _application = start_application()
    window = (desk := Desk(path)).window
    window.saw.kerf.selectAll()
    QTest.keyClicks(window.saw.kerf, "3.5")
    if stage == "save":
        os.fsync = stall_the_save
        window.menus.save.trigger()
    QTest.keyClick(window.saw.kerf, Qt.Key.Key_Return)
    while not list(data_folder().glob("unsaved/*.autosave")):
        QTest.qWait(20)
    wait_to_be_killed(desk)


if __name__ == "__main__":
    # Nothing here needs a pattern, so no search loads its kernels.
    from sawdesk.ui import tasks, warm_up

    warm_up.kernels_are_cached = lambda: True
    tasks.kernels_ready.clear()
    main(*sys.argv[1:])
