"""Says in words why a piece is never cut, and when a log is too big for the saw."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.machine import lifted, limits_in_force, setting_words
from sawdesk.model.piece import Piece
from sawdesk.model.saw import Saw
from sawdesk.sawing.fit import is_long_enough, is_too_big, least_diameter, may_be_cut, middle_cut_mm

_RULES = ("heart", "edges", "grain")


class Obstacle(NamedTuple):
    """A sentence about a piece, which it does not name. `keys` are the piece's own cells at fault.

    With `too_large` the piece is just too large or too long, whatever the rules and the machine.
    """

    text: str
    keys: frozenset[str] = frozenset()
    too_large: bool = False


def too_big_words(job: Job, log: LogClass) -> str:
    """Empty if the main saw can cut through the log's middle."""
    saw, units = job.saw, job.units
    if saw.max_cut_mm is None or not is_too_big(log, saw):
        return ""
    sizes = tr(
        "This log is too big for the saw: it is {size} at the butt, and the widest cut is {most}.",
        size=units.setting(middle_cut_mm(log, saw)),
        most=units.size(saw.max_cut_mm),
    )
    result = (
        tr("It cannot be quartered.") if saw.parts_per_log > 1 else tr("No cut can pass near its middle.")
    )
    return f"{sizes} {result}"


def why_never_cut(job: Job, piece: Piece, logs: Sequence[LogClass] | None = None) -> Obstacle | None:
    """What keeps the piece out of all of those logs, by default the job's. None if nothing is known to."""
    logs = job.logs if logs is None else logs

    def fits(piece: Piece, saw: Saw) -> bool:
        # Only these two limits ask how thick a flitch can be.
        pieces = job.enabled_pieces if saw.max_cut_mm or saw.min_last_mm else ()
        thickest = max(each.sawn_thickness for each in (piece, *pieces))
        return any(may_be_cut(piece, log, saw, thickest) for log in reversed(logs))

    if not logs or fits(piece, job.saw):
        return None
    limits = limits_in_force(job.saw)
    if fits(piece, lifted(job.saw, *limits)):
        alone = [key for key in limits if fits(piece, lifted(job.saw, key))]
        needed = [key for key in limits if not fits(piece, lifted(job.saw, *set(limits) - {key}))]
        named = ", ".join(setting_words(job.saw, key, job.units) for key in alone or needed or limits)
        return Obstacle(tr("Never cut, because of the saw: {limits}.", limits=named))
    if not any(is_long_enough(log, piece) for log in logs):
        live = tr(
            "Never cut: a live-edged board has the log’s whole length, which is not one of its lengths."
        )
        text = live if piece.edges == "live" else tr("Fits no log: none is long enough.")
        return Obstacle(text, frozenset({"lengths_mm"}), too_large=piece.edges != "live")
    diameter = least_diameter(Job(job.saw, logs=tuple(logs)), piece)
    rules = [key for key in _RULES if getattr(piece, key) != getattr(Piece, key)]
    if diameter is None or math.isinf(diameter):
        return _rule_obstacle(job.saw, piece, rules)
    # Rounded up, so that a log of the diameter shown does take the piece.
    step = job.units.mm_per_size_unit / 8 if job.units.inches else 1
    size = job.units.size(math.ceil(diameter / step - 1e-6) * step)
    for key in rules:
        if fits(replace(piece, **{key: getattr(Piece, key)}), job.saw):
            text = tr(
                "Fits no log: with {rule} it needs a diameter of {size}.", rule=_rule(piece, key), size=size
            )
            return Obstacle(text, frozenset({key}))
    return Obstacle(tr("Fits no log: it needs a diameter of {size}.", size=size), too_large=True)


def _rule_obstacle(saw: Saw, piece: Piece, rules: list[str]) -> Obstacle:
    """For rules that no diameter would meet."""
    if saw.parts_per_log > 1:
        text = tr("Never cut: this quarter method gives no board with {rule}.", rule=_rule(piece, rules[0]))
        return Obstacle(text, frozenset(rules[:1]))
    if piece.edges == "live" and piece.grain == "quarter":
        text = tr("Never cut: a live-edged board spans the log, so it does not count as quartersawn.")
        return Obstacle(text, frozenset({"grain"}))
    text = tr("Never cut: the logs bend too much for the pith to stay in its middle third.")
    return Obstacle(text, frozenset({"heart"}))


def _rule(piece: Piece, key: str) -> str:
    grain = tr("quartersawn grain") if piece.grain == "quarter" else tr("flatsawn grain")
    return {"heart": tr("a boxed heart"), "edges": tr("live edges"), "grain": grain}[key]
