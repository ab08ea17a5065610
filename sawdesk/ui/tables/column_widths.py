"""Shares a table's width among its columns, so that the common ones need no scrolling."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from PySide6.QtGui import QFont, QFontMetrics

from sawdesk.files.tables.columns import Kind
from sawdesk.ui.tables.painting import PADDING, small_font
from sawdesk.ui.tables.table_model import TableModel
from sawdesk.ui.tables.wording import short_titles

_MEASURED_ROWS = 60
# In digits: the most that a list of lengths or a name asks for, and the most that a number does.
_TEXT, _NUMBER = 22, 13
# Long names give way down to this, before the numbers are pushed out of sight.
_LEAST_NAME = 12


class Fit(NamedTuple):
    """`titles` are the abbreviations that stand in for long headings. Both are by column."""

    widths: dict[int, int]
    titles: dict[int, str]


def fit_columns(
    model: TableModel, shown: Sequence[int], font: QFont, room: int, dragged: Mapping[int, int]
) -> Fit:
    """Each column is as wide as its text, and the names take what is left."""
    cells = {at: _cells_width(model, at, QFontMetrics(font)) for at in shown}
    metrics = QFontMetrics(small_font(font))

    def width(at: int, title: str) -> int:
        heading = max(map(metrics.horizontalAdvance, (title, model.heading(at)[1]))) + 2 * PADDING
        return dragged.get(at, max(cells[at], heading))

    fit = Fit({at: width(at, model.heading(at)[0]) for at in shown}, {})
    shorter = short_titles()
    short = {at: shorter[model.columns[at].key] for at in shown if model.columns[at].key in shorter}
    for at in sorted(short, key=lambda at: width(at, short[at]) - fit.widths[at]):
        if sum(fit.widths.values()) > room and width(at, short[at]) < fit.widths[at]:
            fit.widths[at], fit.titles[at] = width(at, short[at]), short[at]
    if 0 not in dragged:
        wanted, least = fit.widths.pop(0), _LEAST_NAME * QFontMetrics(font).horizontalAdvance("0")
        left = room - sum(fit.widths.values())
        beside_common = room - sum(taken for at, taken in fit.widths.items() if not model.columns[at].rare)
        # If the rare columns must scroll in any case, the names need not give way to them.
        fit.widths[0] = left if left >= min(wanted, least) else min(wanted, max(beside_common, least))
    return fit


def _cells_width(model: TableModel, column: int, metrics: QFontMetrics) -> int:
    texts = {model.brief_text(row, column) for row in range(min(len(model.rows), _MEASURED_ROWS))}
    texts |= {model.placeholder(0, column), "000"}
    kind = model.columns[column].kind
    most = metrics.horizontalAdvance("0") * (_TEXT if kind in (Kind.TEXT, Kind.LENGTHS) else _NUMBER)
    tick = metrics.height() + PADDING + 2 if kind is Kind.TEXT and model.table == "pieces" else 0
    widest = min(max(map(metrics.horizontalAdvance, texts)), most) + tick
    return max(widest, metrics.horizontalAdvance(model.placeholder(len(model.rows), column))) + 2 * PADDING
