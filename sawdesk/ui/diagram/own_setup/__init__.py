"""The sawyer's own set-up: typed or dragged, and weighed against the best."""
