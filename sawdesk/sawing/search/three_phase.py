"""The three-phase algorithm of Nunes, Arroyo and Leite, which the exact solver is measured against.

1. A knapsack over the wood's height stacks pieces into columns, and keeps every column that it tries.
2. A sweep across the wood places the columns that fit under its outline.
3. The rectangle left at the end of each column is filled by the same two steps.

Sizes and kerfs are rounded up to 1 mm. The boards are then laid at their true sizes, kerf to kerf, inside
the room that the grid gave them.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from sawdesk.model.errors import JobError
from sawdesk.model.job import Job, row_label
from sawdesk.model.language import tr
from sawdesk.model.pattern import Block, Board, Pattern, make_pattern, setup_around
from sawdesk.sawing.kernels.columns import NONE, stack_columns, sweep_columns
from sawdesk.sawing.kernels.records import NM_PER_MM, Array, to_nm
from sawdesk.sawing.outcome.sawyer import mirrored_boards
from sawdesk.sawing.products.offers import Offer, shortlist
from sawdesk.sawing.search.contest import Contest
from sawdesk.sawing.search.stages import Stage
from sawdesk.sawing.shape.log_shape import face_inset, largest_cylinder, pith_distance

_FEWEST_PIECES = 8


def _whole_mm(nm: int) -> int:
    return -(-nm // NM_PER_MM)


class _Column(NamedTuple):
    """Its place and size on the grid, and its pieces in stacking order."""

    x: int
    width: int
    height: int
    offers: list[Offer]


class ThreePhase:
    def __init__(self, contest: Contest) -> None:
        (self._sawyer,) = contest.sawyers
        self._job, self._log = self._sawyer.assortment.worth.job, self._sawyer.logs[0]
        _refuse_rules(self._job)
        self._saw = self._job.saw
        self._search = search = contest.search(Stage(self._saw.method, in_cylinder=True, decides=False))
        self._quarter = self._saw.method == "quarter"
        self._radius, self._centre_y = largest_cylinder(self._log, self._quarter, self._saw.bark_margin_mm)
        self._rip_kerf = to_nm(self._saw.rip_kerf)
        offers = search.assortment.offers
        affordable = max(int(search.step_budget / max(2 * self._radius, 1) ** 2), _FEWEST_PIECES)
        if len(offers) > affordable:
            offers = shortlist(offers, affordable, self._rip_kerf)
        self._offers = sorted(offers, key=lambda offer: offer.thickness)

    def pattern(self) -> Pattern:
        blocks = self._blocks() if self._offers else []
        setup = setup_around(blocks, self._saw.rip_kerf)
        return make_pattern(self._job.piece_by_name, self._log, self._saw.method, blocks, setup)

    def _blocks(self) -> list[Block]:
        half_width = self._radius / math.sqrt(2) if self._quarter else self._radius
        # A mirrored pattern is swept outward from the middle; any other from the bark, as published.
        if self._saw.mirrored:
            left_x, columns = 0.0, self._half_pattern(half_width)
        else:
            left_x, xs = -half_width, np.arange(int(2 * half_width + 1e-9) + 1) - half_width
            columns = self._place(self._offers, self._heights(xs), to_nm(self._saw.kerf_mm), half_width)
        room, blocks = self._sawyer.most_boards, []
        for column in columns:
            paired = self._saw.mirrored and column.x >= 0
            face = -column.width / 2 if column.x < 0 else left_x + column.x
            rows = self._rows(column, face, own_mirror=column.x < 0)
            boards = [board for row in rows for board in row][: room // (1 + paired)]
            for side in [boards, mirrored_boards(boards)][: 1 + paired] if boards else []:
                lows, highs = zip(*[board.extent("x") for board in side], strict=True)
                blocks.append(Block("flitch", "x", min(lows), round(max(highs), 6), tuple(side)))
                room -= len(side)
        return sorted(blocks, key=lambda block: block.low_mm)

    def _outline(self, x: Array | float) -> tuple[Array, Array]:
        top = np.sqrt(np.maximum(self._radius**2 - np.square(x), 0))
        return np.abs(x) + face_inset(self._saw) / NM_PER_MM if self._quarter else -top, top

    def _heights(self, xs: Array | float) -> Array:
        bottom, top = self._outline(xs)
        return np.asarray(np.maximum(np.floor(top - bottom + 1e-9), 0), np.int64)

    def _stack(self, offers: list[Offer], height: int) -> Array:
        sizes = np.array(
            [[_whole_mm(offer.thickness) for offer in offers], [_whole_mm(offer.width) for offer in offers]],
            np.int64,
        )
        groups = np.array([0 if self._saw.resaw else offer.thickness for offer in offers], np.int64)
        values = np.array([offer.runs[-1].value for offer in offers], float)
        # A quarter's columns hang from the bark, so they are not kept from the middle.
        clearances = np.array(
            [offer.piece.pith_clearance_mm * (not self._quarter) for offer in offers], float
        )
        kerf = _whole_mm(self._rip_kerf)
        columns = stack_columns(sizes[0], sizes[1], values, clearances, groups, height, kerf)
        if not clearances.any():
            return columns
        # The columns that may pass through the pith are stacked apart, or better ones would crowd them out.
        free = np.flatnonzero(clearances == 0)
        inner = stack_columns(
            sizes[0][free], sizes[1][free], values[free], clearances[free], groups[free], height, kerf
        )
        inner["piece"] = free[inner["piece"]]
        inner["below"][inner["below"] != NONE] += len(columns)
        return np.concatenate([columns, inner])

    def _place(self, offers: list[Offer], heights: Array, kerf: int, pith: float = math.inf) -> list[_Column]:
        """Phases 1 and 2 under an outline."""
        columns = self._stack(offers, int(heights.max()))
        _, ending = sweep_columns(columns, heights, pith, _whole_mm(kerf), self._search.control.flag)
        self._search.control.check()
        return _trace(columns, offers, ending.tolist(), len(heights) - 1, _whole_mm(kerf))

    def _half_pattern(self, half_width: float) -> list[_Column]:
        """The columns right of the middle, and with x = -1 the one that lies on it, if that pays."""
        reach, kerf = int(half_width + 1e-9), _whole_mm(to_nm(self._saw.kerf_mm))
        columns = self._stack(self._offers, int(self._heights(0.0)))
        heights = self._heights(np.arange(reach, -1, -1))
        totals, ending = sweep_columns(columns, heights, float(reach), kerf, self._search.control.flag)
        self._search.control.check()
        ends = np.maximum(reach - kerf - (columns["width"] + 1) // 2, 0)
        fits = (columns["height"] <= self._heights(columns["width"] / 2)) & (columns["clearance"] == 0)
        gains = np.where(fits, 2 * totals[ends] + columns["value"], 0)
        end, middle = max(reach - (kerf + 1) // 2, 0), []
        if len(gains) and gains.max() > 2 * totals[end]:
            best = int(gains.argmax())
            end, middle = int(ends[best]), [_column(columns, self._offers, best, -1)]
        side = _trace(columns, self._offers, ending.tolist(), end, kerf)
        return middle + [column._replace(x=reach - column.x - column.width) for column in side]

    def _rows(self, column: _Column, face: float, own_mirror: bool) -> Iterator[list[Board]]:
        """The column's boards, then those of phase 3. A quarter's column hangs from the bark."""
        kerf = self._rip_kerf
        bottom, top = (float(y) for y in self._outline(max(abs(face), abs(face + column.width))))
        spare = int(top - bottom + 1e-9) - column.height - _whole_mm(kerf)
        thickness = max(offer.thickness for offer in column.offers)
        fillers = [
            offer
            for offer in self._offers
            if _whole_mm(offer.width) <= spare
            and (offer.thickness == thickness or (self._saw.resaw and offer.thickness < thickness))
        ]
        extras = self._place(fillers, np.full(column.width + 1, spare), kerf) if fillers else []
        extras = extras[:1] if own_mirror else extras
        height = _height(column.offers, kerf) + max(
            (kerf + _height(extra.offers, kerf) for extra in extras), default=0
        )
        low = round(((bottom + top) / 2 + self._centre_y) * NM_PER_MM) - height // 2
        x = -thickness // 2 if own_mirror else round(face * NM_PER_MM)
        stacks, extra_x = [(x, 0, column.offers)], x
        for extra in extras:
            extra_thickness = max(offer.thickness for offer in extra.offers)
            if extra_x + extra_thickness <= x + thickness:
                stacks.append((extra_x, _height(column.offers, kerf) + kerf, extra.offers))
                extra_x += extra_thickness + kerf
        for stack_x, rise, offers in stacks:
            for offer in offers:
                y = low + (height - rise - offer.width if self._quarter else rise)
                place = -offer.thickness // 2 if own_mirror else stack_x, y, offer.thickness, offer.width
                boards = self._sawyer.boards(self._log, (offer, offer.runs[-1], 0.0), "x", place)
                # The paper knows no pith, so a board that is still too near it is simply left out.
                least = offer.piece.pith_clearance_mm
                yield [
                    each
                    for each in boards
                    if not least or pith_distance(each, self._log, self._quarter) >= least
                ]
                rise += offer.width + kerf


def _refuse_rules(job: Job) -> None:
    for row, piece in enumerate(job.pieces, 1):
        rules = {
            "edges": piece.edges != "square",
            "grain": piece.grain != "any",
            "heart": piece.heart != "any",
        }
        if piece.enabled and any(rules.values()):
            cause = tr("three-phase cannot keep the rule {rule}", rule=max(rules, key=rules.__getitem__))
            raise JobError(f"{row_label('pieces', row, piece.name)}: {cause}")


def _height(offers: list[Offer], kerf: int) -> int:
    return sum(offer.width + kerf for offer in offers) - kerf


def _column(columns: Array, offers: list[Offer], index: int, x: int) -> _Column:
    width, height, *_ = columns[index].item()
    stacked = []
    while index != NONE:
        _, _, piece, index, *_ = columns[index].item()
        stacked.append(offers[piece])
    return _Column(x, width, height, stacked)


def _trace(columns: Array, offers: list[Offer], ending: list[int], x: int, kerf: int) -> list[_Column]:
    """The columns of the best sweep up to `x`, from left to right."""
    placed = []
    while x > 0:
        if ending[x] == NONE:
            x -= 1
        else:
            placed.append(_column(columns, offers, ending[x], x - int(columns[ending[x]]["width"])))
            x = placed[-1].x - kerf
    return placed[::-1]
