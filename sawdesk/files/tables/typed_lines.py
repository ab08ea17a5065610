"""Makes a table of the typed lines of an e-mail, whichever way each of them is worded."""

from __future__ import annotations

import re
from dataclasses import replace

from sawdesk.files.tables.findings import Finding, Weight
from sawdesk.files.tables.grid import MAX_ROWS, Grid
from sawdesk.files.tables.log_ends import LARGE_END
from sawdesk.files.tables.sentences import Sentence, log_sentence, piece_sentences, speaks_of_logs
from sawdesk.files.tables.series import counts_by_length, single_measure
from sawdesk.files.tables.vocabulary import GIRTH
from sawdesk.model.job import Table
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.parsing import fold

LONGEST_SENTENCE = 600
_ROLES: dict[Table, tuple[str, ...]] = {
    "pieces": ("name", "size", "lengths_mm", "quantity", "price_per_m3", "grain", "heart"),
    "logs": ("name", "diameter_mm", "length_mm", "stock", "cost", LARGE_END),
}
_SAMPLE_LINES = 40


def typed_table(
    grid: Grid, table: Table, *, as_last_resort: bool = False
) -> tuple[Grid, list[str | None], int] | None:
    """The table, its roles and its first row; None if the lines are no sentences."""
    lines = grid.sentences or ({row: cells[0] for row, cells in grid.rows.items()} if grid.width == 1 else {})
    lines = {row: line[:LONGEST_SENTENCE] for row, line in lines.items()}
    sample = [line for line in lines.values() if re.search(r"\d", line)][:_SAMPLE_LINES]
    is_girth = any(re.search(GIRTH, fold(line)) and not re.search(r"\d", line) for line in lines.values())

    def read(line: str) -> list[Sentence]:
        return piece_sentences(line) if table == "pieces" else log_sentence(line, is_girth=is_girth)

    found = [(line, sentences[0]) for line in sample if (sentences := read(line))]
    # Lines that end in several bare numbers are columns, with spaces between them.
    are_columns = 2 * sum(len(one.unused) < (1 if grid.delimiter else 2) for _, one in found) <= len(found)
    if not found or (are_columns and not as_last_resort):
        return None
    of_logs = 2 * sum(speaks_of_logs(line) for line, _ in found) > len(found)
    if table == "logs" and not (
        of_logs or is_girth or any(re.search(r"\d.*[x×]", line) for line, _ in found)
    ):
        return None
    sentences_of = {row: (line, read(line)) for row, line in lines.items()}
    if table == "pieces":
        _join_counts_to_sizes(sentences_of)
    typed, roles, first_row = _as_table(grid, table, sentences_of)
    return typed, [None] * len(roles) if of_logs and table == "pieces" else roles, first_row


def _join_counts_to_sizes(lines: dict[int, tuple[str, list[Sentence]]]) -> None:
    """A size may stand on a line of its own, over lines such as `10 de 3 m`."""
    head: tuple[int, Sentence] | None = None
    for row, (line, sentences) in list(lines.items()):
        counts = [] if sentences else counts_by_length(line.lstrip("-•* "))
        if head and counts:
            lines.pop(head[0], None)
            lines[row] = line, [replace(head[1], amount=count, length=length) for count, length in counts]
        elif len(sentences) == 1 and not (sentences[0].amount or sentences[0].length):
            head = row, sentences[0]
        else:
            head = None


def _as_table(
    grid: Grid, table: Table, lines: dict[int, tuple[str, list[Sentence]]]
) -> tuple[Grid, list[str | None], int]:
    rows: dict[int, list[str]] = {}
    origins: dict[int, int] = {}
    findings: list[Finding] = []
    for row, (line, sentences) in lines.items():
        for sentence in sentences or [Sentence(name=line)]:
            number = len(rows)
            rows[number], origins[number] = _cells(table, sentence), row
            findings += _findings(sentence, number, row + 1)
    if len(rows) > MAX_ROWS:
        return Grid.too_large(grid.name), [], 0
    used = [at for at in range(len(_ROLES[table])) if any(cells[at] for cells in rows.values())]
    typed = replace(
        grid,
        rows={row: [cells[at] for at in used] for row, cells in rows.items()},
        delimiter="",
        lines=origins,
        sources=(None,) * len(used),
        findings=tuple(findings),
    )
    return typed, [_ROLES[table][at] for at in used], next(row for row, cells in rows.items() if cells[1])


def _cells(table: Table, sentence: Sentence) -> list[str]:
    length = single_measure(sentence.length) if table == "pieces" else sentence.length
    cells = [sentence.name, sentence.size, length, sentence.amount, sentence.price]
    return [*cells, sentence.grain, sentence.heart] if table == "pieces" else [*cells, sentence.large_end]


def _findings(sentence: Sentence, row: int, line: int) -> list[Finding]:
    remarks = list(sentence.remarks)
    for number in sentence.unused[:1]:
        text = tr(
            "It is not clear what {text} means. Is it right to leave it in the name?", text=quoted(number)
        )
        remarks.append((Weight.QUESTION, text))
    return [
        Finding(weight, text)
        if weight is Weight.NOTE
        else Finding(weight, tr("Row {row}: {cause}", row=line, cause=text), row)
        for weight, text in remarks
    ]
