"""The pieces as a search or a set-up sees them. They are built once, and shared by logs that are alike."""

from __future__ import annotations

import math
import threading
from collections.abc import Sequence
from typing import Any, NamedTuple

from sawdesk.sawing.control import Cancelled, Control
from sawdesk.sawing.kernels.records import NM_PER_MM, THINNED, Workspace, to_nm
from sawdesk.sawing.products.kinds import CutCosts, Kind, make_kind
from sawdesk.sawing.products.lengthwise import Along, Lengthwise
from sawdesk.sawing.products.offers import make_offers, shortlist, size_combinations
from sawdesk.sawing.products.parts import Holder, Parts
from sawdesk.sawing.products.rows import SoundRows
from sawdesk.sawing.products.strips import Stacking, StripSet
from sawdesk.sawing.products.worth import Worth
from sawdesk.sawing.shape.log_shape import LogShape
from sawdesk.sawing.workspace import new_workspace

# The most thicknesses times widths that a set-up is sawn with.
MOST_COMBINATIONS = 40_000
_FEWEST_PIECES = 12
_MOST_RUNS = 20_000
_FEWEST_EXTENTS = 6
# How many pieces may be held in all the assortments of one job.
_MOST_HELD = 6000
_FEWEST_HELD = 12


class Needs(NamedTuple):
    """All that an assortment depends on besides the job."""

    length_mm: float
    widest_mm: float
    along: Along
    most_combinations: int


class Assortment:
    """Thread-safe. It is `complete` if no piece, width or length was left out."""

    def __init__(self, worth: Worth, needs: Needs, work: Workspace) -> None:
        self.worth, self.needs, self._saw = worth, needs, worth.job.saw
        pieces = worth.job.enabled_pieces
        self.offers, self.unit = make_offers(pieces, worth, needs.length_mm, needs.widest_mm, work)
        allowed = max(needs.most_combinations, _FEWEST_PIECES**2)
        self.is_shortlist = size_combinations(self.offers) > allowed
        if self.is_shortlist:
            self.offers = shortlist(self.offers, math.isqrt(allowed), to_nm(self._saw.rip_kerf))
        most_extents = max(_MOST_RUNS // max(size_combinations(self.offers), 1), _FEWEST_EXTENTS)
        self.combinations = size_combinations(self.offers)
        self.lengthwise = Lengthwise(self.offers, needs.along, needs.length_mm, most_extents, worth.caps)
        self.complete = self.lengthwise.complete and not self.is_shortlist and not work.meter[THINNED]
        self._parts: dict[Holder, tuple[Parts, SoundRows]] = {}
        self._strips: dict[tuple[Holder, tuple[Kind, ...], Stacking], StripSet] = {}
        self._kinds: dict[tuple[int, int, bool, bool], Kind] = {}
        self._costs = CutCosts(worth.cut_share, worth.per_cut / self.unit)
        self._lock = threading.RLock()
        # The rows of a cylinder's strips, which the search of each log would build alike.
        self.cylinders: dict[object, Any] = {}

    def parts(self, holder: Holder) -> Parts:
        return self._parts_and_rows(holder)[0]

    def sound_rows(self, holder: Holder) -> SoundRows:
        return self._parts_and_rows(holder)[1]

    def _parts_and_rows(self, holder: Holder) -> tuple[Parts, SoundRows]:
        with self._lock:
            if holder not in self._parts:
                parts = Parts(self.offers, self.lengthwise, holder, self.worth, self.unit)
                thickest = max(self._thicknesses(holder, parts), default=0)
                self._parts[holder] = parts, SoundRows(parts, thickest, to_nm(self.needs.widest_mm))
            return self._parts[holder]

    def thicknesses(self, holder: Holder) -> list[int]:
        """A strip is as thick as some piece, which may itself be worth nothing if the strip is resawn."""
        return self._thicknesses(holder, self.parts(holder))

    def _thicknesses(self, holder: Holder, parts: Parts) -> list[int]:
        own = {part.across for part in parts.ripped + parts.slabs}
        if self._saw.resaw and parts.ripped and not self.is_shortlist:
            pieces = self.worth.job.enabled_pieces
            sizes = {piece.sawn_thickness for piece in pieces}
            sizes |= {piece.sawn_width for piece in pieces if holder == "any slice"}
            spare = (to_nm(size) for size in sizes if size <= self.needs.widest_mm)
            # Where one saw rips all, a strip that holds just one layer is best at that layer's thickness.
            least = min(own) * (2 if self._saw.max_rip_depth_mm is None else 1)
            own |= {size for size in spare if size >= least}
        return sorted(own)

    def kind(self, holder: Holder, size: int, thickness: int, mirrored: bool = False) -> Kind:
        key = size, thickness, holder.endswith("slice"), mirrored
        return self._kinds.get(key) or self._kinds.setdefault(key, make_kind(self._saw, self._costs, *key))

    def strips(self, holder: Holder, kinds: Sequence[Kind], stacking: Stacking, work: Workspace) -> StripSet:
        key = holder, tuple(kinds), stacking
        with self._lock:
            if key not in self._strips:
                sways = holder.endswith("slice") and self.needs.along == "swept anywhere"
                strips = StripSet(self.sound_rows(holder), kinds, stacking, sways, work)
                if work.cancel[0]:
                    raise Cancelled
                self._strips[key] = strips
            return self._strips[key]


class Assortments:
    """The assortments of one job at one worth. Thread-safe."""

    def __init__(self, worth: Worth, control: Control) -> None:
        self.worth, self._control = worth, control
        pieces = worth.job.enabled_pieces
        self._class_lengths = {log.length_mm for log in worth.job.logs}
        self._has_random_width = any(piece.width_count > 1 for piece in pieces)
        self._by_length = worth.board_values is None and not any(piece.edges == "live" for piece in pieces)
        self._most_held = max(_MOST_HELD // max(sum(piece.width_count for piece in pieces), 1), _FEWEST_HELD)
        self._held: dict[Needs, Assortment] = {}
        self._lock = threading.Lock()

    def needs(self, shape: LogShape, along: Along | None = None) -> Needs:
        """Sizes are rounded up, so that logs share their work, and none bears on another's pattern."""
        length = max(log.length_mm for log in shape.logs)
        varies = shape.is_tapered or any(log.length_mm != length for log in shape.logs)
        along = along or ("swept" if shape.is_swept else "tapered" if varies else "same")
        if along != "same" and self._by_length and length not in self._class_lengths:
            length = math.ceil(length / 1000) * 1000
        widest = shape.widest / NM_PER_MM + 1
        widest = (
            math.ceil(widest / 128) * 128
            if self._has_random_width
            else 2 ** math.ceil(math.log2(max(widest, 512)))
        )
        return Needs(length, min(widest, 4096), along, MOST_COMBINATIONS)

    def of(self, needs: Needs, most_combinations: int = MOST_COMBINATIONS) -> Assortment:
        with self._lock:
            self._control.check()
            # An assortment that is no shortlist serves every search that could have afforded it.
            whole = self._held.get(needs) or self._make(needs)
            if whole.combinations <= max(most_combinations, _FEWEST_PIECES**2):
                return whole
            needs = needs._replace(most_combinations=most_combinations)
            return self._held.get(needs) or self._make(needs)

    def _make(self, needs: Needs) -> Assortment:
        if len(self._held) >= self._most_held:
            del self._held[next(iter(self._held))]
        self._held[needs] = Assortment(self.worth, needs, new_workspace(self._control))
        return self._held[needs]
