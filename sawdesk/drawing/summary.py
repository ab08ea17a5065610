"""A pattern's boards and figures as text, shared by the window and the sheets."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from sawdesk.drawing.legend import piece_letter
from sawdesk.drawing.sizes import lot_faces, lot_size, piece_rules
from sawdesk.model import scales
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.limits import most_boards
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Pattern
from sawdesk.model.units import MM_PER_INCH, fixed, money, percent, rounded
from sawdesk.sawing.cuts.sequence import CutSequence
from sawdesk.sawing.figures.balance import Balance, wood_balance
from sawdesk.sawing.figures.kerf_loss import kerf_loss_note
from sawdesk.sawing.figures.lots import lots
from sawdesk.sawing.figures.money import Earnings, earnings, has_prices
from sawdesk.sawing.obstacles import too_big_words
from sawdesk.sawing.overlap import end_area_mm2

Group = Literal["yield", "balance", "money", "scale"]


@dataclass(frozen=True)
class BoardRow:
    """The boards of one piece, width and length in the pattern, which for a quarter method is one quarter.

    `details` are the faces of a live-edged board and the rules of its piece.
    """

    piece: str
    letter: str
    size: str
    length: str
    count: str
    volume: str
    details: str


class Figure(NamedTuple):
    """`share` is a second, short figure such as a percentage. A `total` closes the rows above it."""

    group: Group
    label: str
    amount: str
    share: str = ""
    total: bool = False

    @property
    def value(self) -> str:
        return f"{self.amount} ({self.share})" if self.share else self.amount


def board_rows(job: Job, pattern: Pattern, log: LogClass | None = None) -> list[BoardRow]:
    """`log` is for one that is not a class of the job."""
    units = job.units
    return [
        BoardRow(
            lot.piece.name,
            piece_letter(job, lot.piece.name),
            lot_size(units, lot),
            units.length(lot.length_mm),
            fixed(lot.boards, 0),
            units.volume(lot.sold_m3),
            ", ".join(filter(None, (*piece_rules(lot.piece), lot_faces(units, lot)))),
        )
        for lot in lots(job, log or job.log_by_name[pattern.log], pattern)
    ]


def group_title(group: Group) -> str:
    return {
        "yield": tr("Yield"),
        "balance": tr("Wood of one log"),
        "money": tr("Money for one log"),
        "scale": tr("Log scale and overrun"),
    }[group]


def yield_basis(job: Job, log: LogClass) -> str:
    """Names the volume that a yield is a share of."""
    volume = job.units.volume(log.volume_m3)
    if log.taper_mm_per_m:
        return tr("Sold volume over the log’s {volume} under bark (Smalian)", volume=volume)
    return tr("Sold volume over the log’s {volume} under bark", volume=volume)


def pattern_notes(job: Job, log: LogClass, pattern: Pattern) -> list[str]:
    """What a reader must know so as not to misread the pattern."""
    notes = []
    if pattern.parts_per_log > 1:
        notes.append(tr("This is one quarter. All four are sawn alike."))
    if job.saw.optimizer == "three-phase" and not log.is_cylinder:
        notes.append(tr("Three-phase uses only the largest cylinder inside this log."))
    if too_big := too_big_words(job, log):
        notes.append(too_big)
    counts, most = [len(block.boards) for block in pattern.blocks], most_boards(len(job.logs))
    if not pattern.optimal and sum(counts) + max(counts, default=0) > most:
        notes.append(tr("A pattern holds at most {count} boards, so wood may be left unsawn.", count=most))
    if kerf_loss := kerf_loss_note(job, log, pattern):
        notes.append(kerf_loss)
    return notes


def figure_rows(
    job: Job, log: LogClass, pattern: Pattern, sequence: CutSequence | None = None
) -> list[Figure]:
    """Money comes only for a job with prices, and log scales only for one in inches."""
    balance = wood_balance(job, log, pattern, sequence)
    figures = [*_yield_figures(job, log, pattern, balance), *_balance_figures(job, balance)]
    if has_prices(job):
        figures += _money_figures(job, earnings(job, log, pattern, balance, sequence))
    if job.units.inches:
        figures += _scale_figures(job, log, balance)
    return figures


def _yield_figures(job: Job, log: LogClass, pattern: Pattern, balance: Balance) -> Iterator[Figure]:
    units, quartered = job.units, pattern.parts_per_log > 1
    yield Figure("yield", tr("Yield, of the log under bark"), percent(pattern.yield_percent))
    if balance.nominal_m3 or balance.oversize_m3:
        yield Figure("yield", tr("Yield at sawn sizes"), percent(balance.percent(balance.sawn_m3)))
    if quartered:
        yield Figure("yield", tr("Boards from a quarter"), units.volume(pattern.recovered_m3))
    whole = tr("Boards from the log") if quartered else tr("Volume of boards")
    yield Figure("yield", whole, units.volume(balance.sold_m3))
    area_mm2 = end_area_mm2(job, log, pattern.boards)
    if units.inches:
        area = tr("{area} sq in", area=fixed(area_mm2 / MM_PER_INCH**2, 1))
    else:
        area = f"{fixed(area_mm2 / 100, 1)} cm²"
    yield Figure("yield", tr("Area in a quarter") if quartered else tr("Area of boards"), area)
    yield Figure("yield", tr("Quartersawn share"), percent(pattern.quartersawn_percent(job.piece_by_name), 0))


def _balance_figures(job: Job, balance: Balance) -> Iterator[Figure]:
    """Slabs and edgings, being what is left, take up the rounding, so that the column adds up as written."""
    units = job.units
    optional = (
        (tr("Oversize"), balance.oversize_m3),
        (tr("Less nominal size"), -balance.nominal_m3),
        (tr("Less wane"), -balance.wane_m3),
        (tr("Left on by the scale"), balance.scale_m3),
    )
    parts = [
        (tr("Boards as sold"), balance.sold_m3),
        *((label, m3) for label, m3 in optional if units.rounded_m3(m3)),
        (tr("Sawdust"), balance.sawdust_m3),
    ]
    for label, m3 in parts:
        yield Figure("balance", label, units.volume(m3), percent(balance.percent(m3)))
    rest = units.rounded_m3(balance.log_m3) - sum(units.rounded_m3(m3) for _, m3 in parts)
    share = 100 - sum(rounded(balance.percent(m3), 1) for _, m3 in parts)
    yield Figure("balance", tr("Slabs and edgings"), units.volume(max(rest, 0)), percent(max(share, 0)))
    yield Figure("balance", tr("Log under bark"), units.volume(balance.log_m3), percent(100), total=True)


def _money_figures(job: Job, earned: Earnings) -> Iterator[Figure]:
    units = job.units

    def figure(label: str, amount: float, total: bool = False) -> Figure:
        return Figure("money", label, money(amount, job.currency), total=total)

    yield figure(tr("Boards"), earned.board_value)
    for label, amount in (
        (tr("Chips"), earned.chips_value),
        (tr("Sawdust"), earned.sawdust_value),
        (tr("Log cost"), -earned.log_cost),
        (tr("Sawing cost"), -earned.sawing_cost),
    ):
        if amount:
            yield figure(label, amount)
    yield figure(tr("Margin for a log"), earned.margin, total=True)
    per_volume = tr("Margin per {unit} of log", unit=units.price_unit)
    yield figure(per_volume, earned.margin_per_m3 * units.m3_per_price_unit)
    yield figure(tr("Most to pay for this log"), earned.break_even_cost)


def _scale_figures(job: Job, log: LogClass, balance: Balance) -> Iterator[Figure]:
    for label, scale in (
        (tr("Doyle"), scales.doyle(log)),
        (tr("International 1/4"), scales.international(log)),
    ):
        overrun = scales.overrun_percent(balance.sold_m3, scale)
        share = "" if overrun is None else ("+" if overrun >= 0.5 else "") + percent(overrun, 0)
        yield Figure("scale", label, f"{fixed(scale, 0)} {job.units.volume_unit}", share)
