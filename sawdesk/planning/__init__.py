"""Questions that take many patterns to answer."""
