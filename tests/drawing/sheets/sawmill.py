"""A simulated log, and a sawyer who knows only what the sheet prints. It shares no geometry with SawDesk."""

import math
import re
from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import groupby

import numpy as np

X, Y = np.array([1.0, 0.0]), np.array([0.0, 1.0])
_ANGLES = np.linspace(0, 2 * math.pi, 720, endpoint=False)
_CIRCLE = np.cos(_ANGLES) + 1j * np.sin(_ANGLES)
_WASTE = ("Slab", "Waste slab", "Edging", "Waste", "Empty flitch", "Empty slice", "Empty cant")
_MEASURE = r"(-?[\d./ ]*\d) (?:mm|cm|in)"


@dataclass(frozen=True)
class Timber:
    """The log between its sawn faces. Each face is an outward direction and a distance from the centre.

    `across` and `up` are the timber's own axes, and `thick` is the one of them that its thickness lies along.
    `told` holds the oversize that the sheet gave for each cut, with that cut's axis.
    """

    log: object
    faces: tuple = ()
    across: object = None
    up: object = None
    thick: object = None
    told: tuple = ()
    remark: str = ""

    def outline(self, along, bark=0):
        log, share = self.log, along / self.log.length_mm
        radius = log.diameter_mm / 2 - log.bark_mm + log.taper_mm_per_m * along / 2000
        stretch, sag = math.sqrt(log.ovality), 4 * log.sweep_mm * share * (1 - share)
        radii = (radius / stretch + bark, radius * stretch + bark)
        points = np.column_stack([radii[0] * _CIRCLE.real, radii[1] * _CIRCLE.imag - sag])
        for outward, distance in self.faces:
            beyond = points @ outward - distance
            following, next_beyond = np.roll(points, -1, axis=0), np.roll(beyond, -1)
            crosses = (beyond > 0) != (next_beyond > 0)
            part = beyond / np.where(crosses, beyond - next_beyond, 1)
            both = np.stack([points, points + part[:, None] * (following - points)], axis=1)
            points = both[np.column_stack([beyond <= 0, crosses])]
        return points

    def face(self, outward):
        """The distance of the sawn face on that side, or None."""
        return min((distance for way, distance in self.faces if way @ outward > 0.999), default=None)

    def reach(self, outward, along, bark=0):
        return (self.outline(along, bark) @ outward).max(initial=-math.inf)

    def shows_face(self, outward):
        distance, places = (
            self.face(outward),
            (self.log.length_mm * quarter / 4 for quarter in (4, 2, 0, 1, 3)),
        )
        return distance is not None and any(self.reach(outward, at) > distance - 1e-6 for at in places)

    def size(self, axis):
        """None if it is not sawn on both sides."""
        faces = self.face(axis), self.face(-axis)
        return None if None in faces else sum(faces)

    def oversize_told(self, axis):
        return next((over for way, over in reversed(self.told) if abs(way @ axis) > 0.999), 0)

    def sawn(self, away, position, kerf):
        """What stays on the near side of a kerf that begins at `position`, and what comes off."""
        near, far = (away, position), (-away, -position - kerf)
        return replace(self, faces=(*self.faces, near)), replace(self, faces=(*self.faces, far))


def square_to(axis):
    return np.array([-axis[1], axis[0]])


