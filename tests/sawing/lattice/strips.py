"""What a flitch or a slice gives at every place in one log, ripped and resawn in every way."""

from functools import cache

import numpy as np

from tests.sawing.lattice.boards import board_tables, slab_table
from tests.sawing.lattice.rows import ANY_NUMBER, Row, anywhere_within, best_of, only, shifted


class Strips:
    def __init__(self, job, log, lattice):
        self.job, self.log, self.lattice, self.saw = job, log, lattice, job.saw
        self.play = lattice.size(job.saw.setting_step_mm or 0)
        upright, flat = (board_tables(job, log, lattice, turned) for turned in (False, True))
        # Each is {(depth in the strip, width along it): worth by [across, along]}.
        self.in_flitch = upright
        self.in_slice = {size: table.T for size, table in flat.items()}
        if job.saw.method == "multi-cant":
            for (thickness, width), table in upright.items():
                self.in_slice[width, thickness] = best_of(
                    [table.T, self.in_slice.get((width, thickness), table.T)]
                )
        self.flitch, self.slice = cache(self.flitch), cache(self.slice)

    def flitch(self, size, mirrored=False):
        """Worth by the low face. `mirrored` asks that its boards lie evenly about its own middle."""
        row, most, ways = self._ripping(self.in_flitch, size, even_across=mirrored)
        worth = best_of(row.best(blocks, most) for blocks in ways)
        for piece in self.job.enabled_pieces:
            spare = size - self.lattice.size(piece.sawn_thickness)
            if piece.edges == "live" and self.saw.parts_per_log == 1 and 0 <= spare <= self.play:
                slab = slab_table(self.job, self.log, self.lattice, piece)
                centred = only(spare % 2 == 0, shifted(slab, -(spare // 2)))
                worth = np.maximum(worth, centred if mirrored else anywhere_within(slab, spare))
        return worth + np.zeros(len(self.lattice.points), np.float32)

    def slice(self, size, lows, mirrored=False):
        """Worth by [the cant's high face, its low face among `lows`, the slice's low face].

        A `mirrored` cant's high face follows from its low face, and has no axis.
        """
        row, most, ways = self._ripping(self.in_slice, size)
        count = len(self.lattice.points)
        inside = (np.arange(count)[:, None] >= np.array(lows))[:, :, None]
        tables = []
        for way, blocks in enumerate(ways):
            sides = [(width, only(inside, worth[:, None])) for width, worth in blocks]
            if mirrored:
                _, _, even_ways = self._ripping(self.in_slice, size, even_along=True)
                middles = [(w, only(inside, worth[:, None])) for w, worth in even_ways[way]]
                tables += [
                    row.mirrored_around(middles, sides, (most - 1) // 2),
                    row.mirrored_pairs(sides, most // 2),
                ]
            else:
                tables.append(np.maximum.accumulate(row.ends(sides, most)))
        return best_of(tables) + np.zeros((count, len(lows), count)[mirrored:], np.float32)

    def off_a_face(self, size, axis):
        """A flitch of a quadrant: worth by [its edge, its low face]."""
        row, most, ways = self._ripping(self.in_flitch if axis == "x" else self.in_slice, size)
        # Seen from the bark, a row ends at the flitch's edge.
        from_bark = ([(width, shifted(worth, width)[::-1]) for width, worth in blocks] for blocks in ways)
        count = len(self.lattice.points)
        worth = best_of(np.maximum.accumulate(row.ends(blocks, most))[::-1] for blocks in from_bark)
        return worth + np.zeros((count, count), np.float32)

    def _ripping(self, boards, size, even_across=False, even_along=False):
        """The machine's row, its most blocks, and lists of blocks that may share the strip.

        A block is (width, worth by [along, across]).
        """
        saw, lattice = self.saw, self.lattice
        on_edger = saw.max_rip_depth_mm is None or size * lattice.pitch <= saw.max_rip_depth_mm + 1e-6
        step = self.play if self.play and not on_edger and saw.slices_on_main else 1
        row = Row(lattice.size(saw.rip_kerf if on_edger else saw.cant_kerf), step)
        depths = {depth for depth, _ in boards if depth <= size}
        mixes = [depths] if saw.resaw else [{depth} for depth in depths if size - depth <= self.play]
        ways = []
        for mix in filter(None, mixes):
            usable = {(depth, width): table for (depth, width), table in boards.items() if depth in mix}
            widths = sorted({row.between_settings(width) for _, width in usable})
            ways.append([(w, self._block(usable, size, w, row, even_across, even_along).T) for w in widths])
        return row, (on_edger and saw.max_boards_across) or ANY_NUMBER, ways

    def _block(self, boards, size, block_width, row, even_across, even_along):
        """The best stack in a block as wide as its widest board: worth by [across, along]."""
        widest, layers, alone = [], [], []
        for (depth, width), table in boards.items():
            spare, room = block_width - width, row.between_settings(depth)
            if spare < 0:
                continue
            if even_along:
                table = only(spare % 2 == 0, shifted(table.T, -(spare // 2))).T
            else:
                table = anywhere_within(table.T, spare).T
            if spare < row.step:
                centred = only((size - depth) % 2 == 0, shifted(table, -((size - depth) // 2)))
                alone.append(centred if even_across else anywhere_within(table, size - depth))
            if self.saw.resaw and room + row.kerf + min(boards)[0] <= size:
                layers.append((room, np.stack([shifted(table, -offset) for offset in range(size + 1)])))
                widest += layers[-1:] * (spare < row.step)
        if even_across:
            # Rounded up, a board lies against one side of its layer, which has no mirror image in the middle.
            return best_of(
                [*alone, row.mirrored_pairs(widest), row.mirrored_around(widest * (row.step == 1), layers)]
            )
        return best_of([*alone, row.around(widest, layers)])
