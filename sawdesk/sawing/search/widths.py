"""The widths that a cant is tried at: it need be no wider than its widest row of blocks."""

from __future__ import annotations

import numpy as np

from sawdesk.sawing.outcome.sawyer import slice_holder
from sawdesk.sawing.search.passes import Pass
from sawdesk.sawing.search.search import Search

_MOST_WIDTHS = 1500
_MOST_WIDTHS_OF_MANY_CANTS = 120
_MOST_WIDTHS_WITH_CAPS = 24


def row_widths(search: Search, widest: int) -> list[int]:
    """Of rows of up to `search.most_blocks`. If there are very many, those of the fewest blocks are kept."""
    holder, widths = slice_holder(search.method), set[int]()
    sizes = search.assortment.parts(holder).widths
    options = Pass(search.saw, search.method, search.shape, "y").options(search.assortment, holder)
    most = _MOST_WIDTHS if search.method == "cant" or search.proving else _MOST_WIDTHS_OF_MANY_CANTS
    most = _MOST_WIDTHS_WITH_CAPS if search.assortment.worth.caps.guards else most
    for ripping in {option.kind.ripping for option in options}:
        pitches = np.array([ripping.pitch(size) for size in sizes.tolist()], np.int64)
        latest, own = sizes[sizes <= widest], set[int]()
        for _ in range(min(ripping.most, search.most_blocks)):
            if not len(latest) or len(own) >= most:
                break
            own.update(latest.tolist())
            sums = np.unique(np.add.outer(latest[:_MOST_WIDTHS], pitches))
            latest = sums[sums <= widest]
        widths |= own
    return sorted(widths)
