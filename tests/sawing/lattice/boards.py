"""What each board is worth at every point of a lattice over the log's end."""

import math
from itertools import combinations_with_replacement
from typing import NamedTuple

import numpy as np

from tests.sawing.lattice.rows import best_of, only

SLACK = 1e-6
SECTIONS = 65
# Between two sections a swept log strays less than this from a straight line.
STRAY_MM = 0.02


class Lattice(NamedTuple):
    """Points `pitch` mm apart, `reach` of them on each side of the centre."""

    pitch: float
    reach: int

    @property
    def points(self):
        return (np.arange(2 * self.reach + 1) - self.reach) * self.pitch

    def size(self, mm):
        count = round(mm / self.pitch)
        assert abs(count * self.pitch - mm) < 1e-4, f"{mm} mm is off the lattice"
        return count

    def point(self, mm):
        return self.reach + self.size(mm)


def worth_of(job, piece, sold_width, sawn_width, length):
    """For profit, a board also takes its sawn volume from the chips."""
    price = piece.price_per_m3 if job.by_value else 1
    displaced = job.prices.chips_per_m3 * piece.sawn_thickness * sawn_width if job.by_profit else 0
    return (price * piece.thickness_mm * sold_width - displaced) * length / 1e9


class Stretch:
    """The wood inside the margin, from `start` to `end` along the log."""

    def __init__(self, log, start, end, margin):
        along = np.linspace(start, end, SECTIONS if log.sweep_mm else 2)
        radius = (log.diameter_mm + log.taper_mm_per_m * along / 1000) / 2 - log.bark_mm - margin
        self.half_x, self.half_y = radius / math.sqrt(log.ovality), radius * math.sqrt(log.ovality)
        self.pith = -4 * log.sweep_mm * along * (log.length_mm - along) / log.length_mm**2
        self.slack = -STRAY_MM if log.sweep_mm else SLACK

    def window(self, x):
        """The lowest and the highest y that is wood all along."""
        share = 1 - (x[..., None] / self.half_x) ** 2
        half = np.where(share >= 0, self.half_y * np.sqrt(np.abs(share)), -np.inf)
        return (self.pith - half).max(-1) - self.slack, (self.pith + half).min(-1) + self.slack

    def holds(self, left, right, bottom, top):
        lowest, highest = self.window(np.maximum(-left, right))
        return (bottom >= lowest) & (top <= highest)

    def keeps_pith_rules(self, piece, left, right, bottom, top):
        lowest, highest = self.pith.min(), self.pith.max()
        aside = np.maximum(np.maximum(left, -right), 0)
        away = np.hypot(aside, np.maximum(np.maximum(bottom - highest, lowest - top), 0))
        keeps = away >= piece.pith_clearance_mm - self.slack if piece.pith_clearance_mm else True
        if piece.heart == "boxed":
            keeps = (2 * left + right <= SLACK) & (left + 2 * right >= -SLACK)
            keeps = keeps & ((2 * bottom + top) / 3 <= lowest + self.slack)
            keeps = keeps & ((bottom + 2 * top) / 3 >= highest - self.slack)
        return keeps


def runs(piece, log, kerf):
    """(board length in all, start, end) of boards end to end, at either end of the log or in its middle."""
    for count in (1, 2, 3):
        for run in combinations_with_replacement(piece.lengths_mm or (log.length_mm,), count):
            spare = log.length_mm - sum(run) - kerf * (count - 1)
            for start in {0, spare / 2, spare} if log.sweep_mm else {spare}:
                if spare >= 0:
                    yield sum(run), start, start + log.length_mm - spare


def has_grain(grain, x, y, dx, dy):
    """For a board whose centre is at (x, y)."""
    if grain == "any":
        return True
    along, across = np.where(dy > dx, abs(y), abs(x)), np.where(dy > dx, abs(x), abs(y))
    steep = (along >= across - SLACK) & (along > SLACK)
    return (abs(dx - dy) < SLACK) | (steep if grain == "quarter" else along <= across + SLACK)


def board_table(job, log, lattice, piece, extra_width, turned):
    """Worth by the board's least corner, [x, y]."""
    saw, width = job.saw, piece.sawn_width + extra_width
    dx, dy = (width, piece.sawn_thickness) if turned else (piece.sawn_thickness, width)
    x, y = lattice.points[:, None], lattice.points[None, :]
    allowed = has_grain(piece.grain, x + dx / 2, y + dy / 2, dx, dy)
    if saw.method == "quarter":
        allowed = allowed & (y >= np.maximum(-x, x + dx) + saw.quartering_kerf / math.sqrt(2) - SLACK)
    if saw.method == "quarter-alternating":
        allowed = allowed & has_grain("quarter", x + dx / 2, y + dy / 2, dx, dy)
    tables = []
    for length, start, end in runs(piece, log, saw.rip_kerf):
        wood, fits = Stretch(log, start, end, saw.bark_margin_mm), allowed
        left, right, bottom, top = x, x + dx, y, y + dy
        # A square counts as not turned.
        wane_x, wane_y = (piece.wane_thickness_mm, piece.wane_width_mm)[:: -1 if turned and dx != dy else 1]
        for _ in range(saw.parts_per_log):
            fits = fits & wood.holds(left + wane_x, right - wane_x, bottom, top)
            fits = fits & wood.holds(left, right, bottom + wane_y, top - wane_y)
            fits = fits & wood.keeps_pith_rules(piece, left, right, bottom, top)
            left, right, bottom, top, wane_x, wane_y = -top, -bottom, left, right, wane_y, wane_x
        worth = worth_of(job, piece, piece.width_mm + extra_width, width, length)
        tables.append(only(fits & (worth > 0), np.float32(worth)))
    return best_of(tables) + np.zeros((x.size, y.size), np.float32)


def board_tables(job, log, lattice, turned):
    """{(thickness, width): worth by [x, y]} of the square-edged boards, with sizes in points."""
    tables = {}
    for piece in job.enabled_pieces:
        spread = (piece.max_width_mm or piece.width_mm) - piece.width_mm
        for extra in np.arange(0, spread + SLACK, piece.width_step_mm) if piece.edges == "square" else ():
            size = lattice.size(piece.sawn_thickness), lattice.size(piece.sawn_width + extra)
            table = board_table(job, log, lattice, piece, float(extra), turned)
            tables[size] = np.maximum(tables.get(size, table), table)
    return tables


def slab_table(job, log, lattice, piece):
    """Worth of a live-edged board by its low face."""
    left, dx = lattice.points, piece.sawn_thickness
    wood = Stretch(log, 0, log.length_mm, job.saw.bark_margin_mm)
    bottom, top = np.clip(wood.window(np.maximum(-left, left + dx)), -1e6, 1e6)
    fits = (top - bottom >= piece.sawn_width) & (log.length_mm in (piece.lengths_mm or (log.length_mm,)))
    fits = fits & wood.keeps_pith_rules(piece, left, left + dx, bottom, top)
    fits = fits & has_grain(piece.grain, left + dx / 2, (bottom + top) / 2, dx, top - bottom)
    middle = Stretch(log, log.length_mm / 2, log.length_mm / 2, 0)
    shares = [np.sqrt(np.maximum(1 - (x / middle.half_x[0]) ** 2, 0)) for x in (left, left + dx)]
    mean_face = middle.half_y[0] * sum(shares)
    return only(fits, worth_of(job, piece, mean_face, mean_face, log.length_mm).astype(np.float32))
