from dataclasses import replace

import pytest
from PySide6.QtWidgets import QInputDialog

import sawdesk
from sawdesk.model.log import LogClass
from sawdesk.planning.order.planner import plan_order
from sawdesk.sawing.figures.money import earnings
from tests.samples import example

NOVAK = example("novak-plain")
SMALL = replace(
    NOVAK,
    pieces=tuple(replace(piece, quantity=30, price_per_m3=300) for piece in NOVAK.pieces[:2]),
    logs=NOVAK.logs[:2],
    currency="R$",
)
THIN = replace(SMALL, saw=replace(SMALL.saw, kerf_mm=1))


@pytest.fixture
def names(monkeypatch):
    """What the user types when asked for a name. None is Cancel."""
    typed = []
    monkeypatch.setattr(
        QInputDialog, "getText", lambda *_, **__: ((name := typed.pop(0)) or "", name is not None)
    )
    return typed


def pin_and_edit(office, document, before, **changes):
    view = office.ask("before", before)
    assert "Pin the job" in view.message.text()
    office.click(view.pin_button)
    assert document.job.baseline == before and "same as its baseline" in view.headline.text()
    document.edit(replace(document.job, **changes), "edit")
    office.wait()
    return view


def test_each_class_and_the_order_show_their_change(office, document):
    view = pin_and_edit(office, document, SMALL, saw=THIN.saw)
    before, now = sawdesk.solve(SMALL), sawdesk.solve(THIN)
    for row, log, old, new in zip(view.table.table.rows, SMALL.logs, before, now, strict=True):
        was, has_become = earnings(SMALL, log, old).margin, earnings(THIN, log, new).margin
        assert row[:4] == [
            log.name,
            old.yield_percent,
            new.yield_percent,
            new.yield_percent - old.yield_percent,
        ]
        assert row[4:] == [was, has_become, has_become - was]
    old, new = plan_order(SMALL).cost, plan_order(THIN).cost
    assert new < old
    assert view.order_line.text() == (
        f"The order’s logs cost R$ {new:.2f}, against R$ {old:.2f} before: −R$ {old - new:.2f}."
    )
    assert "kerf 5 mm → 1 mm" in view.note.text()

    office.click_cell(view.table, 1, 2)
    assert [panel.picture.scene.pattern for panel in view.panels] == [before[1], now[1]]
    office.click(view.back_button)
    assert document.job == replace(SMALL, baseline=SMALL)
    office.click(view.unpin_button)
    assert document.job == SMALL


def test_a_cheaper_order_that_is_not_filled_says_so(office, document):
    logs = tuple(replace(log, stock=1) for log in SMALL.logs)
    view = pin_and_edit(office, document, SMALL, logs=logs)
    missing = sum(plan_order(replace(SMALL, logs=logs)).shortfall.values())
    assert f"not filled. Missing boards: 0 before, {missing} now" in view.order_line.text()


def test_with_no_costs_the_order_is_weighed_by_volume(office, document):
    logs = tuple(replace(log, cost=0) for log in SMALL.logs)
    view = pin_and_edit(office, document, replace(SMALL, logs=logs), saw=THIN.saw)
    assert f"takes {plan_order(replace(THIN, logs=logs)).log_m3:.4f} m³ of logs" in view.order_line.text()


def test_added_and_deleted_classes_have_one_side_only(office, document):
    view = pin_and_edit(office, document, SMALL, logs=(SMALL.logs[0], LogClass("new", 250, 3000, cost=9)))
    rows = office.cells(view.table)
    assert [[text == "–" for text in row[1:4]] for row in rows[1:]] == [
        [True, False, True],
        [False, True, True],
    ]
    office.click_cell(view.table, 2, 0)
    assert view.panels[0].picture.scene.log.name == "32 cm" and view.panels[1].picture.scene is None


def test_variants_are_kept_compared_gone_back_to_renamed_and_deleted(office, document, dialogs, names):
    panel = office.ask("before", SMALL).variants
    names += ["<b>wide & slow", None, "thin", "thin", "thin", "=A1"]
    office.click(panel.keep_button)
    document.edit(replace(document.job, saw=THIN.saw), "edit")
    office.click(panel.keep_button)
    office.click(panel.keep_button)
    dialogs.answers = ["Replace"]
    office.click(panel.keep_button)
    assert [(each.name, each.job) for each in document.job.variants] == [
        ("<b>wide & slow", SMALL),
        ("thin", THIN),
    ]

    panel.list.setCurrentRow(0)
    office.click(panel.compare_button)
    assert document.job.baseline == SMALL
    kept = document.job
    office.click(panel.back_button)
    assert document.job == replace(kept, saw=SMALL.saw)
    assert [panel.list.item(row).font().bold() for row in (0, 1)] == [True, False]
    document.undo_stack.undo()
    assert document.job == kept

    office.click(panel.rename_button)
    assert "already a variant named “thin”" in dialogs.texts[-1] and document.job == kept
    office.click(panel.rename_button)
    assert panel.list.item(0).text() == "=A1"
    office.click(panel.delete_button)
    office.click(panel.delete_button)
    assert document.job.variants == () and not panel.back_button.isEnabled()
