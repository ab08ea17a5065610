"""The decorators that compile a kernel."""

from __future__ import annotations

import contextlib
import pickle
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.compiler import CompileResult
from numba.core.serialize import dumps
from numba.core.sigutils import normalize_signature

from sawdesk.sawing import cache

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    """Compile at the first call, keep the result on disk, and run without the interpreter's lock."""
    return _compiled(function, allocates=True)


def lean_kernel(function: Function) -> Function:
    """A kernel that makes and returns no array, and so is spared the counting of references."""
    return _compiled(function, allocates=False)


def _compiled(function: Function, allocates: bool) -> Function:
    compiled = numba.njit(nogil=True, error_model="numpy", _nrt=allocates, no_cfunc_wrapper=True)(function)
    compiled._cache = _KernelFiles(function)
    return cast(Function, compiled)


class _KernelFiles:
    """Takes the place of Numba's cache, which loads damaged files, fails on a full disk, and reads only a
    folder that it can write. There is one file for each set of argument types, and no index.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function = function

    @property
    def cache_path(self) -> str:
        return str(cache.cache_folder())

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        types, _ = normalize_signature(signature)
        system, *processor = context.codegen().magic_tuple()
        for file in (
            self._file(cache.cache_folder(), types, system, *processor),
            self._file(cache.shipped_folder(), types, system, cache.ANY_CPU, ""),
        ):
            if content := cache.read_checked(file):
                # A class that the file names may have moved since.
                with contextlib.suppress(ImportError, AttributeError):
                    return CompileResult._rebuild(context, *pickle.loads(content))
        return None

    def save_overload(self, signature: Any, result: Any) -> None:
        # Code that holds an address is good for this process alone.
        if not result.library.has_dynamic_globals:
            types, _ = normalize_signature(signature)
            file = self._file(cache.cache_folder(), types, *result.codegen.magic_tuple())
            cache.write_checked(file, dumps(result._reduce()))

    def _file(self, folder: Path, types: tuple[Any, ...], *target: str) -> Path:
        function = self._function
        enclosed = [dumps(cell.cell_contents) for cell in function.__closure__ or ()]
        place = function.__module__, function.__code__.co_firstlineno
        compiler = numba.__version__, numba.config.BOUNDSCHECK, target
        facts = cache.digest(place, enclosed, list(map(_described, types)), compiler)
        return folder / f"{function.__name__}-{facts}{cache.SUFFIX}"


def _described(kind: Any) -> object:
    """Numba's name for the type of a named tuple leaves out its module and the order of its fields."""
    if not isinstance(kind, numba.types.BaseTuple):
        return str(kind)
    record = getattr(kind, "instance_class", tuple)
    return record.__module__, record.__name__, getattr(kind, "fields", ()), list(map(_described, kind.types))
