"""Flitches and slices in the cylinder of a log's small end, with every block wood throughout.

This search is many times quicker than that of the true shape. It is the whole answer where nothing is
resawn, and elsewhere gives a first pattern and a value to beat.
"""

from __future__ import annotations

import numpy as np

from sawdesk.model.setup import Axis
from sawdesk.sawing.kernels.arrange import arrange
from sawdesk.sawing.kernels.cylinder import ROW_KIND, Cylinder, cant_values, left_segments, slice_segments
from sawdesk.sawing.kernels.records import CELL, FAR, OF_CELLS, Array
from sawdesk.sawing.outcome.sawyer import flitch_holder, slice_holder
from sawdesk.sawing.search.cells import joined
from sawdesk.sawing.search.passes import Option, Pass
from sawdesk.sawing.search.search import Search
from sawdesk.sawing.shape.log_shape import face_inset


class CylinderWood:
    is_exact, proving, tolerance = True, False, 0.0

    def __init__(self, search: Search) -> None:
        self._search = search
        self.row, self._slicing = (Pass(search.saw, search.method, search.shape, axis) for axis in ("x", "y"))
        self._slices: dict[bool, Cylinder] = {}
        self._cants: dict[tuple[int, ...], float] = {}

    def _cylinder(self, across: Axis, in_mirrored_cant: bool = False) -> tuple[Cylinder, list[Option]]:
        search, row = self._search, self.row if across == "x" else self._slicing
        holder = flitch_holder(search.method) if across == "x" else slice_holder(search.method)
        key = holder, row.has_bed, row.rule.mirrored, in_mirrored_cant
        if key not in search.assortment.cylinders:
            options, sound = (
                row.options(search.assortment, holder, in_mirrored_cant),
                search.assortment.sound_rows(holder),
            )
            rows = [sound.rows(option.kind, search.work) for option in options]
            search.control.check()
            stops = np.cumsum([len(widths) for widths, _ in rows]).tolist()
            kinds = [
                (
                    kind.size,
                    kind.thickness,
                    role,
                    stop - len(widths),
                    stop,
                    kind.cost,
                    search.assortment.worth.cut_share,
                )
                for (kind, role, _), (widths, _), stop in zip(options, rows, stops, strict=True)
            ]
            widths = np.concatenate([np.empty(0, np.int64), *(each[0] for each in rows)])
            values = np.concatenate([np.empty(0), *(each[1] for each in rows)])
            inset = face_inset(search.saw) if holder == "wedge" else -1
            search.assortment.cylinders[key] = (
                Cylinder(np.array(kinds, ROW_KIND), widths, values, 0.0, inset),
                options,
            )
        cylinder, options = search.assortment.cylinders[key]
        return cylinder._replace(radius=search.shape.small_end_radius), options

    def flitch_cells(self) -> Array:
        """Cells whose values are known."""
        row, work = self.row, self._search.work
        cylinder, options = self._cylinder("x")
        segments = work.segments[OF_CELLS][: left_segments(cylinder, FAR, FAR, work)]
        cells = np.zeros(len(segments), CELL)
        for name in ("tag", "size", "role"):
            cells[name] = segments[name]
        cells["lower"] = cells["upper"] = segments["value"]
        cells["side"] = cells["grain"] = 1
        first, last = segments["first"] + cells["size"], segments["last"] + cells["size"]
        if not (row.clear or row.rule.mirrored or row.rule.from_middle):
            cells["first"], cells["last"], cells["sure_last"] = first, last, last
            return cells
        allowed = [cells[:0]]
        for tag, (kind, _, centred) in enumerate(options):
            middle = [(kind.size // 2,) * 2] * (centred == row.rule.mirrored and row.can_centre(kind.size))
            own = cells["tag"] == tag
            for low, high in middle if centred else [*row.ranges(kind.size), *middle]:
                part = cells[own]
                part["first"], part["last"] = row.on_marks(
                    np.maximum(first[own], low), np.minimum(last[own], high)
                )
                part["sure_last"] = part["last"]
                allowed.append(part[part["first"] <= part["last"]])
        return joined(*allowed)

    def bound_flitches(self, cells: Array) -> None:
        """None is ever in doubt."""

    def _slice_cylinder(self, mirrored: bool) -> Cylinder:
        if mirrored not in self._slices:
            self._slices[mirrored] = self._cylinder("y", mirrored)[0]
        return self._slices[mirrored]

    def steady_cants_below(self) -> int:
        return FAR

    def needs_only_listed_widths_beside_middle(self) -> bool:
        return False

    def cant_widths(self, widest: int) -> list[int]:
        widths = np.unique(
            np.concatenate([self._slice_cylinder(each).widths for each in {False, self.row.rule.mirrored}])
        )
        return list(widths[widths <= widest].tolist())

    def value_cants(self, cants: Array) -> None:
        """Two neighbouring cells ask about the cant between them, so each answer is kept."""
        keys = list(zip(*(cants[name].tolist() for name in ("low", "high", "mirrored")), strict=True))
        for mirrored in {False, self.row.rule.mirrored}:
            new = {key: at for at, key in enumerate(keys) if key[2] == mirrored and key not in self._cants}
            if new:
                asked = cants[list(new.values())]
                cant_values(self._slice_cylinder(mirrored), self._slicing.rule, asked, self._search.work)
                self._cants.update(zip(new, asked["lower"].tolist(), strict=True))
        cants["lower"] = cants["upper"] = [self._cants[key] for key in keys]

    def slices(self, low: int, high: int, mirrored: bool) -> list[tuple[int, int, int]]:
        work, rule = self._search.work, self._slicing.rule_in_cant(high)
        segments = work.segments[OF_CELLS][
            : slice_segments(self._slice_cylinder(mirrored), rule, low, high, work)
        ]
        return [
            (tag, face, size) for size, face, _, _, tag, *_ in arrange(segments, rule, FAR, work).tolist()
        ]
