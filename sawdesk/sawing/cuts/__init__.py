"""The cuts that saw a pattern, in order, with their settings."""
