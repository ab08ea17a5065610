"""What the Diagram tab says about a board, a cut, and a log that has no diagram yet."""

from __future__ import annotations

from typing import NamedTuple

from sawdesk.drawing.labels import lengths_text, ring_degrees
from sawdesk.drawing.legend import piece_letter
from sawdesk.drawing.scene import Place, Scene
from sawdesk.drawing.sheets.text import unbroken
from sawdesk.drawing.sizes import lot_size, piece_allowance, piece_rules
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import QUARTERSAWN_DEGREES, TOLERANCE_MM, Pattern, sold_m3
from sawdesk.model.units import money
from sawdesk.sawing.cuts.sequence import Cut, CutSequence
from sawdesk.sawing.figures.lots import lot_of
from sawdesk.sawing.figures.money import has_prices
from sawdesk.sawing.obstacles import too_big_words, why_never_cut


class Message(NamedTuple):
    title: str
    text: str = ""


def board_details(scene: Scene, place: Place) -> str:
    job, units, first = scene.job, scene.job.units, place.boards[0]
    lot = lot_of(job, scene.log, first)
    piece, lengths = lot.piece, [board.length_mm for board in place.boards]
    lines = [
        ", ".join([f"{piece_letter(job, piece.name)}: {piece.name}", *piece_rules(piece)]),
        f"{lot_size(units, lot)} {units.size_unit}, {lengths_text(units, lengths)}",
    ]
    if lot.faces_mm is not None:
        narrow, wide = (f"{units.taped(mm)} {units.size_unit}" for mm in lot.faces_mm)
        lines.append(tr("Faces {narrow} and {wide} wide at mid-length", narrow=narrow, wide=wide))
        if piece.sawn_thickness != piece.thickness_mm:
            lines.append(tr("Sawn as {size}", size=units.size(piece.sawn_thickness)))
    elif lot.sawn_width_mm and piece_allowance(units, piece):
        sawn = f"{units.section(piece.sawn_thickness, lot.sawn_width_mm)} {units.size_unit}"
        lines.append(tr("Sawn as {size}", size=sawn))
    if first.start_mm > TOLERANCE_MM:
        lines.append(tr("Starts {distance} from the small end", distance=units.length(first.start_mm)))
    if place.waney:
        lines.append(tr("Has wane, within what the piece allows"))
    angle = ring_degrees(first)
    if first.ring_angle >= QUARTERSAWN_DEGREES:
        lines.append(tr("Rings at {angle}°: quartersawn", angle=angle))
    else:
        lines.append(tr("Rings at {angle}°: flatsawn", angle=angle))
    volume = sold_m3(place.boards, job.piece_by_name)
    worth = f", {money(volume * piece.price_per_m3, job.currency)}" if piece.price_per_m3 else ""
    return "\n".join([*lines, units.volume(volume) + worth])


def cut_caption(cut: Cut) -> Message:
    title = tr("Cut {number} at {words}", number=cut.number, words=cut.words)
    # "Turn it over" above the next cuts too would have the operator turn it again.
    return Message(unbroken(title), unbroken(cut.instruction if cut.first_of_step else cut.title))


def cuts_counted(count: int) -> str:
    return tr("1 cut") if count == 1 else tr("{count} cuts", count=count)


def effort(sequence: CutSequence) -> str:
    cuts, turns = sequence.cut_count, sequence.turn_count
    return ", ".join(
        (
            cuts_counted(cuts),
            tr("1 turn") if turns == 1 else tr("{count} turns", count=turns),
        )
    )


def log_size(job: Job, log: LogClass) -> str:
    return f"Ø {job.units.size(log.diameter_mm)} × {job.units.length(log.length_mm)}"


def standing(job: Job, log: LogClass, pattern: Pattern, *, final: bool, searching: bool) -> str:
    """Whether a better pattern could exist."""
    if job.choices and job.chosen_pattern(log) is not None:
        return tr("Your own pick. It is the one that prints.")
    if log.setup is not None:
        return tr("Your own set-up. It is the one that prints.")
    if pattern.optimal:
        return tr("Proved the best for this method.")
    if not final:
        return (
            tr("Still looking for a better pattern…")
            if searching
            else tr("The best found before the search stopped.")
        )
    if job.saw.optimizer == "three-phase":
        return tr("Found by three-phase. The exact search may give more.")
    return tr("The best found, though not proved best.")


def unpriced_notes(job: Job, pattern: Pattern) -> list[str]:
    """A frame's timbers often have no price, and their log then seems to lose money."""
    sawn = {board.piece for board in pattern.boards}
    letters = [
        piece_letter(job, each.name) for each in job.pieces if each.name in sawn and not each.price_per_m3
    ]
    if not letters or not has_prices(job):
        return []
    return [tr("The margin leaves out pieces with no price: {letters}.", letters=", ".join(letters))]


def why_empty(job: Job, log: LogClass | None, pattern: Pattern | None, *, searching: bool) -> Message:
    """Why there are no boards to show, and what to do about it."""
    if not job.pieces:
        return Message(
            tr("No pieces yet"), tr("Type or paste the sizes that you sell in the table of pieces.")
        )
    if log is None:
        return Message(tr("No logs yet"), tr("Type a diameter and a length in the table of log classes."))
    if not job.enabled_pieces:
        return Message(tr("All pieces are switched off"), tr("Tick at least one in the table of pieces."))
    if searching:
        return Message(tr("Searching…"))
    if pattern is None:
        return Message(tr("The search was stopped"), tr("It starts again at your next change."))
    if log.setup is not None:
        return Message(tr("Your set-up gives no board"), tr("No piece fits any of its flitches or slices."))
    return Message(tr("Nothing fits this log"), too_big_words(job, log) or _why_nothing_fits(job, log))


def _why_nothing_fits(job: Job, log: LogClass) -> str:
    pieces = [piece for piece in job.enabled_pieces if job.worth_per_m3(piece)]
    short_enough = [piece for piece in pieces if min(piece.lengths_mm, default=0) <= log.length_mm]
    if not short_enough:
        return tr("It is shorter than every allowed length. Allow a shorter one, or use a longer log.")
    smallest = min(short_enough, key=lambda piece: piece.sawn_thickness**2 + piece.sawn_width**2)
    obstacle = why_never_cut(job, smallest, [log])
    if obstacle is not None and not obstacle.too_large:
        return f"{quoted(smallest.name)}: {obstacle.text}"
    if obstacle is None and job.by_profit:
        return tr("No board that fits it earns more than its cuts cost and its chips would fetch.")
    return tr(
        "Even {piece} is too large for it with this method. Add a smaller piece, or use a larger log.",
        piece=quoted(smallest.name),
    )
