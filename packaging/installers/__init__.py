"""What the two installers are built with."""
