"""A stem from the side, butt at the left: its cuts’ distances above it, and its logs named below."""

from __future__ import annotations

from dataclasses import dataclass

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFontMetricsF, QPainter, QPolygonF

from sawdesk.drawing.style import DiagramStyle, blend
from sawdesk.model.job import Job
from sawdesk.model.stem import Stem
from sawdesk.planning.bucking import wording
from sawdesk.planning.bucking.result import BuckedStem, Part

_HATCHING = {"rot": Qt.BrushStyle.DiagCrossPattern, "crook": Qt.BrushStyle.BDiagPattern}
_LINES_ABOVE, _LINES_BELOW = 2.4, 3.4
_LOG_COLOURS = "#e3b566", "#d39b4b"


@dataclass(frozen=True)
class StemView:
    """Diameters are drawn `thickening` times their size. Without `captions`, a log shows only its number."""

    job: Job
    stem: Stem
    cut: BuckedStem | None
    rect: QRectF
    style: DiagramStyle
    thickening: float = 1
    captions: bool = True

    @property
    def scale(self) -> float:
        """Device units to the mm along the stem."""
        return min(self.rect.width() / self.stem.top_mm, self._room / self.stem.thickest_mm)

    def x(self, along_mm: float) -> float:
        return self.rect.left() + along_mm * self.scale

    def along(self, x: float) -> float:
        return min(max((x - self.rect.left()) / self.scale, self.stem.butt_mm), self.stem.top_mm)

    def band(self, from_mm: float, to_mm: float) -> QRectF:
        """What a stretch takes up, with its caption."""
        top = self._axis - self._half(self.stem.thickest_mm) - 0.4 * self._line
        bottom = self._foot + (_LINES_BELOW if self.captions else 1.4) * self._line
        return QRectF(QPointF(self.x(from_mm), top), QPointF(self.x(to_mm), bottom))

    def cut_places(self) -> list[float]:
        cut = self.cut
        if cut is None:
            return sorted(self.stem.cuts_mm)
        return [part.to_mm for part in cut.parts() if cut.ends_at_a_cut(part)]

    def paint(self, painter: QPainter) -> None:
        inks, stem = self.style.inks, self.stem
        painter.save()
        painter.setFont(self.style.sized_font())
        painter.setPen(Qt.PenStyle.NoPen)
        self._fill(
            painter, stem.butt_mm, stem.top_mm, QColor(inks.paper if self.style.monochrome else inks.far_wood)
        )
        for count, log in enumerate(self.cut.logs if self.cut else ()):
            colour = inks.far_bark if self.style.monochrome else _LOG_COLOURS[count % 2]
            self._fill(painter, log.from_mm, log.to_mm, QColor(colour))
        for defect in stem.defects:
            hatching = QBrush(blend(inks.blade, "#000000", 0.3), _HATCHING[defect.kind])
            self._fill(painter, max(defect.from_mm, stem.butt_mm), min(defect.to_mm, stem.top_mm), hatching)
        painter.setPen(self.style.pen(inks.outline, 1.1))
        self._fill(painter, stem.butt_mm, stem.top_mm, Qt.BrushStyle.NoBrush)
        self._paint_cuts(painter)
        for part in self.cut.parts() if self.cut else ():
            self._paint_caption(painter, part)
        painter.restore()

    @property
    def _line(self) -> float:
        return 1.25 * self.style.text_size

    @property
    def _room(self) -> float:
        below = _LINES_BELOW if self.captions else 1.4
        return max(self.rect.height() - (_LINES_ABOVE + below) * self._line, 4)

    @property
    def _axis(self) -> float:
        return self.rect.top() + _LINES_ABOVE * self._line + self._room / 2

    @property
    def _foot(self) -> float:
        return self._axis + self._half(self.stem.thickest_mm)

    @property
    def shown_thickening(self) -> float:
        """A short, thick stem has no room to be thickened."""
        return max(min(self.thickening, int(self._room / (self.stem.thickest_mm * self.scale))), 1)

    def _half(self, diameter_mm: float) -> float:
        return diameter_mm * self.scale * self.shown_thickening / 2

    def _fill(
        self, painter: QPainter, from_mm: float, to_mm: float, brush: QBrush | QColor | Qt.BrushStyle
    ) -> None:
        left, scale, axis, half = self.rect.left(), self.scale, self._axis, self._half(1)
        edge = [(left + along * scale, size * half) for along, size in self.stem.stretch(from_mm, to_mm)]
        painter.setBrush(brush)
        painter.drawPolygon(
            QPolygonF(
                [*(QPointF(x, axis - y) for x, y in edge), *(QPointF(x, axis + y) for x, y in edge[::-1])]
            )
        )

    def _paint_cuts(self, painter: QPainter) -> None:
        """A distance that would touch the one before it goes a line higher, or else is left to the table."""
        inks, top = self.style.inks, self._axis - self._half(self.stem.thickest_mm)
        free_from = [-1e9, -1e9]
        for place in self.cut_places():
            forced = any(abs(place - mark) < 1e-3 for mark in self.stem.cuts_mm)
            font, x, words = (
                self.style.sized_font(bold=forced),
                self.x(place),
                wording.tape(self.job.units, place),
            )
            width = QFontMetricsF(font).horizontalAdvance(words)
            left = min(max(x - width / 2, self.rect.left()), self.rect.right() - width)
            row = next((row for row, free in enumerate(free_from) if left >= free), None)
            painter.setPen(self.style.pen(inks.blade if forced else inks.face, 2.4 if forced else 1.3))
            painter.drawLine(QLineF(x, top - 0.3 * self._line, x, self._foot + 0.3 * self._line))
            if row is not None:
                free_from[row] = left + width + 0.4 * self._line
                painter.setFont(font)
                painter.setPen(QColor(inks.blade if forced else inks.text))
                painter.drawText(QPointF(left, top - (0.5 + row) * self._line), words)

    def _paint_caption(self, painter: QPainter, part: Part) -> None:
        assert self.cut is not None
        job, name = self.job, wording.part_name(self.job, part)
        choices = [[name]]
        if part.number:
            log = self.cut.logs[part.number - 1]
            length, worth = wording.tape(job.units, log.length_mm), wording.worth(job, log.worth)
            top = f"Ø {wording.diameter(job.units, log.diameter_mm)}"
            full = [[name, f"{length} · {top}", worth], [length, top, worth]] if self.captions else []
            choices = [*full, [name], [str(part.number)]]
        fonts = [self.style.sized_font(bold=bool(part.number) and not row) for row in range(3)]
        left, right = self.x(part.from_mm), self.x(part.to_mm)
        for lines in choices:
            widths = [
                QFontMetricsF(font).horizontalAdvance(line) for font, line in zip(fonts, lines, strict=False)
            ]
            if max(widths) + 0.3 * self._line <= right - left:
                painter.setPen(QColor(self.style.inks.text if part.number else self.style.inks.quiet_text))
                for row, (line, width) in enumerate(zip(lines, widths, strict=True)):
                    painter.setFont(fonts[row])
                    painter.drawText(
                        QPointF((left + right - width) / 2, self._foot + (1.1 + row) * self._line), line
                    )
                return
