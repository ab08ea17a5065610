"""The piece and log tables."""
