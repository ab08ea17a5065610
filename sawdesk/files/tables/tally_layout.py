"""A scaler's sheet is laid out as a table of log classes is, but its logs' tags are their names."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import pairwise

from sawdesk.files.tables.layout import Layout
from sawdesk.model.job import Edited, Table

_TAG_WORDS = {"tag", "ticket", "code", "number", "plaqueta", "placa", "etiqueta", "log", "logs"}
_TAG_WORDS |= {"piece", "ordem", "orden"}


def read_as(table: Edited) -> Table:
    return "logs" if table == "tally" else table


def laid_out_for(table: Edited, layout: Layout) -> Layout:
    """A single log has no cost of its own, and a tag names it better than a species or a class does."""
    if table != "tally":
        return layout
    roles = [None if role == "cost" else role for role in layout.roles]
    if "stock" in roles and _holds_tags(layout, roles.index("stock")):
        roles[roles.index("stock")] = None
    words = {at: layout.heading(at).words for at, role in enumerate(roles) if role is None}
    tags = [at for at in words if words[at] and words[at] <= _TAG_WORDS]
    if tags and not ("name" in roles and _are_unique(layout, roles.index("name"))):
        roles = [None if other == "name" else other for other in roles]
        # A load's ticket stands beside each of its logs' tags.
        roles[max(tags, key=lambda at: _are_unique(layout, at))] = "name"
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


def _are_unique(layout: Layout, column: int) -> bool:
    rows = [row for row in layout.grid.rows if row >= layout.first_row]
    names = layout.grid.column(column, rows)
    return bool(names) and len(set(names)) == len(names)
