"""Harvesters' production files: StanForD 2010 `.hpr`."""
