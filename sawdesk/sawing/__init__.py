"""Finds the best pattern for a log, checks it, and turns it into cuts."""
