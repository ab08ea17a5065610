"""One set-up for each class of real logs: the simulation, its figures, and the tally's own tools."""
