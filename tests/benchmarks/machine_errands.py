"""Drives the real window for the `machine` benchmark, and prints its figures as one line of JSON."""

import sys
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from sawdesk.model.presets import PRESETS
from sawdesk.ui.keeping.starting_jobs import example_job
from tests.benchmarks.window_errands import Painted, clocks, main, pause, type_width

EDITS, MOVES = 10, 20


class DragPainted(Painted):
    def _is_awaited(self, scene):
        editing = self.desk.window.diagram.editing
        return editing.dragging and scene.log.setup == editing.setup


def presets(desk, painted):
    waits, chooser = {}, desk.window.saw.machine
    for row in range(len(PRESETS)):
        chooser.activated.emit(row)
        widths = range(90 + row * EDITS, 90 + (row + 1) * EDITS)
        waits[chooser.itemText(row)] = [type_width(desk, painted, width) for width in widths]
    return waits


def drag(desk, painted):
    """The cant's face goes to and fro, so that every strip of the set-up is sawn anew at each move."""
    waits, tab, dragged = {}, desk.window.diagram, DragPainted(desk)
    for title, name in (("Novak", "novak-plain"), ("Shaped spruce", "shaped")):
        job = example_job(name)
        desk.document.replace(replace(job, saw=replace(job.saw, method="cant")))
        painted.wait()
        tab.view_bar.own_setup.setChecked(True)
        desk.document.select_log(job.logs[-1].name)
        cant = max(piece.sawn_width for piece in job.pieces)
        thickness = min(piece.sawn_thickness for piece in job.pieces)
        tab.setup_bar.first_pass.setText(f"2*{thickness}/{cant}/2*{thickness}")
        tab.setup_bar.cants.setText(f"8*{thickness}")
        tab.setup_bar.commit()
        painted.wait()
        pause(1000)
        frame, waits[title] = tab.canvas.frame(), []
        QTest.mousePress(tab.overlay, Qt.MouseButton.LeftButton, pos=frame.point(cant / 2, 5).toPoint())
        for number in range(MOVES):
            began = clocks()
            QTest.mouseMove(
                tab.overlay, frame.point(cant / 2 + (12 + number if number % 2 else -15), 5).toPoint()
            )
            waits[title].append([end - start for start, end in zip(began, dragged.wait(), strict=True)])
            pause(30)
        QTest.mouseRelease(tab.overlay, Qt.MouseButton.LeftButton)
    return waits


if __name__ == "__main__":
    main(sys.argv[1], (presets, drag))
