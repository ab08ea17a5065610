"""Streams the records of a StanForD 2010 file, one at a time, and expands no entities."""

from __future__ import annotations

import codecs
import os
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from typing import BinaryIO
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from sawdesk.model.errors import JobError
from sawdesk.model.language import tr
from sawdesk.model.limits import MAX_HARVESTER_BYTES

ROOT = "HarvestedProduction"
SUFFIX = ".hpr"
_CHUNK_BYTES = 1 << 18
# No harvester comes near these. They keep a damaged file from filling the memory.
_MOST_RECORD_BYTES = 1 << 23
_MOST_DEPTH = 100

Path = str | os.PathLike[str]
Progress = Callable[[float], None]


def is_harvester_file(path: Path) -> bool:
    """By its name, or by its first lines if it was renamed."""
    if os.fspath(path).lower().endswith(SUFFIX):
        return True
    try:
        with open(path, "rb") as file:
            head = file.read(2000).replace(b"\0", b"")
    except OSError:
        return False
    return head.lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").startswith(b"<") and ROOT.encode() in head


def count_records(path: Path, tag: str) -> int:
    """A quick count of end tags that parses nothing, so that a file past a limit is refused at once."""
    mark, count, tail = f"</{tag}>".encode(), 0, b""
    with _opened(path) as file:
        while chunk := file.read(_CHUNK_BYTES):
            count += (tail + chunk).count(mark)
            tail = chunk[1 - len(mark) :]
    return count


def records(path: Path, tags: Collection[str], progress: Progress | None = None) -> Iterator[Element]:
    """The root, without its children, and then each element with one of these tags, without namespaces.

    `progress` is told the share that has been read, and may raise to stop the reading.
    """
    with _opened(path) as file:
        size = max(os.fstat(file.fileno()).st_size, 1)
        chunk = file.read(_CHUNK_BYTES)
        collector = _Collector(tags, _true_encoding(chunk))
        if not chunk.strip():
            raise JobError(tr("The file is empty."))
        while chunk:
            yield from collector.feed(chunk)
            if progress is not None:
                progress(min(file.tell() / size, 1))
            chunk = file.read(_CHUNK_BYTES)
        yield from collector.feed(b"")


def _true_encoding(head: bytes) -> str | None:
    """Notepad saves a file in another encoding and leaves its declaration. None trusts the declaration."""
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "UTF-16"
    if b"utf-8" in head[:60].lower() and not head.startswith(codecs.BOM_UTF8):
        try:
            codecs.getincrementaldecoder("utf-8")().decode(head)
        except UnicodeDecodeError:
            return "windows-1252"
    return None


@contextmanager
def _opened(path: Path) -> Iterator[BinaryIO]:
    try:
        with open(path, "rb") as file:
            if os.fstat(file.fileno()).st_size > MAX_HARVESTER_BYTES:
                limit = MAX_HARVESTER_BYTES // 2**20
                raise JobError(tr("The file is over the limit of {limit} MB.", limit=limit))
            yield file
    except FileNotFoundError:
        raise JobError(tr("There is no such file.")) from None
    except OSError as error:
        raise JobError(tr("The file cannot be read: {cause}", cause=error.strerror)) from None


class _Collector:
    """Builds a tree for each wanted element, and keeps nothing of the rest."""

    def __init__(self, tags: Collection[str], encoding: str | None) -> None:
        self._tags = tags
        self._done: list[Element] = []
        self._builder: TreeBuilder | None = None
        self._depth = self._record_depth = self._fed = self._settled = 0
        self._parser = expat.ParserCreate(encoding)
        self._parser.buffer_text = True
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        # Entities can only be declared in a document type, and StanForD has none.
        self._parser.StartDoctypeDeclHandler = _refuse_document_type

    def feed(self, chunk: bytes) -> list[Element]:
        """The records that this chunk completes. An empty one ends the file."""
        self._fed += len(chunk)
        try:
            self._parser.Parse(chunk, not chunk)
        except JobError:
            raise
        except (expat.ExpatError, ValueError, LookupError):
            raise self._damage() from None
        if self._fed - self._settled > _MOST_RECORD_BYTES:
            raise self._damage()
        done, self._done = self._done, []
        return done

    def _damage(self) -> JobError:
        if not self._settled:
            return _not_a_harvester_file()
        line, column = self._parser.CurrentLineNumber, self._parser.CurrentColumnNumber + 1
        return JobError(
            tr("The file is damaged or cut short at line {line}, column {column}.", line=line, column=column)
        )

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        self._depth += 1
        if self._depth > _MOST_DEPTH:
            raise self._damage()
        if self._builder is None:
            self._settled = self._fed
            if self._depth == 1:
                if tag != ROOT:
                    raise _not_a_harvester_file()
                self._done.append(Element(tag, attributes))
            if tag not in self._tags:
                return
            self._builder, self._record_depth = TreeBuilder(), self._depth
            self._parser.CharacterDataHandler = self._builder.data
        self._builder.start(tag, attributes)

    def _end(self, tag: str) -> None:
        if self._builder is not None:
            element = self._builder.end(tag.rpartition(":")[2])
            if self._depth == self._record_depth:
                self._done.append(element)
                self._builder = self._parser.CharacterDataHandler = None
        self._depth -= 1


def _not_a_harvester_file() -> JobError:
    return JobError(tr("This is not a harvester's production file (StanForD 2010, .hpr)."))


def _refuse_document_type(*_: object) -> None:
    raise JobError(tr("The file declares a DOCTYPE, which no harvester writes, so it is not read."))
