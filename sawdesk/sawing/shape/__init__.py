"""The wood along a log. Nothing else in the searches knows what a log looks like."""
