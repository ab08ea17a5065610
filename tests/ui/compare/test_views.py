"""Each figure on the screen is set beside that of solving the same job directly.

Volumes and prices often end in an exact half. `fixed` rounds it up as Excel does; Python's formats may not.
"""

from dataclasses import replace
from statistics import fmean

import pytest
from PySide6.QtCore import Qt

import sawdesk
from sawdesk.drawing.legend import piece_letter
from sawdesk.model.job import UnfinishedRow
from sawdesk.model.log import LogClass
from sawdesk.model.units import fixed
from sawdesk.sawing.cuts.sequence import cut_sequence
from sawdesk.sawing.figures.money import earnings
from sawdesk.ui.output.print_dialog import PrintDialog
from tests.samples import example

NOVAK = example("novak-plain")
PRICED = replace(
    NOVAK,
    pieces=tuple(replace(piece, price_per_m3=200 + 40 * row) for row, piece in enumerate(NOVAK.pieces)),
    objective="value",
    currency="$",
)


def with_saw(job, **saw):
    return replace(job, saw=replace(job.saw, **saw))


def yields(job):
    return [pattern.yield_percent for pattern in sawdesk.solve(job)]


def margins(job):
    return [earnings(job, *solved).margin for solved in zip(job.logs, sawdesk.solve(job), strict=True)]


def test_methods_show_the_selected_class_and_one_click_adopts_one(office, document):
    view = office.ask("method", PRICED)
    office.press(view.log_chooser, Qt.Key.Key_Down)
    log = PRICED.logs[1]
    assert document.selected_log == log.name
    ways = [("live", "exact"), ("cant", "exact"), ("multi-cant", "exact"), ("live", "three-phase")]
    ways += [("quarter", "exact"), ("quarter-alternating", "exact"), ("quarter", "three-phase")]
    for card, (method, optimizer) in zip(view.cards, ways, strict=True):
        job = replace(with_saw(PRICED, method=method, optimizer=optimizer), logs=(log,))
        (pattern,) = sawdesk.solve(job)
        value, cuts = earnings(job, log, pattern).board_value, cut_sequence(job, log, pattern)
        assert card.picture.scene.pattern == pattern
        figures = f"Yield {fixed(pattern.yield_percent, 1)} % Value $ {fixed(value, 2)}"
        assert card.figures.text().split() == figures.split()
        assert " ".join(card.details.text().split()) == (
            f"Cuts: {cuts.cut_count} Turns: {cuts.turn_count} "
            f"Quartersawn: {pattern.quartersawn_percent(job.piece_by_name):.0f} %"
        )

    office.click(view.cards[6].adopt_button, wait=False)
    assert document.job == with_saw(PRICED, method="quarter", optimizer="three-phase")
    assert view.complete and [card.adopt_button.isEnabled() for card in view.cards] == [True] * 6 + [False]
    assert "more than the method in use" in view.headline.text()
    document.undo_stack.undo()
    assert document.job == PRICED


def test_the_heat_map_holds_every_set_and_a_click_opens_its_diagram(office, document):
    view = office.ask("pieces")
    rows = office.cells(view.heat_map)
    assert len(rows) == 15
    for name, *shown in rows:
        word, _, names = name.partition(" ")
        pieces = tuple(each for each in NOVAK.pieces if (each.name in names.split(", ")) == (word == "Only"))
        direct = yields(replace(NOVAK, pieces=pieces))
        assert shown == [f"{each:.1f} %" for each in (fmean(direct), *direct)]

    office.click_cell(view.heat_map, [row[0] for row in rows].index("Only 75x75"), 4)
    assert document.selected_log == "34 cm"
    assert view.panel.picture.scene.pattern == sawdesk.solve(replace(NOVAK, pieces=NOVAK.pieces[1:2]))[2]
    office.click(view.adopt_button)
    assert [piece.name for piece in document.job.enabled_pieces] == ["75x75"]
    document.undo_stack.undo()
    assert document.job == NOVAK


