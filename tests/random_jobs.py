"""Seeded random jobs of every kind, for property tests."""

from dataclasses import replace

from hypothesis import strategies as st

from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import METHODS, THREE_PHASE_METHODS, Saw

seeds = st.randoms(use_true_random=True)


def random_size(rng, least, most):
    size = rng.uniform(least, most)
    return rng.choice([round(size), 5 * max(round(size / 5), 1), round(size, 3), round(size / 3.175) * 3.175])


def random_piece(rng, name, shaped=False):
    thickness, width = random_size(rng, 15, 80), random_size(rng, 30, 160)
    width = thickness if rng.random() < 0.15 else width
    extras = {"price_per_m3": rng.choice([100, 250, rng.randint(50, 900)])}
    if rng.random() < 0.25:
        extras |= {"sawn_thickness_mm": thickness + 1.5, "sawn_width_mm": width + rng.choice([1.5, 2.25])}
    if shaped and rng.random() < 0.6:
        extras["lengths_mm"] = tuple(rng.sample(range(900, 4300, 300), rng.randint(1, 4)))
    if shaped and rng.random() < 0.4:
        extras |= {
            "wane_thickness_mm": rng.randint(1, 6),
            "wane_width_mm": rng.randint(1, int(width / 2) - 1),
        }
    if shaped and rng.random() < 0.25:
        extras["pith_clearance_mm"] = rng.randint(3, 35)
    return Piece(name, thickness, width, **extras)


def random_log(rng, diameter, shaped=False):
    shape = {}
    if shaped:
        shape = {
            "taper_mm_per_m": rng.choice([0, 8, rng.uniform(0, 25)]),
            "ovality": rng.choice([1, 1, rng.uniform(0.8, 1.25)]),
            "sweep_mm": rng.choice([0, 0, rng.uniform(0, 30)]),
        }
    return LogClass("log", diameter, rng.choice([3000, 4000, 4876.8]), rng.choice([0, 7.5, 10]), **shape)


def random_saw(rng, method):
    kerfs = [0, 2.2, 3.175, 4, 5, 7]
    return Saw(
        method,
        rng.choice(kerfs),
        rng.choice([None, *kerfs]),
        rng.choice([None, *kerfs]),
        resaw=rng.random() < 0.6,
        symmetric=rng.random() < 0.3,
        max_cant_mm=rng.choice([None, None, rng.randint(50, 220)]),
    )


def random_job(rng, method=None, shaped=False, most_pieces=4, diameters=(120, 420)):
    """One log class, sawn by the exact optimiser."""
    pieces = tuple(random_piece(rng, f"piece {n}", shaped) for n in range(rng.randint(1, most_pieces)))
    log = random_log(rng, random_size(rng, *diameters), shaped)
    saw = random_saw(rng, method or rng.choice(METHODS))
    return Job(saw, pieces, (log,), objective=rng.choice(["volume", "value"]))


def with_saw(job, **settings):
    return replace(job, saw=replace(job.saw, **settings))


def random_three_phase_job(rng, shaped=False):
    return with_saw(random_job(rng, rng.choice(THREE_PHASE_METHODS), shaped), optimizer="three-phase")
