"""Tells what each column holds from its heading, and puts that right where its cells show otherwise."""

from __future__ import annotations

import re
from collections.abc import Sequence

from sawdesk.files.tables.amounts import Basis, amount_unit, basis_of
from sawdesk.files.tables.cells import is_blank, is_flag, keys_of
from sawdesk.files.tables.choices import choice_named, is_free_of_heart
from sawdesk.files.tables.columns import required_keys
from sawdesk.files.tables.grid import is_error
from sawdesk.files.tables.guessing import is_amount_unit, is_money, is_numeric, is_section, mostly
from sawdesk.files.tables.headings import (
    COUNT_ROLES,
    Heading,
    Role,
    match_headings,
    missing_keys,
    parse_heading,
)
from sawdesk.files.tables.series import least_of_class, section_within
from sawdesk.files.tables.widths import widths_in_cell
from sawdesk.model.job import Table
from sawdesk.model.parsing import fold

_PRICE_ROLES = ("price_per_m3", "cost")
_RULE_ROLES = ("heart", "pith_clearance_mm", "grain", "edges", "max_quantity_m3")


def headed_roles(table: Table, labels: Sequence[str], cells: Sequence[Sequence[str]]) -> list[Role]:
    """`cells` are the first few of each column."""
    roles = match_headings(
        table, labels, [mostly(lambda cell: _is_figure(table, cell), column) for column in cells]
    )
    for at, role in enumerate(roles):
        if role == "size" and cells[at] and not any(map(is_section, cells[at])):
            roles[at] = None
        elif role == "diameter_mm" and "length_mm" not in roles and mostly(is_section, cells[at]):
            roles[at] = "log_size"
        elif role == "enabled" and cells[at] and not any(map(is_flag, cells[at])):
            roles[at] = None
        elif role in _RULE_ROLES and cells[at]:
            roles[at] = _rule_role(role, parse_heading(labels[at]), cells[at], roles)
        elif role is None and table == "pieces" and "grain" not in roles and mostly(_is_grain, cells[at]):
            roles[at] = "grain"
    if "width_step_mm" in roles and "max_width_mm" not in roles:
        at = roles.index("width_step_mm")
        has_ranges = "width_mm" in roles and any(map(widths_in_cell, cells[roles.index("width_mm")]))
        # A cut list's “Step” is one of the work.
        roles[at] = roles[at] if has_ranges or "width" in parse_heading(labels[at]).words else None
    missing = missing_keys(table, roles)
    if table == "pieces" and len(missing) == 2:
        _find_sizes_in_names(roles, cells)
    if table == "pieces" and missing:
        _find_lone_size(roles, labels, cells)
    _find_price_units(roles, labels, cells)
    _find_units(roles, labels, cells)
    _find_counts(table, roles, labels, cells)
    for at, role in enumerate(roles):
        if role in COUNT_ROLES and _is_serial(table, labels[at], cells[at], roles[:at]):
            roles[at] = None
    return roles


def _rule_role(role: str, heading: Heading, cells: Sequence[str], roles: Sequence[Role]) -> Role:
    """“Pith” heads a distance or a word. A cut list's “Grain” is a direction, and its “Edges” are bands."""
    if role in ("heart", "pith_clearance_mm"):
        is_word = any(choice_named("heart", cell) or is_free_of_heart(cell) for cell in cells)
        meant = "heart" if is_word else "pith_clearance_mm" if any(map(is_numeric, cells)) else None
        if meant is None:
            return None if role == "heart" else role
        return role if meant in roles else meant
    if role == "max_quantity_m3":
        # A plain “Max qty” counts boards.
        is_rule = bool(heading.volume or heading.words & {"limit", "volume"}) or mostly(_is_volume, cells)
    else:
        words = (cell for cell in cells if len(cell) > 1 and not is_flag(cell))
        is_rule = "live" in heading.words or any(choice_named(role, cell) for cell in words)
    return role if is_rule else None


def _is_volume(cell: str) -> bool:
    return basis_of(cell) is Basis.VOLUME


