"""Bucking against a brute force over every place, length and cone, and against cases worked by hand."""

import math
import random
from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np
import pytest

import sawdesk
from sawdesk.model.errors import JobError
from sawdesk.model.job import Job, Prices
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.model.stem import Bucking, Defect, Stem
from sawdesk.planning.bucking import bucker, choices
from sawdesk.planning.bucking.bucker import Bucker
from sawdesk.planning.bucking.to_tally import with_logs_in_tally
from sawdesk.sawing.control import Cancelled, Control
from sawdesk.sawing.solver import Solver
from sawdesk.sawing.soundness import faults

PIECES = (
    Piece("slat", 20, 50, price_per_m3=200, lengths_mm=(300, 600, 1000)),
    Piece("post", 70, 70, price_per_m3=420, lengths_mm=(1000,)),
)
TINY = Job(Saw("live", 3), PIECES, bucking=Bucking((600, 1000), 100, 100))
# One post fits any log from 142 mm, and is worth 0.01 m³ for each metre.
POSTS = Job(Saw("live", 3), (Piece("post", 100, 100, price_per_m3=100),), objective="value")


def tiny_stems(seed, count=5):
    """With flats, steps, swellings, and now and then a defect or a forced cut."""
    chance = random.Random(seed)
    for number in range(count):
        places = [0, *sorted(chance.sample(range(50, 2400, 50), 5)), chance.randrange(2400, 3300, 10)]
        sizes = [chance.randint(125, 150)]
        for _ in places[1:]:
            sizes.append(min(sizes[-1] - chance.choice([0, 0, 3, 6, 17, -4]), 150))
        start = chance.randrange(0, 2000, 100)
        defects = (Defect(start, start + 200, chance.choice(["rot", "crook"])),) * (number % 3 == 1)
        cuts = (chance.randrange(300, 2300, 100),) * (number % 3 == 2)
        yield Stem(f"s{number}", tuple(zip(places, sizes, strict=True)), 4, defects, cuts)


def size_at(stem, along):
    return np.interp(along, *np.array(stem.profile).T)


def wood_m3(stem, start, end):
    middles = np.arange(start + 0.5, end)
    return float(np.sum(np.pi * (size_at(stem, middles) / 2 - stem.bark_mm) ** 2)) / 1e9


def lies_inside(stem, start, end, top, taper):
    places = np.array([start, end, *(along for along, _ in stem.profile if start < along < end)])
    return end <= stem.top_mm + 1e-6 and all(
        top + taper * (end - places) / 1000 <= size_at(stem, places) + 1e-5
    )


def is_clear(stem, start, end):
    barred = [(mark.from_mm, mark.to_mm) for mark in stem.defects] + [(at, at) for at in stem.cuts_mm]
    return not any(start < high - 1e-6 and end > low + 1e-6 for low, high in barred)


def brute_force(job):
    """Gives a function for the most that a stem is worth with logs of these lengths."""
    rules, solver = job.bucking, Solver(job)
    pulp = rules.pulp_per_m3 * job.by_value

    @cache
    def sawn(top, rise, length):
        pattern = solver.best(LogClass("x", top, length, 4, taper_mm_per_m=rise * 1000 / length))
        return job.worth(pattern) * job.saw.parts_per_log - job.prices.sawing_per_log * job.by_value

    @cache
    def gain(stem, start, length):
        end = start + length + rules.trim_mm
        worths = [-math.inf]
        for top in range(rules.min_diameter_mm, 155, 5) if is_clear(stem, start, end) else ():
            for rise in range(0, 155 - top, 5):
                if not lies_inside(stem, start, end, top, rise * 1000 / length):
                    break
                worths.append(sawn(top, rise, length))
        return max(worths) - pulp * wood_m3(stem, start, end)

    def most(stem, lengths, start=0):
        cuts = (
            gain(stem, at, length) + most(stem, lengths, at + length + rules.trim_mm)
            for at in range(start, stem.top_mm, 100)
            for length in lengths
            if gain(stem, at, length) > -math.inf
        )
        return max([0, *cuts])

    def worth(stem, lengths):
        rotten = sum(wood_m3(stem, m.from_mm, m.to_mm) for m in stem.defects if m.kind == "rot")
        return most(stem, lengths) + pulp * (wood_m3(stem, 0, stem.top_mm) - rotten)

    return worth


