"""A simulation's tables, for the screen, the page, the console and the spreadsheet."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from sawdesk.files.result_table import (
    Column,
    ResultTable,
    Value,
    count_column,
    difference,
    money_column,
    percent_column,
    size_column,
    volume_column,
    worth_column,
)
from sawdesk.files.spreadsheet import Cell, RowsOnDemand, Sheet
from sawdesk.files.tables.columns import MM_PER_M_IN_INCHES
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.tally import TallyLog
from sawdesk.model.units import number
from sawdesk.planning.tally import wording
from sawdesk.planning.tally.outlook import BoardSize, Outlook, Totals, board_sizes, board_value, summed
from sawdesk.sawing.figures.money import has_prices


def class_table(job: Job, outlooks: Mapping[str, Outlook], *, setups: bool = True) -> ResultTable:
    """A row for each class, which is blank until it has its outlook, and a last one for them all."""
    worth = _worth_column(job)
    columns = [
        Column(tr("Log class")),
        *([Column(tr("Set-up"))] if setups else []),
        count_column(tr("Logs")),
        percent_column(tr("Yield")),
        worth,
        percent_column(tr("With a scanner")),
        worth.change(tr("Scanner’s gain")),
    ]

    def row(name: str, setup: str, totals: Totals | None, scanner: Totals | None) -> list[Value]:
        mine = totals and _worth(job, totals)
        figures = [totals and totals.logs, totals and totals.yield_percent, mine]
        gain = difference(mine, scanner and _worth(job, scanner))
        return [name, *([setup] if setups else []), *figures, scanner and scanner.yield_percent, gain]

    rows = [
        row(home.name, _marked_setup(job, known), known.totals, known.scanner_totals)
        if (known := outlooks.get(home.name))
        else row(home.name, "", None, None)
        for home in job.logs
    ]
    if len(job.logs) > 1:
        filled = [outlook for outlook in outlooks.values() if outlook.totals.logs]
        scanned = [outlook.scanner_totals for outlook in filled if outlook.scanner_totals]
        totals = summed([outlook.totals for outlook in filled]) if len(outlooks) == len(job.logs) else None
        scanner = summed(scanned) if totals and len(scanned) == len(filled) else None
        rows.append(row(tr("All classes"), "", totals, scanner))
    return ResultTable(tr("Classes"), columns, rows)


def _marked_setup(job: Job, outlook: Outlook) -> str:
    """A poor yield must not be taken for the best that the search could do."""
    words = wording.setup_words(job, outlook.run.setup)
    return tr("{setup} (yours)", setup=words) if outlook.run.home.setup else words


def way_table(job: Job, outlook: Outlook, *, setups: bool = True) -> ResultTable:
    """The class's set-up, then the best one if that is another, and a pattern for each log."""
    ways = [(wording.setup_title(job, outlook), wording.setup_words(job, outlook.run.setup), outlook.totals)]
    others: list[tuple[str, str, Totals | None]] = []
    if outlook.run.home.setup:
        best = wording.setup_words(job, outlook.best.setup) if outlook.best else ""
        others.append((tr("Best set-up found"), best, outlook.best_totals))
    others.append((tr("With a scanner"), tr("a pattern for each log"), outlook.scanner_totals))
    measures = {
        "yield_percent": percent_column(tr("Yield")),
        "boards_m3": volume_column(tr("Boards"), job),
        **({"value": money_column(tr("Value"), job)} if has_prices(job) else {}),
        **({"margin": money_column(tr("Margin"), job)} if _has_margin(job) else {}),
    }
    gained = "margin" if job.by_profit else "value" if has_prices(job) else "boards_m3"
    gained = gained if gained in measures else "value"
    changes = {
        "yield_percent": measures["yield_percent"].change(tr("More yield")),
        gained: measures[gained].change(tr("Gain")),
    }

    def row(title: str, setup: str, totals: Totals | None, compared: bool) -> list[Value]:
        figures = {name: getattr(totals, name, None) for name in measures}
        gains = (
            difference(getattr(outlook.totals, name), figures[name]) if compared else "" for name in changes
        )
        return [title, *([setup] if setups else []), *figures.values(), *gains]

    columns = [Column(tr("Sawn with")), *([Column(tr("Set-up"))] if setups else [])]
    rows = [row(*ways[0], False), *(row(*way, True) for way in others)]
    return ResultTable(tr("Set-ups compared"), [*columns, *measures.values(), *changes.values()], rows)


