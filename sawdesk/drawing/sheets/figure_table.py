"""The office's figures on a sheet: where the log's wood goes, what it earns, and how it scales."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import replace

from sawdesk.drawing.scene import Scene
from sawdesk.drawing.sheets.layout import PADDING, Strip, band_strip, row_strip, text_strip
from sawdesk.drawing.sheets.text import Text, text_width
from sawdesk.drawing.summary import Figure, figure_rows, group_title


def figure_groups(scene: Scene, *, money: bool) -> list[list[Figure]]:
    if scene.pattern is None or scene.sequence is None:
        return []
    rows = figure_rows(scene.job, scene.log, scene.pattern, scene.sequence)
    shown = ("balance", "scale", "money") if money else ("balance", "scale")
    groups = itertools.groupby(rows, lambda row: row.group)
    return [list(group) for name, group in groups if name in shown]


def figure_table(figures: Sequence[Figure], width: float) -> list[Strip]:
    amount = max(text_width(figure.amount, bold=True) for figure in figures) + 0.5
    share = max(text_width(figure.share, bold=True) for figure in figures)
    widths = [amount, share + 0.5] if share else [amount]
    label = width - sum(widths) - 2 * PADDING * (len(widths) + 1)

    def row(figure: Figure) -> Strip:
        cells = zip((figure.amount, figure.share), widths, strict=False)
        texts = (Text(cell, each, bold=figure.total, align="right") for cell, each in cells)
        return row_strip([Text(figure.label, label, bold=figure.total), *texts], padding=0.8)

    *rows, last = map(row, figures)
    band = replace(band_strip(group_title(figures[0].group), width), space_before=6)
    return [band.kept(), *(each.kept() for each in rows), last]


def figure_paragraph(figures: Sequence[Figure], width: float) -> list[Strip]:
    """The same figures run together, where a table would cost the sheet a second page."""
    listed = "; ".join(f"{figure.label} {figure.value}" for figure in figures)
    return [text_strip(Text(f"{group_title(figures[0].group)}: {listed}.", width), 2)]
