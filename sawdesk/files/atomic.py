"""Writes files whole or not at all."""

from __future__ import annotations

import contextlib
import errno
import os
import secrets
import shutil
from collections.abc import Iterator
from pathlib import Path

from sawdesk.model.errors import UserError
from sawdesk.model.language import tr


class WriteError(UserError):
    """A file could not be written, and whatever was there before is untouched."""


@contextlib.contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Give an empty draft beside `path` to fill. It takes the place of `path` only if all goes well."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".sawdesk-{secrets.token_hex(4)}.tmp")
    try:
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise OSError(errno.EACCES if target.is_file() else errno.EISDIR, "")
        draft.touch(exist_ok=False)
        yield draft
        with draft.open("r+b") as written:
            os.fsync(written.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise write_error(path, error) from error
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def write_bytes(path: str | os.PathLike[str], content: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(content)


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
