"""The cheapest logs that fill an order."""
