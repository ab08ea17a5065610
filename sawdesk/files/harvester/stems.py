"""The stems of a harvester's file, in millimetres, each with its profile and its logs."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from statistics import fmean, median
from typing import NamedTuple
from xml.etree.ElementTree import Element

from sawdesk.files.harvester.stream import ROOT, Path, Progress, records
from sawdesk.model.errors import JobError
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted

_MM_PER_UNIT = {"mm": 1, "cm": 10, "dm": 100, "m": 1000, "in": 25.4, "inch": 25.4, "inches": 25.4}
_MM_PER_UNIT |= dict.fromkeys(("ft", "foot", "feet"), 304.8)
_NAMES = {"SpeciesGroupDefinition": "SpeciesGroup", "ProductDefinition": "Product"}
_LONGEST_NAME = 80

Profile = tuple[tuple[float, float], ...]


class HarvestedLog(NamedTuple):
    """The diameter is the top's, over bark. It and the length are 0 where the file gives none."""

    number: int
    product: str
    diameter_mm: float
    length_mm: float
    bark_mm: float | None
    taper_mm_per_m: float | None


class HarvestedStem(NamedTuple):
    """`number` is unique in the file. `profile` is (along, diameter over bark) from the butt, or empty.

    `bark_mm` is the median of its logs'.
    """

    number: str
    species: str
    profile: Profile
    bark_mm: float | None
    logs: tuple[HarvestedLog, ...]


def harvested_stems(path: Path, progress: Progress | None = None) -> Iterator[HarvestedStem]:
    """Each stem as it is read. Raises `JobError`, whose message does not name the file."""
    reader, seen = _StemReader(), Counter[str]()
    for record in records(path, {"Stem", *_NAMES}, progress):
        if record.tag == ROOT:
            reader.diameter_unit = _unit(record, "diameterUnit", "mm")
            reader.length_unit = _unit(record, "lengthUnit", "cm")
        elif kind := _NAMES.get(record.tag):
            reader.names[kind, _text(record, f"{kind}Key")] = _text(record, f".//{kind}Name")
        else:
            reader.count += 1
            # Stem numbers start again with each site and machine.
            number = _text(record, "StemNumber") or _text(record, "StemKey") or str(reader.count)
            while (again := seen[number]) > 0:
                seen[number] += 1
                number = f"{number} ({again + 1})"
            seen[number] = 1
            try:
                yield reader.stem(record, number)
            except _NoNumber as error:
                raise JobError(f"{tr('Stem {number}', number=number)}, {error}") from None


class _NoNumber(Exception):
    pass


class _StemReader:
    def __init__(self) -> None:
        self.diameter_unit = self.length_unit = 1.0
        self.names: dict[tuple[str, str], str] = {}
        self.count = 0

    def stem(self, stem: Element, number: str) -> HarvestedStem:
        profile, over_bark = self._profile(stem)
        logs: list[HarvestedLog] = []
        start_mm = 0.0
        for log in stem.iterfind("*/Log"):
            # Some machines say where a log starts, which differs from the sum once a stub is cut away.
            if (given := log.find("Extension//StartPos")) is not None:
                start_mm = _mm(given.text, given.tag, self.length_unit)
            logs.append(self._log(log, len(logs) + 1, profile, start_mm))
            start_mm += logs[-1].length_mm
        barks = [log.bark_mm for log in logs if log.bark_mm is not None]
        bark = median(barks) if barks else None
        if not over_bark:
            profile = tuple((along, diameter + 2 * (bark or 0)) for along, diameter in profile)
        return HarvestedStem(number, self._name(stem, "SpeciesGroup"), profile, bark, tuple(logs))

    def _name(self, element: Element, kind: str) -> str:
        """A species or product by its name, or by its key where the file defines none."""
        key = _text(element, f"{kind}Key")
        return self.names.get((kind, key)) or key

    def _profile(self, stem: Element) -> tuple[Profile, bool]:
        vectors = {
            "under" not in vector.get("diameterCategory", "").lower(): vector
            for vector in stem.iterfind("*/StemDiameters")
        }
        if not vectors:
            return (), True
        over_bark = True in vectors
        # A head that measures crosswise gives two diameters at one place.
        measured: dict[float, list[float]] = {}
        for value in vectors[over_bark].iter("DiameterValue"):
            if (diameter := _mm(value.text, value.tag, self.diameter_unit)) > 0:
                along = _mm(value.get("diameterPosition", "?"), "diameterPosition", self.length_unit)
                measured.setdefault(along, []).append(diameter)
        points = ((along, found[0] if len(found) == 1 else fmean(found)) for along, found in measured.items())
        return tuple(sorted(points)), over_bark

    def _log(self, log: Element, number: int, profile: Profile, start_mm: float) -> HarvestedLog:
        measurements = log.findall("LogMeasurement") or [log]
        by_machine = (entry for entry in measurements if entry.get("logMeasurementCategory") == "Machine")
        measured = next(by_machine, measurements[0])
        length = _mm(measured.findtext("LogLength"), "LogLength", self.length_unit)
        diameters = {
            entry.get("logDiameterCategory", "").lower(): _mm(entry.text, entry.tag, self.diameter_unit)
            for entry in measured.iter("LogDiameter")
        }
        over, under = diameters.get("top ob", 0), diameters.get("top ub", 0)
        bark = round(max(over - under, 0) / 2, 4) if over and under else 0.0 if under else None
        side = "ob" if over else "ub"
        along_log = [diameters.get(f"{place} {side}", 0) for place in ("top", "mid", "butt")]
        along_stem = [_diameter_at(profile, start_mm + share * length) for share in (1, 0.5, 0)]
        taper = _taper(length, *along_stem)
        taper = _taper(length, *along_log) if taper is None else taper
        return HarvestedLog(number, self._name(log, "Product"), over or under, length, bark, taper)


def _taper(length_mm: float, top: float, middle: float, butt: float) -> float | None:
    """The lesser slope from the top to the middle or the butt, so that a butt's swell promises no wood."""
    if not (length_mm and top and (middle or butt)):
        return None
    slopes = [(thicker - top) / share for thicker, share in ((middle, 0.5), (butt, 1)) if thicker]
    return round(max(min(slopes), 0) * 1000 / length_mm, 1)


def _diameter_at(profile: Profile, along_mm: float) -> float:
    """0 outside the profile."""
    if not profile or not profile[0][0] <= along_mm <= profile[-1][0]:
        return 0
    after = bisect_left(profile, (along_mm, 0))
    if profile[after][0] == along_mm:
        return profile[after][1]
    (low, thick), (high, thin) = profile[after - 1], profile[after]
    return thick + (thin - thick) * (along_mm - low) / (high - low)


def _unit(root: Element, attribute: str, standard: str) -> float:
    word = root.get(attribute, standard)
    if (mm := _MM_PER_UNIT.get(word.strip().lower())) is None:
        raise JobError(f"{attribute}: " + tr("{unit} is not a unit that SawDesk knows", unit=quoted(word)))
    return mm


def _text(element: Element, path: str) -> str:
    return " ".join((element.findtext(path) or "").split())[:_LONGEST_NAME]


def _mm(text: str | None, tag: str, unit: float) -> float:
    """0 for no text."""
    try:
        value = float(text) if text and not text.isspace() else 0.0
    except ValueError:
        value = math.nan
    if not math.isfinite(value * unit):
        raise _NoNumber(f"{tag}: " + tr("must be a number, not {value}", value=quoted(text)))
    return round(value * unit, 4)
