"""A job that the window of release 0.1 saved, with a picked pattern, a plan, a baseline and a variant."""

import json
import shutil
from pathlib import Path

import pytest

from sawdesk.files.job_file import load_job, save_job
from sawdesk.ui.window.tabs import COMPARE, DIAGRAM, ORDER

SAVED = Path(__file__).parents[1] / "files" / "release-0.1.sawdesk"
WRITTEN = json.loads(SAVED.read_text("utf-8"))


def places(pattern):
    return [(board.piece, board.x_mm, board.y_mm) for board in pattern.boards]


def written_places(pattern):
    boards = (board for block in pattern["blocks"] for board in block["boards"])
    return [(board["piece"], board["x_mm"], board["y_mm"]) for board in boards]


@pytest.fixture(params=["as it was saved", "saved again"])
def open_tab(request, start, settle, tmp_path):
    path = Path(shutil.copy(SAVED, tmp_path))
    if request.param == "saved again":
        save_job(load_job(path), path)
    desk = start(path)
    settle(desk.results)

    def show(index):
        desk.window.tabs.setCurrentIndex(index)
        return desk.window.tabs.contents[index]

    return show


def test_the_pick_the_plan_the_baseline_and_the_variant_all_show(open_tab, qtbot, settle):
    diagram = open_tab(DIAGRAM)
    qtbot.waitUntil(lambda: "Your own pick" in diagram.figures.proof_label.text())
    assert places(diagram.canvas.shown.pattern) == written_places(WRITTEN["choices"][0]["pattern"])

    order = open_tab(ORDER)
    settle(order)
    assert order.view.isVisible() and not order.warning.isVisible() and not order.notice.isVisible()
    lines = [row[0].partition(",")[0] for row in order.view.lines.table.rows]
    assert lines == ["2 logs of 30 cm", "4 logs of 34 cm"]
    assert order.view.figures[0][0].text() == "R$ 91.00"
    assert places(order.view.canvas.shown.pattern) in [
        written_places(line["pattern"]) for line in WRITTEN["plan"]["plan"]["lines"]
    ]
    # That release did not resaw the wany edge, so its bound is not known to hold.
    assert WRITTEN["plan"]["plan"]["lower_bound"] == 82
    assert "No plan" not in order.view.notes.text()

    compare = open_tab(COMPARE)
    (question,) = (each for each in compare.questions.buttons() if "before" in each.text())
    question.click()
    settle(compare.view)
    assert "kerf 5 mm → 3 mm" in compare.view.note.text()
    assert [row[0] for row in compare.view.table.table.rows[:2]] == ["30 cm", "34 cm"]
    assert compare.view.variants.list.isVisible()
    assert compare.view.variants.list.item(0).text() == "Thick blade"