def test_a_long_list_shows_what_each_piece_is_missed_by(office):
    catalogue = example("catalogue")
    job = replace(catalogue, pieces=catalogue.pieces[::3], logs=catalogue.logs[:3])
    view = office.ask("pieces", job)
    whole, rows = margins(job), view.heat_map.table.rows
    assert not view.kind.isEnabled() and len(rows) == len(job.pieces) + 1
    for name, mean, *shown in rows[1:]:
        without = margins(
            replace(job, pieces=tuple(each for each in job.pieces if name != f"Without {each.name}"))
        )
        assert shown == pytest.approx([less - full for less, full in zip(without, whole, strict=True)])
        assert mean == pytest.approx(fmean(shown))
    assert rows[1][1] == min(row[1] for row in rows) < 0
    assert rows[1][0].removeprefix("Without ") in view.headline.text()


def test_diameters_are_charted_in_millimetre_steps_with_values_on_hover(office, qtbot):
    job = replace(PRICED, logs=tuple(replace(log, cost=0) for log in PRICED.logs), unit="cm")
    view = office.ask("buy", job)
    office.type(view.range.low, "29")
    office.type(view.range.high, "345 mm")
    direct = replace(job, logs=tuple(LogClass(str(size), size, 3000, 10) for size in range(290, 346)))
    sizes = [log.diameter_mm / 10 for log in direct.logs]
    assert office.curve(view.chart, 1) == dict(zip(sizes, yields(direct), strict=True))
    by_volume = [margin / log.volume_m3 for margin, log in zip(margins(direct), direct.logs, strict=True)]
    assert office.curve(view.chart, 6) == dict(zip(sizes, by_volume, strict=True))
    office.press(view.margin, Qt.Key.Key_Down)
    assert office.curve(view.chart, 5) == dict(zip(sizes, margins(direct), strict=True))
    titles = [plot.getAxis(side).labelText for side in ("left", "bottom") for plot in view.chart.plots]
    assert titles == ["Yield (%)", "Margin for a log ($)", "", "Diameter (cm)"]
    assert view.chart.data.marks == {log.diameter_mm: log.name for log in job.logs}

    qtbot.mouseMove(view.chart.viewport(), view.chart.position_of(313).toPoint())
    assert view.chart.readout.isVisible()
    assert view.chart.readout.text().startswith(f"Diameter: 31.3 cm\nYield: {yields(direct)[23]:.1f} %")
    office.click_chart(view.chart, 313)
    office.press(view.chart, Qt.Key.Key_Right)
    assert view.diameter.text() == "31.4 cm"
    assert view.panel.picture.scene.pattern.blocks == sawdesk.solve(direct)[24].blocks


def test_one_odd_log_is_typed_seen_and_printed(office, settle):
    view = office.ask("buy")
    office.type(view.diameter, "51,75 cm")
    (pattern,) = sawdesk.solve(replace(NOVAK, logs=(LogClass("517.5 mm", 517.5, 3000, 10),)))
    assert view.panel.picture.scene.pattern == pattern
    office.click(view.print_button)
    dialog = office.tab.findChild(PrintDialog)
    settle(dialog)
    assert dialog.print_button.isEnabled()
    assert [sheet.pattern for sheet in dialog._report.elements] == [pattern]
    dialog.reject()

    for text, cause in (("wide", "wide"), ("9 m", "2500 mm"), ("12", "no wood")):
        office.type(view.diameter, text)
        assert cause in view.panel.figures.text()
        assert view.panel.picture.scene is None and not view.print_button.isEnabled()
        assert view.chart.isVisible()


def test_a_bad_range_is_explained_and_clearing_it_restores_the_chart(office):
    view = office.ask("buy")
    for text, cause in (("x", "Diameters from: "), ("700", "must not be larger")):
        office.type(view.range.low, text)
        assert cause in view.message.text() and not view.chart.isVisible()
    office.type(view.range.low, "")
    assert view.range.low.text() == "250 mm" and view.chart.isVisible()


def test_proposed_classes_are_adopted_in_one_step_and_then_stand(office, document):
    view = office.ask("sort")
    office.press(view.bins, Qt.Key.Key_Down)
    rows = office.cells(view.table)
    assert len(rows) == 5
    office.click(view.adopt_button)
    job = document.job
    assert [f"{log.diameter_mm:g} mm" for log in job.logs] == [row[0] for row in rows]
    assert [f"{fixed(each.recovered_m3, 4)} m³" for each in sawdesk.solve(job)] == [row[4] for row in rows]
    assert "already the best" in view.headline.text() and not view.adopt_button.isEnabled()
    document.undo_stack.undo()
    assert document.job == NOVAK


