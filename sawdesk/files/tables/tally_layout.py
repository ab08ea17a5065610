"""A scaler's sheet is laid out as a table of log classes is, but its logs' tags are their names."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import pairwise

from sawdesk.files.tables.layout import Layout
from sawdesk.model.job import Edited, Table

_TAG_WORDS = {"tag", "ticket", "code", "number", "plaqueta", "placa", "etiqueta", "log", "logs"}


def read_as(table: Edited) -> Table:
    return "logs" if table == "tally" else table


def laid_out_for(table: Edited, layout: Layout) -> Layout:
    """A single log has no cost of its own, and a tag names it better than a species or a class does."""
    if table != "tally":
        return layout
    roles = [None if role == "cost" else role for role in layout.roles]
    if "stock" in roles and _holds_tags(layout, roles.index("stock")):
        roles[roles.index("stock")] = None
    for at, role in enumerate(roles):
        words = layout.heading(at).words
        if role is None and words and words <= _TAG_WORDS and not _has_own_names(layout):
            roles = [None if other == "name" else other for other in roles]
            roles[at] = "name"
            break
    return replace(layout, roles=tuple(roles))


def _holds_tags(layout: Layout, column: int) -> bool:
    """Whether “No.” or “Logs” numbers the logs. They are not always scaled in the order of their tags."""
    words = layout.heading(column).words
    cells = layout.grid.column(column, (row for row in layout.grid.rows if row >= layout.first_row))
    numbers = [int(cell) for cell in cells if re.fullmatch(r"[0-9]{1,15}", cell)]
    if words not in ({"number"}, {"logs"}, {"pieces"}) or len(set(numbers)) < len(numbers):
        return False
    leads = set(layout.roles[:column]) <= {None, "name"}
    are_consecutive = len(numbers) > 2 and all(later == one + 1 for one, later in pairwise(numbers))
    return are_consecutive or (leads and words == {"number"})


def _has_own_names(layout: Layout) -> bool:
    if "name" not in layout.roles:
        return False
    rows = [row for row in layout.grid.rows if row >= layout.first_row]
    names = layout.grid.column(layout.roles.index("name"), rows)
    return bool(names) and len(set(names)) == len(names)
