"""A scaler's sheet is laid out as a table of log classes is, but its logs' tags are their names."""

from __future__ import annotations

from dataclasses import replace

from sawdesk.files.tables.layout import Layout
from sawdesk.model.job import Edited, Table

_TAG_WORDS = {"tag", "ticket", "code", "number", "plaqueta", "placa", "etiqueta", "log"}


def read_as(table: Edited) -> Table:
    return "logs" if table == "tally" else table


def laid_out_for(table: Edited, layout: Layout) -> Layout:
    """A single log has no cost of its own, and a tag names it better than a species or a class does."""
    if table != "tally":
        return layout
    roles = [None if role == "cost" else role for role in layout.roles]
    for at, role in enumerate(roles):
        words = layout.heading(at).words
        if role is None and words and words <= _TAG_WORDS and not _has_own_names(layout):
            roles = [None if other == "name" else other for other in roles]
            roles[at] = "name"
            break
    return replace(layout, roles=tuple(roles))


def _has_own_names(layout: Layout) -> bool:
    if "name" not in layout.roles:
        return False
    rows = [row for row in layout.grid.rows if row >= layout.first_row]
    names = layout.grid.column(layout.roles.index("name"), rows)
    return bool(names) and len(set(names)) == len(names)
