"""Writes files whole or not at all."""

from __future__ import annotations

import contextlib
import errno
import os
import re
import secrets
import socket
import sys
import time
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path

from sawdesk.files.sharing import pass_on_rights
from sawdesk.model.errors import UserError
from sawdesk.model.language import tr

# A virus scanner or a search index holds a new file for a moment.
_RETRY_AFTER_SECONDS = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)
_LONGEST_WRITE_SECONDS = 600
_THIS_COMPUTER = f"{zlib.crc32(os.fsencode(socket.gethostname())):08x}"
_DRAFT_NAME = re.compile(r"\.sawdesk-[0-9a-f]{8}(-(?P<computer>[0-9a-f]{8})-(?P<process>\d{1,9}))?\.tmp")


class WriteError(UserError):
    """A file could not be written, and whatever was there before is untouched."""


@contextlib.contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Give an empty draft beside `path` to fill. It takes the place of `path` only if all goes well."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".sawdesk-{secrets.token_hex(4)}-{_THIS_COMPUTER}-{os.getpid()}.tmp")
    try:
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise OSError(errno.EACCES if target.is_file() else errno.EISDIR, "")
        draft.touch(exist_ok=False)
        _clear_abandoned_drafts(draft)
        yield draft
        _patiently(lambda: _flush(draft))
        if pass_on_rights(target, draft):
            _patiently(lambda: draft.replace(target))
        else:
            _write_in_place(draft, target)
    except OSError as error:
        raise write_error(path, error) from error
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def write_bytes(path: str | os.PathLike[str], content: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(content)


def _flush(path: Path) -> None:
    with path.open("r+b") as written:
        os.fsync(written.fileno())


def _patiently(step: Callable[[], object]) -> None:
    for seconds in _RETRY_AFTER_SECONDS:
        try:
            step()
            return
        except OSError as error:
            if error.errno not in (errno.EACCES, errno.EBUSY):
                raise
        time.sleep(seconds)
    step()


def _write_in_place(draft: Path, target: Path) -> None:
    """Only so does a colleague's file stay theirs. A crash meanwhile leaves the new version beside it."""
    old, new = target.read_bytes(), draft.read_bytes()
    spare = target.with_name(f"{target.stem[:60]} ({secrets.token_hex(2)}){target.suffix}")
    _patiently(lambda: draft.rename(spare))
    try:
        _patiently(lambda: _overwrite(target, new))
    except OSError:
        if target.read_bytes() != old:
            _overwrite(target, old)
        spare.unlink()
        raise
    with contextlib.suppress(OSError):
        _patiently(spare.unlink)


def _overwrite(path: Path, content: bytes) -> None:
    # Not emptied first, so that the old content still has its room if the disk proves full.
    with path.open("r+b") as file:
        file.write(content)
        file.truncate()
        file.flush()
        os.fsync(file.fileno())


def _clear_abandoned_drafts(own: Path) -> None:
    """Those that a kill or a power cut left in this folder."""
    with contextlib.suppress(OSError):
        # A file server's clock may differ from this computer's.
        now = own.stat().st_mtime
        for draft in own.parent.glob(".sawdesk-*.tmp"):
            with contextlib.suppress(OSError):
                if (name := _DRAFT_NAME.fullmatch(draft.name)) and (
                    now - draft.stat().st_mtime > _LONGEST_WRITE_SECONDS
                    or (name["computer"] == _THIS_COMPUTER and _has_ended(int(name["process"])))
                ):
                    draft.unlink()


def _has_ended(process: int) -> bool:
    # Signal 0 only asks, except on Windows.
    if sys.platform != "win32":
        try:
            os.kill(process, 0)
        except OSError as error:
            return error.errno == errno.ESRCH
    return False


def write_error(path: str | os.PathLike[str], error: OSError) -> WriteError:
    return WriteError(tr("Could not write {file}: {cause}", file=path, cause=_cause(error)))


def _cause(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return tr("the disk is full.")
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS, errno.EBUSY):
        return tr("the file is open in another program, or it or its folder is read-only.")
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return tr("the folder does not exist.")
    if error.errno == errno.EISDIR:
        return tr("that name belongs to a folder or a device.")
    return error.strerror or str(error)
