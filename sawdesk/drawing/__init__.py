"""Paints patterns, for the screen and for paper alike."""
