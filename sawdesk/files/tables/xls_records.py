"""Walks the records of an Excel 97 workbook, for the little that the workbook reader does not tell."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence

_BEGIN, _END, _SHEET = 0x0809, 0x000A, 0x0085
_HEADER_SECTORS = 109
_ENTRY_BYTES = 128
_SMALL_SECTOR_BYTES = 64


def sheet_records(content: bytes) -> Iterator[tuple[str, int, bytes]]:
    """Each record of each sheet: the sheet's name, the record's number and its body."""
    stream = _workbook_stream(content)
    names: dict[int, str] = {}
    open_parts: list[str] = []
    at = 0
    while at + 4 <= len(stream):
        number, size = struct.unpack_from("<HH", stream, at)
        body = stream[at + 4 : at + 4 + size]
        if number == _SHEET and len(body) > 7:
            names[int.from_bytes(body[:4], "little")] = _sheet_name(body[6:])
        elif number == _BEGIN:
            # A chart is a part within its sheet, and has no name.
            open_parts.append(names.get(at, ""))
        elif number == _END:
            del open_parts[-1:]
        elif open_parts and open_parts[-1]:
            yield open_parts[-1], number, body
        at += 4 + size


def _sheet_name(text: bytes) -> str:
    """Excel 95 has no byte for the encoding after the length."""
    if text[1] > 1:
        return text[1:].decode("cp1252", errors="replace")
    return text[2:].decode("utf-16-le" if text[1] else "latin-1", errors="replace")[: text[0]]


def _workbook_stream(content: bytes) -> bytes:
    """The file is a small file system: sectors, and a table that gives each sector's next."""
    size = 1 << int.from_bytes(content[30:32], "little")
    directory, _, small_below, small_table, _, more, _ = struct.unpack_from("<7I", content, 48)
    sectors = _cut(content[size:], size)
    table_sectors = _numbers(content[76 : 76 + 4 * _HEADER_SECTORS])
    while more < len(sectors) and len(table_sectors) < len(sectors):
        *listed, more = _numbers(sectors[more])
        table_sectors += listed
    table = _numbers(b"".join(sectors[at] for at in table_sectors if at < len(sectors)))
    entries = _cut(_chain(sectors, table, directory), _ENTRY_BYTES)
    for entry in entries:
        if entry[:64].decode("utf-16-le", errors="replace").partition("\0")[0] in ("Workbook", "Book"):
            first, length = struct.unpack_from("<II", entry, 116)
            if length < small_below:
                packed = _chain(sectors, table, struct.unpack_from("<I", entries[0], 116)[0])
                table = _numbers(_chain(sectors, table, small_table))
                sectors = _cut(packed, _SMALL_SECTOR_BYTES)
            return _chain(sectors, table, first)[:length]
    return b""


def _chain(sectors: Sequence[bytes], table: Sequence[int], at: int) -> bytes:
    parts: dict[int, bytes] = {}
    while at < min(len(sectors), len(table)) and at not in parts:
        parts[at], at = sectors[at], table[at]
    return b"".join(parts.values())


def _cut(content: bytes, size: int) -> list[bytes]:
    return [content[at : at + size] for at in range(0, len(content), size)]


def _numbers(content: bytes) -> list[int]:
    return list(struct.unpack_from(f"<{len(content) // 4}I", content))
