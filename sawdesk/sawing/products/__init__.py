"""What a strip can give: each piece's widths, lengths, stacks, rules and worth."""
