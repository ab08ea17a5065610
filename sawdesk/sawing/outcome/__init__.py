"""What a set-up gives in a log: the one place that edges, resaws and trims."""
