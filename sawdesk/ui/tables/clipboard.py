"""Copies blocks of cells to, and pastes them from, a spreadsheet or an e-mail."""

from __future__ import annotations

from dataclasses import replace
from typing import get_args

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

from sawdesk.files.reading import check_size
from sawdesk.files.tables.amounts import Basis, basis_of
from sawdesk.files.tables.cells import Notation
from sawdesk.files.tables.columns import Kind
from sawdesk.files.tables.conventions import likely_length_unit, mark_shown, measures_in
from sawdesk.files.tables.delimited import join_rows, split_rows, text_grid
from sawdesk.files.tables.grid import Grid
from sawdesk.files.tables.guessing import is_data, is_numeric, is_section, mostly
from sawdesk.files.tables.headings import UNIT_ROLES, is_total, match_headings
from sawdesk.files.tables.layout import Layout, find_layout
from sawdesk.files.tables.tally_layout import read_as
from sawdesk.files.tables.widths import widths_in_cell
from sawdesk.model.errors import UserError
from sawdesk.model.job import Table
from sawdesk.model.language import decimal_mark, tr
from sawdesk.model.units import MM_PER_UNIT, Units
from sawdesk.ui.tables.import_dialog import import_grids
from sawdesk.ui.tables.table_view import TableView

# Goes with our own copies, so that they keep their sizes in a job with another unit.
_OWN_COPY = "application/x-sawdesk-cells"


def copy(view: TableView, *, headings: bool = False) -> None:
    model, places = view.rows, view.selected_places()
    rows = sorted({row for row, _ in places} - {len(model.rows)})
    columns = sorted({column for _, column in places})
    if not rows:
        return
    block = [[model.text(row, column) for column in columns] for row in rows]
    if headings:
        block.insert(
            0, [f"{title} ({unit})" if unit else title for title, unit in map(model.heading, columns)]
        )
    content = QMimeData()
    content.setText(join_rows(block))
    content.setData(_OWN_COPY, f"{model.units.unit} {decimal_mark()}".encode())
    QGuiApplication.clipboard().setMimeData(content)


def paste(view: TableView) -> None:
    """A plain block goes in at the cursor. A list with its own shape goes through the import's preview."""
    model, content = view.rows, QGuiApplication.clipboard().mimeData()
    text = content.text() if content is not None else ""
    if not text.strip():
        return
    check_size(text.encode(errors="replace"))
    grid = Grid.of(split_rows(text, "\t"), delimiter="\t")
    if grid.refusal:
        raise UserError(grid.refusal)
    places = view.selected_places() or [(len(model.rows), 0)]
    top, left = places[0][0], min(column for _, column in places)
    columns = [column for column in view.shown_columns() if column >= left]
    own = _own_notation(content)
    if grid.width == 1 and not own and _is_list(listed := text_grid(text), grid, view, left):
        import_grids(view, model.document, [listed], tr("Pasted text"), model.table)
    elif (
        grid.width > len(columns) or _has_headings(grid) or (not own and _needs_preview(grid, view, columns))
    ):
        import_grids(view, model.document, [grid], tr("Pasted text"), model.table)
    else:
        _paste_block(view, grid, top, columns[: grid.width], own)


def _own_notation(content: QMimeData) -> Notation | None:
    named, _, mark = bytes(content.data(_OWN_COPY).data()).decode(errors="replace").partition(" ")
    return next((Notation.of(Units(unit), mark) for unit in MM_PER_UNIT if unit == named), None)


def _paste_block(
    view: TableView, grid: Grid, top: int, columns: list[int], notation: Notation | None
) -> None:
    """One value fills the whole selection."""
    model, height = view.rows, max(grid.rows, default=0) + 1
    is_one_value = (height, grid.width) == (1, 1)
    if is_one_value:
        cells = view.selected_cells() or [(top, "name")]
        # A whole column is selected with its empty last row, which is not meant to become a row.
        texts = dict.fromkeys([cell for cell in cells if cell[0] < len(model.rows)] or cells, grid.cell(0, 0))
    else:
        keys = [model.columns[column].key for column in columns]
        texts = {(top + row, key): grid.cell(row, at) for row in range(height) for at, key in enumerate(keys)}
    if model.enter(texts, tr("Paste"), notation or _notation_of(texts, model.units)) and not is_one_value:
        view.select(list(range(top, min(top + height, len(model.rows)))), columns)


