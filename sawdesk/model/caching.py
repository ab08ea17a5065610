"""A cached property that the window's thread and the workers can share."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

_Value = TypeVar("_Value")


class lock_free_cached(cached_property[_Value]):
    """Python 3.11's own has one lock for all instances, so the window would wait behind any worker."""

    if not TYPE_CHECKING:

        def __get__(self, holder: object, owner: type | None = None) -> Any:
            return self if holder is None else vars(holder).setdefault(self.attrname, self.func(holder))
