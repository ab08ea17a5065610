"""The best set-up for one log or for many."""