def board_table(job: Job, outlook: Outlook) -> ResultTable:
    return ResultTable(tr("Boards"), _board_columns(job), list(_board_rows(job, outlook.boards)))


def balance_table(job: Job, outlook: Outlook) -> ResultTable:
    columns = [Column(tr("Wood")), volume_column(tr("Volume"), job), percent_column(tr("Share"))]

    def shown(m3: float) -> float | None:
        return m3 if job.units.rounded_m3(m3) else None

    wood, rows = outlook.balance, list[list[Value]]()
    if wood is not None:
        parts = (
            (tr("Boards as sold"), wood.sold_m3),
            (tr("Oversize"), shown(wood.oversize_m3)),
            (tr("Less nominal size"), shown(-wood.nominal_m3)),
            (tr("Less wane"), shown(-wood.wane_m3)),
            (tr("Sawdust"), wood.sawdust_m3),
            (tr("Slabs and edgings"), wood.slabs_m3),
            (tr("Logs under bark"), wood.log_m3),
        )
        rows = [[label, m3, wood.percent(m3)] for label, m3 in parts if m3 is not None]
    return ResultTable(tr("Wood balance"), columns, rows)


def unsorted_table(job: Job, unsorted: Sequence[TallyLog]) -> ResultTable:
    least = min((home.diameter_mm for home in job.logs), default=0)
    thin, short = tr("thinner than any class"), tr("too short for its diameter’s classes")
    sizes = size_column(tr("Diameter"), job), length_column(job)
    columns = [Column(tr("In no class")), *sizes, Column(tr("Cause"))]
    rows: list[list[Value]] = [
        [log.name, log.diameter_mm, log.length_mm, (thin if log.diameter_mm < least else short) * bool(least)]
        for log in unsorted
    ]
    return ResultTable(tr("Logs in no class"), columns, rows)


def simulation_sheets(job: Job, outlooks: Sequence[Outlook], unsorted: Sequence[TallyLog]) -> list[Sheet]:
    """The long sheets get their rows only when they are written."""
    by_name = {outlook.run.log: outlook for outlook in outlooks}
    sheets = [class_table(job, by_name).sheet()]
    filled = [outlook for outlook in outlooks if outlook.run.logs]
    if filled:
        sheets.append(_on_demand(tr("Logs"), _log_columns(job), partial(_log_rows, job, filled)))
        sheets.append(_stacked({one.run.log: board_table(job, one) for one in filled}))
        columns = [Column(tr("Log")), Column(tr("Log class")), *_board_columns(job)]
        sheets.append(_on_demand(tr("Boards of each log"), columns, partial(_boards_by_log, job, filled)))
        for table in (way_table, balance_table):
            sheets.append(_stacked({one.run.log: table(job, one) for one in filled}))
    if unsorted:
        sheets.append(unsorted_table(job, unsorted).sheet())
    notes = [job.name, *wording.warnings(job, outlooks), *wording.notes(job, outlooks, unsorted)]
    return [*sheets, Sheet(tr("Notes"), [tr("Notes")], [[line] for line in notes if line])]


def _has_margin(job: Job) -> bool:
    """Whether the margin is anything but the boards' value."""
    return has_prices(job) and (any(vars(job.prices).values()) or any(home.cost for home in job.logs))


def _worth_column(job: Job) -> Column:
    return worth_column(tr("Margin") if job.by_profit else tr("Value") if job.by_value else tr("Boards"), job)


def _worth(job: Job, totals: Totals) -> float | None:
    return totals.margin if job.by_profit else totals.worth(job)


def length_column(job: Job) -> Column:
    return Column(tr("Length"), job.units.length, job.units.length_unit, job.units.mm_per_length_unit)


