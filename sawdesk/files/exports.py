"""Patterns as spreadsheet tables, in the job's units and at full precision."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from sawdesk.files.result_table import Column, ResultTable, count_column, size_column, volume_column
from sawdesk.files.spreadsheet import Cell, RowsOnDemand, Sheet
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.model.saw import method_name
from sawdesk.sawing.cuts.sequence import cut_sequence
from sawdesk.sawing.figures.balance import wood_balance
from sawdesk.sawing.figures.lots import lots, varies_in_width, width_tally
from sawdesk.sawing.figures.money import earnings, has_prices
from sawdesk.sawing.soundness import require_sound

_Row = list[Cell]


@dataclass(frozen=True)
class Sawn:
    """A pattern. In a plan it has a `label`, and a `count` of the logs or quarters to be sawn that way."""

    log: LogClass
    pattern: Pattern
    label: str = ""
    count: int | None = None

    @property
    def times(self) -> int:
        """How often it is sawn: in the plan, or else in one log."""
        return self.pattern.parts_per_log if self.count is None else self.count


def board_sheet(job: Job, patterns: Sequence[Sawn]) -> Sheet:
    """A row for each piece, width and length of each pattern."""
    units, size = job.units, job.units.mm_per_size_unit
    planned = any(sawn.count is not None for sawn in patterns)
    live = any(piece.edges == "live" for piece in job.enabled_pieces)
    faces = (tr("Narrow face"), tr("Wide face")) if live else ()
    headings = [
        tr("Piece"),
        *(
            _in(name, units.size_unit)
            for name in (tr("Thickness"), tr("Width"), tr("Sawn thickness"), tr("Sawn width"), *faces)
        ),
        _in(tr("Length"), units.length_unit),
        *([tr("Boards from one quarter")] if job.saw.parts_per_log > 1 else []),
        *([] if planned and job.saw.parts_per_log > 1 else [tr("Boards from one log")]),
        *([tr("Boards in all")] if planned else []),
        _in(tr("Volume in all") if planned else tr("Volume from one log"), units.volume_unit),
    ]

    def rows(sawn: Sawn) -> Iterator[_Row]:
        for lot in lots(job, sawn.log, sawn.pattern):
            piece = lot.piece
            sizes = [piece.thickness_mm, lot.sold_width_mm, piece.sawn_thickness, lot.sawn_width_mm]
            sizes += lot.faces_mm or [None] * len(faces)
            yield [
                piece.name,
                *(None if mm is None else mm / size for mm in sizes),
                lot.length_mm / units.mm_per_length_unit,
                *([lot.boards] if planned or job.saw.parts_per_log > 1 else []),
                lot.boards * sawn.times,
                lot.sold_m3 * sawn.times / units.m3_per_volume_unit,
            ]

    return _sheet(job, tr("Boards"), headings, patterns, rows)


def width_table(job: Job, patterns: Iterable[Sawn]) -> ResultTable:
    """The tally by width of all the patterns together. It has no rows unless some boards vary in width."""
    units = job.units
    columns = [
        Column(tr("Piece")),
        size_column(tr("Thickness"), job),
        size_column(tr("Width"), job),
        replace(count_column(tr("Boards")), summed=True),
        Column(tr("Running length"), units.length, units.length_unit, units.mm_per_length_unit, summed=True),
        replace(volume_column(tr("Volume"), job), summed=True),
    ]
    counts = width_tally(job, ((sawn.pattern, sawn.times) for sawn in patterns))
    rows = [
        (piece.name, piece.thickness_mm, width, boards, running, m3)
        for piece, width, boards, running, m3 in counts
    ]
    return ResultTable(tr("Tally by width"), columns, rows)


def width_sheets(job: Job, patterns: Sequence[Sawn]) -> list[Sheet]:
    """Each pattern's own tally by width, if any piece varies in width."""
    if not any(map(varies_in_width, job.enabled_pieces)):
        return []
    empty = width_table(job, []).sheet()
    return [
        _sheet(
            job,
            empty.title,
            empty.headings,
            patterns,
            lambda sawn: map(list, width_table(job, [sawn]).sheet().rows),
        )
    ]