def test_counted_logs_steer_the_classes_and_give_the_gain(office):
    view = office.ask("sort")
    view.counts.setPlainText("305\t1\n315\t10\n339\t1000")
    office.type(view.bins, "2")
    assert [row[:3] for row in office.cells(view.table)] == [
        ["305 mm", "315 mm", "11"],
        ["339 mm", "339 mm", "1,000"],
    ]
    logs = tuple(LogClass(str(size), size, 3000, 10) for size in (300, 305, 320, 339))
    gives = {int(each.log): each.recovered_m3 for each in sawdesk.solve(replace(NOVAK, logs=logs))}
    today, proposed = 11 * gives[300] + 1000 * gives[320], 11 * gives[305] + 1000 * gives[339]
    assert (
        f"+{(proposed - today) / 1011:.4f} m³ (+{100 * (proposed / today - 1):.1f} %)" in view.headline.text()
    )

    office.type(view.range.high, "320")
    assert "left out: 1000" in view.note.text()
    view.counts.appendPlainText("many")
    office.wait()
    assert "line 4" in view.message.text() and view.counts.isVisible() and not view.adopt_button.isEnabled()


def test_counts_keep_their_size_when_the_unit_is_switched(office, document):
    view = office.ask("sort", replace(NOVAK, unit="cm"))
    view.counts.setPlainText("30.5 4\n35 2")
    office.wait()
    document.edit(NOVAK, "unit")
    office.wait()
    assert [row[:3] for row in office.cells(view.table)] == [
        ["305 mm", "305 mm", "4"],
        ["350 mm", "350 mm", "2"],
    ]


def test_kerfs_are_charted_and_one_is_adopted(office, document):
    job = replace(PRICED, logs=PRICED.logs[:2])
    view = office.ask("blade", job)
    tried = {tenths / 10: with_saw(job, kerf_mm=tenths / 10) for tenths in range(10, 71)}
    assert office.curve(view.chart, 1) == {kerf: fmean(yields(each)) for kerf, each in tried.items()}
    assert office.curve(view.chart, 2) == {kerf: fmean(margins(each)) for kerf, each in tried.items()}

    office.click(view.all_classes, pos=view.all_classes.rect().center())
    office.click_chart(view.chart, 2.2)
    points, amount = (figure(tried[2.2])[0] - figure(job)[0] for figure in (yields, margins))
    assert f"by {points:+.1f} pts and a log’s margin by +$ {fixed(amount, 2)}" in view.headline.text()
    assert view.panel.picture.scene.pattern == sawdesk.solve(tried[2.2])[0]
    office.click(view.adopt_button)
    assert document.job == tried[2.2] and not view.adopt_button.isEnabled()
    document.undo_stack.undo()
    assert document.job == job


def test_a_rip_saw_with_its_own_kerf_is_weighed_apart(office, document):
    job = replace(with_saw(NOVAK, rip_kerf_mm=4), logs=NOVAK.logs[:1])
    view = office.ask("blade", job)
    office.press(view.blade, Qt.Key.Key_Down)
    assert office.curve(view.chart, 1)[1.5] == yields(with_saw(job, rip_kerf_mm=1.5))[0]
    office.click(view.adopt_button)
    assert document.job == with_saw(job, rip_kerf_mm=3)


def test_the_titles_of_a_low_chart_keep_to_their_own_axes(office, qtbot):
    chart = office.ask("buy", example("catalogue")).chart
    chart.setFixedHeight(240)
    qtbot.wait(5)
    upper, lower = (plot.getAxis("left").label.sceneBoundingRect() for plot in chart.plots)
    assert upper.bottom() <= lower.top() + 1


def test_a_study_keeps_the_table_s_letters_beside_a_bad_cell(office, document):
    spoilt = UnfinishedRow("pieces", 0, typed={"width_mm": "abc"})
    job = replace(document.job, unfinished=(spoilt,))
    assert piece_letter(office.ask("method", job).job, "25x125") == "B"