def assert_sound(job, bucked):
    for cut in bucked.stems:
        assert all(a.to_mm <= b.from_mm for a, b in pairwise(cut.logs))
        parts = cut.parts()
        assert [part.from_mm for part in parts] == [0, *(part.to_mm for part in parts[:-1])]
        assert {*cut.stem.cuts_mm, cut.stem.top_mm} <= {part.to_mm for part in parts}
        for log in cut.logs:
            assert log.to_mm == pytest.approx(log.from_mm + log.length_mm + job.bucking.trim_mm)
            assert log.length_mm in job.bucking.lengths_mm
            assert log.diameter_mm >= job.bucking.min_diameter_mm
            assert lies_inside(cut.stem, log.from_mm, log.to_mm, log.diameter_mm, log.taper_mm_per_m)
            assert is_clear(cut.stem, log.from_mm, log.to_mm)
            assert log.cone.bark_mm == cut.stem.bark_mm
            assert not faults(job, log.cone, log.pattern)


@pytest.mark.parametrize(
    ("seed", "changes"),
    [
        (1, {}),
        (2, {"objective": "value", "prices": Prices(sawing_per_log=0.6)}),
        (3, {"objective": "value", "bucking": Bucking((600, 1000), 0, 110, pulp_per_m3=95)}),
        (4, {"saw": Saw("cant", 3)}),
        (5, {"saw": Saw("quarter", 2), "pieces": (Piece("lath", 12, 25),)}),
    ],
)
def test_tiny_stems_equal_a_brute_force(seed, changes, monkeypatch):
    if seed == 3:
        # Closing a sliver gives up its price as pulp, which the brute force takes.
        monkeypatch.setattr(choices, "_SLIVER_MM", 0)
    job = replace(TINY, stems=tuple(tiny_stems(seed)), **changes)
    bucked, most, lengths = sawdesk.buck(job), brute_force(job), job.bucking.lengths_mm
    assert_sound(job, bucked)
    assert bucked.logs
    assert [cut.worth for cut in bucked.stems] == pytest.approx([most(s, lengths) for s in job.stems], 1e-5)
    single = max(sum(most(stem, [length]) for stem in job.stems) for length in lengths)
    assert bucked.single_length.worth == pytest.approx(single, 1e-5)


def test_logs_are_sound_whatever_the_bark_and_off_the_grid():
    stems = [replace(stem, bark_mm=2 + 0.7 * at) for at, stem in enumerate(tiny_stems(6, 8))]
    job = replace(TINY, stems=stems, bucking=Bucking((609.6, 1016), 76.2, 101.6))
    bucked = sawdesk.buck(job)
    assert len(bucked.logs) > 8
    assert_sound(job, bucked)


def test_stems_with_thicker_and_thinner_bark_share_their_cones_and_lose_nothing():
    stems = [replace(stem, bark_mm=(4, 4, 14, 1.5, 19)[at % 5]) for at, stem in enumerate(tiny_stems(10, 10))]
    alone = [sawdesk.buck(replace(TINY, stems=(stem,))).worth for stem in stems]
    assert [cut.worth for cut in sawdesk.buck(replace(TINY, stems=stems)).stems] == pytest.approx(alone)


def spans(job, stem, **rules):
    cut = sawdesk.buck(replace(job, stems=(stem,), bucking=Bucking(**rules))).stems[0]
    return [(log.from_mm, log.to_mm) for log in cut.logs], cut


def test_logs_off_the_grid_follow_each_other_with_no_gap():
    stem = Stem("a", ((0, 150), (7620, 150)))
    assert spans(POSTS, stem, lengths_mm=(2438.4,), trim_mm=101.6)[0] == [
        (0, 2540),
        (2540, 5080),
        (5080, 7620),
    ]


def test_a_thin_butt_and_rot_are_wasted():
    stem = Stem("a", ((0, 130), (400, 150), (5000, 150)), defects=(Defect(2450, 2950),))
    found, cut = spans(POSTS, stem, lengths_mm=(2000,))
    assert found == [(300, 2300), (2950, 4950)]
    assert [part.kind for part in cut.parts()] == ["rest", "log", "rot", "log", "rest"]
    assert cut.worth == pytest.approx(4)


def test_no_sliver_is_cut_for_its_price_as_pulp():
    stem = Stem("a", ((0, 149.5), (4200, 145.5)))
    assert spans(POSTS, stem, lengths_mm=(2000,), pulp_per_m3=20)[0] == [(0, 2000), (2000, 4000)]


def test_a_log_goes_to_pulp_where_that_pays_more():
    # A post fills 57 % of a 150 mm log and 32 % of a 200 mm one.
    stem = Stem("a", ((0, 200), (2000, 200), (2100, 150), (4100, 150)))
    found, cut = spans(POSTS, stem, lengths_mm=(2000,), pulp_per_m3=45)
    assert found == [(2100, 4100)]
    assert cut.worth == pytest.approx(2 + 45 * wood_m3(stem, 0, 2100))
    assert len(spans(POSTS, stem, lengths_mm=(2000,))[0]) == 2