def cut_sheet(job: Job, patterns: Sequence[Sawn]) -> Sheet:
    """A row for each numbered cut, with its setting unrounded."""
    units, size, ganged = job.units, job.units.mm_per_size_unit, job.saw.kind == "gang"
    headings = [
        tr("Cut"),
        tr("Wood in hand"),
        tr("Alike"),
        _in(tr("Setting"), units.size_unit),
        tr("From"),
        *([_in(tr("Spacer"), units.size_unit)] if ganged else []),
        tr("Comes off"),
        tr("Stays"),
        tr("Before this cut"),
    ]

    def rows(sawn: Sawn) -> Iterator[_Row]:
        for cut in cut_sequence(job, sawn.log, sawn.pattern).cuts:
            spacer = None if cut.spacer_mm is None else cut.spacer_mm / size
            yield [
                cut.number,
                cut.title,
                cut.count,
                cut.scale_mm / size,
                cut.measured_from,
                *([spacer] if ganged else []),
                cut.off.name,
                None if cut.left is None else cut.left.name,
                cut.lay if cut.first_of_step else None,
            ]

    return _sheet(job, tr("Cuts"), headings, patterns, rows)


def yield_sheet(job: Job, patterns: Sequence[Sawn]) -> Sheet:
    """A row for each pattern, with the wood and the money of one whole log."""
    units, priced = job.units, has_prices(job)
    volumes = (
        tr("Log under bark"),
        tr("Boards as sold"),
        tr("Oversize"),
        tr("Less nominal size"),
        tr("Less wane"),
        tr("Sawdust"),
        tr("Slabs and edgings"),
    )
    amounts = (
        (tr("Value of boards"), tr("Margin for a log"), tr("Most to pay for this log")) if priced else ()
    )
    headings = [
        tr("Method"),
        _in(tr("Diameter"), units.size_unit),
        _in(tr("Length"), units.length_unit),
        _in(tr("Yield, of the log under bark"), "%"),
        tr("Main-saw cuts"),
        *(_in(name, units.volume_unit) for name in volumes),
        *(_in(name, job.currency) for name in amounts),
    ]

    def rows(sawn: Sawn) -> Iterator[_Row]:
        log, pattern = sawn.log, sawn.pattern
        sequence = cut_sequence(job, log, pattern) if pattern.blocks else None
        wood = wood_balance(job, log, pattern, sequence)
        earned = earnings(job, log, pattern, wood)
        shares = (wood.sold_m3, wood.oversize_m3, -wood.nominal_m3, -wood.wane_m3, wood.sawdust_m3)
        yield [
            method_name(pattern.method),
            log.diameter_mm / units.mm_per_size_unit,
            log.length_mm / units.mm_per_length_unit,
            pattern.yield_percent,
            sequence.main_cut_count if sequence else 0,
            *(m3 / units.m3_per_volume_unit for m3 in (wood.log_m3, *shares, wood.slabs_m3)),
            *((earned.board_value, earned.margin, earned.break_even_cost) if priced else ()),
        ]

    return _sheet(job, tr("Yield"), headings, patterns, rows)


def _in(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name


def _sheet(
    job: Job,
    title: str,
    headings: Sequence[str],
    patterns: Sequence[Sawn],
    rows: Callable[[Sawn], Iterable[_Row]],
) -> Sheet:
    labelled = any(sawn.label for sawn in patterns)

    def all_rows() -> Iterator[_Row]:
        for sawn in patterns:
            require_sound(job, sawn.log, sawn.pattern)
            lead = [sawn.label, sawn.log.name] if labelled else [sawn.log.name]
            yield from ([*lead, *row] for row in rows(sawn))

    lead = [tr("Pattern"), tr("Log class")] if labelled else [tr("Log class")]
    return Sheet(title, [*lead, *headings], RowsOnDemand(all_rows))
