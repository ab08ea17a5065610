"""Saws a simulated log by the printed words and rounded settings, and expects the pattern's boards."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sawdesk.drawing.legend import piece_letter
from sawdesk.drawing.sheets.cut_table import cut_groups
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import METHODS, THREE_PHASE_METHODS, Saw
from sawdesk.sawing.sequence.cuts import cut_sequence
from sawdesk.sawing.solver import Solver
from tests.drawing.sheets.sawmill import Sawyer
from tests.samples import example

KINDS = ("band", "carriage", "gang")


def placed(job, log, across, up):
    """A board's middle and size on each axis, less what the log's own symmetry hides."""
    bent = log.sweep_mm and job.saw.parts_per_log == 1
    axes = [(abs(across[0]), across[1]), (up[0] if bent else abs(up[0]), up[1])]
    return [axes, axes[::-1]] if job.saw.method == "quarter-alternating" else [axes]


def replay(job, log, pattern, hand):
    sequence, sawyer = cut_sequence(job, log, pattern), Sawyer(job, log, hand)
    sawn = sawyer.follow(cut_groups(job, sequence))
    assert (sawyer.cuts, sawyer.turns) == (sequence.cut_count, sequence.turn_count)
    wanted = list(pattern.boards) * pattern.parts_per_log
    for letter, timber, start, end in sawn:
        axes = (timber.across, timber.up)
        got = placed(job, log, *(((timber.face(a) - timber.face(-a)) / 2, timber.size(a)) for a in axes))

        def is_it(board, letter=letter, start=start, end=end, got=got):
            spans = (board.extent("x"), board.extent("y"))
            drawn = placed(job, log, *(((low + high) / 2, high - low) for low, high in spans))[0]
            return (
                piece_letter(job, board.piece) == letter
                and abs(end - start - board.length_mm) <= 2 * sawyer.slack
                and abs(start - board.start_mm) <= (150 if sawyer.used_a_tip else 3 * sawyer.slack)
                and any(
                    all(
                        abs(middle - true_middle) <= 5 * sawyer.slack
                        and abs(size - true_size) <= 3 * sawyer.slack
                        for (middle, size), (true_middle, true_size) in zip(way, drawn, strict=True)
                    )
                    for way in got
                )
            )

        match = next(filter(is_it, wanted), None)
        assert match is not None, f"board {letter} at {got[0]}, {start} to {end}, is not in the pattern"
        wanted.remove(match)
    assert not wanted


def replay_on_every_saw(job, log, pattern, hand=1):
    for kind in KINDS:
        replay(replace(job, saw=replace(job.saw, kind=kind)), log, pattern, hand)


def sizes(low, high):
    return st.integers(low * 10, high * 10).map(lambda tenths: tenths / 10)


@st.composite
def jobs(draw, method, shaped):
    def sometimes(values, usual=0):
        return draw(st.just(usual) | values) if shaped else usual

    pieces = tuple(
        Piece(
            f"piece {row}",
            draw(sizes(18, 70)),
            draw(sizes(40, 150)),
            lengths_mm=sometimes(
                st.sampled_from([(1200, 2000, 3000), (1800, 2400), (900,), (2500, 4000)]), ()
            ),
            wane_thickness_mm=(wane := sometimes(sizes(2, 8))),
            wane_width_mm=2 * wane,
            pith_clearance_mm=sometimes(sizes(1, 25)),
        )
        for row in range(draw(st.integers(1, 3)))
    )
    log = LogClass(
        "log",
        draw(sizes(220, 400)),
        draw(st.sampled_from([3000, 4000])),
        draw(sizes(0, 12)),
        taper_mm_per_m=sometimes(sizes(3, 25)),
        ovality=sometimes(st.sampled_from([0.88, 1.06, 1.2]), 1),
        sweep_mm=sometimes(sizes(5, 45)),
    )
    kerfs = st.sampled_from([3.2, 5, 2.25, 0, 7])
    saw = Saw(
        method,
        draw(kerfs),
        draw(kerfs),
        draw(kerfs),
        resaw=draw(st.booleans()),
        optimizer=draw(
            st.sampled_from(["exact", "exact", "three-phase"][: 3 if method in THREE_PHASE_METHODS else 1])
        ),
        symmetric=draw(st.booleans()),
        max_cant_mm=draw(st.none() | sizes(80, 200)),
    )
    return Job(saw, pieces, (log,), unit=draw(st.sampled_from(["mm", "cm", "in"])))


@pytest.mark.parametrize("shaped", [False, True], ids=["cylinder", "shaped"])
@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=settings().max_examples // 6)
@given(data=st.data())
def test_the_printed_settings_give_exactly_the_boards(method, shaped, data):
    job = data.draw(jobs(method, shaped))
    (log,) = job.logs
    replay_on_every_saw(job, log, Solver(job, quick=True).best(log), data.draw(st.sampled_from([1, -1])))


@pytest.mark.parametrize("name", ["novak-plain", "novak-quarter", "inches", "shaped"])
def test_the_examples_saw_as_printed(name):
    job = example(name)
    replay_on_every_saw(job, job.logs[-1], Solver(job).best(job.logs[-1]))


def test_the_sawyer_notices_a_setting_that_forgets_the_kerf():
    job = example("novak-plain")
    pattern = Solver(job).best(job.logs[0])
    groups = cut_groups(job, cut_sequence(job, job.logs[0], pattern))
    last = groups[0].lines.pop()
    groups[0].lines.append(last._replace(setting=str(float(last.setting) + job.saw.kerf_mm)))
    with pytest.raises(AssertionError):
        Sawyer(job, job.logs[0], 1).follow(groups)
