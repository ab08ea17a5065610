"""Reads and writes jobs, tables and spreadsheets."""
