"""Names the slips that are made when a job file is edited by hand."""

from __future__ import annotations

import json
import re

from sawdesk.model.language import tr


def syntax_fault(error: json.JSONDecodeError) -> str:
    text, place = error.doc, error.pos
    if not text.strip():
        return tr("The file is empty.")
    # Python 3.13 points at a last comma, and earlier versions at the bracket after it.
    before = text[:place].rstrip()
    comma = len(before) - 1 if before.endswith(",") else place
    if re.match(r",\s*[\]},]", text[comma:]):
        return tr("There is a comma too many at line {line}, column {column}.", **_position(text, comma))
    where = _position(text, place)
    if re.fullmatch(r"\d,\d", text[comma - 1 : comma + 2]) and "property name" in error.msg:
        return tr("The number at line {line}, column {column} needs a point, not a decimal comma.", **where)
    if "',' delimiter" in error.msg and text[place:].startswith(('"', "{", "[")):
        return tr("A comma is missing before line {line}, column {column}.", **where)
    if text[place:].startswith(tuple("'‘’“”")):
        return tr('The text at line {line}, column {column} needs straight double quotes (").', **where)
    return tr("The file is damaged or cut short at line {line}, column {column}.", **where)


def _position(text: str, place: int) -> dict[str, int]:
    return {"line": text.count("\n", 0, place) + 1, "column": place - text.rfind("\n", 0, place)}
