"""A bucking's tables, and its workbook."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from sawdesk.files.exports import Sawn, width_table
from sawdesk.files.result_table import (
    Column,
    ResultTable,
    Value,
    count_column,
    percent_column,
    volume_column,
    worth_column,
)
from sawdesk.files.spreadsheet import Cell, Sheet
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.stem import Stem
from sawdesk.model.units import MM_PER_INCH, Units
from sawdesk.planning.bucking import wording
from sawdesk.planning.bucking.result import Bucked, BuckedStem

_CLASS_MM = 20


def _tape_column(heading: str, units: Units) -> Column:
    return Column(heading, partial(wording.tape, units), units.length_unit, units.mm_per_length_unit)


def _diameter_column(heading: str, units: Units) -> Column:
    return Column(heading, partial(wording.diameter, units), units.size_unit, units.mm_per_size_unit)


def _summed(column: Column) -> Column:
    return replace(column, summed=True)


def measures_table(stems: Sequence[Stem], units: Units) -> ResultTable:
    """Stems as they were read."""
    columns = (
        Column(tr("Stem")),
        _tape_column(tr("Length"), units),
        _diameter_column(tr("Butt diameter"), units),
        _diameter_column(tr("Top diameter"), units),
        Column(tr("Bark"), units.setting),
        count_column(tr("Measures")),
    )
    rows = [(s.name, s.top_mm, s.profile[0][1], s.profile[-1][1], s.bark_mm, len(s.profile)) for s in stems]
    return ResultTable(tr("Stems"), columns, rows)


def stem_table(job: Job, cuts: Mapping[Stem, BuckedStem]) -> ResultTable:
    """A stem that is not cut yet has no figures."""
    columns = Column(tr("Stem")), count_column(tr("Logs")), worth_column(tr("Worth"), job)
    found = ((stem, cuts.get(stem)) for stem in job.stems)
    rows = [(stem.name, len(cut.logs), cut.worth) if cut else (stem.name, None, None) for stem, cut in found]
    return ResultTable(tr("Stems"), columns, rows)


def part_table(job: Job, cut: BuckedStem) -> ResultTable:
    """A row for each of the stem's parts. One that reaches the top needs no cut."""
    units = job.units
    columns = (
        Column(tr("Part")),
        _tape_column(tr("Cut at"), units),
        _tape_column(tr("Log length"), units),
        _diameter_column(tr("Top diameter"), units),
        worth_column(tr("Worth"), job),
    )
    rows: list[Sequence[Value]] = []
    for part in cut.parts():
        log = cut.logs[part.number - 1] if part.number else None
        figures = (log.length_mm, log.diameter_mm, log.worth) if log else (None, None, None)
        rows.append((wording.part_name(job, part), part.to_mm if cut.ends_at_a_cut(part) else None, *figures))
    return ResultTable(cut.stem.name, columns, rows)


def cut_list(job: Job, bucked: Bucked) -> ResultTable:
    """Every stem's parts, with where each starts."""
    tables = [part_table(job, cut) for cut in bucked.stems]
    part, *figures = tables[0].columns
    columns = Column(tr("Stem")), part, _tape_column(tr("Starts at"), job.units), *figures
    rows = [
        (table.title, row[0], each.from_mm, *row[1:])
        for cut, table in zip(bucked.stems, tables, strict=True)
        for each, row in zip(cut.parts(), table.rows, strict=True)
    ]
    return ResultTable(tr("Cut list"), columns, rows)


def size_table(job: Job, bucked: Bucked) -> ResultTable:
    """How many logs there are of each length and class of top diameter."""
    units = job.units
    width = MM_PER_INCH if units.inches else _CLASS_MM
    counts = Counter((int(log.diameter_mm / width + 1e-9), log.length_mm) for log in bucked.logs)
    lengths = sorted({length for _, length in counts})
    columns = (
        Column(tr("Top diameter from")),
        *(_summed(count_column(units.length(length))) for length in lengths),
        _summed(count_column(tr("Logs"))),
    )
    rows = []
    for size in sorted({size for size, _ in counts}):
        row = [counts[size, length] for length in lengths]
        rows.append((units.size(size * width), *(count or None for count in row), sum(row)))
    return ResultTable(tr("Logs by size"), columns, rows)


def board_table(job: Job, bucked: Bucked) -> ResultTable:
    counts, volumes = bucked.boards(job)
    columns = [
        Column(tr("Piece")),
        _summed(count_column(tr("Boards"))),
        _summed(volume_column(tr("Volume"), job)),
    ]
    columns += [_summed(worth_column(tr("Value of boards"), job))] if job.by_value else []
    rows = [
        (piece.name, counts[piece.name], volumes[piece.name], volumes[piece.name] * piece.price_per_m3)
        for piece in job.pieces
        if counts[piece.name]
    ]
    return ResultTable(tr("Boards"), columns, [row[: len(columns)] for row in rows])


def total_tables(job: Job, bucked: Bucked) -> list[ResultTable]:
    """Those that have rows."""
    widths = width_table(job, (Sawn(log.cone, log.pattern) for log in bucked.logs))
    return [table for table in (size_table(job, bucked), board_table(job, bucked), widths) if table.rows]


def bucking_sheets(job: Job, bucked: Bucked) -> list[Sheet]:
    stems = stem_table(job, {cut.stem: cut for cut in bucked.stems})
    tables = cut_list(job, bucked), stems, *total_tables(job, bucked)
    return [*(table.sheet() for table in tables), _summary(job, bucked)]


def _summary(job: Job, bucked: Bucked) -> Sheet:
    figures: list[tuple[Column, Value]] = [
        (worth_column(tr("Worth"), job), bucked.worth),
        (count_column(tr("Stems")), len(bucked.stems)),
        (count_column(tr("Logs")), len(bucked.logs)),
        (Column(tr("Sound wood in no log"), unit="m³"), sum(cut.pulp_m3 for cut in bucked.stems)),
    ]
    if pulp := sum(cut.pulp_worth for cut in bucked.stems):
        figures.append((worth_column(tr("Worth as pulp"), job), pulp))
    if single := bucked.single_length:
        figures += [
            (_tape_column(tr("Best single length"), job.units), single.length_mm),
            (worth_column(tr("Worth in that length only"), job), single.worth),
            (percent_column(tr("Gain")), bucked.gain_percent),
        ]
    rows: list[list[Cell]] = [[column.heading, column.cell(value), column.unit] for column, value in figures]
    rows += [[words, None, None] for words in (wording.rules_line(job), *wording.warnings(bucked))]
    return Sheet(tr("Summary"), [job.name or tr("Summary"), tr("Figure"), tr("Unit")], rows)
