"""Reads a user's file within the size limit, and finds the text in its bytes."""

from __future__ import annotations

import codecs
import os

from sawdesk.model.errors import JobError
from sawdesk.model.language import tr
from sawdesk.model.limits import MAX_FILE_BYTES

# UTF-32's mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    try:
        with open(path, "rb") as file:
            content = file.read(MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        raise JobError(tr("There is no such file.")) from None
    except OSError as error:
        raise JobError(tr("The file cannot be read: {cause}", cause=error.strerror)) from None
    check_size(content)
    return content


def check_size(content: bytes) -> None:
    if len(content) > MAX_FILE_BYTES:
        raise JobError(tr("The file is over the limit of {limit} MB.", limit=MAX_FILE_BYTES // 2**20))


def decode_text(content: bytes) -> str:
    """Text as Notepad and Excel save it: UTF-8 or UTF-16, with or without a mark, or Windows-1252."""
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not encodings and 4 * content[:200].count(0) > len(content[:200]):
        little_endian = content[1:200:2].count(0) > content[:200:2].count(0)
        encodings = ["utf-16-le" if little_endian else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            return content.decode(encoding).lstrip("\ufeff")
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and _is_mostly_utf8(content):
                line = content.count(b"\n", 0, error.start) + 1
                raise JobError(tr("Line {line} holds a damaged character.", line=line)) from None
    raise JobError(tr("The file is damaged, or it is not text."))


def _is_mostly_utf8(content: bytes) -> bool:
    """Read as Windows-1252 for the sake of a stray byte, such a file would have all its accents garbled."""
    text = content.decode("utf-8", "replace")
    return len(text) - len(text.encode("ascii", "ignore")) >= 2 * text.count("\ufffd")
