"""The sizes and rules of pieces and boards, in the words that screen and paper share."""

from __future__ import annotations

import re

from sawdesk.model import limits
from sawdesk.model.language import tr
from sawdesk.model.pattern import TOLERANCE_MM
from sawdesk.model.piece import Piece
from sawdesk.model.units import Units
from sawdesk.sawing.figures.lots import Lot, varies_in_width


def piece_size(units: Units, piece: Piece) -> str:
    """As in “25 × 150”, “1 × 4–12” or “2 × 16+”."""
    least = units.section(piece.thickness_mm, piece.width_mm)
    if not varies_in_width(piece):
        return least
    if piece.max_width_mm is None or piece.max_width_mm >= limits.SIZE.most:
        return f"{least}+"
    return f"{least}–{units.dimension(piece.max_width_mm)}"


def piece_words(units: Units, piece: Piece) -> str:
    """Its size, after its name where that says more than the size."""

    def plain(text: str) -> str:
        return re.sub(r"[\s×xX]+", " ", text).replace("–", "-")

    size = piece_size(units, piece)
    return size if plain(piece.name) == plain(size) else f"{piece.name} ({size})"


def piece_rules(piece: Piece) -> list[str]:
    """What its boards must be, besides their size."""
    rules = (
        (piece.edges == "live", tr("live edges")),
        (piece.heart == "boxed", tr("boxed heart")),
        (piece.grain == "quarter", tr("quartersawn")),
        (piece.grain == "flat", tr("flatsawn")),
    )
    return [words for holds, words in rules if holds]


def unnamed_rules(piece: Piece) -> list[str]:
    """The rules that its name does not already tell."""
    return [rule for rule in piece_rules(piece) if rule not in piece.name.lower()]


def piece_allowance(units: Units, piece: Piece) -> str:
    """How it is sawn, where that is not as it is sold."""
    wider = piece.sawn_width - piece.width_mm
    thickness = units.dimension(piece.sawn_thickness)
    if piece.edges == "live" or abs(wider) <= TOLERANCE_MM:
        if piece.sawn_thickness == piece.thickness_mm:
            return ""
        if varies_in_width(piece):
            return tr("sawn {thickness} thick", thickness=thickness)
    if not varies_in_width(piece):
        return tr("sawn {size}", size=units.section(piece.sawn_thickness, piece.sawn_width))
    by = units.dimension(abs(wider))
    if wider > 0:
        return tr("sawn {thickness} thick and {size} wider", thickness=thickness, size=by)
    return tr("sawn {thickness} thick and {size} narrower", thickness=thickness, size=by)


def lot_size(units: Units, lot: Lot) -> str:
    """As sold."""
    if lot.faces_mm is None:
        return units.section(lot.piece.thickness_mm, lot.sold_width_mm)
    return f"{units.dimension(lot.piece.thickness_mm)} × {units.taped(lot.sold_width_mm)}"


def lot_faces(units: Units, lot: Lot) -> str:
    """Empty for square edges."""
    if lot.faces_mm is None:
        return ""
    narrow, wide = map(units.taped, lot.faces_mm)
    return tr("faces {narrow} and {wide}", narrow=narrow, wide=wide)
