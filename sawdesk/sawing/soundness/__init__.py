"""Checks that a pattern can be sawn as drawn. It shares no geometry with the searches."""

from sawdesk.sawing.soundness.boards import clears_pith
from sawdesk.sawing.soundness.patterns import UnsoundPattern, faults, require_sound
from sawdesk.sawing.soundness.setups import setup_faults

__all__ = ["UnsoundPattern", "clears_pith", "faults", "require_sound", "setup_faults"]
