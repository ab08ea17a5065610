"""Tries an installed SawDesk from outside, as its user would."""