class Sawyer:
    """Where the sheet leaves a choice, `hand` (1 or -1) makes it. `slack` is what a setting is rounded by."""

    def __init__(self, job, log, hand):
        self.saw, self.log, self.hand = job.saw, log, hand
        self.mm = {"mm": 1, "cm": 10, "in": 25.4}[job.units.unit]
        self.slack = (25.4 / 128 if job.units.inches else 0.05) + 0.021
        self.rack, self.boards = defaultdict(list), []
        self.cuts, self.turns, self.stacks, self.machine = Counter(), 0, 0, None
        self.used_a_tip = False

    def read(self, text):
        return float(sum(map(Fraction, text.split()))) * self.mm

    def measure(self, pattern, text):
        found = re.search(pattern.replace("#", _MEASURE), text)
        return found and self.read(found[1])

    def follow(self, groups):
        for heading, lines in groups:
            self.machine, title = heading.split(" · ")
            if title == "Cross-cut":
                for name, rows in groupby(lines, lambda row: row.gives.partition(":")[0]):
                    self._cross_cut(self._take(name), list(rows))
            elif title == "Quarter the log":
                self._quarter(lines)
            elif title == "Saw the log":
                self._saw(Timber(self.log, (), X, Y), self._blade_normal(lines[0]), lines, self.saw.kerf_mm)
            elif title == "Saw each of the four quarters":
                for quarter in self.rack.pop("Quarter"):
                    self.turns += 1
                    either = (
                        quarter.up if "either flat face" in lines[0] and self.hand < 0 else quarter.across
                    )
                    self._saw(quarter, either, lines, self.saw.kerf_mm)
            elif title.startswith("Stack"):
                self._saw_stack(title, lines)
            else:
                self._saw_alike(title, lines)
        assert not any(self.rack.values()), f"never sawn: {list(self.rack)}"
        return self.boards

    def _take(self, counted):
        name, count = re.fullmatch(r"(\w+ \d+)(?: \((\d+) alike\))?", counted).groups()
        timbers = self.rack.pop(name)
        assert len(timbers) == int(count or 1) * self.saw.parts_per_log
        return timbers

    def _saw_alike(self, title, lines):
        name, work = re.match(r"(.*): (\w+),", title).groups()
        for timber in self._take(name):
            self._check_size(timber, self.measure(" #$", title), work)
            self.turns += name.startswith("Cant")
            self.stacks += work == "rip" and self.machine == "Main saw" and self.saw.kind != "gang"
            axis = timber.thick if work == "resaw" else square_to(timber.thick)
            self._saw(timber, axis, lines, self._later_kerf(), name.startswith("Cant"), work != "saw")

    def _saw_stack(self, title, lines):
        """Each strip meets the same blade heights, so each is sawn on its own here, and counted once."""
        sorts = re.findall(rf"(\d+) × (\w+ \d+) \({_MEASURE}\)", title)
        parts, before = self.saw.parts_per_log, self.cuts[self.machine]
        assert self.machine == "Main saw"
        assert "together" in lines[0] and sum(int(count) for count, *_ in sorts) > 1
        width = sum(int(count) * self.read(size) for count, _, size in sorts)
        assert width <= (self.saw.max_cut_mm or math.inf) + 9 * self.slack
        for sort, (count, name, size) in enumerate(sorts):
            for _ in range(int(count) * parts):
                strip = self.rack[name].pop()
                self._check_size(strip, self.read(size), "rip")
                self._saw(strip, square_to(strip.thick), lines, self._later_kerf(), False, True, sort)
        self.cuts[self.machine] = before + parts * sum(not isinstance(line, str) for line in lines)
        self.stacks += parts

    def _check_size(self, timber, size, work):
        assert abs((timber.size(timber.thick) or size) - size) <= 4 * self.slack
        deepest = math.inf if self.saw.max_rip_depth_mm is None else self.saw.max_rip_depth_mm
        if self.machine == "Edger":
            assert work == "rip" and size <= deepest + self.slack, "too thick for the edger"
        elif work == "saw":
            second = self.saw.slicing_saw == "second" or (self.saw.kind, self.saw.slicing_saw) == (
                "gang",
                None,
            )
            assert self.machine == ("Second saw" if second else "Main saw")

    def _later_kerf(self):
        return self.saw.cant_kerf if self.machine in ("Main saw", "Second saw") else self.saw.rip_kerf

    def _blade_normal(self, lay):
        log = self.log
        if "45°" in lay or (self.saw.method == "quarter" and log.ovality == 1 and not log.sweep_mm):
            return np.array([self.hand, -1]) / math.sqrt(2)
        if "bend along" in lay:
            return X
        assert not log.sweep_mm
        if "diameter along" in lay:
            return X if ("wider" in lay) == (log.ovality > 1) else Y
        assert log.ovality == 1
        return X

    def _quarter(self, lines):
        first_lay, first, second_lay, second = lines
        assert (first.gives, second.gives) == ("Two halves", "Four quarters") and "quarter turn" in second_lay
        whole, kerf, axis = Timber(self.log), self.saw.quartering_kerf, self._blade_normal(first_lay)
        parts = [whole]
        for lay, row, normal in ((first_lay, first, axis), (second_lay, second, square_to(axis))):
            away, origin = self._lay(whole, normal, lay, row)
            position = self._position(row, origin, kerf)
            parts = [half for part in parts for half in part.sawn(away, position, kerf)]
        for part in parts:
            one, other = (-outward for outward, _ in part.faces)
            if self.saw.method == "quarter":
                one, other = (one - other) / math.sqrt(2), (one + other) / math.sqrt(2)
            self.rack["Quarter"].append(replace(part, across=one, up=other))
        self.cuts[self.machine] += 2
        self.turns += 1

    def _is_ganged(self, row):
        return self.saw.kind == "gang" and row.measured_from.startswith("centre")

    def _position(self, row, origin, kerf):
        setting, step = self.read(row.setting), self.saw.setting_step_mm
        if self.machine == "Main saw" and step:
            assert abs(math.remainder(setting, step)) < 0.015, f"{row.setting} is not on the scale"
        if self._is_ganged(row):
            return origin + (-setting if "right" in row.measured_from else setting) - kerf / 2
        if self.machine == "Main saw" and self.saw.kind != "gang":
            assert setting >= self.saw.min_last_mm - self.slack, "the blade meets the dogs"
        return origin + setting

    def _packing(self, lay):
        return self.measure("Put # of packing", lay) or self.measure("centre line # left", lay) or 0

    def _saw(self, timber, axis, lines, kerf, heavy=True, keeps_faces=False, sort=0):
        lay, away, origin, rest, measured_from = "", None, 0, None, None
        for row in lines:
            if isinstance(row, str):
                lay = row
                continue
            if "the rest:" in lay:
                timber, axis, away = rest, square_to(axis) if "other flat face" in lay else axis, None
                self.turns += 1
            if away is None:
                away, origin = self._lay(timber, axis, lay, row)
            elif " over: " in lay or (
                row.measured_from.startswith("new") and row.measured_from != measured_from
            ):
                assert timber.shows_face(away)
                away, origin = -away, -timber.face(away) - self._packing(lay)
                self.turns += heavy
            lay, measured_from = "", row.measured_from
            timber, off = timber.sawn(away, self._position(row, origin, kerf), kerf)
            self.cuts[self.machine] += 1
            if row.spacer:
                assert abs(off.size(away) - self.read(row.spacer)) <= 3 * self.slack
            for names, part in zip(row.gives.split(" + "), (off, timber), strict=False):
                if names == "The rest":
                    rest = part
                else:
                    name = names.split(", ")[sort] if ", " in names else names
                    self._put_away(name, part if keeps_faces else replace(part, thick=axis), axis)

    def _put_away(self, words, timber, axis):
        name, _, remark = words.partition(" (")
        over = re.search(r"([\d./ ]+) over", remark)
        timber = replace(
            timber, told=(*timber.told, (axis, self.read(over[1]) if over else 0)), remark=remark
        )
        if name.startswith("Board"):
            self.boards.append((name.split()[1], timber, 0, self.log.length_mm))
        elif name not in _WASTE:
            self.rack[name].append(timber)

    def _lay(self, timber, axis, lay, row):
        """The direction of measuring, and where along it the measure starts."""
        source = row.measured_from
        away = self._way_round(timber, axis, f"{lay} {source}")
        if source.startswith("centre"):
            return away, -self._packing(lay)
        if (height := self.measure("Set its point #", lay)) is not None:
            lowest = max(timber.reach(-away, along, self.log.bark_mm) for along in (0, self.log.length_mm))
            assert lowest <= height + 3 * self.slack, "the quarter would lie below the bed"
            return away, -height
        height, packing = self.measure("Centre line #", lay), self._packing(lay)
        if height is not None and not re.search("Bark|packing|small end", lay):
            lowest = max(
                timber.reach(-away, self.log.length_mm * at / 4, self.log.bark_mm) for at in range(5)
            )
            assert lowest <= height + 6 * self.slack, "the wood would lie below the bed"
            return away, -height
        if height is not None:
            small, large = (timber.reach(-away, along, self.log.bark_mm) for along in (0, self.log.length_mm))
            lift = self.measure("small end (?:out )?#", lay) or 0
            # On a steep flank of the log, a side face that is a hair out moves the lowest bark by more.
            assert abs(small + lift - large) <= 6 * self.slack, "the pith is not level"
            assert (
                -7 * self.slack
                <= height - large - packing
                <= (self.saw.setting_step_mm or 0) + 7 * self.slack
            )
            middle = timber.reach(-away, self.log.length_mm / 2, self.log.bark_mm)
            assert middle + lift / 2 <= large + 0.01 * self.log.diameter_mm, "it rocks on its belly"
            return away, -height
        if "sharp edge" in f"{lay} {source}":
            return timber.up, -packing - max(
                timber.reach(-timber.up, along) for along in (0, self.log.length_mm / 2, self.log.length_mm)
            )
        assert timber.shows_face(-away), f"no {source} to measure from"
        return away, -timber.face(-away) - packing

    def _way_round(self, timber, axis, words):
        if re.search("to belly|toward the belly|hollow (side on|side against|face|edge)", words):
            return axis if axis @ Y < 0 else -axis
        if re.search("to hollow|toward the hollow|belly (on|against|face|edge)", words):
            return axis if axis @ Y > 0 else -axis
        faces = {sign: timber.face(sign * axis) for sign in (1, -1)}
        sawn = sorted((sign for sign in faces if faces[sign] is not None), key=lambda sign: abs(faces[sign]))
        if re.search("inner|toward its edge farther|nearer the pith on the right", words):
            return -sawn[0] * axis
        if re.search("outer|toward its edge nearer|farther from the pith on the right", words):
            return sawn[0] * axis
        return -sawn[0] * axis if len(sawn) == 1 and "centre" not in words else self.hand * axis

    def _cross_cut(self, timbers, rows):
        kerf = self.saw.rip_kerf
        for timber in timbers:
            sign, origin = self._end(timber, rows[0].measured_from)
            ends, measured_from = [0, self.log.length_mm], rows[0].measured_from
            for row in rows:
                if row.measured_from != measured_from:
                    measured_from = row.measured_from
                    assert measured_from == "new end"
                    sign, origin = -sign, ends[sign > 0]
                place = origin + sign * self.read(row.setting)
                off = sorted((place + sign * kerf, ends[sign > 0]))
                ends[sign > 0] = place
                letters = re.findall(r"Board (\w+)(?: \(([^)]*))?", row.gives)
                if row is rows[-1]:
                    letter, remark = letters.pop()
                    self.boards.append((letter, replace(timber, remark=remark), *ends))
                self.boards += [(letter, replace(timber, remark=remark), *off) for letter, remark in letters]
                self.cuts[self.machine] += 1

    def _end(self, timber, source):
        length = self.log.length_mm
        if source == "thin tip":
            self.used_a_tip = True
            return 1, next(along for along in range(0, int(length), 5) if len(timber.outline(along)))
        sign, origin = {"small end": (1, 0), "large end": (-1, length)}[source]
        assert len(timber.outline(origin, 2 * self.slack)), f"the wood does not reach the {source}"
        return sign, origin