def _board_columns(job: Job) -> list[Column]:
    summed_columns = [count_column(tr("Boards")), volume_column(tr("Volume"), job)]
    summed_columns += [money_column(tr("Value"), job)] if has_prices(job) else []
    return [
        Column(tr("Piece")),
        size_column(tr("Thickness"), job),
        size_column(tr("Width"), job),
        length_column(job),
        *(replace(column, summed=True) for column in summed_columns),
    ]


def _board_rows(job: Job, boards: Mapping[BoardSize, int]) -> Iterator[list[Value]]:
    """By thickness and width, the longest first."""
    pieces, priced = job.piece_by_name, has_prices(job)
    for size in sorted(boards, key=lambda size: (pieces[size[0]].thickness_mm, size[1], size[0], -size[2])):
        piece, count = pieces[size.piece], boards[size]
        m3 = count * piece.thickness_mm * size.width_mm * size.length_mm / 1e9
        value = [m3 * piece.price_per_m3] if priced else []
        yield [piece.name, piece.thickness_mm, size.width_mm, size.length_mm, count, m3, *value]


def _boards_by_log(job: Job, outlooks: Sequence[Outlook]) -> Iterator[list[Value]]:
    for outlook in outlooks:
        for pattern in outlook.run.patterns:
            counts = Counter(board_sizes(pattern) * pattern.parts_per_log)
            boards = {BoardSize(*size): count for size, count in counts.items()}
            yield from ([pattern.log, outlook.run.log, *row] for row in _board_rows(job, boards))


def _log_columns(job: Job) -> list[Column]:
    units = job.units
    per_taper = MM_PER_M_IN_INCHES if units.inches else units.mm_per_size_unit
    values = [money_column(tr("Value"), job), money_column(tr("Value with a scanner"), job)]
    return [
        Column(tr("Log")),
        Column(tr("Log class")),
        size_column(tr("Diameter"), job),
        length_column(job),
        size_column(tr("Bark"), job),
        Column(tr("Taper"), number, f"{units.size_unit}/{units.length_unit}", per_taper),
        Column(tr("Ovality"), number),
        size_column(tr("Sweep"), job),
        volume_column(tr("Log under bark"), job),
        count_column(tr("Boards")),
        volume_column(tr("Volume of boards"), job),
        percent_column(tr("Yield")),
        percent_column(tr("Yield with a scanner")),
        *(values if has_prices(job) else []),
    ]


def _log_rows(job: Job, outlooks: Sequence[Outlook]) -> Iterator[list[Value]]:
    priced, parts = has_prices(job), job.saw.parts_per_log
    for outlook in outlooks:
        for at, (log, pattern) in enumerate(zip(outlook.run.logs, outlook.run.patterns, strict=True)):
            own = outlook.own_patterns.get(at)
            yield [
                log.name,
                outlook.run.log,
                *(log.diameter_mm, log.length_mm, log.bark_mm, log.taper_mm_per_m, log.ovality, log.sweep_mm),
                log.volume_m3,
                len(pattern.boards) * parts,
                pattern.recovered_m3 * parts,
                pattern.yield_percent,
                None if own is None else own.yield_percent,
                *([outlook.values[at], None if own is None else board_value(job, own)] if priced else []),
            ]


def _stacked(by_class: Mapping[str, ResultTable]) -> Sheet:
    """Tables with the same columns as one, after a column that names the class."""
    first = next(iter(by_class.values()))
    rows = [[name, *row] for name, table in by_class.items() for row in table.rows]
    return ResultTable(first.title, [Column(tr("Log class")), *first.columns], rows).sheet()


def _on_demand(title: str, columns: Sequence[Column], rows: Callable[[], Iterable[Sequence[Value]]]) -> Sheet:
    def cells() -> Iterator[list[Cell]]:
        return ([column.cell(value) for column, value in zip(columns, row, strict=True)] for row in rows())

    return Sheet(title, [column.heading_with_unit for column in columns], RowsOnDemand(cells))
