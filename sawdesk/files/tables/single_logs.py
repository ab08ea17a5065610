"""What sets a tally's rows apart from those of log classes: counts, tags, and a name for every log."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count, pairwise
from typing import Any

from sawdesk.files.tables.findings import Finding, Weight
from sawdesk.model.job import check_row_count
from sawdesk.model.language import tr
from sawdesk.model.limits import MAX_NAME_CHARACTERS
from sawdesk.model.log import is_number

Values = Mapping[str, Any]
_MOST_DOUBTS = 20
_MANY_CLASSES = 10


class Namer:
    """Gives names that no log has. It goes on counting from its last one, as there may be thousands."""

    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = set(taken)
        self._series: dict[str, Iterator[str]] = {}

    def next_of(self, name: str) -> str:
        """`A-1`, `A-2`… for `A`, and `log 1`, `log 2`… for no name."""
        if name not in self._series:
            stem = name[: MAX_NAME_CHARACTERS - 7]
            self._series[name] = (f"{stem}-{n}" if stem else tr("log {number}", number=n) for n in count(1))
        free = next(new for new in self._series[name] if new not in self._taken)
        self._taken.add(free)
        return free


def as_single_log(values: dict[str, Any], typed: dict[str, str], *, under_bark: bool) -> None:
    """Turn what was read as a class's cells into a log's."""
    for cells in (values, typed):
        cells.pop("cost", None)
        if "stock" in cells:
            cells["count"] = cells.pop("stock")
    if under_bark and "bark_mm" not in typed:
        # Or the class's bark would be taken off the wood.
        values.setdefault("bark_mm", 0)


def weighed_doubts(doubts: Sequence[Finding], rows: int) -> list[Finding]:
    """A few odd logs belong in a real tally, and are only noted. When most are odd, the unit is in doubt."""
    slips = {column for column, odd in Counter(doubt.column for doubt in doubts).items() if 2 * odd > rows}
    noted = [doubt._replace(weight=Weight.NOTE) for doubt in doubts if doubt.column not in slips]
    return [doubt for doubt in doubts if doubt.column in slips][:_MOST_DOUBTS] + noted[:_MOST_DOUBTS]


def told_apart(names: Sequence[str]) -> list[str]:
    """A name that several rows share, such as a species, is numbered. An empty one stays empty."""
    namer, shared = Namer(names), Counter(names)
    return [namer.next_of(name) if name and shared[name] > 1 else name for name in names]


def counted_out(rows: Sequence[Values], namer: Namer, others: int) -> list[list[Values]]:
    """Each row's single logs, all with names. `others` more rows stand in the tally beside them."""
    check_row_count("tally", others + sum(row.get("count", 1) for row in rows))

    def logs(row: Values) -> list[Values]:
        log, name, many = (
            {key: row[key] for key in row if key != "count"},
            row.get("name"),
            row.get("count", 1),
        )
        if name and many == 1:
            return [log]
        return [log | {"name": namer.next_of(name or "")} for _ in range(many)]

    return [logs(row) for row in rows]


def unlimited_single_logs(rows: Sequence[Values]) -> list[Finding]:
    """A note on classes with no stock that look like a tally: numbered or many, and in no order of size."""
    steps = list(pairwise(row.get("diameter_mm", 0) for row in rows))
    turns = min(
        sum(first < second for first, second in steps), sum(first > second for first, second in steps)
    )
    are_numbered = all(is_number(row.get("name", "")) for row in rows)
    if turns <= len(rows) // 4 or not (are_numbered or len(rows) >= _MANY_CLASSES):
        return []
    advice = tr(
        "These look like single logs. Import them as a tally, or give each a Stock of 1: "
        "an empty stock is unlimited."
    )
    return [Finding(Weight.NOTE, advice)]
