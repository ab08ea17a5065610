"""One module for each group of command-line commands."""
