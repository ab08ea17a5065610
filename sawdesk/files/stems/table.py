"""Reads the stems in a table, whichever form it has."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, lru_cache, partial
from statistics import fmean
from typing import NamedTuple

from sawdesk.files.stems.forms import Slot, StemLayout, find_stem_layout, is_under_bark
from sawdesk.files.stems.measuring import Measuring
from sawdesk.files.stems.reading import StemReading, impossible_measure, unit_questions
from sawdesk.files.tables.cells import is_blank
from sawdesk.files.tables.column_reader import unit_label
from sawdesk.files.tables.conventions import Corrections, mark_shown
from sawdesk.files.tables.grid import Grid, Number
from sawdesk.files.tables.headings import is_total, parse_heading
from sawdesk.files.tables.log_ends import bark_note
from sawdesk.files.tables.names import looks_garbled, unique_name
from sawdesk.model import limits
from sawdesk.model.errors import FieldError, JobError
from sawdesk.model.job import check_row_count
from sawdesk.model.language import tr
from sawdesk.model.parsing import (
    ParseError,
    reads_two_ways,
    tidy,
    two_way_error,
)
from sawdesk.model.stem import Stem
from sawdesk.model.units import Units

_MOST_BARK_SHARE = 0.12
_NOT_MEASURED = {"na", "nan", "null", "none"}


class _Measure(NamedTuple):
    along_mm: float
    diameter_mm: float
    row: int
    slot: Slot


@dataclass
class _Measured:
    measures: list[_Measure] = field(default_factory=list)
    barks_mm: set[float] = field(default_factory=set)


def read_stem_grids(grids: Sequence[Grid], units: Units, told: Corrections | None = None) -> StemReading:
    """The first sheet that holds stems. `units` serve where it names none. Raises `JobError`."""
    for guess in (False, True):
        for grid in grids:
            if layout := find_stem_layout(grid, guess=guess):
                return _read(grid, layout, units, told or Corrections())
    if not any(grid.rows for grid in grids):
        raise JobError(max(grid.refusal for grid in grids) or tr("The file is empty."))
    raise JobError(
        tr(
            "No stems were found. Head the columns “Stem, Position, Diameter”, or “Stem, 0 m, 1 m, 2 m…”, "
            "or “Stem, Butt diameter, Top diameter, Length”."
        )
    )


def _read(grid: Grid, layout: StemLayout, units: Units, told: Corrections) -> StemReading:
    """Where nothing shows the decimal mark, `1,250` is read both ways, and only one may make sense."""
    rows = _data_rows(grid, layout)
    read_with = partial(_Reader, grid, layout, rows, units, told)
    columns = [at for at in layout.used() - {layout.name, layout.plot} if at is not None]
    cells = {cell for at in columns for cell in grid.column(at, rows) if not isinstance(cell, Number)}
    cells |= {slot.stated for slot in layout.slots if not isinstance(slot.stated, Number)}
    mark, two_way = told.mark or mark_shown(cells), next(filter(reads_two_ways, sorted(cells)), None)
    marks = ",." if grid.delimiter == ";" else ".,"
    if mark or two_way is None:
        return read_with(mark or marks[0]).read()
    readings = []
    for mark in marks:
        with suppress(JobError):
            readings.append(read_with(mark).read())
    readings = [reading for reading in readings if not reading.questions] or readings[:1]
    if len(readings) == 2 and readings[0].stems != readings[1].stems:
        raise JobError(str(two_way_error(two_way)))
    return readings[0] if readings else read_with(marks[0]).read()


def _data_rows(grid: Grid, layout: StemLayout) -> list[int]:
    """Without headings that are repeated, totals, and lines of text."""
    headings = [cells for row, cells in grid.rows.items() if row <= layout.heading_row]

    @cache
    def sums_up(cell: str) -> bool:
        return not cell[:1].isdigit() and (is_total(cell) or parse_heading(cell).words == {"mean"})

    def holds_measures(cells: list[str]) -> bool:
        first = next(filter(None, cells))
        is_text = (
            len(cells) - cells.count("") == 1
            and cells.index(first) not in diameters
            and not first[:1].isdigit()
        )
        return cells not in headings and not sums_up(first) and not is_text

    diameters = {at for slot in layout.slots for at in slot.diameters} - {0}
    return [
        row
        for row, cells in grid.rows.items()
        if row > layout.heading_row and any(cells) and holds_measures(cells)
    ]


class _Reader:
    def __init__(
        self, grid: Grid, layout: StemLayout, rows: list[int], units: Units, told: Corrections, mark: str
    ) -> None:
        self._grid, self._layout, self._units = grid, layout, units
        self._rows = rows
        self._measuring = Measuring(grid, layout, self._rows, units, told, mark)
        labels = list(enumerate(layout.labels))
        self._girths = {at for at, label in labels if "girth" in parse_heading(label).words}
        if layout.form in ("stems", "columns") and self._titled_girths():
            self._girths |= {at for slot in layout.slots for at in slot.diameters}
        self._under_bark = {at for at, label in labels if is_under_bark(label)}

    def _titled_girths(self) -> bool:
        """Where the headings are places or names, only a title or the corner says what was measured."""
        above = (cells for row, cells in self._grid.rows.items() if row < self._layout.heading_row)
        titles = [*(cell for cells in above for cell in cells), self._layout.label(0)]
        words = {word for title in titles for word in parse_heading(title).words}
        return "girth" in words and "diameter" not in words

    def read(self) -> StemReading:
        found: dict[str, _Measured] = {}
        for name, row, slots in self._named_rows(found):
            if name not in found:
                found[name] = _Measured()
                check_row_count("stems", len(found))
            self._read_row(name, row, slots, found[name])
        if not found:
            raise JobError(tr("The table has headings but no stems."))
        stems = [self._stem(name, measured) for name, measured in found.items()]
        questions = unit_questions(
            stems,
            self._units,
            of_diameters=not self._measuring.diameter_unit_named,
            of_places=not self._measuring.place_unit_named,
        )
        if thick := next((one for one in stems if one.bark_mm > _MOST_BARK_SHARE * one.thickest_mm), None):
            question = tr("Is the bark really {size} thick?", size=self._units.size(thick.bark_mm))
            questions.append(f"{tr('Stem {name}', name=limits.quoted(thick.name))}: {question}")
        notes = list(self._notes(found))
        return StemReading(stems, notes, questions)

    def _named_rows(self, taken: dict[str, _Measured]) -> Iterator[tuple[str, int, Sequence[Slot]]]:
        layout, name, plot = self._layout, "", ""
        if layout.form == "columns":
            for slot in layout.slots:
                name = unique_name(_tidied(layout.label(slot.diameters[0])), taken)
                yield from ((name, row, [slot]) for row in self._rows)
            return
        for row in self._rows:
            given = "" if layout.name is None else _tidied(self._grid.cell(row, layout.name))
            if layout.plot is not None:
                plot = _tidied(self._grid.cell(row, layout.plot)) or plot
                given = f"{plot}-{given}" if plot and given else given
            if layout.form == "measures":
                # A name is often written only beside a stem's first measure.
                name = given or name or tr("stem {number}", number=1)
            else:
                name = unique_name(given or tr("stem {number}", number=len(taken) + 1), taken)
            yield name, row, layout.slots

    def _read_row(self, name: str, row: int, slots: Sequence[Slot], measured: _Measured) -> None:
        for slot in slots:
            diameters = [at for at in slot.diameters if not _is_empty(self._grid.cell(row, at))]
            is_end = self._layout.form == "ends" and slot.share == 1
            if diameters or is_end:
                along = self._place_mm(name, row, slot)
                sizes = [self._mm(name, row, at, along) for at in diameters or slot.diameters]
                size = sizes[0] if len(sizes) == 1 else tidy(fmean(sizes))
                measured.measures.append(_Measure(along, size, row, slot))
        bark, under = self._layout.bark, self._layout.under_bark
        if under is not None and diameters and not _is_empty(self._grid.cell(row, under)):
            measured.barks_mm.add(max(size - self._mm(name, row, under, along), 0) / 2)
        if bark is not None and not _is_empty(self._grid.cell(row, bark)):
            doubled = parse_heading(self._layout.label(bark)).words & {"double", "dupla", "doble"}
            measured.barks_mm.add(self._mm(name, row, bark) / (2 if doubled else 1))

    def _place_mm(self, name: str, row: int, slot: Slot) -> float:
        if slot.place is not None:
            along = self._mm(name, row, slot.place)
            return along if slot.share == 1 else tidy(along * slot.share)
        try:
            return self._measuring.stated_mm(slot.stated)
        except ParseError as error:
            raise JobError(
                f"{self._grid.address(self._layout.heading_row, slot.diameters[0])}: {error}"
            ) from None

    def _mm(self, name: str, row: int, column: int, along_mm: float | None = None) -> float:
        try:
            return self._measuring.cell_mm(row, column)
        except ParseError as error:
            raise self._fault(name, row, column, along_mm, str(error)) from None

    def _stem(self, name: str, measured: _Measured) -> Stem:
        bark_mm, measures = tidy(max(measured.barks_mm, default=0)), measured.measures
        # A row for each stem is often filled up with zeros beyond the top.
        while self._layout.form in ("stems", "columns") and measures and measures[-1].diameter_mm == 0:
            measures.pop()
        kept: list[_Measure] = []
        for measure in (self._over_bark(each, bark_mm) for each in measures):
            if not kept or kept[-1][:2] != measure[:2]:
                kept.append(measure)
        profile = tuple(measure[:2] for measure in kept)
        for before, measure in zip([None, *kept], kept, strict=False):
            self._check(name, before, measure, is_tip=measure is kept[-1])
        if len(kept) > 1 and (odd := impossible_measure(profile, self._units)):
            along, _, row, slot = kept[odd[0]]
            raise self._fault(name, row, slot.diameters[0], along, odd[1])
        try:
            return Stem(name, profile, bark_mm)
        except FieldError as error:
            title = f"{tr('Bark')}: " if error.field == "bark_mm" else ""
            raise JobError(f"{tr('Stem {name}', name=limits.quoted(name))}: {title}{error.cause}") from None

    def _over_bark(self, measure: _Measure, bark_mm: float) -> _Measure:
        """A girth, or a diameter under bark, as the diameter over bark."""
        column, size = measure.slot.diameters[0], measure.diameter_mm
        size = round(size / math.pi, 3) if column in self._girths else size
        size += 2 * bark_mm if size and column in self._under_bark else 0
        return measure if size == measure.diameter_mm else measure._replace(diameter_mm=tidy(size))

    def _check(self, name: str, before: _Measure | None, measure: _Measure, *, is_tip: bool) -> None:
        along, diameter, row, slot = measure
        units, cause, column = self._units, "", slot.diameters[0] if slot.place is None else slot.place
        if along < 0:
            cause = tr("A place cannot be negative.")
        elif along > limits.ALONG_STEM.most:
            cause = tr("A stem can be at most {limit} long.", limit=units.length(limits.ALONG_STEM.most))
        elif before is not None and along == before.along_mm:
            cause = tr("This place has two diameters.")
        elif before is not None and along < before.along_mm:
            cause = tr(
                "This place is out of order: it follows {before}.", before=units.length(before.along_mm)
            )
        elif not 0 < diameter <= limits.STEM_DIAMETER.most and not (is_tip and diameter == 0):
            column, most = slot.diameters[0], units.setting(limits.STEM_DIAMETER.most)
            cause = tr(
                "A diameter cannot be {size}: it must be above 0 and at most {limit}.",
                size=units.size(diameter),
                limit=most,
            )
        if cause:
            raise self._fault(name, row, column, along, cause)

    def _fault(self, name: str, row: int, column: int, along_mm: float | None, cause: str) -> JobError:
        stem = tr("Stem {name}", name=limits.quoted(name))
        if along_mm is not None:
            stem = tr("{stem} at {place}", stem=stem, place=self._units.length(along_mm))
        cell = tr("row {row}, cell {cell}", row=self._grid.line(row), cell=self._grid.address(row, column))
        return JobError(f"{stem} ({cell}): {cause}")

    def _notes(self, found: dict[str, _Measured]) -> Iterator[str]:
        layout = self._layout
        if not layout.labels:
            read_as = (
                tr("butt diameter, top diameter and length")
                if layout.form == "ends"
                else tr("place and diameter")
            )
            yield tr("The table has no headings, so its numbers were read as {columns}.", columns=read_as)
        if not self._measuring.place_unit_named:
            yield tr(
                "Places along the stem were read in {unit}.", unit=unit_label(self._measuring.place_unit)
            )
        if unused := [label for at, label in enumerate(layout.labels) if label and at not in layout.used()]:
            yield tr("Columns left out: {columns}", columns=", ".join(map(limits.quoted, unused[:8])))
        if self._girths & layout.used():
            yield tr("Girths were turned into diameters.")
        if layout.under_bark is not None:
            yield bark_note()
        if any(len(measured.barks_mm) > 1 for measured in found.values()):
            yield tr("A stem has one thickness of bark, so the thickest was taken.")
        if garbled := next(filter(looks_garbled, found), None):
            yield tr(
                "The name {name} looks garbled. Save the file as xlsx or as UTF-8.",
                name=limits.quoted(garbled),
            )
        if any(map(self._grid.is_hidden, self._rows)):
            yield tr("Rows that the sheet hides were read too.")


@lru_cache(maxsize=4096)
def _is_empty(cell: str) -> bool:
    return not cell[:1].isdigit() and (is_blank(cell) or cell.lower() in _NOT_MEASURED)


@lru_cache(maxsize=64)
def _tidied(name: str) -> str:
    return unicodedata.normalize("NFC", " ".join(name.split()))
