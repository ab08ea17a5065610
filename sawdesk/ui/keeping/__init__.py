"""Keeps the user's work and preferences: job files, autosaves and the error log."""
