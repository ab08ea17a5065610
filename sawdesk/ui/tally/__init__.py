"""The Tally tab: the logs, and what one set-up for each class makes of them."""
