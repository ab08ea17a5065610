"""A long tally is often laid out in blocks side by side, under the same headings, to fit one page."""

from __future__ import annotations

from dataclasses import replace

from sawdesk.files.tables.findings import Finding, Weight
from sawdesk.files.tables.grid import MAX_ROWS, Grid
from sawdesk.files.tables.headings import is_total
from sawdesk.model.language import tr
from sawdesk.model.parsing import fold


def stacked_blocks(grid: Grid, header: int, first_row: int) -> Grid | None:
    """The grid with each block under the one before it; None if the headings do not repeat so."""
    blocks = _blocks(grid.rows[header])
    # Under “Sawn” and “Sold”, the same headings tell of the same pieces.
    if not blocks or any(grid.rows.get(header - 1, [])[blocks[1][0] :]):
        return None
    rows = {row: cells for row, cells in grid.rows.items() if row < header}
    rows |= {row: grid.row(row, blocks[0]) for row in range(header, first_row)}
    below = [row for row in grid.rows if row >= first_row]
    lines: dict[int, int] = {}
    moved: dict[tuple[int, int], tuple[int, int]] = {}
    for block in blocks:
        for row in below:
            cells = grid.row(row, block)
            # The word “Total” may stand in the first block only.
            if any(cells) and (block is blocks[0] or not any(map(is_total, grid.row(row, blocks[0])))):
                new = first_row + len(lines)
                rows[new], lines[new] = cells, row
                moved |= {(new, at): (row, column) for at, column in enumerate(block)}
    if len(rows) > MAX_ROWS:
        return Grid.too_large(grid.name)
    note = Finding(Weight.NOTE, tr("Blocks that stand side by side were read one after another."))
    return replace(
        grid, rows=rows, lines=lines, moved=moved, sources=tuple(blocks[0]), findings=(note,), sentences={}
    )


def _blocks(labels: list[str]) -> list[list[int]]:
    """The columns of each block."""
    columns = [at for at, label in enumerate(labels) if label]
    words = [fold(labels[at]) for at in columns]
    size = next((at for at in range(1, len(words)) if words[at] == words[0]), 0)
    if size < 2 or words != words[:size] * (len(words) // size):
        return []
    return [columns[start : start + size] for start in range(0, len(columns), size)]
