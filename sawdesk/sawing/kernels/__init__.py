"""The compiled inner loops: arrays in and out, lengths in whole nanometres."""
