"""The paper that a report is laid out for."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from PySide6.QtCore import QLocale, QMarginsF, QSizeF
from PySide6.QtGui import QPageLayout, QPageSize

PaperSize = Literal["A4", "Letter"]
_LETTER_COUNTRIES = {"US", "CA", "MX", "CL", "CO", "CR", "DO", "GT", "NI", "PA", "PH", "PR", "SV", "VE", "BZ"}


@dataclass(frozen=True)
class Paper:
    size: PaperSize = "A4"
    sideways: bool = False

    @staticmethod
    def of_the_system() -> Paper:
        country = QLocale.territoryToCode(QLocale.system().territory())
        return Paper("Letter" if country in _LETTER_COUNTRIES else "A4")

    def page_layout(self) -> QPageLayout:
        size = QPageSize.PageSizeId.Letter if self.size == "Letter" else QPageSize.PageSizeId.A4
        way = QPageLayout.Orientation.Landscape if self.sideways else QPageLayout.Orientation.Portrait
        return QPageLayout(QPageSize(size), way, QMarginsF())

    def size_pt(self) -> QSizeF:
        return self.page_layout().fullRect(QPageLayout.Unit.Point).size()
