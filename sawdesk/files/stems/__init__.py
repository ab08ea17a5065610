"""Reads stems from tables and from harvester files."""
