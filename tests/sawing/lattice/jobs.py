"""Tiny random jobs whose sizes are whole numbers of a lattice's pitch. Each rule is added by its name."""

from dataclasses import replace

from sawdesk.model.job import Job, Prices
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Setup, SetupBlock, Slice

LENGTH_MM = 3000
SHAPES = ("taper", "ovality", "sweep")
BOARD_RULES = ("lengths", "wane", "pith", "allowance")
PRODUCTS = ("random width", "live edge", "grain", "boxed heart")
# Limits that any typed set-up keeps, and those that it may break.
STRIP_LIMITS = ("second saw", "cant kerf", "rip depth", "boards across", "margin", "gang", "symmetric")
LIMITS = (*STRIP_LIMITS, "side flitches", "widest cut", "widest cant", "scale", "dogs")


class Tiny:
    """Sizes and kerfs are even numbers of `unit`, so that a lattice of that pitch can centre them."""

    def __init__(self, rng, unit=None):
        self.rng, self.unit = rng, unit or rng.choice([2, 2, 1.5875])

    def mm(self, least, most, step=2):
        return round(self.unit * self.rng.randrange(least, most + 1, step), 6)

    def job(self, method, rules=()):
        rng = self.rng
        pieces = [
            Piece(f"piece {n}", self.mm(*thickness), self.mm(10, 26), price_per_m3=rng.randint(100, 400))
            for n, thickness in enumerate([(6, 10), (12, 20), (6, 16)][: rng.randint(2, 3)])
        ]
        diameter = self.unit * rng.uniform(*((70, 100) if method.startswith("quarter") else (38, 64)))
        log = LogClass("log", round(diameter, 1), LENGTH_MM, rng.choice([0, 3]))
        saw = Saw(method, self.mm(0, 4), self.mm(0, 2), self.mm(2, 4), resaw="resaw" in rules)
        job = Job(saw, tuple(pieces), (log,), objective=rng.choice(["volume", "value"]))
        for rule in rules:
            job = self._with(job, rule)
        return job

    def _with(self, job, rule):
        rng, index = self.rng, self.rng.randrange(len(job.pieces))
        piece, log = job.pieces[index], job.logs[0]
        if rule == "profit":
            per_m3 = rng.choice([0, 40])
            prices = Prices(per_m3, per_m3, per_cut=round(rng.uniform(0.01, 0.1) * self.unit**2, 3))
            return replace(job, objective="profit", prices=prices)
        if rule in SHAPES:
            return replace(job, logs=(replace(log, **self._shape(rule)),))
        if rule in LIMITS:
            return replace(job, saw=replace(job.saw, **self._limit(rule, log)))
        if rule == "resaw" or piece.edges == "live" or (piece.heart == "boxed" and rule == "pith"):
            return job
        changed = replace(piece, **self._piece_rule(rule, piece))
        if job.saw.method == "quarter-alternating" and changed.grain == "flat":
            # Only a board at exactly 45° would meet both rules.
            changed = replace(changed, grain="quarter")
        return replace(job, pieces=(*job.pieces[:index], changed, *job.pieces[index + 1 :]))

    def _shape(self, rule):
        rng = self.rng
        return {
            "taper": {"taper_mm_per_m": round(rng.uniform(1, 6), 1)},
            "ovality": {"ovality": round(rng.uniform(0.8, 1.25), 2)},
            "sweep": {"sweep_mm": round(rng.uniform(1, 9), 1)},
        }[rule]

    def _limit(self, rule, log):
        rng = self.rng
        return {
            "second saw": {"slicing_saw": "second"},
            "cant kerf": {"cant_kerf_mm": self.mm(0, 4)},
            "rip depth": {"max_rip_depth_mm": rng.choice([0, self.mm(8, 14)]), "cant_kerf_mm": self.mm(0, 4)},
            "boards across": {"max_boards_across": rng.randint(1, 2)},
            "side flitches": {"max_side_flitches": rng.randint(0, 1)},
            "widest cut": {"max_cut_mm": round(log.diameter_mm * rng.uniform(0.8, 1.05))},
            "margin": {"bark_margin_mm": rng.randint(1, 6)},
            "scale": {"setting_step_mm": self.mm(2, 5, 1)},
            "dogs": {"min_last_mm": self.mm(6, 22, 1)},
            "gang": {"kind": "gang"},
            "widest cant": {"max_cant_mm": self.mm(12, 36, 1)},
            "symmetric": {"symmetric": True},
        }[rule]

    def _piece_rule(self, rule, piece):
        rng, dearer = self.rng, {"price_per_m3": piece.price_per_m3 + 200}
        step = self.mm(2, 6)
        return {
            "lengths": {"lengths_mm": rng.choice([(1400,), (1800, 3000), (1000, 1900)])},
            "wane": {"wane_thickness_mm": rng.randint(1, 4), "wane_width_mm": rng.randint(2, 7)},
            "pith": {"pith_clearance_mm": rng.randint(2, 12)},
            "allowance": {
                "thickness_mm": piece.sawn_thickness - 1.5,
                "width_mm": piece.sawn_width - 2,
                "sawn_thickness_mm": piece.sawn_thickness,
                "sawn_width_mm": piece.sawn_width,
            },
            "random width": {
                "max_width_mm": piece.width_mm + step * rng.uniform(1, 3),
                "width_step_mm": step,
            },
            "live edge": {"edges": "live", "max_width_mm": None},
            "grain": {"grain": rng.choice(["quarter", "flat"]), **dearer},
            "boxed heart": {"heart": "boxed", "pith_clearance_mm": 0, **dearer},
        }[rule]

    def tally(self, log, count):
        """Logs of about that one's size, each of its own shape."""
        shapes = (self._shape(self.rng.choice(SHAPES)) for _ in range(count))
        diameters = (round(log.diameter_mm * self.rng.uniform(0.85, 1.1), 1) for _ in range(count))
        return [
            replace(log, name=f"log {n}", diameter_mm=diameter, **shape)
            for n, (diameter, shape) in enumerate(zip(diameters, shapes, strict=True))
        ]

    def setup(self, job):
        """A set-up as a sawyer might type it: with gaps, odd sizes and strips that miss the log. No scale."""
        saw, rng, reach = job.saw, self.rng, job.logs[0].diameter_mm / 2
        sizes = [piece.sawn_thickness for piece in job.pieces]
        sizes += [rng.choice([size for size in (self.mm(6, 20, 1), min(sizes)) if size <= max(sizes)])]

        def beyond(face, kerf):
            """(low, size) of strips from that face outward."""
            while face < reach:
                face += rng.choice([0, 0, self.mm(1, 3, 1)])
                yield round(face, 6), (size := rng.choice(sizes))
                face += size + kerf

        def cant(low, size):
            return SetupBlock(
                low, size, tuple(Slice(*part) for part in beyond(-self.mm(16, 32, 1), saw.cant_kerf))
            )

        if saw.method == "quarter-alternating":
            stacks = [
                [SetupBlock(*part, axis=axis) for part in beyond(saw.quartering_kerf / 2, saw.kerf_mm)]
                for axis in "xy"
            ]
            turns = rng.sample([0] * len(stacks[0]) + [1] * len(stacks[1]), len(stacks[0]) + len(stacks[1]))
            return Setup(stacks[turn].pop(0) for turn in turns)
        size = self.mm(14, 36) if saw.method.endswith("cant") else rng.choice(sizes[:-1])
        low = round(-size / 2 + (0 if saw.mirrored else self.mm(-3, 3, 1)), 6)
        middle = cant(low, size) if saw.method.endswith("cant") else SetupBlock(low, size)

        def side(face):
            parts = beyond(face + saw.kerf_mm, saw.kerf_mm)
            return [
                cant(*part) if saw.method == "multi-cant" and rng.random() < 0.4 else SetupBlock(*part)
                for part in parts
            ]

        right = side(middle.high_mm)
        left = right if saw.mirrored else side(-low)
        return Setup([*(block.mirrored() for block in reversed(left)), middle, *right])
