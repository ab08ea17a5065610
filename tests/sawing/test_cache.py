import errno
import os
import shutil
import subprocess
import sys
import time
from collections import namedtuple
from pathlib import Path

import pytest

from sawdesk.sawing import cache
from sawdesk.sawing.kernels.jit import kernel

START = "from tests.sawing.test_cache import start; start()"


def triple(number):
    return 3 * number


def width_of(size):
    return size.width


def start():
    """Run the kernel as a new process would. Tells whether it had to be compiled."""
    compiled = kernel(triple)
    assert compiled(14) == 42
    cache.mark_cached()
    return "compiled" if compiled.stats.cache_misses else "loaded"


def forget_folders():
    for remembered in (cache.cache_folder, cache.shipped_folder, cache._edition):
        remembered.cache_clear()


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))
    forget_folders()
    yield
    forget_folders()


def test_a_kernel_is_compiled_once_for_each_kind_of_argument():
    assert not cache.kernels_are_cached()
    assert (start(), start(), cache.kernels_are_cached()) == ("compiled", "loaded", True)
    assert kernel(triple)(0.5) == 1.5


def test_a_record_whose_fields_changed_places_is_compiled_again():
    for fields in ("width height", "height width"):
        assert kernel(width_of)(namedtuple("Size", fields)(width=1, height=2)) == 1


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: content[:500] + bytes(500) + content[1000:],
        lambda content: bytes(len(content)),
    ],
    ids=["empty", "cut short", "partly zeroed", "zeroed"],
)
def test_a_damaged_kernel_is_noticed_and_compiled_again(damage):
    start()
    (file,) = cache.cache_folder().glob("triple*")
    file.write_bytes(damage(file.read_bytes()))
    assert not cache.kernels_are_cached()
    assert (start(), start(), cache.kernels_are_cached()) == ("compiled", "loaded", True)


@pytest.mark.parametrize("content", [b"", bytes(4), bytes(40)])
def test_a_damaged_marker_marks_nothing(content):
    start()
    (cache.cache_folder() / "complete").write_bytes(content)
    assert not cache.kernels_are_cached()


def test_a_cache_that_cannot_be_made_only_costs_time(tmp_path):
    (tmp_path / "cache").write_text("a file in the folder's place")
    assert (start(), cache.kernels_are_cached(), cache.can_keep_kernels()) == ("compiled", False, False)


def test_a_disk_with_room_only_for_the_marker_is_not_called_complete(monkeypatch):
    def open_unless_kernel(path, mode="r", *more, real=Path.open, **named):
        if path.suffix == cache.SUFFIX and "r" not in mode:
            raise OSError(errno.ENOSPC, "")
        return real(path, mode, *more, **named)

    monkeypatch.setattr(Path, "open", open_unless_kernel)
    assert (start(), cache.kernels_are_cached()) == ("compiled", False)


@pytest.mark.parametrize("changed", ["processor", "numba", "source"])
def test_the_marker_holds_for_one_processor_compiler_and_source(changed, monkeypatch, tmp_path):
    cache.mark_cached()
    assert cache.kernels_are_cached()
    if changed == "processor":
        monkeypatch.setenv("PROCESSOR_IDENTIFIER", "another")
    elif changed == "numba":
        monkeypatch.setattr(cache.metadata, "version", lambda library: "9.9")
    else:
        monkeypatch.setattr(cache, "_KERNELS", tmp_path)
    forget_folders()
    assert not cache.kernels_are_cached()


def test_only_folders_long_out_of_use_are_cleared():
    old, recent = (cache.cache_folder().with_name(name) for name in ("old", "recent"))
    old.mkdir(parents=True)
    recent.mkdir()
    os.utime(old, (time.time() - 40 * 24 * 3600,) * 2)
    cache.mark_cached()
    assert (old.exists(), recent.exists()) == (False, True)


def test_shipped_kernels_serve_this_processor_and_damaged_ones_are_replaced(tmp_path, monkeypatch):
    as_in_a_build = os.environ | {"NUMBA_CPU_NAME": cache.ANY_CPU}
    checkout = Path(__file__).parents[2]
    subprocess.run([sys.executable, "-c", START], env=as_in_a_build, cwd=checkout, check=True)
    shutil.move(tmp_path / "cache/sawdesk", tmp_path / "shipped")
    shipped = tmp_path / "shipped" / cache.shipped_folder().name
    with monkeypatch.context() as installed:
        installed.setattr(cache, "shipped_folder", lambda: shipped)
        assert (cache.kernels_are_cached(), start(), cache.cache_folder().exists()) == (True, "loaded", False)
        (file,) = shipped.glob("triple*")
        file.write_bytes(b"damaged")
        assert (cache.kernels_are_cached(), start(), start()) == (False, "compiled", "loaded")
        assert (cache.kernels_are_cached(), file.read_bytes()) == (True, b"damaged")
