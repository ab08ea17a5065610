"""The Order plan tab."""
