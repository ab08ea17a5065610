"""What the reader has to say about a file's columns, and how it names a cell."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from sawdesk.files.tables.amounts import Basis, amount_unit, basis_of
from sawdesk.files.tables.cells import keys_of
from sawdesk.files.tables.column_reader import ColumnReader
from sawdesk.files.tables.columns import Kind, titles
from sawdesk.files.tables.findings import Finding, Weight
from sawdesk.files.tables.headings import COUNT_ROLES, key_role, kind_of, missing_keys, sure_role
from sawdesk.files.tables.layout import Layout
from sawdesk.files.tables.log_ends import CROSSWISE, LARGE_END, OVER_BARK, bark_note
from sawdesk.files.tables.vocabulary import FOREIGN_UNITS
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.parsing import UNIT_PATTERN, fold

_LISTED_HEADINGS = 12
_FOREIGN_UNIT = re.compile(rf"\b{FOREIGN_UNITS}\b|\b1/(?:8|10+|16|32)\b|\bx ?10+\b")
_AMOUNTS = (Basis.RUNNING, Basis.OTHER)


def at_cell(layout: Layout, weight: Weight, cause: str, row: int, column: int) -> Finding:
    title = titles().get(layout.roles[column] or "") or layout.labels[column] or "?"
    line, cell = layout.grid.line(row), layout.grid.address(row, column)
    if cell:
        text = tr(
            "Row {row}, cell {cell} ({column}): {cause}", row=line, cell=cell, column=title, cause=cause
        )
    else:
        text = tr("Row {row} ({column}): {cause}", row=line, column=title, cause=cause)
    return Finding(weight, text, row, column)


def missing_column(layout: Layout) -> str:
    key = missing_keys(layout.table, layout.roles)[0]
    return f"{tr('No column was found for “{column}”.', column=titles()[key])} {_unknown(layout)}".strip()


def column_findings(
    layout: Layout, rows: Sequence[int], readers: Sequence[ColumnReader]
) -> Iterator[Finding]:
    grid, roles = layout.grid, layout.roles
    yield from grid.findings
    if layout.header is None:
        yield _guess(layout)
    for at, role in enumerate(roles):
        if role is None and grid.letters(at) and any(grid.cell(row, at) for row in rows):
            yield _left_out(layout, at, rows)
    yield from _stray_units(layout, rows)
    yield from _foreign_units(layout)
    for reader in readers:
        if reader.note:
            yield Finding(Weight.NOTE, reader.note, None, reader.column)
    if "diameter_under_bark" in roles and "bark_mm" in roles:
        text = tr("The bark was added to the diameters, which are given under bark.")
        yield Finding(Weight.NOTE, text, None, roles.index("diameter_under_bark"))
    if OVER_BARK in roles:
        yield Finding(Weight.NOTE, bark_note())
    if CROSSWISE.keys() & set(roles):
        yield Finding(Weight.NOTE, tr("Two measures across one end were read as their mean."))
    if {LARGE_END, "large_girth"} & set(roles) and (layout.either_way or "taper_mm_per_m" not in roles):
        text = tr(
            "Two columns were read as the log’s ends. The smaller is its diameter, and both give the taper."
        )
        yield Finding(Weight.NOTE, text)


def shifted_rows(layout: Layout, rows: Sequence[int]) -> Iterator[Finding]:
    """An unquoted `1,000` in a comma file spills into the next column."""
    grid = layout.grid
    if grid.delimiter != ",":
        return
    headed = grid.width if layout.header is None else len(grid.rows[layout.header])
    beyond = [at for at in range(headed, grid.width) if grid.letters(at)]
    shifted = [row for row in rows if any(grid.row(row, beyond))]
    for row in shifted:
        text = tr(
            "Row {row} has more cells than there are headings. "
            "A comma in a number or a name may have split it.",
            row=grid.line(row),
        )
        yield Finding(Weight.QUESTION, text, row)
    for at, (role, following) in enumerate(pairwise(layout.roles)):
        if role not in COUNT_ROLES or following not in (None, "name"):
            continue
        spills = {row: grid.cell(row, at + 1) for row in rows}
        are_codes = all(spill.isdecimal() for spill in spills.values()) and set(spills.values()) != {"000"}
        for row, spill in spills.items():
            joined = f"{grid.cell(row, at)},{spill}"
            if not are_codes and re.fullmatch(r"[1-9]\d?,\d{3}", joined) and row not in shifted:
                text = tr("A comma may have split the number {text}.", text=quoted(joined))
                yield at_cell(layout, Weight.QUESTION, text, row, at)


def _unknown(layout: Layout) -> str:
    headings = layout.unknown_headings
    listed = ", ".join(map(quoted, headings[:_LISTED_HEADINGS])) + "…" * (len(headings) > _LISTED_HEADINGS)
    return tr("SawDesk does not know these headings: {headings}.", headings=listed) if headings else ""


def _guess(layout: Layout) -> Finding:
    shown = titles()
    taken = ", ".join(
        f"{layout.grid.letters(at)} = {shown[role]}".removeprefix(" = ")
        for at, role in enumerate(layout.roles)
        if role
    )
    if layout.in_doubt:
        text = tr("No known headings say what the columns hold. Are they {columns}?", columns=taken)
        return Finding(Weight.QUESTION, f"{_unknown(layout)} {text}".strip())
    return Finding(
        Weight.NOTE, tr("There are no headings. The columns were read as {columns}.", columns=taken)
    )


def _left_out(layout: Layout, at: int, rows: Sequence[int]) -> Finding:
    label, letter, weight = layout.labels[at], layout.grid.letters(at), Weight.NOTE
    if twin := _twin_role(layout, at):
        weight = Weight.QUESTION
        text = tr(
            "Two columns give “{column}”. Is it right to leave out column {letter}?",
            column=titles()[twin],
            letter=letter,
        )
    elif _may_be_the_amount(layout, at, rows):
        weight = Weight.QUESTION
        text = tr(
            "It is not clear what column {letter} ({heading}) counts. Is it right to leave it out?",
            letter=letter,
            heading=quoted(label),
        )
    elif label:
        text = tr("Column {letter} ({heading}) was left out.", letter=letter, heading=quoted(label))
    else:
        text = tr("Column {letter} was left out.", letter=letter)
    return Finding(weight, text, None, at)


def _may_be_the_amount(layout: Layout, at: int, rows: Sequence[int]) -> bool:
    """Such as “Packs” in a list with no counts, or “Total qty” beside the count for one frame."""
    words, unit = layout.heading(at).words, amount_unit(layout.labels[at])
    counts = [column for column, role in enumerate(layout.roles) if role in (*COUNT_ROLES, "quantity_m3")]
    if not counts:
        is_bare_feet = layout.table == "pieces" and not words and layout.heading(at).units == ("ft",)
        return bool(is_bare_feet or words & {"quantity", "footage"}) or (
            "stock" in words if layout.table == "logs" else unit is not None and unit.basis in _AMOUNTS
        )
    is_sum = words in ({"total", "quantity"}, {"total", "pieces"}) and not layout.heading(at).volume
    return is_sum and layout.grid.column(at, rows) != layout.grid.column(counts[0], rows)


def _stray_units(layout: Layout, rows: Sequence[int]) -> Iterator[Finding]:
    """A unit in a column of remarks, or the Chilean “pulgada”, a volume, beside sizes that name theirs."""
    roles, grid = layout.roles, layout.grid
    for at, (role, following) in enumerate(pairwise(roles)):
        if role != "quantity" or following not in (None, "unit"):
            continue
        sizes = [one for one, other in enumerate(roles) if other and "thickness_mm" in keys_of(other)]
        for row in rows:
            count, word = grid.row(row, (at, at + 1))
            if following:
                is_stray = fold(word).startswith("pulg") and any(
                    layout.heading(one).units or re.search(UNIT_PATTERN, fold(grid.cell(row, one)))
                    for one in sizes
                )
            else:
                is_stray = "unit" not in roles and basis_of(f"{count} {word}") not in (None, Basis.COUNT)
                is_stray = is_stray and len(word) > 1
            if count and is_stray:
                text = tr("Is {text} a number of boards?", text=quoted(f"{count} {word}"))
                yield at_cell(layout, Weight.QUESTION, text, row, at)


def _foreign_units(layout: Layout) -> Iterator[Finding]:
    for at, role in enumerate(layout.roles):
        is_measure = role and kind_of(role) in (Kind.SIZE, Kind.LENGTH, Kind.LENGTHS)
        if is_measure and _FOREIGN_UNIT.search(fold(layout.labels[at][:80])):
            text = tr(
                "SawDesk does not know the unit of {heading}. Are its numbers right as they were read?",
                heading=quoted(layout.labels[at]),
            )
            yield Finding(Weight.QUESTION, text, None, at)


def _twin_role(layout: Layout, at: int) -> str | None:
    """The role that a column which was left out has as good a claim to as the one that took it."""
    table, labels, roles = layout.table, layout.labels, layout.roles
    sure = sure_role(table, labels[at])
    role = sure or key_role(table, labels[at])
    if role in (None, "name") or role not in roles:
        return None
    taken = roles.index(role)
    kept, dropped = layout.heading(taken), layout.heading(at)
    if bool(kept.volume) != bool(dropped.volume) or (
        role == "lengths_mm"
        and ("sawn" in kept.words - dropped.words or "sold" in dropped.words - kept.words)
    ):
        return None
    return role if sure_role(table, labels[taken]) == sure else None
