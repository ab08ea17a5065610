"""The best set-up on a lattice, for one log or several, by trying them all. It uses nothing of the searches.

Every pattern that it counts can be sawn, so what it gives is a floor under the true best, and most often
equal to it. All the job's sizes, kerfs and steps must be whole numbers of the pitch.
"""

import math

import numpy as np

from tests.sawing.lattice.boards import SLACK, Lattice
from tests.sawing.lattice.rows import ANY_NUMBER, NONE, Row, best_of, only, rounded_up, shifted
from tests.sawing.lattice.strips import Strips


def butt(log):
    """The semi-axes over bark."""
    radius = (log.diameter_mm + log.taper_mm_per_m * log.length_mm / 1000) / 2
    return radius / math.sqrt(log.ovality), radius * math.sqrt(log.ovality)


def half_chord(offset, across, along):
    return along * np.sqrt(np.maximum(1 - (offset / across) ** 2, 0))


class BruteForce:
    def __init__(self, job, logs, pitch, beyond_mm=0):
        """The lattice runs `beyond_mm` past the bark, and far enough for any flitch that meets the log."""
        self.job, self.saw, self.logs = job, job.saw, logs
        pieces = job.enabled_pieces
        sizes = [piece.sawn_thickness for piece in pieces]
        overhang = max(sizes) - min(sizes) if job.saw.resaw else 0
        reach = max(max(butt(log)) - log.bark_mm + log.sweep_mm / 2 for log in logs) + max(
            overhang, beyond_mm
        )
        self.lattice = Lattice(pitch, math.ceil(reach / pitch) + 2)
        self.count = len(self.lattice.points)
        self.strips = [Strips(job, log, self.lattice) for log in logs]
        self.thicknesses = {self.lattice.size(size) for size in sizes}
        self.step = self.lattice.size(job.saw.setting_step_mm or pitch)
        self.cut_cost = job.prices.per_cut * len(logs) if job.by_profit else 0

    def worth_of(self, setup):
        """What that set-up gives in all the logs."""
        size, point = self.lattice.size, self.lattice.point
        tables = []
        for strips in self.strips:
            faces = dict.fromkeys("xy", self.saw.quartering_kerf / 2)
            for block in setup:
                low, middle = point(block.x_mm), self.saw.mirrored and block.x_mm == -block.high_mm
                if self.saw.method == "quarter-alternating":
                    edge = point(faces["y" if block.axis == "x" else "x"])
                    tables.append(strips.off_a_face(size(block.size_mm), block.axis)[edge, low])
                    faces[block.axis] = block.high_mm + self.saw.kerf_mm
                elif not block.slices:
                    tables.append(strips.flitch(size(block.size_mm), middle)[low])
                for part in block.slices:
                    table = strips.slice(size(part.size_mm), (low,), middle)
                    tables.append((table if middle else table[point(block.high_mm)])[0, point(part.y_mm)])
        return sum(max(float(worth), 0) for worth in tables)

    def best(self):
        saw = self.saw
        if saw.parts_per_log > 1 and saw.max_cut_mm and 2 * max(butt(self.logs[0])) > saw.max_cut_mm:
            return 0
        return max(
            float(self._alternating() if saw.method == "quarter-alternating" else self._first_pass()), 0
        )

    def _in_all_logs(self, tables):
        total = sum(np.maximum(table, 0) for table in tables)
        return only(total > 0, total)

    def _narrow_enough(self, widths):
        return np.all([width <= (self.saw.max_cut_mm or np.inf) + SLACK for width in widths], axis=0)

    def _may_be_bed(self, size):
        clears_dogs = size * self.lattice.pitch >= self.saw.min_last_mm - SLACK
        return self.saw.kind != "gang" and size % self.step == 0 and clears_dogs

    def _with_no_bed(self, kerf, reach, ndim):
        """Each way to saw with no part on the bed, as a function that strikes out a part's wrong places."""
        low = self.lattice.points.reshape(-1, *[1] * (ndim - 1))
        pitch, dogs = self.lattice.pitch, self.saw.min_last_mm - SLACK
        if self.saw.kind == "gang":
            on_scale = (2 * np.round(low / pitch) - kerf) % (2 * self.step) == 0
            return [lambda size, worth: (size, only(on_scale | (self.step == 1), worth))]
        if not self.saw.min_last_mm or self.saw.parts_per_log > 1:
            return [lambda size, worth: (size, worth)]
        return [
            lambda size, worth: (size, only(reach + low - kerf * pitch >= dogs, worth)),
            lambda size, worth: (size, only(reach - low - (size + kerf) * pitch >= dogs, worth)),
        ]

    def _first_pass(self):
        saw, points = self.saw, self.lattice.points
        kerf = self.lattice.size(saw.kerf_mm)
        row = Row(kerf, self.step, self.cut_cost)
        cuttable = self._narrow_enough([2 * half_chord(points, *butt(log)) for log in self.logs])
        face_allowed = only(cuttable, np.float32(0))

        def placed(size, worth):
            return size, worth + face_allowed + shifted(face_allowed, -size)

        def flitches(sizes, mirrored):
            tables = ((size, [each.flitch(size, mirrored) for each in self.strips]) for size in sizes)
            return [placed(size, self._in_all_logs(in_each)) for size, in_each in tables]

        def cants(mirrored):
            return [placed(*cant) for cant in self._cants(mirrored)] if saw.method.endswith("cant") else []

        def set_between(parts):
            return [part for part in parts if (part[0] + kerf) % self.step == 0]

        loose_sizes = {row.between_settings(size) for size in self.thicknesses}
        bed_sizes = filter(self._may_be_bed, {rounded_up(size, self.step) for size in self.thicknesses})
        side_flitches, middle_cants = flitches(loose_sizes, False), cants(saw.mirrored)
        sides = side_flitches
        if saw.method == "multi-cant":
            sides = sides + set_between(cants(False) if saw.mirrored else middle_cants)
        has_most = saw.method == "cant" and saw.max_side_flitches is not None
        most = saw.max_side_flitches if has_most else ANY_NUMBER
        around = row.mirrored_around if saw.mirrored else row.around
        found = [
            around(flitches(bed_sizes, saw.mirrored), side_flitches, most),
            around([cant for cant in middle_cants if self._may_be_bed(cant[0])], sides, most),
        ]
        middles = flitches(loose_sizes, saw.mirrored) + set_between(middle_cants)
        for kept in self._with_no_bed(kerf, min(butt(log)[0] for log in self.logs), 1)[: 2 - saw.mirrored]:
            kept_sides = [kept(*part) for part in sides]
            found.append(around([kept(*part) for part in middles], kept_sides, most))
            if saw.mirrored:
                found.append(row.mirrored_pairs(kept_sides, most))
        return best_of(found)

    def _cants(self, mirrored):
        """(width, worth by the low face) of every cant, sliced at its best."""
        saw, lattice = self.saw, self.lattice
        one_cant = mirrored or saw.method == "cant"
        wood = max(butt(log)[0] - log.bark_mm for log in self.logs) + self.step * lattice.pitch
        within = np.flatnonzero(abs(lattice.points) <= wood)
        lows = within[within <= lattice.reach] if one_cant else within
        highs = self.count - 1 - lows if mirrored else within[within >= lattice.reach * one_cant][:, None]
        left, right = np.broadcast_arrays(lattice.points[lows], lattice.points[highs])
        y = lattice.points.reshape(-1, *[1] * left.ndim)
        halves = [half_chord(y, *butt(log)[::-1]) for log in self.logs]
        cuttable = self._narrow_enough([np.minimum(right, half) - np.maximum(left, -half) for half in halves])
        face_allowed = only(cuttable | (not saw.slices_on_main), np.float32(0))

        def slices(sizes):
            for size in sizes:
                tables = [each.slice(size, tuple(lows), mirrored) for each in self.strips]
                worth = self._in_all_logs(table if mirrored else table[highs[:, 0]] for table in tables)
                yield size, np.moveaxis(worth, -1, 0) + face_allowed + shifted(face_allowed, -size)

        kerf, sizes = lattice.size(saw.cant_kerf), {depth for depth, _ in self.strips[0].in_slice}
        if not saw.slices_on_main:
            worth = Row(kerf).best(list(slices(sizes)))
        else:
            row = Row(kerf, self.step, self.cut_cost)
            loose = list(slices({row.between_settings(size) for size in sizes}))
            inner = np.maximum(np.maximum(left, -right), 0)
            reach = np.min([half_chord(inner, *butt(log)) for log in self.logs], axis=0)
            found = [
                row.best([kept(*part) for part in loose]) for kept in self._with_no_bed(kerf, reach, y.ndim)
            ]
            if self.step > 1 or saw.min_last_mm:
                beds = filter(self._may_be_bed, {rounded_up(size, self.step) for size in sizes})
                found.append(row.around(list(slices(beds)), loose))
            worth = best_of(found)
        by_width = np.full((self.count, self.count), NONE, np.float32)
        by_width[np.maximum(highs - lows, 0), lows] = worth
        widest = (saw.max_cant_mm or np.inf) + SLACK
        return [
            (w, table) for w, table in enumerate(by_width) if table.max() > 0 < w * lattice.pitch <= widest
        ]

    def _alternating(self):
        """With a scale it tries only flitches that lie between two settings, kerf to kerf."""
        (strips,), lattice = self.strips, self.lattice
        kerf = lattice.size(self.saw.kerf_mm)
        sizes = {Row(kerf, self.step).between_settings(size) for size in self.thicknesses}
        tables = [
            (size + kerf, strips.off_a_face(size, "x").T, strips.off_a_face(size, "y")) for size in sizes
        ]
        # What is left beyond the faces at [x, y].
        rest = np.zeros((self.count, self.count), np.float32)
        while True:
            more = [rest]
            for taken, off_x, off_y in tables:
                more += [
                    off_x + np.maximum(shifted(rest, -taken), 0),
                    off_y + np.maximum(shifted(rest.T, -taken).T, 0),
                ]
            better = best_of(more)
            if self.step == 1:
                better = np.maximum.accumulate(np.maximum.accumulate(better[::-1, ::-1]), 1)[::-1, ::-1]
            if not (better > rest).any():
                corner = lattice.point(self.saw.quartering_kerf / 2)
                return rest[corner, corner]
            rest = better