def _is_grain(cell: str) -> bool:
    return len(cell) > 5 and choice_named("grain", cell) in ("quarter", "flat")


def _is_figure(table: Table, cell: str) -> bool:
    if is_error(cell) or is_blank(cell):
        return True
    return is_numeric(cell) or (table == "logs" and (bool(least_of_class(cell)) or is_section(cell)))


def _find_sizes_in_names(roles: list[Role], cells: Sequence[Sequence[str]]) -> None:
    """With no columns of sizes, a name such as `25x150` or `Joist 47 x 200` gives them."""
    for at in sorted(range(len(roles)), key=lambda at: roles[at] != "name"):
        if roles[at] in ("name", None) and mostly(lambda cell: bool(section_within(cell)), cells[at]):
            roles[at] = "size" if all(map(is_section, cells[at])) else "named_size"
            return


def _find_lone_size(roles: list[Role], labels: Sequence[str], cells: Sequence[Sequence[str]]) -> None:
    """“Bitola” or “Size” over plain numbers gives the one size that has no column of its own."""
    for at, label in enumerate(labels):
        is_size = parse_heading(label).words - {"sold"} == {"size"} and roles[at] in (None, "name")
        if is_size and mostly(is_numeric, cells[at]) and (missing := missing_keys("pieces", roles)):
            roles[at] = missing[0]


def _find_price_units(roles: list[Role], labels: Sequence[str], cells: Sequence[Sequence[str]]) -> None:
    """“Price unit”, or “Per” after the price, says nothing of the amount: 30 boards at 850 per MBF."""
    for at, label in enumerate(labels):
        words, follows_price = parse_heading(label).words, at > 0 and roles[at - 1] in _PRICE_ROLES
        is_named = bool(words & {"price", "cost"}) and words <= {"price", "cost", "unit", "basis"}
        is_per = follows_price and (
            fold(label) in ("per", "por", "/") or (words == {"unit"} and "unit" in roles)
        )
        if (is_named or is_per) and not roles[at] and mostly(amount_unit, cells[at]):
            roles[at] = "price_unit"
            return


def _find_counts(
    table: Table, roles: list[Role], labels: Sequence[str], cells: Sequence[Sequence[str]]
) -> None:
    """“Amount” is a sum of money beside a price, and the count in a list that has neither."""
    for at, label in enumerate(labels):
        is_free = not roles[at] and {*COUNT_ROLES, "quantity_m3", *_PRICE_ROLES}.isdisjoint(roles)
        if is_free and fold(label) == "amount" and cells[at] and not any(map(is_money, cells[at])):
            roles[at] = "quantity" if table == "pieces" else "stock"


def _find_units(roles: list[Role], labels: Sequence[str], cells: Sequence[Sequence[str]]) -> None:
    """A column of units such as `lm` is known by its cells, whatever its heading."""
    for at, role in enumerate(roles):
        is_free = role is None or (role == "name" and parse_heading(labels[at]).words & {"pieces", "size"})
        follows_count = at > 0 and roles[at - 1] in COUNT_ROLES
        is_named = parse_heading(labels[at]).words in ({"pieces"}, {"size"}, frozenset())
        test = amount_unit if follows_count and is_named else is_amount_unit
        if is_free and "unit" not in roles and mostly(test, cells[at]):
            roles[at] = "unit"


def _is_serial(table: Table, label: str, cells: Sequence[str], before: Sequence[Role]) -> bool:
    """Whether “No.” or “Order” numbers the rows or the orders, and does not count boards or logs."""
    words = parse_heading(label).words
    if words != {"number"} and fold(label) not in ("order", "pedido", "encomenda"):
        return words == {"number", "log"}
    numbers = [int(cell) for cell in cells if re.fullmatch(r"[0-9]{1,15}", cell)]
    follows_sizes = any(role and keys_of(role)[0] in required_keys(table) for role in before)
    counts_rows = len(numbers) > 2 and numbers == list(range(1, len(numbers) + 1))
    return counts_rows or (not follows_sizes and numbers == sorted(numbers))
