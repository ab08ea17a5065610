"""Splits CSV, TSV, the clipboard and lists out of e-mails into cells."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import dropwhile, islice

from sawdesk.files.tables.grid import LIST_ROOM, Grid, Room
from sawdesk.files.tables.headings import known_headings
from sawdesk.files.tables.phrases import AMOUNT, MEASURE, SECTION
from sawdesk.files.tables.typed_lines import LONGEST_SENTENCE
from sawdesk.model.errors import JobError
from sawdesk.model.language import tr
from sawdesk.model.parsing import COUNT_WORDS, CURRENCY, fold

_DELIMITERS = "\t;|,"
_SAMPLE_LINES = 60
_TIGHT_COMMA = re.compile(r"\D,\S|,[^\s\d]|,\d+,\d|x ?\d+,\d+$", re.MULTILINE)
_LINKS = {"of", "de", "x", "@", "com", "con", "with", "at", "-"}
# In running text, the words that belong together as one cell.
_PHRASE = re.compile(
    rf"(?<!\S)(?:{SECTION}|{AMOUNT} ?{COUNT_WORDS}|(?:{CURRENCY} ?)?{MEASURE})(?=[,;:.]?(?:\s|$))"
)


def text_grid(text: str, room: Room = LIST_ROOM) -> Grid:
    # Excel may write a million empty rows after the last.
    delimiter, text = "", text.rstrip(" \t;,\r\n")
    if declared := re.match(r'"?sep=(.)"?\s*?[\r\n]', text):
        delimiter, text = declared[1], text[declared.end() - 1 :]
    delimiter = delimiter or _find_delimiter(text)
    if delimiter:
        grid = Grid.of(split_rows(text, delimiter), delimiter=delimiter, room=room)
        # In prose a comma has a space after it, or stands within a number.
        is_prose = delimiter == "," and grid.width > 1 and not grid.refusal and not _TIGHT_COMMA.search(text)
        return replace(grid, sentences=_sentences(text)) if is_prose else grid
    lines = Grid.of(([line] for line in io.StringIO(text, newline=None)), room=room)
    if any(len(cell) > csv.field_size_limit() for cell in lines.column(0)):
        raise JobError(tr("The file is damaged, or it is not a table."))
    if not lines.rows:
        return lines
    rows = [_split_words(lines.cell(row, 0)) for row in range(max(lines.rows) + 1)]
    has_names = any(row[0] for row in rows if len(row) > 1 and not known_headings(row))
    grid = Grid.of((row if has_names or row[:1] != [""] else row[1:] for row in rows), room=room)
    return replace(grid, sentences=_sentences(text))


def _sentences(text: str) -> dict[int, str]:
    lines = (line.strip().rstrip(",;") for line in io.StringIO(text, newline=None))
    return {row: _unquoted(line) for row, line in enumerate(lines) if line}


def _unquoted(line: str) -> str:
    return line[1:-1].replace('""', '"') if len(line) > 1 and line[0] == line[-1] == '"' else line


def split_rows(text: str, delimiter: str) -> Iterator[list[str]]:
    """The cells of each line. A quote that is never closed counts as text, so it swallows no rows."""
    text = text.replace("\0", "").rstrip("\x1a")
    has_guards = "=" in text or "'" in text
    try:
        for row in _rows(text, delimiter, quoted='"' in text and _quotes_pair_up(text, delimiter)):
            yield [_unguarded(cell.strip()) for cell in row] if has_guards else row
    except csv.Error:
        raise JobError(tr("The file is damaged, or it is not a table.")) from None


def join_rows(rows: Iterable[Sequence[str]]) -> str:
    """Cells as a spreadsheet takes them from the clipboard."""
    text = io.StringIO()
    for cells in rows:
        # An inch mark needs no quotes, and Excel would show them.
        text.write("\t".join(_quoted(cell) if re.search(r'^"|[\t\r\n]', cell) else cell for cell in cells))
        text.write("\n")
    return text.getvalue()


def _quoted(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"'


def _rows(text: str, delimiter: str, *, quoted: bool, strict: bool = False) -> Iterator[list[str]]:
    return csv.reader(
        io.StringIO(text, newline=""),
        delimiter=delimiter,
        skipinitialspace=delimiter != " ",
        quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
        strict=strict,
    )


def _quotes_pair_up(text: str, delimiter: str) -> bool:
    padding = re.compile(rf'" +(?=[{re.escape(delimiter)}\r\n]|$)')
    try:
        for _ in _rows(padding.sub('"', text), delimiter, quoted=True, strict=True):
            pass
    except csv.Error:
        return False
    return True


def _unguarded(cell: str) -> str:
    """Without the wrapping that stops Excel from reading text as a formula or a date."""
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1]
    return cell[1:] if re.match(r"'(?:[-+=@]|\d[\d /]*$)", cell) else cell


def _find_delimiter(text: str) -> str:
    """The one that gives a row of headings, or else the one that most rows have; "" if there is none."""
    lines = (line[:4000] for line in io.StringIO(text[:1_000_000], newline=None) if line.strip(" \t;,\n"))
    sample = list(islice(lines, _SAMPLE_LINES))
    split = {
        delimiter: [next(_rows(line, delimiter, quoted=True), []) for line in sample]
        for delimiter in _DELIMITERS
        if any(delimiter in line for line in sample)
    }
    with_numbers = [at for at, line in enumerate(sample) if re.search(r"\d", line)]

    def parts_most_rows(delimiter: str) -> bool:
        return 2 * sum(len(split[delimiter][at]) > 1 for at in with_numbers) >= len(with_numbers)

    headings = {delimiter: max(map(known_headings, rows)) for delimiter, rows in split.items()}
    best = max(headings, key=lambda delimiter: (parts_most_rows(delimiter), headings[delimiter]), default="")
    if best and headings[best] >= 2:
        return best
    for delimiter in split:
        if parts_most_rows(delimiter) and (delimiter != "," or not _commas_are_decimal(sample)):
            return delimiter
    return ""


def _commas_are_decimal(lines: Sequence[str]) -> bool:
    """Whether the lines are like `2,5 x 12,5` and `2,5 12,5 100`, and not like `25x125,100`."""
    if re.search(r"[^\W\d],[^\W\d]", lines[0]) and len({line.count(",") for line in lines}) == 1:
        return False
    folded = [fold(line.strip('"\n')) for line in lines if re.search(r"\d", line)]
    if any(re.search(r"(?:^|\s)\d+,\d+ ?(?:[cm]m)? ?[x*] ?\d", line) for line in folded):
        counted = r"(?![x*] ?\d,\d\d$)[x*] ?\d+,\d{2,}$|,\d+,"
        return not all(re.search(counted, line) for line in folded)
    spaced = all(len(_PHRASE.findall(line)) > 1 and not re.search(r"\D,|,\D|,\d+,", line) for line in folded)
    return spaced or not all("," in line for line in folded[-1:] + folded[len(folded) // 2 :][:1])


def _split_words(line: str) -> list[str]:
    """A line with no delimiter: columns lined up with spaces, or words such as `200 pcs 50 x 150 mm`."""
    line = re.sub(r"^\s*[-•*>]+\s+", "", line)
    if not 0 < len(line) <= LONGEST_SENTENCE:
        return [line]
    # Lumber lists give their counts as “(20) 2x4”.
    line = re.sub(r"^\((\d+)\) ?", r"\1 pcs ", line)
    if _unquoted(line) != line:
        return [_unquoted(line)]
    if "  " in line:
        return re.split(r" {2,}", line)
    folded = fold(line)
    phrases = list(_PHRASE.finditer(folded))
    if not phrases:
        words = re.findall(r"[^\s(]+(?: ?\([^)]*\))?", line)
        return words if known_headings(words) == len(words) else [line]
    # Folding changes the length of few lines; the words of those lose their case, and nothing else.
    source = line if len(line) == len(folded) else folded
    starts = [0, *(phrase.end() for phrase in phrases)]
    ends = [*(phrase.start() for phrase in phrases), len(source)]
    between = (source[start:end].strip(" -–:=,;.") for start, end in zip(starts, ends, strict=True))
    name = " ".join(filter(None, map(_without_links, between)))
    # The size comes first whichever way the line was worded, so that all lines share their columns.
    cells = sorted((phrase[0] for phrase in phrases), key=lambda cell: not re.fullmatch(SECTION, cell))
    return [name, *cells]


def _without_links(text: str) -> str:
    """The words around a number, without those that only tie them to it."""
    words = text.split()
    while words and fold(words[-1]) in _LINKS:
        words.pop()
    return " ".join(dropwhile(lambda word: fold(word) in _LINKS, words))
