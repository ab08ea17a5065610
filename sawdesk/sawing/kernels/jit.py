"""The decorator that compiles a kernel."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

from sawdesk.sawing.cache import cache_folder

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    """Compile at the first call, keep the result on disk, and run without the interpreter's lock."""
    compiled = numba.njit(nogil=True, error_model="numpy")(function)
    # Numba reads its cache folder here; the setting is put back for other users of Numba in the process.
    others_folder, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(cache_folder())
    try:
        if hasattr(compiled, "enable_caching"):
            compiled.enable_caching()
    except RuntimeError:
        pass  # No folder can be written: every start compiles afresh.
    finally:
        numba.config.CACHE_DIR = others_folder
    return cast(Function, compiled)