def _notation_of(texts: dict[tuple[int, str], str], units: Units) -> Notation:
    """The decimal mark that a block shows, and for a job in inches whether its lengths are inches too."""
    mark = mark_shown(text for (_, key), text in texts.items() if key not in ("name", "lengths_mm"))
    roles = {"lengths_mm": "lengths_mm", "name": "size", "thickness_mm": "size"}
    lengths = [
        measure.amount
        for (_, key), text in texts.items()
        if units.inches and key in roles and not (key != "lengths_mm" and text.isdigit())
        for of, measure in measures_in([text], roles[key], mark)
        if of == "lengths_mm" and measure.unit is None
    ]
    is_inches = likely_length_unit("pieces", lengths, "in", ".") == "in"
    notation = Notation.of(units, mark)
    return replace(notation, length_unit="in") if is_inches else notation


def _is_list(listed: Grid, lines: Grid, view: TableView, column: int) -> bool:
    """Whether text with no tabs is rows of a table, as from a CSV file or an e-mail, and not one column."""
    cells, selected = lines.column(0), view.selected_rows()
    if view.rows.columns[column].kind is Kind.LENGTHS or (column == 0 and len(selected) == len(cells)):
        return False
    if view.rows.columns[column].key == "width_mm" and mostly(
        lambda cell: is_numeric(cell) or widths_in_cell(cell), cells
    ):
        return False
    if mostly(is_numeric, cells) and (column > 0 or not all("," in cell for cell in cells)):
        return False
    layout = find_layout(listed, read_as(view.rows.table))
    if layout.is_unfolded or (layout.is_typed and _orders(layout) and (not selected or len(cells) > 1)):
        return True
    rows = [
        row for row in listed.rows.values() if sum(is_numeric(cell) or is_section(cell) for cell in row) > 1
    ]
    return len(rows) > 1 or (len(rows) == 1 and (not selected or len(cells) > 1))


def _orders(layout: Layout) -> bool:
    """Whether typed lines give more than the names and sizes that a cell takes by itself."""
    lines = list(layout.grid.sentences.values())
    return bool(set(layout.roles) - {"name", "size"}) and not all(map(is_section, lines))


def _has_headings(grid: Grid) -> bool:
    """Headings stand over numbers: “Code” alone, or over other words, may well be a name."""
    for cells in list(grid.rows.values())[:20]:
        if is_data(cells) or any(map(is_numeric, cells)):
            return False
        if (
            len(grid.rows) > 1
            and grid.width > 1
            and any(any(match_headings(table, cells)) for table in get_args(Table))
        ):
            return True
    return False


def _needs_preview(grid: Grid, view: TableView, columns: list[int]) -> bool:
    """Whether whole rows from elsewhere would land in the wrong columns, or bring their totals along."""
    model = view.rows
    if columns[0] != 0 or grid.width < 2:
        return False
    if any(is_total(cell) for cell in list(grid.rows.values())[-1]):
        return True
    layout = find_layout(grid, read_as(model.table))
    cells = (cell for row in list(grid.rows.values())[:50] for cell in row)
    if (
        layout.is_unfolded
        or not set(UNIT_ROLES).isdisjoint(layout.roles)
        or any(basis_of(cell) is Basis.RUNNING for cell in cells)
    ):
        return True
    if not layout.is_complete:
        return False
    keys = [model.columns[column].key for column in columns]
    return layout.first_row > 0 or any(
        role not in (None, key) for role, key in list(zip(layout.roles, keys, strict=False))[:3]
    )
