import itertools
import math
import threading
from dataclasses import replace

import pytest
from hypothesis import given, settings
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter

from sawdesk.drawing import side_view
from sawdesk.drawing.diagram import paint_fitted
from sawdesk.drawing.frame import Frame
from sawdesk.drawing.labels import fitted_labels, paint_label
from sawdesk.drawing.legend import piece_colour, piece_letter
from sawdesk.drawing.method_pictures import method_advice, method_picture
from sawdesk.drawing.scene import Scene, sketch
from sawdesk.drawing.side_view import paint_side_views
from sawdesk.drawing.style import LIGHT_INKS, DiagramStyle
from sawdesk.model.job import UnfinishedRow
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import METHODS
from sawdesk.sawing.solver import Solver
from tests.random_jobs import random_job, seeds
from tests.samples import example, small_job
from tests.sawing.test_balance import one_timber

pytestmark = pytest.mark.usefixtures("qapp")
SIDE = 600
AREA = QRectF(0, 0, SIDE, SIDE)


def style(**changes):
    font = QFont()
    font.setPixelSize(12)
    return DiagramStyle(font=font, **changes)


def solved(job, row=0):
    return Scene(job, job.logs[row], Solver(job, quick=True).best(job.logs[row]))


def blank():
    image = QImage(SIDE, SIDE, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    return image


def painted(scene, **changes):
    """The picture, and a function that gives its colour at a place in mm."""
    image = blank()
    with QPainter(image) as painter:
        frame = paint_fitted(painter, AREA, scene, style(**changes))
    return image, lambda x, y: image.pixelColor(frame.point(x, y).toPoint())


def label_lines(scene, scale, **changes):
    labels = fitted_labels(Frame(QPointF(), scale), scene, scene.places, style(**changes))
    return {tuple(text for text, _ in label.lines) for _, label in labels}


def test_bark_wood_kerf_and_board_lie_where_they_are_in_the_log():
    scene = Scene(*one_timber(Piece("beam", 100, 120), LogClass("log", 220, 3000, bark_mm=10)))
    _, colour_at = painted(scene)
    assert colour_at(40, 50) == piece_colour(scene.job, "beam")
    inks = [LIGHT_INKS.kerf, LIGHT_INKS.wood, LIGHT_INKS.bark]
    assert [colour_at(x, 0).name() for x in (52, 80, 105)] == inks
    assert colour_at(100, 100) == QColor("white")


@pytest.mark.parametrize("method", METHODS)
def test_every_board_has_its_piece_s_colour(method):
    scene = solved(example("novak-plain", method=method), 3)
    _, colour_at = painted(scene)
    for board in scene.boards:
        assert colour_at(board.x_mm + 3, board.y_mm + 3) == piece_colour(scene.job, board.piece)


def test_a_quarter_is_a_wedge_with_its_two_faces():
    job = example("novak-quarter", quartering_kerf_mm=0)
    _, colour_at = painted(Scene(job, job.logs[0]))
    assert colour_at(-50, 60).name() == LIGHT_INKS.wood
    assert colour_at(-60, 50) == QColor("white")
    assert all(colour_at(x, 50).lightness() < 150 for x in (-50, 50))


def test_a_selected_piece_keeps_its_colour_while_the_others_fade():
    scene = solved(example("novak-plain"))
    lit = scene.boards[0].piece
    _, colour_at = painted(scene, highlight=frozenset([lit]))
    assert len(scene.pieces) > 1
    for board in scene.boards:
        own = colour_at(board.x_mm + 3, board.y_mm + 3) == piece_colour(scene.job, board.piece)
        assert own == (board.piece == lit)


def test_the_monochrome_diagram_has_no_colour_and_names_boards_by_letter():
    scene = solved(example("shaped"), 1)
    assert painted(scene, monochrome=True, rings=True)[0].allGray()
    letters = {lines[0].split()[0] for lines in label_lines(scene, 3, monochrome=True)}
    assert letters == {piece_letter(scene.job, name) for name in scene.pieces}


def test_a_shrinking_board_goes_from_its_size_to_its_letter_to_nothing():
    scene = Scene(*one_timber(Piece("beam", 100, 120), LogClass("log", 200, 3000)))
    assert [label_lines(scene, scale) for scale in (2, 0.15, 0.05)] == [{("100 × 120",)}, {("A",)}, set()]


def test_with_growth_rings_each_board_gives_its_own_angle():
    scene = solved(small_job([(30, 60)], 200))
    angles = set()
    for board in scene.boards:
        angles.add(f"{int(math.degrees(math.atan2(abs(board.y_mm + 30), abs(board.x_mm + 15))) + 1e-9)}°")
    assert len(angles) > 1
    assert {lines[-1] for lines in label_lines(scene, 4, rings=True)} == angles


@settings(max_examples=25)
@given(seeds)
def test_no_label_inks_outside_its_board(rng):
    scene = solved(random_job(rng, shaped=True, most_pieces=3, diameters=(120, 300)))
    looks = style(monochrome=rng.random() < 0.5, rings=rng.random() < 0.5)
    frame = Frame(AREA.center(), rng.uniform(0.3, 1.5), rng.choice([0, 90, 180, 270]))
    for place, label in fitted_labels(frame, scene, scene.places, looks):
        image, board = blank(), frame.transform.mapRect(place.rect)
        with QPainter(image) as painter:
            paint_label(painter, board.center(), label, looks, faded=False)
            painter.fillRect(board.toAlignedRect(), Qt.GlobalColor.white)
        assert image == blank()


def test_five_hundred_pieces_have_letters_of_their_own():
    job = small_job([(10, width) for width in range(10, 510)], 200)
    assert len({piece_letter(job, piece.name) for piece in job.pieces}) == 500


def test_short_and_waney_boards_are_marked():
    scene = solved(example("shaped"), 1)
    for place in scene.places:
        assert place.short == (sum(board.length_mm for board in place.boards) < scene.log.length_mm)
    assert {place.short for place in scene.places} == {True, False}
    waney = Piece("beam", 100, 120, wane_thickness_mm=15, wane_width_mm=15)
    corners = [len(Scene(*one_timber(waney, LogClass("log", mm, 3000))).places[0].waney) for mm in (150, 160)]
    assert corners == [4, 0]


@pytest.mark.parametrize("monochrome", [False, True])
def test_the_side_view_puts_a_short_board_where_it_lies(monochrome):
    log = LogClass("log", 200, 3000)
    scene, image = Scene(*one_timber(Piece("beam", 100, 120), log, spans=[(1500, 1500)])), blank()
    with QPainter(image) as painter:
        paint_side_views(painter, QRectF(0, 0, SIDE, 120), scene, style(monochrome=monochrome))
    bare, board = ({image.pixelColor(x, 35).name() for x in range(left, left + 60)} for left in (40, 200))
    assert bare == {style(monochrome=monochrome).inks.wood}
    if monochrome:
        assert "#ffffff" in board
        assert len(board) > 1, "it is hatched"
    else:
        assert board == {piece_colour(scene.job, "beam").name()}


def test_the_sketch_of_a_dense_pattern_has_one_board_for_each_flitch():
    scene = solved(small_job([(8, 10)], 400, kerf=2))
    assert scene.dense
    assert len(sketch(scene.job, scene.log, scene.pattern).boards) == len(scene.pattern.blocks)


@pytest.mark.parametrize("method", METHODS)
def test_a_log_thinner_than_the_kerf_is_still_drawn(method):
    job = small_job([(3, 3)], 4, method, kerf=20)
    assert painted(Scene(job, replace(job.logs[0], sweep_mm=1)), rings=True)[0] != blank()


def test_each_method_has_a_picture_and_advice_of_its_own():
    for one, other in itertools.combinations(METHODS, 2):
        assert method_picture(one, 32).toImage() != method_picture(other, 32).toImage()
        assert method_advice(one) != method_advice(other)


def test_a_row_with_a_bad_cell_keeps_its_place_among_the_letters_and_colours():
    whole = example("novak-plain")
    kept = (whole.pieces[0], whole.pieces[3])
    spoilt = (UnfinishedRow("pieces", 2), UnfinishedRow("pieces", 1), UnfinishedRow("logs", 0))
    job = replace(whole, pieces=kept, unfinished=spoilt)
    assert [piece_letter(job, piece.name) for piece in kept] == ["A", "D"]
    assert piece_colour(job, kept[1].name) == piece_colour(whole, kept[1].name)


def test_no_letter_of_the_side_view_lies_on_its_side(monkeypatch):
    angles, scene = set(), solved(example("shaped"))
    monkeypatch.setattr(side_view, "paint_label", lambda _painter, _at, label, *_: angles.add(label.degrees))
    with QPainter(image := blank()) as painter:
        for height in range(50, 110):
            paint_side_views(painter, QRectF(0, 0, image.width(), height), scene, style())
    assert angles == {0}


def test_a_scene_that_a_worker_is_preparing_holds_up_no_other(monkeypatch):
    job = small_job([(60, 80)], 100)
    began, other_done, waited_for = threading.Event(), threading.Event(), []
    monkeypatch.setattr(
        "sawdesk.drawing.scene.cut_sequence", lambda *_: began.set() or waited_for.append(other_done.wait(20))
    )
    slow = Scene(job, job.logs[0], Solver(job).best(job.logs[0]))
    worker = threading.Thread(target=lambda: slow.sequence)
    worker.start()
    began.wait()
    assert Scene(job, job.logs[0]).cuts == ()
    other_done.set()
    worker.join()
    assert waited_for == [True]
