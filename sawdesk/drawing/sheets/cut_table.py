"""The sheet's list of cuts, with a box to tick for each."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from sawdesk.drawing.legend import piece_letter
from sawdesk.drawing.sheets.cut_marks import paint_tag
from sawdesk.drawing.sheets.layout import PADDING, Strip, band_strip, decorated, row_strip
from sawdesk.drawing.sheets.text import INK, PAPER, Text, font, pen, text_width
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.sawing.cuts import wording
from sawdesk.sawing.cuts.cut import Cut, Product
from sawdesk.sawing.cuts.sequence import CutSequence, Step

_BOX = 9.0
# A group with no more rows than this is not split between columns.
_SHORT_GROUP = 6


class Type(NamedTuple):
    """The sizes of the words and of the settings, and the room above and below a row."""

    words: int
    setting: int
    padding: float


LARGE, SMALL = Type(10, 13, 0.6), Type(9, 11, 0)


class CutRow(NamedTuple):
    """A cut as it is printed."""

    cut: Cut
    setting: str
    measured_from: str
    spacer: str
    gives: str


class CutGroup(NamedTuple):
    """The lines under one heading: cuts, and between them what to do with the wood."""

    title: str
    lines: list[CutRow | str]


def cut_groups(job: Job, sequence: CutSequence) -> list[CutGroup]:
    """Each batch has its heading, but blanks need only a cut or two and share one."""

    def title(step: Step) -> str:
        return (
            wording.heading("trimmer", tr("Cross-cut")) if step.cuts[0].stage == "cross-cut" else step.title
        )

    return [
        CutGroup(heading, [line for step in steps for line in _lines(job, step)])
        for heading, steps in itertools.groupby(sequence.steps, title)
    ]


def _lines(job: Job, step: Step) -> Iterator[CutRow | str]:
    def label(product: Product) -> str:
        if product.board is None:
            return product.label
        return tr("Board {letter}", letter=piece_letter(job, product.board.piece))

    if step.lay_adds_more:
        yield step.lay
    for cut in step.cuts:
        freed = [products for products in (cut.off, cut.left) if products is not None]
        gives = " + ".join(products.named(label) for products in freed)
        if cut.stage == "cross-cut":
            boards = " + ".join(products.named(label) for products in freed if products[0].board is not None)
            gives = f"{step.name}: {boards or gives}"
        spacer = "" if cut.spacer_mm is None else job.units.setting_number(cut.spacer_mm)
        yield CutRow(cut, cut.scale_number, cut.measured_from, spacer, gives)


def cut_strips(job: Job, groups: Sequence[CutGroup], width: float, sizes: Type) -> list[Strip]:
    if not groups:
        return []
    table = _CutTable(job, groups, width, sizes)
    return [replace(table.head, space_before=6).kept(), *itertools.chain(*map(table.group, groups))]


class _CutTable:
    def __init__(self, job: Job, groups: Sequence[CutGroup], width: float, sizes: Type) -> None:
        self._width, self._type = width, sizes
        rows = [line for group in groups for line in group.lines if isinstance(line, CutRow)]
        unit = job.units.size_unit
        headings = (tr("Cut"), tr("Set, {unit}", unit=unit), tr("From"), tr("Spacer"), tr("Gives"))
        least = [text_width(heading, bold=True) for heading in headings]
        settings = {row.setting for row in rows}
        self._tag = max(text_width(str(len(rows)), bold=True) + 4, 11)
        self._fraction = max(map(self._fraction_width, settings))
        whole = max(text_width(each, sizes.setting, True) - self._fraction_width(each) for each in settings)
        reference = max(text_width(words, sizes.words) for words in {row.measured_from for row in rows})
        spacer = max(text_width(words, sizes.words, True) for words in {row.spacer for row in rows})
        self._widths = [
            max(_BOX + 3 + self._tag, least[0]) + 0.5,
            max(whole + self._fraction, least[1]) + 2,
            max(min(reference, width * 0.3), least[2]) + 0.5,
            max(spacer, least[3]) + 0.5 if spacer else 0,
        ]
        self._widths.append(width - 2 * PADDING - sum(each + 2 * PADDING for each in self._widths if each))
        self.head = row_strip(
            [Text(words, each, bold=True) for words, each in zip(headings, self._widths, strict=True) if each]
        )

    def group(self, group: CutGroup) -> list[Strip]:
        band = partial(band_strip, width=self._width, size=self._type.words)
        again = (self.head, band(tr("{title}, continued", title=group.title)))
        rows = [replace(self._strip(line), headings=again) for line in group.lines]
        # No cut stands alone at the head of a column.
        for index in range(0 if len(rows) <= _SHORT_GROUP else len(rows) - 2, len(rows) - 1):
            rows[index] = rows[index].kept()
        return [replace(band(group.title), headings=(self.head,)).kept(), *rows]

    def _fraction_width(self, setting: str) -> float:
        """Settings line up on their whole numbers, so that 37.5 is not taken for 375."""
        return text_width(setting, self._type.setting, True) - text_width(
            re.split(r"[., ]|\d+/", setting)[0], self._type.setting, True
        )

    def _strip(self, line: CutRow | str) -> Strip:
        sizes = self._type
        if isinstance(line, str):
            return row_strip([Text(line, self._width - 2 * PADDING, sizes.words)]).kept()
        number, setting, reference, spacer, gives = self._widths
        short = self._fraction - self._fraction_width(line.setting)
        cells = [
            Text("", number),
            Text(line.setting, setting - short, sizes.setting, bold=True, align="right", spare=short),
            Text(line.measured_from, reference, sizes.words),
            Text(line.spacer, spacer, sizes.words, bold=True, align="right"),
            Text(line.gives, gives, sizes.words),
        ]
        strip = row_strip([cell for cell in cells if cell.width], padding=sizes.padding)
        return decorated(strip, partial(self._paint_marks, line.cut), first=True)

    def _paint_marks(self, cut: Cut, painter: QPainter) -> None:
        """The box to tick, and the number as the diagram shows it, which cannot be read into the setting."""
        middle = self._type.padding + 0.6 * self._type.setting
        painter.setPen(pen(0.8))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(QRectF(PADDING, middle - _BOX / 2, _BOX, _BOX))
        painter.setFont(font(bold=True))
        paint_tag(painter, QRectF(PADDING + _BOX + 3, middle - 5.1, self._tag, 10.2), cut, INK, PAPER)
