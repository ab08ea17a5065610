import errno
import os
import stat
import subprocess
import sys
import time
from pathlib import Path

import pytest

from sawdesk.files import job_file, sharing
from sawdesk.files.atomic import WriteError, replacing, write_bytes
from sawdesk.model.errors import UserError
from tests.samples import example

on_posix = pytest.mark.skipif(os.name != "posix", reason="Windows has other rights")
DIES_WRITING = """
import os, sys
from sawdesk.files.atomic import replacing
with replacing(sys.argv[1]):
    os._exit(1)
"""


@pytest.fixture
def path(tmp_path):
    (path := tmp_path / "order.sawdesk").write_bytes(b"the old content")
    return path


@pytest.fixture
def colleagues(monkeypatch):
    """No new file can be given the owner of an old one, as for any user but root."""
    monkeypatch.setattr(sharing, "_owner", lambda path: path.name)


def contents(folder):
    return sorted(file.read_bytes() for file in folder.iterdir())


def test_a_job_that_would_not_open_again_is_not_saved(path, monkeypatch):
    monkeypatch.setattr(job_file, "encode_job", lambda job: b'{"format": "sawdesk-job", "vers')
    with pytest.raises(UserError):
        job_file.save_job(example("inches"), path)
    assert contents(path.parent) == [b"the old content"]


@on_posix
@pytest.mark.parametrize("mode", [0o600, 0o666])
def test_the_file_keeps_its_rights(path, mode):
    path.chmod(mode)
    write_bytes(path, b"new")
    assert stat.S_IMODE(path.stat().st_mode) == mode


@pytest.mark.skipif(os.name != "posix" or os.geteuid(), reason="only root can give a file away")
def test_the_file_keeps_its_owner(path):
    os.chown(path, 1234, 4321)
    write_bytes(path, b"new")
    assert (path.stat().st_uid, path.stat().st_gid, contents(path.parent)) == (1234, 4321, [b"new"])


def test_a_colleagues_file_stays_the_same_file(path, colleagues):
    identity = path.stat().st_ino
    write_bytes(path, b"new")
    assert (path.stat().st_ino, contents(path.parent)) == (identity, [b"new"])


def test_a_colleagues_file_has_a_spare_and_is_put_back_on_failure(path, colleagues, monkeypatch):
    spares = []

    def fail_once(file):
        if os.path.samestat(os.fstat(file), path.stat()) and not spares:
            spares.extend(spare.read_bytes() for spare in path.parent.glob("order (*).sawdesk"))
            raise OSError(errno.ENOSPC, "")

    monkeypatch.setattr(os, "fsync", fail_once)
    with pytest.raises(WriteError, match="disk is full"):
        write_bytes(path, b"new")
    assert (spares, contents(path.parent)) == ([b"new"], [b"the old content"])


def test_a_file_that_a_virus_scanner_holds_for_a_moment_is_saved(path, monkeypatch):
    refusals, rename = [PermissionError(errno.EACCES, "in use")] * 2, Path.replace

    def held(draft, target):
        if refusals:
            raise refusals.pop()
        rename(draft, target)

    monkeypatch.setattr(Path, "replace", held)
    write_bytes(path, b"new")
    assert contents(path.parent) == [b"new"]


@on_posix
def test_the_next_save_clears_the_draft_of_a_killed_one(path):
    subprocess.run([sys.executable, "-c", DIES_WRITING, path])
    assert len(contents(path.parent)) == 2
    write_bytes(path, b"new")
    assert contents(path.parent) == [b"new"]


def test_only_drafts_that_nobody_can_be_writing_are_cleared(path):
    hours_old = {
        ".sawdesk-0123abcd.tmp": 1,
        ".sawdesk-0123abcd-00000000-999999999.tmp": 0,
        ".sawdesk-mine.tmp": 1,
    }
    for name, hours in hours_old.items():
        path.with_name(name).touch()
        os.utime(path.with_name(name), (time.time() - 3600 * hours,) * 2)
    with replacing(path) as under_way:
        write_bytes(path.with_name("other"), b"")
        assert {file.name for file in path.parent.glob("*.tmp")} == {under_way.name, *list(hours_old)[1:]}
