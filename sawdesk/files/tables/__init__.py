"""Reads piece and log lists from spreadsheets and pasted text."""
