"""What a pattern comes to: the wood balance and the money."""
