"""What a sheet says of its log, its saw and its yield."""

from __future__ import annotations

from functools import lru_cache

from PySide6.QtGui import QPainter

from sawdesk.drawing.scene import Scene
from sawdesk.drawing.sheets.layout import Strip, text_strip
from sawdesk.drawing.sheets.text import Text, text_width
from sawdesk.drawing.summary import pattern_notes, yield_basis
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.machine import has_bearing, limits_in_force, setting_words
from sawdesk.model.saw import method_name
from sawdesk.model.units import fixed, number, percent, whole
from sawdesk.sawing.figures.balance import wood_balance
from sawdesk.sawing.obstacles import too_big_words

_BETWEEN = " · "


def heading_lines(job: Job, log: LogClass, heading: str | None) -> list[str]:
    """Under a heading of its own, the sheet has yet to name the class."""
    named = [tr("Log class {name}", name=log.name)] if heading else []
    return [_BETWEEN.join([*named, *_log_facts(job, log)]), saw_line(job)]


def sizes_note(job: Job) -> str:
    return tr("Sizes in inches.") if job.units.inches else tr("Sizes in {unit}.", unit=job.units.size_unit)


def _log_facts(job: Job, log: LogClass) -> list[str]:
    units = job.units
    facts = [
        tr("Small end {size} over bark", size=units.size(log.diameter_mm)),
        tr("Length {length}", length=units.length(log.length_mm)),
    ]
    if log.bark_mm:
        facts.append(tr("Bark {size}", size=units.size(log.bark_mm)))
    if log.taper_mm_per_m:
        large = log.diameter_mm + log.taper_mm_per_m * log.length_mm / 1000
        facts.append(tr("Large end {size}", size=f"{units.taped(large)} {units.size_unit}"))
    if log.ovality != 1:
        facts.append(tr("Ovality {ratio}", ratio=number(log.ovality)))
    if log.sweep_mm:
        facts.append(tr("Sweep {size}", size=units.size(log.sweep_mm)))
    return facts


def saw_line(job: Job) -> str:
    saw, size = job.saw, job.units.size
    kind = {"band": tr("Band mill"), "carriage": tr("Carriage"), "gang": tr("Twin or gang saw")}[saw.kind]
    facts = [method_name(saw.method), kind, tr("Kerf {size}", size=size(saw.kerf_mm))]
    if saw.max_rip_depth_mm != 0 or saw.rip_kerf != saw.kerf_mm:
        facts.append(tr("Rip kerf {size}", size=size(saw.rip_kerf)))
    if saw.parts_per_log > 1:
        facts.append(tr("Quartering kerf {size}", size=size(saw.quartering_kerf)))
    cant_kerf = ["cant_kerf_mm"] if saw.cant_kerf != saw.rip_kerf and has_bearing(saw, "cant_kerf_mm") else []
    facts += [setting_words(saw, key, job.units) for key in (*cant_kerf, *limits_in_force(saw))]
    if saw.optimizer == "three-phase":
        facts.insert(1, tr("Three-phase"))
    return _BETWEEN.join(facts)


@lru_cache(maxsize=1)
def _sawn_yield(scene: Scene) -> list[str]:
    """Cached, as a sheet is set to many widths before one is chosen."""
    balance = scene.pattern and wood_balance(scene.job, scene.log, scene.pattern, scene.sequence)
    if not balance or not (balance.nominal_m3 or balance.oversize_m3):
        return []
    return [tr("Yield at sawn sizes: {percent}.", percent=percent(balance.percent(balance.sawn_m3)))]


def yield_strips(scene: Scene, width: float, count: int | None = None) -> list[Strip]:
    """`count` is a plan's. As a plan may saw a log's quarters differently, they get no whole-log figures."""
    job, log, pattern, sequence = scene.job, scene.log, scene.pattern, scene.sequence
    if pattern is None or sequence is None:
        return [text_strip(Text(tr("No piece fits this log."), width, 14, bold=True), 10)]
    quartered = pattern.parts_per_log > 1
    main_cuts = "" if quartered and count is not None else _main_cuts(sequence.main_cut_count)
    strips = [_headline(tr("Yield {percent}", percent=percent(pattern.yield_percent)), width, main_cuts)]
    if count is not None and quartered:
        strips.insert(0, _headline(tr("Quarters to saw: {count}", count=whole(count)), width))
    elif count is not None:
        strips.insert(0, _headline(tr("Logs to saw: {count}", count=whole(count)), width))
    lines = [f"{yield_basis(job, log)}.", *_sawn_yield(scene)]
    if quartered and count is not None:
        lines.append(tr("One quarter: {volume} of boards.", volume=job.units.volume(pattern.recovered_m3)))
    else:
        lines.append(
            tr(
                "One log: {volume} of boards. Cuts in all: {cuts}. Turns: {turns}.",
                volume=job.units.volume(pattern.recovered_m3 * pattern.parts_per_log),
                cuts=fixed(sequence.cut_count, 0),
                turns=fixed(sequence.turn_count, 0),
            )
        )
    notes = pattern_notes(job, log, pattern)
    # A quarter's first note says that all four are alike.
    lines += notes[1:] if quartered and count is not None else notes
    if too_big := too_big_words(job, log):
        lines.remove(too_big)
        strips.append(text_strip(Text(too_big, width, bold=True), 2))
    return [*strips, text_strip(Text(" ".join(lines), width), 1)]


def _main_cuts(count: int) -> str:
    return tr("{label}: {figure}", label=tr("Main-saw cuts"), figure=fixed(count, 0))


def _headline(words: str, width: float, aside: str = "") -> Strip:
    """`aside` stands at the end of the line, or under it if there is no room."""
    large = Text(words, width, 15, bold=True)
    beside = text_width(words, 15, True) + text_width(aside, bold=True) + 6 <= width
    small = Text(aside, width, bold=True, align="right" if beside else "left")
    height = large.height + (0 if beside or not aside else small.height)

    def paint(painter: QPainter) -> None:
        large.paint(painter, 0, 0)
        small.paint(painter, 0, 0.95 * (large.size - small.size) if beside else large.height)

    return Strip(height, paint, 4).kept()