@pytest.mark.parametrize(
    ("objective", "prices", "worth"),
    [
        ("value", Prices(sawing_per_m3=10, chips_per_m3=9), 2 - 10 * math.pi * 0.075**2 * 2),
        ("value", Prices(per_cut=0.1), 1.8),
        ("value", Prices(per_cut=1.1), 0),
        ("profit", Prices(chips_per_m3=9, sawdust_per_m3=9), 2 + 9 * (math.pi * 0.075**2 * 2 - 0.02)),
        ("volume", Prices(sawing_per_log=50), 0.02),
    ],
)
def test_a_log_is_worth_what_the_objective_counts(objective, prices, worth):
    job, stem = replace(POSTS, objective=objective, prices=prices), Stem("a", ((0, 150), (2000, 150)))
    assert spans(job, stem, lengths_mm=(2000,))[1].worth == pytest.approx(worth, 1e-4)


def test_a_stem_is_cut_the_same_alone_and_among_others():
    job = replace(TINY, stems=tuple(tiny_stems(7, 9)))
    together = Bucker(job).buck(job.stems)
    assert [Bucker(job).buck([stem])[0] for stem in job.stems[-3:]] == together[-3:]


def test_a_search_that_runs_out_of_time_is_sound_and_says_so(monkeypatch):
    job = replace(TINY, stems=tuple(tiny_stems(8, 9)))
    best = sawdesk.buck(job)
    monkeypatch.setattr(bucker, "_MOST_STEPS", 1)
    hurried = sawdesk.buck(job)
    assert_sound(job, hurried)
    assert all(cut.hurried for cut in hurried.stems)
    assert hurried.single_length is None
    assert 0.8 * best.worth < hurried.worth <= best.worth


def test_a_cancelled_search_goes_on_later_from_where_it_stopped():
    job, control, told = replace(TINY, stems=tuple(tiny_stems(9, 15))), Control(), []
    search = Bucker(job)

    def stop_soon(cuts):
        told.extend(cuts)
        if cuts:
            control.cancel()

    with pytest.raises(Cancelled):
        search.buck(job.stems, control, stop_soon)
    assert 0 < len(told) < 15
    assert search.buck(job.stems) == Bucker(job).buck(job.stems)


def test_a_stem_too_short_or_too_thin_gives_no_log():
    stems = Stem("short", ((0, 150), (500, 150))), Stem("thin", ((0, 60), (3000, 0)))
    bucked = sawdesk.buck(replace(TINY, stems=stems))
    assert (bucked.logs, bucked.gain_percent) == ([], None)


def test_what_a_job_lacks_is_named():
    with pytest.raises(JobError, match="no stems"):
        sawdesk.buck(TINY)
    with pytest.raises(JobError, match="No log lengths"):
        sawdesk.buck(replace(POSTS, stems=tuple(tiny_stems(1))))


def test_sending_logs_to_the_tally_twice_doubles_nothing():
    job = replace(TINY, stems=tuple(tiny_stems(1)))
    bucked = sawdesk.buck(job)
    once = with_logs_in_tally(job, bucked, keep_others=True)
    assert [(log.diameter_mm, log.length_mm) for log in once.tally] == [
        (log.diameter_mm, log.length_mm) for log in bucked.logs
    ]
    assert with_logs_in_tally(once, bucked, keep_others=True) == once


@pytest.mark.parametrize(
    "changes",
    [
        {"saw": Saw("cant", 3, max_cut_mm=120, setting_step_mm=2, min_last_mm=20, bark_margin_mm=2)},
        {"saw": Saw("multi-cant", 3), "objective": "profit", "prices": Prices(20, 5, 0.1, 1, 0.01)},
        {"saw": Saw("live", 3, optimizer="three-phase")},
        {
            "pieces": (
                Piece("plank", 25, 60, edges="live"),
                Piece("any", 18, 40, max_width_mm=90, grain="flat"),
            )
        },
    ],
)
def test_every_machine_and_kind_of_piece_gives_sound_logs(changes):
    stems = [replace(stem, bark_mm=3 + at) for at, stem in enumerate(tiny_stems(11, 3))]
    job = replace(TINY, stems=stems, **changes)
    bucked = sawdesk.buck(job)
    assert bucked.logs
    assert_sound(job, bucked)
